// The estimates that the architecture fixes to the bit. Each has nine bits, from the middle of its operand's interval.

import { memoize } from '../caches.js';
import { FLOAT_FORMATS, floatTypeOf } from '../float-formats.js';
import { powerFraction, powerIndexBits } from '../float-tables.js';
import { FPSR } from '../register-file.js';
import { divide } from './arithmetic.js';
import { current, exponentOf, isOrdinary, powerOfTwo, round, scaled } from './rounding.js';

export function reciprocalEstimate(a: number): number {
  if (!isOrdinary(a)) return divide(1, a);
  const exponent = exponentOf(a);
  const middle = 2 * Math.floor(scaled(Math.abs(a), 8 - exponent)) + 1;
  return round(Math.sign(a) * ((Math.floor(2 ** 19 / middle) + 1) >> 1), 0, -9 - exponent);
}

export function rootEstimate(a: number): number {
  if (!isOrdinary(a) || a < 0) return divide(1, Math.sqrt(a));
  const exponent = exponentOf(a);
  const middle = (2 * Math.floor(scaled(a, 7 - exponent)) + 1) << (exponent & 1);
  return scaled(Math.ceil(2 ** 14 / Math.sqrt(middle)) >> 1, -9 - (exponent >> 1));
}

/** The exponent's bits are inverted, and those of the fraction cleared. */
export function reciprocalExponent(a: number): number {
  const { smallestNormal, bias } = current.format;
  const size = Math.abs(a);
  if (a !== a) return a;
  const result = size < smallestNormal ? powerOfTwo(bias) : size === Infinity ? 0 : powerOfTwo(1 - exponentOf(size));
  return a < 0 || Object.is(a, -0) ? -result : result;
}

/** An infinite result is clamped as it is stored. */
export function logarithm(a: number): number {
  if (isOrdinary(a)) return exponentOf(a);
  if (Math.abs(a) === Infinity) return Infinity;
  current.raised |= FPSR.IOC;
  return -Infinity;
}

/** By the size of a lane. */
export const powerFractions = memoize((bits: number): Float64Array => {
  const indexBits = powerIndexBits(bits);
  return Float64Array.from({ length: 2 ** indexBits }, (_, index) =>
    Number(powerFraction(index, indexBits, FLOAT_FORMATS[floatTypeOf(bits)].fractionBits)),
  );
});
