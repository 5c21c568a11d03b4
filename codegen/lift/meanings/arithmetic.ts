// Lane arithmetic that wraps. AdvSIMD and SVE share it, and differ only in the shape of their operands.
import type { Value } from '../../ir/value.js';
import * as v from '../../ir/vector.js';
import { half } from '../../isa/lanes.js';
import type { Comparison, LaneKind } from '../../isa/operations.js';
import { operandOf } from '../../isa/shapes.js';
import type { LaneBits } from '../../isa/types.js';
import { countTo } from '../frame.js';
import type { LaneMeaning, Lanes } from '../lanes.js';

const plusOrMinus = ({ bits, subtracts: [even, odd] }: Lanes, a: Value, b: Value): Value => {
  if (even === odd) return (even ? v.subtract : v.add)(bits, a, b);
  // Negating is inverting and adding 1.
  const negated = v.lanes(bits, -Number(even), -Number(odd));
  return v.add(bits, a, v.subtract(bits, v.xor(b, negated), negated));
};

/** Where the operation accumulates, the result is added to the destination or taken from it. */
export const accumulating =
  (compute: (lanes: Lanes) => Value): LaneMeaning =>
  (lanes) =>
    lanes.operation.accumulates ? plusOrMinus(lanes, lanes.old, compute(lanes)) : compute(lanes);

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

/** In each lane, the sum of the products of its four quarters. */
function dotProduct({ bits, operation }: Lanes, a: Value, b: Value): Value {
  const [middle, size] = [half(bits), half(half(bits))];
  // Extended by one step, quarters of either sign are signed numbers, or else both are unsigned.
  const signed = size === 8 || operation.signed[0];
  const [even, odd] = [0, 1].map((parity) => {
    const [x, y] = [a, b].map((source, place) => v.widen(middle, operation.signed[place], source, size, parity, 2));
    const [low, high] = [0, 1].map((part) =>
      v.multiply(bits, v.widen(bits, signed, x, middle, part, 2), v.widen(bits, signed, y, middle, part, 2)),
    );
    return v.add(bits, low, high);
  });
  return v.add(bits, even, odd);
}

/** Each half of a source is a row of eight bytes. Lane 2i + j gets row i of the first times row j of the second. */
function matrix(lanes: Lanes): Value {
  const [front, back] = [0, 1].map((word) =>
    dotProduct(
      lanes,
      v.permute(32, lanes.a, (lane) => (lane & 2) + word),
      v.permute(32, lanes.b, (lane) => 2 * (lane & 1) + word),
    ),
  );
  return v.add(32, front, back);
}

/** A product without carries: the XOR of `shifted(place)` for each of the low `count` bits that b has set. */
function carryless(bits: LaneBits, count: number, b: Value, shifted: (place: number) => Value): Value {
  const isSet = (place: number): Value => v.isNegative(bits, v.shiftLeft(bits, b, bits - 1 - place));
  return countTo(count)
    .map((place) => v.and(shifted(place), isSet(place)))
    .reduce(v.xor);
}

function widePolynomial({ operation, a, b }: Lanes): Value {
  const [x, y] = [a, b].map((source) => v.permute(64, source, () => operation.part));
  const spilled = (place: number): Value => v.shiftRight(64, false, v.shiftRight(64, false, x, 1), 63 - place);
  return carryless(64, 64, y, (place) => v.shuffle(64, v.shiftLeft(64, x, place), spilled(place), (lane) => 2 * lane));
}

/** Both estimates look at the top nine bits, give nine bits, and give all ones for a source below `least`. */
const estimate =
  (least: number, compute: (top: Value) => Value): LaneMeaning =>
  ({ a }) => {
    const top = v.shiftRight(32, false, a, 23);
    const halved = v.shiftRight(32, false, v.add(32, compute(top), v.lanes(32, 1)), 1);
    return v.or(v.shiftLeft(32, halved, 23), v.greater(32, true, v.lanes(32, least), top));
  };

const midpoint = (top: Value): Value => v.or(v.add(32, top, top), v.lanes(32, 1));

/** The largest b with a b^2 below 2^28, bit by bit. From a half up, the source has one bit less. */
function inverseRoot(top: Value): Value {
  const coarse = v.add(32, v.shiftLeft(32, v.shiftRight(32, false, top, 1), 2), v.lanes(32, 2));
  const a = v.select(v.greater(32, true, top, v.lanes(32, 255)), coarse, midpoint(top));
  return countTo(9).reduceRight(
    (b, place) => {
      const trial = v.or(b, v.lanes(32, 1 << place));
      return v.select(
        v.greater(32, true, v.lanes(32, 2 ** 28), v.multiply(32, a, v.multiply(32, trial, trial))),
        trial,
        b,
      );
    },
    v.lanes(32, 512),
  );
}

/** All ones where a test holds. */
export function comparison(test: Comparison, bits: LaneBits, signed: boolean, a: Value, b: Value): Value {
  if (test === 'overlaps') return comparison('ne', bits, signed, v.and(a, b), v.zero());
  if (test === 'eq' || test === 'ne') return test === 'eq' ? v.equal(bits, a, b) : v.not(v.equal(bits, a, b));
  const [x, y] = test === 'gt' || test === 'le' ? [a, b] : [b, a];
  return test === 'gt' || test === 'lt' ? v.greater(bits, signed, x, y) : v.not(v.greater(bits, signed, x, y));
}

export const ARITHMETIC: Readonly<Record<LaneKind, LaneMeaning>> = {
  move: ({ a }) => a,
  sum: accumulating(sum),
  halve,
  highHalf,
  difference: accumulating(difference),
  minimum: ({ bits, signed, a, b }) => v.min(bits, signed, a, b),
  maximum: ({ bits, signed, a, b }) => v.max(bits, signed, a, b),
  multiply: accumulating(({ bits, a, b }) => v.multiply(bits, a, b)),
  dot: accumulating((lanes) => dotProduct(lanes, lanes.a, lanes.b)),
  matrix: accumulating(matrix),
  polynomial: ({ form, bits, a, b }) =>
    carryless(bits, operandOf(form, 'm').bits, b, (place) => v.shiftLeft(bits, a, place)),
  widePolynomial,
  reciprocal: estimate(256, (top) => v.divide(32, false, v.lanes(32, 2 ** 19), midpoint(top))),
  reciprocalRoot: estimate(128, inverseRoot),
  compare: ({ operation, bits, signed, a, b }) => comparison(operation.test as Comparison, bits, signed, a, b),
};
