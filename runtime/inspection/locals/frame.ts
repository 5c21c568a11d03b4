// One running call of a function with local arrays: where its variables lie now.

import type { Bounds } from '../../../codegen/memory-map.js';
import type { FrameVariable, FunctionFrame } from '../../link/dwarf/frames.js';

export interface PlacedVariable extends Bounds {
  readonly variable: FrameVariable;
}

/** Variables whose lives do not meet may share their room. A slot is all of that room. */
export interface Slot extends Bounds {
  readonly members: readonly PlacedVariable[];
}

/** More room than this between two variables is not padding: it holds something that DWARF does not describe. */
const MOST_PADDING = 16;

export class LiveFrame {
  /** The lowest that SP has been. */
  low: number;
  /** X29, once it points into this frame. */
  framePointer: number | undefined;
  /** Where the function has saved its caller's registers. */
  readonly saves: Bounds[] = [];
  private placed: Slot[] | undefined;

  constructor(
    readonly described: FunctionFrame,
    /** SP as it was at the first instruction. */
    readonly entry: number,
    private readonly vl: number,
  ) {
    this.low = entry;
  }

  moveTo(stackPointer: number, x29: number | undefined): void {
    const isSet = this.framePointer === undefined && x29 !== undefined && x29 >= stackPointer && x29 < this.entry;
    if (isSet) this.framePointer = x29;
    if (isSet || stackPointer < this.low) this.placed = undefined;
    this.low = Math.min(this.low, stackPointer);
  }

  /** In the order of their addresses. */
  get slots(): readonly Slot[] {
    return (this.placed ??= this.place());
  }

  slotAt(address: number): Slot | undefined {
    return this.slots.find(({ start, end }) => address >= start && address < end);
  }

  /** Whether an address may lie in an unnamed temporary, which can share its start with a smaller variable. */
  isUndescribed(address: number): boolean {
    const known = [...this.slots, ...this.saves, { start: this.entry, end: Infinity }];
    if (known.some(({ start, end }) => address >= start && address < end)) return false;
    const below = Math.max(this.low, ...known.flatMap(({ end }) => (end <= address ? end : [])));
    const above = Math.min(...known.flatMap(({ start }) => (start > address ? start : [])));
    return above - below > MOST_PADDING;
  }

  private place(): Slot[] {
    const bases = { entry: this.entry, sp: this.low, x29: this.framePointer ?? NaN };
    const placed = this.described.variables
      .map((variable): PlacedVariable => {
        const start = bases[variable.base] + variable.offset[0] + (variable.offset[1] * this.vl) / 64;
        return { variable, start, end: start + variable.bytes };
      })
      .filter(({ start }) => start >= this.low)
      .sort((a, b) => a.start - b.start);
    const slots: { start: number; end: number; members: PlacedVariable[] }[] = [];
    for (const known of placed) {
      // A variable of unknown size may reach to the next.
      const end = known.end || (placed.find(({ start }) => start > known.start)?.start ?? this.entry);
      const each = { ...known, end };
      const last = slots.at(-1);
      if (!last || each.start >= last.end) slots.push({ start: each.start, end: each.end, members: [each] });
      else {
        last.end = Math.max(last.end, each.end);
        last.members.push(each);
      }
    }
    return slots;
  }
}
