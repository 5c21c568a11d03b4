// Arrays that are written out, as on the command line and in the playground: `i16:1,2,3` and `random:u8:64`.

import { describe } from '../errors/arguments.js';
import { SatlaneError } from '../errors/error.js';
import { limitMessage } from '../errors/limits.js';
import { arrayOfBits, ELEMENT_NAME, elementNamed, integerOfSize, type ElementType } from './elements.js';

export interface WrittenArray {
  readonly bytes: Uint8Array;
  readonly element: ElementType;
  /** Undefined for a list of values. */
  readonly role?: 'out' | 'random' | 'sine';
}

const SINE_PERIODS = 3;
const SINE_AMPLITUDE = 0.8;

function sineWave(length: number, element: ElementType): Uint8Array {
  const level = (index: number): number => SINE_AMPLITUDE * Math.sin((2 * Math.PI * SINE_PERIODS * index) / length);
  return arrayOfBits(length, element, (index) =>
    BigInt(Math.round(2 ** (element.bits - 1) * (level(index) + Number(!element.signed)))),
  );
}

export const badNotation = (text: string, reason: string): SatlaneError =>
  new SatlaneError('ARGUMENT', `the argument ${describe(text)} ${reason}`);

export function checkArrayBytes(text: string, bytes: number, most: number): number {
  if (bytes <= most) return bytes;
  throw new SatlaneError(
    'LIMIT',
    limitMessage(`the argument ${describe(text)}`, most, 'bytes', 'call it on smaller pieces'),
  );
}

/** Undefined for text that is meant as something else. */
export function writtenArray(
  text: string,
  fillRandomly: (bytes: Uint8Array) => Uint8Array,
  mostBytes: number,
): WrittenArray | undefined {
  const [, prefix, type, rest] = new RegExp(`^(?:(out|random|sine):)?${ELEMENT_NAME}:(.*)$`, 's').exec(text) ?? [];
  if (rest === undefined) return undefined;
  const element = elementNamed(type);
  const role = prefix as WrittenArray['role'];
  if (!role) {
    const values = rest.split(',');
    return {
      element,
      bytes: arrayOfBits(values.length, element, (index) =>
        integerOfSize(values[index], element.bits, `an element of ${describe(text)}`),
      ),
    };
  }
  if (!/^\d+$/.test(rest)) throw badNotation(text, `must end with a number of elements, as in ${role}:${type}:16`);
  const bytes = new Uint8Array(checkArrayBytes(text, (Number(rest) * element.bits) / 8, mostBytes));
  return {
    element,
    role,
    bytes: role === 'out' ? bytes : role === 'sine' ? sineWave(Number(rest), element) : fillRandomly(bytes),
  };
}

const NAMED_NUMBERS: ReadonlyMap<string, bigint> = new Map(Object.entries({ null: 0n, false: 0n, true: 1n }));

/** Undefined for text that is meant as something else. */
export function writtenInteger(text: string): bigint | undefined {
  return (
    NAMED_NUMBERS.get(text.toLowerCase()) ??
    (/^\s*[+-]?\.?\d/.test(text) ? integerOfSize(text, 64, 'an argument') : undefined)
  );
}
