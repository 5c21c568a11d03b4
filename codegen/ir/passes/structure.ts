// Turns the flow graph into nested blocks and loops, which is all that WebAssembly and JavaScript have, by Ramsey's
// walk of the dominator tree. It assumes that every loop is entered only at its head, and writes each block once.
import type { Block } from '../value.js';
import type { BlockNode, Schedule } from './schedule.js';

/** What a back end writes. No body runs off its end: each leaves by `goTo` or by a return. */
export interface StructureWriter {
  /** The values of a block, with the moves into phis before a jump, and a return. */
  straight(block: Block): void;
  /** Inside the body, `goTo(head)` starts it again. */
  loop(head: Block, body: () => void): void;
  /** Inside the body, `goTo(next)` goes on after it. */
  before(next: Block, body: () => void): void;
  /** Runs the body if the test that ends the block holds. */
  ifTrue(block: Block, body: () => void): void;
  goTo(target: Block, isBackward: boolean): void;
}

export function writeStructure({ flow: places, graph }: Schedule, writer: StructureWriter): void {
  const flowNodeOf = (block: Block): BlockNode => places.get(block) as BlockNode;
  const isJoin = ({ predecessors, rank }: BlockNode): boolean =>
    predecessors.filter((each) => each.rank < rank).length > 1;
  const joinsUnder = new Map([...places.values()].map((flowNode): [BlockNode, BlockNode[]] => [flowNode, []]));
  for (const flowNode of places.values()) if (isJoin(flowNode)) joinsUnder.get(flowNode.dominator)?.push(flowNode);

  /** Writes a block inside one construct for each join that it dominates. Returns what follows with no label. */
  function within(flowNode: BlockNode, joins: readonly BlockNode[]): BlockNode | undefined {
    const last = joins.at(-1);
    if (last) {
      writer.before(last.node, () => from(within(flowNode, joins.slice(0, -1))));
      return last;
    }
    writer.straight(flowNode.node);
    const [first, second] = flowNode.node.successors.map(flowNodeOf);
    if (second) writer.ifTrue(flowNode.node, () => from(first));
    if (second || !first) return second;
    if (first.rank > flowNode.rank && !isJoin(first)) return first;
    writer.goTo(first.node, first.rank <= flowNode.rank);
    return undefined;
  }

  function from(start: BlockNode | undefined): void {
    for (let flowNode = start; flowNode;) {
      const head = flowNode;
      const joins = joinsUnder.get(flowNode) as BlockNode[];
      if (head.loop) return writer.loop(head.node, () => from(within(head, joins)));
      flowNode = within(head, joins);
    }
  }

  from(flowNodeOf(graph.blocks[0]));
}
