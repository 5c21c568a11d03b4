// From the kind of an operation to what it means.
import { graph } from '../ir/graph.js';
import type { OperationKind } from '../isa/operations.js';
import type { Form } from '../isa/types.js';
import { isVectorOnly } from '../isa/uses.js';
import type { Frame, Meaning } from './frame.js';
import { byLane } from './lanes.js';

const saturating = byLane((lanes) => graph().target.saturate(lanes));

const MEANINGS: Readonly<Record<OperationKind, Meaning>> = {
  move: byLane(({ a }) => a),
  add: saturating,
  negate: saturating,
  absolute: saturating,
  multiplyHigh: saturating,
  multiplyLong: saturating,
  shiftLeft: saturating,
  shiftByLane: saturating,
  narrow: saturating,
};

export const lift = (frame: Frame): void => MEANINGS[frame.form.operation.kind](frame);

export const isSegmentLocal = (form: Form): boolean =>
  Boolean(MEANINGS[form.operation.kind].isSegmentLocal) && isVectorOnly(form);
