import {
  absolute as absoluteOf,
  add as plus,
  and,
  not,
  or,
  shiftRightUnsigned,
  sign,
  subtract,
  wrap,
  xor,
} from '../arithmetic.js';
import { constant, differs, type Expr, unary } from '../expression.js';
import { type Clamps, negative } from '../strategy.js';
import { boundOn, clampExact, type Lane, type LaneOperation, type LaneResult } from './lane.js';
import {
  absoluteWords,
  addWords,
  filled,
  flipSign,
  mendMinimum,
  negateWords,
  signedBound,
  subtractWords,
  top,
} from './words.js';

export interface Bitwise {
  and(a: Expr, b: Expr): Expr;
  or(a: Expr, b: Expr): Expr;
  xor(a: Expr, b: Expr): Expr;
  not(a: Expr): Expr;
}

/**
 * A value whose top bit says that `wrapped = a ± b` overflowed, from the top bits alone.
 * Signed: a sum overflows when its sign differs from both sources'; a difference, when it differs from a's and
 * so does b's. Unsigned: the carry or borrow out of the top bit is the majority of three bits.
 */
export function overflowBit(
  signed: boolean,
  subtracts: boolean,
  [a, b, wrapped]: readonly Expr[],
  bits: Bitwise = { and, or, xor, not },
): Expr {
  if (signed) return bits.and(bits.xor(a, wrapped), bits.xor(b, subtracts ? a : wrapped));
  const [x, y] = subtracts ? [bits.not(a), wrapped] : [a, bits.not(wrapped)];
  return bits.or(bits.and(x, b), bits.and(bits.or(x, b), y));
}

function addDoubles(a: Expr, b: Expr, signed: boolean, subtracts: boolean, clamps: Clamps): LaneResult {
  const [x, y] = signed ? [a, b] : [shiftRightUnsigned(a, 0), shiftRightUnsigned(b, 0)];
  const exact = subtracts ? subtract(x, y) : plus(x, y);
  const clamped = clamps.clamp(exact, 32, signed);
  return { value: [wrap(clamped)], saturated: unary('+', differs(clamped, exact), { min: 0, max: 1 }) };
}

/** Saturating `a ± b` on lanes of 32 or 64 bits that are both signed or both unsigned. */
export function addWide(a: Lane, b: Lane, signed: boolean, subtracts: boolean, clamps: Clamps): LaneResult {
  if (a.length === 1 && clamps.clampsDoubles) return addDoubles(a[0], b[0], signed, subtracts, clamps);
  const wrapped = subtracts ? subtractWords(a, b) : addWords(a, b);
  if (signed && top(b).min >= 0) {
    // With b not negative the result moves one way only, and overflows when it crosses zero against that way.
    const overflow = subtracts ? and(top(a), not(top(wrapped))) : and(not(top(a)), top(wrapped));
    return boundOn(negative(overflow), signedBound(a, constant(subtracts ? -1 : 0)), wrapped, clamps);
  }
  // A signed overflow always leaves on a's side of zero.
  const bound = signed ? signedBound(a, sign(top(a))) : filled(a, subtracts ? 0 : -1);
  return boundOn(negative(overflowBit(signed, subtracts, [a, b, wrapped].map(top))), bound, wrapped, clamps);
}

export const add: LaneOperation = (job) => {
  const { a, b, subtracts, clamps } = job;
  if (job.bits <= 16) return clampExact(job, subtracts ? subtract(a[0], b[0]) : plus(a[0], b[0]));
  const [aSigned, bSigned] = job.operation.signed;
  if (aSigned === bSigned || top(b).min >= 0) return addWide(a, b, aSigned, subtracts, clamps);
  // Flipping the top bit maps the signed range onto the unsigned one and back, in order, bounds included.
  const { value, saturated } = addWide(flipSign(a), b, bSigned, subtracts, clamps);
  return { value: flipSign(value), saturated };
};

export const negate: LaneOperation = (job) => {
  if (job.bits <= 16) return clampExact(job, subtract(0, job.a[0]));
  const wrapped = negateWords(job.a);
  return job.operation.saturates ? mendMinimum(wrapped, job.clamps) : { value: wrapped };
};

export const absolute: LaneOperation = (job) => {
  const { a } = job;
  if (job.bits <= 16) return clampExact(job, absoluteOf(a[0]));
  const wrapped = absoluteWords(a);
  return job.operation.saturates ? mendMinimum(wrapped, job.clamps) : { value: wrapped };
};
