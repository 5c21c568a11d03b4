import { RETURN_ADDRESS } from '../../codegen/memory-map.js';
import type { Executor, Watcher } from '../backends/backend.js';
import { referenceState } from '../backends/reference-state.js';
import { steppingExecutor } from '../backends/stepping.js';
import { effectOf, type Effect } from '../machine/lanes.js';
import type { Outcome } from '../reference/lanes.js';
import type { Callee } from './callee.js';
import type { CodeLocation } from './code.js';

/** An instruction that has just run. */
export interface TracedStep extends CodeLocation, Effect {
  /** The 32 bits of the instruction, unsigned. */
  readonly word: number;
}

/** @internal Steps on the reference until `onStep` returns false. The rest then runs at full speed, or not at all. */
export function traceCall(
  callee: Callee,
  args: readonly unknown[],
  onStep: (step: TracedStep) => boolean | void,
  rest: 'run' | 'abandon' = 'run',
): void {
  const { backend, code, caller } = callee.process;
  const state = referenceState(backend);
  let isWanted = true;
  const watch: Watcher = (instruction, address, execute) =>
    caller.checkAccess(instruction, address, () => {
      const effect = effectOf(state, instruction, execute as () => Outcome);
      isWanted = onStep({ ...code.locationOf(address), word: instruction.word, ...effect }) !== false;
      return undefined;
    });
  const stepping = steppingExecutor(backend, code, { watch, stopsAfter: () => !isWanted });
  const execute: Executor = (from) => {
    const next = isWanted ? stepping(from) : caller.executor(from);
    return !isWanted && rest === 'abandon' ? RETURN_ADDRESS : next;
  };
  callee.with(args, () => caller.runner.run(execute, callee.entry));
}
