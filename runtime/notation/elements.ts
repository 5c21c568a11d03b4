// The types of an array's elements, and their values as a user writes them.

import { FLOAT_FORMATS, isFloatType, type FloatType } from '../../codegen/float-formats.js';
import { describe } from '../errors/arguments.js';
import { SatlaneError } from '../errors/error.js';
import { floatBitsOf, floatText } from '../reference/float/text.js';
import { readLane, writeLane } from '../reference/state.js';
import { countTo } from '../support/lists.js';

/** Of the elements of an array, or the lanes of a register. */
export interface ElementType {
  /** The size of one. */
  readonly bits: number;
  /** Of an integer. */
  readonly signed: boolean;
  /** Their format, where they are floats. */
  readonly float?: FloatType;
}

/** For a regular expression, with one group. */
export const ELEMENT_NAME = '([iu](?:8|16|32|64)|b?f16|f32|f64)';

/** Such as `i16`. */
export const elementNamed = (name: string): ElementType =>
  isFloatType(name)
    ? { bits: FLOAT_FORMATS[name].bits, signed: true, float: name }
    : { bits: Number(name.slice(1)), signed: name[0] === 'i' };

export const elementName = ({ bits, signed, float }: ElementType): string => float ?? `${signed ? 'i' : 'u'}${bits}`;

export const BYTES: ElementType = { bits: 8, signed: false };

/** Whether it could only be a float. */
export const looksLikeFloat = (text: string): boolean => /^\s*[+-]?(\d*\.|\d+e|0x.*p|inf|s?nan)/i.test(text);

export function integerIn(text: string, min: bigint, max: bigint, name: string): bigint {
  const [, sign, digits] = /^([+-]?)(0x[0-9a-f]+|0b[01]+|\d+)$/i.exec(text.trim()) ?? [];
  const value = digits === undefined ? undefined : BigInt(digits) * (sign === '-' ? -1n : 1n);
  if (value !== undefined && value >= min && value <= max) return value;
  throw new SatlaneError(
    'ARGUMENT',
    `${name} must be ${max === 1n ? '0 or 1' : `a whole number from ${min} to ${max}`}, not ${describe(text.trim())}`,
  );
}

/** With a sign or without. */
export const integerOfSize = (text: string, bits: number, name: string): bigint =>
  integerIn(text, -(1n << BigInt(bits - 1)), (1n << BigInt(bits)) - 1n, name);

export const elementBitsOf = (text: string, { bits, float }: ElementType, name: string): bigint =>
  float ? floatBitsOf(text, float, name) : integerOfSize(text, bits, name);

export const LANE_FORMATS = ['signed', 'unsigned', 'hex', 'float'] as const;
export type LaneFormat = (typeof LANE_FORMATS)[number];

/** A string where a JSON number cannot hold it: hex, a 64-bit integer, and a float that is -0 or not finite. */
export function shownValue(
  unsigned: bigint,
  { bits, signed, float }: ElementType,
  format: LaneFormat = float ? 'float' : signed ? 'signed' : 'unsigned',
): number | string {
  if (format === 'hex') return `0x${unsigned.toString(16).padStart(bits / 4, '0')}`;
  const type = float ?? `f${bits}`;
  if (format === 'float' && isFloatType(type)) {
    const text = floatText(unsigned, type);
    return String(Number(text)) === text ? Number(text) : text;
  }
  const value = format === 'unsigned' ? unsigned : BigInt.asIntN(bits, unsigned);
  return bits >= 64 ? String(value) : Number(value);
}

export const elementsOf = (bytes: Uint8Array, element: ElementType, format?: LaneFormat): (number | string)[] =>
  countTo(Math.floor((8 * bytes.length) / element.bits)).map((lane) =>
    shownValue(readLane(bytes, element.bits, lane), element, format),
  );

/** The bytes of an array, from the bits of each element. */
export function arrayOfBits(length: number, { bits }: ElementType, bitsAt: (index: number) => bigint): Uint8Array {
  const bytes = new Uint8Array((length * bits) / 8);
  for (let index = 0; index < length; index++) writeLane(bytes, bits, index, bitsAt(index));
  return bytes;
}
