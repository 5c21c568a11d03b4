// The ways to run a program.
import type { Guard } from '../../codegen/ir/memory.js';
import type { Instruction } from '../../codegen/isa/types.js';
import { isVectorOnly } from '../../codegen/isa/uses.js';
import { regionSource } from '../../codegen/js/index.js';
import type { Views } from '../../codegen/js/kernel-abi.js';
import type { Strategy } from '../../codegen/js/strategy.js';
import {
  FAR_AWAY,
  FUEL_ADDRESS,
  JUMP_CACHE_ADDRESS,
  JUMP_SOURCE_ADDRESS,
  JUMP_TARGET_ADDRESS,
  SLACK_BYTES,
} from '../../codegen/layout.js';
import type { Code } from '../../codegen/lift/region.js';
import type { Probe } from '../../codegen/lift/watch.js';
import { dispatcherModule, jumpCacheAddress, jumpCacheKey } from '../../codegen/wasm/dispatcher.js';
import { regionModule } from '../../codegen/wasm/module.js';
import { execute } from '../reference/execute.js';
import type { Outcome } from '../reference/lanes.js';
import { bindInstruction, type Backend, type BoundInstruction, type Executor } from './backend.js';
import { explainTrap } from './faults.js';
import { referenceState, type AccessListener } from './reference-state.js';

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
  const jumpCache = probe ? bounds.end + SLACK_BYTES : JUMP_CACHE_ADDRESS;
  const guard: Guard = { bounds, checks: [] };
  const regions = new WebAssembly.Table({ element: 'anyfunc', initial: 0 });
  const instantiate = (bytes: Uint8Array<ArrayBuffer>): Executor =>
    new WebAssembly.Instance(new WebAssembly.Module(bytes), { machine: { memory, regions } }).exports.run as Executor;
  const dispatch = instantiate(dispatcherModule(jumpCache));
  const tableIndices = new Map<number, number>();
  const words = new Int32Array(memory.buffer);
  return explaining(memory.buffer, guard, (entry) => {
    const at = jumpCacheAddress(jumpCache, entry) >> 2;
    if (words[at] !== jumpCacheKey(entry)) {
      if (!tableIndices.has(entry))
        tableIndices.set(entry, regions.grow(1, instantiate(regionModule({ code, entry, vl, guard, probe }))));
      words.set([jumpCacheKey(entry), tableIndices.get(entry) as number], at);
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
  const regions = new Map<number, () => number>();
  return explaining(buffer, guard, (entry) => {
    if (!regions.has(entry))
      regions.set(
        entry,
        new Function('views', regionSource({ code, entry, vl, guard }, strategy))(views) as () => number,
      );
    let next = entry;
    for (let region = regions.get(next); region && views.i32[FUEL_ADDRESS / 4] >= 0; region = regions.get(next))
      next = region();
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
  const steps = new Map<Instruction, BoundInstruction>();
  let address = 0;
  let branchTarget = 0n;
  const state = referenceState(backend, () => address, onAccess);
  function step(instruction: Instruction): Outcome | undefined {
    if (!usesKernels || !isVectorOnly(instruction.form)) {
      const outcome = execute(instruction, state, BigInt(address));
      branchTarget = outcome.next ?? branchTarget;
      return outcome;
    }
    const ready = steps.get(instruction) ?? bindInstruction(instruction, backend.vl, backend.kernel(instruction));
    steps.set(instruction, ready);
    return void ready.kernel(ready.d, ready.n, ready.m, ready.g, ready.imm, ready.a);
  }
  return (entry) => {
    let fuel = view.getInt32(FUEL_ADDRESS, true);
    address = entry;
    for (let instruction = code.instructionAt(address); instruction && fuel >= 0; fuel--) {
      const current = instruction;
      branchTarget = BigInt(address + 4);
      if (watch) watch(current, address, () => step(current));
      else step(current);
      view.setInt32(JUMP_SOURCE_ADDRESS, address, true);
      address = branchTarget < 2n ** 31n ? Number(branchTarget) : FAR_AWAY;
      instruction = stopsAfter?.() ? undefined : code.instructionAt(address);
    }
    view.setInt32(FUEL_ADDRESS, fuel, true);
    view.setBigUint64(JUMP_TARGET_ADDRESS, branchTarget, true);
    return address;
  };
}
