// Turns the bytes of a result into a JavaScript value.

import {
  hasParts,
  isElement,
  isStruct,
  leavesOf,
  partsOf,
  sizeOf,
  type CType,
  type Element,
  type Part,
} from '../../declarations/types.js';
import type { MachineMemory } from '../../memory/machine-memory.js';
import { numberOfFloat } from '../../reference/float/text.js';
import { readLane } from '../../reference/state.js';
import { stringAt } from '../guest-memory.js';
import type { DeclaredResult } from '../results.js';
import { readBits, writeBits } from './bits.js';
import { addressOfPiece } from './placement.js';
import type { Signature } from './signature.js';

const ARRAY_CLASSES = {
  i8: Int8Array,
  u8: Uint8Array,
  i16: Int16Array,
  u16: Uint16Array,
  i32: Int32Array,
  u32: Uint32Array,
  i64: BigInt64Array,
  u64: BigUint64Array,
  f16: Uint16Array,
  bf16: Uint16Array,
  f32: Float32Array,
  f64: Float64Array,
};

const arrayClassOf = (type: Element): new (buffer: ArrayBuffer) => ArrayBufferView =>
  ARRAY_CLASSES[type.kind === 'float' ? type.float : (`${type.signed ? 'i' : 'u'}${type.bits}` as 'i8')];

export const isText = (type: CType): boolean =>
  type.kind === 'pointer' && type.isToConstant && type.to.kind === 'integer' && type.to.role === 'text';

/** The number, boolean or address that some bits are. */
export function scalarOf({ type, bits }: Pick<Part, 'type' | 'bits'>, value: bigint): number | bigint | boolean {
  if (type.kind === 'float') return numberOfFloat(value, type.float);
  if (type.kind === 'bool') return value !== 0n;
  const whole = type.kind === 'integer' && type.signed ? BigInt.asIntN(bits, value) : value;
  return sizeOf(type) > 4 ? whole : Number(whole);
}

/** Builds lists and plain objects in the shape of a type. `leaf` gives a value for each part that it wants whole. */
export function shaped<Leaf>(type: CType, vl: number, leaf: (part: Part) => Leaf | undefined): unknown {
  function build(whole: Part): unknown {
    const own = leaf(whole);
    if (own !== undefined) return own;
    const entries = partsOf(whole.type, vl).map(
      (part) => [part.key, build({ ...part, bitOffset: whole.bitOffset + part.bitOffset })] as const,
    );
    return typeof entries[0][0] === 'number' ? entries.map(([, value]) => value) : Object.fromEntries(entries);
  }
  return build({ key: '', type, bitOffset: 0, bits: 8 * sizeOf(type, vl) });
}

export function decode(type: CType, bytes: Uint8Array, memory: MachineMemory): DeclaredResult {
  if (type.kind === 'void') return undefined;
  if (isText(type)) return bytes.some(Boolean) ? stringAt(memory, readLane(bytes, 64, 0)) : null;
  return shaped(type, memory.vl, (part) => {
    const { type: own, bitOffset, bits } = part;
    if (!hasParts(own)) return scalarOf(part, readBits(bytes, bitOffset, bits));
    if (own.kind === 'complex' || !('of' in own) || !isElement(own.of)) return undefined;
    return new (arrayClassOf(own.of))(bytes.slice(bitOffset / 8, (bitOffset + bits) / 8).buffer);
  }) as DeclaredResult;
}

/** Clears the padding of a value, which a function may leave as it likes. */
function withoutPadding(type: CType, bytes: Uint8Array, vl: number): Uint8Array {
  if (!isStruct(type)) return bytes;
  const kept = new Uint8Array(bytes.length);
  for (const { bitOffset, bits } of leavesOf(type, vl))
    writeBits(kept, bitOffset, bits, readBits(bytes, bitOffset, bits));
  return kept;
}

/** A copy of the result's bytes as they are now. */
export function resultBytesOf(
  { buffer, vl }: MachineMemory,
  { result, frame }: Signature,
  stackPointer: number,
): Uint8Array {
  const { pieces, copyAt } = frame.result;
  const bytes = new Uint8Array(sizeOf(result, vl));
  if (copyAt !== undefined) bytes.set(new Uint8Array(buffer, stackPointer + copyAt, bytes.length));
  for (const piece of copyAt === undefined ? pieces : [])
    bytes.set(new Uint8Array(buffer, addressOfPiece(piece, stackPointer), piece.bytes), piece.offset);
  return withoutPadding(result, bytes, vl);
}
