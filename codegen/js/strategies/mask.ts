import { widestLane } from '../../isa/shapes.js';
import { and, blend, not, or, sign, subtract, xor } from '../arithmetic.js';
import { type Expr, rangeOf, within } from '../expression.js';
import { laneByLane } from '../lane-by-lane.js';
import type { Clamps, Condition, Strategy } from '../strategy.js';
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

/** Inverting a negative value mirrors the lower bound onto the upper. Past that, a sign mask sets every bit. */
const clamp: Clamps['clamp'] = (exact, bits, signed) => {
  const { min, max } = rangeOf(bits, signed);
  if (exact.min >= min && exact.max <= max) return exact;
  const side = sign(exact);
  const size = within(signed ? xor(exact, side) : and(exact, not(side)), {
    min: 0,
    max: Math.max(exact.max, signed ? ~exact.min : 0),
  });
  const limited = size.max <= max ? size : and(or(size, sign(subtract(max, size))), max);
  return within(signed ? xor(limited, side) : limited, { min, max });
};

export const maskClamps: Clamps = { clamp, pick };

export const mask: Strategy = {
  name: 'mask',
  summary: 'no branch: sign masks bring the bound in',
  covers: (form) => widestLane(form) <= 32,
  segment: laneByLane(maskClamps),
};
