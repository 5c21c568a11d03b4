// A strategy as a user writes it. It describes a clamp by building expressions, which the generator then prints.

import type { Expr, Term } from './expression.js';
import type { Condition } from './strategy.js';

/** A saturating instruction at one size of lane. */
export interface CoveredForm {
  readonly mnemonic: string;
  /** Of a result lane. */
  readonly bits: number;
}

/** The default export of a file for `--strategy`. */
export interface OwnStrategy {
  /** Letters, digits, `_` and `-`. By default the file's. */
  readonly name?: string;
  readonly summary?: string;
  /** Leaves some forms to their defaults. It is asked only of those that the strategy could serve. */
  covers?(form: CoveredForm): boolean;
  /** Clamps an int32 into a lane of 8 or 16 bits. `exact.min` and `exact.max` say what it can be. */
  clamp(exact: Expr, bits: number, signed: boolean): Term;
  /** Chooses between two int32. With this the strategy also serves lanes of 32 bits, which wrap and then pick a bound. */
  pick?(condition: Condition, whenTrue: Term, whenFalse: Term): Term;
}
