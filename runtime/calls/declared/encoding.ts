// Checks a JavaScript value against the type of its parameter, and gives its bytes. Each kind of type has a writer of
// its own, so that a module which stands alone holds only those that its functions need.

import { isElement, sizeOf, type CType, type Parameter, type Part } from '../../declarations/types.js';
import { badArgument, checkInteger, typedArrayName } from '../../errors/arguments.js';
import { SatlaneError } from '../../errors/error.js';
import { alignUp } from '../../support/numbers.js';
import { encodeUtf8 } from '../../support/text.js';
import { pointerOf, type Pointer } from '../copies.js';
import { writeBits } from './bits.js';

/** An array or a place in one, or a table of pointers to such. A table may hold null. */
export type Pointed = Pointer | (Pointer | null)[];

/** A pointer within a value, whose address is known only once its array has been copied. */
export interface PointerField {
  /** In bytes, in the value. */
  readonly offset: number;
  readonly type: CType & { readonly kind: 'pointer' };
  readonly pointed: Pointed;
  /** The way to it within the argument, such as `.data`. */
  readonly path: string;
}

export interface Encoded {
  readonly bytes: Uint8Array;
  readonly pointers: PointerField[];
}

export interface Encoder extends Encoded {
  readonly argumentNumber: number;
  readonly vl: number;
  /** The key of the part is the way to it within the argument. */
  write(part: Part, value: unknown): void;
}

/** Gives the bits of a part, unless it sees to them in another way. */
export type Writer = (part: Part, value: unknown, name: string, encoder: Encoder) => bigint | void;
export type Writers = Readonly<Partial<Record<CType['kind'], Writer>>>;

/** A value as its bits, for one that was written as text. A number would lose a NaN's payload. */
export class RawBits {
  constructor(readonly bits: bigint) {}
}

/** `given` is the class of a typed array. Halves may come as their bits. */
export function checkElements(subject: string, element: CType, given: string): void {
  if (!isElement(element) && element.kind !== 'pointer') return;
  const bits = 8 * sizeOf(element);
  const float = element.kind === 'float' && element.float;
  const stem = float === 'f16' ? '(Float|Uint)' : float === 'bf16' ? 'Uint' : float ? 'Float' : '[iI]nt';
  if (!given.match(stem + bits))
    throw new SatlaneError('ARGUMENT', `${subject} ${float || `${bits}-bit integers`}, and cannot take a ${given}`);
}

function arrayFor(name: string, to: CType, number: number, value: unknown): Pointer {
  if (typeof value === 'string' && (to.kind === 'void' || to.kind === 'unknown' || sizeOf(to) === 1))
    return pointerOf(number, encodeUtf8(`${value}\0`));
  const array: unknown = Array.isArray(value) ? value[0] : value;
  if (!ArrayBuffer.isView(array)) throw badArgument(name, 'a typed array, [array, index], an address or null', value);
  const given = typedArrayName(array) ?? 'Uint8Array';
  // Bytes can stand for anything.
  if (!given.includes('8')) checkElements(`${name} points to`, to, given);
  return pointerOf(number, value);
}

function pointedTo(name: string, to: CType, number: number, value: unknown): Pointed {
  if (!Array.isArray(value) || typeof value[1] === 'number') return arrayFor(name, to, number, value);
  if ('bits' in to) throw badArgument(name, 'one array, as it is no table of pointers', value);
  const row = to.kind === 'pointer' ? to.to : to;
  return Array.from(value, (each, index) =>
    each === null ? null : arrayFor(`element ${index} of ${name}`, row, number, each),
  );
}

export const writePointer: Writer = ({ type, key, bitOffset }, value, name, { pointers, argumentNumber }) => {
  if (value === null || typeof value === 'number' || typeof value === 'bigint') return checkInteger(name, value ?? 0);
  const own = type as PointerField['type'];
  return void pointers.push({
    offset: bitOffset / 8,
    type: own,
    path: `${key}`,
    pointed: pointedTo(name, own.to, argumentNumber, value),
  });
};

/** Of an integer or a `bool` that has so many bits. */
export function rangeOf(type: CType, width: number): [least: bigint, most: bigint] {
  const bits = type.kind === 'bool' ? 1n : BigInt(width);
  const isSigned = type.kind === 'integer' && type.signed;
  const isEither = type.kind === 'integer' && type.role !== undefined;
  return [isSigned || isEither ? -(1n << (bits - 1n)) : 0n, (1n << (isSigned && !isEither ? bits - 1n : bits)) - 1n];
}

export const writeInteger: Writer = ({ type, bits }, value, name) => {
  const [least, most] = rangeOf(type, bits);
  const whole = typeof value === 'boolean' || Number.isSafeInteger(value) ? BigInt(value as number) : value;
  if (typeof whole !== 'bigint' || whole < least || whole > most)
    throw badArgument(name, `a whole number from ${least} to ${most}`, value);
  return whole;
};

export function encode(
  { name, type }: Parameter,
  argumentNumber: number,
  value: unknown,
  vl: number,
  writers: Writers,
): Encoded {
  const size = sizeOf(type, vl);
  // A register is written whole, and Apple wants a narrow integer extended in it.
  const bytes = new Uint8Array(alignUp(size, 8));
  const encoder: Encoder = {
    bytes,
    pointers: [],
    argumentNumber,
    vl,
    write(part, given) {
      const writer = writers[part.type.kind] as Writer;
      const bits =
        given instanceof RawBits
          ? given.bits
          : writer(part, given, part.key === '' ? name : `${part.key} of ${name}`, encoder);
      if (bits !== undefined) writeBits(bytes, part.bitOffset, part.bits, bits);
    },
  };
  encoder.write({ key: '', type, bitOffset: 0, bits: 8 * size }, value);
  if (type.kind === 'integer' && type.signed && bytes[size - 1] > 127) bytes.fill(255, size);
  return encoder;
}
