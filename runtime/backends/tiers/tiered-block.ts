// A block starts as one kernel call for each instruction, and is fused once it has run often enough to repay that.

import type { Instruction } from '../../../codegen/isa/types.js';
import { callSequence, type Backend, type BoundInstruction, type Compiled } from '../backend.js';

/** How a backend runs a block. An engine's time grows faster than a function's length, so a long one is cut into parts. */
export interface BlockTiers {
  readonly partLength: number;
  /** How often the block runs before a part is fused. */
  runsBefore(part: number): number;
  bind(instruction: Instruction): BoundInstruction;
  /** `start` is the index of the part's first instruction. */
  fuse(part: readonly Instruction[], start: number, isWhole: boolean): Compiled['run'];
}

export function tieredBlock(
  { hotRuns }: Backend,
  instructions: readonly Instruction[],
  tiers: BlockTiers,
): Compiled['run'] {
  const { partLength } = tiers;
  const count = Math.ceil(instructions.length / partLength);
  const partAt = (index: number): Instruction[] => instructions.slice(index * partLength, (index + 1) * partLength);
  const runsBefore = (index: number): number => hotRuns ?? tiers.runsBefore(index);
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
      parts[fused] = tiers.fuse(partAt(fused), fused * partLength, count === 1);
      fused++;
    }
    runs += times;
    runParts(times);
  };
}
