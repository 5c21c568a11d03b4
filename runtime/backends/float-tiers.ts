// Floats that leave their fast path on wasm go to the exact routine. A job that keeps doing so gets vector code, which
// is tried first.

import { memoize } from '../../codegen/caches.js';
import { jobOfCode, type FloatUnit } from '../../codegen/float-jobs.js';
import { floatUnitOf } from '../../codegen/softfloat/unit.js';
import { floatRoutineModule } from '../../codegen/wasm/index.js';

/** This many calls of the exact routine take about as long as compiling one. */
export const CALLS_BEFORE_VECTOR_CODE = 20_000;

interface JobTier {
  calls: number;
  /** Gives 0 where it declines. */
  routine: ((active: number) => number) | undefined;
}

const moduleOf = memoize((code: number) => {
  const bytes = floatRoutineModule(jobOfCode(code));
  return bytes && new WebAssembly.Module(bytes);
});

export function tieredFloatUnit(memory: WebAssembly.Memory): FloatUnit {
  const exact = floatUnitOf(memory.buffer);
  const tiers = new Map<number, JobTier>();
  return (code, active, count) => {
    let tier = tiers.get(code);
    if (!tier) tiers.set(code, (tier = { calls: 0, routine: undefined }));
    if (tier.routine?.(active)) return 0;
    const module = ++tier.calls === CALLS_BEFORE_VECTOR_CODE && moduleOf(code);
    if (module) tier.routine = new WebAssembly.Instance(module, { machine: { memory } }).exports.run as () => number;
    return exact(code, active, count);
  };
}
