import { isSameLane } from '../../isa/shapes.js';
import type { Operation } from '../../isa/types.js';
import { binary, call, constant, INT32, UNBOUNDED, type Expr, type Operator } from '../expression.js';
import { overflowBit, type Bitwise } from '../operations/add.js';
import type { Strategy, Write } from '../strategy.js';

/** With `asIntN` around every step, V8 keeps the value in a 64-bit register and allocates nothing. */
const step = (operator: Operator, a: Expr, b: Expr): Expr =>
  call('BigInt.asIntN', [constant(64), binary(operator, a, b, UNBOUNDED)], UNBOUNDED);

const [ZERO, ALL, MIN, MAX] = [0n, -1n, -(2n ** 63n), 2n ** 63n - 1n].map(constant);
const bitwise: Bitwise = {
  and: (a, b) => step('&', a, b),
  or: (a, b) => step('|', a, b),
  xor: (a, b) => step('^', a, b),
  not: (a) => step('^', a, ALL),
};
const sign = (a: Expr): Expr => step('>>', a, constant(63n));

/** The sum wraps, the top bits show overflow, and that bit, copied into a mask, blends the bound in. */
function add(a: Expr, b: Expr, signed: boolean, subtracts: boolean): [value: Expr, overflow: Expr] {
  const wrapped = step(subtracts ? '-' : '+', a, b);
  const overflow = sign(overflowBit(signed, subtracts, [a, b, wrapped], bitwise));
  const bound = signed ? bitwise.xor(sign(a), MAX) : subtracts ? ZERO : ALL;
  return [bitwise.xor(wrapped, bitwise.and(bitwise.xor(wrapped, bound), overflow)), overflow];
}

function compute({ kind, signed, saturates, subtracts = false }: Operation, a: Expr, b: Expr): [Expr, Expr] {
  if (kind === 'add') {
    const flip = (value: Expr): Expr => (signed[0] === signed[1] ? value : bitwise.xor(value, MIN));
    const [value, overflow] = add(flip(a), b, signed[1], subtracts);
    return [flip(value), overflow];
  }
  const side = kind === 'negate' ? ALL : sign(a);
  const wrapped = step('-', bitwise.xor(a, side), side);
  // Only MIN is negative both before and after, and inverting it gives MAX.
  const overflow = sign(bitwise.and(a, wrapped));
  return [saturates ? bitwise.xor(wrapped, overflow) : wrapped, overflow];
}

export const bigint: Strategy = {
  name: 'bigint',
  summary: '64-bit lanes in a BigInt64Array, with BigInt.asIntN around each step',
  covers: (form) => form.bits === 64 && isSameLane(form, ['add', 'negate', 'absolute']),
  segment({ form, read, scalar }) {
    const wide = scalar && call('BigInt', [scalar], UNBOUNDED);
    return Array.from({ length: form.lanes }, (_, lane): Write => {
      const offset = 8 * lane;
      const a = read('a', offset, 8, true);
      const b = wide ?? read('b', offset, 8, true);
      const [value, overflow] = compute(form.operation, a, b);
      return { offset, bytes: 8, value, saturated: call('Number', [overflow], INT32) };
    });
  },
};
