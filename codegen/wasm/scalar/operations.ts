// The lane operations on scalars. Lanes of up to 32 bits are held and computed exactly, then clamped.
import { effect } from '../../ir/graph.js';
import * as s from '../../ir/scalar.js';
import type { Value } from '../../ir/value.js';
import type { SaturatingKind } from '../../isa/operations.js';
import type { Form } from '../../isa/types.js';

interface ScalarJob {
  readonly form: Form;
  readonly a: Value;
  readonly b: Value;
  readonly old: Value;
}

type ScalarOperation = (job: ScalarJob) => Value;

const MIN = -(1n << 63n);
const MAX = (1n << 63n) - 1n;

/** A predicted branch takes the test off the path from one result to the next, which a blend cannot do. */
const boundOn = (overflow: Value, bound: Value | bigint, value: Value): Value =>
  effect('clampOn', 'i64', [overflow, s.like(value, bound), value], { depth: value.depth });
const signedBound = (a: Value): Value => s.xor(s.shiftRight(true, a, 63n), MAX);

const highestOf = ({ bits, operation }: Form): bigint => (1n << BigInt(bits - Number(operation.resultSigned))) - 1n;
const clampAbove = (form: Form, exact: Value): Value =>
  boundOn(s.greater(true, exact, highestOf(form)), highestOf(form), exact);
const clampUnsigned = (form: Form, exact: Value): Value =>
  boundOn(s.greater(false, exact, highestOf(form)), highestOf(form), exact);

function clamp(form: Form, exact: Value): Value {
  const lowest = form.operation.resultSigned ? ~highestOf(form) : 0n;
  return clampAbove(form, boundOn(s.less(true, exact, lowest), lowest, exact));
}

function add(form: Form, [aSigned, bSigned]: readonly boolean[], a: Value, b: Value): Value {
  const { subtracts } = form.operation;
  const wrapped = subtracts ? s.subtract(a, b) : s.add(a, b);
  if (form.bits < 64) return clamp(form, wrapped);
  if (!bSigned) {
    // An unsigned b moves a one way, so a result on the other side of a has wrapped.
    const overflow = s.greater(aSigned, subtracts ? wrapped : a, subtracts ? a : wrapped);
    return boundOn(overflow, aSigned ? (subtracts ? MIN : MAX) : subtracts ? 0n : -1n, wrapped);
  }
  // Flipping the top bit maps the unsigned range onto the signed one and back, in order.
  if (!aSigned) return s.xor(add(form, [true, true], s.xor(a, MIN), b), MIN);
  const overflow = s.and(s.xor(a, wrapped), s.xor(b, subtracts ? a : wrapped));
  return boundOn(s.less(true, overflow, 0n), signedBound(a), wrapped);
}

/** Of all negations and absolute values, only that of MIN overflows. */
function mendMinimum({ form, a }: ScalarJob, exact: Value): Value {
  if (!form.operation.saturates) return s.extendFrom(form.bits, true, exact);
  return boundOn(s.equal(a, ~highestOf(form)), highestOf(form), exact);
}

/** A 64-bit left shift overflowed when shifting back does not restore the source. */
function lostBits(signed: boolean, a: Value, count: Value): Value {
  return s.xor(s.shiftRight(signed, s.shiftLeft(a, count), count), a);
}

/** The last bit shifted out is what rounding adds: with t shifted by one less, the result is t - (t >> 1). */
function finishShift({ operation }: Form, partial: Value): Value {
  const floor = s.shiftRight(operation.signed[0], partial, 1n);
  return operation.rounds ? s.subtract(partial, floor) : floor;
}

const shiftLeft: ScalarOperation = ({ form, a, b }) => {
  const { signed, resultSigned } = form.operation;
  if (form.bits < 64) return (signed[0] ? clamp : clampAbove)(form, s.shiftLeft(a, b));
  const source = signed[0] === resultSigned ? a : boundOn(s.less(true, a, 0n), 0n, a);
  return boundOn(
    s.notEqual(lostBits(resultSigned, source, b), 0n),
    resultSigned ? signedBound(a) : -1n,
    s.shiftLeft(source, b),
  );
};

const shiftByLane: ScalarOperation = ({ form, a, b }) => {
  const [signed] = form.operation.signed;
  const goesRight = s.less(true, b, 0n);
  const distance = s.xor(b, -1n);
  // Past 63 places a signed source has only its sign left, and an unsigned one nothing.
  const partial = signed
    ? s.shiftRight(true, a, s.min(true, distance, 63n))
    : s.select(s.greater(true, distance, 63n), 0n, s.shiftRight(false, a, distance));
  const right = finishShift(form, partial);
  if (form.bits < 64) {
    // A shift by the lane size already saturates anything but zero.
    const exact = s.select(goesRight, right, s.shiftLeft(a, s.min(true, b, BigInt(form.bits))));
    return (signed ? clamp : clampUnsigned)(form, exact);
  }
  const lost = s.select(goesRight, 0n, s.select(s.greater(true, b, 63n), a, lostBits(signed, a, b)));
  return boundOn(s.notEqual(lost, 0n), signed ? signedBound(a) : -1n, s.select(goesRight, right, s.shiftLeft(a, b)));
};

export const SCALAR_OPERATIONS: Readonly<Record<SaturatingKind, ScalarOperation>> = {
  add: ({ form, a, b }) => add(form, form.operation.signed, a, b),
  negate: (job) => mendMinimum(job, s.negate(job.a)),
  absolute: (job) => mendMinimum(job, s.select(s.less(true, job.a, 0n), s.negate(job.a), job.a)),
  multiplyHigh({ form, a, b, old }) {
    const { rounds, subtracts, accumulates } = form.operation;
    const product = s.multiply(a, b);
    const bias = 1n << BigInt(form.bits - 2);
    const biased = subtracts ? s.subtract(s.i64(bias), product) : rounds ? s.add(product, bias) : product;
    const high = s.shiftRight(true, biased, BigInt(form.bits - 1));
    return accumulates ? clamp(form, s.add(old, high)) : clampAbove(form, high);
  },
  multiplyLong({ form, a, b, old }) {
    const product = s.multiply(a, b);
    const doubled = boundOn(s.equal(product, 1n << BigInt(form.bits - 2)), highestOf(form), s.add(product, product));
    return form.operation.accumulates ? add(form, [true, true], old, doubled) : doubled;
  },
  shiftLeft,
  shiftByLane,
  narrow({ form, a, b }) {
    const { signed, rounds } = form.operation;
    const down = (count: Value): Value => s.shiftRight(signed[0], a, count);
    const exact = form.shape.sources.length === 1 ? a : rounds ? s.subtract(down(s.subtract(b, 1n)), down(b)) : down(b);
    return (signed[0] ? clamp : clampUnsigned)(form, exact);
  },
};
