// Written by `npm run generate`. Edit codegen/ instead.
import type { Kernel } from '../codegen/js/kernel-abi.js';
import { kernels as advsimdAdd } from './advsimd/add.js';
import { kernels as advsimdAbsolute } from './advsimd/absolute.js';
import { kernels as advsimdNegate } from './advsimd/negate.js';
import { kernels as advsimdMultiplyHigh } from './advsimd/multiply-high.js';
import { kernels as advsimdMultiplyLong } from './advsimd/multiply-long.js';
import { kernels as advsimdShiftByLane } from './advsimd/shift-by-lane.js';
import { kernels as advsimdShiftLeft } from './advsimd/shift-left.js';
import { kernels as advsimdNarrow } from './advsimd/narrow.js';
import { kernels as sveMove } from './sve/move.js';
import { kernels as sveAdd } from './sve/add.js';
import { kernels as sveAbsolute } from './sve/absolute.js';
import { kernels as sveNegate } from './sve/negate.js';
import { kernels as sveMultiplyHigh } from './sve/multiply-high.js';
import { kernels as sveMultiplyLong } from './sve/multiply-long.js';
import { kernels as sveShiftByLane } from './sve/shift-by-lane.js';
import { kernels as sveShiftLeft } from './sve/shift-left.js';
import { kernels as sveNarrow } from './sve/narrow.js';

export const hasBuiltInKernels = (vl: number): boolean => [128, 256].includes(vl);

const groups = [
  advsimdAdd,
  advsimdAbsolute,
  advsimdNegate,
  advsimdMultiplyHigh,
  advsimdMultiplyLong,
  advsimdShiftByLane,
  advsimdShiftLeft,
  advsimdNarrow,
  sveMove,
  sveAdd,
  sveAbsolute,
  sveNegate,
  sveMultiplyHigh,
  sveMultiplyLong,
  sveShiftByLane,
  sveShiftLeft,
  sveNarrow,
];

/** Merging the groups into one object would add several milliseconds to every import. */
export function builtInKernel(name: string): Kernel | undefined {
  return groups.find((group) => name in group)?.[name];
}
