import {
  add,
  and,
  floor,
  imul,
  multiply,
  or,
  shiftLeft,
  shiftRight,
  shiftRightUnsigned,
  subtract,
  wrap,
} from '../arithmetic.js';
import { binary, constant, INT32, type Expr } from '../expression.js';
import { addWide } from './add.js';
import { clampExact, type Lane, type LaneOperation } from './lane.js';
import { mendMinimum, negateWords } from './words.js';

/** What is added to a product before it is shifted down: nothing, half a unit, or half a unit less 1. */
type Rounding = 'down' | 'tiesUp' | 'tiesDown';

function asProduct(lane: Lane, shift: number, rounding: Rounding = 'down'): Lane {
  const bias = rounding === 'down' ? 0n : (1n << BigInt(shift - 1)) - BigInt(rounding === 'tiesDown');
  return lane.map((value, word) => ({ ...value, product: { bias, shift, word } }));
}

/** ToInt32 of a double that may have a fraction. */
const truncate = (value: Expr): Expr => binary('|', value, constant(0), INT32);

/**
 * `(a * b + bias) >> 31`, wrapped, from four products of halfwords. Only the top halves are signed. Each product
 * leaves room in its word for the halfword that is carried into it, and for its part of the bias.
 */
function highProduct32(a: Expr, b: Expr, rounding: Rounding): Expr {
  const bias = { down: 0, tiesUp: 2 ** 30, tiesDown: 2 ** 30 - 1 }[rounding];
  const [[aLow, aHigh], [bLow, bHigh]] = [a, b].map((word) => [and(word, 0xffff), shiftRight(word, 16)]);
  const lowest = add(imul(aLow, bLow), bias & 0xffff);
  const first = wrap(add(imul(aHigh, bLow), shiftRightUnsigned(lowest, 16)));
  const second = wrap(add(add(imul(aLow, bHigh), bias >> 16), and(first, 0xffff)));
  const highest = add(imul(aHigh, bHigh), shiftRight(first, 16));
  return wrap(add(shiftLeft(highest, 1), shiftRight(second, 15)));
}

const LIMB = 2 ** 21;

/** Limbs of 21, 21 and 22 bits. Only the last is signed. */
function limbs([low, high]: Lane): Expr[] {
  return [
    and(low, LIMB - 1),
    and(or(shiftRightUnsigned(low, 21), shiftLeft(high, 11)), LIMB - 1),
    shiftRight(high, 10),
  ];
}

/**
 * `(a * b + bias) >> 63`, wrapped. A column of limb products is below 2^44, so doubles hold it exactly, and
 * the shift drops exactly three columns. b's limbs are scaled by 2^-21, so that `floor` gives a column's carry.
 */
function highProduct64(a: Lane, b: Lane, rounding: Rounding): Lane {
  const scaled = (value: Expr): Expr => multiply(value, 1 / LIMB);
  const [a0, a1, a2] = limbs(a);
  const [b0, b1, b2] = limbs(b).map(scaled);
  const carry = (column: Expr): Expr => scaled(floor(column));
  const column0 = subtract(multiply(a0, b0), rounding === 'tiesDown' ? 1 / LIMB : 0);
  const column1 = add(add(multiply(a0, b1), multiply(a1, b0)), carry(column0));
  const products2 = add(add(multiply(a0, b2), multiply(a1, b1)), multiply(a2, b0));
  const column2 = add(add(products2, rounding === 'down' ? 0 : 0.5), carry(column1));
  const column3 = add(add(multiply(a1, b2), multiply(a2, b1)), carry(column2));
  const column4 = add(multiply(multiply(a2, b2), LIMB), floor(column3));
  return [
    or(and(multiply(column3, LIMB), LIMB - 1), shiftLeft(column4, 21)),
    truncate(floor(multiply(column4, 2 ** -11))),
  ];
}

/**
 * The high half of 2ab is P = (ab + bias) >> (bits - 1), which lies in [MIN + 1, MAX + 1]. An accumulator is a
 * whole number of units, so it can be added after the shift. P may not fit a lane but -P does, hence
 * acc + P = acc - (-P). Subtracting the product rounds its ties the other way.
 */
export const multiplyHigh: LaneOperation = (job) => {
  const { a, b, old, bits, subtracts, clamps, operation } = job;
  if (bits <= 16) {
    const bias = operation.rounds ? 2 ** (bits - 2) : 0;
    const [product] = asProduct([imul(a[0], b[0])], 0);
    const high = shiftRight(subtracts ? subtract(bias, product) : add(product, bias), bits - 1);
    return clampExact(job, operation.accumulates ? add(old[0], high) : high);
  }
  const rounding = !operation.rounds ? 'down' : subtracts ? 'tiesDown' : 'tiesUp';
  const high = asProduct(
    bits === 32 ? [highProduct32(a[0], b[0], rounding)] : highProduct64(a, b, rounding),
    bits - 1,
    rounding,
  );
  return operation.accumulates ? addWide(old, negateWords(high), true, !subtracts, clamps) : mendMinimum(high, clamps);
};

/** 2ab leaves the wide lane only for MIN * MIN. It saturates before it is accumulated. */
export const multiplyLong: LaneOperation = (job) => {
  const { old, bits, subtracts, clamps } = job;
  const [a] = job.a;
  const [b] = job.b;
  const low = shiftLeft(asProduct([imul(a, b)], 0)[0], 1);
  const product =
    bits === 16
      ? clampExact(job, low)
      : mendMinimum(bits === 32 ? [low] : [low, ...asProduct([highProduct32(a, b, 'down')], 31)], clamps);
  if (!job.operation.accumulates) return product;
  const { value, saturated } =
    bits === 16
      ? clampExact(job, (subtracts ? subtract : add)(old[0], product.value[0]))
      : addWide(old, product.value, true, subtracts, clamps);
  return { value, saturated: or(saturated ?? 0, product.saturated ?? 0) };
};
