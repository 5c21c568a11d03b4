// The lane operations on scalar i64. Lanes of up to 32 bits are held and computed exactly, then clamped.
import type { Form, OperationKind } from '../../isa/types.js';
import { QC_ADDRESS } from '../../layout.js';
import { branch, i32, i64, type Node, unsignedLeb } from '../node.js';

interface ScalarJob {
  readonly form: Form;
  readonly a: Node;
  readonly b: Node;
  readonly old: Node;
}

type ScalarOperation = (job: ScalarJob) => Node;

const [MIN, MAX] = [-(1n << 63n), (1n << 63n) - 1n];
const SET_QC = [...i32.constant(0).code, ...i32.constant(1).code, 0x36, 0, ...unsignedLeb(QC_ADDRESS)];

/** A predicted branch takes the test off the path from one result to the next, which a blend cannot do. */
const boundOn = (overflow: Node, bound: Node | bigint, value: Node): Node =>
  branch(overflow, SET_QC, i64.of(bound), value);
const signedBound = (a: Node): Node => i64.xor(i64.shiftRight(a, 63n), MAX);
const shiftDown = (signed: boolean): typeof i64.shiftRight => (signed ? i64.shiftRight : i64.shiftRightUnsigned);
const atMost = (value: Node, limit: bigint): Node => i64.select(i64.greater(value, limit), limit, value);

const highestOf = ({ bits, operation }: Form): bigint => (1n << BigInt(bits - Number(operation.resultSigned))) - 1n;
const clampAbove = (form: Form, exact: Node): Node =>
  boundOn(i64.greater(exact, highestOf(form)), highestOf(form), exact);
const clampUnsigned = (form: Form, exact: Node): Node =>
  boundOn(i64.greaterUnsigned(exact, highestOf(form)), highestOf(form), exact);

function clamp(form: Form, exact: Node): Node {
  const lowest = form.operation.resultSigned ? ~highestOf(form) : 0n;
  return clampAbove(form, boundOn(i64.less(exact, lowest), lowest, exact));
}

function add(form: Form, [aSigned, bSigned]: readonly boolean[], a: Node, b: Node): Node {
  const { subtracts } = form.operation;
  const wrapped = subtracts ? i64.subtract(a, b) : i64.add(a, b);
  if (form.bits < 64) return clamp(form, wrapped);
  if (!bSigned) {
    // An unsigned b moves a one way, so a result on the other side of a has wrapped.
    const overflow = (aSigned ? i64.greater : i64.greaterUnsigned)(subtracts ? wrapped : a, subtracts ? a : wrapped);
    return boundOn(overflow, aSigned ? (subtracts ? MIN : MAX) : subtracts ? 0n : -1n, wrapped);
  }
  // Flipping the top bit maps the unsigned range onto the signed one and back, in order.
  if (!aSigned) return i64.xor(add(form, [true, true], i64.xor(a, MIN), b), MIN);
  const overflow = i64.and(i64.xor(a, wrapped), i64.xor(b, subtracts ? a : wrapped));
  return boundOn(i64.less(overflow, 0n), signedBound(a), wrapped);
}

/** Of all negations and absolute values, only that of MIN overflows. */
function mendMinimum({ form, a }: ScalarJob, exact: Node): Node {
  if (!form.operation.saturates) return i64.extendFrom(form.bits, true, exact);
  return boundOn(i64.equal(a, ~highestOf(form)), highestOf(form), exact);
}

/** A 64-bit left shift overflowed when shifting back does not restore the source. */
function lostBits(signed: boolean, a: Node, count: Node): Node {
  return i64.xor(shiftDown(signed)(i64.shiftLeft(a, count), count), a);
}

/** The last bit shifted out is what rounding adds: with t shifted by one less, the result is t - (t >> 1). */
function finishShift({ operation }: Form, partial: Node): Node {
  const floor = shiftDown(operation.signed[0])(partial, 1n);
  return operation.rounds ? i64.subtract(partial, floor) : floor;
}

const shiftLeft: ScalarOperation = ({ form, a, b }) => {
  const { signed, resultSigned } = form.operation;
  if (form.bits < 64) return (signed[0] ? clamp : clampAbove)(form, i64.shiftLeft(a, b));
  const source = signed[0] === resultSigned ? a : boundOn(i64.less(a, 0n), 0n, a);
  return boundOn(
    i64.notEqual(lostBits(resultSigned, source, b), 0n),
    resultSigned ? signedBound(a) : -1n,
    i64.shiftLeft(source, b),
  );
};

const shiftByLane: ScalarOperation = ({ form, a, b }) => {
  const [signed] = form.operation.signed;
  const [goesRight, distance] = [i64.less(b, 0n), i64.xor(b, -1n)];
  // Past 63 places a signed source has only its sign left, and an unsigned one nothing.
  const partial = signed
    ? i64.shiftRight(a, atMost(distance, 63n))
    : i64.select(i64.greater(distance, 63n), 0n, i64.shiftRightUnsigned(a, distance));
  const right = finishShift(form, partial);
  if (form.bits < 64) {
    // A shift by the lane size already saturates anything but zero.
    const exact = i64.select(goesRight, right, i64.shiftLeft(a, atMost(b, BigInt(form.bits))));
    return (signed ? clamp : clampUnsigned)(form, exact);
  }
  const lost = i64.select(goesRight, 0n, i64.select(i64.greater(b, 63n), a, lostBits(signed, a, b)));
  return boundOn(
    i64.notEqual(lost, 0n),
    signed ? signedBound(a) : -1n,
    i64.select(goesRight, right, i64.shiftLeft(a, b)),
  );
};

export const SCALAR_OPERATIONS: Readonly<Record<OperationKind, ScalarOperation>> = {
  move: ({ a }) => a,
  add: ({ form, a, b }) => add(form, form.operation.signed, a, b),
  negate: (job) => mendMinimum(job, i64.subtract(i64.of(0n), job.a)),
  absolute: (job) => mendMinimum(job, i64.select(i64.less(job.a, 0n), i64.subtract(i64.of(0n), job.a), job.a)),
  multiplyHigh({ form, a, b, old }) {
    const { rounds, subtracts, accumulates } = form.operation;
    const [product, bias] = [i64.multiply(a, b), 1n << BigInt(form.bits - 2)];
    const biased = subtracts ? i64.subtract(i64.of(bias), product) : rounds ? i64.add(product, bias) : product;
    const high = i64.shiftRight(biased, BigInt(form.bits - 1));
    return accumulates ? clamp(form, i64.add(old, high)) : clampAbove(form, high);
  },
  multiplyLong({ form, a, b, old }) {
    const product = i64.multiply(a, b);
    const doubled = boundOn(
      i64.equal(product, 1n << BigInt(form.bits - 2)),
      highestOf(form),
      i64.add(product, product),
    );
    return form.operation.accumulates ? add(form, [true, true], old, doubled) : doubled;
  },
  shiftLeft,
  shiftByLane,
  narrow({ form, a, b }) {
    const { signed, rounds } = form.operation;
    const down = (count: Node): Node => shiftDown(signed[0])(a, count);
    const exact =
      form.shape.sources.length === 1 ? a : rounds ? i64.subtract(down(i64.subtract(b, 1n)), down(b)) : down(b);
    return (signed[0] ? clamp : clampUnsigned)(form, exact);
  },
};
