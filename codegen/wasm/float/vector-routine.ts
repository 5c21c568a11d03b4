// A stand-in for the exact routine on one job, in vector code. It takes what is common and yet has no fast path: quiet
// NaNs, and rounding up, down or to zero. It declines a segment with an infinity, a signalling NaN or a tiny result.

import {
  defaultNanIn,
  FLOAT_FORMATS,
  infinityIn,
  isFloatType,
  powerOfTwoIn,
  signBitOf,
  type FloatFormat,
  type FloatType,
} from '../../float-formats.js';
import { ROUNDINGS, type FloatJob, type FloatOp, type Rounding } from '../../float-jobs.js';
import { callFloatUnit, passedFloatOperand } from '../../ir/float.js';
import { usually } from '../../ir/flow.js';
import { loadWord, storeAt } from '../../ir/memory.js';
import * as s from '../../ir/scalar.js';
import type { FloatRequest, Value } from '../../ir/value.js';
import * as v from '../../ir/vector.js';
import { FPCR, FPCR_ADDRESS, FPSR, FPSR_ADDRESS, SEGMENT_BYTES } from '../../register-file.js';
import { anyTrue, narrow } from '../native.js';
import { bfDot } from './arithmetic.js';
import { HostFloats } from './host.js';
import { halvesWithRemainder, hasRemainder, withRemainder } from './remainders.js';
import { activeMarks } from './stepwise.js';

/** The other two mark a lane by not being zero there. */
interface Outcome {
  readonly value: Value;
  readonly isInexact: Value;
  readonly isDeclined: Value;
}

const WHOLE_SEGMENT = { bytes: SEGMENT_BYTES };

export const hasVectorRoutine = ({ op, from, to, rounding, laneBits }: FloatJob): boolean =>
  op === 'bfDot' ||
  (hasRemainder(op) &&
    isFloatType(from) &&
    from === to &&
    rounding === 'current' &&
    FLOAT_FORMATS[from].bits === laneBits);

/** Tests of the bits of floats, and of FPCR, as masks. A half lies at the bottom of a word. */
interface Tests {
  readonly format: FloatFormat;
  /** Of a lane. */
  readonly bits: 32 | 64;
  readonly each: (value: bigint) => Value;
  /** Compares the magnitude's bits. */
  readonly isAtLeast: (a: Value, size: bigint) => Value;
  readonly isZero: (a: Value) => Value;
  readonly isNegative: (a: Value) => Value;
  readonly isNan: (a: Value) => Value;
  /** Of a bit of FPCR. */
  readonly isSet: (control: number) => Value;
  readonly rounds: (mode: Rounding) => Value;
}

function testsFor(type: FloatType, fpcr: Value): Tests {
  const format = FLOAT_FORMATS[type];
  const bits = format.bits === 64 ? 64 : 32;
  const each = (value: bigint): Value => v.lanes(bits, value);
  const sizeOf = (a: Value): Value => v.and(a, each(signBitOf(format) - 1n));
  const isAtLeast = (a: Value, size: bigint): Value => v.greater(bits, true, sizeOf(a), each(size - 1n));
  const everywhereIf = (test: Value): Value => v.splat(32, s.negate(test));
  return {
    format,
    bits,
    each,
    isAtLeast,
    isZero: (a: Value): Value => v.equal(bits, sizeOf(a), v.zero()),
    isNegative: (a: Value): Value => v.not(v.equal(bits, sizeOf(a), a)),
    isNan: (a: Value): Value => isAtLeast(a, infinityIn(format) + 1n),
    isSet: (control: number): Value => everywhereIf(s.notEqual(s.and(fpcr, control), 0)),
    rounds: (mode: Rounding): Value => everywhereIf(s.equal(s.and(fpcr, FPCR.RMode), ROUNDINGS.indexOf(mode) << 22)),
  };
}

/** For finite operands. The next float outward or inward has the next bits. */
function roundedByMode(op: FloatOp, tests: Tests, host: HostFloats, operands: readonly Value[]): Outcome {
  const { format, bits, isAtLeast, isZero, isNegative, rounds } = tests;
  const { value, remainder } = (format.bits === 16 ? halvesWithRemainder : withRemainder)(op, host, operands);
  const roundsOutward = v.select(isNegative(value), rounds('down'), rounds('up'));
  const stepsOut = v.and(roundsOutward, host.less(v.zero(), remainder));
  const stepsIn = v.andNot(host.less(remainder, v.zero()), v.or(roundsOutward, rounds('nearest')));
  const isInexact = host.isNonzero(remainder);
  // From the least normal number or the largest, a step could underflow or overflow.
  const isModerate = v.andNot(
    isAtLeast(value, powerOfTwoIn(format, 1 - format.bias) + 1n),
    isAtLeast(value, infinityIn(format) - 1n),
  );
  // Terms that cancel give -0 when rounding down.
  const isPlainZero = v.andNot(isZero(value), v.or(isInexact, rounds('down')));
  return {
    value: v.add(bits, v.subtract(bits, value, stepsOut), stepsIn),
    isInexact,
    isDeclined: v.or(v.not(v.or(isModerate, isPlainZero)), host.isNan(host.notFinite(remainder))),
  };
}

/** For FMINNM and FMAXNM, a lone NaN gives way to the other operand. */
function preferringNumbers({ isNan }: Tests, [a, b]: readonly Value[]): Value[] {
  const first = v.select(v.andNot(isNan(a), isNan(b)), b, a);
  return [first, v.select(isNan(b), first, b)];
}

function outcomeOf(op: FloatOp, tests: Tests, canFuse: boolean, given: readonly Value[]): Outcome {
  const { format, each, isAtLeast, isZero, isNan, isSet } = tests;
  const isUnfit = (a: Value): Value => {
    const isInfiniteOrSignalling = v.andNot(isAtLeast(a, infinityIn(format)), isAtLeast(a, defaultNanIn(format)));
    const isSubnormal = v.not(v.or(isZero(a), isAtLeast(a, powerOfTwoIn(format, 1 - format.bias))));
    return v.or(isInfiniteOrSignalling, v.and(isSubnormal, isSet(format.bits === 16 ? FPCR.FZ16 : FPCR.FZ)));
  };
  const operands = op.endsWith('Number') ? preferringNumbers(tests, given) : given;
  const hasNan = operands.map(isNan).reduce(v.or);
  // An addend comes before its factors.
  const byPriority = [...operands.slice(2), ...operands.slice(0, 2)];
  const firstNan = byPriority.reduceRight((later, a) => v.select(isNan(a), a, later));
  const number = roundedByMode(op, tests, new HostFloats(tests.bits, canFuse), operands);
  return {
    value: v.select(hasNan, v.select(isSet(FPCR.DN), each(defaultNanIn(format)), firstNan), number.value),
    isInexact: v.andNot(number.isInexact, hasNan),
    isDeclined: v.or(given.map(isUnfit).reduce(v.or), v.andNot(number.isDeclined, hasNan)),
  };
}

/** It obeys no FPCR and raises no flag, and any NaN gives the default one. */
function bfDotOutcome(job: FloatJob, operands: readonly Value[]): Outcome {
  const singles = new HostFloats(32, false);
  const [a, b, addend] = operands;
  const factors = [a, b].flatMap((pair) => [v.shiftLeft(32, pair, 16), v.and(pair, v.lanes(32, -65536))]);
  const hasNan = [...factors, addend].map((each) => singles.isNan(each)).reduce(v.or);
  const { value, unusual } = bfDot(singles, { ...WHOLE_SEGMENT, job, operands, canFuse: false });
  return {
    value: v.select(hasNan, v.lanes(32, defaultNanIn(FLOAT_FORMATS.f32)), value),
    isInexact: v.zero(),
    isDeclined: v.andNot(unusual, hasNan),
  };
}

/** Each four halves go on their own, in words. */
function outcomeOfHalves(inWords: (operands: readonly Value[]) => Outcome, operands: readonly Value[]): Outcome {
  const [low, high] = [0, 4].map((first) => inWords(operands.map((each) => v.widen(32, false, each, 16, first, 1))));
  return {
    value: narrow(16, false, low.value, high.value),
    isInexact: narrow(16, true, low.isInexact, high.isInexact),
    isDeclined: narrow(16, true, low.isDeclined, high.isDeclined),
  };
}

/** Once the operands are passed. What it declines goes to the exact routine. */
export function withVectorRoutine(request: FloatRequest, canFuse: boolean): Value {
  const { job } = request;
  const { op, laneBits } = job;
  const tests = testsFor(job.to as FloatType, loadWord(FPCR_ADDRESS));
  const operands = request.operands.map((_, operand) => passedFloatOperand(request, operand));
  const inHostLanes = (values: readonly Value[]): Outcome =>
    op === 'bfDot' ? bfDotOutcome(job, values) : outcomeOf(op, tests, canFuse, values);
  const { value, isInexact, isDeclined } =
    laneBits === 16 ? outcomeOfHalves(inHostLanes, operands) : inHostLanes(operands);
  const isAnyActive = (mask: Value): Value => anyTrue(activeMarks(request, mask));
  const accepted = (): Value[] => {
    storeAt(FPSR_ADDRESS, s.or(loadWord(FPSR_ADDRESS), s.multiply(isAnyActive(isInexact), FPSR.IXC)));
    return [value];
  };
  return usually(s.not(isAnyActive(isDeclined)), accepted, () => [callFloatUnit(request)])[0];
}
