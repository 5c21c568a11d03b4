import type { Watcher } from '../backends/backend.js';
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

/** @internal Steps on the reference until `onStep` returns false, and runs the rest at full speed. */
export function traceCall(
  callee: Callee,
  args: readonly unknown[],
  onStep: (step: TracedStep) => boolean | void,
): void {
  const { process, entry } = callee;
  const { backend, code, runner } = process;
  const state = referenceState(backend);
  let isWanted = true;
  const watch: Watcher = (instruction, address, execute) =>
    process.checkAccess(instruction, address, () => {
      const effect = effectOf(state, instruction, execute as () => Outcome);
      isWanted = onStep({ ...code.locationOf(address), word: instruction.word, ...effect }) !== false;
      return undefined;
    });
  const stepping = steppingExecutor(backend, code, { watch, stopsAfter: () => !isWanted });
  const rest = process.executor;
  callee.with(args, () => runner.run((from) => (isWanted ? stepping : rest)(from), entry));
}
