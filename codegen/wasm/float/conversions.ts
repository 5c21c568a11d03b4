// Fast paths of roundings and conversions, in lanes of singles or doubles.

import { bitsOfType, type FloatOp, type Rounding } from '../../float-jobs.js';
import * as s from '../../ir/scalar.js';
import type { Value } from '../../ir/value.js';
import * as v from '../../ir/vector.js';
import { lanewiseNative } from '../native.js';
import { signSuffix } from '../opcodes.js';
import { exactUnless, refusingAlso, type FastOperands, type FastPath } from './fast-path.js';
import { demote, HostFloats, promote } from './host.js';

type Path = (host: HostFloats, request: FastOperands) => FastPath | undefined;

/** Adding this to a whole number below 2^51 leaves that number in the low bits of the sum. */
const ANCHOR = 1.5 * 2 ** 52;
const ANCHORED_BITS = 51;

const DIRECTIONS: Partial<Record<Rounding, string>> = {
  current: 'nearest',
  nearest: 'nearest',
  up: 'ceil',
  down: 'floor',
  zero: 'trunc',
};

function integral(host: HostFloats, a: Value, rounding: Rounding): Value {
  const direction = DIRECTIONS[rounding];
  if (direction) return host.apply(direction, a);
  // The number just under a half carries over only from a half or more, where the sum rounds up.
  const nearlyHalf = host.constant(0.5 - 2 ** -(host.format.fractionBits + 2));
  return host.apply('trunc', host.add(a, v.or(nearlyHalf, v.and(a, v.minimumOf(host.bits)))));
}

/** It raises the inexact flag, and the magnitude of its result must be under `end`. */
const roundExactly =
  (end: number): Path =>
  (host, { job, operands: [a] }) => {
    const value = integral(host, a, job.rounding);
    const refused = v.not(host.less(host.magnitude(value), host.constant(end)));
    return { value, unusual: refused, doubts: () => ({ refused, inexact: host.differs(value, a) }) };
  };

/** A single in a lane of 64 bits is first made a double. */
const widened = ({ bits }: HostFloats, { job, operands: [a] }: FastOperands): Value =>
  bits > bitsOfType(job.from) ? promote(v.permute(32, a, (lane) => 2 * (lane & 1))) : a;

const scaledBy = (host: HostFloats, a: Value, exponent: Value | undefined): Value =>
  exponent ? host.multiply(a, host.powerOfTwo(v.splat(host.bits, exponent))) : a;

const toInteger: Path = (host, request) => {
  const {
    job: { to, rounding },
    count,
  } = request;
  const isSigned = to.startsWith('i');
  const a = scaledBy(host, widened(host, request), count);
  const whole = integral(host, a, rounding);
  const end = host.constant(2 ** Math.min(bitsOfType(to) - Number(isSigned), ANCHORED_BITS));
  const refused = host.apply('le', end, isSigned ? host.magnitude(whole) : whole);
  // Each of these gives zero.
  const invalid = isSigned ? host.isNan(whole) : v.not(host.apply('le', v.zero(), whole));
  const clamped = v.andNot(whole, invalid);
  const anchor = host.constant(ANCHOR);
  const value =
    host.bits === 32
      ? lanewiseNative(`i32x4.trunc_sat_f32x4${signSuffix(isSigned)}`, 32, clamped)
      : v.subtract(64, host.add(clamped, anchor), anchor);
  return {
    value,
    unusual: v.or(refused, invalid),
    doubts: () => ({ refused, invalid, inexact: host.differs(whole, a) }),
  };
};

/** Each result lies at the bottom of its lane of 64 bits. */
function toSingles(doubles: HostFloats, a: Value): FastPath {
  const singles = new HostFloats(32, false);
  const value = v.permute(32, demote(a), (lane) => (lane % 2 ? undefined : lane / 2));
  const unusual = v.shiftLeft(64, singles.isExtreme(value), 32);
  return {
    value,
    unusual,
    doubts: () => ({
      refused: singles.notFinite(value),
      inexact: doubles.differs(promote(demote(a)), a),
      underflows: v.and(unusual, doubles.isNonzero(a)),
    }),
  };
}

const fromInteger: Path = (host, { job: { from, to }, operands: [given], count }) => {
  const isSigned = from.startsWith('i');
  const a = v.widen(host.bits, isSigned, given, bitsOfType(from), 0, host.bits / bitsOfType(from));
  const scaled = (whole: Value): Value => scaledBy(host, whole, count && s.negate(count));
  if (host.bits === 32) {
    const whole = lanewiseNative(`f32x4.convert_i32x4${signSuffix(isSigned)}`, 32, a);
    const inexact = (): Value => host.apply('le', host.constant(2 ** 24), host.magnitude(whole));
    return { value: scaled(whole), unusual: v.zero(), doubts: () => ({ refused: v.zero(), inexact: inexact() }) };
  }
  const anchor = host.constant(ANCHOR);
  const value = scaled(host.subtract(v.add(64, a, anchor), anchor));
  const refused =
    bitsOfType(from) < 64 ? v.zero() : v.shiftRight(64, false, isSigned ? v.absolute(64, a) : a, ANCHORED_BITS);
  return to === 'f64' ? exactUnless(refused, value) : refusingAlso(refused, toSingles(host, value));
};

/** Rounding to the nearest is adding just under half, and the last bit that is kept. */
function toBfloat(host: HostFloats, a: Value): FastPath {
  const sum = v.add(32, v.add(32, a, v.lanes(32, 0x7fff)), v.and(v.shiftRight(32, false, a, 16), v.lanes(32, 1)));
  const refused = v.and(v.or(host.isExtreme(a), host.isExtreme(sum)), host.isNonzero(a));
  return {
    value: v.shiftRight(32, false, sum, 16),
    unusual: refused,
    doubts: () => ({ refused, inexact: v.shiftLeft(32, a, 16) }),
  };
}

const convert: Path = (host, request) => {
  const { to, rounding } = request.job;
  const a = widened(host, request);
  if (rounding === 'odd') return undefined;
  return to === 'bf16'
    ? toBfloat(host, a)
    : bitsOfType(to) < host.bits
      ? toSingles(host, a)
      : exactUnless(host.isNan(a), a);
};

export const CONVERSION_PATHS: Partial<Record<FloatOp, Path>> = {
  roundToIntegral: (host, { job, operands: [a] }) => exactUnless(host.isNan(a), integral(host, a, job.rounding)),
  roundExactly: roundExactly(Infinity),
  roundToWord: roundExactly(2 ** 31),
  roundToDoubleword: roundExactly(2 ** 63),
  convert,
  convertIeee: convert,
  toInteger,
  fromInteger,
};
