// Checks a JavaScript value against the type of its parameter, and reads a typed result.

import { xAddress, zAddress } from '../../../codegen/register-file.js';
import { bitsOfType, floatType, pointerTo, type CType, type Parameter } from '../../declarations/types.js';
import { badArgument, checkInteger, typedArrayName } from '../../errors/arguments.js';
import { SatlaneError } from '../../errors/error.js';
import { floatOfNumber, numberOfFloat } from '../../reference/float/text.js';
import { readLane } from '../../reference/state.js';
import { pointerOf } from '../arguments.js';
import type { Pointer } from '../copies.js';
import { stringAt } from '../guest-memory.js';
import type { Process } from '../process.js';
import { resultReaders, type DeclaredResult, type Returns } from '../results.js';

/** An array or a place in one, or a table of pointers to such. */
export type Pointed = Pointer | Pointer[];

const ARRAY_ELEMENTS: Readonly<Record<string, RegExp>> = {
  f16: /^(Float|Uint)16/,
  bf16: /^Uint16/,
  f32: /^Float32/,
  f64: /^Float64/,
  8: /^$/,
  16: /[iI]nt16/,
  32: /[iI]nt32/,
  64: /[iI]nt64/,
};

function arrayFor(name: string, to: CType, number: number, value: unknown): Pointer {
  if (typeof value === 'string' && (to.kind === 'void' || to.kind === 'unknown' || bitsOfType(to) === 8))
    return { argumentNumber: number, bytes: new TextEncoder().encode(`${value}\0`), offset: 0 };
  const array: unknown = Array.isArray(value) ? value[0] : value;
  if (!ArrayBuffer.isView(array)) throw badArgument(name, 'a typed array, [array, index], an address or null', value);
  const given = typedArrayName(array) ?? 'Uint8Array';
  const element =
    to.kind === 'float' ? to.float : to.kind === 'integer' || to.kind === 'pointer' ? bitsOfType(to) : undefined;
  if (element && !given.includes('8') && !ARRAY_ELEMENTS[element].test(given))
    throw new SatlaneError(
      'ARGUMENT',
      `${name} points to ${typeof element === 'number' ? `${element}-bit integers` : element}, and cannot take a ${given}`,
    );
  return pointerOf(number, value);
}

/** The bits of a scalar, extended to 64 as its sign says, or else what a pointer points to. */
export function passedValue({ name, type }: Parameter, number: number, value: unknown): bigint | Pointed {
  if (type.kind === 'pointer') {
    if (value === null || typeof value === 'number' || typeof value === 'bigint') return checkInteger(name, value ?? 0);
    const isTable = Array.isArray(value) && typeof value[1] !== 'number';
    if (!isTable) return arrayFor(name, type.to, number, value);
    if ('bits' in type.to) throw badArgument(name, 'one array, as it is no table of pointers', value);
    const row = type.to.kind === 'pointer' ? type.to.to : type.to;
    return Array.from(value, (each, index) => arrayFor(`element ${index} of ${name}`, row, number, each));
  }
  if (type.kind === 'float') {
    if (value instanceof FloatBits) return value.bits;
    if (typeof value !== 'number') throw badArgument(name, 'a number', value);
    const bits = floatOfNumber(value, type.float);
    if (Number.isFinite(value) && !Number.isFinite(numberOfFloat(bits, type.float)))
      throw badArgument(name, `a number that fits ${type.float}`, value);
    return bits;
  }
  const bits = type.kind === 'bool' ? 1n : BigInt(bitsOfType(type));
  const isSigned = type.kind === 'integer' && type.signed;
  const isEither = type.kind === 'integer' && type.role !== undefined;
  const least = isSigned || isEither ? -(1n << (bits - 1n)) : 0n;
  const most = (1n << (isSigned && !isEither ? bits - 1n : bits)) - 1n;
  const whole = typeof value === 'boolean' || Number.isSafeInteger(value) ? BigInt(value as number) : value;
  if (typeof whole !== 'bigint' || whole < least || whole > most)
    throw badArgument(name, `a whole number from ${least} to ${most}`, value);
  return BigInt.asUintN(64, whole);
}

/** A float that was written as text, and is already rounded to its parameter's type. A number would lose a NaN's payload. */
export class FloatBits {
  constructor(readonly bits: bigint) {}
}

/** The type that C gives an argument after the `...`. */
export function variadicType(value: unknown): CType {
  if (value instanceof FloatBits) return floatType('f64');
  if (typeof value === 'object' || typeof value === 'string') return pointerTo({ kind: 'void' });
  if (typeof value !== 'number' || Number.isInteger(value))
    return { kind: 'integer', bits: 64, signed: true, role: 'enum' };
  return floatType('f64');
}

const isText = (type: CType): boolean =>
  type.kind === 'pointer' && type.isToConstant && type.to.kind === 'integer' && type.to.role === 'text';

/** Where a result of this type lies. */
export function resultBytesOf(type: CType, buffer: ArrayBuffer): Uint8Array {
  return new Uint8Array(
    buffer,
    type.kind === 'float' ? zAddress(0) : xAddress(0),
    type.kind === 'void' ? 0 : bitsOfType(type) / 8,
  );
}

export function resultReader(type: CType, process: Process): () => DeclaredResult {
  const { x } = process.cpu;
  const bytes = resultBytesOf(type, process.backend.buffer);
  if (type.kind === 'float') return () => numberOfFloat(readLane(bytes, type.bits, 0), type.float);
  if (isText(type)) return () => (x[0] === 0n ? null : stringAt(process.backend, x[0]));
  return resultReaders(x)[
    type.kind === 'integer'
      ? (`${type.signed ? 'i' : 'u'}${type.bits}` as Returns)
      : type.kind === 'void' || type.kind === 'bool'
        ? type.kind
        : 'u64'
  ];
}
