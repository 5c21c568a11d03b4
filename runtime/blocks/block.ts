import type { Instruction } from '../../codegen/isa/types.js';
import { machineError } from '../backends/faults.js';
import { checkAccess, type Enabled, strictestIsa } from '../decode/access.js';
import { checkCount } from '../errors/arguments.js';
import type { Heap } from '../memory/heap.js';
import type { InForce } from './modal.js';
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
  inForce: InForce,
  heap: Heap,
  machine: { readonly enabled: Enabled },
): Block {
  const isa = strictestIsa(instructions);
  return {
    run(times = 1) {
      checkCount('times', times);
      checkAccess(machine.enabled, isa);
      if (times === 0 || instructions.length === 0) return;
      try {
        inForce().compiled.run(times);
      } catch (error) {
        throw machineError(error, instructions);
      }
    },
    stream(streams) {
      const { compiled, backend } = inForce();
      const plan = readStreams(streams, backend, heap);
      checkAccess(machine.enabled, isa);
      if (plan.steps === 0) return;
      try {
        runStream(plan, compiled, backend);
      } catch (error) {
        throw machineError(error, instructions);
      }
    },
  };
}
