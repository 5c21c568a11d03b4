// Operations on the lanes of 128 bits.
import { GOVERNING_BITS } from '../isa/lanes.js';
import type { LaneBits } from '../isa/types.js';
import { constant, pure } from './graph.js';
import { laneOfConstant, lanewise } from './lanewise.js';
import * as s from './scalar.js';
import { shuffle } from './shuffle.js';
import { type LaneOp, type Value, ZERO_BYTE } from './value.js';

export { keepLow, permute, shuffle } from './shuffle.js';

/** A constant from the value of each lane. */
export function ofLanes(bits: LaneBits, valueOf: (lane: number) => number | bigint): Value {
  let whole = 0n;
  for (let lane = 128 / bits; lane-- > 0;)
    whole = (whole << BigInt(bits)) | BigInt.asUintN(bits, BigInt(valueOf(lane)));
  return constant('v128', whole);
}

/** A constant with one value in its even lanes and another in its odd ones. */
export function lanes(bits: LaneBits, even: number | bigint, odd: number | bigint = even): Value {
  let whole = BigInt.asUintN(bits, BigInt(even)) | (BigInt.asUintN(bits, BigInt(odd)) << BigInt(bits));
  for (let filled = 2 * bits; filled < 128; filled *= 2) whole |= whole << BigInt(filled);
  return constant('v128', whole);
}

export const zero = (): Value => constant('v128', 0n);
export const ones = (): Value => constant('v128', -1n);
export const minimumOf = (bits: LaneBits): Value => lanes(bits, 1n << BigInt(bits - 1));
export const maximumOf = (bits: LaneBits): Value => lanes(bits, (1n << BigInt(bits - 1)) - 1n);

const bitwise = (op: LaneOp) => (a: Value, b: Value) => lanewise(op, 64, false, a, b);
const unary = (op: LaneOp) => (bits: LaneBits, a: Value) => lanewise(op, bits, false, a);
const binary = (op: LaneOp) => (bits: LaneBits, a: Value, b: Value) => lanewise(op, bits, false, a, b);
const bySign = (op: LaneOp) => (bits: LaneBits, signed: boolean, a: Value, b: Value) =>
  lanewise(op, bits, signed, a, b);

export const and = bitwise('and');
export const or = bitwise('or');
export const xor = bitwise('xor');
export const not = (a: Value): Value => xor(a, ones());
export const andNot = (a: Value, b: Value): Value => and(a, not(b));
export const select = (mask: Value, whenSet: Value, whenClear: Value): Value =>
  or(and(whenSet, mask), andNot(whenClear, mask));

export const add = binary('add');
export const subtract = binary('subtract');
export const multiply = binary('multiply');
export const divide = bySign('divide');
export const min = bySign('min');
export const max = bySign('max');
export const absolute = unary('absolute');
export const leadingZeros = unary('leadingZeros');
export const countOnes = unary('countOnes');
export const negate = (bits: LaneBits, a: Value): Value => subtract(bits, zero(), a);

export const shiftLeft = (bits: LaneBits, a: Value, count: s.Operand): Value =>
  lanewise('shiftLeft', bits, false, a, s.countOf(count));
export const shiftRight = (bits: LaneBits, signed: boolean, a: Value, count: s.Operand): Value =>
  lanewise('shiftRight', bits, signed, a, s.countOf(count));

export const equal = binary('equal');
export const greater = bySign('greater');
export const isNegative = (bits: LaneBits, a: Value): Value => greater(bits, true, zero(), a);

/** The low bits of a scalar in every lane. An i32 goes into 64-bit lanes as a signed number. */
export function splat(bits: LaneBits, value: Value): Value {
  const sized = s.resize(bits, true, value);
  return sized.constant === undefined ? pure('splat', 'v128', [sized], { bits }) : lanes(bits, sized.constant);
}

/** One lane, as an i64 if it has 64 bits and otherwise as an i32. */
export function extract(bits: LaneBits, signed: boolean, a: Value, lane: number): Value {
  const type = bits === 64 ? 'i64' : 'i32';
  if (a.constant !== undefined) return constant(type, laneOfConstant(a.constant, bits, lane, signed));
  if (a.bits === bits && (a.op === 'splat' || (a.op === 'insert' && a.detail === lane)))
    return s.extendFrom(bits, signed, a.args[a.args.length - 1]);
  if (a.bits === bits && a.op === 'insert') return extract(bits, signed, a.args[0], lane);
  const bytes = bits / 8;
  const places = a.op === 'shuffle' ? (a.pattern as number[]).slice(lane * bytes, (lane + 1) * bytes) : undefined;
  if (places?.every((place) => place === ZERO_BYTE)) return constant(type, 0n);
  if (places && places[0] >= 0 && places.every((place, at) => place === places[0] - (places[0] % bytes) + at))
    return extract(bits, signed, a.args[places[0] >> 4], (places[0] & 15) / bytes);
  return pure('extract', type, [a], { bits, signed: signed && bits < 32, detail: lane });
}

export const insert = (bits: LaneBits, a: Value, lane: number, value: Value): Value =>
  pure('insert', 'v128', [a, s.resize(bits, false, value)], { bits, detail: lane });

export const fromDoublewords = (low: Value, high: Value): Value => insert(64, splat(64, low), 1, high);

/** Extends lanes of `from` bits: the one numbered `first`, and then every `step`th. */
export function widen(bits: LaneBits, signed: boolean, a: Value, from: LaneBits, first: number, step: number): Value {
  if (from === bits) return a;
  const whole = a.constant;
  if (whole !== undefined) return ofLanes(bits, (lane) => laneOfConstant(whole, from, first + step * lane, signed));
  return pure('widen', 'v128', [a], { bits, signed, pattern: [from, first, step] });
}

export const lookUp = (table: Value, indices: Value): Value => pure('lookUp', 'v128', [table, indices], { bits: 8 });
/** The reverse of `laneMask`, with the bits between the lanes set too. */
export const topBits = (bits: LaneBits, mask: Value): Value => pure('topBits', 'i32', [mask], { bits });

/** `value` in the lanes that a segment's 16 predicate bits make active, and `old` in the others. */
export function merge(bits: LaneBits, predicate: Value, value: Value, old: Value): Value {
  const active = s.and(predicate, GOVERNING_BITS[bits]).constant;
  if (active === 0n) return old;
  if (active === BigInt(GOVERNING_BITS[bits]) || value === old) return value;
  return pure('merge', 'v128', [predicate, value, old], { bits });
}

/** All ones in the active lanes. */
export const laneMask = (bits: LaneBits, predicate: Value): Value => merge(bits, predicate, ones(), zero());

/** Picks words by number: 0 to 3 from `a`, 4 to 7 from `b`. */
export const shuffleWords = (a: Value, b: Value, words: readonly number[]): Value =>
  shuffle(32, a, b, (word) => words[word]);
