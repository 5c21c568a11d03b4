// The bytes of single instructions.
import { bytesOfConstant } from '../ir/bytes.js';
import { widthOf } from '../ir/graph.js';
import type { Access, Type, Value } from '../ir/value.js';
import * as native from './native.js';

export const TYPE_CODES: Readonly<Record<Type, number>> = { i32: 0x7f, i64: 0x7e, v128: 0x7b };

export function unsignedLeb(value: number): number[] {
  const bytes = [];
  for (; value > 0x7f; value >>>= 7) bytes.push((value & 0x7f) | 0x80);
  bytes.push(value);
  return bytes;
}

function signedLeb(value: bigint): number[] {
  if (value < 0x40n && value >= 0n) return [Number(value)];
  const bytes = [];
  for (; value > 0x3fn || value < -0x40n; value >>= 7n) bytes.push(Number(value & 0x7fn) | 0x80);
  bytes.push(Number(value & 0x7fn));
  return bytes;
}

const SIMD = Array.from({ length: 256 }, (_, opcode) => [0xfd, ...unsignedLeb(opcode)]);
export const [VECTOR_OR, ANY_TRUE] = [SIMD[80], SIMD[83]];

export function constantCode(type: Type, value: bigint): number[] {
  if (type !== 'v128') return [type === 'i32' ? 0x41 : 0x42, ...signedLeb(BigInt.asIntN(widthOf(type), value))];
  const [code, bytes] = [SIMD[12].slice(), bytesOfConstant(value)];
  for (let place = 0; place < 16; place++) code.push(bytes[place]);
  return code;
}

/** For i32 and i64, or for each lane size. */
type Opcodes = ReadonlyMap<string, readonly number[]>;

// prettier-ignore
const SCALAR_OPCODES: Opcodes = new Map(Object.entries({
  add: [0x6a, 0x7c], subtract: [0x6b, 0x7d], multiply: [0x6c, 0x7e], and: [0x71, 0x83], or: [0x72, 0x84],
  xor: [0x73, 0x85], shiftLeft: [0x74, 0x86], shiftRight: [0x75, 0x87], equal: [0x46, 0x51], greater: [0x4a, 0x55],
  leadingZeros: [0x67, 0x79], countOnes: [0x69, 0x7b], extend: [0xac, 0xac], wrap: [0xa7, 0xa7],
}));

const bySize = (byteOpcode: number): number[] => [0, 32, 64, 96].map((step) => byteOpcode + step);

// prettier-ignore
const VECTOR_OPCODES: Opcodes = new Map(Object.entries({
  add: bySize(110), subtract: bySize(113), multiply: bySize(117), absolute: bySize(96), min: bySize(118),
  max: bySize(120), shiftLeft: bySize(107), shiftRight: bySize(108), and: [78, 78, 78, 78], or: [80, 80, 80, 80],
  xor: [81, 81, 81, 81], equal: [35, 45, 55, 214], greater: [39, 49, 59, 217], countOnes: [98], lookUp: [14],
  splat: [15, 16, 17, 18], extract: [21, 24, 27, 29], insert: [23, 26, 28, 30], topBits: [100, 100, 100, 100],
}));

/** Their unsigned opcode follows the signed one. */
const HAS_SIGN = new Set<Value['op']>(['shiftRight', 'greater', 'min', 'max', 'extend']);

const place = ({ offset }: Access): number[] => [0, ...unsignedLeb(offset)];

function loadCode(type: Type, access: Access, signed: boolean): number[] {
  const size = Math.log2(access.bytes);
  if (type === 'v128') return [...SIMD[size === 4 ? 0 : access.repeats ? 7 + size : 90 + size], ...place(access)];
  const narrow = (type === 'i32' ? 0x2c : 0x30) + 2 * size + Number(!signed);
  return [8 * access.bytes < widthOf(type) ? narrow : type === 'i32' ? 0x28 : 0x29, ...place(access)];
}

export function storeCode(type: Type, access: Access): number[] {
  const size = Math.log2(access.bytes);
  if (type === 'v128') return size === 4 ? [...SIMD[11], ...place(access)] : [...SIMD[88 + size], ...place(access), 0];
  return [(type === 'i32' ? [0x3a, 0x3b, 0x36] : [0x3c, 0x3d, 0x3e, 0x37])[size], ...place(access)];
}

/** What computes a value once its arguments are on the stack. */
export function instructionCode(value: Value): readonly number[] {
  const { op, type, bits, signed, detail, args, access, pattern } = value;
  if (op === 'constant') return constantCode(type, value.constant as bigint);
  if (op === 'native')
    return detail & native.SCALAR
      ? [detail & 0xff]
      : pattern
        ? SIMD[detail & 0xff].concat(pattern)
        : SIMD[detail & 0xff];
  if (access) return op === 'store' ? storeCode(type, access) : loadCode(type, access, signed);
  const sign = Number(!signed && (HAS_SIGN.has(op) || (op === 'extract' && bits < 32)));
  const isVector = type === 'v128' || args[0].type === 'v128';
  const opcode = isVector
    ? VECTOR_OPCODES.get(op)?.[native.sizeIndex(bits)]
    : SCALAR_OPCODES.get(op)?.[Number(bits === 64)];
  if (opcode === undefined) throw new Error(`WebAssembly has no ${op} on ${bits} bits`);
  if (!isVector) return [opcode + sign];
  return op === 'extract' || op === 'insert' ? [...SIMD[opcode + sign], detail] : SIMD[opcode + sign];
}
