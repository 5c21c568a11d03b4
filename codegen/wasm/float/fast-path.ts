// What the fast path of a job gives. Each vector but `value` marks a lane by not being zero there.

import type { FloatRequest, Value } from '../../ir/value.js';
import * as v from '../../ir/vector.js';

export interface Doubts {
  /** The value may be wrong. */
  readonly refused: Value;
  /** The value is right, and the lane may raise this flag. */
  readonly inexact?: Value;
  readonly underflows?: Value;
  readonly invalid?: Value;
}

/** For the default rounding and no flushing. */
export interface FastPath {
  readonly value: Value;
  /** A cheap test that marks at least the lanes of `doubts`, other than those that are only inexact. */
  readonly unusual: Value;
  /** The part of `unusual` that a finite result of ordinary factors does not rule out. */
  readonly roundsTwice?: Value;
  /** It never raises the inexact flag. */
  readonly isExact?: boolean;
  doubts(): Doubts;
}

export interface FastOperands extends Omit<FloatRequest, 'predicate'> {
  readonly canFuse: boolean;
  /** The `value` that an earlier look at the same operands gave, which need not be computed again. */
  readonly known?: Value;
}

export const exactUnless = (refused: Value, value: Value): FastPath => ({
  value,
  unusual: refused,
  isExact: true,
  doubts: () => ({ refused }),
});

export const refusingAlso = (refused: Value, path: FastPath): FastPath => ({
  ...path,
  unusual: v.or(path.unusual, refused),
  doubts: () => ({ ...path.doubts(), refused: v.or(path.doubts().refused, refused) }),
});
