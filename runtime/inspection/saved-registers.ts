// The registers that AAPCS64 makes a function restore.
import { isIndirect, isStore, registersUsed } from '../../codegen/isa/uses.js';
import type { Code } from '../../codegen/lift/regions/request.js';
import { pAddress, REGISTER_BYTES, STACK_POINTER, xAddress, zAddress } from '../../codegen/register-file.js';

const range = (first: number, last: number): number[] =>
  Array.from({ length: last - first + 1 }, (_, step) => first + step);

interface SavedRegister {
  readonly name: string;
  /** The name of the register that it is part of. */
  readonly whole: string;
  readonly address: number;
  readonly bytes: number;
}

const saved = (name: string, address: number, bytes: number, whole = name): SavedRegister => ({
  name,
  whole,
  address,
  bytes,
});

const SP = saved('sp', xAddress(STACK_POINTER), 8);
const GENERAL = range(19, 29).map((number) => saved(`x${number}`, xAddress(number), 8));
const BY_BASE_CONVENTION = [
  ...GENERAL,
  ...range(8, 15).map((number) => saved(`d${number}`, zAddress(number), 8, `z${number}`)),
];

/** A function that takes or gives SVE vectors must keep more. */
export const savedRegisters = (isSve: boolean, vl: number): readonly SavedRegister[] =>
  isSve
    ? [
        ...GENERAL,
        ...range(8, 23).map((number) => saved(`z${number}`, zAddress(number), vl / 8)),
        ...range(4, 15).map((number) => saved(`p${number}`, pAddress(number), vl / 64)),
      ]
    : BY_BASE_CONVENTION;
const markAt = (halfword: number): number => (0x5a17 + 0x9e37 * halfword) & 0xffff;
const FRAME_POINTER = 29;
const MOST_SEARCHED = 5000;

/** The registers whose first use in a function is to read them, other than to save them on the stack. */
export function inputRegisters(code: Code, entry: number): Set<string> {
  const isInput = new Map<string, boolean>();
  const starts = new Set([entry]);
  const seen = new Set<number>();
  for (const start of starts) {
    for (let address = start; !seen.has(address) && seen.size < MOST_SEARCHED; address += 4) {
      const instruction = code.instructionAt(address);
      if (!instruction) break;
      seen.add(address);
      const isSaving = isStore(instruction.form) && [STACK_POINTER, FRAME_POINTER].includes(instruction.n);
      for (const role of ['reads', 'writes'] as const)
        for (const { bank, number } of registersUsed(instruction, role)) {
          const name = (bank === 'sp' ? 'x' : bank) + number;
          if (!isInput.has(name)) isInput.set(name, role === 'reads' && !isSaving);
        }
      const { flow } = instruction.form.operation;
      if (flow && !isIndirect(instruction)) starts.add(address + Number(instruction.immediate));
      if (flow === 'conditional' || flow === 'call') starts.add(address + 4);
      if (flow) break;
    }
  }
  return new Set([...isInput.keys()].filter((name) => isInput.get(name)));
}

/**
 * Marks the registers, since a function could overwrite one with the value that it had. `inputs` are left alone.
 * `before` is a copy of all registers as they are now.
 * The result names those that have changed since, and takes the marks off the others.
 */
export function markSavedRegisters(
  buffer: ArrayBuffer,
  before: Uint8Array,
  registers: readonly SavedRegister[],
  inputs: ReadonlySet<string>,
): () => string[] {
  const halfwords = new Uint16Array(buffer, 0, REGISTER_BYTES / 2);
  const original = new Uint16Array(before.buffer);
  for (const { whole, address, bytes } of registers)
    if (!inputs.has(whole)) for (let at = address / 2; at < (address + bytes) / 2; at++) halfwords[at] = markAt(at);
  const unmark = ({ whole, address, bytes }: SavedRegister): boolean => {
    const isMarked = whole !== 'sp' && !inputs.has(whole);
    const end = (address + bytes) / 2;
    for (let at = address / 2; at < end; at++)
      if (halfwords[at] !== (isMarked ? markAt(at) : original[at])) return false;
    for (let at = address / 2; at < end; at++) halfwords[at] = original[at];
    return true;
  };
  return () => [...registers, SP].filter((register) => !unmark(register)).map(({ name }) => name);
}
