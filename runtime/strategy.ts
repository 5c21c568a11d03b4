// `satlane/strategy`: what a user needs in order to write a way of clamping. Each operator is JavaScript's own.

import type { OwnStrategy } from '../codegen/js/own-strategy.js';

export {
  absolute,
  add,
  and,
  blend,
  maximum,
  minimum,
  not,
  or,
  shiftLeft,
  shiftRight,
  shiftRightUnsigned,
  sign,
  subtract,
  wrap,
  xor,
} from '../codegen/js/arithmetic.js';
export { choice, greater, less, rangeOf, type Expr, type Term } from '../codegen/js/expression.js';
export type { CoveredForm, OwnStrategy as Strategy } from '../codegen/js/own-strategy.js';
export type { Condition } from '../codegen/js/strategy.js';

/** Gives a strategy its types, in JavaScript too. */
export const defineStrategy = (strategy: OwnStrategy): OwnStrategy => strategy;
