// Floats in compiled code. The host's result is a guess, and a routine gives the exact one where a test doubts it.

import { FLOAT_FORMATS, powerOfTwoIn, type FloatType } from '../../float-formats.js';
import type { FloatJob } from '../../float-jobs.js';
import { branch, enter, jump, leaveIf, phi, usually } from '../../ir/flow.js';
import { newBlock } from '../../ir/graph.js';
import { loadWord, storeAt } from '../../ir/memory.js';
import * as s from '../../ir/scalar.js';
import type { FloatRequest, Speculation, Value } from '../../ir/value.js';
import * as v from '../../ir/vector.js';
import { GOVERNING_BITS } from '../../isa/lanes.js';
import type { FloatState } from '../../lift/regions/request.js';
import { FPSR, FPSR_ADDRESS, SEGMENT_BYTES } from '../../register-file.js';
import { anyTrue } from '../native.js';
import type { FastPath } from './fast-path.js';
import { HostFloats } from './host.js';
import { callRoutine } from './routines.js';
import { activeMarks, FLUSHING, isOtherState, isSubnormal, modesAgainst, pathOf, unusualTests } from './stepwise.js';

/** For a job outside a run. It costs a branch. */
export function testedAlone(request: FloatRequest, canFuse: boolean): Value {
  const path = pathOf({ ...request, canFuse });
  if (!path) return callRoutine(request);
  const joined = newBlock();
  const result = phi(joined, 'v128');
  branch(unusualTests(request, path), true).forEach((arm, index) => {
    enter(arm);
    jump(joined, [index === 0 ? callRoutine(request) : path.value]);
  });
  enter(joined);
  return result;
}

/** An operand of these that is not finite always gives a result that is not. */
const spreadsInfinity = ({ op, from, to }: FloatJob): boolean =>
  from === to && (to === 'f32' || to === 'f64') && ['add', 'subtract', 'multiply', 'multiplyAdd'].includes(op);

/**
 * Marks a number that is not zero, and so small that a product with it could have bits below the least subnormal. Other
 * factors give a product and a sum that are normal or exact, and so never underflow.
 */
function isSmallFactor(type: FloatType, a: Value): Value {
  const format = FLOAT_FORMATS[type];
  const bits = format.bits as 32 | 64;
  const least = powerOfTwoIn(format, Math.ceil((1 - format.bias + format.fractionBits) / 2));
  // Doubling drops the sign. The addition sends zero to the top of the signed numbers, and its neighbours to the bottom.
  const top = (1n << BigInt(bits - 1)) - 1n;
  return v.greater(bits, true, v.lanes(bits, 2n * least + top), v.add(bits, v.add(bits, a, a), v.lanes(bits, top)));
}

/** The vector whose low bytes a result keeps, where it only clears the others. */
const uncleared = (a: Value, bytes: number): Value =>
  a.op === 'shuffle' && a.args.length === 1 && a.pattern.every((from, at) => at >= bytes || from === at)
    ? a.args[0]
    : a;

/** The guesses hold for the FPCR that the code was compiled under. In any other state, the run is replayed. */
export class FloatRun implements Speculation {
  readonly replay = callRoutine;
  private readonly marked = new Set<Value>();
  /** The marks so far, joined, by how many of their low bytes count. */
  private readonly marks = new Map<number, Value>();
  /** Results whose being finite no later one vouches for. */
  private readonly unchecked = new Map<Value, FloatRequest>();
  private readonly rounding: [FloatRequest, FastPath][] = [];
  private modes = 0;
  private flagsBefore: Value | undefined;

  constructor(
    private readonly state: FloatState,
    private readonly canFuse: boolean,
  ) {}

  readonly guess = (request: FloatRequest): Value => {
    const { job, operands } = request;
    const path = pathOf({ ...request, canFuse: this.canFuse });
    const modes = path ? modesAgainst(job, path) : 0;
    if (!path || modes & this.state.fpcr & ~FLUSHING) {
      this.flagsBefore ??= loadWord(FPSR_ADDRESS);
      return callRoutine(request);
    }
    this.modes |= modes;
    if (!path.isExact) this.rounding.push([request, path]);
    if (modes & this.state.fpcr) {
      operands.forEach((each, index) =>
        this.mark(request, isSubnormal(index < 2 ? job.from : job.to, job.laneBits, each)),
      );
      this.mark(request, isSubnormal(job.to, job.laneBits, path.value));
    }
    if (spreadsInfinity(job)) this.markSparingly(request, path);
    else this.mark(request, path.unusual);
    return path.value;
  };

  leaveIfWrong(test: Value, leave: () => void): void {
    for (const [value, request] of this.unchecked)
      this.mark(request, new HostFloats(request.job.laneBits as 32 | 64, false).notFinite(value));
    const needsInexact = this.rounding.length > 0;
    const { fpcr, fpsr } = this.state;
    const mayStayExact = needsInexact && !(fpsr & FPSR.IXC);
    const tests = [
      ...(test.constant === 0n ? [] : [test]),
      isOtherState(this.modes, needsInexact && !mayStayExact, fpcr),
      ...[...this.marks].map(([bytes, marks]) => anyTrue(v.keepLow(marks, bytes))),
      ...(mayStayExact ? [this.raisesInexact()] : []),
    ];
    leaveIf(tests, () => {
      if (this.flagsBefore) storeAt(FPSR_ADDRESS, this.flagsBefore);
      leave();
    });
  }

  /** A program that has never been inexact, as with small integers, would otherwise replay every run. */
  private raisesInexact(): Value {
    const isAnyInexact = (): Value[] => [
      anyTrue(
        this.rounding.map(([request, path]) => activeMarks(request, path.doubts().inexact ?? v.zero())).reduce(v.or),
      ),
    ];
    return usually(s.and(loadWord(FPSR_ADDRESS), FPSR.IXC), () => [s.i32(0)], isAnyInexact)[0];
  }

  /** A chain needs one test of its last result, and a factor one test however often it is used. */
  private markSparingly(request: FloatRequest, { value, roundsTwice }: FastPath): void {
    const { job, operands, bytes } = request;
    for (const operand of hasEveryLane(request) ? operands.map((each) => uncleared(each, bytes)) : []) {
      const earlier = this.unchecked.get(operand);
      if (earlier?.job.to === job.to && earlier.bytes <= bytes) this.unchecked.delete(operand);
    }
    const same = this.unchecked.get(value);
    if (same) this.mark(same, new HostFloats(job.laneBits as 32 | 64, false).notFinite(value));
    this.unchecked.set(value, request);
    for (const factor of job.op.startsWith('multiply') ? operands.slice(0, 2) : [])
      this.mark(request, isSmallFactor(job.to as FloatType, factor));
    if (roundsTwice) this.mark(request, roundsTwice);
  }

  private mark(request: FloatRequest, marks: Value): void {
    const { bytes } = request;
    const own = activeMarks({ ...request, bytes: SEGMENT_BYTES }, marks);
    const key = v.keepLow(own, bytes);
    if (this.marked.has(key)) return;
    this.marked.add(key);
    this.marks.set(bytes, v.or(this.marks.get(bytes) ?? v.zero(), own));
  }
}

const hasEveryLane = ({ job, predicate }: FloatRequest): boolean =>
  !predicate || (Number(predicate.constant ?? 0) & GOVERNING_BITS[job.laneBits]) === GOVERNING_BITS[job.laneBits];
