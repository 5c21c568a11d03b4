// A block starts as one kernel call for each instruction, and is fused once it has run often enough to repay that.

import type { Instruction } from '../../../codegen/isa/types.js';
import { accessesMemory } from '../../../codegen/isa/uses.js';
import { CHECKPOINT_ADDRESS, STAGING_ADDRESS } from '../../../codegen/memory-map.js';
import { callSequence, type Backend, type BoundInstruction, type Compiled } from '../backend.js';
import { recovering } from '../faults.js';

/** How a backend runs a block. An engine's time grows faster than a function's length, so a long one is cut into parts. */
export interface BlockTiers {
  readonly partLength: number;
  /** How often the block runs before a part is fused. */
  runsBefore(part: number): number;
  bind(instruction: Instruction): BoundInstruction;
  fuse(part: readonly Instruction[], isWhole: boolean): Compiled['run'];
}

/** A running call is never moved to optimised code, so a call does about this many instructions times segments. */
const WORK_PER_CALL = 1 << 15;

const inSlices =
  (run: Compiled['run'], timesPerCall: number): Compiled['run'] =>
  (times) => {
    for (; times > timesPerCall; times -= timesPerCall) run(timesPerCall);
    run(times);
  };

/** Makes the faults of a fused part exact: see `checkpointsOf`. `start` is the index of its first instruction. */
function withExactFaults(
  fused: Compiled['run'],
  part: readonly Instruction[],
  start: number,
  { buffer }: Backend,
  { bind }: BlockTiers,
): Compiled['run'] {
  if (!part.some(({ form }) => accessesMemory(form))) return fused;
  const words = new Int32Array(buffer, 0, STAGING_ADDRESS / 4);
  // A block's checks are exact, so the kernels fault before they run out of repetitions.
  const run = recovering(fused, (times) => {
    const index = words[CHECKPOINT_ADDRESS / 4];
    const steps = part.map(bind);
    callSequence(steps.slice(index), start + index).run(1);
    callSequence(steps, start).run(times - 1);
  });
  return (times) => {
    words[CHECKPOINT_ADDRESS / 4] = 0;
    run(times);
  };
}

export function tieredBlock(
  backend: Backend,
  instructions: readonly Instruction[],
  tiers: BlockTiers,
): Compiled['run'] {
  const { partLength } = tiers;
  const count = Math.ceil(instructions.length / partLength);
  const partAt = (index: number): Instruction[] => instructions.slice(index * partLength, (index + 1) * partLength);
  const runsBefore = (index: number): number => backend.hotRuns ?? tiers.runsBefore(index);
  const parts: Compiled['run'][] = [];
  let fused = 0;
  let runs = 0;

  function runParts(times: number): void {
    for (let index = parts.length; index < count; index++)
      parts[index] = callSequence(partAt(index).map(tiers.bind), index * partLength).run;
    if (count === 1) return parts[0](times);
    for (; times > 0; times--) for (const part of parts) part(1);
  }

  return (times) => {
    while (fused < count && runs + times > runsBefore(fused)) {
      // A later part waits its turn even within one long run, so that the engine optimises the earlier ones first.
      const wait = fused > 0 ? runsBefore(fused) - runsBefore(fused - 1) : 0;
      const early = Math.min(wait, runsBefore(fused) - runs);
      if (early > 0) {
        runParts(early);
        runs += early;
        times -= early;
      }
      const part = partAt(fused);
      const run = withExactFaults(tiers.fuse(part, count === 1), part, fused * partLength, backend, tiers);
      parts[fused] =
        count === 1 ? inSlices(run, Math.ceil(WORK_PER_CALL / (part.length + 1) / (backend.vl / 128))) : run;
      fused++;
    }
    runs += times;
    runParts(times);
  };
}
