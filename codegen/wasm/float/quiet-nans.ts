// Data with gaps in it holds quiet NaNs among ordinary numbers. Those raise no flag, so the host's result still serves
// the other lanes.

import { defaultNanIn, FLOAT_FORMATS, infinityIn, signBitOf, type FloatType } from '../../float-formats.js';
import type { FloatJob } from '../../float-jobs.js';
import { finish, leaveIf } from '../../ir/flow.js';
import * as s from '../../ir/scalar.js';
import type { FloatRequest, Value } from '../../ir/value.js';
import * as v from '../../ir/vector.js';
import { FPCR } from '../../register-file.js';
import { anyTrue } from '../native.js';
import type { FastPath } from './fast-path.js';
import { activeMarks, isOtherState, modesAgainst } from './stepwise.js';

/** Whether its result is the first NaN among its operands. */
export const passesNansOn = ({ op, from, to, laneBits }: FloatJob): boolean =>
  ['add', 'subtract', 'multiply', 'multiplyAdd', 'divide', 'squareRoot', 'minimum', 'maximum'].includes(op) &&
  from === to &&
  FLOAT_FORMATS[to as FloatType].bits === laneBits;

/** Returns from the routine where quiet NaNs are all that is unusual. */
export function finishIfOnlyQuietNans(request: FloatRequest, path: FastPath): void {
  const { job, operands } = request;
  const bits = job.laneBits;
  const format = FLOAT_FORMATS[job.to as FloatType];
  const isAtLeast = (a: Value, size: bigint): Value =>
    v.greater(bits, true, v.and(a, v.lanes(bits, signBitOf(format) - 1n)), v.lanes(bits, size - 1n));
  const isQuiet = (a: Value): Value => isAtLeast(a, defaultNanIn(format));
  const hasNan = operands.map(isQuiet).reduce(v.or);
  const isInfiniteOrSignalling = operands
    .map((a) => v.andNot(isAtLeast(a, infinityIn(format)), isQuiet(a)))
    .reduce(v.or);
  const isLeft = anyTrue(activeMarks(request, v.select(hasNan, isInfiniteOrSignalling, path.unusual)));
  // An addend comes before its factors.
  const byPriority = [...operands.slice(2), ...operands.slice(0, 2)];
  leaveIf(s.not(s.or(isOtherState(modesAgainst(job, path) | FPCR.DN, !path.isExact), isLeft)), () =>
    finish(byPriority.reduceRight((later, a) => v.select(isQuiet(a), a, later), path.value)),
  );
}
