// The tables that say which argument each pointer came from. Compiled code keeps them in the same way, in
// codegen/lift/regions/watch.ts.
import { ALIGNMENT_REACH, type ProvenanceFlow } from '../../codegen/isa/provenance.js';
import {
  EXTENT,
  EXTENTS_ADDRESS,
  provenanceAddress,
  SAVED_PROVENANCE_ADDRESS,
  SAVED_PROVENANCE_MASK,
} from '../../codegen/memory-map.js';
import type { Overrun } from '../../codegen/overrun.js';
import { xAddress } from '../../codegen/register-file.js';
import type { Extent } from '../calls/arguments.js';
import { readableAround, type Leeway } from '../calls/leeway.js';

/**
 * The tag of an argument's pointer: a hash, with the argument's number in its low byte. Tags are added and subtracted
 * as pointers are, and the hash keeps a meaningless result, such as that of `a + b`, from being another argument's tag.
 */
const provenanceOf = (argument: number): number => (Math.imul((argument + 1) ** 3, 0x9e3779b1) << 8) | argument;

const savedAt = (accessAddress: number): number =>
  (SAVED_PROVENANCE_ADDRESS + (accessAddress & SAVED_PROVENANCE_MASK)) >> 2;
const extentAt = (provenance: number): number => (EXTENTS_ADDRESS + EXTENT.bytes * (provenance & 255)) >> 2;

/** A provenance has the number of its array in its low byte. */
export const MOST_FOLLOWED = 256;

export class Provenances {
  /** By X register. */
  readonly ofRegister: Int32Array;
  private readonly words: Int32Array;
  /** The two words of each X register, now and before the instruction that is running. */
  private readonly x: Uint32Array;
  private readonly before = new Uint32Array(64);
  private readonly results = new Int32Array(8);

  constructor(buffer: ArrayBuffer) {
    this.ofRegister = new Int32Array(buffer, provenanceAddress(0), 32);
    this.words = new Int32Array(buffer);
    this.x = new Uint32Array(buffer, xAddress(0), 64);
  }

  forgetSaved(): void {
    this.words.fill(0, savedAt(0), savedAt(SAVED_PROVENANCE_MASK) + 2);
  }

  start(extents: readonly Extent[], leeway: Leeway): void {
    const { words } = this;
    // The first entry must not match the provenance 0.
    words.fill(0, extentAt(0), extentAt(MOST_FOLLOWED - 1) + 1)[extentAt(0)] = 1;
    this.ofRegister.fill(0);
    extents.slice(0, MOST_FOLLOWED).forEach((extent, number) => {
      const { pointer, register, slot = 0, start, end } = extent;
      const readable = readableAround(extent, leeway);
      words.set([provenanceOf(number), start, end, readable.start, readable.end], extentAt(number));
      if (register === undefined) words.set([pointer, provenanceOf(number)], savedAt(slot));
      else this.ofRegister[register] = provenanceOf(number);
    });
  }

  sumOf(registers: readonly number[]): number {
    let sum = 0;
    for (const register of registers) sum = (sum + this.ofRegister[register]) | 0;
    return sum;
  }

  /** Undefined for an access that its array allows, or one through a pointer that came from no argument. */
  overrun(provenance: number, address: number, bytes: number, isWrite: boolean): Overrun | undefined {
    const { words } = this;
    const extent = extentAt(provenance);
    const allowed = extent + (isWrite ? EXTENT.bounds : EXTENT.readable) / 4;
    if (words[extent] !== provenance || (address >= words[allowed] && address + bytes <= words[allowed + 1]))
      return undefined;
    const argument = provenance & 255;
    const before = words[extent + EXTENT.bounds / 4] - address;
    const after = address + bytes - words[extent + EXTENT.bounds / 4 + 1];
    return before > after
      ? { argument, side: 'before', distance: before }
      : { argument, side: 'after', distance: after };
  }

  /** Before an instruction with a flow that compares or saves a register. */
  rememberRegisters(): void {
    this.before.set(this.x);
  }

  /** After an instruction, which has accessed an address, or else 0. */
  follow(flows: readonly ProvenanceFlow[], accessAddress: number): void {
    const { words, ofRegister, results } = this;
    for (let index = 0; index < flows.length; index++) {
      const flow = flows[index];
      if (flow.kind !== 'save') results[index] = this.provenanceAfter(flow, accessAddress);
      else if (ofRegister[flow.from] !== 0) {
        const at = savedAt(accessAddress + flow.slot);
        words[at] = this.before[2 * flow.from];
        words[at + 1] = ofRegister[flow.from];
      }
    }
    for (let index = 0; index < flows.length; index++) {
      const flow = flows[index];
      if (flow.kind !== 'save') ofRegister[flow.to] = results[index];
    }
  }

  private provenanceAfter(flow: Exclude<ProvenanceFlow, { kind: 'save' }>, accessAddress: number): number {
    const { words, x, before } = this;
    if (flow.kind === 'sum') return this.sumOf(flow.plus) - this.sumOf(flow.minus);
    const low = 2 * flow.to;
    if (flow.kind === 'recall') {
      const at = savedAt(accessAddress + flow.slot);
      return words[at] === (x[low] | 0) ? words[at + 1] : 0;
    }
    const source = flow.from.findLast((register, rank) => {
      const moved = 2 ** 32 * ((x[low + 1] - before[2 * register + 1]) | 0) + (x[low] - before[2 * register]);
      return rank === 0 ? moved >= -ALIGNMENT_REACH && moved < ALIGNMENT_REACH : moved === 0;
    });
    return source === undefined ? 0 : this.ofRegister[source];
  }
}
