// Counts of lanes and bytes on general registers.
import { loadWord } from '../../ir/memory.js';
import * as s from '../../ir/scalar.js';
import type { Value } from '../../ir/value.js';
import type { CountKind } from '../../isa/operations.js';
import { countsLanes, operandOf } from '../../isa/shapes.js';
import { STREAMING_BYTES_ADDRESS } from '../../register-file.js';
import { carryOf } from '../flags.js';
import type { Frame, Semantics } from '../frame.js';
import { countedLanes } from '../lanes.js';
import { both, countActive, governingOf } from '../predicates.js';
import { readGeneral } from './general.js';

/** The count is small and not negative, so a result on the wrong side of its source has wrapped. */
function stepped({ form, watch }: Frame, start: Value, count: Value): Value {
  const {
    signed: [signed],
    subtracts,
    saturates,
  } = form.operation;
  const moved = (subtracts ? s.subtract : s.add)(start, count);
  if (!saturates) return moved;
  const least = signed ? 1n << BigInt(s.bitsOf(start) - 1) : 0n;
  const hasWrapped = (subtracts ? s.greater : s.less)(signed, moved, start);
  watch?.lanes(s.i32(1), hasWrapped);
  return s.select(hasWrapped, subtracts ? least : least - 1n, moved);
}

function addCount(frame: Frame): void {
  const { form } = frame;
  const { size = 64, accumulates, signed, isOfStreaming } = form.operation;
  const start = accumulates ? frame.x('d') : form.fields.n.length > 0 ? frame.x('n') : s.i64(0);
  const unit = isOfStreaming ? s.extend(false, s.shiftRight(false, loadWord(STREAMING_BYTES_ADDRESS), 4)) : s.i64(1);
  const count = countsLanes(form) ? countedLanes(frame) : s.multiply(frame.immediate, unit);
  frame.setX('d', s.extend(signed[0], stepped(frame, s.resize(size, false, start), s.resize(size, false, count))));
}

/** N says whether the test holds. If not, V says whether the last lane was active, which is C clear. */
function terminate(frame: Frame): void {
  const holds = (frame.form.operation.test === 'eq' ? s.equal : s.notEqual)(
    readGeneral(frame, 'n'),
    readGeneral(frame, 'm'),
  );
  const old = frame.flags();
  frame.setFlags(s.or(s.and(old, 0b0110), s.select(holds, 0b1000, s.not(carryOf(old)))));
}

export const COUNTS: Readonly<Record<CountKind, Semantics>> = {
  addCount,
  countActive(frame) {
    const active = governingOf(frame, operandOf(frame.form, 'n').bits);
    frame.setX('d', s.extend(false, countActive(both(frame.wholePredicate('n'), active))));
  },
  terminate,
};
