// Wasm reaches only its own memory, so ordinary arrays lie in the heap as copies during a call.

import { badArgument, bytesOf } from '../errors/arguments.js';
import type { Heap } from '../memory/heap.js';

/** An array that is an argument, and the offset in it that is meant. */
export interface Pointer {
  readonly argumentNumber: number;
  readonly bytes: Uint8Array;
  readonly offset: number;
}

export const elementBytesOf = (array: ArrayBufferView): number => (array as Partial<Uint8Array>).BYTES_PER_ELEMENT ?? 1;

export function pointerOf(argumentNumber: number, argument: unknown): Pointer {
  const name = `argument ${argumentNumber}`;
  const [array, index] = (Array.isArray(argument) && argument.length === 2 ? argument : [argument, 0]) as unknown[];
  if (!ArrayBuffer.isView(array))
    throw badArgument(name, 'a whole number, a bigint, a boolean, null, a typed array or [array, index]', argument);
  const bytes = bytesOf(name, array);
  const size = elementBytesOf(array);
  if (!Number.isInteger(index) || (index as number) < 0 || (index as number) * size > bytes.length)
    throw badArgument(`the index of ${name}`, `a whole number from 0 to ${bytes.length / size}`, index);
  return { argumentNumber, bytes, offset: (index as number) * size };
}

interface Copy {
  readonly original: Uint8Array;
  /** The same bytes in the heap. */
  readonly bytes: Uint8Array;
  readonly length: number;
  /** All that it takes of the heap. Bytes before the copy keep its alignment. */
  readonly room: Uint8Array;
  /** Nothing that points into it may be written through. */
  readonly isConstant: boolean;
}

/** Vector code often writes a little past its array, which must not change the copy of another. */
const SPACING = 256;
/** Up to this size it is quicker to clear all of a copy's room than its two ends. */
const SMALL_BYTES = 1024;
/** Copies that wait for the next call keep their originals alive, so those must be small. */
const LARGEST_KEPT_BUFFER = 64 * 1024;

/** Views that overlap share one copy. */
function overlapping(pointers: readonly Pointer[]): { original: Uint8Array; members: Pointer[] }[] {
  const groups: { original: Uint8Array; members: Pointer[] }[] = [];
  for (const pointer of [...pointers].sort((a, b) => a.bytes.byteOffset - b.bytes.byteOffset)) {
    const { buffer, byteOffset, length } = pointer.bytes;
    const group = groups.find(
      ({ original }) => original.buffer === buffer && byteOffset < original.byteOffset + original.length,
    );
    if (!group) groups.push({ original: pointer.bytes, members: [pointer] });
    else {
      const { original } = group;
      group.original = new Uint8Array(
        buffer,
        original.byteOffset,
        Math.max(original.length, byteOffset + length - original.byteOffset),
      );
      group.members.push(pointer);
    }
  }
  return groups;
}

/** The copies of one call. A loop of calls on the same small arrays uses them again. */
export class Copies {
  /** Where the array of each pointer starts in the heap. */
  readonly addresses = new Map<Pointer, number>();
  readonly isWorthKeeping: boolean;
  private readonly copies: Copy[] = [];

  constructor(
    pointers: readonly Pointer[],
    buffer: ArrayBuffer,
    private readonly heap: Heap,
    isConstant: (pointer: Pointer) => boolean | undefined = () => false,
  ) {
    this.isWorthKeeping = pointers.every(({ bytes }) => bytes.buffer.byteLength <= LARGEST_KEPT_BUFFER);
    try {
      for (const { original, members } of overlapping(pointers)) {
        const { length, byteOffset } = original;
        const padding = byteOffset % 16;
        const room = new Uint8Array(buffer, heap.take(padding + length + SPACING), padding + length + SPACING);
        this.copies.push({
          original,
          length,
          room,
          bytes: room.subarray(padding, padding + length),
          isConstant: members.every(isConstant),
        });
        for (const member of members)
          this.addresses.set(member, room.byteOffset + padding + member.bytes.byteOffset - byteOffset);
      }
    } catch (error) {
      this.release();
      throw error;
    }
  }

  /** False if an original has been detached or cut short since. */
  get isIntact(): boolean {
    for (const { original, length } of this.copies) if (original.length !== length) return false;
    return true;
  }

  /** What lies just around a copy must not depend on earlier calls. */
  copyIn(): void {
    for (const { original, bytes, room, length } of this.copies) {
      if (length <= SMALL_BYTES) room.fill(0);
      else room.fill(0, 0, 16).fill(0, room.length - SPACING);
      bytes.set(original);
    }
  }

  copyBack(): void {
    for (const { original, bytes, isConstant } of this.copies)
      if (!isConstant && original.length > 0) original.set(bytes);
  }

  release(): void {
    for (const { room } of this.copies) this.heap.release(room.byteOffset, room.length);
  }
}
