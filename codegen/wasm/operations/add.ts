import type { LaneResult, Target, Value } from '../../ir/value.js';
import * as v from '../../ir/vector.js';
import type { LaneBits } from '../../isa/types.js';
import * as native from '../native.js';

const wrapping = (bits: LaneBits, subtracts: boolean, a: Value, b: Value): Value =>
  subtracts ? v.subtract(bits, a, b) : v.add(bits, a, b);

/** WebAssembly saturates bytes and halfwords itself. A clamped result never equals the wrapped one. */
function addNative(bits: LaneBits, signed: boolean, subtracts: boolean, a: Value, b: Value): LaneResult {
  const value = (subtracts ? native.subtractSaturating : native.addSaturating)(bits, signed, a, b);
  return { value, saturated: v.xor(value, wrapping(bits, subtracts, a, b)) };
}

/** a + b fits when a lies in [MIN - min(b, 0), MAX - max(b, 0)], and neither bound can wrap, so a is clamped first. */
export function addSigned32(subtracts: boolean, a: Value, b: Value): LaneResult {
  const down = v.min(32, true, b, v.zero());
  const up = v.max(32, true, b, v.zero());
  const lowest = wrapping(32, !subtracts, v.minimumOf(32), subtracts ? up : down);
  const highest = wrapping(32, !subtracts, v.maximumOf(32), subtracts ? down : up);
  const clamped = v.min(32, true, v.max(32, true, a, lowest), highest);
  return { value: wrapping(32, subtracts, clamped, b), saturated: v.xor(clamped, a) };
}

/** Without overflow, a sum is below a exactly when b is negative. The sign of b also says which bound was passed. */
function addSigned64(subtracts: boolean, a: Value, b: Value): LaneResult {
  const wrapped = wrapping(64, subtracts, a, b);
  const side = v.isNegative(64, b);
  const saturated = v.xor(subtracts ? v.greater(64, true, wrapped, a) : v.greater(64, true, a, wrapped), side);
  const bound = v.xor(side, subtracts ? v.minimumOf(64) : v.maximumOf(64));
  return { value: v.select(saturated, bound, wrapped), saturated };
}

function addSigned(bits: LaneBits, subtracts: boolean, a: Value, b: Value): LaneResult {
  if (bits <= 16) return addNative(bits, true, subtracts, a, b);
  return bits === 32 ? addSigned32(subtracts, a, b) : addSigned64(subtracts, a, b);
}

/** Signed saturating a ± b, where even and odd lanes may go different ways: a - b is ~(~a + b), bounds included. */
export function addSignedLanes(bits: LaneBits, [even, odd]: readonly boolean[], a: Value, b: Value): LaneResult {
  if (even === odd) return addSigned(bits, even, a, b);
  const inverted = v.lanes(bits, -Number(even), -Number(odd));
  const { value, saturated } = addSigned(bits, false, v.xor(a, inverted), b);
  return { value: v.xor(value, inverted), saturated };
}

/** An unsigned b moves a towards one bound only. */
function addUnsigned(bits: LaneBits, aSigned: boolean, subtracts: boolean, a: Value, b: Value): LaneResult {
  if (bits <= 16 && !aSigned) return addNative(bits, false, subtracts, a, b);
  const signedBound = subtracts ? v.minimumOf(bits) : v.maximumOf(bits);
  if (bits <= 32) {
    // a XOR the bound is a's distance from it, so no more than that is added.
    const room = aSigned ? v.xor(a, signedBound) : subtracts ? a : v.xor(a, v.ones());
    const step = v.min(bits, false, b, room);
    return { value: wrapping(bits, subtracts, a, step), saturated: v.xor(step, b) };
  }
  // The last a that fits is the bound moved back by b. Comparisons are signed, so an unsigned a is offset.
  const offset = aSigned ? a : v.xor(a, v.minimumOf(64));
  const last = v.xor(b, signedBound);
  const saturated = subtracts ? v.greater(64, true, last, offset) : v.greater(64, true, offset, last);
  const wrapped = wrapping(64, subtracts, a, b);
  if (aSigned) return { value: v.select(saturated, signedBound, wrapped), saturated };
  return { value: (subtracts ? v.andNot : v.or)(wrapped, saturated), saturated };
}

/** With b small, the last a that does not overflow is the bound moved back by b, and is the same in every repetition. */
function addSmall(bits: LaneBits, subtracts: boolean, a: Value, b: Value): LaneResult {
  if (bits <= 16) return addNative(bits, true, subtracts, a, b);
  const last = wrapping(bits, !subtracts, subtracts ? v.minimumOf(bits) : v.maximumOf(bits), b);
  const clamped =
    bits === 32
      ? (subtracts ? v.max : v.min)(32, true, a, last)
      : v.select(subtracts ? v.greater(64, true, last, a) : v.greater(64, true, a, last), last, a);
  return { value: wrapping(bits, subtracts, clamped, b), saturated: v.xor(clamped, a) };
}

export const add: Target['saturate'] = ({ form: { bits, operation }, subtracts, a, b, count, countRange }) => {
  const isSmall = count !== undefined && countRange[1] < 2 ** (bits - 1);
  const [aSigned, bSigned] = operation.signed;
  if (aSigned && isSmall) return addSmall(bits, subtracts[0], a, b);
  if (!bSigned) return addUnsigned(bits, aSigned, subtracts[0], a, b);
  if (aSigned) return addSignedLanes(bits, subtracts, a, b);
  // Flipping the top bit maps the unsigned range onto the signed one and back, in order.
  const { value, saturated } = addSignedLanes(bits, subtracts, v.xor(a, v.minimumOf(bits)), b);
  return { value: v.xor(value, v.minimumOf(bits)), saturated };
};

/** Saturates where the one overflow is MAX + 1, which wraps to MIN, whose inverse is MAX. `witness` is MIN only then. */
export function mendMinimum(bits: LaneBits, witness: Value, wrapped: Value): LaneResult {
  const saturated = v.equal(bits, witness, v.minimumOf(bits));
  return { value: v.xor(wrapped, saturated), saturated };
}

/** Subtracts a from b, where b is zero in every lane that a is not. */
export const negate: Target['saturate'] = ({ form: { bits, operation }, a, b }) => {
  const wrapped = v.subtract(bits, b, a);
  if (!operation.saturates) return { value: wrapped };
  if (bits !== 32) return bits === 64 ? mendMinimum(64, a, wrapped) : addNative(bits, true, true, b, a);
  const clamped = v.max(32, true, a, v.lanes(32, 1 - 2 ** 31));
  return { value: v.subtract(32, b, clamped), saturated: v.xor(clamped, a) };
};

export const absolute: Target['saturate'] = ({ form: { bits, operation }, a }) => {
  const wrapped = v.absolute(bits, a);
  if (!operation.saturates) return { value: wrapped };
  const mended = mendMinimum(bits, a, wrapped);
  return bits === 64 ? mended : { ...mended, value: v.min(bits, false, wrapped, v.maximumOf(bits)) };
};
