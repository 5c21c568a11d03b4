// Finds a built-in function by its name.

import { once } from '../../codegen/caches.js';
import { BUILT_IN_KERNELS, type BuiltInKernel } from '../../codegen/interpreter/abi.js';
import { lookUpCName } from '../link/missing.js';
import { AAPCS64, APPLE, type CallingConvention } from '../support/conventions.js';
import type { BuiltIn } from './call.js';
import * as FAMILIES from './families.js';

export interface NamedBuiltIn {
  readonly builtIn: BuiltIn;
  /** Where it is: the export of families.ts, and the key there. */
  readonly family: string;
  readonly key: string;
  /** The interpreter's, which any of its names has. */
  readonly kernel: BuiltInKernel | undefined;
}

const builtIns = once(() => {
  const byName = new Map<string, NamedBuiltIn>();
  for (const [family, members] of Object.entries(FAMILIES)) {
    for (const [key, builtIn] of Object.entries(members)) {
      const names = key.split(' ');
      const named = { builtIn, family, key, kernel: BUILT_IN_KERNELS.find((each) => names.includes(each)) };
      for (const name of names) byName.set(name, named);
    }
  }
  return byName;
});

/** The convention is Apple's where the name has its underscore. */
export function builtInNamed(name: string): (NamedBuiltIn & { readonly convention: CallingConvention }) | undefined {
  const found = lookUpCName(builtIns(), name);
  return found && { ...found, convention: builtIns().has(name) ? AAPCS64 : APPLE };
}
