// From a graph to a module that exports it as `run`.

import type { Graph } from '../ir/graph.js';
import { dropUnseenShuffles } from '../ir/passes/demand.js';
import { rewrite } from '../ir/passes/live.js';
import { schedule, type Schedule } from '../ir/passes/schedule.js';
import type { Value } from '../ir/value.js';
import { loopGraph, type BlockPlan } from '../lift/block.js';
import { boundedRegion, wholeUnit, type RegionLimits } from '../lift/regions/bounds.js';
import type { CompiledRegion, RegionRequest } from '../lift/regions/request.js';
import { hostFusesMultiplyAdd } from './float/relaxed.js';
import { callRoutine, routineGraph } from './float/routines.js';
import { functionBody } from './function-body.js';
import { lower } from './lower.js';
import { ModuleWriter, type Linkage, type Signature } from './module-writer.js';
import { selectShuffle } from './shuffles.js';
import { hostTarget, WASM_TARGET } from './target.js';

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

export function signatureOf({ parameters, blocks }: Graph): Signature {
  const exit = blocks.find(({ effects }) => effects.at(-1)?.op === 'return')?.effects.at(-1) as Value;
  return { parameters, results: exit.args.map(({ type }) => type) };
}

export function moduleBytes(graph: Graph): Uint8Array<ArrayBuffer> {
  const writer = new ModuleWriter();
  writer.add(bodyOf(graph, writer), signatureOf(graph));
  return writer.finish();
}

/**
 * The time and memory of an engine's compilers grow faster than a function's size, so no region's graph is larger than
 * this. Its locals are few, since they are reused.
 */
export const REGION_LIMITS: RegionLimits = {
  work: 2400,
  values: 16_000,
  blocks: 2500,
  segmentsInLocals: 4,
  slotsInLocals: 64,
};

/** As much of the warm code as fits, or all of a unit. It is undefined only where a unit is too large. */
export function regionModule(request: RegionRequest): CompiledRegion<Uint8Array<ArrayBuffer>> | undefined {
  // `inspect` puts code between any two instructions, so it has no runs.
  const target = request.probe ? { ...WASM_TARGET, float: callRoutine } : hostTarget(request.floatState);
  const region = (request.unit ? wholeUnit : boundedRegion)(target, request, REGION_LIMITS);
  return region && { ...region.summary, code: moduleBytes(region.graph) };
}

export const blockModule = (plan: BlockPlan): Uint8Array<ArrayBuffer> => moduleBytes(loopGraph(hostTarget(), plan));

export const routineModule = (number: number): Uint8Array<ArrayBuffer> =>
  moduleBytes(routineGraph(WASM_TARGET, number, hostFusesMultiplyAdd()));
