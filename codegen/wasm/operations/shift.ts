import * as s from '../../ir/scalar.js';
import type { LaneResult, Target, Value } from '../../ir/value.js';
import * as v from '../../ir/vector.js';
import { twice } from '../../isa/lanes.js';
import type { LaneBits, Operation } from '../../isa/types.js';
import * as native from '../native.js';

const signedBound = (bits: LaneBits, side: Value): Value => v.xor(side, v.maximumOf(bits));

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

/** 2^count in each lane. Byte j looks up count XOR 8j, which is below 8 only in the byte that holds the bit. */
function powerOfTwo(bits: LaneBits, count: Value): Value {
  const bytes = bits / 8;
  const inEveryByte = v.permute(8, count, (place) => place - (place % bytes));
  const indices =
    bits === 8
      ? count
      : v.xor(
          inEveryByte,
          v.ofLanes(8, (place) => 8 * (place % bytes)),
        );
  return v.lookUp(
    v.ofLanes(8, (place) => (place < 8 ? 1 << place : 0)),
    indices,
  );
}

/** The low and high halves of the unsigned product. */
function fullProduct(bits: LaneBits, a: Value, b: Value): [low: Value, high: Value] {
  if (bits === 8) {
    const lowBytes = v.lanes(16, 0xff);
    const even = v.multiply(16, v.and(a, lowBytes), v.and(b, lowBytes));
    const odd = v.multiply(16, v.shiftRight(16, false, a, 8), v.shiftRight(16, false, b, 8));
    return [
      v.or(v.and(even, lowBytes), v.shiftLeft(16, odd, 8)),
      v.or(v.shiftRight(16, false, even, 8), v.andNot(odd, lowBytes)),
    ];
  }
  const [first, last] = (['low', 'high'] as const).map((part) => native.multiplyWide(twice(bits), false, part, a, b));
  if (bits === 32) return [v.shuffleWords(first, last, [0, 2, 4, 6]), v.shuffleWords(first, last, [1, 3, 5, 7])];
  const [low, high] = [first, last].map((products) => v.permute(16, products, (lane) => 2 * (lane & 3) + 1));
  return [v.multiply(16, a, b), v.shuffleWords(low, high, [0, 1, 4, 5])];
}

/** a shifted left by count modulo the lane size, in twice the width. WebAssembly has no shift by lane. */
function shiftWide(bits: LaneBits, signed: boolean, a: Value, count: Value): [low: Value, high: Value] {
  const side = v.isNegative(bits, a);
  if (bits < 64) {
    const factor = powerOfTwo(bits, v.and(count, v.lanes(bits, bits - 1)));
    const [low, high] = fullProduct(bits, a, factor);
    return [low, signed ? v.subtract(bits, high, v.and(side, factor)) : high];
  }
  // Each of the two lanes is shifted on its own. 64 - count may be 64, so it is done as 1 and then 63 - count.
  const counts = [0, 2].map((word) => v.extract(32, false, count, word));
  const byLane = (shift: (distance: Value) => Value): Value =>
    v.shuffleWords(shift(counts[0]), shift(counts[1]), [0, 1, 6, 7]);
  const halved = v.shiftRight(64, false, signed ? v.xor(a, side) : a, 1);
  const high = byLane((distance) => v.shiftRight(64, false, halved, s.xor(distance, 63)));
  return [byLane((distance) => v.shiftLeft(64, a, distance)), signed ? v.xor(high, side) : high];
}

/**
 * One wide shift serves both directions. For a count in [0, bits) the low half is the result, and fits if the
 * high half only extends it. For a count in [-bits, 0) the high half is the result, and the top bit of the low
 * half is the last bit shifted out, which rounding adds.
 */
export const shiftByLane: Target['saturate'] = ({ form: { bits, operation }, a, b }) => {
  const signed = operation.signed[0];
  const side = v.isNegative(bits, a);
  const [low, high] = shiftWide(bits, signed, a, b);
  const lowSign = v.isNegative(bits, low);
  const tooFarLeft = v.greater(bits, true, b, v.lanes(bits, bits - 1));
  const lost = v.or(signed ? v.xor(high, lowSign) : high, v.and(a, tooFarLeft));
  const fits = v.equal(bits, lost, v.zero());
  const clamped = signed ? v.select(fits, low, signedBound(bits, side)) : v.or(low, v.xor(fits, v.ones()));
  const left = operation.saturates ? clamped : v.andNot(low, tooFarLeft);
  const tooFarRight = v.greater(bits, true, v.lanes(bits, -bits), b);
  const right = operation.rounds
    ? v.andNot(v.subtract(bits, high, lowSign), tooFarRight)
    : signed
      ? v.select(tooFarRight, side, high)
      : v.andNot(high, tooFarRight);
  const goesRight = v.isNegative(bits, b);
  return { value: v.select(goesRight, right, left), saturated: v.andNot(lost, goesRight) };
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
