import { widestLane } from '../../isa/shapes.js';
import { blend, or, sign, subtract } from '../arithmetic.js';
import type { Expr } from '../expression.js';
import { laneByLane } from '../lane-by-lane.js';
import type { Clamps, Condition, Strategy } from '../strategy.js';
import { clampByRange } from './range.js';

const masks = new WeakMap<Condition, Expr>();

/** `x >> 31` copies the sign into every bit. One of x and -x is negative unless x is zero. */
function maskOf({ test, value }: Condition): Expr {
  if (test === 'negative') return sign(value);
  return sign(value.min >= 0 ? subtract(0, value) : or(value, subtract(0, value)));
}

const pick: Clamps['pick'] = (condition, whenTrue, whenFalse) => {
  // Both words of a 64-bit lane share one mask.
  const mask = masks.get(condition) ?? maskOf(condition);
  masks.set(condition, mask);
  return blend(mask, whenTrue, whenFalse);
};

export const maskClamps: Clamps = { clamp: clampByRange(pick), pick };

export const mask: Strategy = {
  name: 'mask',
  summary: 'no branch: a sign mask blends the bound in',
  covers: (form) => widestLane(form) <= 32,
  segment: laneByLane(maskClamps),
};
