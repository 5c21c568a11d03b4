// Logic, shifts by an immediate, and bit counts on lanes.
import * as s from '../../ir/scalar.js';
import type { Value } from '../../ir/value.js';
import * as v from '../../ir/vector.js';
import { operationOf, type BitKind, type Logic } from '../../isa/operations.js';
import type { LaneBits } from '../../isa/types.js';
import { countTo } from '../frame.js';
import { accumulating, type Lanes, type LaneSemantics } from '../lanes.js';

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
    notAnd: () => not(and(a, b)),
    notOr: () => not(or(a, b)),
    select: () => or(and(a, c), and(b, not(c))),
    selectNotFirst: () => logicOf('select', not(a), b, c),
    selectNotSecond: () => logicOf('select', a, not(b), c),
    notSelect: () => not(formulas.select()),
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
  (shift: (bits: LaneBits, a: Value, count: Value) => Value): LaneSemantics =>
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

type Shift = (a: Value, count: number) => Value;

const shiftsOf = (bits: LaneBits): [down: Shift, up: Shift] => [
  (a, count) => v.shiftRight(bits, false, a, count),
  (a, count) => v.shiftLeft(bits, a, count),
];

/**
 * To close up the bits of a mask `forward`, each moves by the number of gaps ahead of it: in step i by 2^i places, if
 * that number has bit i. Gives those that move in each step. A running XOR of the gaps is their count's lowest bit,
 * and dropping every other gap halves the count.
 */
function closingSteps(bits: LaneBits, mask: Value, [forward, back]: readonly Shift[]): Value[] {
  const steps = countTo(Math.log2(bits));
  let gaps = back(v.not(mask), 1);
  return steps.map((step) => {
    const isOdd = steps.reduce((parity, each) => v.xor(parity, back(parity, 1 << each)), gaps);
    const moving = v.and(mask, isOdd);
    mask = v.or(v.xor(mask, moving), forward(moving, 1 << step));
    gaps = v.andNot(gaps, isOdd);
    return moving;
  });
}

const closeUp = (bits: LaneBits, a: Value, mask: Value, shifts = shiftsOf(bits)): Value =>
  closingSteps(bits, mask, shifts).reduce(
    (rest, moving, step) => v.or(v.andNot(rest, moving), shifts[0](v.and(rest, moving), 1 << step)),
    v.and(a, mask),
  );

function scatterBits({ bits, a, b }: Lanes): Value {
  const undo = (rest: Value, moved: Value, step: number): Value =>
    v.select(moved, v.shiftLeft(bits, rest, 1 << step), rest);
  return v.and(closingSteps(bits, b, shiftsOf(bits)).reduceRight(undo, a), b);
}

/** The lanes of one parity get the XOR of a and of the other lane of b's pair. */
function xorAlternate({ bits, operation: { parity }, a, b, old }: Lanes): Value {
  const crossed = v.xor(
    a,
    v.permute(bits, b, (lane) => lane ^ 1),
  );
  return v.select(parity ? v.lanes(bits, 0, -1) : v.lanes(bits, -1, 0), crossed, old);
}

export const BITS: Readonly<Record<BitKind, LaneSemantics>> = {
  logic: ({ form, a, b, c }) => logicOf(operationOf(form, 'logic').logic, a, b, c),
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
  reverse: ({ bits, operation: { pieceBits = bits, size = bits }, a }) => reverseLanes(pieceBits as LaneBits, size, a),
  extend({ form, bits, signed, a }) {
    const { fromBits } = operationOf(form, 'extend');
    return v.widen(bits, signed, a, fromBits, 0, bits / fromBits);
  },
  isZero: ({ bits, a }) => v.and(v.equal(bits, a, v.zero()), v.lanes(bits, 1)),
  xorAlternate,
  gatherBits: ({ bits, a, b }) => closeUp(bits, a, b),
  scatterBits,
  groupBits: ({ bits, a, b }) =>
    v.or(closeUp(bits, a, b), closeUp(bits, a, v.not(b), shiftsOf(bits).reverse() as [Shift, Shift])),
};
