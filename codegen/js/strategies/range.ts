import { widestLane } from '../../isa/shapes.js';
import { add, and, not, shiftRightUnsigned, sign, xor } from '../arithmetic.js';
import { rangeOf } from '../expression.js';
import { laneByLane } from '../lane-by-lane.js';
import { type Clamps, nonzero, type Strategy } from '../strategy.js';
import { branchClamps } from './branch.js';

/**
 * x is in range exactly when x - min lies in [0, 2^bits), that is, has no bit set from `bits` up, so one test
 * serves both bounds. Outside the range, the sign of x says which bound it passed.
 */
const clamp: Clamps['clamp'] = (exact, bits, signed) => {
  const { min, max } = rangeOf(bits, signed);
  const outside = nonzero(shiftRightUnsigned(add(exact, -min), bits));
  const side = sign(exact);
  const bound = exact.min >= min ? max : exact.max <= max ? min : signed ? xor(side, max) : and(not(side), max);
  return branchClamps.pick(outside, bound, exact);
};

export const range: Strategy = {
  name: 'range',
  summary: 'one branch on whether the value is in range',
  covers: (form) => form.bits <= 16 && widestLane(form) <= 32,
  segment: laneByLane({ ...branchClamps, clamp }),
};
