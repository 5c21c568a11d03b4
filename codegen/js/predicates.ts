import type { LaneBits } from '../isa/types.js';
import { and, blend, imul, shiftRight } from './arithmetic.js';
import { choice, type Expr, type Term } from './expression.js';
import type { Write } from './strategy.js';

/** A word with 1 in each of its byte or halfword lanes. */
export const onesOf = (bits: number): number => (bits === 8 ? 0x01010101 : 0x00010001);

/** Some bytes of a segment, up to a word: `value` in their active lanes, and `old` in the others. */
export function merge(predicate: Expr, bits: LaneBits, { offset, bytes, value }: Write, old: Term): Expr {
  if (bits >= 8 * bytes) return choice(and(predicate, 1 << (offset - (offset % (bits / 8)))), value, old);
  // A multiplication moves each governing bit to bit 0 of its lane, and another fills the lane.
  const [governing, mover] = bits === 8 ? [0b1111, 0x204081] : [0b0101, 0x4001];
  const lowestBits = and(imul(and(shiftRight(predicate, offset), governing), mover), onesOf(bits));
  return blend(imul(lowestBits, 2 ** bits - 1), value, old);
}
