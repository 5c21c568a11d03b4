// Gives each pure value a block: outside as many loops as its arguments allow, and otherwise as late as its uses
// allow. That hoists invariants, and leaves flags and masks to the paths that read them.
import type { Graph } from '../graph.js';
import type { Block, Value } from '../value.js';
import { liveValues } from './live.js';
import { analyseFlow, commonDominator, type FlowNode } from './loops.js';

export type Place = FlowNode<Block>;

export interface Schedule {
  readonly graph: Graph;
  readonly places: ReadonlyMap<Block, Place>;
  /** The live values of each block but its phis, by its id, in the order to compute them. The last ends the block. */
  readonly values: readonly Value[][];
  // By the id of a value.
  readonly useCounts: Int32Array;
  readonly isUsedElsewhere: Uint8Array;
  readonly isUsedInInnerLoop: Uint8Array;
}

/** Costs nothing to repeat, so it is written where it is used. */
export const isLeaf = ({ op, type }: Value): boolean => op === 'parameter' || (op === 'constant' && type !== 'v128');

function outsideLoops(earliest: Place, latest: Place): Place {
  let best = latest;
  for (let place = latest; place.rank > earliest.rank && best.loopDepth > 0 && !latest.node.isCold;) {
    place = place.dominator;
    if (place.loopDepth < best.loopDepth) best = place;
  }
  return best;
}

/** Program order, except that what a later pass made comes before its first user. */
function inOrder(values: Value[], end: Value, isPending: Uint8Array): Value[] {
  const ordered: Value[] = [];
  const add = (value: Value): void => {
    if (!isPending[value.id]) return;
    isPending[value.id] = 0;
    value.args.forEach(add);
    ordered.push(value);
  };
  for (const value of values) isPending[value.id] = Number(value !== end);
  values.sort((a, b) => a.id - b.id).forEach(add);
  return [...ordered, end];
}

export function schedule(graph: Graph): Schedule {
  const { blocks, valueCount } = graph;
  const places = analyseFlow(blocks[0], ({ successors }) => successors);
  const placeOf = (block: Block): Place => places.get(block) as Place;
  const live = liveValues(graph);
  const earliest = new Array<Place>(valueCount);
  const entry = placeOf(blocks[0]);
  for (const { id, block, args } of live) {
    earliest[id] = block ? placeOf(block) : entry;
    if (!block)
      for (const each of args) if (earliest[each.id].rank > earliest[id].rank) earliest[id] = earliest[each.id];
  }

  const [latest, deepestUse] = [new Array<Place | undefined>(valueCount), new Uint8Array(valueCount)];
  const [useCounts, isUsedElsewhere] = [new Int32Array(valueCount), new Uint8Array(valueCount)];
  const isUsedInInnerLoop = new Uint8Array(valueCount);
  const use = ({ id }: Value, place: Place): void => {
    const earlier = latest[id] ?? place;
    if (earlier !== place) isUsedElsewhere[id] = 1;
    latest[id] = commonDominator(earlier, place);
    if (!place.node.isCold) deepestUse[id] = Math.max(deepestUse[id], place.loopDepth);
    useCounts[id]++;
  };
  for (const { op, args, block } of live)
    if (op === 'phi') args.forEach((each, edge) => use(each, placeOf((block as Block).predecessors[edge])));

  const values = blocks.map((): Value[] => []);
  for (const value of live.reverse()) {
    const { id, op, block } = value;
    if (op === 'phi' || isLeaf(value)) continue;
    const place = block ? earliest[id] : outsideLoops(earliest[id], latest[id] as Place);
    if (latest[id] && latest[id] !== place) isUsedElsewhere[id] = 1;
    isUsedInInnerLoop[id] = Number(deepestUse[id] > place.loopDepth);
    values[place.node.id].push(value);
    for (const each of value.args) use(each, place);
  }
  const isPending = new Uint8Array(valueCount);
  const ordered = blocks.map(({ id, effects }) => inOrder(values[id], effects[effects.length - 1], isPending));
  return { graph, places, values: ordered, useCounts, isUsedElsewhere, isUsedInInnerLoop };
}
