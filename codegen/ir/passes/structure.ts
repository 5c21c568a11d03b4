// Turns the flow graph into nested blocks and loops, which is all that WebAssembly and JavaScript have, by Ramsey's
// walk of the dominator tree. It assumes that every loop is entered only at its head, and writes each block once.
import type { Block } from '../value.js';
import type { BlockNode, Schedule } from './schedule.js';

/** What a back end writes. No construct runs off its end: each is left by `goTo` or by a return. */
export interface StructureWriter {
  /** The values of a block, with the moves into phis before a jump, and a return. */
  straight(block: Block): void;
  /** Inside it, `goTo(head)` starts it again. */
  openLoop(head: Block): void;
  /** Inside it, `goTo(next)` goes on after it. */
  openBefore(next: Block): void;
  /** It runs if the branch that ends the block is true. */
  openIf(block: Block): void;
  close(): void;
  goTo(target: Block, isBackward: boolean): void;
}

export function writeStructure({ flow, graph }: Schedule, writer: StructureWriter): void {
  const nodeOf = (block: Block): BlockNode => flow.get(block) as BlockNode;
  const isJoin = ({ predecessors, rank }: BlockNode): boolean =>
    predecessors.filter((each) => each.rank < rank).length > 1;
  const joinsUnder = graph.blocks.map((): BlockNode[] => []);
  for (const each of flow.values()) if (isJoin(each)) joinsUnder[each.dominator.node.id].push(each);

  // What is still to write, the next on top. Recursion would overflow the stack on a long chain of branches.
  const pending: (BlockNode | 'close')[] = [nodeOf(graph.blocks[0])];
  for (let next = pending.pop(); next; next = pending.pop()) {
    if (next === 'close') {
      writer.close();
      continue;
    }
    const { node: block, rank, loop } = next;
    if (loop) {
      writer.openLoop(block);
      pending.push('close');
    }
    for (const join of joinsUnder[block.id].reverse()) {
      writer.openBefore(join.node);
      pending.push(join, 'close');
    }
    writer.straight(block);
    const [first, second] = block.successors.map(nodeOf);
    if (second) {
      writer.openIf(block);
      pending.push(second, 'close', first);
    } else if (first && first.rank > rank && !isJoin(first)) pending.push(first);
    else if (first) writer.goTo(first.node, first.rank <= rank);
  }
}
