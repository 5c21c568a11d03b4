// Runs a program one instruction at a time.

import type { Instruction } from '../../codegen/isa/types.js';
import { accessesMemory, changesMode } from '../../codegen/isa/uses.js';
import {
  CODE_ADDRESS_BITS,
  FAR_AWAY,
  FUEL_ADDRESS,
  JUMP_SOURCE_ADDRESS,
  JUMP_TARGET_ADDRESS,
} from '../../codegen/memory-map.js';
import { REGISTER_BYTES } from '../../codegen/register-file.js';
import { modeOf } from '../memory/modes.js';
import { announceAccesses, execute } from '../reference/execute.js';
import type { Outcome } from '../reference/lanes.js';
import {
  backendIn,
  runBound,
  type Backend,
  type BoundInstruction,
  type Executor,
  type ModalCode,
  type Stepping,
} from './backend.js';
import { referenceState } from './reference-state.js';

/** The same as `nextAddress` in lift/branches.ts. */
export function addressToGoOn(view: DataView, target: bigint): number {
  if ((target & ~CODE_ADDRESS_BITS) === 0n) return Number(target);
  view.setBigUint64(JUMP_TARGET_ADDRESS, target, true);
  return FAR_AWAY;
}

/** It goes on while the fuel is not negative. */
export function steppingExecutor(backend: Backend, code: ModalCode, stepping: Stepping = {}): Executor {
  const { usesKernel, watch, stopsAfter, onAccess } = stepping;
  const view = new DataView(backend.buffer);
  const words = new Int32Array(backend.buffer, 0, REGISTER_BYTES / 4);
  const boundIn: Map<number, BoundInstruction>[] = [];
  let address = 0;
  let current: Instruction;
  let target: bigint | undefined;
  const state = referenceState(backend, () => address, stepping);

  function step(): Outcome | undefined {
    const instruction = current;
    if (!usesKernel?.(instruction.form) || changesMode(instruction.form)) {
      const outcome = execute(instruction, state, BigInt(address));
      target = outcome.next;
      return outcome;
    }
    if (onAccess && accessesMemory(instruction.form)) announceAccesses(instruction, state);
    const bound = (boundIn[modeOf(words)] ??= new Map());
    let ready = bound.get(instruction.word | 0);
    if (!ready) bound.set(instruction.word | 0, (ready = backendIn(backend, modeOf(words)).bind(instruction)));
    return void runBound(ready);
  }

  return (entry) => {
    let fuel = view.getInt32(FUEL_ADDRESS, true);
    address = entry;
    for (let instruction = code.instructionAt(address); instruction && fuel >= 0; fuel--) {
      if (!code.isLegal(instruction, modeOf(words))) break;
      const source = address;
      current = instruction;
      target = undefined;
      if (watch) watch(instruction, source, step);
      else step();
      view.setInt32(JUMP_SOURCE_ADDRESS, source, true);
      address = target === undefined ? source + 4 : addressToGoOn(view, target);
      instruction = stopsAfter?.(instruction, source) ? undefined : code.instructionAt(address);
    }
    view.setInt32(FUEL_ADDRESS, fuel, true);
    return address;
  };
}
