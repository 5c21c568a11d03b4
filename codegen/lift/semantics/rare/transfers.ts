// Contiguous loads and stores of many segments. Unless every lane is active they go through the scratch area, which
// keeps their code small.
import type { Value } from '../../../ir/value.js';
import * as v from '../../../ir/vector.js';
import { SEGMENT_BYTES } from '../../../register-file.js';
import { countTo, type Frame } from '../../frame.js';
import { reachedAt, type Reached } from '../../reach.js';
import { loadAll, scratch, storeAll } from '../../whole-vectors.js';
import { reachContiguous, type ContiguousLanes } from '../sve-memory.js';

export interface MaskedLanes extends ContiguousLanes {
  /** Goes through the segments. A mask has all ones in the active lanes. */
  forEachSegment(body: (offset: Value, mask: Value) => void): void;
}

const segmentIn = (memory: Reached, offset: Value): Value => memory.from(offset).load('v128', 0, SEGMENT_BYTES);

/** Inactive lanes are zero. */
export function loadMasked(frame: Frame, lanes: MaskedLanes): Value[] {
  const [address] = reachContiguous(frame, lanes, (memory, areAllActive) => {
    if (areAllActive) return [memory.address()];
    lanes.forEachSegment((offset, mask) => storeAll(scratch(offset), [v.and(segmentIn(memory, offset), mask)]));
    return [scratch().address()];
  });
  return loadAll(reachedAt(address, 0), countTo(lanes.bytes / SEGMENT_BYTES));
}

export function storeMasked(frame: Frame, lanes: MaskedLanes, segments: readonly Value[]): void {
  reachContiguous(frame, lanes, (memory, areAllActive) => {
    storeAll(areAllActive ? memory : scratch(), segments);
    if (!areAllActive)
      lanes.forEachSegment((offset, mask) =>
        storeAll(memory.from(offset), [v.select(mask, segmentIn(scratch(), offset), segmentIn(memory, offset))]),
      );
    return [];
  });
}
