import type { Instruction } from '../../codegen/isa/types.js';
import { accessesMemory } from '../../codegen/isa/uses.js';
import type { Backend, Compiled } from '../backends/backend.js';
import { undoingFaults } from '../backends/faults.js';
import { checkAccess, type Enabled, strictestIsa } from '../decode/access.js';
import { checkCount } from '../errors/arguments.js';
import type { Heap } from '../memory/heap.js';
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
  compiled: Compiled,
  backend: Backend,
  heap: Heap,
  machine: { readonly enabled: Enabled },
): Block {
  const isa = strictestIsa(instructions);
  const mayFault = instructions.some(({ form }) => accessesMemory(form));
  return {
    run(times = 1) {
      checkCount('times', times);
      checkAccess(machine.enabled, isa);
      if (times === 0 || instructions.length === 0) return;
      if (mayFault) undoingFaults(backend.buffer, instructions, () => compiled.run(times));
      else compiled.run(times);
    },
    stream(streams) {
      const plan = readStreams(streams, backend, heap);
      checkAccess(machine.enabled, isa);
      if (plan.steps === 0) return;
      if (mayFault) undoingFaults(backend.buffer, instructions, () => runStream(plan, compiled, backend));
      else runStream(plan, compiled, backend);
    },
  };
}
