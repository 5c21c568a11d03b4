import { GOVERNING_BITS } from '../isa/lanes.js';
import type { LaneBits } from '../isa/types.js';
import { add, and, blend, countOnes, imul, shiftRight } from './arithmetic.js';
import { choice, type Expr, type Value, within } from './expression.js';
import type { Write } from './strategy.js';

/** A word with 1 in each of its byte or halfword lanes. */
export const onesOf = (bits: number): number => (bits === 8 ? 0x01010101 : 0x00010001);

/** Some bytes of a segment, up to a word: `value` in their active lanes, and `old` in the others. */
export function merge(predicate: Expr, bits: LaneBits, { offset, bytes, value }: Write, old: Value): Expr {
  if (bits >= 8 * bytes) return choice(and(predicate, 1 << (offset - (offset % (bits / 8)))), value, old);
  // A multiplication moves each governing bit to bit 0 of its lane, and another fills the lane.
  const [governing, mover] = bits === 8 ? [0b1111, 0x204081] : [0b0101, 0x4001];
  const lowestBits = and(imul(and(shiftRight(predicate, offset), governing), mover), onesOf(bits));
  return blend(imul(lowestBits, 2 ** bits - 1), value, old);
}

/** How many lanes of this size a predicate makes active, given its 16 bits for each segment. */
export function activeLanes(segments: readonly Expr[], bits: LaneBits): Expr {
  const counts = segments.map((segment) => countOnes(and(segment, GOVERNING_BITS[bits])));
  return within(
    counts.reduce((sum, count) => add(sum, count)),
    { min: 0, max: 256 },
  );
}
