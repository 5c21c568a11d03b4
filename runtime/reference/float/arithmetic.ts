// Arithmetic on the bits of floats, each operation exact and then rounded once.

import { infinityIn, powerOfTwoIn, signBitOf } from '../../../codegen/float-formats.js';
import { FPCR, FPSR } from '../../../codegen/register-file.js';
import {
  fpProcessNaNs,
  fpRound,
  fpUnpack,
  invalid,
  isNan,
  lengthOf,
  plus,
  precisionOf,
  quotient,
  roundingOf,
  times,
  whole,
  withSign,
  type FloatStatus,
  type Precision,
  type Real,
  type RoundingMode,
  type Unpacked,
} from './numbers.js';

export interface Arithmetic {
  readonly precision: Precision;
  readonly status: FloatStatus;
  /** By default that of FPCR. */
  readonly mode?: RoundingMode;
}

export const unpackAll = ({ precision, status }: Arithmetic, ...operands: bigint[]): Unpacked[] =>
  operands.map((bits) => fpUnpack(bits, precision, status));
export const fpNeg = ({ precision }: Arithmetic, bits: bigint): bigint => bits ^ signBitOf(precision);
export const fpAbs = ({ precision }: Arithmetic, bits: bigint): bigint => bits & ~signBitOf(precision);
export const infinity = ({ precision }: Arithmetic, isNegative: boolean): bigint =>
  withSign(isNegative, infinityIn(precision), precision);
export const zero = ({ precision }: Arithmetic, isNegative: boolean): bigint => withSign(isNegative, 0n, precision);

/** A term of a sum: an operand, or an exact product. */
type Term = Real & Pick<Unpacked, 'type' | 'isNegative'>;

const isZeroTimesInfinity = (a: Unpacked, b: Unpacked): boolean => [a.type, b.type].sort().join() === 'infinity,zero';

function productOf(a: Unpacked, b: Unpacked): Term {
  const type = (['infinity', 'zero'] as const).find((each) => a.type === each || b.type === each) ?? 'number';
  return { ...times(a, b), type, isNegative: a.isNegative !== b.isNegative };
}

/** `scale` is a power of two for the exact sum. */
function sumOf(on: Arithmetic, a: Term, b: Term, scale = 0): bigint {
  const { precision, status, mode = roundingOf(status) } = on;
  const infinite = [a, b].filter(({ type }) => type === 'infinity');
  if (infinite.length === 2 && a.isNegative !== b.isNegative) return invalid(precision, status);
  if (infinite.length > 0) return infinity(on, infinite[0].isNegative);
  if (a.type === 'zero' && b.type === 'zero' && a.isNegative === b.isNegative) return zero(on, a.isNegative);
  const sum = times(plus(a, b), whole(1n, scale));
  return sum.significand === 0n ? zero(on, mode === 'down') : fpRound(sum, precision, status, mode);
}

const negated = (a: Unpacked): Term => ({ ...a, significand: -a.significand, isNegative: !a.isNegative });

/** `compute` sees no NaN. */
export const onNumbers =
  (compute: (on: Arithmetic, ...operands: Unpacked[]) => bigint) =>
  (on: Arithmetic, ...bits: bigint[]): bigint => {
    const operands = unpackAll(on, ...bits);
    return fpProcessNaNs(operands, on.precision, on.status) ?? compute(on, ...operands);
  };

function roundedProduct(on: Arithmetic, a: Unpacked, b: Unpacked): bigint {
  const product = productOf(a, b);
  if (isZeroTimesInfinity(a, b)) return invalid(on.precision, on.status);
  return product.type === 'number'
    ? fpRound(product, on.precision, on.status, on.mode)
    : (product.type === 'zero' ? zero : infinity)(on, product.isNegative);
}

export const fpAdd = onNumbers((on, a, b) => sumOf(on, a, b));
export const fpSub = onNumbers((on, a, b) => sumOf(on, a, negated(b)));
export const fpMul = onNumbers(roundedProduct);
export const fpMulX = onNumbers((on, a, b) =>
  isZeroTimesInfinity(a, b)
    ? withSign(a.isNegative !== b.isNegative, powerOfTwoIn(on.precision, 1), on.precision)
    : roundedProduct(on, a, b),
);

export const fpDiv = onNumbers((on, a, b) => {
  const isNegative = a.isNegative !== b.isNegative;
  if (a.type === b.type && a.type !== 'number') return invalid(on.precision, on.status);
  if (a.type === 'number' && b.type === 'zero') on.status.fpsr |= FPSR.DZC;
  if (a.type === 'infinity' || b.type === 'zero') return infinity(on, isNegative);
  return a.type === 'zero' || b.type === 'infinity'
    ? zero(on, isNegative)
    : fpRound(quotient(a, b), on.precision, on.status);
});

export const fpSqrt = onNumbers((on, a) => {
  if (a.type === 'zero') return zero(on, a.isNegative);
  if (a.isNegative) return invalid(on.precision, on.status);
  if (a.type === 'infinity') return a.bits;
  const extra = 128 + (a.exponent & 1);
  const square = a.significand << BigInt(extra);
  // Newton's method, from above.
  let root = 1n << BigInt((lengthOf(square) >> 1) + 1);
  while (root * root > square) root = (root + square / root) >> 1n;
  return fpRound(
    whole(2n * root + BigInt(root * root !== square), (a.exponent - extra) / 2 - 1),
    on.precision,
    on.status,
  );
});

/** The factors may have a precision of their own. */
export function fpMulAdd(
  on: Arithmetic,
  addend: bigint,
  first: bigint,
  second: bigint,
  precision = on.precision,
): bigint {
  const [c] = unpackAll(on, addend);
  const [a, b] = unpackAll({ ...on, precision }, first, second);
  const nan = fpProcessNaNs([c, a, b], on.precision, on.status);
  if (isZeroTimesInfinity(a, b) && c.type !== 'signallingNan') return invalid(on.precision, on.status);
  return nan ?? sumOf(on, c, productOf(a, b));
}

/** `(constant - a * b) * 2 ** scale`, where zero times infinity counts as zero. */
const fusedStep =
  (constant: bigint, scale: number) =>
  (on: Arithmetic, first: bigint, second: bigint): bigint =>
    onNumbers((_, a, b) => {
      const product: Term = isZeroTimesInfinity(a, b)
        ? { ...whole(0n), type: 'zero', isNegative: false }
        : productOf(a, b);
      return sumOf(on, { ...whole(constant), type: 'number', isNegative: false }, product, scale);
    })(on, fpNeg(on, first), second);

export const fpRecipStepFused = fusedStep(2n, 0);
export const fpRSqrtStepFused = fusedStep(3n, -1);

const extreme = (sign: bigint): ReturnType<typeof onNumbers> =>
  onNumbers((on, a, b) => {
    const lead = plus(a, b, -1n).significand * sign;
    const chosen = lead > 0n || (lead === 0n && a.isNegative === sign < 0n) ? a : b;
    return chosen.type === 'zero' ? zero(on, chosen.isNegative) : chosen.bits;
  });

export const fpMax = extreme(1n);
export const fpMin = extreme(-1n);

/** A lone quiet NaN stands for the infinity that loses. */
const preferringNumbers =
  (choose: typeof fpMax, isNegative: boolean): typeof fpMax =>
  (on, ...bits) => {
    const isQuiet = unpackAll(on, ...bits).map(({ type }) => type === 'quietNan');
    return choose(
      on,
      ...bits.map((each, index) => (isQuiet[index] && !isQuiet[1 - index] ? infinity(on, isNegative) : each)),
    );
  };

export const fpMaxNum = preferringNumbers(fpMax, true);
export const fpMinNum = preferringNumbers(fpMin, false);

export type Order = 'less' | 'equal' | 'greater' | 'unordered';

/** A comparison that `signals` finds a quiet NaN invalid too. */
export function fpCompare(on: Arithmetic, first: bigint, second: bigint, signals: boolean): Order {
  const [a, b] = unpackAll(on, first, second);
  if ([a, b].some((each) => (signals ? isNan(each) : each.type === 'signallingNan'))) on.status.fpsr |= FPSR.IOC;
  if (isNan(a) || isNan(b)) return 'unordered';
  const lead = plus(a, b, -1n).significand;
  return lead < 0n ? 'less' : lead > 0n ? 'greater' : 'equal';
}

export function fpScale(on: Arithmetic, bits: bigint, power: bigint): bigint {
  // Any further power gives the same result, and would exhaust memory.
  const limited = Math.max(-5000, Math.min(5000, Number(power)));
  return onNumbers((_, a) =>
    a.type === 'number'
      ? fpRound(times(a, whole(1n, limited)), on.precision, on.status)
      : (a.type === 'zero' ? zero : infinity)(on, a.isNegative),
  )(on, bits);
}

/** The sum of a single and two products of bfloat16. It ignores FPCR, raises no flag, and rounds each step to odd. */
export function bfDotAdd(addend: bigint, first: readonly bigint[], second: readonly bigint[]): bigint {
  const step = (operation: typeof fpAdd, a: bigint, b: bigint): bigint => {
    const on = { precision: precisionOf('f32'), status: { fpcr: FPCR.FZ | FPCR.DN, fpsr: 0 }, mode: 'toOdd' } as const;
    const result = operation(on, a, b);
    return on.status.fpsr & FPSR.OFC ? result + 1n : result;
  };
  const [low, high] = first.map((factor, index) => step(fpMul, factor << 16n, second[index] << 16n));
  return step(fpAdd, addend, step(fpAdd, low, high));
}

/** The sum of a single and two products of halves, which are first added to each other and rounded. */
export function fpDotAdd(on: Arithmetic, addend: bigint, first: readonly bigint[], second: readonly bigint[]): bigint {
  const { precision, status } = on;
  const halves = unpackAll({ ...on, precision: precisionOf('f16') }, ...first, ...second);
  const [a, b, c, d] = halves;
  const isInvalid = isZeroTimesInfinity(a, c) || isZeroTimesInfinity(b, d);
  const dot =
    fpProcessNaNs(halves, precision, status) ??
    (isInvalid ? invalid(precision, status) : sumOf(on, productOf(a, c), productOf(b, d)));
  return fpAdd(on, addend, dot);
}
