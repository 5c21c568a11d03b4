// Checks a JavaScript value for an integer or a pointer. Each check is a function of a few plain values, so that a
// module which stands alone can name just those that it needs.

import { badArgument, checkInteger, typedArrayName } from '../../errors/arguments.js';
import { SatlaneError } from '../../errors/error.js';
import { encodeUtf8 } from '../../support/text.js';
import { pointerOf, type Pointer } from '../copies.js';

/** A pointer that a declared call is given, and where it goes. */
export interface Target extends Pointer {
  readonly name: string;
  /** It is in a row of that table. */
  row?: readonly [table: Target, index: number];
  /** Within its argument: the offset in bytes, and the way there, such as `.data`. */
  field?: readonly [offset: number, path: string];
}

/** Adds any arrays to `targets`. What it returns gives the bits, once those have their addresses. */
export type Check = (value: unknown, name: string, targets: Target[]) => () => bigint;

export const integerCheck =
  (least: bigint, most: bigint): Check =>
  (value, name) => {
    const whole = typeof value === 'boolean' || Number.isSafeInteger(value) ? BigInt(value as number) : value;
    if (typeof whole !== 'bigint' || whole < least || whole > most)
      throw badArgument(name, `a whole number from ${least} to ${most}`, value);
    return () => whole;
  };

/** What some elements are called, and a pattern for the classes of typed array that hold them. */
export type Elements = readonly [name: string, classes: string];

export function checkElements(subject: string, [name, classes]: Elements, given: string): void {
  if (!given.match(classes)) throw new SatlaneError('ARGUMENT', `${subject} ${name}, and cannot take a ${given}`);
}

export const pointerCheck =
  (isConstant: boolean, elements?: Elements): Check =>
  (value, name, targets) => {
    if (value === null || typeof value === 'number' || typeof value === 'bigint') {
      const address = checkInteger(name, value ?? 0);
      return () => address;
    }
    const target = { ...pointerOf(name, value, 'a typed array, [array, index], an address or null'), name, isConstant };
    const given = typedArrayName(Array.isArray(value) ? value[0] : value);
    // Bytes can stand for anything.
    if (elements && given && !given.includes('8')) checkElements(`${name} points to`, elements, given);
    targets.push(target);
    return () => BigInt(target.start + target.offset);
  };

/** A pointer that takes a string too. */
export const textCheck =
  (pointer: Check): Check =>
  (value, ...rest) =>
    pointer(typeof value === 'string' ? encodeUtf8(`${value}\0`) : value, ...rest);

/** A pointer that takes a list of arrays too, as a table of pointers. */
export const tableCheck =
  (pointer: Check, row: Check): Check =>
  (value, name, targets) => {
    if (!Array.isArray(value) || typeof value[1] === 'number') return pointer(value, name, targets);
    const words = new BigUint64Array(value.length);
    const addressOfTable = pointer(new Uint8Array(words.buffer), name, targets);
    const table = targets.at(-1) as Target;
    const rows = Array.from(value, (each, index) => {
      const rowName = `element ${index} of ${name}`;
      if (typeof each === 'number' || typeof each === 'bigint')
        throw badArgument(rowName, 'a typed array, [array, index] or null', each);
      const addressOfRow = row(each, rowName, targets);
      if (each !== null) (targets.at(-1) as Target).row = [table, index];
      return addressOfRow;
    });
    return () => (words.set(rows.map((addressOfRow) => addressOfRow())), addressOfTable());
  };
