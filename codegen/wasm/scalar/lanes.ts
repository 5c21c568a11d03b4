// An instruction with one or two lanes, computed on scalars.
import * as s from '../../ir/scalar.js';
import { ZERO_BYTE, type LaneResult, type SaturatingJob, type Value } from '../../ir/value.js';
import * as v from '../../ir/vector.js';
import type { SaturatingKind } from '../../isa/operations.js';
import { widestLane } from '../../isa/shapes.js';
import { SCALAR_OPERATIONS } from './operations.js';

/** A vector that was built from scalars. Later lanes are taken from these, and then the vector is never built. */
interface Parts {
  readonly halves: readonly Value[];
  readonly lanes: ReadonlyMap<string, Value>;
}

const partsOf = new WeakMap<Value, Parts>();
const laneKey = (start: number, bytes: number, signed: boolean): string => `${start} ${bytes} ${signed || bytes === 8}`;

/** Some aligned bytes of a vector as an i64. */
function bytesAt(vector: Value, start: number, bytes: number, signed: boolean): Value {
  const { op, args, bits, pattern, widening } = vector;
  if (op === 'widen' && bits === 8 * bytes) {
    const { from, first, step } = widening;
    return bytesAt(args[0], ((first + (step * start) / bytes) * from) / 8, from / 8, vector.signed);
  }
  if (op === 'shuffle') {
    const picks = pattern.slice(start, start + bytes);
    const kept = picks.findLastIndex((index) => index !== ZERO_BYTE) + 1;
    if (kept === 0) return s.i64(0);
    const isLane = bytes % kept === 0 && picks[0] % kept === 0 && picks[0] >= 0;
    if (isLane && picks.slice(0, kept).every((index, at) => index === picks[0] + at))
      return bytesAt(args[picks[0] >> 4], picks[0] & 15, kept, signed && kept === bytes);
  }
  const parts = partsOf.get(vector);
  const half = parts?.halves[start >> 3] ?? v.extract(64, false, vector, start >> 3);
  const known = parts?.lanes.get(laneKey(start, bytes, signed));
  return known ?? s.extendFrom(8 * bytes, signed, s.shiftRight(false, half, 8 * (start & 7)));
}

export function scalarResult(job: SaturatingJob): LaneResult {
  const { form, count } = job;
  const { bits, operation } = form;
  const sourceBytes = widestLane(form) / 8;
  const bytes = bits / 8;
  const halves = [s.i64(0), s.i64(0)];
  const lanes = new Map<string, Value>();
  for (let lane = 0; lane < form.lanes; lane++) {
    const read = (source: Value, signed: boolean): Value => bytesAt(source, lane * sourceBytes, sourceBytes, signed);
    const a = read(job.a, operation.signed[0]);
    const b = count ? s.extend(false, count) : read(job.b, operation.signed[1]);
    const result = SCALAR_OPERATIONS[operation.kind as SaturatingKind]({ form, a, b, old: read(job.old, true) });
    const half = (lane * bits) >> 6;
    const offset = (lane * bits) & 63;
    lanes.set(laneKey(lane * bytes, bytes, operation.resultSigned), result);
    halves[half] = s.or(halves[half], offset > 0 ? s.shiftLeft(result, offset) : s.extendFrom(bits, false, result));
  }
  const value = v.fromDoublewords(halves[0], halves[1]);
  partsOf.set(value, { halves, lanes });
  return { value, packed: value };
}
