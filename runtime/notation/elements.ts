// The types of an array's elements, and their values as a user writes them.

import { describe } from '../errors/arguments.js';
import { SatlaneError } from '../errors/error.js';
import { writeLane } from '../reference/state.js';

export interface ElementType {
  readonly bits: number;
  readonly signed: boolean;
}

/** For a regular expression, with one group. */
export const ELEMENT_NAME = '([iu](?:8|16|32|64))';

/** Such as `i16`. */
export const elementNamed = (name: string): ElementType => ({ bits: Number(name.slice(1)), signed: name[0] === 'i' });

export const BYTES: ElementType = { bits: 8, signed: false };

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

/** The bytes of an array, from the bits of each element. */
export function arrayOfBits(length: number, { bits }: ElementType, bitsAt: (index: number) => bigint): Uint8Array {
  const bytes = new Uint8Array((length * bits) / 8);
  for (let index = 0; index < length; index++) writeLane(bytes, bits, index, bitsAt(index));
  return bytes;
}
