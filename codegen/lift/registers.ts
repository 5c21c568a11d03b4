// The registers as SSA values. Each is loaded when it is first read, and stored when the code leaves.
import { effect } from '../ir/graph.js';
import { initial, loadWord, store, storeAt } from '../ir/memory.js';
import * as s from '../ir/scalar.js';
import type { Value } from '../ir/value.js';
import type { Instruction } from '../isa/types.js';
import { registerNumbers, registerUses } from '../isa/uses.js';
import { QC_ADDRESS, SEGMENT_BYTES } from '../register-file.js';
import type { LazyFlags } from './flags.js';
import { countTo } from './frame.js';
import { FLAGS, LINK, registerSlot, xSlot, type Slot } from './slots.js';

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

export const slotsOf = (bank: 'z' | 'p', register: number, { segments }: Window): Slot[] =>
  segments.map((segment) => registerSlot(bank, register, segment));

export function writtenSlots(instruction: Instruction, window: Window): Slot[] {
  const slots: Slot[] = [];
  for (const use of registerUses(instruction.form)) {
    for (const number of use.writes ? registerNumbers(instruction, use) : [])
      slots.push(...(use.bank === 'z' || use.bank === 'p' ? slotsOf(use.bank, number, window) : [xSlot(number)]));
  }
  const { setsFlags, flow } = instruction.form.operation;
  return setsFlags ? [...slots, FLAGS] : flow === 'call' ? [LINK] : slots;
}

const orderOf = ({ type, segment = 0 }: Slot): number => (type === 'v128' ? segment : 0);

export class Registers {
  constructor(
    readonly window: Window,
    protected readonly written: Map<Slot, Value> = new Map(),
  ) {}

  read(slot: Slot): Value {
    return this.written.get(slot) ?? this.onEntry(slot);
  }

  write(slot: Slot, value: Value): void {
    this.written.set(slot, value);
  }

  flags(): Value {
    return this.read(FLAGS);
  }

  setFlags(...[flags]: [flags: Value, lazy?: LazyFlags]): void {
    this.write(FLAGS, flags);
  }

  forget(slots: readonly Slot[]): void {
    for (const slot of slots) this.written.delete(slot);
  }

  writtenSlots(): Slot[] {
    return [...this.written.keys()];
  }

  /**
   * Brings the register file up to date, one segment after another. V8 orders code by its distance from these stores,
   * so segments then run staggered, and fewer values are spilled.
   */
  flush(only?: ReadonlySet<Slot>): void {
    for (const [slot, value] of [...this.written].sort(([a], [b]) => orderOf(a) - orderOf(b)))
      if (!only || only.has(slot))
        store(this.baseOf(slot), { space: 'registers', offset: slot.address, bytes: slot.bytes }, value);
  }

  protected onEntry(slot: Slot): Value {
    return initial(slot.type, this.baseOf(slot), slot.address, slot.bytes);
  }

  private baseOf({ segment, bytes }: Slot): Value {
    return segment === undefined ? s.i32(0) : s.shiftRight(false, this.window.base, Math.log2(SEGMENT_BYTES / bytes));
  }
}

export const takeSaturation = (): Value => effect('takeSaturation', 'i32', []);

/** Sets QC in the register file if anything has saturated. */
export const flushSaturation = (): void => storeAt(QC_ADDRESS, s.or(loadWord(QC_ADDRESS), takeSaturation()));
