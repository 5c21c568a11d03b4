// The text of a `printf` format, with one character for each byte.

import { describe } from '../errors/arguments.js';
import { SatlaneError } from '../errors/error.js';
import { limitMessage } from '../errors/limits.js';
import { fpUnpack, isNan, precisionOf, roundingOf } from '../reference/float/numbers.js';
import { byteText } from '../support/text.js';
import type { CCall } from './call.js';
import { finiteText, LONG_DOUBLE } from './float-format.js';
import type { Variadic } from './variadic.js';

const DIRECTIVE = /%([-+ #0']*)(\*|\d*)(?:\.(\*|\d*))?(hh|ll|[hlLqjzt]?)(.?)/gs;
export const INTEGER_BITS: Readonly<Record<string, number>> = { hh: 8, h: 16, '': 32 };
const BASES: Readonly<Record<string, number>> = { d: 10, i: 10, u: 10, o: 8, x: 16, b: 2, p: 16 };

/** Of a width or a precision. */
const LONGEST_FIELD = 1 << 20;

interface Directive {
  readonly flags: string;
  readonly precision: number | undefined;
  readonly size: string;
  readonly letter: string;
}

/** Zeros that pad a number go between its prefix and its body. */
type Field = readonly [prefix: string, body: string, takesZeros: boolean];

const signOf = (isNegative: boolean, flags: string): string =>
  isNegative ? '-' : flags.includes('+') ? '+' : flags.includes(' ') ? ' ' : '';

function integerField(word: bigint, { flags, precision, size, letter }: Directive): Field {
  const isPointer = letter === 'p';
  if (isPointer && word === 0n) return ['', '(nil)', false];
  const isSigned = letter === 'd' || letter === 'i';
  const value = (isSigned ? BigInt.asIntN : BigInt.asUintN)(isPointer ? 64 : (INTEGER_BITS[size] ?? 64), word);
  const digits = (value === 0n ? '' : value.toString(BASES[letter]).replace('-', '')).padStart(precision ?? 1, '0');
  const isMarked = isPointer || flags.includes('#');
  const mark = isMarked && value !== 0n && 'xbp'.includes(letter) ? `0${isPointer ? 'x' : letter}` : '';
  const body = isMarked && letter === 'o' && !digits.startsWith('0') ? `0${digits}` : digits;
  return [(isSigned || isPointer ? signOf(value < 0n, flags) : '') + mark, body, precision === undefined];
}

function floatField(call: CCall, args: Variadic, { flags, precision, size, letter }: Directive): Field {
  const layout = size === 'L' && call.convention.longDoubleBits === 128 ? LONG_DOUBLE : precisionOf('f64');
  const value = fpUnpack(args.float(layout.bits / 8), layout, { fpcr: 0, fpsr: 0 });
  const sign = signOf(value.isNegative, flags);
  if (value.type === 'infinity' || isNan(value)) return [sign, isNan(value) ? 'nan' : 'inf', false];
  return [
    sign + (letter === 'a' ? '0x' : ''),
    finiteText(value, { letter, precision, keepsPoint: flags.includes('#'), mode: roundingOf(call.state) }),
    true,
  ];
}

function stringField(call: CCall, address: bigint, { precision = Infinity }: Directive): Field {
  return ['', address ? byteText(call.string(address, precision)) : precision < 6 ? '' : '(null)', false];
}

/** Hands the text to `take` piece by piece, since all of it may be far more than the memory. Gives its length. */
export function format(call: CCall, address: bigint, args: Variadic, take: (piece: string) => void): number {
  let length = 0;
  const amount = (text: string): number => (text === '*' ? Number(BigInt.asIntN(32, args.integer())) : Number(text));
  const convert = (
    text: string,
    flags: string,
    widthText: string,
    precisionText: string | undefined,
    size: string,
    given: string,
  ): string => {
    const width = amount(widthText);
    const precision = precisionText === undefined ? -1 : amount(precisionText);
    if (Math.max(Math.abs(width), precision) > LONGEST_FIELD)
      throw new SatlaneError(
        'LIMIT',
        limitMessage(`the field of ${describe(text)}`, LONGEST_FIELD, 'characters', 'print less at once'),
      );
    const letter = /[XBEFGA]/.test(given) ? given.toLowerCase() : given;
    const directive = { flags, precision: precision < 0 ? undefined : precision, size, letter };
    let field: Field = ['', '', false];
    if (letter === '%') return '%';
    if (letter in BASES) field = integerField(args.integer(), directive);
    else if (/[efga]/.test(letter)) field = floatField(call, args, directive);
    else if (letter === 's' && !size) field = stringField(call, args.integer(), directive);
    else if (letter === 'c' && !size) field = ['', String.fromCharCode(Number(args.integer() & 0xffn)), false];
    else if (letter === 'n') call.store(args.integer(), length, (INTEGER_BITS[size] ?? 64) / 8);
    else throw new SatlaneError('UNSUPPORTED', `the format has ${describe(text)}, which satlane's printf lacks`);
    const [prefix, body, takesZeros] = field;
    const isLeft = flags.includes('-') || width < 0;
    const padded = isLeft
      ? (prefix + body).padEnd(Math.abs(width))
      : (prefix + body.padStart(takesZeros && flags.includes('0') ? width - prefix.length : 0, '0')).padStart(width);
    return letter === given ? padded : padded.toUpperCase();
  };
  const add = (piece: string): void => {
    length += piece.length;
    take(piece);
  };
  const text = byteText(call.string(address));
  let end = 0;
  for (const match of text.matchAll(DIRECTIVE)) {
    add(text.slice(end, match.index));
    add(convert(...(match as unknown as Parameters<typeof convert>)));
    end = match.index + match[0].length;
  }
  add(text.slice(end));
  return length;
}
