// Between formats, integers and whole numbers.

import { FLOAT_FORMATS, signBitOf, type FloatType } from '../../../codegen/float-formats.js';
import { FPSR } from '../../../codegen/register-file.js';
import { infinity, onNumbers, unpackAll, zero, type Arithmetic } from './arithmetic.js';
import {
  fpProcessNaNs,
  fpRound,
  fpUnpack,
  isNan,
  precisionOf,
  roundingOf,
  roundToUnit,
  whole,
  withSign,
  type Precision,
} from './numbers.js';

export interface IntegerType {
  readonly bits: number;
  readonly isSigned: boolean;
}

const rangeOf = ({ bits, isSigned }: IntegerType): [least: bigint, most: bigint] =>
  isSigned ? [-(1n << BigInt(bits - 1)), (1n << BigInt(bits - 1)) - 1n] : [0n, (1n << BigInt(bits)) - 1n];

/** A conversion flushes no halves, and may read them in the alternative format. */
export const storedPrecision = (type: FloatType, mayBeAlternative: boolean): Precision =>
  type === 'f16' ? { ...FLOAT_FORMATS.f16, flushedBy: 0, isAlternative: mayBeAlternative } : precisionOf(type);

export function fpConvert(on: Arithmetic, bits: bigint, source: Precision): bigint {
  const { precision, status, mode } = on;
  const a = fpUnpack(bits, source, status);
  if (a.type === 'number') return fpRound(a, precision, status, mode);
  if (a.type === 'zero') return zero(on, a.isNegative);
  if (!precision.isAlternative) return fpProcessNaNs([a], precision, status) ?? infinity(on, a.isNegative);
  status.fpsr |= FPSR.IOC;
  return withSign(a.isNegative, isNan(a) ? 0n : signBitOf(precision) - 1n, precision);
}

export function fpToFixed(on: Arithmetic, bits: bigint, fractionBits: number, type: IntegerType): bigint {
  const [a] = unpackAll(on, bits);
  const [least, most] = rangeOf(type);
  const { count, isExact } = roundToUnit(a, -fractionBits, on.mode ?? roundingOf(on.status));
  const fits = count >= least && count <= most;
  on.status.fpsr |= !fits ? FPSR.IOC : isExact ? 0 : FPSR.IXC;
  return isNan(a) ? 0n : fits ? count : count < least ? least : most;
}

export const fixedToFp = ({ precision, status }: Arithmetic, value: bigint, fractionBits: number): bigint =>
  value === 0n ? 0n : fpRound(whole(value, -fractionBits), precision, status);

const ofInteger = (on: Arithmetic, value: bigint, isNegative: boolean): bigint =>
  value === 0n ? zero(on, isNegative) : fixedToFp(on, value, 0);

export const fpRoundInt = (on: Arithmetic, bits: bigint, raisesInexact: boolean): bigint =>
  onNumbers((_, a) => {
    if (a.type === 'infinity') return bits;
    const { count, isExact } = roundToUnit(a, 0, on.mode ?? roundingOf(on.status));
    if (raisesInexact && !isExact) on.status.fpsr |= FPSR.IXC;
    return ofInteger(on, count, a.isNegative);
  })(on, bits);

/** What a signed integer of this size cannot hold becomes its least value. */
export function fpRoundIntN(on: Arithmetic, bits: bigint, size: number): bigint {
  const [a] = unpackAll(on, bits);
  const { count, isExact } = roundToUnit(a, 0, on.mode ?? roundingOf(on.status));
  const fits = BigInt.asIntN(size, count) === count;
  on.status.fpsr |= !fits ? FPSR.IOC : isExact ? 0 : FPSR.IXC;
  return ofInteger(on, fits ? count : -(1n << BigInt(size - 1)), a.isNegative);
}

/** The low word of the whole part, and whether that is just the number. */
export function fpToFixedJs(on: Arithmetic, bits: bigint): { word: bigint; isSame: boolean } {
  const [a] = unpackAll(on, bits);
  const { count, isExact } = roundToUnit(a, 0, 'towardZero');
  const fits = BigInt.asIntN(32, count) === count;
  on.status.fpsr |= !fits ? FPSR.IOC : isExact ? 0 : FPSR.IXC;
  return { word: BigInt.asUintN(32, count), isSame: fits && isExact && (a.type !== 'zero' || bits === 0n) };
}
