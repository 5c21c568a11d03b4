// The first guesses at reciprocals, roots, powers and logarithms, which the architecture fixes to the bit.

import { infinityIn, powerOfTwoIn, signBitOf } from '../../../codegen/float-formats.js';
import { powerFraction, powerIndexBits } from '../../../codegen/float-tables.js';
import { FPSR } from '../../../codegen/register-file.js';
import { magnitude } from '../vocabulary.js';
import { infinity, onNumbers, unpackAll, zero, type Arithmetic } from './arithmetic.js';
import { fpRound, invalid, lengthOf, whole, withSign, type Real } from './numbers.js';

const exponentOf = ({ significand, exponent }: Real): number => exponent + lengthOf(significand) - 1;

/** The leading 1 and the bits after it, `count` in all. */
const leadingBits = ({ significand }: Real, count: number): bigint =>
  magnitude(significand) << BigInt(count - lengthOf(significand));

export const fpRecipEstimate = onNumbers((on, a) => {
  const { precision, status } = on;
  if (a.type === 'infinity') return zero(on, a.isNegative);
  if (a.type === 'zero') {
    status.fpsr |= FPSR.DZC;
    return infinity(on, a.isNegative);
  }
  // Nine bits, from the middle of the interval that nine bits of the operand leave. Rounding only sees to the range.
  const estimate = ((1n << 19n) / (2n * leadingBits(a, 9) + 1n) + 1n) >> 1n;
  return fpRound(whole(a.isNegative ? -estimate : estimate, -9 - exponentOf(a)), precision, status);
});

export const fpRSqrtEstimate = onNumbers((on, a) => {
  const { precision, status } = on;
  if (a.type === 'zero') {
    status.fpsr |= FPSR.DZC;
    return infinity(on, a.isNegative);
  }
  if (a.isNegative) return invalid(precision, status);
  if (a.type === 'infinity') return 0n;
  const exponent = exponentOf(a);
  const middle = (2n * leadingBits(a, 8) + 1n) << BigInt(exponent & 1);
  let root = 512n;
  while (middle * (root + 1n) ** 2n < 1n << 28n) root++;
  return fpRound(whole((root + 1n) >> 1n, -9 - (exponent >> 1)), precision, status);
});

export const fpRecpX = onNumbers(({ precision }, { bits, isNegative }) => {
  const field = bits & infinityIn(precision);
  return withSign(
    isNegative,
    field === 0n ? powerOfTwoIn(precision, precision.bias) : field ^ infinityIn(precision),
    precision,
  );
});

export function fpLogB(on: Arithmetic, bits: bigint): bigint {
  const [a] = unpackAll(on, bits);
  if (a.type === 'number') return BigInt(exponentOf(a));
  if (a.type === 'infinity') return signBitOf(on.precision) - 1n;
  on.status.fpsr |= FPSR.IOC;
  return signBitOf(on.precision);
}

export function fpExpA({ precision: { bits: size, fractionBits } }: Arithmetic, bits: bigint): bigint {
  const indexBits = powerIndexBits(size);
  const exponent = BigInt.asUintN(size - 1 - fractionBits, bits >> BigInt(indexBits));
  return (
    (exponent << BigInt(fractionBits)) | powerFraction(Number(BigInt.asUintN(indexBits, bits)), indexBits, fractionBits)
  );
}
