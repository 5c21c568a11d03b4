// What a call could read without anything having set it. Each source can be filled with junk, to see what depends on it.

import { BoundedCache, memoize } from '../../codegen/caches.js';
import { instructionText } from '../../codegen/isa/syntax.js';
import type { Instruction } from '../../codegen/isa/types.js';
import { isStore, registersUsed, usesStackAsBase } from '../../codegen/isa/uses.js';
import { ZA_ADDRESS, type Bounds } from '../../codegen/memory-map.js';
import { FFR_ADDRESS, pAddress, xAddress, zAddress, ZT0_ADDRESS, ZT0_BYTES } from '../../codegen/register-file.js';
import type { Extent } from '../calls/arguments.js';
import type { ArgumentPiece } from '../calls/declared/passed.js';
import { addressOfPiece } from '../calls/declared/placement.js';
import type { CallingConvention } from '../support/conventions.js';
import { countTo } from '../support/lists.js';
import { overlap } from './copies.js';

export interface UnsetSource {
  /** For messages. */
  readonly name: string;
  /** Bytes of the machine that junk changes before the run. */
  readonly bytes?: Bounds;
  /** Memory that junk fills as the run comes to it. */
  readonly memory?: 'stack' | 'malloc';
  /** The bytes of ZA or ZT0, which junk fills when the run first turns them on. */
  readonly matrix?: Bounds;
  /** Of a register, as `registersUsed` has it. */
  readonly register?: string;
  /** Only its upper bits are unset. */
  readonly isNarrow?: boolean;
  /** The array whose old contents it is. */
  readonly output?: Extent;
}

const JUNK_BYTES = 1024;

/** No byte is zero, so each changes what it is mixed into. */
const JUNK = Uint8Array.from(
  { length: JUNK_BYTES },
  (_, at) => 1 + ((Math.imul((at + 7) ** 2, 0x9e3779b1) >>> 16) % 255),
);
export const junkAt = (address: number): number => JUNK[address & (JUNK_BYTES - 1)];

const JUNK_WORDS = new Int32Array(JUNK.buffer);

/** `words` views the same memory. */
export function mixJunk(memory: Uint8Array, words: Int32Array, { start, end }: Bounds): void {
  let at = start;
  for (; at < end && at % 4 !== 0; at++) memory[at] ^= junkAt(at);
  for (; at + 4 <= end; at += 4) words[at >> 2] ^= JUNK_WORDS[(at & (JUNK_BYTES - 1)) >> 2];
  for (; at < end; at++) memory[at] ^= junkAt(at);
}

export function fillWithJunk(memory: Uint8Array, { start, end }: Bounds): void {
  for (let at = start; at < end; at += JUNK_BYTES - (at % JUNK_BYTES))
    memory.set(JUNK.subarray(at % JUNK_BYTES, (at % JUNK_BYTES) + end - at), at);
}

/** With no declaration, any of these could hold an argument, or the address for a large result. */
export const ARGUMENT_REGISTERS: readonly string[] = Object.entries({ x: 9, z: 8, p: 4 }).flatMap(([bank, count]) =>
  countTo(count).map((number) => bank + number),
);

const registerSources = memoize((vl: number): UnsetSource[] => {
  const bank = (letter: string, count: number, addressOf: (number: number) => number, bytes: number): UnsetSource[] =>
    countTo(count).map((number) => ({
      name: letter === 'z' ? `v${number} (z${number})` : letter + number,
      register: letter + number,
      bytes: { start: addressOf(number), end: addressOf(number) + bytes },
    }));
  return [
    ...bank('x', 30, xAddress, 8),
    ...bank('z', 32, zAddress, vl / 8),
    ...bank('p', 16, pAddress, vl / 64),
    { name: 'ffr', register: 'ffr', bytes: { start: FFR_ADDRESS, end: FFR_ADDRESS + vl / 64 } },
    { name: 'the flags', register: 'nzcv' },
  ];
});

const MOST_LISTS_KEPT = 256;
const registerLists = new BoundedCache<UnsetSource[]>(MOST_LISTS_KEPT);

export const registerSourcesBut = (vl: number, given: readonly (string | undefined)[]): UnsetSource[] =>
  registerLists.get(`${vl} ${given}`, () => registerSources(vl).filter(({ register }) => !given.includes(register)));

export const MEMORY_SOURCES: readonly UnsetSource[] = [
  { name: 'stack bytes', memory: 'stack' },
  { name: 'bytes from malloc', memory: 'malloc' },
];

export const matrixSources = (svl: number): UnsetSource[] => [
  { name: 'a tile of ZA', matrix: { start: ZA_ADDRESS, end: ZA_ADDRESS + (svl / 8) ** 2 } },
  { name: 'ZT0', matrix: { start: ZT0_ADDRESS, end: ZT0_ADDRESS + ZT0_BYTES } },
];

export const oldContentsOf = (output: Extent): UnsetSource => ({ name: output.name, bytes: output, output });

/** Filling a larger array would cost more than most calls do. */
const LARGEST_BLANK_BYTES = 1 << 20;

/** The old contents of those arrays that hold only zeros, and that the call may write. */
export function blankArrays(memory: Uint8Array, extents: readonly Extent[]): UnsetSource[] {
  const isBlank = ({ start, end, constantPart }: Extent): boolean =>
    !constantPart && end - start <= LARGEST_BLANK_BYTES && memory.subarray(start, end).every((byte) => byte === 0);
  // Junk that is mixed in twice is gone.
  const isAlone = (extent: Extent): boolean => !extents.some((other) => other !== extent && overlap(other, extent));
  return extents.filter((extent) => isAlone(extent) && isBlank(extent)).map(oldContentsOf);
}

export const registerOfPiece = ({ bank, at }: ArgumentPiece): string | undefined =>
  bank === 'stack' ? undefined : bank + at;

/** The bits beyond each argument's own, which the caller need not set. */
export function narrowSources(
  pieces: readonly ArgumentPiece[],
  stackPointer: number,
  { extendedBytes }: CallingConvention,
): UnsetSource[] {
  return pieces.flatMap((piece) => {
    const { bank, name, room } = piece;
    const address = addressOfPiece(piece, stackPointer);
    const set = Math.max(piece.bytes, bank === 'x' ? extendedBytes : 1);
    const register = registerOfPiece(piece);
    const bytes = { start: address + set, end: address + room };
    return set < room
      ? { name: `the upper bits of ${name}${register ? ` in ${register}` : ''}`, register, isNarrow: true, bytes }
      : [];
  });
}

/** Whether an instruction reads an unset register for more than to save it. */
export function readsSource(instruction: Instruction, { register, isNarrow }: UnsetSource): boolean {
  if (register === 'nzcv') return Boolean(instruction.form.operation.readsFlags);
  if (register === 'ffr') return instruction.form.operation.kind === 'readFirstFault';
  if (!usesRegister(instruction, 'reads', register) || (isStore(instruction.form) && usesStackAsBase(instruction)))
    return false;
  return (
    !isNarrow || !register?.startsWith('x') || new RegExp(`[, [] ?${register}\\b`).test(instructionText(instruction))
  );
}

export const usesRegister = (
  instruction: Instruction,
  role: 'reads' | 'writes',
  register: string | undefined,
): boolean =>
  registersUsed(instruction, role).some(({ bank, number }) => (bank === 'sp' ? 'x' : bank) + number === register);
