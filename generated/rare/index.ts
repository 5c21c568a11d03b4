// Written by `npm run generate`. Edit codegen/ instead.
import type { Kernel } from '../../codegen/js/kernel-abi.js';
import { kernels as rareSve128 } from '../rare/sve128.js';
import { kernels as rareSve256 } from '../rare/sve256.js';

const groups = [rareSve128, rareSve256];

/** Merging the groups into one object would add several milliseconds to every import. */
export function builtInKernel(name: string): Kernel | undefined {
  return groups.find((group) => name in group)?.[name];
}
