// From a graph to a module that exports it as `run`.

import type { FloatJob } from '../float-jobs.js';
import type { Graph } from '../ir/graph.js';
import { dropUnseenShuffles } from '../ir/passes/demand.js';
import { rewrite } from '../ir/passes/live.js';
import { schedule, type Schedule } from '../ir/passes/schedule.js';
import type { Block } from '../ir/value.js';
import type { Form, Instruction } from '../isa/types.js';
import { accessesMemory, isStore } from '../isa/uses.js';
import { loopGraph, type BlockPlan } from '../lift/block.js';
import { findRegion } from '../lift/regions/find.js';
import { regionGraph } from '../lift/regions/lift.js';
import type { CompiledRegion, RegionRequest } from '../lift/regions/request.js';
import { segmentsOfWork } from '../lift/regions/vector-runs.js';
import { hostFusesMultiplyAdd } from './float/relaxed.js';
import { hasVectorRoutine, vectorRoutineGraph } from './float/vector-routine.js';
import { functionBody } from './function-body.js';
import { lower } from './lower.js';
import { ModuleWriter, type Linkage } from './module-writer.js';
import { selectShuffle } from './shuffles.js';
import { HOST_TARGET } from './target.js';

function optimise(graph: Graph): Schedule {
  // Lowering matches patterns, which a needless shuffle would hide. It also adds shuffles, so the pass runs again.
  const hasVectors = graph.hasVectors;
  if (hasVectors) dropUnseenShuffles(graph);
  rewrite(graph, lower);
  if (hasVectors) {
    const wanted = dropUnseenShuffles(graph);
    rewrite(graph, (value) => (value.op === 'shuffle' ? selectShuffle(value, wanted[value.id]) : undefined));
  }
  return schedule(graph);
}

export const bodyOf = (graph: Graph, linkage: Linkage): number[] => functionBody(optimise(graph), linkage);

export function moduleBytes(graph: Graph): Uint8Array<ArrayBuffer> {
  const writer = new ModuleWriter();
  const exit = graph.blocks.find(({ effects }) => effects.at(-1)?.op === 'return') as Block;
  writer.add(bodyOf(graph, writer), graph.parameterCount, exit.effects[exit.effects.length - 1].args.length);
  return writer.finish();
}

/** The time of an engine's optimiser grows faster than a function's length, so a region has about this many segments of work. */
const LARGEST_REGION = 2400;
/** Past this many segments a vector's values would only be spilled, so the code loops over them. */
const MOST_SEGMENTS_IN_LOCALS = 4;

/** A store ends a loop over segments, and an engine spends as much on each loop as on this many segments. */
const WORK_OF_LOOP = 40;

export function regionModule(request: RegionRequest): CompiledRegion<Uint8Array<ArrayBuffer>> {
  const segments = request.vl / 128;
  const window = segments <= MOST_SEGMENTS_IN_LOCALS ? segments : segments % 2 === 0 ? 2 : 1;
  const controlWork = (form: Form): number =>
    window < segments && form.isa === 'sve' && isStore(form)
      ? WORK_OF_LOOP
      : form.operation.flow || accessesMemory(form)
        ? 1
        : 0;
  const weightOf = ({ form }: Instruction): number =>
    (segmentsOfWork(form, request, window) + controlWork(form)) / LARGEST_REGION;
  const region = findRegion(request, weightOf);
  return { ...region.summary, code: moduleBytes(regionGraph(HOST_TARGET, request, region.first, window)) };
}

export const blockModule = (plan: BlockPlan): Uint8Array<ArrayBuffer> => moduleBytes(loopGraph(HOST_TARGET, plan));

/** Undefined for a job that has no such routine. */
export const floatRoutineModule = (job: FloatJob): Uint8Array<ArrayBuffer> | undefined =>
  hasVectorRoutine(job) ? moduleBytes(vectorRoutineGraph(HOST_TARGET, job, hostFusesMultiplyAdd())) : undefined;
