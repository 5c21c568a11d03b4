// Written by `npm run generate`. Edit codegen/ instead.
import type { Kernel } from '../../codegen/js/kernel-abi.js';
import { kernels as rareMultiplyHigh } from '../rare/multiply-high.js';
import { kernels as rareNarrowGroup } from '../rare/narrow-group.js';
import { kernels as rarePackGroup } from '../rare/pack-group.js';

const groups = [rareMultiplyHigh, rareNarrowGroup, rarePackGroup];

/** Merging the groups into one object would add several milliseconds to every import. */
export function builtInKernel(name: string): Kernel | undefined {
  return groups.find((group) => name in group)?.[name];
}
