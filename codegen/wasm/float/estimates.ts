// Fast paths of the estimates of singles. Each divides by the middle of the operand's interval, and rounds to nine bits.

import type { FloatOp } from '../../float-jobs.js';
import type { Value } from '../../ir/value.js';
import * as v from '../../ir/vector.js';
import { exactUnless, type FastOperands, type FastPath } from './fast-path.js';
import type { HostFloats } from './host.js';

const each = (bits: number): Value => v.lanes(32, bits);
const DROPPED_BITS = 15;

/** Keeps so many bits of the fraction, and sets the next. */
const middleOf = (a: Value, kept: number): Value => v.or(v.and(a, each(-1 << (23 - kept))), each(1 << (22 - kept)));

/** No quotient here lies so near a tie that its own rounding would matter. */
const toNineBits = (a: Value): Value => v.and(v.add(32, a, each(1 << (DROPPED_BITS - 1))), each(-1 << DROPPED_BITS));

/** Marks all but the positive numbers from the least normal one up to 2^`exponent`. */
const isOutside = (host: HostFloats, a: Value, exponent: number): Value =>
  v.not(v.and(host.apply('le', host.constant(2 ** -126), a), host.less(a, host.constant(2 ** exponent))));

function reciprocalEstimate(host: HostFloats, { operands: [a] }: FastOperands): FastPath | undefined {
  if (host.bits !== 32) return undefined;
  return exactUnless(
    isOutside(host, host.magnitude(a), 125),
    toNineBits(host.apply('div', host.constant(1), middleOf(a, 8))),
  );
}

function rootEstimate(host: HostFloats, { operands: [a] }: FastOperands): FastPath | undefined {
  if (host.bits !== 32) return undefined;
  const root = host.apply('sqrt', middleOf(a, 7));
  return exactUnless(isOutside(host, a, 128), toNineBits(host.apply('div', host.constant(1), root)));
}

export const ESTIMATE_PATHS: Partial<Record<FloatOp, typeof rootEstimate>> = { reciprocalEstimate, rootEstimate };
