// A vector in JavaScript is pieces of up to a word, cut and joined only where the next operation needs other ones.
import { laneOfConstant } from '../../ir/lanewise.js';
import { ZERO_BYTE } from '../../ir/value.js';
import { SEGMENT_BYTES } from '../../register-file.js';
import { extend, or, shiftLeft, shiftRight } from '../arithmetic.js';
import { constant, type Expr } from '../expression.js';
import type { Lane } from '../operations/lane.js';
import type { Write } from '../strategy.js';

/** Undefined where the reader ignores the bits above. */
export type Extension = boolean | undefined;

export interface Vector {
  /** The size of the piece that starts here. Reading just that costs nothing. */
  sizeAt(offset: number): number;
  read(offset: number, bytes: number, signed?: Extension): Expr;
}

const alignedSize = (offset: number): number => (offset % 2 ? 1 : offset % 4 ? 2 : 4);

/** `fetch` gives undefined for bytes that must be joined from two halves. */
function vectorOf(
  sizeAt: Vector['sizeAt'],
  fetch: (offset: number, bytes: number, signed: Extension) => Expr | undefined,
): Vector {
  const known = new Map<number, Expr>();
  const read: Vector['read'] = (offset, bytes, signed) => {
    const key = 64 * offset + 4 * bytes + (bytes >= 4 || signed === undefined ? 2 : Number(signed));
    const half = bytes / 2;
    const value =
      known.get(key) ??
      fetch(offset, bytes, signed) ??
      or(read(offset, half, false), shiftLeft(read(offset + half, half, signed), half * 8));
    known.set(key, value);
    return value;
  };
  return { sizeAt, read };
}

/** Bytes that any size of read can get at. */
export const fetched = (fetch: (offset: number, bytes: number, signed: Extension) => Expr): Vector =>
  vectorOf(alignedSize, fetch);

export const constantVector = (whole: bigint): Vector =>
  fetched((offset, bytes, signed) =>
    constant(Number(laneOfConstant(whole, 8 * bytes, offset / bytes, signed || bytes >= 4))),
  );

/** Bytes that no piece covers are zero. */
export function ofPieces(pieces: readonly Write[]): Vector {
  const pieceAt = new Array<Write | undefined>(SEGMENT_BYTES).fill(undefined);
  for (const piece of pieces) pieceAt.fill(piece, piece.offset, piece.offset + piece.bytes);
  const isOnePiece = (offset: number, bytes: number): boolean =>
    pieceAt.slice(offset, offset + bytes).every((piece) => piece === pieceAt[offset]);
  return vectorOf(
    (offset) =>
      [8, 4, 2].find(
        (bytes) => offset % bytes === 0 && bytes <= (pieceAt[offset]?.bytes ?? 4) && isOnePiece(offset, bytes),
      ) ?? 1,
    (offset, bytes, signed) => {
      const piece = pieceAt[offset];
      if (!isOnePiece(offset, bytes)) return undefined;
      if (!piece || bytes === 8) return piece?.value ?? constant(0);
      const low = shiftRight(piece.value, 8 * (offset - piece.offset));
      return signed === undefined ? low : extend(low, bytes * 8, signed);
    },
  );
}

export function shuffled(sources: readonly Vector[], pattern: readonly number[]): Vector {
  const isWhole = (offset: number, bytes: number): boolean => {
    const first = pattern[offset];
    const follows = (from: number, at: number): boolean => from === (first === ZERO_BYTE ? first : first + at);
    return (first === ZERO_BYTE || first % bytes === 0) && pattern.slice(offset, offset + bytes).every(follows);
  };
  const sizeAt = (offset: number): number => {
    const from = pattern[offset];
    let bytes = from === ZERO_BYTE ? 4 : sources[from >> 4].sizeAt(from & 15);
    while (offset % bytes !== 0 || !isWhole(offset, bytes)) bytes /= 2;
    return bytes;
  };
  return vectorOf(sizeAt, (offset, bytes, signed) => {
    const from = pattern[offset];
    if (!isWhole(offset, bytes)) return undefined;
    return from === ZERO_BYTE ? constant(0) : sources[from >> 4].read(from & 15, bytes, signed);
  });
}

export const laneOf = (vector: Vector, bits: number, lane: number, signed?: Extension): Lane =>
  bits === 64
    ? [vector.read(8 * lane, 4), vector.read(8 * lane + 4, 4)]
    : [vector.read((lane * bits) / 8, bits / 8, signed)];

export const piecesOfLane = (bits: number, offset: number, lane: Lane): Write[] =>
  lane.map((value, word) => ({ offset: offset + 4 * word, bytes: Math.min(bits / 8, 4), value }));

/** Cuts the `wanted` bytes, one bit for each, where any of the vectors is cut. */
export function cuts(vectors: readonly Vector[], wanted: number): { offset: number; bytes: number }[] {
  const found = [];
  for (let offset = 0, bytes; offset < SEGMENT_BYTES; offset += bytes) {
    bytes = Math.min(...vectors.map((vector) => vector.sizeAt(offset)));
    if ((wanted >> offset) & ((1 << bytes) - 1)) found.push({ offset, bytes });
  }
  return found;
}
