// The 128-bit instructions of WebAssembly, by lane size. Opcodes of one operation are 32 apart for each size.
import type { LaneBits } from '../isa/types.js';
import { access, I32, i32, I64, i64, type Level, type Node, PER_STEP, pure, unsignedLeb, V128 } from './node.js';

const OPCODES = Array.from({ length: 256 }, (_, opcode) => [0xfd, ...unsignedLeb(opcode)]);
const simd = (opcode: number, ...args: Node[]): Node => pure(V128, OPCODES[opcode], args);
const size = (bits: LaneBits): number => 28 - Math.clz32(bits);

export const bytesOf = (byte: (place: number) => number): number[] =>
  Array.from({ length: 16 }, (_, place) => byte(place));
export const constant = (bytes: readonly number[]): Node => pure(V128, [...OPCODES[12], ...bytes], []);

const patterns = new Map<string, Node>();

/** A constant with one value in its even lanes and another in its odd ones. */
export function lanes(bits: LaneBits, even: number | bigint, odd: number | bigint = even): Node {
  const key = `${bits} ${even} ${odd}`;
  const byte = (place: number): number =>
    Number((BigInt((place * 8) & bits ? odd : even) >> BigInt((place * 8) % bits)) & 0xffn);
  const node = patterns.get(key) ?? constant(bytesOf(byte));
  patterns.set(key, node);
  return node;
}

export const zero = (): Node => lanes(8, 0);
export const ones = (): Node => lanes(8, -1);
export const minimumOf = (bits: LaneBits): Node => lanes(bits, -(1n << BigInt(bits - 1)));
export const maximumOf = (bits: LaneBits): Node => lanes(bits, (1n << BigInt(bits - 1)) - 1n);

export const and = (a: Node, b: Node): Node => simd(78, a, b);
export const andNot = (a: Node, b: Node): Node => simd(79, a, b);
export const or = (a: Node, b: Node): Node => simd(80, a, b);
export const xor = (a: Node, b: Node): Node => simd(81, a, b);
export const select = (mask: Node, whenSet: Node, whenClear: Node): Node => simd(82, whenSet, whenClear, mask);
export const anyTrue = (a: Node): Node => pure(I32, OPCODES[83], [a]);

const unary =
  (byteOpcode: number) =>
  (bits: LaneBits, a: Node): Node =>
    simd(byteOpcode + 32 * size(bits), a);
const binary =
  (byteOpcode: number) =>
  (bits: LaneBits, a: Node, b: Node): Node =>
    simd(byteOpcode + 32 * size(bits), a, b);
/** The unsigned opcode follows the signed one. */
const bySign =
  (byteOpcode: number) =>
  (bits: LaneBits, signed: boolean, a: Node, b: Node): Node =>
    simd(byteOpcode + 32 * size(bits) + Number(!signed), a, b);

export const absolute = unary(96);
/** The count of a shift is an i32, taken modulo the lane size. */
export const shiftLeft = binary(107);
export const shiftRight = bySign(108);
export const up = (bits: LaneBits, a: Node, count: number): Node => shiftLeft(bits, a, i32.constant(count));
export const down = (bits: LaneBits, a: Node, count: number): Node => shiftRight(bits, false, a, i32.constant(count));
export const add = binary(110);
export const subtract = binary(113);
/** 16-bit lanes and wider. */
export const multiply = binary(117);
/** Up to 16-bit lanes. */
export const addSaturating = bySign(111);
export const subtractSaturating = bySign(114);
/** Up to 32-bit lanes. */
export const min = bySign(118);
export const max = bySign(120);

export const equal = (bits: LaneBits, a: Node, b: Node): Node => simd([35, 45, 55, 214][size(bits)], a, b);
/** Signed. */
export const greater = (bits: LaneBits, a: Node, b: Node): Node => simd([39, 49, 59, 217][size(bits)], a, b);
export const isNegative = (bits: LaneBits, a: Node): Node => greater(bits, zero(), a);

/** Saturated (ab + 2^14) >> 15 on halfwords. */
export const multiplyQ15 = (a: Node, b: Node): Node => simd(130, a, b);
/** In each word, the sum of its two signed halfword products. */
export const dot = (a: Node, b: Node): Node => simd(186, a, b);

/** Full products of the low or high lanes, giving lanes of `wideBits`. */
export function multiplyWide(wideBits: LaneBits, signed: boolean, half: 'low' | 'high', a: Node, b: Node): Node {
  return simd(124 + 32 * size(wideBits) + 2 * Number(!signed) + Number(half === 'high'), a, b);
}

/** Saturates the signed lanes of both vectors into lanes of 8 or 16 bits. */
export const narrow = bySign(101);

/** Bytes of `table` chosen by `indices`. An index from 16 up gives zero. */
export const swizzle = (table: Node, indices: Node): Node => simd(14, table, indices);

/** Picks words by number: 0 to 3 from `a`, 4 to 7 from `b`. */
export function shuffleWords(a: Node, b: Node, words: readonly number[]): Node {
  return pure(V128, [...OPCODES[13], ...bytesOf((place) => 4 * words[place >> 2] + (place & 3))], [a, b]);
}

/** Rearranges one vector. A lane that `source` leaves undefined becomes zero. */
export function permute(bits: LaneBits, a: Node, source: (lane: number) => number | undefined): Node {
  const bytes = bits / 8;
  const indices = bytesOf((place) => {
    const lane = source(Math.floor(place / bytes));
    return lane === undefined ? 0x80 : lane * bytes + (place % bytes);
  });
  if (indices.every((index, place) => index === place)) return a;
  if (bits < 32 || indices.includes(0x80)) return swizzle(a, constant(indices));
  return shuffleWords(
    a,
    a,
    [0, 4, 8, 12].map((place) => indices[place] / 4),
  );
}

/** Clears the bytes from `width` up, unless they are known to be zero. */
export function keepLow(a: Node, width: number): Node {
  if ((a.width ?? 16) <= width) return a;
  const kept = and(a, constant(bytesOf((place) => (place < width ? 0xff : 0))));
  kept.width = width;
  return kept;
}

/** An i32 that is not negative, in every lane. */
export function splat(bits: LaneBits, value: Node): Node {
  return simd(15 + size(bits), bits === 64 ? i64.extend(value) : value);
}

export const extractWord = (a: Node, word: number): Node => pure(I32, [...OPCODES[27], word], [a]);

export const extractDoubleword = (a: Node, lane: number): Node => pure(I64, [...OPCODES[29], lane], [a]);
export const fromDoublewords = (low: Node, high: Node): Node => pure(V128, [...OPCODES[30], 1], [simd(18, low), high]);

export function loadSplat(bits: LaneBits, address: Node, offset: number, level: Level): Node {
  return access(V128, OPCODES[7 + size(bits)], offset, [address], level);
}

/** Loads 1 to 16 bytes and zeroes the rest. */
export function load(width: number, address: Node, offset: number, level: Level): Node {
  if (width < 4) return keepLow(loadSplat((width * 8) as LaneBits, address, offset, level), width);
  const loaded = access(V128, OPCODES[width === 16 ? 0 : width === 8 ? 93 : 92], offset, [address], level);
  loaded.width = width;
  return loaded;
}

/** Stores the low 1 to 16 bytes. */
export function store(width: number, address: Node, offset: number, value: Node): Node {
  if (width === 16) return access(V128, OPCODES[11], offset, [address, value], PER_STEP);
  const stored = access(V128, OPCODES[88 + Math.log2(width)], offset, [address, value], PER_STEP);
  return { ...stored, code: [...stored.code, 0] };
}
