// Logic, shifts by an immediate, and bit counts on lanes.
import * as s from '../../ir/scalar.js';
import type { Value } from '../../ir/value.js';
import * as v from '../../ir/vector.js';
import type { BitKind, Logic } from '../../isa/operations.js';
import type { LaneBits } from '../../isa/types.js';
import type { LaneMeaning, Lanes } from '../lanes.js';
import { accumulating } from './arithmetic.js';

/** Of scalars or of vectors. */
export function logicOf(name: Logic, a: Value, b: Value = a, c: Value = a): Value {
  const { and, or, xor } = a.type === 'v128' ? v : s;
  const not = a.type === 'v128' ? v.not : s.invert;
  const formulas: Record<Logic, () => Value> = {
    not: () => not(a),
    and: () => and(a, b),
    andNot: () => and(a, not(b)),
    or: () => or(a, b),
    orNot: () => or(a, not(b)),
    xor: () => xor(a, b),
    xorNot: () => xor(a, not(b)),
    select: () => or(and(a, c), and(b, not(c))),
    xorBoth: () => xor(xor(a, b), c),
    xorCleared: () => xor(a, and(b, not(c))),
  };
  return formulas[name]();
}

/** By a count from 1 to the lane size. The last bit shifted out is what rounding adds. */
export function shiftDown(bits: LaneBits, signed: boolean, a: Value, count: Value, rounds = false): Value {
  const almost = v.shiftRight(bits, signed, a, s.subtract(count, 1));
  const floor = v.shiftRight(bits, signed, almost, 1);
  return rounds ? v.subtract(bits, almost, floor) : floor;
}

function shiftLanesDown({ form, bits, signed, operation, a, count }: Lanes): Value {
  if (!form.shape.narrowInto) return shiftDown(bits, signed, a, count as Value, operation.rounds);
  // A carry out of the wide lane would not reach the narrow one.
  const bias = v.shiftLeft(bits, v.lanes(bits, Number(Boolean(operation.rounds))), s.subtract(count as Value, 1));
  return v.shiftRight(bits, false, operation.rounds ? v.add(bits, a, bias) : a, count as Value);
}

/** The bits that a shift leaves empty keep their old values. */
const inserting =
  (shift: (bits: LaneBits, a: Value, count: Value) => Value): LaneMeaning =>
  ({ bits, a, old, count }) =>
    v.or(shift(bits, a, count as Value), v.andNot(old, shift(bits, v.ones(), count as Value)));

const rotateRight = (bits: LaneBits, a: Value, count: Value): Value =>
  v.or(v.shiftRight(bits, false, a, count), v.shiftLeft(bits, a, s.negate(count)));

/** Reverses the lanes in each group of `size` bits. */
const reverseLanes = (bits: LaneBits, size: number, a: Value): Value =>
  v.permute(bits, a, (lane) => lane ^ (size / bits - 1));

function reverseBits({ bits, a }: Lanes): Value {
  const mirrored = (nibble: number): number => parseInt([...nibble.toString(2).padStart(4, '0')].reverse().join(''), 2);
  const low = v.lookUp(
    v.ofLanes(8, (nibble) => mirrored(nibble) << 4),
    v.and(a, v.lanes(8, 15)),
  );
  return reverseLanes(8, bits, v.or(low, v.lookUp(v.ofLanes(8, mirrored), v.shiftRight(8, false, a, 4))));
}

export const BITS: Readonly<Record<BitKind, LaneMeaning>> = {
  logic: ({ operation, a, b, c }) => logicOf(operation.logic as Logic, a, b, c),
  shiftUp: ({ bits, a, count }) => v.shiftLeft(bits, a, count as Value),
  shiftDown: accumulating(shiftLanesDown),
  insertUp: inserting(v.shiftLeft),
  insertDown: inserting((bits, a, count) => shiftDown(bits, false, a, count)),
  rotateXor: ({ bits, a, b, count }) => rotateRight(bits, v.xor(a, b), count as Value),
  xorRotated: ({ bits, a, b }) => v.xor(a, rotateRight(bits, b, s.i32(bits - 1))),
  countOnes: ({ bits, a }) => v.countOnes(bits, a),
  leadingZeros: ({ bits, a }) => v.leadingZeros(bits, a),
  leadingSigns: ({ bits, a }) => v.add(bits, v.leadingZeros(bits, v.xor(a, v.isNegative(bits, a))), v.ones()),
  reverseBits,
  reverse: ({ bits, operation, a }) => reverseLanes(bits, operation.size as number, a),
};
