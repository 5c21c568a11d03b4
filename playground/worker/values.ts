// Registers and arguments, as the user types them.
import type { LaneBits, Machine } from '../../runtime/index.js';
import type { Setting } from '../examples.js';

const ARRAY_TYPES = {
  i8: Int8Array,
  u8: Uint8Array,
  i16: Int16Array,
  u16: Uint16Array,
  i32: Int32Array,
  u32: Uint32Array,
  i64: BigInt64Array,
  u64: BigUint64Array,
};
export type IntegerArray = InstanceType<(typeof ARRAY_TYPES)[keyof typeof ARRAY_TYPES]>;

const LONGEST_ARRAY = 1 << 24;
const SINE_PERIODS = 3;

/** Signed or unsigned, but it must fit. */
function integer(text: string, bits: number): bigint {
  const [, sign, digits] = /^([+-]?)(0x[\da-f]+|0b[01]+|\d+)$/i.exec(text) ?? [];
  const value = digits === undefined ? undefined : BigInt(digits) * (sign === '-' ? -1n : 1n);
  if (value !== undefined && value >= -(1n << BigInt(bits - 1)) && value < 1n << BigInt(bits)) return value;
  throw new Error(`"${text}" is not a whole number of ${bits} bit${bits > 1 ? 's' : ''}`);
}

const integers = (text: string, bits: number): bigint[] =>
  text
    .trim()
    .split(/\s*,\s*|\s+/)
    .map((each) => integer(each, bits));

function fill(array: { length: number; [index: number]: number | bigint }, valueAt: (index: number) => bigint): void {
  const isBig = typeof array[0] === 'bigint';
  for (let index = 0; index < array.length; index++) array[index] = isBig ? valueAt(index) : Number(valueAt(index));
}

export function setRegister(cpu: Machine, [name, text]: Setting): void {
  const [, bank, digits, letter] = /^([zvpx])(\d+)(?:\.([bhsd]))?$/.exec(name.trim().toLowerCase()) ?? [];
  const number = Number(digits);
  if (!(number < (bank === 'p' ? 16 : bank === 'x' ? 30 : 32)) || (bank === 'x') === Boolean(letter))
    throw new Error(`"${name}" is not a register to set: name it like z1.h, v0.s, p0.h or x2`);
  if (bank === 'x') return void (cpu.x[number] = integer(text.trim(), 64));
  const bits = (8 << 'bhsd'.indexOf(letter)) as LaneBits;
  const values = integers(text, bank === 'p' ? 1 : bits);
  const lanes = (bank === 'v' ? 128 : cpu.vl) / bits;
  if (values.length > lanes) throw new Error(`${name} has ${lanes} lanes, and ${values.length} values are too many`);
  const valueAt = (lane: number): bigint => values[lane % values.length];
  if (bank === 'p')
    cpu.p[number].setLanes(
      bits,
      Array.from({ length: lanes }, (_, lane) => valueAt(lane) !== 0n),
    );
  else fill(cpu[bank as 'z' | 'v'][number][`i${bits}`], valueAt);
}

/** `place` seeds the random ones, so that a link shows the same to everyone. */
export function readArgument(text: string, argumentNumber: number): bigint | IntegerArray {
  const [, role, type, rest] = /^(?:(out|random|sine):)?([iu](?:8|16|32|64)):(.*)$/.exec(text) ?? [];
  if (!type) return text === 'null' ? 0n : integer(text, 64);
  const bits = Number(type.slice(1));
  const values = role ? undefined : integers(rest, bits);
  const length = values?.length ?? (/^\d+$/.test(rest) ? Number(rest) : NaN);
  if (!(length <= LONGEST_ARRAY))
    throw new Error(`"${text}" must end with a number of elements, at most ${LONGEST_ARRAY}`);
  const array = new ARRAY_TYPES[type as keyof typeof ARRAY_TYPES](length);
  const sine = (index: number): bigint =>
    BigInt(
      Math.round(
        2 ** (bits - 1) * (0.8 * Math.sin((2 * Math.PI * SINE_PERIODS * index) / length) + Number(type[0] === 'u')),
      ),
    );
  if (values || role === 'sine') fill(array, values ? (index) => values[index] : sine);
  if (role === 'random') {
    const bytes = new Uint8Array(array.buffer);
    for (let at = 0, seed = Math.imul(argumentNumber + 1, 0x9e3779b1); at < bytes.length; at++)
      bytes[at] = (seed = Math.imul(seed, 1664525) + 1013904223) >>> 24;
  }
  return array;
}
