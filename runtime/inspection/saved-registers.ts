// The registers that AAPCS64 makes a function restore.
import { isIndirect, isStore, registersUsed } from '../../codegen/isa/uses.js';
import type { Code } from '../../codegen/lift/regions/request.js';
import { STACK_POINTER, xAddress, zAddress } from '../../codegen/register-file.js';

const range = (first: number, last: number): number[] =>
  Array.from({ length: last - first + 1 }, (_, step) => first + step);

/** Each with its index among the machine's 64-bit words. */
const SAVED = [
  ...range(19, 29).map((number) => ({ name: `x${number}`, whole: `x${number}`, at: xAddress(number) / 8 })),
  ...range(8, 15).map((number) => ({ name: `d${number}`, whole: `z${number}`, at: zAddress(number) / 8 })),
];
const STACK_WORD = xAddress(STACK_POINTER) / 8;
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
 * The result names those that have changed since, and takes the marks off the others.
 */
export function markSavedRegisters(buffer: ArrayBuffer, inputs: ReadonlySet<string>): () => string[] {
  const words = new BigUint64Array(buffer, 0, STACK_WORD + 1);
  const marked = SAVED.map(({ name, whole, at }) => {
    const original = words[at];
    if (!inputs.has(whole)) words[at] = 0x5a17_1a9e_5afe_0000n + BigInt(at);
    return { name, at, original, mark: words[at] };
  });
  const stack = words[STACK_WORD];
  return () => {
    const changed = marked.filter(({ at, mark }) => words[at] !== mark);
    for (const { at, mark, original } of marked) if (words[at] === mark) words[at] = original;
    return [...changed.map(({ name }) => name), ...(words[STACK_WORD] === stack ? [] : ['sp'])];
  };
}
