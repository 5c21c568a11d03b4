// Vectors, structs and the like as a user writes and reads them. They are written as their numbers in order, with or
// without the braces of C: `1.5,2` or `{{1,2},3}`.

import { readBits } from '../calls/declared/bits.js';
import { shaped } from '../calls/declared/decoding.js';
import { spelling } from '../declarations/spelling.js';
import { hasParts, isStruct, partsOf, type CType, type Parameter, type Part } from '../declarations/types.js';
import { printable } from '../errors/arguments.js';
import { SatlaneError } from '../errors/error.js';
import { shownValue, type LaneFormat } from './elements.js';

/** Gives the JavaScript value of a type from the bits of its numbers. Of a union it fills the first member. */
function valueFromList(type: CType, vl: number, next: (part: Part) => unknown, lanes: number): unknown {
  const build = (whole: Part): unknown => {
    if (!hasParts(whole.type)) return next(whole);
    const all = partsOf(whole.type, vl);
    const parts =
      whole.type.kind === 'scalable'
        ? all.slice(0, lanes)
        : all.filter((part, index) =>
            all
              .slice(0, isStruct(whole.type) ? index : 0)
              .every(
                (earlier) =>
                  part.bitOffset >= earlier.bitOffset + earlier.bits || part.bitOffset + part.bits <= earlier.bitOffset,
              ),
          );
    const entries = (whole.type.kind === 'union' ? parts.slice(0, 1) : parts).map(
      (part) => [part.key, build(part)] as const,
    );
    // A long array serves every vector length with its first lanes.
    for (let surplus = all.length; whole.type.kind === 'scalable' && surplus < lanes; surplus++) next(all[0]);
    return typeof entries[0][0] === 'number' ? entries.map(([, value]) => value) : Object.fromEntries(entries);
  };
  return build({ key: '', type, bitOffset: 0, bits: 0 });
}

/** `valueOf` reads the item at an index as a part's type. */
export function valueFromItems(
  { name, type }: Parameter,
  vl: number,
  count: number,
  valueOf: (index: number, part: Part) => unknown,
): unknown {
  let used = 0;
  const lanes = type.kind === 'tuple' ? Math.ceil(count / type.length) : count;
  const value = valueFromList(
    type,
    vl,
    (part) => (used++ < count ? valueOf(used - 1, part) : undefined),
    Math.max(lanes, 1),
  );
  if (used === count) return value;
  throw new SatlaneError(
    'ARGUMENT',
    `${name} is a ${spelling(type)}, which takes ${used} number${used > 1 ? 's' : ''}, not ${count}`,
  );
}

export const writtenItems = (text: string): string[] =>
  text
    .replace(/[{}[\]]/g, '')
    .split(',')
    .map((item) => item.trim());

export const shownLeaf = (
  { type, bitOffset, bits }: Part,
  bytes: Uint8Array,
  format?: LaneFormat,
): number | string | boolean => {
  const value = readBits(bytes, bitOffset, bits);
  if (type.kind === 'bool') return value !== 0n;
  return shownValue(
    value,
    { signed: type.kind === 'integer' && type.signed, ...type, bits },
    bits % 8 === 0 ? format : undefined,
  );
};

/** In a form that JSON can hold. */
export const shownResult = (type: CType, bytes: Uint8Array, vl: number, format?: LaneFormat): unknown =>
  shaped(type, vl, (part) => (hasParts(part.type) ? undefined : shownLeaf(part, bytes, format)));

/** Of what `shownResult` gives. */
export function valueText(shown: unknown): string {
  if (Array.isArray(shown)) return `[${shown.map(valueText).join(', ')}]`;
  if (typeof shown !== 'object' || shown === null) return String(shown);
  return `{${Object.entries(shown)
    .map(([key, value]) => `${printable(key)}: ${valueText(value)}`)
    .join(', ')}}`;
}
