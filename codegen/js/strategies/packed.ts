import { isSameLane } from '../../isa/shapes.js';
import { add, and, blend, imul, not, or, shiftLeft, shiftRightUnsigned, subtract, wrap, xor } from '../arithmetic.js';
import { constant, type Expr } from '../expression.js';
import { overflowBit } from '../operations/add.js';
import { onesOf } from '../predicates.js';
import type { SegmentJob, Strategy, Write } from '../strategy.js';

type Packed = Pick<Write, 'value' | 'saturated'>;

const topsOf = (bits: number): number => onesOf(bits) << (bits - 1);

/** Fills each lane whose top bit is set: 2^bits - 1 is the top bit doubled, less the top bit moved to bit 0. */
const spread = (tops: Expr, bits: number): Expr =>
  wrap(subtract(shiftLeft(tops, 1), shiftRightUnsigned(tops, bits - 1)));

/**
 * With each lane's top bit set aside, no carry or borrow can reach the next lane, and XOR puts the top bit's
 * own sum back. The top bits of the sources and of that wrapped result then show overflow, lane by lane.
 */
function addPacked(a: Expr, b: Expr, bits: number, signed: boolean, subtracts: boolean): Packed {
  const tops = topsOf(bits);
  const wrapped = subtracts
    ? xor(subtract(or(a, tops), and(b, ~tops)), and(not(xor(a, b)), tops))
    : xor(add(and(a, ~tops), and(b, ~tops)), and(xor(a, b), tops));
  const saturated = and(overflowBit(signed, subtracts, [a, b, wrapped]), tops);
  // MAX + 1 is MIN, so adding a's sign bit to MAX gives the bound on a's side.
  const bound = signed ? wrap(add(shiftRightUnsigned(and(a, tops), bits - 1), ~tops)) : subtracts ? 0 : -1;
  return { value: blend(spread(saturated, bits), bound, wrapped), saturated };
}

/**
 * A signed a and a b whose top bit is clear. `low` is the sum without a's top bit, or the difference with that bit
 * set to borrow from. Its own top bit tells whether the lane crossed zero or a bound, and a's says which.
 */
function addSmall(a: Expr, b: Expr, bits: number, subtracts: boolean): Packed {
  const tops = topsOf(bits);
  const low = subtracts ? wrap(subtract(or(a, tops), b)) : wrap(add(and(a, ~tops), b));
  const isNegative = and(a, tops);
  const isPositive = and(not(a), tops);
  const saturated = subtracts ? and(isNegative, not(low)) : and(isPositive, low);
  const wrapped = xor(low, subtracts ? isPositive : isNegative);
  return { value: blend(spread(saturated, bits), subtracts ? tops : ~tops, wrapped), saturated };
}

/** Negates the lanes whose top bit is set in `chosen`, as ~a + 1. Only MIN is negative before and after. */
function negatePacked(a: Expr, chosen: Expr, bits: number, saturates: boolean): Packed {
  const tops = topsOf(bits);
  const inverted = xor(a, spread(chosen, bits));
  const wrapped = xor(add(and(inverted, ~tops), shiftRightUnsigned(chosen, bits - 1)), and(inverted, tops));
  if (!saturates) return { value: wrapped };
  const saturated = and(and(a, wrapped), tops);
  return { value: wrap(subtract(wrapped, shiftRightUnsigned(saturated, bits - 1))), saturated };
}

function compute({ form: { operation, bits }, scalar }: SegmentJob, a: Expr, b: Expr): Packed {
  const { kind, signed, saturates, subtracts = false } = operation;
  const tops = topsOf(bits);
  if (kind !== 'add') return negatePacked(a, kind === 'negate' ? constant(tops) : and(a, tops), bits, saturates);
  const isSmall = scalar !== undefined && scalar.max < 2 ** (bits - 1);
  if (signed[0] && isSmall) return addSmall(a, b, bits, subtracts);
  // Flipping the top bits gives a the signedness of b.
  const flip = signed[0] === signed[1] ? 0 : tops;
  const { value, saturated } = addPacked(xor(a, flip), b, bits, signed[1], subtracts);
  return { value: xor(value, flip), saturated };
}

export const packed: Strategy = {
  name: 'packed',
  summary: 'four bytes or two halfwords in one int32',
  covers: (form) => form.bits <= 16 && form.lanes > 1 && isSameLane(form, ['add', 'negate', 'absolute']),
  segment(job) {
    const { form } = job;
    const repeated = job.scalar && imul(job.scalar, onesOf(form.bits));
    return Array.from({ length: (form.lanes * form.bits) / 32 }, (_, word): Write => {
      const offset = 4 * word;
      const a = job.read('a', offset, 4, true);
      const b = repeated ?? job.read('b', offset, 4, true);
      return { offset, bytes: 4, ...compute(job, a, b) };
    });
  },
};
