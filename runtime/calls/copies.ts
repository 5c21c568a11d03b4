// Wasm reaches only its own memory, so ordinary arrays lie in the heap as copies during a call.

import { badArgument, bytesOf } from '../errors/arguments.js';
import type { Heap } from '../memory/heap.js';

/** An array that a call is given, and the offset in it that is meant. */
export interface Pointer {
  readonly bytes: Uint8Array;
  readonly offset: number;
  /** Nothing may be written through it. */
  isConstant?: boolean;
  /** Where the array starts in the machine. That of an ordinary one is known once it has a copy. */
  start: number;
}

export const elementBytesOf = (array: ArrayBufferView): number => (array as Partial<Uint8Array>).BYTES_PER_ELEMENT ?? 1;

/** Of an array, or of `[array, index]`. `expected` is all that the argument could have been. */
export function pointerOf(name: string, argument: unknown, expected: string): Pointer {
  const [array, index] = (Array.isArray(argument) && argument.length === 2 ? argument : [argument, 0]) as [
    unknown,
    number,
  ];
  if (!ArrayBuffer.isView(array)) throw badArgument(name, expected, argument);
  const bytes = bytesOf(name, array);
  const size = elementBytesOf(array);
  if (!Number.isInteger(index) || index < 0 || index * size > bytes.length)
    throw badArgument(`the index of ${name}`, `a whole number from 0 to ${bytes.length / size}`, index);
  return { bytes, offset: index * size, start: bytes.byteOffset };
}

/** An array, all that its copy takes of the heap, that copy, and the pointers into it. */
export type Copy = [original: Uint8Array, room: Uint8Array, bytes: Uint8Array, members: Pointer[]];

/** Vector code often writes a little past its array, which must not change the copy of another. */
const SPACING = 256;
/** Up to this size it is quicker to clear all of a copy's room than its two ends. */
const SMALL_BYTES = 1024;

/** Takes room for a copy of each array, and adds it to `copies`, which must be released even after an error. */
export function makeCopies(pointers: readonly Pointer[], heap: Heap, copies: Copy[]): void {
  // Views that overlap share one copy.
  const groups: [Uint8Array, Pointer[]][] = [];
  for (const pointer of [...pointers].sort((a, b) => a.start - b.start)) {
    const { buffer, byteOffset, length } = pointer.bytes;
    const group = groups.find(([bytes]) => bytes.buffer === buffer && byteOffset < bytes.byteOffset + bytes.length);
    if (group) {
      const [bytes, members] = group;
      const start = bytes.byteOffset;
      group[0] = new Uint8Array(buffer, start, Math.max(bytes.length, byteOffset + length - start));
      members.push(pointer);
    } else groups.push([pointer.bytes, [pointer]]);
  }
  const { copyAlignment } = heap;
  for (const [original, members] of groups) {
    const { byteOffset, length } = original;
    // Bytes before the copy keep its alignment.
    const size = length + SPACING + 2 * copyAlignment;
    const room = new Uint8Array(heap.buffer, heap.take(size), size);
    const padding = (byteOffset - room.byteOffset) & (copyAlignment - 1);
    copies.push([original, room, room.subarray(padding, padding + length), members]);
    for (const member of members) member.start += room.byteOffset + padding - byteOffset;
  }
}

/** What lies just around a copy must not depend on earlier calls. */
export function copyIn(copies: readonly Copy[]): void {
  for (const copy of copies) {
    const room = copy[1];
    const spare = room.length - copy[0].length;
    if (room.length <= SMALL_BYTES) room.fill(0);
    else room.fill(0, 0, spare).fill(0, -spare);
    copy[2].set(copy[0]);
  }
}

const isWritable = ({ isConstant }: Pointer): boolean => !isConstant;

export function copyBack(copies: readonly Copy[]): void {
  for (const copy of copies) if (copy[0].length > 0 && copy[3].some(isWritable)) copy[0].set(copy[2]);
}

export function releaseCopies(copies: readonly Copy[], heap: Heap): void {
  for (const [, room] of copies) heap.release(room.byteOffset, room.length);
}
