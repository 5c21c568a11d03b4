import type { Instruction } from '../../codegen/isa/types.js';
import type { Backend } from '../backends/backend.js';
import { checkCount } from '../errors/arguments.js';
import { checkAccess, type Enabled } from '../machine/access.js';
import { readStreams, type Streams } from './ports.js';
import { runStream } from './stream.js';

/** Instructions fused into straight-line code for one machine. */
export interface Block {
  /** Runs on the machine's registers, `times` times. Default once. */
  run(times?: number): void;
  /** Runs once for each piece of the arrays, loading `inputs` before and storing `outputs` after. */
  stream(streams: Streams): void;
}

/** @internal */
export function createBlock(
  instructions: readonly Instruction[],
  backend: Backend,
  machine: { readonly enabled: Enabled },
): Block {
  const compiled = backend.compile(instructions);
  const isEmpty = instructions.length === 0;
  const usesSve = instructions.some(({ form }) => form.isa === 'sve');
  return {
    run(times = 1) {
      checkCount('times', times);
      if (isEmpty) return;
      checkAccess(machine.enabled, usesSve);
      if (times > 0) compiled.run(times);
    },
    stream(streams) {
      const plan = readStreams(streams, backend);
      if (!isEmpty) checkAccess(machine.enabled, usesSve);
      if (plan.steps > 0) runStream(plan, compiled, backend);
    },
  };
}
