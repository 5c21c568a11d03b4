// The nearest result of an operation, with the side on which the true one lies. Any rounding mode follows from those.

import type { FloatOp } from '../../float-jobs.js';
import type { Value } from '../../ir/value.js';
import * as v from '../../ir/vector.js';
import { maximumOf, minimumOf } from './arithmetic.js';
import { HALF_ARITHMETIC, toHalf, toSingle } from './halves.js';
import type { HostFloats } from './host.js';

export interface Rounded {
  readonly value: Value;
  /** A float of the host, with the sign of what rounding took from the magnitude. It is not finite where that is unknown. */
  readonly remainder: Value;
}

/** For finite operands. */
type Operation = (host: HostFloats, a: Value, b: Value, addend: Value) => Rounded;

const signOf = ({ bits }: HostFloats, a: Value): Value => v.and(a, v.minimumOf(bits));

const sum = (host: HostFloats, a: Value, b: Value, value = host.add(a, b)): Rounded => ({
  value,
  remainder: v.xor(host.errorOfSum(a, b), signOf(host, value)),
});

/** All ones are a NaN. */
const unknownWhere = (mask: Value, { value, remainder }: Rounded): Rounded => ({
  value,
  remainder: v.or(remainder, mask),
});

/** What the magnitude of `operand` has over that of `value * factor`, which is close to it. */
function quotient(host: HostFloats, operand: Value, value: Value, factor: Value): Rounded {
  const left = host.subtract(host.subtract(operand, host.multiply(value, factor)), host.errorOfProduct(value, factor));
  return unknownWhere(host.productIsTiny(value, factor), { value, remainder: v.xor(left, signOf(host, operand)) });
}

const exact = (value: Value): Rounded => ({ value, remainder: v.zero() });

const OPERATIONS: Partial<Record<FloatOp, Operation>> = {
  add: (host, a, b) => sum(host, a, b),
  subtract: (host, a, b) => sum(host, a, host.negate(b)),
  multiply(host, a, b) {
    const value = host.multiply(a, b);
    const remainder = v.xor(host.errorOfProduct(a, b), signOf(host, value));
    return unknownWhere(host.productIsTiny(a, b), { value, remainder });
  },
  multiplyAdd(host, a, b, addend) {
    const [high, low] = host.fusedTerms(a, b, addend);
    return unknownWhere(host.productIsTiny(a, b), sum(host, high, low, host.addKeepingZero(high, low)));
  },
  divide: (host, a, b) => quotient(host, a, host.apply('div', a, b), b),
  squareRoot: (host, a) => quotient(host, a, host.apply('sqrt', a), host.apply('sqrt', a)),
  minimum: (host, a, b) => exact(minimumOf(host, a, b)),
  maximum: (host, a, b) => exact(maximumOf(host, a, b)),
  minimumNumber: (host, a, b) => exact(minimumOf(host, a, b)),
  maximumNumber: (host, a, b) => exact(maximumOf(host, a, b)),
};

export const hasRemainder = (op: FloatOp): boolean => op in OPERATIONS;

export const withRemainder = (op: FloatOp, host: HostFloats, [a, b, addend]: readonly Value[]): Rounded =>
  (OPERATIONS[op] as Operation)(host, a, b, addend);

/** The same for halves, each at the bottom of a word. */
export function halvesWithRemainder(op: FloatOp, singles: HostFloats, halves: readonly Value[]): Rounded {
  const [a, b, addend] = halves.map(toSingle);
  const single = HALF_ARITHMETIC[op]?.(singles, a, b, addend) ?? withRemainder(op, singles, [a, b]).value;
  const { value, doubts } = toHalf(single);
  const remainder = singles.subtract(singles.magnitude(single), singles.magnitude(toSingle(value)));
  return unknownWhere(doubts().refused, { value, remainder });
}
