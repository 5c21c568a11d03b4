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
import { kernels as sve128Move } from './sve128/move.js';
import { kernels as sve128Add } from './sve128/add.js';
import { kernels as sve128Absolute } from './sve128/absolute.js';
import { kernels as sve128Negate } from './sve128/negate.js';
import { kernels as sve128MultiplyHigh } from './sve128/multiply-high.js';
import { kernels as sve128MultiplyLong } from './sve128/multiply-long.js';
import { kernels as sve128ShiftByLane } from './sve128/shift-by-lane.js';
import { kernels as sve128ShiftLeft } from './sve128/shift-left.js';
import { kernels as sve128Narrow } from './sve128/narrow.js';
import { kernels as sve256Move } from './sve256/move.js';
import { kernels as sve256Add } from './sve256/add.js';
import { kernels as sve256Absolute } from './sve256/absolute.js';
import { kernels as sve256Negate } from './sve256/negate.js';
import { kernels as sve256MultiplyHigh } from './sve256/multiply-high.js';
import { kernels as sve256MultiplyLong } from './sve256/multiply-long.js';
import { kernels as sve256ShiftByLane } from './sve256/shift-by-lane.js';
import { kernels as sve256ShiftLeft } from './sve256/shift-left.js';
import { kernels as sve256Narrow } from './sve256/narrow.js';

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
  sve128Move,
  sve128Add,
  sve128Absolute,
  sve128Negate,
  sve128MultiplyHigh,
  sve128MultiplyLong,
  sve128ShiftByLane,
  sve128ShiftLeft,
  sve128Narrow,
  sve256Move,
  sve256Add,
  sve256Absolute,
  sve256Negate,
  sve256MultiplyHigh,
  sve256MultiplyLong,
  sve256ShiftByLane,
  sve256ShiftLeft,
  sve256Narrow,
];

/** Merging the groups into one object would add several milliseconds to every import. */
export function builtInKernel(name: string): Kernel | undefined {
  return groups.find((group) => name in group)?.[name];
}
