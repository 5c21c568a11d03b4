// Where compiled code leaves its findings.
import type { Instruction } from '../../codegen/isa/types.js';
import { isStore } from '../../codegen/isa/uses.js';
import { RECORD, RECORDS_BYTES, SLACK_BYTES } from '../../codegen/layout.js';
import type { Code, Probe } from '../../codegen/lift/regions/request.js';
import { overrunOfRank } from '../../codegen/overrun.js';
import type { Backend } from '../backends/backend.js';
import { SatlaneError } from '../errors/error.js';
import { limitMessage } from '../errors/limits.js';
import type { Findings } from './findings.js';

export class Records {
  /** By the address of the instruction. */
  private readonly offsets = new Map<number, number>();
  private readonly start: number;
  private readonly words: Uint32Array;

  constructor({ buffer, bounds }: Backend) {
    this.start = bounds.end + SLACK_BYTES;
    this.words = new Uint32Array(buffer, this.start, RECORDS_BYTES / 4);
  }

  readonly probe: Probe = (address) => {
    const { offsets } = this;
    const most = Math.floor(this.words.byteLength / RECORD.bytes);
    if (!offsets.has(address) && offsets.size === most)
      throw new SatlaneError(
        'LIMIT',
        limitMessage('the inspected code', most, 'hot instructions', 'load it again for each function'),
      );
    if (!offsets.has(address)) offsets.set(address, RECORD.bytes * offsets.size);
    return this.start + (offsets.get(address) as number);
  };

  clear(): void {
    this.words.fill(0, 0, (RECORD.bytes * this.offsets.size) / 4);
  }

  addTo(findings: Findings, code: Code): void {
    const read = (offset: number): number => this.words[offset / 4] + 2 ** 32 * this.words[offset / 4 + 1];
    for (const [address, record] of this.offsets) {
      const runs = read(record + RECORD.runs);
      if (runs === 0) continue;
      const { form } = code.instructionAt(address) as Instruction;
      findings.ran(address, runs);
      if (form.operation.saturates)
        findings.count(address, read(record + RECORD.lanes), read(record + RECORD.saturated));
      else if (read(record) > 0) findings.overrun(address, isStore(form), overrunOfRank(read(record)));
    }
  }
}
