// Instructions of WebAssembly that the IR has no operation for. Opcodes of one operation are 32 apart for each size.
import { computed, pure } from '../ir/graph.js';
import { LANE_BY_LANE } from '../ir/passes/demand.js';
import type { Value } from '../ir/value.js';
import type { LaneBits } from '../isa/types.js';

/** In the `detail` of a `native` value: the opcode has no SIMD prefix. */
export const SCALAR = 1 << 8;

export const sizeIndex = (bits: LaneBits): number => 28 - Math.clz32(bits);

const simd = (opcode: number, ...args: Value[]): Value => computed('native', 'v128', args, 64, false, opcode);
const byLane = (opcode: number, bits: LaneBits, ...args: Value[]): Value =>
  computed('native', 'v128', args, bits, false, opcode | LANE_BY_LANE);
const scalar = (opcode: number, ...args: Value[]): Value =>
  pure('native', args[0].type, args, { detail: opcode | SCALAR });

/** The unsigned opcode follows the signed one. */
const bySign =
  (byteOpcode: number) =>
  (bits: LaneBits, signed: boolean, a: Value, b: Value): Value =>
    byLane(byteOpcode + 32 * sizeIndex(bits) + Number(!signed), bits, a, b);

export const andNot = (a: Value, b: Value): Value => byLane(79, 8, a, b);

/** Up to 16-bit lanes. */
export const addSaturating = bySign(111);
export const subtractSaturating = bySign(114);
/** (a + b + 1) >> 1 on unsigned lanes of up to 16 bits. */
export const average = (bits: LaneBits, a: Value, b: Value): Value => byLane(123 + 32 * sizeIndex(bits), bits, a, b);

/** Saturated (ab + 2^14) >> 15 on halfwords. */
export const multiplyQ15 = (a: Value, b: Value): Value => byLane(130, 16, a, b);
/** In each word, the sum of its two signed halfword products. */
export const dot = (a: Value, b: Value): Value => byLane(186, 32, a, b);
/** In each lane of 16 or 32 bits, the sum of its two halves. */
export const addHalves = (bits: LaneBits, signed: boolean, a: Value): Value =>
  byLane(122 + 2 * sizeIndex(bits) + Number(!signed), bits, a);

const ofHalf = (opcode: number, bits: LaneBits, signed: boolean, half: 'low' | 'high'): number =>
  opcode + 32 * sizeIndex(bits) + 2 * Number(!signed) + Number(half === 'high');

/** Full products of the low or high lanes, giving lanes of `bits`. */
export const multiplyWide = (bits: LaneBits, signed: boolean, half: 'low' | 'high', a: Value, b: Value): Value =>
  simd(ofHalf(124, bits, signed, half), a, b);
export const extendHalf = (bits: LaneBits, signed: boolean, half: 'low' | 'high', a: Value): Value =>
  simd(ofHalf(103, bits, signed, half), a);

/** Saturates the signed lanes of both vectors into lanes of 8 or 16 bits. */
export const narrow = (bits: LaneBits, signed: boolean, a: Value, b: Value): Value =>
  simd(101 + 32 * sizeIndex(bits) + Number(!signed), a, b);

/** Bytes of `table` chosen by `indices`. An index from 16 up gives zero. */
export const swizzle = (table: Value, indices: Value): Value => simd(14, table, indices);
export const shuffle = (a: Value, b: Value, pattern: readonly number[]): Value =>
  computed('native', 'v128', [a, b], 64, false, 13, pattern);

/** Traps on zero and on overflow. */
export const divide = (signed: boolean, a: Value, b: Value): Value =>
  scalar((a.type === 'i32' ? 0x6d : 0x7f) + Number(!signed), a, b);
/** The low 8 or 16 bits of a scalar as a signed number. */
export const extendSign = (bits: LaneBits, a: Value): Value =>
  scalar((a.type === 'i32' ? 0xc0 : 0xc2) + sizeIndex(bits), a);
