// The exact routine that all compiled code shares, for whatever its fast paths cannot be sure of.

import { memoize } from '../caches.js';
import { isFloatType } from '../float-formats.js';
import {
  bitsOfType,
  jobOfCode,
  ROUNDINGS,
  type FloatJob,
  type FloatOp,
  type FloatUnit,
  type NumberType,
} from '../float-jobs.js';
import { FPCR, FPCR_ADDRESS, FPSR, SEGMENT_BYTES } from '../register-file.js';
import { add, bfDot, divide, multiply, multiplyAdd, squareRoot } from './arithmetic.js';
import { logarithm, powerFractions, reciprocalEstimate, reciprocalExponent, rootEstimate } from './estimates.js';
import { roundToIntegral, roundToSize, roundWithin, toJavaScript } from './integers.js';
import { NO_NAN, Operands, QUIET, SIGNALLING, type IntegerFormat } from './operands.js';
import {
  current,
  formatOf,
  isOrdinary,
  ODD,
  powerOfTwo,
  round,
  roundAny,
  scaled,
  SINGLE,
  type Format,
} from './rounding.js';

/** A job, ready for its lanes. */
interface Prepared {
  readonly compute: Compute;
  readonly laneBytes: number;
  /** An index in `ROUNDINGS`, or -1 for FPCR's. */
  readonly mode: number;
  readonly from: Format;
  readonly to: Format;
  /** Whichever side is one, or else a signed integer that fills the lane. */
  readonly integer: IntegerFormat;
  readonly givesInteger: boolean;
  /** The same job while FPCR.AHP is set, where that matters. */
  readonly alternative: Prepared | undefined;
}

type Compute = (operands: Operands, at: number, job: Prepared, count: number) => number;

const SECOND = SEGMENT_BYTES;
const THIRD = 2 * SEGMENT_BYTES;
const BFLOAT = formatOf('bf16', FPCR.FZ);

const unary =
  (compute: (a: number) => number): Compute =>
  (operands, at, { from }) =>
    compute(operands.readFloat(at, from));
const binary =
  (compute: (a: number, b: number, operands: Operands) => number): Compute =>
  (operands, at, { from }) =>
    compute(operands.readFloat(at, from), operands.readFloat(at + SECOND, from), operands);

const isZeroTimesInfinity = (a: number, b: number): boolean => a === a && b === b && a * b !== a * b;

/** A lone quiet NaN loses. */
const preferringNumbers = (choose: (a: number, b: number) => number): Compute =>
  binary((a, b, { nanKind }) => (nanKind === SIGNALLING ? NaN : choose(a === a ? a : b, b === b ? b : a)));

/** One that `signals` finds a quiet NaN invalid too. */
const comparison = (signals: boolean, compare: (a: number, b: number) => number): Compute =>
  binary((a, b, { nanKind }) => {
    if (signals ? nanKind !== NO_NAN : nanKind === SIGNALLING) current.raised |= FPSR.IOC;
    return compare(a, b);
  });

const flagsOfOrder = (a: number, b: number): number => (a < b ? 0b1000 : a > b ? 0b0010 : a === b ? 0b0110 : 0b0011);

/** The first operand comes negated. */
const step = (constant: number, scale: number): Compute =>
  binary((a, b) => (isZeroTimesInfinity(a, b) ? scaled(constant, scale) : multiplyAdd(a, b, constant, scale)));

const convert = unary((a) =>
  current.format.isAlternative && Math.abs(a) === Infinity ? round(Math.sign(a), 0, 100) : roundAny(a),
);

/** The common operations are written out, so that an engine sees one callee at each call. */
const OPERATIONS: Readonly<Record<FloatOp, Compute>> = {
  add: (operands, at, { from }) => add(operands.readFloat(at, from), operands.readFloat(at + SECOND, from)),
  subtract: (operands, at, { from }) => add(operands.readFloat(at, from), -operands.readFloat(at + SECOND, from)),
  multiply: (operands, at, { from }) => multiply(operands.readFloat(at, from), operands.readFloat(at + SECOND, from)),
  multiplyAdd(operands, at, { from, to }) {
    const addend = operands.readFloat(at + THIRD, to);
    const a = operands.readFloat(at, from);
    const b = operands.readFloat(at + SECOND, from);
    if (operands.nanKind === NO_NAN) return multiplyAdd(a, b, addend, 0);
    if (operands.nanKind !== SIGNALLING && isZeroTimesInfinity(a, b)) operands.nanKind = NO_NAN;
    return NaN;
  },
  multiplyExtended: binary((a, b) =>
    isZeroTimesInfinity(a, b) ? 2 * Math.sign(a || 1 / a) * Math.sign(b || 1 / b) : multiply(a, b),
  ),
  divide: binary(divide),
  squareRoot: unary(squareRoot),
  reciprocalStep: step(2, 0),
  rootStep: step(3, -1),
  minimum: binary((a, b) => Math.min(a, b)),
  maximum: binary((a, b) => Math.max(a, b)),
  minimumNumber: preferringNumbers(Math.min),
  maximumNumber: preferringNumbers(Math.max),
  equal: comparison(false, (a, b) => -(a === b)),
  greater: comparison(true, (a, b) => -(a > b)),
  greaterOrEqual: comparison(true, (a, b) => -(a >= b)),
  unordered: comparison(false, (a, b) => -(a !== a || b !== b)),
  order: comparison(false, flagsOfOrder),
  orderSignalling: comparison(true, flagsOfOrder),
  roundToIntegral: unary(roundToIntegral),
  roundExactly: unary((a) => (isOrdinary(a) ? roundWithin(a, -Infinity, Infinity) : a)),
  roundToWord: unary((a) => roundToSize(a, 32)),
  roundToDoubleword: unary((a) => roundToSize(a, 64)),
  convert,
  convertIeee: convert,
  toInteger: (operands, at, { from, integer }, count) =>
    roundWithin(operands.readFloat(at, from) * powerOfTwo(count), integer.least, integer.end),
  fromInteger(operands, at, { integer }, count) {
    const high = operands.readInteger(at, integer);
    const low = operands.lowWord(at, integer);
    return high + low === 0 ? 0 : add(high, low, -count);
  },
  toJavaScript: unary(toJavaScript),
  reciprocalEstimate: unary(reciprocalEstimate),
  rootEstimate: unary(rootEstimate),
  reciprocalExponent: unary(reciprocalExponent),
  scale(operands, at, { from, integer }) {
    const a = operands.readFloat(at, from);
    const power = operands.readInteger(at + SECOND, integer) + operands.lowWord(at + SECOND, integer);
    return isOrdinary(a) ? round(a, 0, Math.max(-5000, Math.min(5000, power))) : a;
  },
  logarithm: unary(logarithm),
  powerFraction: (operands, at, { integer }) =>
    powerFractions(integer.bits)[operands.readInteger(at, integer) + operands.lowWord(at, integer)],
  bfDot(operands, at) {
    current.fpcr = FPCR.FZ | FPCR.DN;
    current.mode = ODD;
    const result = bfDot(
      operands.readFloat(at, BFLOAT),
      operands.readFloat(at + SECOND, BFLOAT),
      operands.readFloat(at + 2, BFLOAT),
      operands.readFloat(at + SECOND + 2, BFLOAT),
      operands.readFloat(at + THIRD, SINGLE),
    );
    // As a quiet NaN, so that it raises nothing.
    operands.nanKind = QUIET;
    return result;
  },
  halfDot(operands, at, { from }) {
    // Both halves of the first operand come before the second, where several are NaNs.
    const low = operands.readFloat(at, from);
    const high = operands.readFloat(at + 2, from);
    const lowProduct = low * operands.readFloat(at + SECOND, from);
    return add(lowProduct, high * operands.readFloat(at + SECOND + 2, from));
  },
};

function prepare(job: FloatJob, isAlternative = false): Prepared {
  const { op, from, to, rounding, laneBits } = job;
  const flushOf = (type: NumberType): number => (type !== 'f16' ? FPCR.FZ : op.startsWith('convert') ? 0 : FPCR.FZ16);
  const [source, result] = [from, to].map((type) =>
    isFloatType(type) ? formatOf(type, flushOf(type), isAlternative && type === 'f16') : SINGLE,
  );
  const integerType = [from, to].find((type) => !isFloatType(type)) ?? (`i${laneBits}` as const);
  const bits = bitsOfType(integerType);
  const least = integerType.startsWith('i') ? -powerOfTwo(bits - 1) : 0;
  return {
    compute: OPERATIONS[op],
    laneBytes: laneBits / 8,
    mode: rounding === 'current' ? -1 : ROUNDINGS.indexOf(rounding),
    from: source,
    to: result,
    integer: { bits, least, end: least + powerOfTwo(bits) },
    givesInteger: !isFloatType(to),
    alternative: op === 'convert' && !isAlternative ? prepare(job, true) : undefined,
  };
}

const preparedJob = memoize((code: number) => prepare(jobOfCode(code)));

/** A `Map` would take as long as a lane. */
const RECENT = 251;
const recentCodes = new Int32Array(RECENT).fill(-1);
const recentJobs = new Array<Prepared>(RECENT).fill(preparedJob(0));

export function floatUnitOf(buffer: ArrayBuffer): FloatUnit {
  const operands = new Operands(buffer);
  const status = new Int32Array(buffer, FPCR_ADDRESS, 2);
  return (code, active, count) => {
    const slot = code % RECENT;
    if (recentCodes[slot] !== code) {
      recentCodes[slot] = code;
      recentJobs[slot] = preparedJob(code);
    }
    let job = recentJobs[slot];
    const fpcr = status[0];
    if (fpcr & FPCR.AHP) job = job.alternative ?? job;
    const { compute, laneBytes, givesInteger } = job;
    current.fpcr = fpcr;
    current.mode = job.mode < 0 ? (fpcr & FPCR.RMode) >> 22 : job.mode;
    current.format = job.to;
    current.raised = 0;
    for (let at = 0; active >> at; at += laneBytes) {
      if (!((active >> at) & 1)) continue;
      operands.nanKind = NO_NAN;
      const result = compute(operands, at, job, count);
      if (givesInteger) operands.writeInteger(at, laneBytes, result, job.integer);
      else operands.writeFloat(at, laneBytes, result, job.to);
    }
    status[1] |= current.raised;
    return 0;
  };
}
