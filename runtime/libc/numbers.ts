// Numbers from text, and the integer functions of stdlib.h.

import { defaultNanIn, infinityIn, type FloatType } from '../../codegen/float-formats.js';
import { FPCR, FPSR } from '../../codegen/register-file.js';
import { fpRound, precisionOf, whole, withSign } from '../reference/float/numbers.js';
import { realOf } from '../reference/float/text.js';
import { writeLane } from '../reference/state.js';
import { stop, type BuiltIn, type BuiltIns, type CCall } from './call.js';
import { toLower } from './characters.js';

const DIGIT_ZERO = 48;
const LETTER_A = 97;

/** As much of a string as could belong to one number, in lower case. `codeAt` gives 0 past the end. */
export function numberText(codeAt: (index: number) => number): string {
  let text = '';
  let isBlank = true;
  for (let index = 0; ; index++) {
    const code = codeAt(index);
    if (code === 0) return text;
    const character = String.fromCharCode(toLower(code));
    if (code >= DIGIT_ZERO && code < DIGIT_ZERO + 10) {
      isBlank = false;
      text += character;
      continue;
    }
    // A sign within a number follows the letter of an exponent. Without this, each of `1-2-3…` would read all the rest.
    const isSign = /[+-]/.test(character) && (isBlank || /[ep]/.test(text[index - 1]));
    isBlank &&= /[\t-\r ]/.test(character);
    if (!isBlank && !isSign && !/[\w.()]/.test(character)) return text;
    text += character;
  }
}

function numberAt(call: CCall): string {
  const start = call.unsigned(0);
  return numberText((index) => call.memory[start + index] ?? 0);
}

/** Says where the number ended, which is at the start if there was none. */
function endAt(call: CCall, length: number, hasEnd: boolean): void {
  call.checked(call.x[0], length + 1, false);
  if (hasEnd && call.x[1]) call.store(call.x[1], call.x[0] + BigInt(length));
}

/** In any base up to 36, for text in lower case. What is no digit gives 36. */
function digitAt(text: string, index: number): number {
  const code = text.charCodeAt(index);
  return code >= DIGIT_ZERO && code < DIGIT_ZERO + 10
    ? code - DIGIT_ZERO
    : code >= LETTER_A && code < LETTER_A + 26
      ? code - LETTER_A + 10
      : 36;
}

/** Since C23, `0b` starts a binary number. */
export type Edition = 'C99' | 'C23';

/** The length is 0 where there is none. One that does not fit 64 bits gives the nearest that does. */
export function integerAtStart(
  text: string,
  givenBase: number,
  isSigned: boolean,
  edition: Edition,
): { length: number; value: bigint; overflows: boolean } {
  const [lead] = /^\s*[+-]?/.exec(text) as RegExpExecArray;
  const rest = text.slice(lead.length);
  const announced = /^0x[\da-f]/.test(rest) ? 16 : edition === 'C23' && /^0b[01]/.test(rest) ? 2 : undefined;
  const base = givenBase || (announced ?? (rest.startsWith('0') ? 8 : 10));
  let length = announced === base ? 2 : 0;
  // Numbers are quicker, for as long as they are exact.
  let leading = 0;
  for (; leading < 2 ** 47 && digitAt(rest, length) < base; length++) leading = leading * base + digitAt(rest, length);
  let size = BigInt(leading);
  for (; digitAt(rest, length) < base; length++)
    if (size >> 64n === 0n) size = size * BigInt(base) + BigInt(digitAt(rest, length));
  const value = lead.endsWith('-') ? -size : size;
  const overflows = isSigned ? BigInt.asIntN(64, value) !== value : size >> 64n > 0n;
  const nearest = !isSigned ? -1n : value < 0n ? -(1n << 63n) : (1n << 63n) - 1n;
  return { length: length && lead.length + length, value: overflows ? nearest : value, overflows };
}

/** `atoi` and its like, which have no edition, take no end and no base. */
const toInteger =
  (isSigned: boolean, edition?: Edition): BuiltIn =>
  (call) => {
    const base = edition ? call.int(2) : 10;
    if (base < 0 || base === 1 || base > 36) return call.fail('EINVAL', 0);
    const { length, value, overflows } = integerAtStart(numberAt(call), base, isSigned, edition ?? 'C99');
    endAt(call, length, edition !== undefined);
    return overflows ? call.fail('ERANGE', value) : value;
  };

const FLOAT =
  /^\s*([+-]?)(?:(inf(?:inity)?)|nan(?:\((\w*)\))?|(0x(?:[\da-f]+(?:\.[\da-f]*)?|\.[\da-f]+))(?:p([+-]?\d+))?|(\d+(?:\.\d*)?|\.\d+)(?:e([+-]?\d+))?)/;

/** Any exponent beyond this overflows or underflows alike. */
const LARGEST_EXPONENT = 99_999;

/** The length is 0 where there is none. It rounds as FPCR says, and sets `errno`. */
export function floatAtStart(call: CCall, given: string, type: FloatType): { length: number; bits: bigint } {
  const precision = precisionOf(type);
  const [text = '', sign, infinity, payload = '', hex, binaryPower, decimal, power = binaryPower ?? '0'] =
    FLOAT.exec(given) ?? [];
  const exponent = Math.max(Math.min(Number(power), LARGEST_EXPONENT), -LARGEST_EXPONENT);
  const real = realOf(hex ? `0x0${hex.slice(2)}p${exponent}` : `${decimal}e${exponent}`);
  const status = { fpcr: call.state.fpcr & FPCR.RMode, fpsr: 0 };
  const nan =
    defaultNanIn(precision) |
    (/^(0x[\da-f]+|[1-9]\d*)$/.test(payload) ? BigInt.asUintN(precision.fractionBits, BigInt(payload)) : 0n);
  const bits = real?.significand
    ? fpRound(sign === '-' ? whole(-real.significand, real.exponent) : real, precision, status)
    : withSign(sign === '-', real || !text ? 0n : infinity ? infinityIn(precision) : nan, precision);
  if (status.fpsr & (FPSR.OFC | FPSR.UFC)) call.fail('ERANGE', 0);
  return { length: text.length, bits };
}

const toFloat =
  (type: FloatType, hasEnd: boolean): BuiltIn =>
  (call) => {
    const { length, bits } = floatAtStart(call, numberAt(call), type);
    endAt(call, length, hasEnd);
    writeLane(call.state.z(0).fill(0), precisionOf(type).bits, 0, bits);
  };

/** The quotient and the remainder are a struct, which lies in X0, or in X0 and X1. */
const divide =
  (bits: number): BuiltIn =>
  ({ x }) => {
    const dividend = BigInt.asIntN(bits, x[0]);
    const divisor = BigInt.asIntN(bits, x[1]);
    if (divisor === 0n) stop('the code divides by zero');
    x[1] = dividend % divisor;
    return bits === 64 ? dividend / divisor : BigInt.asUintN(32, dividend / divisor) | (x[1] << 32n);
  };

export const NUMBERS: BuiltIns = {
  'strtol strtoll strtoimax': toInteger(true, 'C99'),
  'strtoul strtoull strtoumax': toInteger(false, 'C99'),
  '__isoc23_strtol __isoc23_strtoll __isoc23_strtoimax': toInteger(true, 'C23'),
  '__isoc23_strtoul __isoc23_strtoull __isoc23_strtoumax': toInteger(false, 'C23'),
  'atoi atol atoll': toInteger(true),
  'labs llabs imaxabs': ({ x }) => (x[0] >> 63n ? -x[0] : x[0]),
  'ldiv lldiv imaxdiv': divide(64),
  div: divide(32),
  abs: (call) => Math.abs(call.int(0)),
  strtod: toFloat('f64', true),
  strtof: toFloat('f32', true),
  atof: toFloat('f64', false),
};
