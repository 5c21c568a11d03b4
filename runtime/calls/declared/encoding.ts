// Checks a JavaScript value against the type of its parameter, and gives its bytes.

import {
  floatType,
  integerType,
  isElement,
  isStruct,
  partsOf,
  pointerTo,
  sizeOf,
  VOID,
  type CType,
  type FloatCType,
  type Parameter,
  type Part,
} from '../../declarations/types.js';
import { badArgument, bytesOf, checkInteger, checkKeys, describe, typedArrayName } from '../../errors/arguments.js';
import { SatlaneError } from '../../errors/error.js';
import { floatOfNumber, numberOfFloat } from '../../reference/float/text.js';
import { readLane } from '../../reference/state.js';
import { alignUp } from '../../support/numbers.js';
import { pointerOf } from '../arguments.js';
import type { Pointer } from '../copies.js';
import { readBits, writeBits } from './bits.js';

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
  readonly pointers: readonly PointerField[];
}

/** A value as its bits, for one that was written as text. A number would lose a NaN's payload. */
export class RawBits {
  constructor(readonly bits: bigint) {}
}

const ARRAY_ELEMENTS: Readonly<Record<string, RegExp>> = {
  f16: /^(?:Float|Uint)16/,
  bf16: /^Uint16/,
  f32: /^Float32/,
  f64: /^Float64/,
  8: /[iI]nt8/,
  16: /[iI]nt16/,
  32: /[iI]nt32/,
  64: /[iI]nt64/,
};

function checkElements(subject: string, element: CType, given: string): void {
  const sort =
    element.kind === 'float'
      ? element.float
      : isElement(element) || element.kind === 'pointer'
        ? 8 * sizeOf(element)
        : undefined;
  if (!sort || ARRAY_ELEMENTS[sort].test(given)) return;
  throw new SatlaneError(
    'ARGUMENT',
    `${subject} ${typeof sort === 'number' ? `${sort}-bit integers` : sort}, and cannot take a ${given}`,
  );
}

function arrayFor(name: string, to: CType, number: number, value: unknown): Pointer {
  if (typeof value === 'string' && (to.kind === 'void' || to.kind === 'unknown' || sizeOf(to) === 1))
    return { argumentNumber: number, bytes: new TextEncoder().encode(`${value}\0`), offset: 0 };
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

function floatBits(name: string, { float }: FloatCType, value: unknown): bigint {
  if (typeof value !== 'number') throw badArgument(name, 'a number', value);
  const bits = floatOfNumber(value, float);
  if (Number.isFinite(value) && !Number.isFinite(numberOfFloat(bits, float)))
    throw badArgument(name, `a number that fits ${float}`, value);
  return bits;
}

/** Of an integer or a `bool` that has so many bits. */
export function rangeOf(type: CType, width: number): [least: bigint, most: bigint] {
  const bits = type.kind === 'bool' ? 1n : BigInt(width);
  const isSigned = type.kind === 'integer' && type.signed;
  const isEither = type.kind === 'integer' && type.role !== undefined;
  return [isSigned || isEither ? -(1n << (bits - 1n)) : 0n, (1n << (isSigned && !isEither ? bits - 1n : bits)) - 1n];
}

function integerBits(name: string, type: CType, width: number, value: unknown): bigint {
  const [least, most] = rangeOf(type, width);
  const whole = typeof value === 'boolean' || Number.isSafeInteger(value) ? BigInt(value as number) : value;
  if (typeof whole !== 'bigint' || whole < least || whole > most)
    throw badArgument(name, `a whole number from ${least} to ${most}`, value);
  return whole;
}

class Encoder {
  readonly pointers: PointerField[] = [];

  constructor(
    private readonly name: string,
    private readonly argumentNumber: number,
    readonly bytes: Uint8Array,
    private readonly vl: number,
  ) {}

  /** `key` is the way to the part within the argument. */
  write(part: Part, value: unknown): void {
    const { key, type, bitOffset, bits } = part;
    const name = key === '' ? this.name : `${key} of ${this.name}`;
    const set = (given: bigint): void => writeBits(this.bytes, bitOffset, bits, given);
    if (value instanceof RawBits) set(value.bits);
    else if (type.kind === 'float') set(floatBits(name, type, value));
    else if (isStruct(type) || (type.kind === 'complex' && !Array.isArray(value))) this.writeMembers(part, name, value);
    else if ('of' in type) this.writeList(part, type.of, name, value);
    else if (type.kind !== 'pointer') set(integerBits(name, type, bits, value));
    else if (value === null || typeof value === 'number' || typeof value === 'bigint')
      set(checkInteger(name, value ?? 0));
    else
      this.pointers.push({
        offset: bitOffset / 8,
        type,
        path: `${key}`,
        pointed: pointedTo(name, type.to, this.argumentNumber, value),
      });
  }

  private writeMembers(whole: Part, name: string, value: unknown): void {
    const parts = partsOf(whole.type, this.vl);
    const keys = parts.map(({ key }) => `${key}`);
    const given = checkKeys(name, value, keys);
    const isGiven = ({ key }: Part): boolean => Object.hasOwn(given, key) && given[key] !== undefined;
    const chosen = parts.filter(isGiven);
    const overlaps = (a: Part, b: Part): boolean =>
      a.bitOffset < b.bitOffset + b.bits && b.bitOffset < a.bitOffset + a.bits;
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
      this.write({ ...part, key: `${whole.key}.${part.key}`, bitOffset }, given[part.key]);
      return {
        key: part.key,
        read: () => readBits(this.bytes, bitOffset, part.bits),
        bits: readBits(this.bytes, bitOffset, part.bits),
      };
    });
    const lost = written.find(({ read, bits }) => read() !== bits);
    if (lost)
      throw new SatlaneError(
        'ARGUMENT',
        `${name} has ${describe(lost.key)} and a member that overlaps it, and they disagree: give one`,
      );
  }

  private writeList(whole: Part, element: CType, name: string, value: unknown): void {
    const parts = partsOf(whole.type, this.vl);
    const given = typedArrayName(value);
    const isTyped = given !== undefined && isElement(element);
    if (!Array.isArray(value) && !isTyped)
      throw badArgument(name, isElement(element) ? 'a typed array of its lanes' : 'a list', value);
    const { length } = value as ArrayLike<unknown>;
    const repeats = whole.type.kind === 'scalable';
    if (repeats ? length === 0 || length > parts.length : length !== parts.length)
      throw new SatlaneError(
        'ARGUMENT',
        `${name} must have ${repeats ? '1 to ' : ''}${parts.length} elements${repeats ? ` at VL ${this.vl}` : ''}, not ${length}`,
      );
    if (isTyped) checkElements(`${name} holds`, element, given);
    const lanes = isTyped ? bytesOf(name, value) : undefined;
    parts.forEach((part, index) =>
      this.write(
        { ...part, key: `${whole.key}[${index}]`, bitOffset: whole.bitOffset + part.bitOffset },
        lanes ? new RawBits(readLane(lanes, part.bits, index % length)) : (value as unknown[])[index % length],
      ),
    );
  }
}

export function encode({ name, type }: Parameter, argumentNumber: number, value: unknown, vl: number): Encoded {
  const size = sizeOf(type, vl);
  // A register is written whole, and Apple wants a narrow integer extended in it.
  const encoder = new Encoder(name, argumentNumber, new Uint8Array(alignUp(size, 8)), vl);
  encoder.write({ key: '', type, bitOffset: 0, bits: 8 * size }, value);
  const { bytes } = encoder;
  if (type.kind === 'integer' && type.signed && bytes[size - 1] > 127) bytes.fill(255, size);
  return encoder;
}

/** The type that C gives an argument after the `...`. */
export function variadicType(value: unknown): CType {
  if (value instanceof RawBits) return floatType('f64');
  if (typeof value === 'object' || typeof value === 'string') return pointerTo(VOID);
  if (typeof value !== 'number' || Number.isInteger(value)) return { ...integerType(64, true), role: 'enum' };
  return floatType('f64');
}
