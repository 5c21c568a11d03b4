// Wrapping arithmetic on lanes of one or two int32 words.
import {
  add,
  and,
  below,
  not,
  or,
  shiftLeft,
  shiftRight,
  shiftRightUnsigned,
  sign,
  subtract,
  wrap,
  xor,
} from '../arithmetic.js';
import { choice, constant, INT32, type Expr, type Term } from '../expression.js';
import { nonzero, type Clamps } from '../strategy.js';
import type { Lane, LaneResult } from './lane.js';

export const top = (lane: Lane): Expr => lane[lane.length - 1];
export const anyBits = (lane: Lane): Expr => lane.reduce((bits, word) => or(bits, word));
export const filled = (like: Lane, word: number): Lane => like.map(() => constant(word));
export const flipSign = (lane: Lane): Lane => [...lane.slice(0, -1), xor(top(lane), INT32.min)];

export function addWords(a: Lane, b: Lane): Lane {
  const low = wrap(add(a[0], b[0]));
  return a.length === 1 ? [low] : [low, wrap(add(wrap(add(a[1], b[1])), below(low, a[0])))];
}

export function subtractWords(a: Lane, b: Lane): Lane {
  const low = wrap(subtract(a[0], b[0]));
  return a.length === 1 ? [low] : [low, wrap(subtract(wrap(subtract(a[1], b[1])), below(a[0], b[0])))];
}

export const negateWords = (a: Lane): Lane => subtractWords(filled(a, 0), a);

export function absoluteWords(a: Lane): Lane {
  const side = sign(top(a));
  return subtractWords(
    a.map((word) => xor(word, side)),
    a.map(() => side),
  );
}

/** The signed maximum where `side` is 0 and the minimum where it is -1. */
export function signedBound(like: Lane, side: Expr): Lane {
  return like.length === 1 ? [xor(side, INT32.max)] : [not(side), xor(side, INT32.max)];
}

// In a 64-bit shift by c, 32 - c bits cross between the words. A shift by 32 would be a shift by 0, so they
// move by 1 and then by 31 - c, which is ~c modulo 32. Bit 5 of the count then swaps whole words.

/** `count` is taken modulo the lane size. */
export function shiftWordsLeft(a: Lane, count: Expr): Lane {
  const low = shiftLeft(a[0], count);
  if (a.length === 1) return [low];
  const high = or(shiftLeft(a[1], count), shiftRightUnsigned(shiftRightUnsigned(a[0], 1), not(count)));
  const whole = and(count, 32);
  return [choice(whole, 0, low), choice(whole, low, high)];
}

/** `count` is taken modulo the lane size. */
export function shiftWordsRight(a: Lane, count: Expr, signed: boolean): Lane {
  const high = signed ? shiftRight(top(a), count) : wrap(shiftRightUnsigned(top(a), count));
  if (a.length === 1) return [high];
  const low = or(shiftRightUnsigned(a[0], count), shiftLeft(shiftLeft(a[1], 1), not(count)));
  const whole = and(count, 32);
  const fill: Term = signed ? sign(a[1]) : 0;
  return [choice(whole, high, low), choice(whole, fill, high)];
}

/**
 * Saturates a result whose exact range is [MIN + 1, MAX + 1]. Only MAX + 1 overflows, and it wraps to MIN,
 * which no other result is.
 */
export function mendMinimum(wrapped: Lane, clamps: Clamps): LaneResult {
  const isOther = nonzero(anyBits(flipSign(wrapped)));
  const bound = signedBound(wrapped, constant(0));
  const value = wrapped.map((word, index) => clamps.pick(isOther, word, bound[index]));
  return { value, saturated: xor(top(value), top(wrapped)) };
}
