// Arrays that are written out, as on the command line and in the playground: `i16:1,2,3` and `random:u8:64`.

import { describe } from '../errors/arguments.js';
import { SatlaneError } from '../errors/error.js';
import { limitMessage } from '../errors/limits.js';
import { floatOfNumber } from '../reference/float/text.js';
import { readLane } from '../reference/state.js';
import { arrayOfBits, ELEMENT_NAME, elementBitsOf, elementNamed, integerOfSize, type ElementType } from './elements.js';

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
  const { bits, signed, float } = element;
  return arrayOfBits(length, element, (index) =>
    float ? floatOfNumber(level(index), float) : BigInt(Math.round(2 ** (bits - 1) * (level(index) + Number(!signed)))),
  );
}

/** Random bits would be mostly huge or tiny as floats, so those lie from -1 to 1. */
function randomElements(noise: Uint8Array, element: ElementType): Uint8Array {
  const { bits, float } = element;
  const levelAt = (index: number): number =>
    Number(BigInt.asIntN(bits, readLane(noise, bits, index))) / 2 ** (bits - 1);
  if (!float) return noise;
  const length = (8 * noise.length) / bits;
  if (bits === 16) return arrayOfBits(length, element, (index) => floatOfNumber(levelAt(index), float));
  const values = bits === 32 ? new Float32Array(length) : new Float64Array(length);
  for (let index = 0; index < length; index++) values[index] = levelAt(index);
  return new Uint8Array(values.buffer);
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
        elementBitsOf(values[index], element, `an element of ${describe(text)}`),
      ),
    };
  }
  if (!/^\d+$/.test(rest)) throw badNotation(text, `must end with a number of elements, as in ${role}:${type}:16`);
  const bytes = new Uint8Array(checkArrayBytes(text, (Number(rest) * element.bits) / 8, mostBytes));
  return {
    element,
    role,
    bytes:
      role === 'out'
        ? bytes
        : role === 'sine'
          ? sineWave(Number(rest), element)
          : randomElements(fillRandomly(bytes), element),
  };
}

const NAMED_NUMBERS: ReadonlyMap<string, bigint> = new Map(Object.entries({ null: 0n, false: 0n, true: 1n }));

/** Undefined for text that is meant as something else. */
export function writtenInteger(text: string, bits = 64): bigint | undefined {
  return (
    NAMED_NUMBERS.get(text.toLowerCase()) ??
    (/^\s*[+-]?\.?\d/.test(text) ? integerOfSize(text, bits, 'an argument') : undefined)
  );
}
