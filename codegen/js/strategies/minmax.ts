import { widestLane } from '../../isa/shapes.js';
import { maximum, minimum } from '../arithmetic.js';
import { rangeOf } from '../expression.js';
import { laneByLane } from '../lane-by-lane.js';
import type { Strategy } from '../strategy.js';
import { branchClamps } from './branch.js';

export const minmax: Strategy = {
  name: 'minmax',
  summary: 'Math.min and Math.max, on a double for 32-bit sums',
  covers(form) {
    const { kind, accumulates = false } = form.operation;
    return widestLane(form) <= 32 && (form.bits <= 16 || kind === 'add' || accumulates);
  },
  segment: laneByLane({
    // The value is exact, as an int32 or as a double of 33 bits, so the nearest value in range is the result.
    clamp(exact, bits, signed) {
      const { min, max } = rangeOf(bits, signed);
      return maximum(minimum(exact, max), min);
    },
    pick: branchClamps.pick,
    clampsDoubles: true,
  }),
};
