import { clampsOf } from '../isa/clamps.js';
import type { Form } from '../isa/types.js';
import type { Expr, Term } from './expression.js';

/** One instruction on one 128-bit segment, and where its operands come from. */
export interface SegmentJob {
  readonly form: Form;
  /** Whether even and odd lanes subtract. */
  readonly subtracts: readonly [boolean, boolean];
  /** Bytes of a source, which is already in the lanes that the operation works in, or of the old destination. */
  read(source: 'a' | 'b' | 'old', offset: number, bytes: number, signed: boolean): Expr;
  /** The shift, addend or lane count, where the shape has one. It takes the place of b. */
  readonly scalar: Expr | undefined;
}

/** Bytes of a result. Bits of `value` above them are ignored. */
export interface Write {
  readonly offset: number;
  readonly bytes: number;
  readonly value: Expr;
  /** Not zero when this value was clamped. */
  readonly saturated?: Expr;
}

/** A way to clamp, which the generator plugs in for the forms that it covers. */
export interface Strategy {
  readonly name: string;
  readonly summary: string;
  covers(form: Form): boolean;
  segment(job: SegmentJob): Write[];
}

/** A test on an int32. */
export interface Condition {
  readonly test: 'negative' | 'nonzero';
  readonly value: Expr;
}

export const negative = (value: Expr): Condition => ({ test: 'negative', value });
export const nonzero = (value: Expr): Condition => ({ test: 'nonzero', value });

/** The two decisions that the lane operations leave to a strategy. */
export interface Clamps {
  /** Clamps any int32 into a lane of 8 or 16 bits. */
  clamp(exact: Expr, bits: number, signed: boolean): Expr;
  /** Chooses between two int32 words. Lanes of 32 and 64 bits wrap, test for overflow, and pick the bound. */
  pick(condition: Condition, whenTrue: Term, whenFalse: Term): Expr;
  /** `clamp` also takes a 33-bit sum, held in a double, into a 32-bit lane. */
  readonly clampsDoubles?: boolean;
}

/** Whether it writes any of the clamps that a form is made of. */
export const hasPartIn = (strategy: Strategy, form: Form): boolean =>
  clampsOf(form).some((each) => strategy.covers(each));
