// Instructions of WebAssembly that the IR has no operation for.

import { memoize } from '../caches.js';
import { intern, usualBits } from '../ir/graph.js';
import * as s from '../ir/scalar.js';
import type { HostInstruction, Value } from '../ir/value.js';
import type { LaneBits } from '../isa/fields.js';
import { half, twice } from '../isa/lanes.js';
import { opcodeNamed, SHAPES, signSuffix } from './opcodes.js';

const instructions = (isLanewise: boolean): ((name: string) => HostInstruction) =>
  memoize((name: string) => ({ name, code: opcodeNamed(name), isLanewise }));
const acrossLanes = instructions(false);
const withinLanes = instructions(true);

export const simd = (name: string, ...args: Value[]): Value =>
  intern('native', 'v128', args, 64, false, { instruction: acrossLanes(name) });

export const lanewiseNative = (name: string, bits: LaneBits, ...args: Value[]): Value =>
  intern('native', 'v128', args, bits, false, { instruction: withinLanes(name) });

const scalar = (stem: string, ...args: Value[]): Value =>
  intern('native', args[0].type, args, usualBits(args[0].type), false, {
    instruction: acrossLanes(`${args[0].type}.${stem}`),
  });

/** 1 or 0. */
export const anyTrue = (a: Value): Value =>
  a.constant === undefined
    ? intern('native', 'i32', [a], 32, false, { instruction: acrossLanes('v128.any_true') })
    : s.i32(Number(a.constant !== 0n));

export const andNot = (a: Value, b: Value): Value => lanewiseNative('v128.andnot', 8, a, b);

/** Up to 16-bit lanes. */
export const addSaturating = (bits: LaneBits, signed: boolean, a: Value, b: Value): Value =>
  lanewiseNative(`${SHAPES[bits]}.add_sat${signSuffix(signed)}`, bits, a, b);

export const subtractSaturating = (bits: LaneBits, signed: boolean, a: Value, b: Value): Value =>
  lanewiseNative(`${SHAPES[bits]}.sub_sat${signSuffix(signed)}`, bits, a, b);

/** (a + b + 1) >> 1 on unsigned lanes of up to 16 bits. */
export const average = (bits: LaneBits, a: Value, b: Value): Value =>
  lanewiseNative(`${SHAPES[bits]}.avgr_u`, bits, a, b);

/** Saturated (ab + 2^14) >> 15 on halfwords. */
export const multiplyQ15 = (a: Value, b: Value): Value => lanewiseNative('i16x8.q15mulr_sat_s', 16, a, b);

/** In each word, the sum of its two signed halfword products. */
export const dot = (a: Value, b: Value): Value => lanewiseNative('i32x4.dot_i16x8_s', 32, a, b);

/** The name of an instruction whose results are twice as wide as its sources. */
const widening = (stem: string, bits: LaneBits, signed: boolean): string =>
  `${SHAPES[bits]}.${stem}_${SHAPES[half(bits)]}${signSuffix(signed)}`;

/** In each lane of 16 or 32 bits, the sum of its two halves. */
export const addHalves = (bits: LaneBits, signed: boolean, a: Value): Value =>
  lanewiseNative(widening('extadd_pairwise', bits, signed), bits, a);

/** Full products of the low or high lanes, giving lanes of `bits`. */
export const multiplyWide = (bits: LaneBits, signed: boolean, side: 'low' | 'high', a: Value, b: Value): Value =>
  simd(widening(`extmul_${side}`, bits, signed), a, b);

export const extendHalf = (bits: LaneBits, signed: boolean, side: 'low' | 'high', a: Value): Value =>
  simd(widening(`extend_${side}`, bits, signed), a);

/** Saturates the signed lanes of both vectors into lanes of 8 or 16 bits. */
export const narrow = (bits: LaneBits, signed: boolean, a: Value, b: Value): Value =>
  simd(`${SHAPES[bits]}.narrow_${SHAPES[twice(bits)]}${signSuffix(signed)}`, a, b);

/** Bytes of `table` chosen by `indices`. An index from 16 up gives zero. */
export const swizzle = (table: Value, indices: Value): Value => simd('i8x16.swizzle', table, indices);

export const shuffle = (a: Value, b: Value, pattern: readonly number[]): Value =>
  intern('native', 'v128', [a, b], 64, false, { instruction: acrossLanes('i8x16.shuffle'), pattern });

/** A comparison of scalars, such as `ne` or `eqz`. */
export const compare = (stem: string, ...args: Value[]): Value =>
  intern('native', 'i32', args, 32, false, { instruction: acrossLanes(`${args[0].type}.${stem}`) });

/** Traps on zero and on overflow. */
export const divide = (signed: boolean, a: Value, b: Value): Value => scalar(`div${signSuffix(signed)}`, a, b);

/** The low 8 or 16 bits of a scalar as a signed number. */
export const extendSign = (bits: LaneBits, a: Value): Value => scalar(`extend${bits}_s`, a);
