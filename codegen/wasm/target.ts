// The saturating primitives of this back end.
import { isUniform } from '../ir/uniform.js';
import type { SaturatingJob, Target, Value } from '../ir/value.js';
import * as v from '../ir/vector.js';
import type { SaturatingKind } from '../isa/operations.js';
import type { FloatState } from '../lift/regions/request.js';
import { FPSR_BITS } from '../register-file.js';
import { hostFusesMultiplyAdd } from './float/relaxed.js';
import { FloatRun, testedAlone } from './float/speculation.js';
import { inSteps } from './float/stepwise.js';
import { absolute, add, negate } from './operations/add.js';
import { multiplyHigh, multiplyLong } from './operations/multiply.js';
import { shiftByLane } from './operations/shift-by-lane.js';
import { narrow, shiftLeft } from './operations/shift.js';
import { scalarResult } from './scalar/lanes.js';

const OPERATIONS: Readonly<Record<SaturatingKind, Target['saturate']>> = {
  add,
  negate,
  absolute,
  multiplyHigh,
  multiplyLong,
  shiftLeft,
  shiftByLane,
  narrow,
};

/** Sources for which the operation itself leaves inactive lanes as they were. That is cheaper than merging afterwards. */
function selfMerging({
  form: { operation, shape, bits },
  a,
  b,
  old,
  active,
}: SaturatingJob): [Value, Value] | undefined {
  if (!active) return undefined;
  const mask = v.laneMask(bits, active);
  // An active lane becomes 0 - a, and an inactive one old - 0.
  if (operation.kind === 'negate') return [v.and(a, mask), v.andNot(old, mask)];
  // Adding zero or shifting by zero changes nothing.
  const isNeutral = operation.kind === 'add' || (operation.kind === 'shiftByLane' && !isUniform(b, bits / 8, 16));
  const keepsFirst = shape.sources[0].from === 'd' && isNeutral;
  return keepsFirst ? [a, v.and(b, mask)] : undefined;
}

export const WASM_TARGET: Target = {
  saturate(job) {
    if (job.isInScalarRun) return scalarResult(job);
    const operation = OPERATIONS[job.form.operation.kind as SaturatingKind];
    const sources = selfMerging(job);
    return sources ? { ...operation({ ...job, a: sources[0], b: sources[1] }), isMerged: true } : operation(job);
  },
  float: (request) => inSteps(request, false),
};

/** For compiled code. By default it runs where it is compiled, and so may use what this host has. */
export const hostTarget = (state?: FloatState, canFuse = hostFusesMultiplyAdd): Target => ({
  ...WASM_TARGET,
  float: (request) => testedAlone(request, canFuse()),
  speculate: (hasEveryFlag) => state && new FloatRun(hasEveryFlag ? { ...state, fpsr: FPSR_BITS } : state, canFuse()),
});
