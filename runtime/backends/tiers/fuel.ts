// An engine switches to optimised code only between calls, so a long run must return to the host now and then. Its
// fuel is given out in slices, which are short while code is new, and then grow.

import { FUEL_ADDRESS, GUEST_ADDRESS, MUST_STOP, SPARE_FUEL_ADDRESS } from '../../../codegen/memory-map.js';
import { modeOf } from '../../memory/modes.js';
import type { Executor, Guest } from '../backend.js';
import { LONGEST_BLOCK } from './policy.js';

const FIRST_SLICE = 1 << 18;
const LONGEST_SLICE = 1 << 29;
const FUEL = FUEL_ADDRESS / 4;
const SPARE = SPARE_FUEL_ADDRESS / 4;

/** As `dispatcherGraph` in codegen/interpreter/dispatcher.ts. */
export type Dispatch = (start: number, stop: number, depth: number) => number;

export class FuelSlices {
  private slice = FIRST_SLICE;
  private readonly words: Int32Array;

  constructor(buffer: ArrayBuffer) {
    this.words = new Int32Array(buffer, 0, GUEST_ADDRESS / 4);
  }

  /** For when a region has just been compiled. */
  shorten(): void {
    this.slice = FIRST_SLICE;
    this.refuel(this.words[FUEL] + this.words[SPARE]);
  }

  /** `finish` runs the last few instructions that the fuel allows. */
  executor(dispatch: Dispatch, { returnAddress: stop, mode }: Guest, finish: Executor): Executor {
    const { words } = this;
    return (entry) => {
      for (let next = entry; ;) {
        this.refuel(words[FUEL]);
        next = dispatch(next, stop, 0) & ~MUST_STOP;
        const isLow = words[FUEL] < LONGEST_BLOCK;
        words[FUEL] += words[SPARE];
        if (next === stop || !isLow || modeOf(words) !== mode) return next;
        if (words[SPARE] === 0) return finish(next);
        this.slice = Math.min(2 * this.slice, LONGEST_SLICE);
      }
    };
  }

  refuel(fuel: number): void {
    const { words, slice } = this;
    words[FUEL] = fuel > slice ? slice : fuel;
    words[SPARE] = fuel > slice ? fuel - slice : 0;
  }

  suspend(next: number): number {
    this.words[FUEL] += this.words[SPARE];
    return next & ~MUST_STOP;
  }

  /** A host function may call into the program, which would use the same words. */
  callHost(guest: Guest, address: number): number | undefined {
    const { words } = this;
    const fuel = words[FUEL];
    const spare = words[SPARE];
    const next = guest.callHost(address);
    words[FUEL] = fuel;
    words[SPARE] = spare;
    // No code on the host's stack suits another mode.
    return next === undefined || modeOf(words) === guest.mode ? next : next | MUST_STOP;
  }
}
