// Products and sums of widened lanes, which WebAssembly computes without widening them.

import type { Value, Widening } from '../ir/value.js';
import * as v from '../ir/vector.js';
import type { LaneBits } from '../isa/types.js';
import * as native from './native.js';

/** Lanes of 32 bits or less, in the low half and in order. */
export const inLowLanes = (a: Value, { from, first, step }: Widening): Value =>
  v.permute(from, a, (lane) => (first + step * lane) % (128 / from));

/** The exact product of two widened sources, without widening them. */
export function wideProduct(bits: LaneBits, a: Value, b: Value): Value | undefined {
  const [halfwords, small] = bits === 32 && b.constant !== undefined ? [a, b].map(factorOf) : [];
  if (halfwords && small) return native.dot(zipped(halfwords, halfwords), v.and(b, v.lanes(32, 0xffff)));
  if (a.op !== 'widen' || b.op !== 'widen' || a.signed !== b.signed || a.bits !== bits || b.bits !== bits)
    return undefined;
  const { from, first, step } = a.widening;
  const { from: otherFrom, first: otherFirst, step: otherStep } = b.widening;
  const [x] = a.args;
  const [y] = b.args;
  if (bits === 16 || 2 * from !== bits || otherFrom !== from || otherStep !== step) return undefined;
  if (step === 1 && first === otherFirst && (first * from) % 64 === 0)
    return native.multiplyWide(bits, a.signed, first ? 'high' : 'low', x, y);
  if (bits === 64)
    return native.multiplyWide(64, a.signed, 'low', inLowLanes(x, a.widening), inLowLanes(y, b.widening));
  if (!a.signed || step !== 2) return undefined;
  // With the other halfwords cleared, a dot product is a plain one.
  const aligned = v.permute(16, y, (lane) => (lane % 2 === first ? lane - first + otherFirst : undefined));
  return native.dot(x, aligned);
}

/** The vector of which two values are the even and the odd lanes, widened alike. */
function splitSource(bits: LaneBits, even: Value, odd: Value): Value | undefined {
  const isPart = ({ op, bits: size, widening }: Value, first: number): boolean =>
    op === 'widen' && size === bits && 2 * widening.from === bits && widening.first === first && widening.step === 2;
  return isPart(even, 0) && isPart(odd, 1) && even.signed === odd.signed && even.args[0] === odd.args[0]
    ? even.args[0]
    : undefined;
}

/** In each lane, the sum of its two halves, or of the products of two vectors' halves. */
export function sumOfHalves(bits: LaneBits, a: Value, b: Value): Value | undefined {
  const whole = bits <= 32 && splitSource(bits, a, b);
  if (whole) return native.addHalves(bits, a.signed, whole);
  if (bits !== 32 || [a, b].some(({ op, bits: size }) => op !== 'multiply' || size !== 32)) return undefined;
  const [x, y] = [0, 1].map((index) => a.args[index].signed && splitSource(32, a.args[index], b.args[index]));
  return x && y ? native.dot(x, y) : undefined;
}

export function multiplyBytes(a: Value, b: Value): Value {
  const lowBytes = v.lanes(16, 0xff);
  const odd = v.multiply(16, v.shiftRight(16, false, a, 8), v.andNot(b, lowBytes));
  return v.or(v.and(v.multiply(16, a, b), lowBytes), odd);
}

/** Four halfwords of a vector: the one numbered `first`, and then every `step`th. */
type Factor = readonly [source: Value, first: number, step: number];

function factorOf(value: Value): Factor | undefined {
  const { op, bits, signed, args, widening, constant } = value;
  if (op === 'widen')
    return signed && bits === 32 && widening.from === 16 ? [args[0], widening.first, widening.step] : undefined;
  return constant !== undefined && v.widen(32, true, value, 16, 0, 2) === value ? [value, 0, 2] : undefined;
}

function factorsOf({ op, bits, args }: Value): Factor[] | undefined {
  const factors = op === 'multiply' && bits === 32 ? args.map(factorOf) : [undefined];
  return factors.includes(undefined) ? undefined : (factors as Factor[]);
}

const zipped = ([a, first, step]: Factor, [b, otherFirst, otherStep]: Factor): Value =>
  v.shuffle(16, a, b, (lane) => (lane & 1 ? 8 + otherFirst + otherStep * (lane >> 1) : first + step * (lane >> 1)));

/** Two products of halfwords that are added in turn are one dot product. */
export function twoProducts({ op, bits, args: [rest, last] }: Value): Value | undefined {
  const second = bits === 32 && factorsOf(last);
  if (!second) return undefined;
  const isSum = (rest.op === 'add' || rest.op === 'subtract') && rest.bits === 32;
  const first = factorsOf(isSum ? rest.args[1] : rest);
  // Even or odd lanes need no zip to be one dot product already.
  if (!first || first[0][2] !== 1 || second[0][2] !== 1) return undefined;
  const subtracts = isSum && rest.op === 'subtract';
  let factor = second[1];
  if (subtracts !== (op === 'subtract')) {
    // The least halfword has no negative.
    const [source, start, step] = factor;
    if (source.constant === undefined || v.equal(16, source, v.minimumOf(16)).constant !== 0n) return undefined;
    factor = [v.negate(16, source), start, step];
  }
  const sum = native.dot(zipped(first[0], second[0]), zipped(first[1], factor));
  return isSum ? (subtracts ? v.subtract : v.add)(32, rest.args[0], sum) : sum;
}
