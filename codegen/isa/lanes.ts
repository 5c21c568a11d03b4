import type { LaneBits } from './types.js';

export const LANE_SIZES: readonly LaneBits[] = [8, 16, 32, 64];
export const SIZE_LETTER: Readonly<Record<LaneBits, string>> = { 8: 'b', 16: 'h', 32: 's', 64: 'd' };
export const VECTOR_LENGTHS: readonly number[] = Array.from({ length: 16 }, (_, step) => 128 * (step + 1));
export const STREAMING_LENGTHS: readonly number[] = [128, 256, 512, 1024, 2048];

export const twice = (bits: LaneBits): LaneBits => (bits * 2) as LaneBits;
export const half = (bits: LaneBits): LaneBits => (bits / 2) as LaneBits;

export function sizeOfLetter(letter: string): LaneBits | undefined {
  return LANE_SIZES.find((bits) => SIZE_LETTER[bits] === letter);
}

/** The value of a two-bit `size` field. */
export function sizeField(bits: LaneBits): string {
  return LANE_SIZES.indexOf(bits).toString(2).padStart(2, '0');
}

/** A shift field of `width` bits: its leading 1 gives the size, and the bits after it hold the amount. */
export function shiftField(bits: LaneBits, width: number): string {
  return ('1' + 'k'.repeat(Math.log2(bits))).padStart(width, '0');
}

/** The bits of a segment's 16 predicate bits that govern lanes of this size: the lowest of each lane. */
export const GOVERNING_BITS: Readonly<Record<LaneBits, number>> = { 8: 0xffff, 16: 0x5555, 32: 0x1111, 64: 0x0101 };

/** An index, then a 1 whose place gives the size. */
export const sizeAfter = (letter: string, bits: number, width = 5): string =>
  `1${'0'.repeat(Math.log2(bits / 8))}`.padStart(width, letter);
