import { alternatives } from '../../codegen/isa/operands/tokens.js';
import { SatlaneError } from './error.js';

/** A short description of any value, which runs none of the value's own code. */
export function describe(value: unknown): string {
  if (typeof value === 'string') return JSON.stringify(value.length > 40 ? `${value.slice(0, 40)}...` : value);
  if (typeof value === 'bigint') return `${value}n`;
  if (Array.isArray(value)) return 'an array';
  if (typeof value === 'function') return 'a function';
  return typeof value === 'object' && value !== null ? 'an object' : String(value);
}

export function badArgument(name: string, expected: string, value: unknown): SatlaneError {
  return new SatlaneError('ARGUMENT', `${name} must be ${expected}, not ${describe(value)}`);
}

export function checkChoice<Choice extends string | number>(
  name: string,
  value: unknown,
  choices: readonly Choice[],
): Choice {
  if (choices.includes(value as Choice)) return value as Choice;
  throw badArgument(name, alternatives(choices.map(describe)), value);
}

export function checkCount(name: string, value: unknown): number {
  if (Number.isSafeInteger(value) && (value as number) >= 0) return value as number;
  throw badArgument(name, 'a whole number from 0 up', value);
}

export function checkRegisterWord(name: string, value: unknown): number {
  if (typeof value === 'number' && (value >>> 0 === value || (value | 0) === value)) return value;
  throw badArgument(name, 'a whole number of 32 bits', value);
}

export function checkWord(word: unknown): number {
  if (typeof word === 'number' && word >>> 0 === word) return word;
  throw badArgument(
    'an instruction word',
    'a whole number from 0 to 0xffffffff (`word >>> 0` converts an int32)',
    word,
  );
}

/** Refuses unknown keys, since a misspelt option would otherwise be ignored. */
export function checkKeys(name: string, value: unknown, keys?: readonly string[]): Record<string, unknown> {
  if (typeof value !== 'object' || value === null || Symbol.iterator in value)
    throw badArgument(name, 'a plain object', value);
  const unknown = keys && Object.keys(value).find((key) => !keys.includes(key));
  if (keys && unknown !== undefined) {
    throw new SatlaneError('ARGUMENT', `${name} cannot have ${describe(unknown)}: use ${keys.join(', ')}`);
  }
  return value as Record<string, unknown>;
}

/** The built-in class of a typed array, also for one from another realm. */
export function typedArrayName(value: unknown): string | undefined {
  return ArrayBuffer.isView(value) ? (value as Uint8Array)[Symbol.toStringTag] : undefined;
}

/** The options of a function that `map` may call, which passes an index in their place. */
export const trailingOptions = (options: unknown, keys: readonly string[]): Record<string, unknown> =>
  options === undefined || typeof options === 'number' ? {} : checkKeys('the options', options, keys);

/** A bigint, or a number that is exact, which fits 64 bits with a sign or without. */
export function checkInteger(name: string, value: unknown): bigint {
  const whole = Number.isSafeInteger(value) ? BigInt(value as number) : value;
  if (typeof whole === 'bigint' && whole >= -(2n ** 63n) && whole < 2n ** 64n) return BigInt.asUintN(64, whole);
  throw badArgument(name, 'a whole number below 2^53, or a bigint that fits 64 bits', value);
}

/** The bytes of a typed array, a `Buffer` or a `DataView`. */
export function bytesOf(name: string, array: unknown): Uint8Array {
  if (!ArrayBuffer.isView(array)) throw badArgument(name, 'a typed array', array);
  try {
    return new Uint8Array(array.buffer, array.byteOffset, array.byteLength);
  } catch {
    throw new SatlaneError('ARGUMENT', `${name} is detached: pass the array that now owns its buffer`);
  }
}

/** A name from a file, without what would command a terminal. */
export const printable = (name: string): string => name.slice(0, 300).replace(/\p{Cc}/gu, '?');

export function checkTexts(name: string, value: unknown): readonly string[] {
  if (Array.isArray(value) && Array.from(value).every((each) => typeof each === 'string')) return value as string[];
  throw badArgument(name, 'a list of strings', value);
}
