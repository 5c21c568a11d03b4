import type { FloatUnit } from '../../codegen/float-jobs.js';
import { tieredFloatUnit } from './float-tiers.js';

const floatUnits = new WeakMap<WebAssembly.Memory, FloatUnit>();

/** What a module may import. The floating-point routine is loaded only for one that does. */
export const importsOf = (memory: WebAssembly.Memory, others: WebAssembly.ModuleImports = {}): WebAssembly.Imports => ({
  machine: {
    ...others,
    memory,
    get float(): FloatUnit {
      if (!floatUnits.has(memory)) floatUnits.set(memory, tieredFloatUnit(memory));
      return floatUnits.get(memory) as FloatUnit;
    },
  },
});
