// Floats as text, both ways exact: one rounding on the way in, and the shortest decimal that reads back on the way out.

import { defaultNanIn, FLOAT_FORMATS, infinityIn, signBitOf, type FloatType } from '../../../codegen/float-formats.js';
import { FPCR } from '../../../codegen/register-file.js';
import { describe } from '../../errors/arguments.js';
import { SatlaneError } from '../../errors/error.js';
import { fpConvert } from './conversions.js';
import { fpRound, fpUnpack, precisionOf, quotient, whole, withSign, type Real } from './numbers.js';

const DECIMAL = /^(\d+(?:\.\d*)?|\.\d+)(?:e([+-]?\d{1,5}))?$/;
const HEXADECIMAL = /^0x([\da-f]+(?:\.[\da-f]*)?)p([+-]?\d{1,5})$/;
const NAN = /^(s?)nan(?:\((0x[\da-f]+)\))?$/;
const LONGEST_LITERAL = 2000;

export function realOf(text: string): Real | undefined {
  const [, digits, power = '0'] = DECIMAL.exec(text) ?? HEXADECIMAL.exec(text) ?? [];
  if (digits === undefined) return undefined;
  const [before, after = ''] = digits.split('.');
  if (text.startsWith('0x')) return whole(BigInt(`0x${before}${after}`), Number(power) - 4 * after.length);
  const exponent = Number(power) - after.length;
  return quotient(
    whole(BigInt(before + after) * 10n ** BigInt(Math.max(exponent, 0))),
    whole(10n ** BigInt(Math.max(-exponent, 0))),
  );
}

/** Why there are none, where there are none. */
function magnitudeBits(text: string, type: FloatType): bigint | 'is no number' | 'does not fit' {
  const format = FLOAT_FORMATS[type];
  const [isNanText, signals, payload = '0'] = NAN.exec(text) ?? [];
  if (isNanText) {
    const fits = BigInt(payload) < defaultNanIn(format) - infinityIn(format) && (!signals || BigInt(payload) > 0n);
    return fits ? (signals ? infinityIn(format) : defaultNanIn(format)) | BigInt(payload) : 'does not fit';
  }
  if (/^inf(inity)?$/.test(text)) return infinityIn(format);
  const real = text.length > LONGEST_LITERAL ? undefined : realOf(text);
  if (!real || real.significand === 0n) return real ? 0n : 'is no number';
  const bits = fpRound(real, precisionOf(type), { fpcr: 0, fpsr: 0 });
  return bits === 0n || bits === infinityIn(format) ? 'does not fit' : bits;
}

/** Decimal, C's hexadecimal, `inf`, `nan`, or a NaN with its payload, as `nan(0x1)` and `snan(0x1)`. */
export function floatBitsOf(text: string, type: FloatType, name: string): bigint {
  const [, sign, rest] = /^([+-]?)(.*)$/s.exec(text.trim().toLowerCase()) as RegExpExecArray;
  const bits = magnitudeBits(rest, type);
  if (typeof bits === 'bigint') return withSign(sign === '-', bits, FLOAT_FORMATS[type]);
  const hint = bits === 'is no number' ? ': write it like 1.5, -2e-3, 0x1.8p3, inf or nan' : ` in ${type}`;
  throw new SatlaneError('ARGUMENT', `${name}, ${describe(text.trim())}, ${bits}${hint}`);
}

export function numberOfFloat(bits: bigint, type: FloatType): number {
  const { type: kind, isNegative, significand, exponent } = fpUnpack(bits, precisionOf(type), { fpcr: 0, fpsr: 0 });
  const size =
    kind === 'infinity'
      ? Infinity
      : kind.endsWith('Nan')
        ? NaN
        : Math.abs(Number(significand)) * 2 ** (exponent >> 1) * 2 ** (exponent - (exponent >> 1));
  return isNegative ? -size : size;
}

/** To the nearest. */
export function floatOfNumber(value: number, type: FloatType): bigint {
  const [bits] = new BigUint64Array(Float64Array.of(value).buffer);
  return fpConvert({ precision: precisionOf(type), status: { fpcr: FPCR.DN, fpsr: 0 } }, bits, precisionOf('f64'));
}

export function floatText(bits: bigint, type: FloatType): string {
  const format = FLOAT_FORMATS[type];
  const sign = bits & signBitOf(format) ? '-' : '';
  const size = bits & ~signBitOf(format);
  if (size >= infinityIn(format)) {
    const payload = size & ~defaultNanIn(format);
    return (
      sign +
      (size === infinityIn(format)
        ? 'inf'
        : `${size < defaultNanIn(format) ? 's' : ''}nan${payload ? `(0x${payload.toString(16)})` : ''}`)
    );
  }
  const value = numberOfFloat(size, type);
  for (let digits = 1; type !== 'f64'; digits++) {
    const nearest = Number(value.toPrecision(digits));
    // Above a power of two the floats lie twice as far apart, so the decimal above may read back where the nearest does not.
    const above = Number((nearest + 10 ** (Math.floor(Math.log10(value)) + 1 - digits)).toPrecision(digits));
    const found = [nearest, above].find((each) => magnitudeBits(String(each), type) === size);
    if (found !== undefined) return sign + String(found);
  }
  return sign + String(value);
}
