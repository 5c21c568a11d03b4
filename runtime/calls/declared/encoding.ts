// Checks a JavaScript value of any type against its parameter, and puts its bytes where the call wants them.

import {
  isElement,
  isStruct,
  partsOf,
  sizeOf,
  type CType,
  type FloatCType,
  type Part,
} from '../../declarations/types.js';
import { badArgument, bytesOf, checkKeys, describe, typedArrayName } from '../../errors/arguments.js';
import { SatlaneError } from '../../errors/error.js';
import { floatOfNumber, numberOfFloat } from '../../reference/float/text.js';
import { readLane } from '../../reference/state.js';
import { alignUp } from '../../support/numbers.js';
import { readBits, writeBits } from './bits.js';
import type { Passer } from './call.js';
import { addressOfPiece, type Placement } from './placement.js';
import { checkFrom, scalarPlanOf, elementsOf } from './plans.js';
import { checkElements, type Elements, type Target } from './scalars.js';

/** A value as its bits, for one that was written as text. A number would lose a NaN's payload. */
export class RawBits {
  constructor(readonly bits: bigint) {}
}

function floatBits(name: string, { float }: FloatCType, value: unknown): bigint {
  if (typeof value !== 'number') throw badArgument(name, 'a number', value);
  const bits = floatOfNumber(value, float);
  if (Number.isFinite(value) && !Number.isFinite(numberOfFloat(bits, float)))
    throw badArgument(name, `a number that fits ${float}`, value);
  return bits;
}

const overlaps = (a: Part, b: Part): boolean =>
  a.bitOffset < b.bitOffset + b.bits && b.bitOffset < a.bitOffset + a.bits;

class Encoder {
  /** Each writes a pointer, once its array has an address. */
  readonly pending: (() => void)[] = [];

  constructor(
    private readonly name: string,
    readonly bytes: Uint8Array,
    private readonly vl: number,
    private readonly targets: Target[],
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
    else {
      const own: Target[] = [];
      const bitsOf = checkFrom(scalarPlanOf(type, bits))(value, name, own);
      for (const target of own) this.targets.push(Object.assign(target, { field: [bitOffset / 8, `${key}`] as const }));
      if (own.length > 0) this.pending.push(() => set(bitsOf()));
      else set(bitsOf());
    }
  }

  private writeMembers(whole: Part, name: string, value: unknown): void {
    const parts = partsOf(whole.type, this.vl);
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
      const read = (): bigint => readBits(this.bytes, bitOffset, part.bits);
      this.write({ ...part, key: `${whole.key}.${part.key}`, bitOffset }, given[part.key]);
      return { key: part.key, read, bits: read() };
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
    if (isTyped) checkElements(`${name} holds`, elementsOf(element) as Elements, given);
    const lanes = isTyped ? bytesOf(name, value) : undefined;
    parts.forEach((part, index) =>
      this.write(
        { ...part, key: `${whole.key}[${index}]`, bitOffset: whole.bitOffset + part.bitOffset },
        lanes ? new RawBits(readLane(lanes, part.bits, index % length)) : (value as unknown[])[index % length],
      ),
    );
  }
}

export function put(buffer: ArrayBuffer, { pieces, copyAt }: Placement, value: Uint8Array, stackPointer: number): void {
  const memory = new Uint8Array(buffer);
  const bytes = copyAt === undefined ? value : new Uint8Array(BigUint64Array.of(BigInt(stackPointer + copyAt)).buffer);
  if (copyAt !== undefined) memory.set(value, stackPointer + copyAt);
  for (const piece of pieces) {
    const address = addressOfPiece(piece, stackPointer);
    const length = piece.bank === 'x' ? piece.room : piece.bytes;
    memory
      .fill(0, address + length, address + piece.room)
      .set(bytes.subarray(piece.offset, piece.offset + length), address);
  }
}

export const inPieces =
  (type: CType, placement: Placement, vl: number): Passer =>
  (value, name, targets) => {
    const size = sizeOf(type, vl);
    // A register is written whole, and Apple wants a narrow integer extended in it.
    const bytes = new Uint8Array(alignUp(size, 8));
    const encoder = new Encoder(name, bytes, vl, targets);
    encoder.write({ key: '', type, bitOffset: 0, bits: 8 * size }, value);
    if (type.kind === 'integer' && type.signed && bytes[size - 1] > 127) bytes.fill(255, size);
    return (buffer, stackPointer) => {
      for (const write of encoder.pending) write();
      put(buffer, placement, bytes, stackPointer);
    };
  };
