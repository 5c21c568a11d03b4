// Adding a product to an accumulator. The product is usually ready last, so these forms of the signed add
// prepare their bounds from the accumulator while it is on its way.
import type { LaneResult, Value } from '../../ir/value.js';
import * as v from '../../ir/vector.js';
import type { LaneBits } from '../../isa/types.js';
import { addSigned32, addSignedLanes } from './add.js';

/** a - b fits when b lies in [a - MAX, a - MIN]. Holding a to its side of -1 stops the idle bound from wrapping. */
function subtractLate32(a: Value, b: Value): LaneResult {
  const lowest = v.subtract(32, v.max(32, true, a, v.ones()), v.maximumOf(32));
  const highest = v.subtract(32, v.min(32, true, a, v.ones()), v.minimumOf(32));
  const clamped = v.min(32, true, v.max(32, true, b, lowest), highest);
  return { value: v.subtract(32, a, clamped), saturated: v.xor(clamped, b) };
}

/**
 * For a >= 0, a + b overflows when b > MAX - a. For a < 0 it overflows when b <= MIN - a - 1, which wraps to the
 * same number, a XOR MAX. Subtracting mirrors that, with a XOR MIN.
 */
function addLate64(subtracts: boolean, a: Value, b: Value): LaneResult {
  const edge = subtracts ? v.minimumOf(64) : v.maximumOf(64);
  const isReversed = subtracts ? v.greater(64, true, a, v.ones()) : v.isNegative(64, a);
  const saturated = v.xor(v.greater(64, true, b, v.xor(a, edge)), isReversed);
  return { value: v.select(saturated, v.xor(isReversed, edge), (subtracts ? v.subtract : v.add)(64, a, b)), saturated };
}

export function accumulate(bits: LaneBits, subtracts: readonly boolean[], old: Value, product: Value): LaneResult {
  const [even, odd] = subtracts;
  if (bits <= 16 || even !== odd || product.depth <= old.depth) return addSignedLanes(bits, subtracts, old, product);
  if (bits === 64) return addLate64(even, old, product);
  return even ? subtractLate32(old, product) : addSigned32(false, product, old);
}
