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
  const code = CONSTANT_OPCODES[type].slice();
  const operand = type === 'v128' ? bytesOfConstant(value) : signedLeb(BigInt.asIntN(widthOf(type), value));
  for (let at = 0; at < operand.length; at++) code.push(operand[at]);
  return code;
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

function loadName(type: Type, { bytes, repeats }: Access, signed: boolean): string {
  if (8 * bytes === widthOf(type)) return `${type}.load`;
  return `${type}.load${8 * bytes}${type !== 'v128' ? signSuffix(signed) : repeats ? '_splat' : '_zero'}`;
}

const storeName = (type: Type, { bytes }: Access): string =>
  `${type}.store${8 * bytes === widthOf(type) ? '' : 8 * bytes}${type === 'v128' && bytes < 16 ? '_lane' : ''}`;

const accessOpcodes: Record<Type, (readonly number[] | undefined)[]> = { i32: [], i64: [], v128: [] };

/** The 0 promises no alignment. */
function withOffset(opcode: readonly number[], { offset }: Access): number[] {
  const code = opcode.slice();
  code.push(0);
  for (const byte of unsignedLeb(offset)) code.push(byte);
  return code;
}

function loadCode(type: Type, access: Access, signed = false): number[] {
  const variant = 4 * access.bytes + (signed || access.repeats ? 1 : 0);
  return withOffset((accessOpcodes[type][variant] ??= opcodeNamed(loadName(type, access, signed))), access);
}

export function storeCode(type: Type, access: Access): number[] {
  const code = withOffset((accessOpcodes[type][4 * access.bytes + 2] ??= opcodeNamed(storeName(type, access))), access);
  if (type === 'v128' && access.bytes < 16) code.push(0);
  return code;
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
