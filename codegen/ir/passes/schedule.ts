// Global code motion, after Click. It assumes a verified graph, and gives each live pure value a block that its
// operands reach and that dominates its uses: outside as many loops as it can, and otherwise as late as it can. That
// hoists invariants, and leaves flags and masks to the paths that read them. Effects keep their order.
import type { Graph } from '../graph.js';
import type { Block, Value } from '../value.js';
import { liveValues } from './live.js';
import { analyseFlow, commonDominator, type FlowNode } from './loops.js';

export type BlockNode = FlowNode<Block>;

export interface Schedule {
  readonly graph: Graph;
  readonly flow: ReadonlyMap<Block, BlockNode>;
  /** The live values of each block but its phis, by its id, in the order to compute them. The last ends the block. */
  readonly values: readonly Value[][];
  // By the id of a value.
  readonly useCounts: Int32Array;
  readonly isUsedElsewhere: Uint8Array;
  readonly isUsedInInnerLoop: Uint8Array;
}

/** Costs nothing to repeat, so it is written where it is used. */
export const isLeaf = ({ op, type }: Value): boolean => op === 'parameter' || (op === 'constant' && type !== 'v128');

function outsideLoops(earliest: BlockNode, latest: BlockNode): BlockNode {
  let best = latest;
  for (let flowNode = latest; flowNode.rank > earliest.rank && best.loopDepth > 0 && !latest.node.isCold;) {
    flowNode = flowNode.dominator;
    if (flowNode.loopDepth < best.loopDepth) best = flowNode;
  }
  return best;
}

/** Program order, except that what a later pass made comes before its first user. `placed` is by id. */
function inOrder(placed: readonly (Value | undefined)[], blockOf: Int32Array, blocks: readonly Block[]): Value[][] {
  const ordered = blocks.map((): Value[] => []);
  const add = (value: Value): void => {
    const block = blockOf[value.id];
    blockOf[value.id] = -1;
    for (const each of value.args) if (blockOf[each.id] === block) add(each);
    ordered[block].push(value);
  };
  const ends = blocks.map(({ effects }) => effects[effects.length - 1]);
  for (const { id } of ends) blockOf[id] = -1;
  for (const value of placed) if (value && blockOf[value.id] >= 0) add(value);
  ends.forEach((end, block) => ordered[block].push(end));
  return ordered;
}

export function schedule(graph: Graph): Schedule {
  const { blocks, valueCount } = graph;
  const flow = analyseFlow(blocks[0], ({ successors }) => successors);
  const byId = blocks.map((block) => flow.get(block) as BlockNode);
  const flowNodeOf = ({ id }: Block): BlockNode => byId[id];
  const live = liveValues(graph);
  const earliest = new Array<BlockNode>(valueCount).fill(flowNodeOf(blocks[0]));
  for (const { id, block, args } of live) {
    if (block) earliest[id] = flowNodeOf(block);
    else for (const each of args) if (earliest[each.id].rank > earliest[id].rank) earliest[id] = earliest[each.id];
  }

  const latest = new Array<BlockNode | undefined>(valueCount).fill(undefined);
  const deepestUse = new Uint8Array(valueCount);
  const useCounts = new Int32Array(valueCount);
  const isUsedElsewhere = new Uint8Array(valueCount);
  const isUsedInInnerLoop = new Uint8Array(valueCount);
  const use = ({ id }: Value, flowNode: BlockNode): void => {
    const earlier = latest[id] ?? flowNode;
    if (earlier !== flowNode) isUsedElsewhere[id] = 1;
    latest[id] = commonDominator(earlier, flowNode);
    if (!flowNode.node.isCold) deepestUse[id] = Math.max(deepestUse[id], flowNode.loopDepth);
    useCounts[id]++;
  };
  for (const { op, args, block } of live)
    if (op === 'phi') args.forEach((each, edge) => use(each, flowNodeOf(block.predecessors[edge])));

  const placed = new Array<Value | undefined>(valueCount).fill(undefined);
  const blockOf = new Int32Array(valueCount).fill(-1);
  for (const value of live.reverse()) {
    const { id, op, block } = value;
    if (op === 'phi' || isLeaf(value)) continue;
    let flowNode = block ? earliest[id] : outsideLoops(earliest[id], latest[id] as BlockNode);
    while (op === 'initial' && flowNode.node.followsStores) flowNode = flowNode.dominator;
    if (latest[id] && latest[id] !== flowNode) isUsedElsewhere[id] = 1;
    isUsedInInnerLoop[id] = Number(deepestUse[id] > flowNode.loopDepth);
    placed[id] = value;
    blockOf[id] = flowNode.node.id;
    for (const each of value.args) use(each, flowNode);
  }
  return { graph, flow, values: inOrder(placed, blockOf, blocks), useCounts, isUsedElsewhere, isUsedInInnerLoop };
}
