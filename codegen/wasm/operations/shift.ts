import * as s from '../../ir/scalar.js';
import type { LaneResult, Target, Value } from '../../ir/value.js';
import * as v from '../../ir/vector.js';
import { twice } from '../../isa/lanes.js';
import type { LaneBits, Operation } from '../../isa/types.js';
import * as native from '../native.js';

export const signedBound = (bits: LaneBits, side: Value): Value => v.xor(side, v.maximumOf(bits));

/** x86 compares only signed lanes. Offsetting them here lets that of a fixed bound leave any loop. */
function isAbove(bits: LaneBits, signed: boolean, a: Value, bound: Value): Value {
  const offset = signed ? v.zero() : v.minimumOf(bits);
  return v.greater(bits, true, v.xor(a, offset), v.xor(bound, offset));
}

/** a << count fits when a lies between the bounds shifted right by count. */
function shiftLeftSigned(bits: LaneBits, a: Value, count: Value): LaneResult {
  const highest = v.shiftRight(bits, false, v.maximumOf(bits), count);
  if (bits === 64) {
    // There is no min or max, so one comparison serves both bounds: that of ~a, where a is negative.
    const side = v.isNegative(64, a);
    const saturated = v.greater(64, true, v.xor(a, side), highest);
    return { value: v.select(saturated, signedBound(64, side), v.shiftLeft(64, a, count)), saturated };
  }
  const clamped = v.min(bits, true, v.max(bits, true, a, v.not(highest)), highest);
  const lowOnes = v.and(v.greater(bits, true, a, highest), v.maximumOf(bits));
  return { value: v.or(v.shiftLeft(bits, clamped, count), lowOnes), saturated: v.xor(clamped, a) };
}

export const shiftLeft: Target['saturate'] = ({ form: { bits, operation }, a, count = s.i32(0) }) => {
  if (operation.resultSigned) return shiftLeftSigned(bits, a, count);
  const [signed] = operation.signed;
  const highest = v.shiftRight(bits, false, v.ones(), signed ? s.max(true, count, 1) : count);
  const above = isAbove(bits, signed, a, highest);
  // A negative source saturates to zero whatever the shift.
  const below = signed ? v.isNegative(bits, a) : v.zero();
  const source = signed && bits < 64 ? v.max(bits, true, a, v.zero()) : v.andNot(a, below);
  return { value: v.or(v.shiftLeft(bits, source, count), above), saturated: v.or(above, below) };
};

/** With t = a >> (count - 1), the rounded result (t + 1) >> 1 equals t - (t >> 1), which cannot overflow. */
function shiftDown(bits: LaneBits, { signed: [signed], rounds }: Operation, a: Value, count: Value): Value {
  const floor = v.shiftRight(bits, signed, a, count);
  if (!rounds) return floor;
  return v.subtract(bits, v.shiftRight(bits, signed, a, s.subtract(count, 1)), floor);
}

/** Doublewords have no min or max. One fits when its high word only extends its low word, which is all that counts. */
function clampToWord({ signed: [signed], resultSigned }: Operation, a: Value): LaneResult {
  const high = v.shuffleWords(a, a, [1, 1, 3, 3]);
  const lost = resultSigned ? v.xor(high, v.isNegative(32, a)) : high;
  const side = v.isNegative(32, high);
  const bound = resultSigned ? signedBound(32, side) : signed ? v.xor(side, v.ones()) : v.ones();
  return { value: v.select(v.equal(32, lost, v.zero()), a, bound), saturated: v.and(lost, v.lanes(32, -1, 0)) };
}

/**
 * x86 cannot shift signed doublewords. So the source itself is compared with the last values that fit,
 * and an unsigned shift gives the low word.
 */
function shiftToWord({ signed: [signed], resultSigned, rounds }: Operation, a: Value, count: Value): LaneResult {
  const bias = rounds ? s.shiftLeft(s.i64(1), s.subtract(count, 1)) : s.i64(0);
  const reach = s.shiftRight(false, s.i64(-1), s.subtract(s.i32(resultSigned ? 33 : 32), count));
  const ofSource = (bound: Value): Value => (signed ? s.min(false, bound, 2n ** 63n - 1n) : bound);
  const lowest = resultSigned ? s.invert(ofSource(s.add(reach, bias))) : s.negate(bias);
  const above = isAbove(64, signed, a, v.splat(64, ofSource(s.subtract(reach, bias))));
  const below = signed ? v.greater(64, true, v.splat(64, lowest), a) : v.zero();
  const shifted = v.shiftRight(64, false, v.add(64, a, v.splat(64, bias)), count);
  const saturated = v.or(above, below);
  const value = resultSigned
    ? v.select(saturated, v.xor(above, v.minimumOf(32)), shifted)
    : v.andNot(v.or(shifted, above), below);
  return { value, saturated };
}

/** Leaves each result in the low half of its wide lane. */
export const narrow: Target['saturate'] = ({ form: { bits, operation }, a, count }) => {
  const wide = twice(bits);
  if (wide === 64) return count ? shiftToWord(operation, a, count) : clampToWord(operation, a);
  const exact = count ? shiftDown(wide, operation, a, count) : a;
  const signed = operation.signed[0];
  const [lowest, highest] = operation.resultSigned ? [-(2 ** (bits - 1)), 2 ** (bits - 1) - 1] : [0, 2 ** bits - 1];
  const capped = v.min(wide, signed, exact, v.lanes(wide, highest));
  const value = signed ? v.max(wide, true, capped, v.lanes(wide, lowest)) : capped;
  // An unsigned source that was shifted right has no top bit, so it is the same as a signed one.
  const packed = native.narrow(bits, operation.resultSigned, exact, exact);
  return {
    value,
    isZeroExtended: !operation.resultSigned,
    saturated: v.xor(value, exact),
    packed: signed || (count && !operation.rounds) ? packed : undefined,
  };
};
