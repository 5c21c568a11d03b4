// Shifts by a signed count in each lane. Both ways give the result, and then what saturated.

import { usually } from '../../ir/flow.js';
import * as s from '../../ir/scalar.js';
import { isUniform } from '../../ir/uniform.js';
import type { SaturatingJob, Target, Value } from '../../ir/value.js';
import * as v from '../../ir/vector.js';
import { twice } from '../../isa/lanes.js';
import type { LaneBits } from '../../isa/types.js';
import * as native from '../native.js';
import { signedBound } from './shift.js';

/** 2^count in each lane. Byte j looks up count XOR 8j, which is below 8 only in the byte that holds the bit. */
function powerOfTwo(bits: LaneBits, count: Value): Value {
  const bytes = bits / 8;
  const inEveryByte = v.permute(8, count, (index) => index - (index % bytes));
  const indices =
    bits === 8
      ? count
      : v.xor(
          inEveryByte,
          v.ofLanes(8, (index) => 8 * (index % bytes)),
        );
  return v.lookUp(
    v.ofLanes(8, (index) => (index < 8 ? 1 << index : 0)),
    indices,
  );
}

/** The low and high halves of the unsigned product. */
function fullProduct(bits: LaneBits, a: Value, b: Value): [low: Value, high: Value] {
  if (bits === 8) {
    const lowBytes = v.lanes(16, 0xff);
    const even = v.multiply(16, v.and(a, lowBytes), v.and(b, lowBytes));
    const odd = v.multiply(16, v.shiftRight(16, false, a, 8), v.shiftRight(16, false, b, 8));
    return [
      v.or(v.and(even, lowBytes), v.shiftLeft(16, odd, 8)),
      v.or(v.shiftRight(16, false, even, 8), v.andNot(odd, lowBytes)),
    ];
  }
  const [first, last] = (['low', 'high'] as const).map((part) => native.multiplyWide(twice(bits), false, part, a, b));
  if (bits === 32) return [v.shuffleWords(first, last, [0, 2, 4, 6]), v.shuffleWords(first, last, [1, 3, 5, 7])];
  const [low, high] = [first, last].map((products) => v.permute(16, products, (lane) => 2 * (lane & 3) + 1));
  return [v.multiply(16, a, b), v.shuffleWords(low, high, [0, 1, 4, 5])];
}

/** a shifted left by count modulo the lane size, in twice the width. WebAssembly has no shift by lane. */
function shiftWide(bits: LaneBits, signed: boolean, a: Value, count: Value): [low: Value, high: Value] {
  const side = v.isNegative(bits, a);
  if (bits < 64) {
    const factor = powerOfTwo(bits, v.and(count, v.lanes(bits, bits - 1)));
    const [low, high] = fullProduct(bits, a, factor);
    return [low, signed ? v.subtract(bits, high, v.and(side, factor)) : high];
  }
  // Each of the two lanes is shifted on its own. 64 - count may be 64, so it is done as 1 and then 63 - count.
  const counts = [0, 2].map((word) => v.extract(32, false, count, word));
  const byLane = (shift: (distance: Value) => Value): Value =>
    v.shuffleWords(shift(counts[0]), shift(counts[1]), [0, 1, 6, 7]);
  const halved = v.shiftRight(64, false, signed ? v.xor(a, side) : a, 1);
  const high = byLane((distance) => v.shiftRight(64, false, halved, s.xor(distance, 63)));
  return [byLane((distance) => v.shiftLeft(64, a, distance)), signed ? v.xor(high, side) : high];
}

/**
 * One wide shift serves both directions. For a count in [0, bits) the low half is the result, and fits if the
 * high half only extends it. For a count in [-bits, 0) the high half is the result, and the top bit of the low
 * half is the last bit shifted out, which rounding adds.
 */
function byEachLane({ form: { bits, operation }, a, b }: SaturatingJob): Value[] {
  const signed = operation.signed[0];
  const side = v.isNegative(bits, a);
  const [low, high] = shiftWide(bits, signed, a, b);
  const lowSign = v.isNegative(bits, low);
  const tooFarLeft = v.greater(bits, true, b, v.lanes(bits, bits - 1));
  const lost = v.or(signed ? v.xor(high, lowSign) : high, v.and(a, tooFarLeft));
  const fits = v.equal(bits, lost, v.zero());
  const clamped = signed ? v.select(fits, low, signedBound(bits, side)) : v.or(low, v.xor(fits, v.ones()));
  const left = operation.saturates ? clamped : v.andNot(low, tooFarLeft);
  const tooFarRight = v.greater(bits, true, v.lanes(bits, -bits), b);
  const right = operation.rounds
    ? v.andNot(v.subtract(bits, high, lowSign), tooFarRight)
    : signed
      ? v.select(tooFarRight, side, high)
      : v.andNot(high, tooFarRight);
  const goesRight = v.isNegative(bits, b);
  return [v.select(goesRight, right, left), v.andNot(lost, goesRight)];
}

/** By the count of the first lane. All but the last few steps depend only on that, and so leave any loop. */
function byFirstLane({ form: { bits, operation }, a, b }: SaturatingJob): Value[] {
  const {
    rounds,
    saturates,
    signed: [signed],
  } = operation;
  const count = s.wrap(s.max(true, s.min(true, v.extract(bits, true, b, 0), bits), -bits - 1));
  const up = s.max(true, count, 0);
  const down = s.max(true, s.negate(count), 0);
  const unless = (test: Value, value: Value): Value => v.and(value, v.splat(32, s.subtract(test, 1)));
  const shiftDown = (by: Value): Value => v.shiftRight(bits, signed, a, s.min(true, by, bits - 1));
  const tooFarLeft = s.equal(up, bits);
  const isEmptied = signed ? tooFarLeft : s.or(tooFarLeft, s.greater(true, down, bits - 1));
  const floor = unless(isEmptied, v.shiftLeft(bits, shiftDown(down), up));
  const hasNoBit = s.or(s.equal(down, 0), signed ? 0 : s.greater(true, down, bits));
  const value = rounds
    ? v.add(bits, floor, v.and(shiftDown(s.subtract(down, 1)), unless(hasNoBit, v.lanes(bits, 1))))
    : floor;
  if (!saturates) return [value, v.zero()];
  const limit = (bound: Value): Value => unless(tooFarLeft, v.shiftRight(bits, signed, bound, up));
  const isAbove = v.greater(bits, signed, a, limit(signed ? v.maximumOf(bits) : v.ones()));
  if (!signed) return [v.or(value, isAbove), isAbove];
  const saturated = v.or(isAbove, v.greater(bits, true, limit(v.minimumOf(bits)), a));
  return [v.select(saturated, v.xor(isAbove, v.minimumOf(bits)), value), saturated];
}

/** Whether a vector was not computed from data. It is then likely to be set up once, before a loop. */
const isGiven = ({ op, args }: Value): boolean =>
  op === 'widen' || op === 'shuffle' ? args.every(isGiven) : op === 'initial' || op === 'load';

/** Real code mostly shifts every lane by the same count, which WebAssembly can do. */
export const shiftByLane: Target['saturate'] = (job) => {
  const {
    b,
    form: { bits, lanes },
  } = job;
  const bytes = bits / 8;
  const used = 2 ** ((lanes * bits) / 8) - 1;
  const areAlike = (): Value =>
    s.equal(
      s.and(
        v.bitmask(
          bits,
          v.equal(
            bits,
            b,
            v.permute(bits, b, () => 0),
          ),
        ),
        used,
      ),
      used,
    );
  const test = isUniform(b, bytes, lanes * bytes) ? s.i32(1) : isGiven(b) ? areAlike() : s.i32(0);
  const [value, saturated] = usually(
    test,
    () => byFirstLane(job),
    () => byEachLane(job),
    false,
  );
  return { value, saturated };
};
