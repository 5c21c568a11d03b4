// The bytes of single instructions.

import { memoize } from '../caches.js';
import { bytesOfConstant } from '../ir/bytes.js';
import { widthOf } from '../ir/graph.js';
import { isBitwise } from '../ir/lanewise.js';
import type { Access, Op, Type, Value } from '../ir/value.js';
import { signedLeb, unsignedLeb } from './leb.js';
import { opcodeNamed, OPCODES, SHAPES, signSuffix } from './opcodes.js';

export const TYPE_CODES: Readonly<Record<Type, number>> = { i32: 0x7f, i64: 0x7e, v128: 0x7b };

/** The type of a block, loop or `if` that leaves nothing on the stack. */
export const NO_RESULT = 0x40;

const CONSTANT_OPCODES = { i32: OPCODES['i32.const'], i64: OPCODES['i64.const'], v128: OPCODES['v128.const'] };

export function constantCode(type: Type, value: bigint): number[] {
  const operand = type === 'v128' ? Array.from(bytesOfConstant(value)) : signedLeb(BigInt.asIntN(widthOf(type), value));
  return CONSTANT_OPCODES[type].concat(operand);
}

/** What follows the type or the shape in an instruction's name. `_?` stands for its sign. */
// prettier-ignore
const STEMS: Partial<Record<Op, string>> = {
  add: 'add', subtract: 'sub', multiply: 'mul', and: 'and', or: 'or', xor: 'xor',
  shiftLeft: 'shl', shiftRight: 'shr_?', equal: 'eq', greater: 'gt_?', min: 'min_?', max: 'max_?',
  absolute: 'abs', leadingZeros: 'clz', countOnes: 'popcnt', wrap: 'wrap_i64', extend: 'extend_i32_?',
  splat: 'splat', extract: 'extract_lane', insert: 'replace_lane', lookUp: 'swizzle',
};

function nameOf({ op, bits, signed }: Value, isVector: boolean): string {
  // Each byte's top bit is wanted, whatever the size of the lanes.
  if (op === 'bitmask') return 'i8x16.bitmask';
  const prefix = !isVector ? `i${bits}` : isBitwise(op) ? 'v128' : SHAPES[bits];
  const stem = op === 'extract' && bits < 32 ? 'extract_lane_?' : (STEMS[op] ?? op);
  return `${prefix}.${stem.replace('_?', signSuffix(signed))}`;
}

/** Putting a name together takes longer than the rest of an instruction's encoding. */
const knownOpcodes = memoize<Op, (readonly number[] | undefined)[]>(() => []);

function opcodeOf(value: Value): readonly number[] {
  const isVector = value.type === 'v128' || value.args[0].type === 'v128';
  const variant = value.bits + 2 * Number(isVector) + Number(value.signed);
  return (knownOpcodes(value.op)[variant] ??= opcodeNamed(nameOf(value, isVector)));
}

/** No access promises an alignment. */
const withOffset = (name: string, { offset }: Access): number[] => opcodeNamed(name).concat(0, unsignedLeb(offset));

function loadName(type: Type, { bytes, repeats }: Access, signed: boolean): string {
  if (8 * bytes === widthOf(type)) return `${type}.load`;
  return `${type}.load${8 * bytes}${type !== 'v128' ? signSuffix(signed) : repeats ? '_splat' : '_zero'}`;
}

export const loadCode = (type: Type, access: Access, signed = false): number[] =>
  withOffset(loadName(type, access, signed), access);

export function storeCode(type: Type, access: Access): number[] {
  const bits = 8 * access.bytes;
  if (bits === widthOf(type)) return withOffset(`${type}.store`, access);
  return type === 'v128'
    ? [...withOffset(`v128.store${bits}_lane`, access), 0]
    : withOffset(`${type}.store${bits}`, access);
}

/** What computes a value once its arguments are on the stack. */
export function instructionCode(value: Value): readonly number[] {
  switch (value.op) {
    case 'constant':
      return constantCode(value.type, value.constant);
    case 'native':
      return value.pattern ? value.instruction.code.concat(value.pattern) : value.instruction.code;
    case 'initial':
    case 'load':
      return loadCode(value.type, value.access, value.signed);
    case 'store':
      return storeCode(value.type, value.access);
    case 'extract':
    case 'insert':
      return opcodeOf(value).concat(value.lane);
    default:
      return opcodeOf(value);
  }
}
