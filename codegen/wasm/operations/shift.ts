import * as s from '../../ir/scalar.js';
import type { LaneResult, Target, Value } from '../../ir/value.js';
import * as v from '../../ir/vector.js';
import { twice } from '../../isa/lanes.js';
import type { LaneBits, Operation } from '../../isa/types.js';
import * as native from '../native.js';

export const signedBound = (bits: LaneBits, side: Value): Value => v.xor(side, v.maximumOf(bits));

/** a << count fits when a, or ~a if a is negative, is at most the largest value shifted right by count. */
export const shiftLeft: Target['saturate'] = ({ form: { bits, operation }, a, count = s.i32(0) }) => {
  const side = v.isNegative(bits, a);
  if (operation.resultSigned) {
    const saturated = v.greater(bits, true, v.xor(a, side), v.shiftRight(bits, false, v.maximumOf(bits), count));
    return { value: v.select(saturated, signedBound(bits, side), v.shiftLeft(bits, a, count)), saturated };
  }
  // A negative source saturates to zero whatever the shift.
  const source = operation.signed[0] ? v.andNot(a, side) : a;
  const lost = v.andNot(source, v.shiftRight(bits, false, v.ones(), count));
  const value = v.or(v.shiftLeft(bits, source, count), v.xor(v.equal(bits, lost, v.zero()), v.ones()));
  return { value, saturated: operation.signed[0] ? v.or(lost, side) : lost };
};

/** With t = a >> (count - 1), the rounded result (t + 1) >> 1 equals t - (t >> 1), which cannot overflow. */
function shiftDown(bits: LaneBits, { signed: [signed], rounds }: Operation, a: Value, count: Value): Value {
  const floor = v.shiftRight(bits, signed, a, count);
  if (!rounds) return floor;
  return v.subtract(bits, v.shiftRight(bits, signed, a, s.subtract(count, 1)), floor);
}

/** Clamps 64-bit lanes, for which there is no min or max. Only the low word of each result is meaningful. */
function clampToWord({ signed: [signed], resultSigned }: Operation, a: Value): LaneResult {
  const high = v.shuffleWords(a, a, [1, 1, 3, 3]);
  const lost = resultSigned ? v.xor(high, v.isNegative(32, a)) : high;
  const side = v.isNegative(32, high);
  const bound = resultSigned ? signedBound(32, side) : signed ? v.xor(side, v.ones()) : v.ones();
  return { value: v.select(v.equal(32, lost, v.zero()), a, bound), saturated: v.and(lost, v.lanes(32, -1, 0)) };
}

/** Leaves each result in the low half of its wide lane. */
export const narrow: Target['saturate'] = ({ form: { bits, operation }, a, count }) => {
  const wide = twice(bits);
  const exact = count ? shiftDown(wide, operation, a, count) : a;
  if (wide === 64) return clampToWord(operation, exact);
  const signed = operation.signed[0];
  const [lowest, highest] = operation.resultSigned ? [-(2 ** (bits - 1)), 2 ** (bits - 1) - 1] : [0, 2 ** bits - 1];
  const capped = v.min(wide, signed, exact, v.lanes(wide, highest));
  const value = signed ? v.max(wide, true, capped, v.lanes(wide, lowest)) : capped;
  // An unsigned source that was shifted right has no top bit, so it is the same as a signed one.
  const packed = native.narrow(bits, operation.resultSigned, exact, exact);
  return { value, saturated: v.xor(value, exact), packed: signed || (count && !operation.rounds) ? packed : undefined };
};
