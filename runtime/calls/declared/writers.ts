// The writers of floats, and of values that have parts.

import { isElement, partsOf, type CType, type FloatCType, type Part } from '../../declarations/types.js';
import { badArgument, bytesOf, checkKeys, describe, typedArrayName } from '../../errors/arguments.js';
import { SatlaneError } from '../../errors/error.js';
import { floatOfNumber, numberOfFloat } from '../../reference/float/text.js';
import { readLane } from '../../reference/state.js';
import { readBits } from './bits.js';
import { checkElements, RawBits, writeInteger, writePointer, type Writer } from './encoding.js';

const writeFloat: Writer = ({ type }, value, name) => {
  const { float } = type as FloatCType;
  if (typeof value !== 'number') throw badArgument(name, 'a number', value);
  const bits = floatOfNumber(value, float);
  if (Number.isFinite(value) && !Number.isFinite(numberOfFloat(bits, float)))
    throw badArgument(name, `a number that fits ${float}`, value);
  return bits;
};

const overlaps = (a: Part, b: Part): boolean =>
  a.bitOffset < b.bitOffset + b.bits && b.bitOffset < a.bitOffset + a.bits;

const writeMembers: Writer = (whole, value, name, { vl, bytes, write }) => {
  const parts = partsOf(whole.type, vl);
  const keys = parts.map(({ key }) => `${key}`);
  const given = checkKeys(name, value, keys);
  const isGiven = ({ key }: Part): boolean => Object.hasOwn(given, key) && given[key] !== undefined;
  const chosen = parts.filter(isGiven);
  // Of the members of a union, one is enough.
  const lacking = parts.find(
    (part) =>
      !isGiven(part) &&
      !chosen.some((other) => overlaps(part, other)) &&
      !(whole.type.kind === 'union' && chosen.length > 0),
  );
  if (lacking) throw new SatlaneError('ARGUMENT', `${name} lacks its member ${describe(lacking.key)}`);
  const written = chosen.map((part) => {
    const bitOffset = whole.bitOffset + part.bitOffset;
    const read = (): bigint => readBits(bytes, bitOffset, part.bits);
    write({ ...part, key: `${whole.key}.${part.key}`, bitOffset }, given[part.key]);
    return { key: part.key, read, bits: read() };
  });
  const lost = written.find(({ read, bits }) => read() !== bits);
  if (lost)
    throw new SatlaneError(
      'ARGUMENT',
      `${name} has ${describe(lost.key)} and a member that overlaps it, and they disagree: give one`,
    );
};

const writeList: Writer = (whole, value, name, { vl, write }) => {
  const element = (whole.type as { of: CType }).of;
  const parts = partsOf(whole.type, vl);
  const given = typedArrayName(value);
  const isTyped = given !== undefined && isElement(element);
  if (!Array.isArray(value) && !isTyped)
    throw badArgument(name, isElement(element) ? 'a typed array of its lanes' : 'a list', value);
  const { length } = value as ArrayLike<unknown>;
  const repeats = whole.type.kind === 'scalable';
  if (repeats ? length === 0 || length > parts.length : length !== parts.length)
    throw new SatlaneError(
      'ARGUMENT',
      `${name} must have ${repeats ? '1 to ' : ''}${parts.length} elements${repeats ? ` at VL ${vl}` : ''}, not ${length}`,
    );
  if (isTyped) checkElements(`${name} holds`, element, given);
  const lanes = isTyped ? bytesOf(name, value) : undefined;
  parts.forEach((part, index) =>
    write(
      { ...part, key: `${whole.key}[${index}]`, bitOffset: whole.bitOffset + part.bitOffset },
      lanes ? new RawBits(readLane(lanes, part.bits, index % length)) : (value as unknown[])[index % length],
    ),
  );
};

const writeComplex: Writer = (whole, value, ...rest) =>
  (Array.isArray(value) ? writeList : writeMembers)(whole, value, ...rest);

export const WRITERS = {
  bool: writeInteger,
  integer: writeInteger,
  pointer: writePointer,
  float: writeFloat,
  complex: writeComplex,
  struct: writeMembers,
  union: writeMembers,
  vector: writeList,
  scalable: writeList,
  tuple: writeList,
  array: writeList,
};
