// How many arguments a function takes that has no declaration, as far as its code shows.

import type { Instruction } from '../../codegen/isa/types.js';
import { isIndirect, isStore, registersUsed, usesStackAsBase } from '../../codegen/isa/uses.js';
import { IN_REGISTERS } from '../calls/arguments.js';
import type { Callee } from '../calls/callee.js';
import { printable } from '../errors/arguments.js';
import { SatlaneError } from '../errors/error.js';
import { countTo } from '../support/lists.js';

const ALL_ARGUMENTS = 2 ** IN_REGISTERS - 1;

/** A bit for each of X0 to X7. */
const argumentsIn = (instruction: Instruction, role: 'reads' | 'writes'): number =>
  registersUsed(instruction, role).reduce(
    (set, { bank, number }) => ((bank === 'x' || bank === 'sp') && number < IN_REGISTERS ? set | (1 << number) : set),
    0,
  );

/** Those that some path reads before it writes them or makes a call, for more than to save them. */
function argumentsRead({ process: { code }, entry }: Callee): number {
  const unwritten = new Map([[entry, ALL_ARGUMENTS]]);
  const pending = new Set([entry]);
  let read = 0;
  for (const address of pending) {
    pending.delete(address);
    const instruction = code.instructionAt(address);
    if (!instruction) continue;
    const { flow } = instruction.form.operation;
    const before = unwritten.get(address) as number;
    if (!isStore(instruction.form) || !usesStackAsBase(instruction)) read |= before & argumentsIn(instruction, 'reads');
    const after = before & ~argumentsIn(instruction, 'writes');
    const branches = (flow === 'jump' || flow === 'conditional') && !isIndirect(instruction);
    for (const next of [
      ...(!flow || flow === 'conditional' ? [address + 4] : []),
      ...(branches ? [address + Number(instruction.immediate)] : []),
    ]) {
      const known = unwritten.get(next) ?? 0;
      if (after & ~known) pending.add(next);
      unwritten.set(next, known | after);
    }
  }
  return read;
}

/** For a call that has gone wrong. One that has not may just have taken a path which needs fewer. */
export function checkEnoughArguments(callee: Callee, given: number, setRegisters: readonly string[]): void {
  if (callee.declaration) return;
  const read = argumentsRead(callee);
  const needed = countTo(IN_REGISTERS).findLast(
    (number) => read & (1 << number) && !setRegisters.includes(`x${number}`),
  );
  if (needed === undefined || needed < given) return;
  const what = needed > 0 ? `${needed + 1} arguments, in X0 to X${needed}` : '1 argument, in X0';
  throw new SatlaneError('ARGUMENT', `${printable(callee.name)} needs ${what}, and has ${given || 'none'}`);
}
