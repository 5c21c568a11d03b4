// Floats as exact numbers: taking one apart, rounding to one, and what becomes of NaNs. The functions have the names
// that Arm's pseudocode gives them.

import {
  defaultNanIn,
  FLOAT_FORMATS,
  infinityIn,
  powerOfTwoIn,
  signBitOf,
  type FloatFormat,
  type FloatType,
} from '../../../codegen/float-formats.js';
import { FPCR, FPSR } from '../../../codegen/register-file.js';
import type { ReferenceState } from '../state.js';
import { magnitude } from '../vocabulary.js';

export type FloatStatus = Pick<ReferenceState, 'fpcr' | 'fpsr'>;

/** A format, with how FPCR bears on it in one kind of instruction. */
export interface Precision extends FloatFormat {
  /** The bit of FPCR that flushes its subnormals, or 0. */
  readonly flushedBy: number;
  /** It has no infinities or NaNs, and uses their exponent for numbers. */
  readonly isAlternative?: boolean;
}

export const precisionOf = (type: FloatType): Precision => ({
  ...FLOAT_FORMATS[type],
  flushedBy: type === 'f16' ? FPCR.FZ16 : FPCR.FZ,
});

/** `significand * 2 ** exponent` */
export interface Real {
  readonly significand: bigint;
  readonly exponent: number;
}

/** The significand of an infinity is ±1, under an exponent that no number reaches. */
export interface Unpacked extends Real {
  readonly type: 'zero' | 'number' | 'infinity' | 'quietNan' | 'signallingNan';
  readonly isNegative: boolean;
  readonly bits: bigint;
  readonly precision: Precision;
}

export type RoundingMode = 'tiesToEven' | 'up' | 'down' | 'towardZero' | 'tiesAway' | 'toOdd';

export const roundingOf = ({ fpcr }: FloatStatus): RoundingMode =>
  (['tiesToEven', 'up', 'down', 'towardZero'] as const)[(fpcr >> 22) & 3];

export const whole = (significand: bigint, exponent = 0): Real => ({ significand, exponent });
export const lengthOf = (value: bigint): number => (value === 0n ? 0 : magnitude(value).toString(2).length);
export const times = (a: Real, b: Real): Real => whole(a.significand * b.significand, a.exponent + b.exponent);

export function plus(a: Real, b: Real, sign = 1n): Real {
  const exponent = Math.min(a.exponent, b.exponent);
  return whole(
    (a.significand << BigInt(a.exponent - exponent)) + sign * (b.significand << BigInt(b.exponent - exponent)),
    exponent,
  );
}

/** Far more bits than any format has, and a last one that says whether there are more. */
export function quotient(a: Real, b: Real): Real {
  const extra = 80 + lengthOf(b.significand);
  const scaled = magnitude(a.significand) << BigInt(extra);
  const divisor = magnitude(b.significand);
  const digits = 2n * (scaled / divisor) + BigInt(scaled % divisor !== 0n);
  return whole(a.significand < 0n !== b.significand < 0n ? -digits : digits, a.exponent - b.exponent - extra - 1);
}

export const withSign = (isNegative: boolean, bits: bigint, format: FloatFormat): bigint =>
  isNegative ? bits | signBitOf(format) : bits;
export const isNan = ({ type }: Unpacked): boolean => type === 'quietNan' || type === 'signallingNan';

export function fpUnpack(bits: bigint, precision: Precision, status: FloatStatus): Unpacked {
  const { fractionBits, bias, flushedBy, isAlternative } = precision;
  const isNegative = (bits & signBitOf(precision)) !== 0n;
  const fraction = BigInt.asUintN(fractionBits, bits);
  const biased = Number(BigInt.asUintN(precision.bits - 1, bits) >> BigInt(fractionBits));
  const unpacked = (type: Unpacked['type'], digits: bigint, exponent: number): Unpacked => ({
    type,
    isNegative,
    bits,
    precision,
    significand: isNegative ? -digits : digits,
    exponent,
  });
  if (biased === 2 * bias + 1 && !isAlternative)
    return unpacked(
      fraction === 0n ? 'infinity' : fraction >> BigInt(fractionBits - 1) ? 'quietNan' : 'signallingNan',
      1n,
      2000,
    );
  if (biased > 0) return unpacked('number', fraction + (1n << BigInt(fractionBits)), biased - bias - fractionBits);
  if (fraction !== 0n && !(status.fpcr & flushedBy)) return unpacked('number', fraction, 1 - bias - fractionBits);
  if (fraction !== 0n && flushedBy === FPCR.FZ) status.fpsr |= FPSR.IDC;
  return unpacked('zero', 0n, 0);
}

/** To a whole multiple of `2 ** unit`, which is given in those units. */
export function roundToUnit(
  { significand, exponent }: Real,
  unit: number,
  mode: RoundingMode,
): { count: bigint; isExact: boolean } {
  if (exponent >= unit) return { count: significand << BigInt(exponent - unit), isExact: true };
  const dropped = BigInt(unit - exponent);
  const isNegative = significand < 0n;
  const kept = magnitude(significand) >> dropped;
  const twiceError = 2n * (magnitude(significand) - (kept << dropped));
  const one = 1n << dropped;
  const goesOutward = {
    tiesToEven: twiceError > one || (twiceError === one && kept % 2n === 1n),
    tiesAway: twiceError >= one,
    up: !isNegative,
    down: isNegative,
    towardZero: false,
    toOdd: kept % 2n === 0n,
  }[mode];
  const count = kept + BigInt(twiceError > 0n && goesOutward);
  return { count: isNegative ? -count : count, isExact: twiceError === 0n };
}

/** Of a value that is not zero. It is tiny or not as it is before rounding. */
export function fpRound(value: Real, precision: Precision, status: FloatStatus, mode = roundingOf(status)): bigint {
  const { fractionBits, bias, flushedBy, isAlternative } = precision;
  const isNegative = value.significand < 0n;
  const exponent = value.exponent + lengthOf(value.significand) - 1;
  const isTiny = exponent < 1 - bias;
  if (isTiny && status.fpcr & flushedBy) {
    status.fpsr |= FPSR.UFC;
    return withSign(isNegative, 0n, precision);
  }
  const kept = Math.max(exponent, 1 - bias);
  const { count, isExact } = roundToUnit(value, kept - fractionBits, mode);
  // The leading 1 of a normal number adds the last 1 to its exponent, and so does a carry out of the fraction.
  const bits = powerOfTwoIn(precision, kept - 1) + magnitude(count);
  if (isAlternative && bits >= signBitOf(precision)) {
    status.fpsr |= FPSR.IOC;
    return withSign(isNegative, signBitOf(precision) - 1n, precision);
  }
  if (!isAlternative && bits >= infinityIn(precision)) {
    status.fpsr |= FPSR.OFC | FPSR.IXC;
    const isInfinite = mode === 'tiesToEven' || mode === (isNegative ? 'down' : 'up');
    return withSign(isNegative, infinityIn(precision) - BigInt(!isInfinite), precision);
  }
  if (!isExact) status.fpsr |= FPSR.IXC | (isTiny ? FPSR.UFC : 0);
  return withSign(isNegative, bits, precision);
}

export function invalid(precision: Precision, status: FloatStatus): bigint {
  status.fpsr |= FPSR.IOC;
  return defaultNanIn(precision);
}

/** The first signalling NaN, or else the first quiet one, as a quiet NaN of the result's format. Undefined without any. */
export function fpProcessNaNs(
  operands: readonly Unpacked[],
  precision: Precision,
  status: FloatStatus,
): bigint | undefined {
  const nan = operands.find(({ type }) => type === 'signallingNan') ?? operands.find(isNan);
  if (!nan) return undefined;
  if (nan.type === 'signallingNan') status.fpsr |= FPSR.IOC;
  if (status.fpcr & FPCR.DN) return defaultNanIn(precision);
  const payload =
    BigInt.asUintN(nan.precision.fractionBits, nan.bits) << BigInt(precision.fractionBits - nan.precision.fractionBits);
  return withSign(nan.isNegative, defaultNanIn(precision) | payload, precision);
}
