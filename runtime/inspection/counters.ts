// The counters that compiled code keeps for each inspected instruction.
import type { Instruction } from '../../codegen/isa/types.js';
import { isStore } from '../../codegen/isa/uses.js';
import type { Code, Probe } from '../../codegen/lift/regions/request.js';
import { COUNTER_TABLE_BYTES, COUNTERS, counterTableAddress } from '../../codegen/memory-map.js';
import { overrunOfRank } from '../../codegen/overrun.js';
import type { Backend } from '../backends/backend.js';
import { SatlaneError } from '../errors/error.js';
import { limitMessage } from '../errors/limits.js';
import type { Findings } from './findings.js';

export class Counters {
  /** By the address of the instruction. */
  private readonly offsets = new Map<number, number>();
  /** The reverse, in the order of the table. */
  private readonly addresses: number[] = [];
  private readonly start: number;
  private readonly words: Uint32Array;

  constructor({ buffer, bounds }: Backend) {
    this.start = counterTableAddress(bounds);
    this.words = new Uint32Array(buffer, this.start, COUNTER_TABLE_BYTES / 4);
  }

  readonly probe: Probe = (address) => {
    const { offsets } = this;
    const most = Math.floor(this.words.byteLength / COUNTERS.bytes);
    if (!offsets.has(address) && offsets.size === most)
      throw new SatlaneError(
        'LIMIT',
        limitMessage('the inspected code', most, 'hot instructions', 'load it again for each function'),
      );
    if (!offsets.has(address)) {
      const offset = COUNTERS.bytes * offsets.size;
      // An earlier process may have used this memory.
      this.words.fill(0, offset / 4, (offset + COUNTERS.bytes) / 4);
      offsets.set(address, offset);
      this.addresses.push(address);
    }
    return this.start + (offsets.get(address) as number);
  };

  clear(): void {
    this.words.fill(0, 0, (COUNTERS.bytes * this.offsets.size) / 4);
  }

  addTo(findings: Findings, code: Code): void {
    const { words, addresses } = this;
    const read = (offset: number): number => words[offset / 4] + 2 ** 32 * words[offset / 4 + 1];
    for (let index = 0; index < addresses.length; index++) {
      const offset = COUNTERS.bytes * index;
      if ((words[(offset + COUNTERS.runs) >> 2] | words[((offset + COUNTERS.runs) >> 2) + 1]) === 0) continue;
      const address = addresses[index];
      const runs = read(offset + COUNTERS.runs);
      const { form } = code.instructionAt(address) as Instruction;
      findings.ran(address, runs);
      if (form.operation.saturates)
        findings.count(address, read(offset + COUNTERS.lanes), read(offset + COUNTERS.saturated));
      else if (read(offset) > 0) findings.overrun(address, isStore(form), overrunOfRank(read(offset)));
    }
  }
}
