// From the kind of an operation to what it means.
import { graph } from '../../ir/graph.js';
import type { Target } from '../../ir/value.js';
import {
  type BitKind,
  type LaneKind,
  type OperationKind,
  SATURATING_KINDS,
  type SaturatingKind,
} from '../../isa/operations.js';
import type { Form } from '../../isa/types.js';
import { isVectorOnly } from '../../isa/uses.js';
import type { Frame, Meaning } from '../frame.js';
import { byLane, type LaneMeaning, type Lanes } from '../lanes.js';
import { ARITHMETIC } from './arithmetic.js';
import { BITS } from './bits.js';
import { GENERAL, SYSTEM } from './general.js';
import { MEMORY } from './memory.js';
import { PERMUTES } from './permutes.js';

const laneMeanings: Readonly<Record<SaturatingKind | LaneKind | BitKind, LaneMeaning>> = {
  ...(Object.fromEntries(
    SATURATING_KINDS.map((kind) => [kind, (lanes: Lanes) => graph().target.saturate(lanes)]),
  ) as Record<SaturatingKind, Target['saturate']>),
  ...ARITHMETIC,
  ...BITS,
};

const MEANINGS: Readonly<Record<OperationKind, Meaning>> = {
  ...(Object.fromEntries(Object.entries(laneMeanings).map(([kind, meaning]) => [kind, byLane(meaning)])) as Record<
    keyof typeof laneMeanings,
    Meaning
  >),
  ...PERMUTES,
  ...GENERAL,
  ...SYSTEM,
  ...MEMORY,
};

export const lift = (frame: Frame): void => MEANINGS[frame.form.operation.kind](frame);

export const isSegmentLocal = (form: Form): boolean =>
  Boolean(MEANINGS[form.operation.kind].isSegmentLocal) && isVectorOnly(form);
