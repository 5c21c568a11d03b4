import type { Form, RegisterField } from '../isa/types.js';
import type { Expr, Value } from './expression.js';

/** One instruction on one 128-bit segment, and where its operands come from. */
export interface SegmentJob {
  readonly form: Form;
  readonly rotation: number;
  /** Bytes of a register's segment as they were before the instruction. The index moves `offset` by `stride`. */
  read(field: RegisterField, offset: number, bytes: number, signed: boolean, stride?: number): Expr;
  /** The shift, addend or lane count, where the shape has one. */
  readonly scalar: Expr;
}

/** Bytes of the destination's segment. Bits of `value` above them are ignored. */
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
  pick(condition: Condition, whenTrue: Value, whenFalse: Value): Expr;
  /** `clamp` also takes a 33-bit sum, held in a double, into a 32-bit lane. */
  readonly clampsDoubles?: boolean;
}
