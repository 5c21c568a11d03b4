// A floating-point job in WebAssembly, in three steps of rising cost. The host's result serves at once in the usual
// state, where it is an ordinary number and the inexact flag is set already. Otherwise a closer look at the operands
// may show that it raises no new flag, as with zeros and small integers, and that it flushes nothing. All else goes to the exact routine.

import { FLOAT_FORMATS, isFloatType, signBitOf } from '../../float-formats.js';
import type { FloatJob, NumberType } from '../../float-jobs.js';
import { callFloatUnit, passedFloatOperand, passFloatOperand } from '../../ir/float.js';
import { branch, enter, jump, leaveIf, phi, usually } from '../../ir/flow.js';
import { newBlock } from '../../ir/graph.js';
import { loadWord } from '../../ir/memory.js';
import * as s from '../../ir/scalar.js';
import type { FloatRequest, Value } from '../../ir/value.js';
import * as v from '../../ir/vector.js';
import type { LaneBits } from '../../isa/fields.js';
import { FPCR, FPCR_ADDRESS, FPSR, FPSR_ADDRESS } from '../../register-file.js';
import { anyTrue } from '../native.js';
import { ARITHMETIC_PATHS } from './arithmetic.js';
import { CONVERSION_PATHS } from './conversions.js';
import { ESTIMATE_PATHS } from './estimates.js';
import type { FastOperands, FastPath } from './fast-path.js';
import { halfPath } from './halves.js';
import { HostFloats } from './host.js';

export function pathOf(request: FastOperands): FastPath | undefined {
  const {
    job: { op, from, to, laneBits },
    canFuse,
  } = request;
  // The estimate of a half overflows and flushes by rules of its own, so that of a single does not stand for it.
  if (from === 'f16' || to === 'f16') return op in ESTIMATE_PATHS ? undefined : halfPath(request, pathOf);
  return laneBits === 16
    ? undefined
    : (ARITHMETIC_PATHS[op] ?? CONVERSION_PATHS[op] ?? ESTIMATE_PATHS[op])?.(
        new HostFloats(laneBits, canFuse),
        request,
      );
}

/** The bits of FPCR under which the fast path does not hold. */
export function modesAgainst({ op, from, to, rounding }: FloatJob, { isExact }: FastPath): number {
  const bitOf = (type: NumberType): number =>
    !isFloatType(type)
      ? 0
      : type !== 'f16'
        ? FPCR.FZ
        : op === 'convert'
          ? FPCR.AHP
          : op === 'convertIeee'
            ? 0
            : FPCR.FZ16;
  const rounds = rounding === 'current' && (!isExact || op === 'roundToIntegral');
  return op === 'bfDot' ? 0 : bitOf(from) | bitOf(to) | (rounds ? FPCR.RMode : 0);
}

const RESULT = 3;
export const FLUSHING = FPCR.FZ | FPCR.FZ16;

/** The top half of FPCR, which has all its bits, and above that the flags of FPSR. Their masks then fit an int32. */
const STATUS_ADDRESS = FPCR_ADDRESS + 2;

/** 1 unless some bits of FPCR are as `expected`, and with `needsInexact` the inexact flag is set. */
export function isOtherState(modes: number, needsInexact: boolean, expected = 0): Value {
  const inexact = needsInexact ? FPSR.IXC << 16 : 0;
  return s.notEqual(s.and(loadWord(STATUS_ADDRESS), (modes >> 16) | inexact), ((expected & modes) >> 16) | inexact);
}

/** The marks of the lanes that count. */
export const activeMarks = ({ job, bytes, predicate }: FloatRequest, marks: Value): Value =>
  v.keepLow(predicate ? v.merge(job.laneBits, predicate, marks, v.zero()) : marks, bytes);

/** The first step. Gives tests, any of which says that the host's result may not serve. */
export const unusualTests = (request: FloatRequest, path: FastPath): Value[] => [
  isOtherState(modesAgainst(request.job, path), !path.isExact),
  anyTrue(activeMarks(request, path.unusual)),
];

export function isSubnormal(type: NumberType, laneBits: LaneBits, a: Value): Value {
  if (!isFloatType(type)) return v.zero();
  const format = FLOAT_FORMATS[type];
  // A word may hold two halves.
  const bits = type === 'f16' ? 16 : laneBits;
  const size = v.and(a, v.lanes(bits, signBitOf(format) - 1n));
  return v.and(size, v.greater(bits, true, v.lanes(bits, 1n << BigInt(format.fractionBits)), size));
}

/** `lastResort` finds the operands passed in memory. */
export function inSteps(request: FloatRequest, canFuse: boolean, lastResort = callFloatUnit): Value | undefined {
  const { job, operands } = request;
  const path = pathOf({ ...request, canFuse });
  if (!path) return undefined;
  const marksAny = (marks: Value): Value => anyTrue(activeMarks(request, marks));
  const modes = modesAgainst(job, path);
  const joined = newBlock();
  const result = phi(joined, 'v128');
  const [unusual, usual] = branch(unusualTests(request, path), true);
  enter(usual);
  jump(joined, [path.value]);

  // Operands that come back from memory are this block's own, so that nothing computed from them is hoisted into the usual path.
  enter(unusual);
  operands.forEach((value, operand) => passFloatOperand(request, operand, value));
  passFloatOperand(request, RESULT, path.value);
  const exact = newBlock();
  const beExactIf = (test: Value): void => leaveIf(test, () => jump(exact));
  const fpcr = loadWord(FPCR_ADDRESS);
  beExactIf(s.and(fpcr, modes & ~FLUSHING));
  const known = passedFloatOperand(request, RESULT);
  const passed = operands.map((_, operand) => passedFloatOperand(request, operand));
  const {
    refused,
    inexact,
    underflows = v.zero(),
    invalid,
  } = (pathOf({ ...request, canFuse, known, operands: passed }) as FastPath).doubts();
  const refuseUnless = (isHarmless: Value, marks: Value | undefined): Value[] =>
    !marks || marks.constant === 0n
      ? []
      : usually(
          isHarmless,
          () => [],
          () => (beExactIf(marksAny(marks)), []),
          false,
        );
  const isSet = (flag: number): Value => s.and(loadWord(FPSR_ADDRESS), flag);
  beExactIf(marksAny(refused));
  refuseUnless(isSet(FPSR.IXC), inexact);
  refuseUnless(isSet(FPSR.UFC), underflows);
  refuseUnless(isSet(FPSR.IOC), invalid);
  const subnormals = passed.map((each, operand) => isSubnormal(operand < 2 ? job.from : job.to, job.laneBits, each));
  refuseUnless(
    s.not(s.and(fpcr, modes & FLUSHING)),
    [...subnormals, isSubnormal(job.to, job.laneBits, known), underflows].reduce(v.or),
  );
  jump(joined, [known]);
  enter(exact);
  jump(joined, [lastResort(request)]);
  enter(joined);
  return result;
}
