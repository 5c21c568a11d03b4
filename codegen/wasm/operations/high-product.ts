import type { Pick } from '../../isa/types.js';
import { i32, i64, type Node } from '../node.js';
import * as v from '../simd.js';

/** What even and odd lanes add to their product before it is shifted down, or undefined for nothing. */
type Bias = readonly [even: bigint, odd: bigint] | undefined;

/** The bottom or top byte of each halfword, sign-extended. */
export function extendByte(a: Node, part: Pick | undefined): Node {
  return v.shiftRight(16, true, part === 'top' ? a : v.up(16, a, 8), i32.constant(8));
}

function topWords(a: Node, b: Node, doubled: (product: Node) => Node): Node {
  const [low, high] = (['low', 'high'] as const).map((part) => doubled(v.multiplyWide(64, true, part, a, b)));
  return v.shuffleWords(low, high, [1, 3, 5, 7]);
}

// Each highProduct gives (ab + bias) >> (bits - 1), wrapped to the lane.

export function highProduct8(a: Node, b: Node, bias: Bias): Node {
  const [even, odd] = (['bottom', 'top'] as const).map((part, parity) => {
    const product = v.multiply(16, extendByte(a, part), extendByte(b, part));
    return bias ? v.add(16, product, v.lanes(16, bias[parity])) : product;
  });
  return v.select(v.lanes(16, 0xff), v.down(16, even, 7), v.add(16, odd, odd));
}

export function highProduct32(a: Node, b: Node, bias: Bias): Node {
  return topWords(a, b, (product) =>
    v.add(64, product, bias ? v.add(64, product, v.lanes(64, 2n * bias[0], 2n * bias[1])) : product),
  );
}

/** The negation of `highProduct32` at no further cost: -(x >> 32) is (2^32 - 1 - x) >> 32. */
export function negatedHighProduct32(a: Node, b: Node, [even, odd]: readonly bigint[]): Node {
  const start = v.lanes(64, 0xffffffffn - 2n * even, 0xffffffffn - 2n * odd);
  return topWords(a, b, (product) => v.subtract(64, v.subtract(64, start, product), product));
}

/**
 * Four unsigned 32-bit products, summed by column. A product is at most 2^64 - 2^33 + 1, which leaves room for
 * two more words. Read as unsigned, a negative source is 2^64 too large, which adds the other to the top half.
 */
export function highProduct64(a: Node, b: Node, bias: Bias): Node {
  const [x, y] = [a, b].map((source) => v.shuffleWords(source, source, [0, 2, 1, 3]));
  const crossed = v.shuffleWords(b, b, [1, 3, 0, 2]);
  const product = (part: 'low' | 'high', other: Node): Node => v.multiplyWide(64, false, part, x, other);
  const plusBias = (sum: Node, word: (whole: bigint) => bigint): Node =>
    bias?.some(word) ? v.add(64, sum, v.lanes(64, word(bias[0]), word(bias[1]))) : sum;
  const lowest = plusBias(product('low', y), (whole) => whole & 0xffffffffn);
  const first = v.add(64, product('high', crossed), v.down(64, lowest, 32));
  const second = v.add(
    64,
    plusBias(product('low', crossed), (whole) => whole >> 32n),
    v.and(first, v.lanes(64, 0xffffffff)),
  );
  const excess = v.add(64, v.and(v.isNegative(64, a), b), v.and(v.isNegative(64, b), a));
  const highest = v.add(64, v.subtract(64, product('high', y), excess), v.down(64, first, 32));
  return v.add(64, v.add(64, highest, highest), v.down(64, second, 31));
}

/** The same columns on scalar i64, one lane at a time. Signed top halves need no correction. */
export function highProduct64Scalar(a: Node, b: Node, bias: Bias = [0n, 0n]): Node {
  const [even, odd] = bias.map((added, lane) => {
    const [[aLow, aHigh], [bLow, bHigh]] = [a, b].map((source) => {
      const whole = v.extractDoubleword(source, lane);
      return [i64.extendFrom(32, false, whole), i64.shiftRight(whole, 32n)];
    });
    const lowest = i64.add(i64.multiply(aLow, bLow), added & 0xffffffffn);
    const first = i64.add(i64.multiply(aHigh, bLow), i64.shiftRightUnsigned(lowest, 32n));
    const second = i64.add(i64.add(i64.multiply(aLow, bHigh), added >> 32n), i64.extendFrom(32, false, first));
    const highest = i64.add(i64.multiply(aHigh, bHigh), i64.shiftRight(first, 32n));
    return i64.add(i64.add(highest, highest), i64.shiftRight(second, 31n));
  });
  return v.fromDoublewords(even, odd);
}
