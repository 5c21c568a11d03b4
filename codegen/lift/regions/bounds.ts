// Keeps a region small enough for an engine to compile at once, whatever its code. Weights guess how much of the code
// fits. The graph is then measured before anything is emitted, and built again from less code if it is too large.

import type { Graph } from '../../ir/graph.js';
import type { Target } from '../../ir/value.js';
import type { Form, Instruction } from '../../isa/types.js';
import { accessesMemory, isStore, matrixOf, registersUsed, registerUses, usesMatrix } from '../../isa/uses.js';
import { isWindowed } from '../semantics/index.js';
import { findRegion, type FoundRegion } from './find.js';
import { regionGraph } from './lift.js';
import type { RegionRequest, RegionSummary } from './request.js';

export interface RegionLimits {
  /** In segments of integer code. */
  readonly work: number;
  readonly values: number;
  readonly blocks: number;
  /** Past so many segments of one vector, or of all, values would only be spilled. The code then loops over them. */
  readonly segmentsInLocals: number;
  readonly slotsInLocals: number;
}

/** With its tests and its replay, a segment of floats is as much code as this many of integers. */
const WORK_OF_FLOAT = 6;
/** A store ends a loop over segments, and an engine spends as much on each loop as on this many segments. */
const WORK_OF_LOOP = 40;
/** Counters, provenances and checks make an inspected instruction this many times as large. */
const WORK_OF_PROBE = 4;

/** An outer product is two loops, at any length. */
const WORK_OF_TILE = 16;

/** How many vectors, or rows of ZA, a form computes. */
function vectorsOf(form: Form): number {
  const span = usesMatrix(form) ? matrixOf(form).span : 1;
  return span * Math.max(1, ...registerUses(form).map(({ count }) => count));
}

/** About how many segments of code a form adds to a region that works on `window` segments at a time. */
export const segmentsOfWork = (form: Form, request: RegionRequest, window: number): number =>
  segmentsOf(form, request, window) * (form.operation.float?.op ? WORK_OF_FLOAT : 1);

function segmentsOf(form: Form, { vl, probe }: RegionRequest, window: number): number {
  if (form.isa === 'general') return 1;
  if (form.isa === 'advsimd') return Math.ceil(vl / 512);
  if (form.operation.kind === 'updateTile') return WORK_OF_TILE;
  if (form.isRare) return vectorsOf(form) * (isWindowed(form) && !probe ? window : vl / 128);
  if (isWindowed(form) && !probe) return form.fields.g.length > 0 ? 2 * window : window;
  const isVector = registerUses(form).some(({ bank }) => bank === 'z');
  return Math.ceil((vl / 128) * (accessesMemory(form) ? 3 : isVector ? 1 : 1 / 8));
}

function workOf(form: Form, request: RegionRequest, window: number): number {
  const endsLoop = window < request.vl / 128 && form.isa === 'sve' && isStore(form);
  const control = endsLoop ? WORK_OF_LOOP : Number(Boolean(form.operation.flow) || accessesMemory(form));
  return (segmentsOfWork(form, request, window) + control) * (request.probe ? WORK_OF_PROBE : 1);
}

/** How many segments of a vector the code works on at a time. */
function windowFor(instructions: readonly Instruction[], segments: number, limits: RegionLimits): number {
  const scalable = instructions.filter(({ form }) => form.isa === 'sve');
  const written = scalable.flatMap((each) => registersUsed(each, 'writes')).filter(({ bank }) => bank === 'z');
  const count = new Set(written.map(({ number }) => number)).size;
  if (segments <= limits.segmentsInLocals && count * segments <= limits.slotsInLocals) return segments;
  return segments % 2 === 0 && 8 * count <= limits.slotsInLocals ? 2 : 1;
}

export interface BoundedRegion {
  readonly graph: Graph;
  readonly summary: RegionSummary;
}

const excessOf = ({ valueCount, blocks }: Graph, limits: RegionLimits): number =>
  Math.max(valueCount / limits.values, blocks.length / limits.blocks);

/** All of a unit, or undefined where that is too much. */
export function wholeUnit(
  target: Target,
  request: RegionRequest,
  limits: RegionLimits,
): (BoundedRegion & Pick<FoundRegion, 'instructions'>) | undefined {
  const { first, instructions, summary } = findRegion(request, () => 0);
  const window = windowFor(instructions, request.vl / 128, limits);
  const isLeast = request.unit?.isIndivisible;
  if (!isLeast && instructions.reduce((sum, { form }) => sum + workOf(form, request, window), 0) > 2 * limits.work)
    return undefined;
  const graph = regionGraph(target, request, first, window);
  return isLeast || excessOf(graph, limits) <= 1 ? { graph, summary, instructions } : undefined;
}

/** As much of the warm code as fits. */
export function boundedRegion(target: Target, request: RegionRequest, limits: RegionLimits): BoundedRegion {
  const segments = request.vl / 128;
  const find = (window: number, work: number): FoundRegion =>
    findRegion(request, ({ form }) => workOf(form, request, window) / work);
  let region = find(1, limits.work);
  const window = segments === 1 ? 1 : windowFor(region.instructions, segments, limits);
  for (let { work } = limits; ;) {
    if (window > 1 || work < limits.work) region = find(window, work);
    const graph = regionGraph(target, request, region.first, window);
    const excess = excessOf(graph, limits);
    if (excess <= 1 || region.instructions.length === 1) return { graph, summary: region.summary };
    const used = region.instructions.reduce((sum, { form }) => sum + workOf(form, request, window), 0);
    work = Math.min(work, used) / (1.5 * excess);
  }
}
