// Runs a program one instruction at a time.

import type { Instruction } from '../../codegen/isa/types.js';
import { isVectorOnly } from '../../codegen/isa/uses.js';
import type { Code } from '../../codegen/lift/regions/request.js';
import {
  CODE_ADDRESS_BITS,
  FAR_AWAY,
  FUEL_ADDRESS,
  JUMP_SOURCE_ADDRESS,
  JUMP_TARGET_ADDRESS,
} from '../../codegen/memory-map.js';
import { execute } from '../reference/execute.js';
import type { Outcome } from '../reference/lanes.js';
import { runBound, type Backend, type BoundInstruction, type Executor, type Stepping } from './backend.js';
import { referenceState } from './reference-state.js';

/** The same as `nextAddress` in lift/branches.ts. */
export function addressToGoOn(view: DataView, target: bigint): number {
  if ((target & ~CODE_ADDRESS_BITS) === 0n) return Number(target);
  view.setBigUint64(JUMP_TARGET_ADDRESS, target, true);
  return FAR_AWAY;
}

/** It goes on while the fuel is not negative. */
export function steppingExecutor(
  backend: Backend,
  code: Code,
  { usesKernels, watch, stopsAfter, onAccess }: Stepping = {},
): Executor {
  const view = new DataView(backend.buffer);
  const bound = new Map<Instruction, BoundInstruction>();
  let address = 0;
  let target: bigint | undefined;
  const state = referenceState(backend, () => address, onAccess);

  function step(instruction: Instruction): Outcome | undefined {
    if (!usesKernels || !isVectorOnly(instruction.form)) {
      const outcome = execute(instruction, state, BigInt(address));
      target = outcome.next;
      return outcome;
    }
    const ready = bound.get(instruction) ?? backend.bind(instruction);
    bound.set(instruction, ready);
    return void runBound(ready);
  }

  return (entry) => {
    let fuel = view.getInt32(FUEL_ADDRESS, true);
    address = entry;
    for (let instruction = code.instructionAt(address); instruction && fuel >= 0; fuel--) {
      const current = instruction;
      target = undefined;
      if (watch) watch(current, address, () => step(current));
      else step(current);
      view.setInt32(JUMP_SOURCE_ADDRESS, address, true);
      address = target === undefined ? address + 4 : addressToGoOn(view, target);
      instruction = stopsAfter?.(current) ? undefined : code.instructionAt(address);
    }
    view.setInt32(FUEL_ADDRESS, fuel, true);
    return address;
  };
}
