import type { Form, Pick } from '../../isa/types.js';
import type { Node } from '../node.js';

export interface VectorJob {
  readonly form: Form;
  /** Whether even and odd lanes subtract. They differ only for complex numbers. */
  readonly subtracts: readonly [boolean, boolean];
  /** Sources, in result lanes, or for a widening operation in the half-size lanes that `picks` name. */
  readonly a: Node;
  readonly b: Node;
  readonly picks: readonly (Pick | undefined)[];
  /** The i32 shift count, where the shape has one. */
  readonly count: Node | undefined;
  /** b is one number in every lane, known not to reach the lane's top bit. */
  readonly isSmall: boolean;
  /** The destination's old value, where the operation accumulates. */
  readonly old: Node;
}

export interface VectorResult {
  readonly value: Node;
  /** Has a bit set in each lane that was clamped. Left out of the code when nothing reads it. */
  readonly saturated?: Node;
  /** Narrowed results side by side in the low or the high half, where one instruction gives that. */
  readonly packed?: (low: boolean) => Node;
}

export type VectorOperation = (job: VectorJob) => VectorResult;
