// The tables that say which argument each pointer came from. Compiled code keeps them in the same way, in
// codegen/lift/regions/watch.ts.
import { ALIGNMENT_REACH, provenanceFlows, type ProvenanceFlow } from '../../codegen/isa/provenance.js';
import type { Instruction } from '../../codegen/isa/types.js';
import {
  EXTENT_BYTES,
  EXTENTS_ADDRESS,
  provenanceAddress,
  SAVED_PROVENANCE_ADDRESS,
  SAVED_PROVENANCE_MASK,
} from '../../codegen/memory-map.js';
import type { Overrun } from '../../codegen/overrun.js';
import { xAddress } from '../../codegen/register-file.js';
import type { Extent } from '../calls/arguments.js';

/**
 * The tag of an argument's pointer: a hash, with the argument's number in its low byte. Tags are added and subtracted
 * as pointers are, and the hash keeps a meaningless result, such as that of `a + b`, from being another argument's tag.
 */
const provenanceOf = (argument: number): number => (Math.imul((argument + 1) ** 3, 0x9e3779b1) << 8) | argument;

const savedAt = (accessAddress: number): number =>
  (SAVED_PROVENANCE_ADDRESS + (accessAddress & SAVED_PROVENANCE_MASK)) >> 2;
const lowWord = (value: bigint): number => Number(BigInt.asIntN(32, value));

/** A provenance has the number of its array in its low byte. */
export const MOST_FOLLOWED = 256;

export class Provenances {
  /** By X register. */
  readonly ofRegister: Int32Array;
  private readonly words: Int32Array;
  private readonly x: BigUint64Array;

  constructor(buffer: ArrayBuffer) {
    this.ofRegister = new Int32Array(buffer, provenanceAddress(0), 32);
    this.words = new Int32Array(buffer);
    this.x = new BigUint64Array(buffer, xAddress(0), 32);
  }

  start(extents: readonly Extent[]): void {
    const { words } = this;
    // The first entry must not match the provenance 0.
    words.fill(0, provenanceAddress(0) >> 2, savedAt(SAVED_PROVENANCE_MASK) + 2)[EXTENTS_ADDRESS >> 2] = 1;
    extents.slice(0, MOST_FOLLOWED).forEach(({ pointer, register, slot = 0, start, end }, number) => {
      words.set([provenanceOf(number), start, end], (EXTENTS_ADDRESS + EXTENT_BYTES * number) >> 2);
      if (register === undefined) words.set([pointer, provenanceOf(number)], savedAt(slot));
      else this.ofRegister[register] = provenanceOf(number);
    });
  }

  sumOf(registers: readonly number[]): number {
    return registers.reduce((sum, register) => (sum + this.ofRegister[register]) | 0, 0);
  }

  /** Undefined for an access within its array, or through a pointer that came from no argument. */
  overrun(provenance: number, address: number, bytes: number): Overrun | undefined {
    const argument = provenance & 255;
    const [known, start, end] = this.words.subarray((EXTENTS_ADDRESS + EXTENT_BYTES * argument) >> 2);
    if (known !== provenance || (address >= start && address + bytes <= end)) return undefined;
    const before = start - address;
    const after = address + bytes - end;
    return before > after
      ? { argument, side: 'before', distance: before }
      : { argument, side: 'after', distance: after };
  }

  /** Runs an instruction by calling `execute`, which gives the address that it accessed, or 0. */
  follow(instruction: Instruction, execute: () => number): void {
    const { words, x, ofRegister } = this;
    const flows = provenanceFlows(instruction);
    const before = flows.length > 0 ? x.slice() : x;
    const accessAddress = execute();
    const provenanceAfter = (flow: Exclude<ProvenanceFlow, { kind: 'save' }>): number => {
      if (flow.kind === 'sum') return this.sumOf(flow.plus) - this.sumOf(flow.minus);
      if (flow.kind === 'recall') {
        const at = savedAt(accessAddress + flow.slot);
        return words[at] === lowWord(x[flow.to]) ? words[at + 1] : 0;
      }
      const source = flow.from.findLast((register, rank) => {
        const moved = BigInt.asIntN(64, x[flow.to] - before[register]);
        return rank === 0 ? moved >= -ALIGNMENT_REACH && moved < ALIGNMENT_REACH : moved === 0n;
      });
      return source === undefined ? 0 : ofRegister[source];
    };
    for (const flow of flows)
      if (flow.kind === 'save' && ofRegister[flow.from] !== 0)
        words.set([lowWord(before[flow.from]), ofRegister[flow.from]], savedAt(accessAddress + flow.slot));
    const changes = flows.flatMap((flow) => (flow.kind === 'save' ? [] : [[flow.to, provenanceAfter(flow)]]));
    for (const [register, provenance] of changes) ofRegister[register] = provenance;
  }
}
