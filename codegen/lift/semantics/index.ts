// From the kind of an operation to what it means.
import { memoize } from '../../caches.js';
import { graph } from '../../ir/graph.js';
import type { Target } from '../../ir/value.js';
import {
  SATURATING_KINDS,
  type FloatLaneKind,
  type LaneKind,
  type ModeKind,
  type OperationKind,
  type SaturatingKind,
} from '../../isa/operations.js';
import type { RareKind } from '../../isa/rare-kinds.js';
import { countsLanes } from '../../isa/shapes.js';
import type { Form } from '../../isa/types.js';
import { isVectorOnly, writesPredicate } from '../../isa/uses.js';
import type { Frame, Semantics } from '../frame.js';
import { byLane, type Lanes, type LaneSemantics } from '../lanes.js';
import { WHOLE_VECTORS } from './across.js';
import { ARITHMETIC } from './arithmetic.js';
import { BITS } from './bits.js';
import { COMPARISONS } from './comparisons.js';
import { COUNTS } from './counts.js';
import { FLOAT_LANES, FLOAT_OTHERS } from './float.js';
import { GENERAL, SYSTEM } from './general.js';
import { MEMORY } from './memory.js';
import { PERMUTES } from './permutes.js';
import { PREDICATES } from './predicates.js';
import { PRODUCTS } from './products.js';
import { rareSemanticsOf } from './rare/index.js';
import { SVE_MEMORY } from './sve-memory.js';
import { ATOMICS, THREAD } from './thread.js';

const laneSemantics: Readonly<Record<SaturatingKind | LaneKind | FloatLaneKind, LaneSemantics>> = {
  ...(Object.fromEntries(
    SATURATING_KINDS.map((kind) => [kind, (lanes: Lanes) => graph().target.saturate(lanes)]),
  ) as Record<SaturatingKind, Target['saturate']>),
  ...ARITHMETIC,
  ...PRODUCTS,
  ...COMPARISONS,
  ...BITS,
  ...FLOAT_LANES,
};

const SEMANTICS: Readonly<Record<Exclude<OperationKind, ModeKind | RareKind>, Semantics>> = {
  ...(Object.fromEntries(Object.entries(laneSemantics).map(([kind, semantics]) => [kind, byLane(semantics)])) as Record<
    keyof typeof laneSemantics,
    Semantics
  >),
  ...PERMUTES,
  ...WHOLE_VECTORS,
  ...PREDICATES,
  ...COUNTS,
  ...GENERAL,
  ...SYSTEM,
  ...THREAD,
  ...ATOMICS,
  ...MEMORY,
  ...SVE_MEMORY,
  ...FLOAT_OTHERS,
};

function semanticsOf(form: Form): Semantics {
  const common = SEMANTICS[form.operation.kind as keyof typeof SEMANTICS];
  return form.isRare ? rareSemanticsOf(form, common) : common;
}

export function lift(frame: Frame): void {
  const { target, current, valueCount } = graph();
  if (target.describe)
    (current.comments ??= []).push({ id: valueCount, text: target.describe(frame.instruction, frame.address) });
  semanticsOf(frame.form)(frame);
}

export const isSegmentLocal = (form: Form): boolean => isVectorOnly(form) && Boolean(semanticsOf(form).isSegmentLocal);

/** Whether an SVE form can go through its segments a few at a time. It may read general registers, and access memory. */
export const isWindowed = memoize((form: Form): boolean => {
  const { kind } = form.operation;
  if (form.isa !== 'sve') return false;
  const isLocal = Boolean(semanticsOf(form).isSegmentLocal) && !writesPredicate(form) && !countsLanes(form);
  return isLocal || kind === 'loadActive' || kind === 'storeActive';
});
