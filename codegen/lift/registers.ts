// The registers as SSA values. Each is loaded when it is first read, and stored when the code leaves.
import { effect } from '../ir/graph.js';
import { initial, loadWord, store, storeAt } from '../ir/memory.js';
import * as s from '../ir/scalar.js';
import type { Type, Value } from '../ir/value.js';
import type { Instruction } from '../isa/types.js';
import { registerNumbers, registerUses } from '../isa/uses.js';
import { NZCV_ADDRESS, pAddress, QC_ADDRESS, REGISTER_BYTES, SEGMENT_BYTES, xAddress, zAddress } from '../layout.js';
import { countTo } from './frame.js';

/** The segments of Z and P that some code works on. */
export interface Window {
  readonly vl: number;
  /** The byte offset of the first in a Z register. */
  readonly base: Value;
  readonly segments: readonly number[];
  readonly isLowest: boolean;
}

export const wholeWindow = (vl: number): Window => ({
  vl,
  base: s.i32(0),
  segments: countTo(vl / 128),
  isLowest: true,
});

/** A segment of Z or P, or another register, named by its address when the window starts at bit 0. */
export type Slot = number;

export const zSlot = (register: number, segment: number): Slot => zAddress(register % 32) + SEGMENT_BYTES * segment;
export const pSlot = (register: number, segment: number): Slot => pAddress(register) + 2 * segment;

const isGeneral = (slot: Slot): boolean => slot >= xAddress(0) && slot < REGISTER_BYTES;
const placeInVector = (slot: Slot): number => (slot < pAddress(0) ? slot % zAddress(1) : 0);
const bytesOf = (slot: Slot): number => (slot < pAddress(0) ? 16 : slot < QC_ADDRESS ? 2 : isGeneral(slot) ? 8 : 4);
const typeOf = (slot: Slot): Type => (slot < pAddress(0) ? 'v128' : isGeneral(slot) ? 'i64' : 'i32');

export const slotsOf = (bank: 'z' | 'p', register: number, { segments }: Window): Slot[] =>
  segments.map((segment) => (bank === 'z' ? zSlot : pSlot)(register, segment));

export function writtenSlots(instruction: Instruction, window: Window): Slot[] {
  const slots: Slot[] = [];
  for (const use of registerUses(instruction.form)) {
    for (const number of use.writes ? registerNumbers(instruction, use) : [])
      slots.push(...(use.bank === 'z' || use.bank === 'p' ? slotsOf(use.bank, number, window) : [xAddress(number)]));
  }
  const { setsFlags, flow } = instruction.form.operation;
  return setsFlags ? [...slots, NZCV_ADDRESS] : flow === 'call' ? [xAddress(30)] : slots;
}

export class Registers {
  constructor(
    readonly window: Window,
    private readonly written: Map<Slot, Value> = new Map(),
  ) {}

  read(slot: Slot): Value {
    return this.written.get(slot) ?? this.onEntry(slot);
  }

  write(slot: Slot, value: Value): void {
    this.written.set(slot, value);
  }

  forget(slots: readonly Slot[]): void {
    for (const slot of slots) this.written.delete(slot);
  }

  writtenSlots(): Slot[] {
    return [...this.written.keys()];
  }

  copy(): Registers {
    return new Registers(this.window, new Map(this.written));
  }

  /**
   * Brings the register file up to date, one segment after another. V8 orders code by its distance from these stores,
   * so segments then run staggered, and fewer values are spilled.
   */
  flush(): void {
    for (const [slot, value] of [...this.written].sort(([a], [b]) => placeInVector(a) - placeInVector(b)))
      store(this.baseOf(slot), { space: 'registers', offset: slot, bytes: bytesOf(slot) }, value);
  }

  private onEntry(slot: Slot): Value {
    return initial(typeOf(slot), this.baseOf(slot), slot, bytesOf(slot));
  }

  private baseOf(slot: Slot): Value {
    const { base } = this.window;
    return slot < pAddress(0) ? base : slot < QC_ADDRESS ? s.shiftRight(false, base, 3) : s.i32(0);
  }
}

export const takeSaturation = (): Value => effect('takeSaturation', 'i32', []);

/** Sets QC in the register file if anything has saturated. */
export const flushSaturation = (): void => storeAt(QC_ADDRESS, s.or(loadWord(QC_ADDRESS), takeSaturation()));
