// Finds in which of SME's modes each instruction may run, since code is compiled apart for each.

import { modeAfter } from '../../isa/modes.js';
import type { Instruction } from '../../isa/types.js';
import { changesMode, isIndirect } from '../../isa/uses.js';
import { MODE_BITS } from '../../register-file.js';
import { countTo } from '../frame.js';
import type { Reachable } from './reachable.js';

export type Legality = (instruction: Instruction, mode: number) => boolean;

/** The instructions that may follow a change of mode within a call. Only there can a return bring back another mode. */
function afterChanges({ instructions, successorsOf }: Reachable, changes: readonly number[]): Set<number> {
  const found = new Set(changes);
  for (const address of found) if (instructions.has(address)) for (const next of successorsOf(address)) found.add(next);
  return found;
}

/** An address plus a mode is a location. Gives those that can be reached, and those among them that need an entry. */
function locationsOf(
  program: Reachable,
  firstMode: number,
  isLegal: Legality,
  changes: readonly number[],
): { reached: Set<number>; entries: Set<number> } {
  const { instructions, pointedTo } = program;
  const mayReturnChanged = afterChanges(program, changes);
  const reached = new Set([...pointedTo].map((address) => address + firstMode));
  const entries = new Set<number>();
  const enter = (location: number): unknown => entries.add(location) && reached.add(location);
  const returnSites = new Set<number>();
  const returnedModes = new Set<number>();
  const pointerModes = new Set([firstMode]);
  for (const location of reached) {
    const mode = location & MODE_BITS;
    const address = location - mode;
    const instruction = instructions.get(address);
    if (!instruction || !isLegal(instruction, mode)) continue;
    const { form } = instruction;
    const { flow } = form.operation;
    if (changesMode(form)) {
      const known = modeAfter(form, mode);
      for (const next of known === undefined ? countTo(MODE_BITS + 1) : [known]) enter(address + 4 + next);
      continue;
    }
    for (const next of program.successorsOf(address)) reached.add(next + mode);
    if (flow === 'call' && !isIndirect(instruction)) reached.add(address + Number(instruction.immediate) + mode);
    else if (isIndirect(instruction) && flow !== 'return' && !pointerModes.has(mode)) {
      pointerModes.add(mode);
      for (const target of pointedTo) reached.add(target + mode);
    }
    // Calls and returns are not paired up: any call may come back in any mode that a changed return has.
    if (flow === 'call' && !returnSites.has(address + 4)) {
      returnSites.add(address + 4);
      for (const returned of returnedModes) enter(address + 4 + returned);
    }
    if (mayReturnChanged.has(address) && isIndirect(instruction) && flow !== 'call' && !returnedModes.has(mode)) {
      returnedModes.add(mode);
      for (const site of returnSites) enter(site + mode);
    }
  }
  return { reached, entries };
}

/** The code of each mode. It stops at each instruction that changes the mode, or is illegal there. */
export function programsByMode(program: Reachable, firstMode: number, isLegal: Legality): Map<number, Reachable> {
  const all = [...program.instructions];
  const changes = all.flatMap(([address, { form }]) => (changesMode(form) ? address : []));
  if (changes.length === 0 && all.every(([, instruction]) => isLegal(instruction, firstMode)))
    return new Map([[firstMode, program]]);
  const { reached, entries } = locationsOf(program, firstMode, isLegal, changes);
  const programIn = (mode: number): Reachable => {
    const addressesOf = (locations: Iterable<number>): number[] =>
      [...locations].flatMap((location) => ((location & MODE_BITS) === mode ? location - mode : []));
    const instructions = new Map(
      all.filter(([address, each]) => reached.has(address + mode) && isLegal(each, mode) && !changesMode(each.form)),
    );
    return {
      ...program,
      instructions,
      pointedTo: new Set([...program.pointedTo, ...addressesOf(entries)]),
      stops: new Set(addressesOf(reached).filter((address) => !instructions.has(address))),
    };
  };
  const modes = new Set([...reached].map((location) => location & MODE_BITS));
  return new Map([...modes].map((mode) => [mode, programIn(mode)]));
}
