// Copies of memory, by which a run is undone and compared with another.

import type { Bounds } from '../../codegen/memory-map.js';

/** An array is copied in pieces of this size, so that the cost follows what a call stores. */
export const PIECE_BYTES = 32 * 1024;
const MOST_SPARE = 256;

/** Making a large array is slow. */
const spare: ArrayBuffer[] = [];

/** `bytes` has the alignment of its original. */
export interface MemoryCopy extends Bounds {
  readonly bytes: Uint8Array;
}

export function copyOf(memory: Uint8Array, { start, end }: Bounds): MemoryCopy {
  const length = end - start;
  const buffer =
    length > 256 && length <= PIECE_BYTES
      ? (spare.pop() ?? new ArrayBuffer(PIECE_BYTES + 4))
      : new ArrayBuffer(length + 4);
  const bytes = new Uint8Array(buffer, start % 4, length);
  bytes.set(memory.subarray(start, end));
  return { start, end, bytes };
}

export function discard({ bytes: { buffer } }: MemoryCopy): void {
  if (buffer.byteLength === PIECE_BYTES + 4 && spare.length < MOST_SPARE) spare.push(buffer as ArrayBuffer);
}

/** The first address from `from` on at which memory differs from a copy, or -1. */
export function firstChange(memory: Uint8Array, { start, end, bytes }: MemoryCopy, from = start): number {
  let at = from;
  for (; at < end && at % 4 !== 0; at++) if (memory[at] !== bytes[at - start]) return at;
  // The bytes just after a difference often differ too.
  for (const near = Math.min(at + 8, end); at < near; at++) if (memory[at] !== bytes[at - start]) return at;
  const count = Math.max(end - at, 0) >> 2;
  if (count > 0)
    at +=
      4 *
      equalWords(
        new Int32Array(memory.buffer, at, count),
        new Int32Array(bytes.buffer, bytes.byteOffset + at - start, count),
      );
  for (; at < end; at++) if (memory[at] !== bytes[at - start]) return at;
  return -1;
}

/** In steps of four. */
function equalWords(a: Int32Array, b: Int32Array): number {
  let at = 0;
  for (const last = a.length - 4; at <= last; at += 4)
    if (((a[at] ^ b[at]) | (a[at + 1] ^ b[at + 1]) | (a[at + 2] ^ b[at + 2]) | (a[at + 3] ^ b[at + 3])) !== 0) break;
  return at;
}

export const overlap = (a: Bounds, b: Bounds): boolean => a.start < b.end && b.start < a.end;
