import type { BoundInstruction } from '../backends/backend.js';

const FIRST_BITS = 6;
/** At half full, 131,072 words. Past that the table starts again. */
const LAST_BITS = 18;
/** 2^32 divided by the golden ratio, which spreads words that differ in any field. */
const SPREAD = 0x9e3779b1 | 0;

const emptySlots = (bits: number): (BoundInstruction | undefined)[] => new Array<undefined>(1 << bits).fill(undefined);

/** Steps by word. An open-addressed table, because a Map lookup costs as much as executing the instruction. */
export class StepCache {
  private bits = FIRST_BITS;
  private slots = emptySlots(FIRST_BITS);
  private count = 0;

  get(word: number): BoundInstruction | undefined {
    return this.slots[this.slotOf(word)];
  }

  add(step: BoundInstruction): void {
    if (2 * this.count >= this.slots.length) {
      const kept = this.bits < LAST_BITS ? this.slots : [];
      this.bits = Math.min(this.bits + 1, LAST_BITS);
      this.slots = emptySlots(this.bits);
      this.count = 0;
      for (const each of kept) if (each) this.add(each);
    }
    this.slots[this.slotOf(step.word)] = step;
    this.count++;
  }

  private slotOf(word: number): number {
    const { slots } = this;
    let slot = Math.imul(word, SPREAD) >>> (32 - this.bits);
    for (let step = slots[slot]; step !== undefined && step.word !== word; step = slots[slot]) {
      slot = (slot + 1) & (slots.length - 1);
    }
    return slot;
  }
}
