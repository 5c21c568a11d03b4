// Operations on the lanes of 128 bits.
import { GOVERNING_BITS } from '../isa/lanes.js';
import type { LaneBits } from '../isa/types.js';
import { joinLanes } from './bytes.js';
import { constant, graph, intern } from './graph.js';
import { laneOfConstant, lanewise } from './lanewise.js';
import * as s from './scalar.js';
import { shuffle } from './shuffle.js';
import { ZERO_BYTE, type LaneOp, type Value, type Widening } from './value.js';

export { keepLow, permute, shuffle } from './shuffle.js';

/** A constant from the value of each lane. */
export const ofLanes = (bits: LaneBits, valueOf: (lane: number) => number | bigint): Value =>
  constant('v128', joinLanes(bits, valueOf));

/** A constant with one value in its even lanes and another in its odd ones. */
export function lanes(bits: LaneBits, even: number | bigint, odd: number | bigint = even): Value {
  if (odd !== even) return ofLanes(bits, (lane) => (lane % 2 ? odd : even));
  const known = graph().repeated[bits];
  if (!known.has(even))
    known.set(
      even,
      ofLanes(bits, () => even),
    );
  return known.get(even) as Value;
}

const MINIMUM = { 8: 0x80, 16: 0x8000, 32: 2 ** 31, 64: 2n ** 63n };
const MAXIMUM = { 8: 0x7f, 16: 0x7fff, 32: 2 ** 31 - 1, 64: 2n ** 63n - 1n };

export const zero = (): Value => constant('v128', 0);
export const ones = (): Value => constant('v128', -1);
export const minimumOf = (bits: LaneBits): Value => lanes(bits, MINIMUM[bits]);
export const maximumOf = (bits: LaneBits): Value => lanes(bits, MAXIMUM[bits]);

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
  return sized.constant === undefined ? intern('splat', 'v128', [sized], bits, false) : lanes(bits, sized.constant);
}

/** One lane, as an i64 if it has 64 bits and otherwise as an i32. */
export function extract(bits: LaneBits, signed: boolean, a: Value, lane: number): Value {
  const type = bits === 64 ? 'i64' : 'i32';
  if (a.constant !== undefined) return constant(type, laneOfConstant(a.constant, bits, lane, signed));
  if (a.bits === bits && (a.op === 'splat' || (a.op === 'insert' && a.lane === lane)))
    return s.extendFrom(bits, signed, a.args[a.args.length - 1]);
  if (a.bits === bits && a.op === 'insert') return extract(bits, signed, a.args[0], lane);
  const bytes = bits / 8;
  const picks = a.op === 'shuffle' ? a.pattern.slice(lane * bytes, (lane + 1) * bytes) : undefined;
  if (picks?.every((index) => index === ZERO_BYTE)) return constant(type, 0n);
  if (picks && picks[0] >= 0 && picks.every((index, at) => index === picks[0] - (picks[0] % bytes) + at))
    return extract(bits, signed, a.args[picks[0] >> 4], (picks[0] & 15) / bytes);
  return intern('extract', type, [a], bits, signed && bits < 32, { lane });
}

export const insert = (bits: LaneBits, a: Value, lane: number, value: Value): Value =>
  intern('insert', 'v128', [a, s.resize(bits, false, value)], bits, false, { lane });

export const fromDoublewords = (low: Value, high: Value): Value => insert(64, splat(64, low), 1, high);

const widenings: Widening[] = [];

/** Extends lanes of `from` bits: the one numbered `first`, and then every `step`th. */
export function widen(bits: LaneBits, signed: boolean, a: Value, from: LaneBits, first: number, step: number): Value {
  if (from === bits) return a;
  const whole = a.constant;
  if (whole !== undefined) return ofLanes(bits, (lane) => laneOfConstant(whole, from, first + step * lane, signed));
  let widening = widenings.find((each) => each.from === from && each.first === first && each.step === step);
  if (!widening) widenings.push((widening = { from, first, step }));
  return intern('widen', 'v128', [a], bits, signed, { widening });
}

export const lookUp = (table: Value, indices: Value): Value => intern('lookUp', 'v128', [table, indices], 8, false);
/** The reverse of `laneMask`, with the bits between the lanes set too. */
export const bitmask = (bits: LaneBits, mask: Value): Value => intern('bitmask', 'i32', [mask], bits, false);

/** `value` in the lanes that a segment's 16 predicate bits make active, and `old` in the others. */
export function merge(bits: LaneBits, predicate: Value, value: Value, old: Value): Value {
  const active = predicate.constant === undefined ? undefined : Number(predicate.constant) & GOVERNING_BITS[bits];
  if (active === 0) return old;
  if (active === GOVERNING_BITS[bits] || value === old) return value;
  return intern('merge', 'v128', [predicate, value, old], bits, false);
}

/** All ones in the active lanes. */
export const laneMask = (bits: LaneBits, predicate: Value): Value => merge(bits, predicate, ones(), zero());

/** Picks words by number: 0 to 3 from `a`, 4 to 7 from `b`. */
export const shuffleWords = (a: Value, b: Value, words: readonly number[]): Value =>
  shuffle(32, a, b, (word) => words[word]);
