// Products on lanes that wrap, and estimates of reciprocals.
import type { Value } from '../../ir/value.js';
import * as v from '../../ir/vector.js';
import { half, twice } from '../../isa/lanes.js';
import type { ProductKind } from '../../isa/operations.js';
import { operandOf } from '../../isa/shapes.js';
import type { LaneBits } from '../../isa/types.js';
import { countTo } from '../frame.js';
import { accumulating, plusOrMinus, type Lanes, type LaneSemantics } from '../lanes.js';
import { topOfProduct } from './general.js';

function dotOfHalves(bits: LaneBits, signed: boolean, [a, b]: readonly Value[]): Value {
  const [low, high] = [0, 1].map((part) =>
    v.multiply(bits, v.widen(bits, signed, a, half(bits), part, 2), v.widen(bits, signed, b, half(bits), part, 2)),
  );
  return v.add(bits, low, high);
}

/** In each lane, the sum of the products of its halves or its quarters. Those of the odd quarters may be `join`ed otherwise. */
export function dotProduct({ form }: Pick<Lanes, 'form'>, a: Value, b: Value, join = v.add): Value {
  const { bits, operation } = form;
  const size = operandOf(form, 'n').bits;
  if (size === half(bits)) return dotOfHalves(bits, operation.signed[0], [a, b]);
  // Extended by one step, quarters of either sign are signed numbers.
  const signed = size === 8 || operation.signed.includes(true);
  const [even, odd] = [0, 1].map((parity) =>
    dotOfHalves(
      bits,
      signed,
      [a, b].map((source, index) => v.widen(half(bits), operation.signed[index], source, size, parity, 2)),
    ),
  );
  return join(bits, even, odd);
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

/** A product without carries: the XOR of `shifted(index)` for each of the low `count` bits that b has set. */
function carryless(bits: LaneBits, count: number, b: Value, shifted: (index: number) => Value): Value {
  const isSet = (index: number): Value => v.isNegative(bits, v.shiftLeft(bits, b, bits - 1 - index));
  return countTo(count)
    .map((index) => v.and(shifted(index), isSet(index)))
    .reduce(v.xor);
}

function widePolynomial({ operation, a, b }: Lanes): Value {
  const [x, y] = [a, b].map((source) => v.permute(64, source, () => operation.half));
  const spilled = (index: number): Value => v.shiftRight(64, false, v.shiftRight(64, false, x, 1), 63 - index);
  return carryless(64, 64, y, (index) => v.shuffle(64, v.shiftLeft(64, x, index), spilled(index), (lane) => 2 * lane));
}

/** Both estimates look at the top nine bits, give nine bits, and give all ones for a source below `least`. */
const estimate =
  (least: number, compute: (top: Value) => Value): LaneSemantics =>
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
    (b, index) => {
      const trial = v.or(b, v.lanes(32, 1 << index));
      return v.select(
        v.greater(32, true, v.lanes(32, 2 ** 28), v.multiply(32, a, v.multiply(32, trial, trial))),
        trial,
        b,
      );
    },
    v.lanes(32, 512),
  );
}

/** The real part of a times b turned by the rotation, summed over two complex numbers. */
function complexDot(lanes: Lanes): Value {
  const { bits, rotation, a, b, old } = lanes;
  const swaps = (rotation / 90) & 1;
  const turned = v.permute(half(half(bits)), b, (lane) => lane ^ swaps);
  return v.add(bits, old, dotProduct(lanes, a, turned, rotation === 0 || rotation === 270 ? v.subtract : v.add));
}

function topProduct({ bits, signed, a, b }: Lanes): Value {
  if (bits === 64) {
    const [low, high] = [0, 1].map((lane) =>
      topOfProduct(signed, v.extract(64, false, a, lane), v.extract(64, false, b, lane)),
    );
    return v.fromDoublewords(low, high);
  }
  const wide = twice(bits);
  const [even, odd] = [0, 1].map((parity) =>
    v.multiply(wide, v.widen(wide, signed, a, bits, parity, 2), v.widen(wide, signed, b, bits, parity, 2)),
  );
  return v.or(v.shiftRight(wide, false, even, bits), v.and(odd, v.lanes(bits, 0, -1)));
}

export const PRODUCTS: Readonly<Record<ProductKind, LaneSemantics>> = {
  multiply: accumulating(({ bits, a, b }) => v.multiply(bits, a, b)),
  dot: accumulating((lanes) => dotProduct(lanes, lanes.a, lanes.b)),
  matrix: accumulating(matrix),
  polynomial: ({ form, bits, a, b }) =>
    carryless(bits, operandOf(form, 'm').bits, b, (index) => v.shiftLeft(bits, a, index)),
  widePolynomial,
  reciprocal: estimate(256, (top) => v.divide(32, false, v.lanes(32, 2 ** 19), midpoint(top))),
  reciprocalRoot: estimate(128, inverseRoot),
  multiplyAdd: (lanes) => plusOrMinus(lanes, lanes.c, v.multiply(lanes.bits, lanes.a, lanes.b)),
  topProduct,
  complexDot,
};
