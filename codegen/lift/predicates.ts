// A predicate is 16 bits for each segment. A position counts those bits, and so the bytes of a vector.
import * as s from '../ir/scalar.js';
import type { Value } from '../ir/value.js';
import { GOVERNING_BITS } from '../isa/lanes.js';
import type { LaneBits } from '../isa/types.js';
import { flagsFrom } from './flags.js';
import type { Frame } from './frame.js';

export type Predicate = readonly Value[];

export const allLanes = ({ segments }: Frame, bits: LaneBits): Value[] =>
  segments.map(() => s.i32(GOVERNING_BITS[bits]));

/** Register g without the bits between its lanes. */
export const governingOf = (frame: Frame, bits: LaneBits): Value[] =>
  frame.wholePredicate('g').map((segment) => s.and(segment, GOVERNING_BITS[bits]));

export const both = (a: Predicate, b: Predicate): Value[] => a.map((segment, index) => s.and(segment, b[index]));

export const countActive = (active: Predicate): Value => active.map(s.countOnes).reduce(s.add);

// Tests give 1 or 0.
export const hasAny = (predicate: Predicate): Value => s.notEqual(predicate.reduce(s.or), 0);
export const hasAll = (predicate: Predicate, bits: LaneBits): Value =>
  s.equal(s.and(predicate.reduce(s.and), GOVERNING_BITS[bits]), GOVERNING_BITS[bits]);
export const hasBit = (predicate: Predicate, position: number): Value =>
  s.and(s.shiftRight(false, predicate[position >> 4], position & 15), 1);

/** Whether a predicate has the first of the `active` lanes. */
const hasFirst = (predicate: Predicate, active: Predicate): Value =>
  active.reduceRight(
    (later, lanes, index) =>
      s.select(lanes, s.notEqual(s.and(predicate[index], s.and(lanes, s.negate(lanes))), 0), later),
    s.i32(0),
  );

/** Whether it has the last active lane. That is so when its active bits, as a number, exceed those that it lacks. */
export const hasLast = (predicate: Predicate, active: Predicate): Value =>
  active.reduce(
    (earlier, lanes, index) =>
      s.select(
        lanes,
        s.greater(false, s.and(lanes, predicate[index]), s.and(lanes, s.invert(predicate[index]))),
        earlier,
      ),
    s.i32(0),
  );

/** Of the lowest set bit, or else the end of the predicate. */
export const firstPosition = (predicate: Predicate): Value =>
  predicate.reduceRight(
    (later, bits, index) =>
      s.select(bits, s.subtract(s.i32(16 * index + 31), s.leadingZeros(s.and(bits, s.negate(bits)))), later),
    s.i32(16 * predicate.length),
  );

/** Of the highest set bit, or else `none`. */
export const lastPosition = (predicate: Predicate, none: number): Value =>
  predicate.reduce(
    (earlier, bits, index) => s.select(bits, s.subtract(s.i32(16 * index + 31), s.leadingZeros(bits)), earlier),
    s.i32(none),
  );

/** The bits of a predicate that lie below a position, and the others. */
export const before = (predicate: Predicate, position: Value): Value[] =>
  predicate.map((bits, index) => {
    const count = s.min(true, s.max(true, s.subtract(position, 16 * index), 0), 16);
    return s.and(s.subtract(s.shiftLeft(s.i32(1), count), 1), bits);
  });

export const onFrom = (predicate: Predicate, position: Value): Value[] =>
  before(predicate, position).map((bits, index) => s.xor(bits, predicate[index]));

/** N, Z and C from three tests. V is clear. */
export const predicateFlags = (first: Value, any: Value, last: Value): Value =>
  flagsFrom({ mi: () => first, eq: () => s.not(any), cs: () => s.not(last), vs: () => s.i32(0) });

export const flagsOfTest = (predicate: Predicate, active: Predicate): Value =>
  predicateFlags(hasFirst(predicate, active), hasAny(both(predicate, active)), hasLast(predicate, active));

/** Writes the destination. Where the instruction sets flags, they tell of its `tested` lanes. */
export function setPredicate(frame: Frame, result: Predicate, tested?: Predicate): void {
  result.forEach((bits, segment) => frame.setP('d', segment, bits));
  if (tested && frame.form.operation.setsFlags) frame.setFlags(flagsOfTest(result, tested));
}
