// Operators on expression nodes. Each tracks the range of its result and folds what the ranges decide.
import {
  binary,
  call,
  constant,
  fits,
  INT32,
  isConstant,
  less,
  lift,
  rangeOf,
  unary,
  type Expr,
  type Range,
  type Term,
} from './expression.js';

const lifted =
  (build: (a: Expr, b: Expr) => Expr) =>
  (left: Term, right: Term): Expr =>
    build(lift(left), lift(right));

function corners(a: Range, b: Range, apply: (x: number, y: number) => number): Range {
  const values = [apply(a.min, b.min), apply(a.min, b.max), apply(a.max, b.min), apply(a.max, b.max)];
  // Adding 0 turns -0 into 0.
  return { min: Math.min(...values) + 0, max: Math.max(...values) + 0 };
}

/** ToInt32, left out where the value is an int32 already. */
export function wrap(value: Expr): Expr {
  if (fits(value, INT32)) return value;
  return isConstant(value) ? constant(value.min | 0) : binary('|', value, constant(0), INT32);
}

export const add = lifted((a, b) => {
  if (isConstant(a, 0) || isConstant(b, 0)) return isConstant(a, 0) ? b : a;
  return binary('+', a, b, { min: a.min + b.min, max: a.max + b.max });
});

export const subtract = lifted((a, b) =>
  isConstant(b, 0) ? a : binary('-', a, b, { min: a.min - b.max, max: a.max - b.min }),
);

const productRange = (a: Range, b: Range): Range => corners(a, b, (x, y) => x * y);

/** A product of doubles. */
export const multiply = lifted((a, b) => binary('*', a, b, productRange(a, b)));

/** The low 32 bits of a product. Unlike `*` it never gives -0, which would push the engine into doubles. */
export const imul = lifted((a, b) => {
  if (isConstant(a) && isConstant(b)) return constant(Math.imul(a.min, b.min));
  const range = productRange(a, b);
  return call('Math.imul', [a, b], fits(range, INT32) ? range : INT32);
});

export const floor = (a: Expr): Expr => call('Math.floor', [a], { min: Math.floor(a.min), max: Math.floor(a.max) });
export const absolute = (a: Expr): Expr => call('Math.abs', [a], { min: 0, max: Math.max(-a.min, a.max) });

export const minimum = lifted((a, b) => (a.max <= b.min ? a : call('Math.min', [a, b], corners(a, b, Math.min))));
export const maximum = lifted((a, b) => (a.min >= b.max ? a : call('Math.max', [a, b], corners(a, b, Math.max))));

export function not(a: Expr): Expr {
  if (a.kind === 'unary' && a.operator === '~') return a.args[0];
  return unary('~', a, { min: ~a.max, max: ~a.min });
}

/** The narrowest two's complement range that holds both, which no bitwise operator leaves. */
function bitwiseRange(a: Range, b: Range): Range {
  if (!fits(a, INT32) || !fits(b, INT32)) return INT32;
  const size = 2 ** (32 - Math.clz32(Math.max(a.max, b.max, ~a.min, ~b.min)));
  return { min: a.min < 0 || b.min < 0 ? -size : 0, max: size - 1 };
}

export const and = lifted((a, b) => {
  if (isConstant(a) && isConstant(b)) return constant(a.min & b.min);
  if (isConstant(a, -1) || isConstant(b, -1)) return wrap(isConstant(a, -1) ? b : a);
  const limit = Math.min(...[a, b].map((side) => (side.min >= 0 && side.max <= INT32.max ? side.max : Infinity)));
  return binary('&', a, b, limit < Infinity ? { min: 0, max: limit } : bitwiseRange(a, b));
});

export const or = lifted((a, b) => {
  if (isConstant(a) && isConstant(b)) return constant(a.min | b.min);
  if (isConstant(a, 0) || isConstant(b, 0)) return wrap(isConstant(a, 0) ? b : a);
  return binary('|', a, b, bitwiseRange(a, b));
});

export const xor = lifted((a, b) => {
  if (a === b) return constant(0);
  if (isConstant(a) && isConstant(b)) return constant(a.min ^ b.min);
  if (isConstant(a, 0) || isConstant(b, 0)) return wrap(isConstant(a, 0) ? b : a);
  return binary('^', a, b, bitwiseRange(a, b));
});

/** JavaScript takes a shift count modulo 32. */
function counts(count: Expr): Range {
  if (isConstant(count)) return constant(count.min & 31);
  return fits(count, { min: 0, max: 31 }) ? count : { min: 0, max: 31 };
}

export const shiftLeft = lifted((a, count) => {
  if (isConstant(a) && isConstant(count)) return constant(a.min << count.min);
  if (isConstant(count, 0)) return wrap(a);
  const range = corners(a, counts(count), (x, shiftAmount) => x * 2 ** shiftAmount);
  return binary('<<', a, count, fits(range, INT32) ? range : INT32);
});

export const shiftRight = lifted((a, count) => {
  if (isConstant(count, 0)) return wrap(a);
  const range = corners(wrap(a), counts(count), (x, shiftAmount) => x >> shiftAmount);
  return binary('>>', a, count, range);
});

/** The result is unsigned: it needs `wrap` unless the count is at least 1. */
export const shiftRightUnsigned = lifted((a, count) => {
  const source = isConstant(a) || fits(a, rangeOf(32, false)) ? a : rangeOf(32, false);
  const range = corners(source, counts(count), (x, shiftAmount) => x >>> shiftAmount);
  return binary('>>>', a, count, range);
});

/** All ones for a negative int32, else zero. */
export const sign = (a: Expr): Expr => shiftRight(a, 31);

/** 1 where `a` is below `b` as unsigned words, else 0. */
export function below(a: Expr, b: Expr): Expr {
  const test = less(shiftRightUnsigned(a, 0), shiftRightUnsigned(b, 0));
  return unary('+', test, test);
}

/** The bits of `whenSet` where `mask` has ones, and of `whenClear` elsewhere. */
export function blend(mask: Expr, whenSet: Term, whenClear: Term): Expr {
  if (isConstant(lift(whenSet), -1)) return or(whenClear, mask);
  if (isConstant(lift(whenSet), 0)) return and(whenClear, not(mask));
  return xor(whenClear, and(xor(whenClear, whenSet), mask));
}

/** The low `bits` of a word as a signed or unsigned number. */
export function extend(value: Expr, bits: number, signed: boolean): Expr {
  if (bits === 32 || fits(value, rangeOf(bits, signed))) return value;
  return signed ? shiftRight(shiftLeft(value, 32 - bits), 32 - bits) : and(value, 2 ** bits - 1);
}

/** The number of ones in 16 bits, summed in fields of 2, 4, 8 and 16. */
export function countOnes(value: Expr): Expr {
  return [0x5555, 0x3333, 0x0f0f, 0x00ff].reduce(
    (sum, mask, step) => add(and(sum, mask), and(shiftRight(sum, 1 << step), mask)),
    value,
  );
}
