import { half } from '../../isa/lanes.js';
import type { LaneBits, Pick } from '../../isa/types.js';
import { i32, type Node } from '../node.js';
import * as v from '../simd.js';
import { addSignedLanes, mendMinimum } from './add.js';
import type { VectorJob, VectorOperation } from './vector.js';

/** What even and odd lanes add to their product before it is shifted down, or undefined for nothing. */
type Bias = readonly [even: bigint, odd: bigint] | undefined;

const up = (bits: LaneBits, a: Node, count: number): Node => v.shiftLeft(bits, a, i32.constant(count));
const down = (bits: LaneBits, a: Node, count: number): Node => v.shiftRight(bits, false, a, i32.constant(count));

/** The bottom or top byte of each halfword, sign-extended. */
function extendByte(a: Node, part: Pick | undefined): Node {
  return v.shiftRight(16, true, part === 'top' ? a : up(16, a, 8), i32.constant(8));
}

// Each highProduct gives (ab + bias) >> (bits - 1), wrapped to the lane.

function highProduct8(a: Node, b: Node, bias: Bias): Node {
  const [even, odd] = (['bottom', 'top'] as const).map((part, parity) => {
    const product = v.multiply(16, extendByte(a, part), extendByte(b, part));
    return bias ? v.add(16, product, v.lanes(16, bias[parity])) : product;
  });
  return v.select(v.lanes(16, 0xff), down(16, even, 7), v.add(16, odd, odd));
}

function highProduct32(a: Node, b: Node, bias: Bias): Node {
  const [low, high] = (['low', 'high'] as const).map((part) => {
    const product = v.multiplyWide(64, true, part, a, b);
    const biased = bias ? v.add(64, product, v.lanes(64, ...bias)) : product;
    return v.add(64, biased, biased);
  });
  return v.shuffleWords(low, high, [1, 3, 5, 7]);
}

/**
 * Four unsigned 32-bit products, summed by column. A product is at most 2^64 - 2^33 + 1, which leaves room for
 * two more words. Read as unsigned, a negative source is 2^64 too large, which adds the other to the top half.
 */
function highProduct64(a: Node, b: Node, bias: Bias): Node {
  const [x, y] = [a, b].map((source) => v.shuffleWords(source, source, [0, 2, 1, 3]));
  const crossed = v.shuffleWords(b, b, [1, 3, 0, 2]);
  const product = (part: 'low' | 'high', other: Node): Node => v.multiplyWide(64, false, part, x, other);
  const plusBias = (sum: Node, word: (whole: bigint) => bigint): Node =>
    bias?.some(word) ? v.add(64, sum, v.lanes(64, word(bias[0]), word(bias[1]))) : sum;
  const lowest = plusBias(product('low', y), (whole) => whole & 0xffffffffn);
  const first = v.add(64, product('high', crossed), down(64, lowest, 32));
  const second = v.add(
    64,
    plusBias(product('low', crossed), (whole) => whole >> 32n),
    v.and(first, v.lanes(64, 0xffffffff)),
  );
  const excess = v.add(64, v.and(v.isNegative(64, a), b), v.and(v.isNegative(64, b), a));
  const highest = v.add(64, v.subtract(64, product('high', y), excess), down(64, first, 32));
  return v.add(64, v.add(64, highest, highest), down(64, second, 31));
}

/** WebAssembly's Q15 multiply rounds ties up, and gives MAX where MIN * MIN is MAX + 1. */
const multiplyHigh16: VectorOperation = ({ form: { operation }, subtracts, a, b, old }) => {
  const rounded = v.multiplyQ15(a, b);
  const bothMinimum = v.equal(16, v.max(16, true, a, b), v.minimumOf(16));
  const low = v.multiply(16, a, b);
  const shiftedOut = v.add(16, low, low);
  if (!operation.accumulates) {
    // Rounding added the top bit that was shifted out.
    return {
      value: operation.rounds ? rounded : v.subtract(16, rounded, down(16, shiftedOut, 15)),
      saturated: bothMinimum,
    };
  }
  let negated = v.subtract(16, bothMinimum, rounded);
  if (subtracts.includes(true)) {
    // A tie leaves exactly MIN. A doubled value is never 1, so lanes that add see no tie.
    const [even, odd] = subtracts.map((lane) => (lane ? -0x8000 : 1));
    negated = v.subtract(16, negated, v.equal(16, shiftedOut, v.lanes(16, even, odd)));
  }
  return addSignedLanes(
    16,
    subtracts.map((lane) => !lane),
    old,
    negated,
  );
};

/**
 * The high half P of 2ab lies in [MIN + 1, MAX + 1]. It may not fit a lane but -P does, hence
 * acc + P = acc - (-P). Subtracting the product rounds its ties the other way, which takes 1 off the bias.
 */
export const multiplyHigh: VectorOperation = (job) => {
  const { form, subtracts, a, b, old } = job;
  const { bits, operation } = form;
  if (bits === 16) return multiplyHigh16(job);
  const [even, odd] = subtracts.map((lane) => (1n << BigInt(bits - 2)) - BigInt(lane));
  const highProduct = bits === 8 ? highProduct8 : bits === 32 ? highProduct32 : highProduct64;
  const high = highProduct(a, b, operation.rounds ? [even, odd] : undefined);
  if (!operation.accumulates) return mendMinimum(bits, high);
  return addSignedLanes(
    bits,
    subtracts.map((lane) => !lane),
    old,
    v.subtract(bits, v.zero(), high),
  );
};

/** The exact products of the picked lanes. An indexed source holds its element in every lane. */
function wideProduct({ form: { bits }, picks: [first, second], a, b }: VectorJob): Node {
  if (first === 'low' || first === 'high') return v.multiplyWide(bits, true, first, a, b);
  if (bits === 16) return v.multiply(16, extendByte(a, first), extendByte(b, second));
  if (bits === 32) {
    // With the unwanted halfwords of b cleared, a dot product is a plain one.
    const aligned =
      second === 'top' && first === 'bottom'
        ? down(32, b, 16)
        : v.and(b, first === 'top' ? v.lanes(16, 0, -1) : v.lanes(16, -1, 0));
    return v.dot(a, aligned);
  }
  const gathered = (source: Node, pick: Pick | undefined): Node =>
    pick === 'indexed' ? source : v.permute(half(bits), source, (lane) => 2 * (lane & 1) + Number(pick === 'top'));
  return v.multiplyWide(64, true, 'low', gathered(a, first), gathered(b, second));
}

/** 2ab leaves the wide lane only for MIN * MIN. It saturates before it is accumulated. */
export const multiplyLong: VectorOperation = (job) => {
  const { bits, operation } = job.form;
  const product = wideProduct(job);
  const doubled = mendMinimum(bits, v.add(bits, product, product));
  if (!operation.accumulates) return doubled;
  const sum = addSignedLanes(bits, job.subtracts, job.old, doubled.value);
  return { value: sum.value, saturated: sum.saturated && doubled.saturated && v.or(sum.saturated, doubled.saturated) };
};
