// Operations on i32 and i64. A plain number as the second argument takes the type of the first.
import { constant, intern, usualBits } from './graph.js';
import { lanewise } from './lanewise.js';
import type { LaneOp, Value } from './value.js';

export type Operand = Value | number | bigint;

export const i32 = (value: number | bigint): Value => constant('i32', value);
export const i64 = (value: number | bigint): Value => constant('i64', value);
export const bitsOf = ({ type }: Value): 32 | 64 => (type === 'i32' ? 32 : 64);
export const like = (model: Value, value: Operand): Value =>
  typeof value === 'object' ? value : constant(model.type, value);

const binary =
  (op: LaneOp, signed = false) =>
  (a: Value, b: Operand): Value =>
    lanewise(op, bitsOf(a), signed, a, like(a, b));

export const add = binary('add');
export const subtract = binary('subtract');
export const multiply = binary('multiply');
export const and = binary('and');
export const or = binary('or');
export const xor = binary('xor');
export const divide = (signed: boolean, a: Value, b: Value): Value => binary('divide', signed)(a, b);
export const negate = (a: Value): Value => subtract(like(a, 0), a);
export const invert = (a: Value): Value => xor(a, -1);
export const leadingZeros = (a: Value): Value => lanewise('leadingZeros', bitsOf(a), false, a);
export const countOnes = (a: Value): Value => lanewise('countOnes', bitsOf(a), false, a);

/** A count is taken modulo the size of the value. */
export const countOf = (count: Operand): Value => (typeof count === 'object' ? wrap(count) : i32(count));
export const shiftLeft = (a: Value, count: Operand): Value =>
  lanewise('shiftLeft', bitsOf(a), false, a, countOf(count));
export const shiftRight = (signed: boolean, a: Value, count: Operand): Value =>
  lanewise('shiftRight', bitsOf(a), signed, a, countOf(count));

// Tests give an i32 of 1 or 0.
export const equal = binary('equal');
export const not = (test: Value): Value => equal(test, 0);
export const notEqual = (a: Value, b: Operand): Value => not(equal(a, b));
export const greater = (signed: boolean, a: Value, b: Operand): Value => binary('greater', signed)(a, b);
export const less = (signed: boolean, a: Value, b: Operand): Value => greater(signed, like(a, b), a);
export const isNegative = (a: Value): Value => less(true, a, 0);

/** Of any type. */
export function select(test: Value, whenTrue: Operand, whenFalse: Value): Value {
  const first = like(whenFalse, whenTrue);
  if (test.constant !== undefined || first === whenFalse) return test.constant === 0n ? whenFalse : first;
  return intern('select', first.type, [test, first, whenFalse], usualBits(first.type), false);
}

export const min = (signed: boolean, a: Value, b: Operand): Value => select(greater(signed, a, b), b, a);
export const max = (signed: boolean, a: Value, b: Operand): Value => select(less(signed, a, b), b, a);

/** The low word. */
export function wrap(a: Value): Value {
  if (a.type === 'i32') return a;
  if (a.constant !== undefined) return i32(a.constant);
  return a.op === 'extend' ? a.args[0] : intern('wrap', 'i32', [a], 32, false);
}

/** To 64 bits. */
export function extend(signed: boolean, a: Value): Value {
  if (a.type === 'i64') return a;
  if (a.constant !== undefined) return i64(signed ? BigInt.asIntN(32, a.constant) : a.constant);
  return intern('extend', 'i64', [a], 64, signed);
}

export const resize = (bits: number, signed: boolean, a: Value): Value => (bits === 64 ? extend(signed, a) : wrap(a));

/** The low `bits` as a signed or unsigned number of the same type. */
export function extendFrom(bits: number, signed: boolean, a: Value): Value {
  const spare = bitsOf(a) - bits;
  if (spare <= 0) return a;
  if (bits === 32) return extend(signed, wrap(a));
  return signed ? shiftRight(true, shiftLeft(a, spare), spare) : and(a, (1n << BigInt(bits)) - 1n);
}

/** An i64 from its two words. */
export const join = (low: Value, high: Value): Value => or(extend(false, low), shiftLeft(extend(false, high), 32));
