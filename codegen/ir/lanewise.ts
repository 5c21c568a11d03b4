// Makes the operations that scalars and vectors share, and folds what constants decide.
import type { LaneBits } from '../isa/types.js';
import { constant, intern, widthOf } from './graph.js';
import type { LaneOp, Op, Type, Value, ValueOf } from './value.js';

type Evaluate = (a: bigint, b: bigint, bits: number) => bigint | boolean;

const EVALUATORS: Readonly<Record<LaneOp, Evaluate>> = {
  add: (a, b) => a + b,
  subtract: (a, b) => a - b,
  multiply: (a, b) => a * b,
  and: (a, b) => a & b,
  or: (a, b) => a | b,
  xor: (a, b) => a ^ b,
  shiftLeft: (a, b, bits) => a << (b & BigInt(bits - 1)),
  shiftRight: (a, b, bits) => a >> (b & BigInt(bits - 1)),
  equal: (a, b) => a === b,
  greater: (a, b) => a > b,
  min: (a, b) => (a < b ? a : b),
  max: (a, b) => (a > b ? a : b),
  absolute: (a, _, bits) => (BigInt.asIntN(bits, a) < 0n ? -a : a),
  leadingZeros: (a, _, bits) => BigInt(bits - (a === 0n ? 0 : a.toString(2).length)),
  countOnes: (a) => BigInt(a.toString(2).replaceAll('0', '').length),
  divide: (a, b) => (b === 0n ? 0n : a / b),
};

const LANE_OPS: ReadonlySet<string> = new Set(Object.keys(EVALUATORS));
export const isLaneOp = (op: Op): op is LaneOp => LANE_OPS.has(op);
export const isShift = (op: Op): boolean => op === 'shiftLeft' || op === 'shiftRight';
export const isBitwise = (op: Op): op is 'and' | 'or' | 'xor' => op === 'and' || op === 'or' || op === 'xor';
const isCommutative = (op: LaneOp): boolean => isBitwise(op) || op === 'add' || op === 'multiply' || op === 'equal';

const ALL_ONES: Readonly<Record<Type, bigint>> = { i32: 2n ** 32n - 1n, i64: 2n ** 64n - 1n, v128: 2n ** 128n - 1n };
export const isAllOnes = (value: Value): boolean => value.constant === ALL_ONES[value.type];

export function laneOfConstant(whole: bigint, bits: number, lane: number, signed: boolean): bigint {
  return (signed ? BigInt.asIntN : BigInt.asUintN)(bits, whole >> BigInt(lane * bits));
}

function evaluate(op: LaneOp, bits: LaneBits, signed: boolean, a: ValueOf<'constant'>, b: bigint): bigint {
  if (isBitwise(op)) return BigInt(EVALUATORS[op](a.constant, b, bits));
  let result = 0n;
  for (let lane = 0; lane < widthOf(a.type) / bits; lane++) {
    const second = isShift(op) ? b : laneOfConstant(b, bits, lane, signed);
    const exact = EVALUATORS[op](laneOfConstant(a.constant, bits, lane, signed), second, bits);
    const value = exact === true && a.type === 'v128' ? -1n : BigInt(exact);
    result |= BigInt.asUintN(bits, value) << BigInt(lane * bits);
  }
  return result;
}

/** Two shifts the same way are one, unless they add up to the lane size. */
function shiftByConstant(op: LaneOp, bits: LaneBits, signed: boolean, a: Value, count: number): Value | undefined {
  if (count === 0) return a;
  const earlier = a.op === op && a.bits === bits && a.signed === signed ? a.args[1].constant : undefined;
  if (earlier === undefined) return undefined;
  const total = Number(earlier % BigInt(bits)) + count;
  if (total >= bits && !signed) return constant(a.type, 0);
  return lanewise(op, bits, signed, a.args[0], constant('i32', Math.min(total, bits - 1)));
}

function withConstant(
  op: LaneOp,
  bits: LaneBits,
  signed: boolean,
  a: Value,
  b: ValueOf<'constant'>,
): Value | undefined {
  const value = b.constant;
  if (isShift(op)) return shiftByConstant(op, bits, signed, a, Number(value) & (bits - 1));
  if (value === 0n && (op === 'and' || op === 'multiply')) return b;
  if (value === 0n && (op === 'add' || op === 'subtract' || isBitwise(op))) return a;
  if (isAllOnes(b) && (op === 'and' || op === 'or')) return op === 'and' ? a : b;
  if (a.type !== 'v128' && op === 'subtract') return lanewise('add', bits, false, a, constant(a.type, -value));
  // Joining constants lets neighbouring addresses share a base. Vector sums stay as the code has them.
  const joins = a.op === op && (isBitwise(op) || (op === 'add' && a.type !== 'v128'));
  if (!joins || a.args[1].constant === undefined) return undefined;
  return lanewise(op, bits, false, a.args[0], lanewise(op, bits, false, a.args[1], b));
}

export function lanewise(op: LaneOp, bits: LaneBits, signed: boolean, a: Value, b?: Value): Value {
  const type = a.type !== 'v128' && (op === 'equal' || op === 'greater') ? 'i32' : a.type;
  if (a.constant !== undefined) {
    const second = b ? b.constant : 0n;
    if (second !== undefined) return constant(type, evaluate(op, bits, signed, a, second));
    if (b && isCommutative(op)) return lanewise(op, bits, signed, b, a);
  }
  if (a === b && isBitwise(op)) return op === 'xor' ? constant(type, 0) : a;
  const folded = b?.op === 'constant' ? withConstant(op, bits, signed, a, b) : undefined;
  return folded ?? intern(op, type, b ? [a, b] : [a], bits, signed);
}
