import type { Operation } from '../../isa/types.js';
import { shiftRightUnsigned, xor } from '../arithmetic.js';
import { fits, rangeOf, within, type Expr, type Term } from '../expression.js';
import type { Clamps, Condition } from '../strategy.js';

/** A lane of 8 or 16 bits is one exact number. A wider one is int32 words, low word first. */
export type Lane = readonly Expr[];

export interface LaneJob {
  readonly operation: Operation;
  /** The size of the result. */
  readonly bits: number;
  readonly subtracts: boolean;
  readonly clamps: Clamps;
  readonly a: Lane;
  /** Empty where the operation has no second source. */
  readonly b: Lane;
  /** The destination's old value. */
  readonly old: Lane;
}

export interface LaneResult {
  readonly value: Lane;
  /** Not zero when the value was clamped. */
  readonly saturated?: Expr;
}

export type LaneOperation = (job: LaneJob) => LaneResult;

/** Saturates a result that was computed without loss. */
export function clampExact({ clamps, bits, operation }: LaneJob, exact: Expr): LaneResult {
  const range = rangeOf(bits, operation.resultSigned);
  if (!operation.saturates || fits(exact, range)) return { value: [exact] };
  const clamped = within(clamps.clamp(exact, bits, operation.resultSigned), range);
  return { value: [clamped], saturated: xor(clamped, exact) };
}

/** Replaces a wrapped result with `bound` on overflow. */
export function boundOn(overflow: Condition, bound: readonly Term[], wrapped: Lane, clamps: Clamps): LaneResult {
  return {
    value: wrapped.map((word, index) => clamps.pick(overflow, bound[index], word)),
    saturated: overflow.test === 'negative' ? shiftRightUnsigned(overflow.value, 31) : overflow.value,
  };
}
