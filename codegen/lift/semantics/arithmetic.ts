// Lane arithmetic that wraps. AdvSIMD and SVE share it, and differ only in the shape of their operands.
import type { Value } from '../../ir/value.js';
import * as v from '../../ir/vector.js';
import { operationOf, type ArithmeticKind } from '../../isa/operations.js';
import { operandOf } from '../../isa/shapes.js';
import { accumulating, plusOrMinus, type Lanes, type LaneSemantics } from '../lanes.js';
import { shiftDown } from './bits.js';

const sum = (lanes: Lanes): Value => plusOrMinus(lanes, lanes.a, lanes.b);

/** a + b is 2(a AND b) + (a XOR b), and the like, so half of it needs no wider lane. */
function halve({ bits, signed, operation, a, b }: Lanes): Value {
  const halfXor = v.shiftRight(bits, signed, v.xor(a, b), 1);
  if (operation.subtracts) return v.subtract(bits, halfXor, v.andNot(b, a));
  return operation.rounds ? v.subtract(bits, v.or(a, b), halfXor) : v.add(bits, v.and(a, b), halfXor);
}

function highHalf(lanes: Lanes): Value {
  const { bits, operation } = lanes;
  const bias = v.lanes(bits, operation.rounds ? 1n << BigInt(bits / 2 - 1) : 0n);
  return v.shiftRight(bits, false, v.add(bits, sum(lanes), bias), bits / 2);
}

function difference({ form, bits, signed, a, b }: Lanes): Value {
  const isWidened = operandOf(form, 'm').bits < bits;
  return isWidened
    ? v.absolute(bits, v.subtract(bits, a, b))
    : v.subtract(bits, v.max(bits, signed, a, b), v.min(bits, signed, a, b));
}

/** Adds the low bit of each odd lane of b, and a lane of a, to the even lane. The carry goes to the odd one. */
function addCarry({ form, bits, a, b, old }: Lanes): Value {
  const operation = operationOf(form, 'addCarry');
  const chosen = v.permute(bits, a, (lane) => (lane & ~1) + operation.parity);
  const addend = operation.subtracts ? v.not(chosen) : chosen;
  const total = v.add(
    bits,
    v.add(bits, old, addend),
    v.and(
      v.permute(bits, b, (lane) => lane | 1),
      v.lanes(bits, 1),
    ),
  );
  const carry = v.shiftRight(bits, false, v.or(v.and(old, addend), v.andNot(v.or(old, addend), total)), bits - 1);
  return v.shuffle(bits, total, carry, (lane) => (lane % 2 ? 128 / bits + lane - 1 : lane));
}

/** Towards zero: the magnitude is shifted, and gets its sign back. */
function divideByPower({ bits, a, count }: Lanes): Value {
  const side = v.isNegative(bits, a);
  return v.subtract(bits, v.xor(shiftDown(bits, false, v.absolute(bits, a), count as Value), side), side);
}

export const ARITHMETIC: Readonly<Record<ArithmeticKind, LaneSemantics>> = {
  move: ({ a }) => a,
  sum: accumulating(sum),
  halve,
  highHalf,
  difference: accumulating(difference),
  minimum: ({ bits, signed, a, b }) => v.min(bits, signed, a, b),
  maximum: ({ bits, signed, a, b }) => v.max(bits, signed, a, b),
  addCarry,
  divide: ({ bits, signed, a, b }) => v.divide(bits, signed, a, b),
  divideByPower,
};
