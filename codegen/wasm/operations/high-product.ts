import * as s from '../../ir/scalar.js';
import type { Value } from '../../ir/value.js';
import * as v from '../../ir/vector.js';
import * as native from '../native.js';

/** What even and odd lanes add to their product before it is shifted down, or undefined for nothing. */
type Bias = readonly [even: bigint, odd: bigint] | undefined;

function topWords(a: Value, b: Value, doubled: (product: Value) => Value): Value {
  const [low, high] = (['low', 'high'] as const).map((part) => doubled(native.multiplyWide(64, true, part, a, b)));
  return v.shuffleWords(low, high, [1, 3, 5, 7]);
}

// Each highProduct gives (ab + bias) >> (bits - 1), wrapped to the lane.

export function highProduct8(a: Value, b: Value, bias: Bias): Value {
  const [even, odd] = [0, 1].map((parity) => {
    const product = v.multiply(16, v.widen(16, true, a, 8, parity, 2), v.widen(16, true, b, 8, parity, 2));
    return bias ? v.add(16, product, v.lanes(16, bias[parity])) : product;
  });
  return v.select(v.lanes(16, 0xff), v.shiftRight(16, false, even, 7), v.add(16, odd, odd));
}

export function highProduct32(a: Value, b: Value, bias: Bias): Value {
  return topWords(a, b, (product) =>
    v.add(64, product, bias ? v.add(64, product, v.lanes(64, 2n * bias[0], 2n * bias[1])) : product),
  );
}

/** The negation of `highProduct32` at no further cost: -(x >> 32) is (2^32 - 1 - x) >> 32. */
export function negatedHighProduct32(a: Value, b: Value, [even, odd]: readonly bigint[]): Value {
  const start = v.lanes(64, 0xffffffffn - 2n * even, 0xffffffffn - 2n * odd);
  return topWords(a, b, (product) => v.subtract(64, v.subtract(64, start, product), product));
}

/**
 * Four unsigned 32-bit products, summed by column. A product is at most 2^64 - 2^33 + 1, which leaves room for
 * two more words. Read as unsigned, a negative source is 2^64 too large, which adds the other to the top half.
 */
export function highProduct64(a: Value, b: Value, bias: Bias): Value {
  const [x, y] = [a, b].map((source) => v.shuffleWords(source, source, [0, 2, 1, 3]));
  const crossed = v.shuffleWords(b, b, [1, 3, 0, 2]);
  const product = (part: 'low' | 'high', other: Value): Value => native.multiplyWide(64, false, part, x, other);
  const plusBias = (sum: Value, word: (whole: bigint) => bigint): Value =>
    bias?.some(word) ? v.add(64, sum, v.lanes(64, word(bias[0]), word(bias[1]))) : sum;
  const lowest = plusBias(product('low', y), (whole) => whole & 0xffffffffn);
  const first = v.add(64, product('high', crossed), v.shiftRight(64, false, lowest, 32));
  const second = v.add(
    64,
    plusBias(product('low', crossed), (whole) => whole >> 32n),
    v.and(first, v.lanes(64, 0xffffffff)),
  );
  const excess = v.add(64, v.and(v.isNegative(64, a), b), v.and(v.isNegative(64, b), a));
  const highest = v.add(64, v.subtract(64, product('high', y), excess), v.shiftRight(64, false, first, 32));
  return v.add(64, v.add(64, highest, highest), v.shiftRight(64, false, second, 31));
}

/** The same columns on scalar i64, one lane at a time. Signed top halves need no correction. */
export function highProduct64Scalar(a: Value, b: Value, bias: Bias = [0n, 0n]): Value {
  const [even, odd] = bias.map((added, lane) => {
    const [[aLow, aHigh], [bLow, bHigh]] = [a, b].map((source) => {
      const whole = v.extract(64, false, source, lane);
      return [s.extendFrom(32, false, whole), s.shiftRight(true, whole, 32n)];
    });
    const lowest = s.add(s.multiply(aLow, bLow), added & 0xffffffffn);
    const first = s.add(s.multiply(aHigh, bLow), s.shiftRight(false, lowest, 32n));
    const second = s.add(s.add(s.multiply(aLow, bHigh), added >> 32n), s.extendFrom(32, false, first));
    const highest = s.add(s.multiply(aHigh, bHigh), s.shiftRight(true, first, 32n));
    return s.add(s.add(highest, highest), s.shiftRight(true, second, 31n));
  });
  return v.fromDoublewords(even, odd);
}
