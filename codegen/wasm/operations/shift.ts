import { twice } from '../../isa/lanes.js';
import type { LaneBits, Operation } from '../../isa/types.js';
import { i32, type Node } from '../node.js';
import * as v from '../simd.js';
import type { VectorOperation, VectorResult } from './vector.js';

const signedBound = (bits: LaneBits, side: Node): Node => v.xor(side, v.maximumOf(bits));

/** Processors have no byte shift. Shifting halfwords and masking lets the mask be built outside the loop. */
function shiftUp(bits: LaneBits, a: Node, count: Node): Node {
  return bits === 8 ? v.and(v.shiftLeft(16, a, count), v.shiftLeft(8, v.ones(), count)) : v.shiftLeft(bits, a, count);
}

/** a << count fits when a, or ~a if a is negative, is at most the largest value shifted right by count. */
export const shiftLeft: VectorOperation = ({ form: { bits, operation }, a, count = i32.constant(0) }) => {
  const side = v.isNegative(bits, a);
  if (operation.resultSigned) {
    const saturated = v.greater(bits, v.xor(a, side), v.shiftRight(bits, false, v.maximumOf(bits), count));
    return { value: v.select(saturated, signedBound(bits, side), shiftUp(bits, a, count)), saturated };
  }
  // A negative source saturates to zero whatever the shift.
  const source = operation.signed[0] ? v.andNot(a, side) : a;
  const lost = v.andNot(source, v.shiftRight(bits, false, v.ones(), count));
  const value = v.or(shiftUp(bits, source, count), v.xor(v.equal(bits, lost, v.zero()), v.ones()));
  return { value, saturated: operation.signed[0] ? v.or(lost, side) : lost };
};

/** 2^count in each lane. Byte j looks up count XOR 8j, which is below 8 only in the byte that holds the bit. */
function powerOfTwo(bits: LaneBits, count: Node): Node {
  const bytes = bits / 8;
  const inEveryByte = v.permute(8, count, (place) => place - (place % bytes));
  const indices = bits === 8 ? count : v.xor(inEveryByte, v.constant(v.bytesOf((place) => 8 * (place % bytes))));
  return v.swizzle(v.constant(v.bytesOf((place) => (place < 8 ? 1 << place : 0))), indices);
}

/** The low and high halves of the unsigned product. */
function fullProduct(bits: LaneBits, a: Node, b: Node): [low: Node, high: Node] {
  if (bits === 8) {
    const lowBytes = v.lanes(16, 0xff);
    const even = v.multiply(16, v.and(a, lowBytes), v.and(b, lowBytes));
    const odd = v.multiply(16, v.down(16, a, 8), v.down(16, b, 8));
    return [v.or(v.and(even, lowBytes), v.up(16, odd, 8)), v.or(v.down(16, even, 8), v.andNot(odd, lowBytes))];
  }
  const [first, last] = (['low', 'high'] as const).map((part) => v.multiplyWide(twice(bits), false, part, a, b));
  if (bits === 32) return [v.shuffleWords(first, last, [0, 2, 4, 6]), v.shuffleWords(first, last, [1, 3, 5, 7])];
  const [low, high] = [first, last].map((products) => v.permute(16, products, (lane) => 2 * (lane & 3) + 1));
  return [v.multiply(16, a, b), v.shuffleWords(low, high, [0, 1, 4, 5])];
}

/** a shifted left by count modulo the lane size, in twice the width. WebAssembly has no shift by lane. */
function shiftWide(bits: LaneBits, signed: boolean, a: Node, count: Node): [low: Node, high: Node] {
  const side = v.isNegative(bits, a);
  if (bits < 64) {
    const factor = powerOfTwo(bits, v.and(count, v.lanes(bits, bits - 1)));
    const [low, high] = fullProduct(bits, a, factor);
    return [low, signed ? v.subtract(bits, high, v.and(side, factor)) : high];
  }
  // Each of the two lanes is shifted on its own. 64 - count may be 64, so it is done as 1 and then 63 - count.
  const counts = [0, 2].map((word) => v.extractWord(count, word));
  const byLane = (shift: (distance: Node) => Node): Node =>
    v.shuffleWords(shift(counts[0]), shift(counts[1]), [0, 1, 6, 7]);
  const halved = v.down(64, signed ? v.xor(a, side) : a, 1);
  const high = byLane((distance) => v.shiftRight(64, false, halved, i32.xor(distance, 63)));
  return [byLane((distance) => v.shiftLeft(64, a, distance)), signed ? v.xor(high, side) : high];
}

/**
 * One wide shift serves both directions. For a count in [0, bits) the low half is the result, and fits if the
 * high half only extends it. For a count in [-bits, 0) the high half is the result, and the top bit of the low
 * half is the last bit shifted out, which rounding adds.
 */
export const shiftByLane: VectorOperation = ({ form: { bits, operation }, a, b }) => {
  const signed = operation.signed[0];
  const side = v.isNegative(bits, a);
  const [low, high] = shiftWide(bits, signed, a, b);
  const lowSign = v.isNegative(bits, low);
  const tooFarLeft = v.greater(bits, b, v.lanes(bits, bits - 1));
  const lost = v.or(signed ? v.xor(high, lowSign) : high, v.and(a, tooFarLeft));
  const fits = v.equal(bits, lost, v.zero());
  const left = signed ? v.select(fits, low, signedBound(bits, side)) : v.or(low, v.xor(fits, v.ones()));
  const tooFarRight = v.greater(bits, v.lanes(bits, -bits), b);
  const right = operation.rounds
    ? v.andNot(v.subtract(bits, high, lowSign), tooFarRight)
    : signed
      ? v.select(tooFarRight, side, high)
      : v.andNot(high, tooFarRight);
  const goesRight = v.isNegative(bits, b);
  return { value: v.select(goesRight, right, left), saturated: v.andNot(lost, goesRight) };
};

/** With t = a >> (count - 1), the rounded result (t + 1) >> 1 equals t - (t >> 1), which cannot overflow. */
function shiftDown(bits: LaneBits, { signed: [signed], rounds }: Operation, a: Node, count: Node): Node {
  const floor = v.shiftRight(bits, signed, a, count);
  if (!rounds) return floor;
  return v.subtract(bits, v.shiftRight(bits, signed, a, i32.subtract(count, 1)), floor);
}

/** Clamps 64-bit lanes, for which there is no min or max. Only the low word of each result is meaningful. */
function clampToWord({ signed: [signed], resultSigned }: Operation, a: Node): VectorResult {
  const high = v.shuffleWords(a, a, [1, 1, 3, 3]);
  const lost = resultSigned ? v.xor(high, v.isNegative(32, a)) : high;
  const side = v.isNegative(32, high);
  const bound = resultSigned ? signedBound(32, side) : signed ? v.xor(side, v.ones()) : v.ones();
  return { value: v.select(v.equal(32, lost, v.zero()), a, bound), saturated: v.and(lost, v.lanes(32, -1, 0)) };
}

/** Leaves each result in the low half of its wide lane. */
export const narrow: VectorOperation = ({ form: { bits, operation }, a, count }) => {
  const wide = twice(bits);
  const exact = count ? shiftDown(wide, operation, a, count) : a;
  if (wide === 64) return clampToWord(operation, exact);
  const signed = operation.signed[0];
  const [lowest, highest] = operation.resultSigned ? [-(2 ** (bits - 1)), 2 ** (bits - 1) - 1] : [0, 2 ** bits - 1];
  const capped = v.min(wide, signed, exact, v.lanes(wide, highest));
  const value = signed ? v.max(wide, true, capped, v.lanes(wide, lowest)) : capped;
  const packed = (low: boolean): Node =>
    v.narrow(bits, operation.resultSigned, low ? exact : v.zero(), low ? v.zero() : exact);
  return { value, saturated: v.xor(value, exact), packed: signed ? packed : undefined };
};
