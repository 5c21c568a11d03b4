import {
  and,
  minimum,
  not,
  or,
  shiftLeft as shiftUp,
  shiftRight,
  shiftRightUnsigned,
  sign,
  subtract,
  wrap,
  xor,
} from '../arithmetic.js';
import { choice, constant, greater, INT32, less, type Expr } from '../expression.js';
import { negative, nonzero } from '../strategy.js';
import { boundOn, clampExact, type Lane, type LaneJob, type LaneOperation, type LaneResult } from './lane.js';
import { anyBits, filled, shiftWordsLeft, shiftWordsRight, signedBound, subtractWords, top } from './words.js';

/**
 * Shifts right by `count + 1`. With t = a >> count, the rounded result (t + 1) >> 1 equals t - (t >> 1), which
 * cannot overflow.
 */
function lastShiftRight(partial: Lane, signed: boolean, rounds: boolean | undefined): Lane {
  const floor = shiftWordsRight(partial, constant(1), signed);
  return rounds ? subtractWords(partial, floor) : floor;
}

/** A left shift overflowed when shifting back does not restore the source. `lost` adds further evidence. */
function shiftWideLeft({ operation, clamps }: LaneJob, a: Lane, count: Expr, lost: Expr): LaneResult {
  const signed = operation.resultSigned;
  const wrapped = shiftWordsLeft(a, count);
  const changed = shiftWordsRight(wrapped, count, signed).map((word, index) => xor(word, a[index]));
  const bound = signed ? signedBound(a, sign(top(a))) : filled(a, -1);
  return boundOn(nonzero(anyBits([...changed, lost])), bound, wrapped, clamps);
}

export const shiftLeft: LaneOperation = (job) => {
  const { a, b, operation } = job;
  // 16 bits shifted by at most 15 fit an int32.
  if (job.bits <= 16) return clampExact(job, shiftUp(a[0], b[0]));
  if (operation.signed[0] === operation.resultSigned) return shiftWideLeft(job, a, b[0], constant(0));
  // A negative source saturates to zero whatever the shift.
  const side = sign(top(a));
  const positive = a.map((word) => and(word, not(side)));
  const { value, saturated } = shiftWideLeft(job, positive, b[0], constant(0));
  return { value, saturated: or(saturated ?? 0, side) };
};

/** A left shift by the lane size already saturates anything but zero, so longer ones are cut to it. */
function shiftNarrowLane(job: LaneJob, a: Expr, count: Expr): LaneResult {
  const { bits, operation } = job;
  // An unsigned halfword shifted by 16 could wrap. -a & 0x10000 is 0 for 0, and too large otherwise.
  const left =
    bits === 16 && !operation.signed[0]
      ? choice(greater(count, 15), and(subtract(0, a), 0x10000), shiftUp(a, count))
      : shiftUp(a, minimum(count, bits));
  const [right] = lastShiftRight([shiftRight(a, minimum(not(count), 31))], true, operation.rounds);
  return clampExact(job, choice(less(count, 0), right, left));
}

/** A positive count shifts left and saturates; a negative one shifts right, by ~count + 1. */
export const shiftByLane: LaneOperation = (job) => {
  const { a, b, bits, clamps, operation } = job;
  if (bits <= 16) return shiftNarrowLane(job, a[0], b[0]);
  const signed = operation.signed[0];
  // A count that does not fit an int32 acts like the largest one of its sign.
  const count = b.length === 1 ? b[0] : clamps.pick(nonzero(xor(b[1], sign(b[0]))), xor(sign(b[1]), INT32.max), b[0]);
  const exceeds = (distance: Expr): Expr => sign(wrap(subtract(bits - 1, distance)));
  const left: LaneResult = operation.saturates
    ? shiftWideLeft(job, a, count, and(anyBits(a), exceeds(count)))
    : { value: shiftWordsLeft(a, count).map((word) => and(word, not(exceeds(count)))) };
  // Past the lane size a signed source has only its sign left, and an unsigned one nothing.
  const distance = not(count);
  const tooFar = exceeds(distance);
  const partial = signed
    ? shiftWordsRight(a, or(distance, tooFar), true)
    : shiftWordsRight(a, distance, false).map((word) => and(word, not(tooFar)));
  const right = lastShiftRight(partial, signed, operation.rounds);
  return {
    value: right.map((word, index) => clamps.pick(negative(count), word, left.value[index])),
    saturated: and(left.saturated ?? 0, sign(distance)),
  };
};

/** Shifts a lane of twice the size right, by 1 or more where there is a count, and saturates it. */
export const narrow: LaneOperation = (job) => {
  const { a, b, bits, clamps, operation } = job;
  // A halfword is held exactly, so it shifts like a signed word either way.
  const signed = operation.signed[0] || bits === 8;
  const shifted = (count: Expr): Lane =>
    operation.rounds
      ? lastShiftRight(shiftWordsRight(a, subtract(count, 1), signed), signed, true)
      : shiftWordsRight(a, count, signed);
  const [low, high] = b.length > 0 ? shifted(b[0]) : a;
  if (bits <= 16) {
    return signed ? clampExact(job, low) : boundOn(nonzero(shiftRightUnsigned(low, 16)), [0xffff], [low], clamps);
  }
  // The value fits when the high word only extends the low one.
  if (operation.resultSigned)
    return boundOn(nonzero(xor(high, sign(low))), signedBound([low], sign(high)), [low], clamps);
  return boundOn(nonzero(high), [signed ? not(sign(high)) : -1], [low], clamps);
};
