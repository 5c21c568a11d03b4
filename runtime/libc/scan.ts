// `sscanf`, in the "C" locale.

import { describe } from '../errors/arguments.js';
import { SatlaneError } from '../errors/error.js';
import { byteText, textBytes } from '../support/text.js';
import { allocate } from './allocation.js';
import type { BuiltIns, CCall } from './call.js';
import { INTEGER_BITS } from './format.js';
import { floatAtStart, integerAtStart, numberText, type Edition } from './numbers.js';
import { argumentsAfter, argumentsIn, type Variadic } from './variadic.js';

const DIRECTIVE = /(\s+)|%(\*?)'?(\d*)(m?)(hh|ll|[hlLqjzt]|)(\[\^?[^][^\]]*\]|[^]|$)|[^]/y;
const BASES: Readonly<Record<string, number>> = { d: 10, u: 10, i: 0, o: 8, x: 16, X: 16, p: 16 };
const END_OF_INPUT = -1;

const isSpace = (character: string | undefined): boolean => character !== undefined && /[\t-\r ]/.test(character);

/** The test of a `%[…]`. A `-` between two characters in order is a range. */
function scanSet(text: string): (character: string) => boolean {
  const isInverted = text[1] === '^';
  const members = text.slice(isInverted ? 2 : 1, -1);
  const isRange = (at: number): boolean => members[at] === '-' && at > 0 && members[at - 1] <= members[at + 1];
  return (character) =>
    isInverted !==
    [...members].some((each, at) =>
      isRange(at) ? character >= members[at - 1] && character <= members[at + 1] : each === character,
    );
}

function scan(call: CCall, args: Variadic, edition: Edition): number {
  const input = byteText(call.string(call.x[0]));
  const format = byteText(call.string(call.x[1]));
  let at = 0;
  let assigned = 0;
  const skipSpace = (): void => {
    while (isSpace(input[at])) at++;
  };
  const atEnd = (): number => assigned || END_OF_INPUT;

  for (let next = 0; next < format.length; next = DIRECTIVE.lastIndex) {
    DIRECTIVE.lastIndex = next;
    const [text, blank, skips, digits, allocates, size, letter] = DIRECTIVE.exec(format) as RegExpExecArray;
    if (blank || (letter !== undefined && !/^[cn[]/.test(letter))) skipSpace();
    if (blank) continue;
    const put = (value: bigint | number, bytes: number): void =>
      void (skips || call.store(args.integer(), value, bytes));
    const integerBytes = letter === 'p' ? 8 : (INTEGER_BITS[size] ?? 64) / 8;
    if (letter === 'n') {
      put(at, integerBytes);
      continue;
    }
    if (at === input.length) return atEnd();
    if (letter === undefined || letter === '%') {
      if (input[at++] !== text[0]) return assigned;
      continue;
    }

    const end = Math.min(input.length, at + (Number(digits) || (letter === 'c' ? 1 : Infinity)));
    const field = (): string => numberText((index) => (at + index < end ? input.charCodeAt(at + index) : 0));
    let length = 0;
    if (letter in BASES) {
      const number = integerAtStart(field(), BASES[letter], letter === 'd' || letter === 'i', edition);
      // glibc takes a `0x` that no digit follows, too.
      length =
        number.length + Number(BASES[letter] % 16 === 0 && /^[+-]?0x$/.test(field().slice(0, number.length + 1)));
      if (length > 0) put(number.value, integerBytes);
    } else if (/^[aefg]$/i.test(letter) && /^l?$/.test(size)) {
      const number = floatAtStart(call, field(), size ? 'f64' : 'f32');
      // And an exponent with no digit.
      const isBare = /^[+-]?[\d.]+$/.test(field().slice(0, number.length));
      length = number.length + (isBare ? (/^e[+-]?/.exec(field().slice(number.length))?.[0].length ?? 0) : 0);
      if (length > 0) put(number.bits, size ? 8 : 4);
    } else if (/^[cs]$|^\[./s.test(letter) && !size) {
      const takes = letter === 'c' ? () => true : letter === 's' ? (each: string) => !isSpace(each) : scanSet(letter);
      while (at + length < end && takes(input[at + length])) length++;
      const bytes = textBytes(input.slice(at, at + length) + (letter === 'c' ? '' : '\0'));
      const isKept = length > 0 && !skips;
      const copy = isKept && allocates ? allocate(call, bytes.length) : undefined;
      if (copy !== undefined) put(copy, 8);
      if (isKept) call.bytes(copy ?? args.integer(), bytes.length, true).set(bytes);
    } else throw new SatlaneError('UNSUPPORTED', `the format has ${describe(text)}, which satlane's sscanf lacks`);
    if (length === 0) return assigned;
    at += length;
    if (!skips) assigned++;
  }
  return assigned;
}

export const SCANNING: BuiltIns = {
  'sscanf __isoc99_sscanf': (call) => scan(call, argumentsAfter(call, 2), 'C99'),
  'vsscanf __isoc99_vsscanf': (call) => scan(call, argumentsIn(call, call.x[2]), 'C99'),
  __isoc23_sscanf: (call) => scan(call, argumentsAfter(call, 2), 'C23'),
  __isoc23_vsscanf: (call) => scan(call, argumentsIn(call, call.x[2]), 'C23'),
};
