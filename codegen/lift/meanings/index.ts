// From the kind of an operation to what it means.
import { graph } from '../../ir/graph.js';
import type { Target } from '../../ir/value.js';
import { type LaneKind, type OperationKind, SATURATING_KINDS, type SaturatingKind } from '../../isa/operations.js';
import type { Form } from '../../isa/types.js';
import { isVectorOnly } from '../../isa/uses.js';
import type { Frame, Meaning } from '../frame.js';
import { byLane, type LaneMeaning, type Lanes } from '../lanes.js';
import { WHOLE_VECTORS } from './across.js';
import { ARITHMETIC } from './arithmetic.js';
import { BITS } from './bits.js';
import { COMPARISONS } from './comparisons.js';
import { COUNTS } from './counts.js';
import { GENERAL, SYSTEM } from './general.js';
import { MEMORY } from './memory.js';
import { PERMUTES } from './permutes.js';
import { PREDICATES } from './predicates.js';
import { PRODUCTS } from './products.js';
import { SVE_MEMORY } from './sve-memory.js';

const laneMeanings: Readonly<Record<SaturatingKind | LaneKind, LaneMeaning>> = {
  ...(Object.fromEntries(
    SATURATING_KINDS.map((kind) => [kind, (lanes: Lanes) => graph().target.saturate(lanes)]),
  ) as Record<SaturatingKind, Target['saturate']>),
  ...ARITHMETIC,
  ...PRODUCTS,
  ...COMPARISONS,
  ...BITS,
};

const MEANINGS: Readonly<Record<OperationKind, Meaning>> = {
  ...(Object.fromEntries(Object.entries(laneMeanings).map(([kind, meaning]) => [kind, byLane(meaning)])) as Record<
    keyof typeof laneMeanings,
    Meaning
  >),
  ...PERMUTES,
  ...WHOLE_VECTORS,
  ...PREDICATES,
  ...COUNTS,
  ...GENERAL,
  ...SYSTEM,
  ...MEMORY,
  ...SVE_MEMORY,
};

export const lift = (frame: Frame): void => MEANINGS[frame.form.operation.kind](frame);

export const isSegmentLocal = (form: Form): boolean =>
  Boolean(MEANINGS[form.operation.kind].isSegmentLocal) && isVectorOnly(form);
