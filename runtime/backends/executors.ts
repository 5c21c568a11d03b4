// The ways to run a program.
import type { Guard } from '../../codegen/ir/memory.js';
import type { Instruction } from '../../codegen/isa/types.js';
import { isVectorOnly } from '../../codegen/isa/uses.js';
import { unitSource } from '../../codegen/js/index.js';
import type { Views } from '../../codegen/js/kernel-abi.js';
import type { Strategy } from '../../codegen/js/strategy.js';
import {
  DIRECTORY_ADDRESS,
  FAR_AWAY,
  FUEL_ADDRESS,
  JUMP_GOAL_ADDRESS,
  JUMP_SOURCE_ADDRESS,
  SLACK_BYTES,
} from '../../codegen/layout.js';
import type { Code } from '../../codegen/lift/region.js';
import type { Probe } from '../../codegen/lift/watch.js';
import { directoryAddress, directoryKey, dispatcherModule } from '../../codegen/wasm/dispatcher.js';
import { unitModule } from '../../codegen/wasm/module.js';
import { execute } from '../reference/execute.js';
import type { Outcome } from '../reference/lanes.js';
import { type Backend, type Executor, type Step, stepOf } from './backend.js';
import { explainTrap } from './faults.js';
import { type AccessListener, referenceState } from './reference-state.js';

/** Compiled code leaves a failed check in the buffer, and throws. */
const explaining =
  (buffer: ArrayBuffer, guard: Guard, run: Executor): Executor =>
  (entry) => {
    try {
      return run(entry);
    } catch (error) {
      throw explainTrap(error, buffer, guard);
    }
  };

export function wasmExecutor({ vl, bounds }: Backend, memory: WebAssembly.Memory, code: Code, probe?: Probe): Executor {
  const directory = probe ? bounds.end + SLACK_BYTES : DIRECTORY_ADDRESS;
  const guard: Guard = { bounds, checks: [] };
  const units = new WebAssembly.Table({ element: 'anyfunc', initial: 0 });
  const instantiate = (bytes: Uint8Array<ArrayBuffer>): Executor =>
    new WebAssembly.Instance(new WebAssembly.Module(bytes), { machine: { memory, units } }).exports.run as Executor;
  const dispatch = instantiate(dispatcherModule(directory));
  const places = new Map<number, number>();
  const words = new Int32Array(memory.buffer);
  return explaining(memory.buffer, guard, (entry) => {
    const at = directoryAddress(directory, entry) >> 2;
    if (words[at] !== directoryKey(entry)) {
      if (!places.has(entry))
        places.set(entry, units.grow(1, instantiate(unitModule({ code, entry, vl, guard, probe }))));
      words.set([directoryKey(entry), places.get(entry) as number], at);
    }
    return dispatch(entry);
  });
}

export function jsExecutor(
  { vl, bounds, buffer }: Backend,
  views: Views,
  code: Code,
  strategy: Strategy | undefined,
): Executor {
  const guard: Guard = { bounds, checks: [] };
  const units = new Map<number, () => number>();
  return explaining(buffer, guard, (entry) => {
    if (!units.has(entry))
      units.set(entry, new Function('views', unitSource({ code, entry, vl, guard }, strategy))(views) as () => number);
    let next = entry;
    for (let unit = units.get(next); unit && views.i32[FUEL_ADDRESS / 4] >= 0; unit = units.get(next)) next = unit();
    return next;
  });
}

/** Runs an instruction by calling `execute`, which gives the reference's outcome where the reference ran it. */
export type Watcher = (instruction: Instruction, address: number, execute: () => Outcome | undefined) => void;

export interface Stepping {
  /** Vector instructions run on the backend's kernels. All else runs on the reference. */
  readonly usesKernels?: boolean;
  readonly watch?: Watcher;
  /** Ends a run early. */
  readonly stopsAfter?: () => boolean;
  readonly onAccess?: AccessListener;
}

/** One instruction at a time. */
export function steppingExecutor(
  backend: Backend,
  code: Code,
  { usesKernels, watch, stopsAfter, onAccess }: Stepping = {},
): Executor {
  const view = new DataView(backend.buffer);
  const steps = new Map<Instruction, Step>();
  let [address, goal] = [0, 0n];
  const state = referenceState(backend, () => address, onAccess);
  function step(instruction: Instruction): Outcome | undefined {
    if (!usesKernels || !isVectorOnly(instruction.form)) {
      const outcome = execute(instruction, state, BigInt(address));
      goal = outcome.next ?? goal;
      return outcome;
    }
    const ready = steps.get(instruction) ?? stepOf(instruction, backend.vl, backend.kernel(instruction));
    steps.set(instruction, ready);
    return void ready.kernel(ready.d, ready.n, ready.m, ready.g, ready.imm, ready.a);
  }
  return (entry) => {
    let fuel = view.getInt32(FUEL_ADDRESS, true);
    address = entry;
    for (let instruction = code.instructionAt(address); instruction && fuel >= 0; fuel--) {
      const current = instruction;
      goal = BigInt(address + 4);
      if (watch) watch(current, address, () => step(current));
      else step(current);
      view.setInt32(JUMP_SOURCE_ADDRESS, address, true);
      address = goal < 2n ** 31n ? Number(goal) : FAR_AWAY;
      instruction = stopsAfter?.() ? undefined : code.instructionAt(address);
    }
    view.setInt32(FUEL_ADDRESS, fuel, true);
    view.setBigUint64(JUMP_GOAL_ADDRESS, goal, true);
    return address;
  };
}
