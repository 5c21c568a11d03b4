// WebAssembly and JavaScript enter a loop only at its head. A loop with other ways in gets a new head, which chooses
// among them by a label that each edge has set. The label 0 stands for the old head, and any other for an address.

import { reversePostorder } from '../../ir/passes/loops.js';
import { addressOf, choiceAmong, innerLabel, type BasicBlock } from './find.js';

export const successorsOf = ({ edges }: BasicBlock): BasicBlock[] => edges.filter((edge) => typeof edge === 'object');

class Flow {
  readonly order: readonly BasicBlock[];
  private readonly ranks = new Map<BasicBlock, number>();
  private readonly sources = new Map<BasicBlock, Set<BasicBlock>>();

  constructor(first: BasicBlock) {
    // The search takes the last edge first. That of a choice must be the usual one, so that loops get their true heads.
    this.order = reversePostorder(first, (block) =>
      block.choice ? successorsOf(block).reverse() : successorsOf(block),
    );
    this.order.forEach((block, rank) => this.add(block, rank));
  }

  /** Gives the loop that starts at a block one way in, if there is such a loop. */
  mend(head: BasicBlock): void {
    const rank = this.rankOf(head);
    const isInside = (block: BasicBlock): boolean => this.rankOf(block) >= rank;
    const members = new Set(this.sourcesOf(head).some(isInside) ? [head] : []);
    const sideEntries: [from: BasicBlock, to: BasicBlock][] = [];
    for (const member of members) {
      for (const source of this.sourcesOf(member)) {
        if (isInside(source)) members.add(source);
        else if (member !== head) sideEntries.push([source, member]);
      }
    }
    if (sideEntries.length === 0) return;
    const labelOf = (from: BasicBlock, index: number): number =>
      from.choice?.labels[index] ?? innerLabel(addressOf(from.edges[index]));
    const cases = new Map([[0, head]]);
    for (const [from, to] of sideEntries)
      from.edges.forEach((edge, index) => edge === to && cases.set(labelOf(from, index), to));
    const newHead = choiceAmong([...cases]);
    for (const [from, to] of [...this.sourcesOf(head).map((source) => [source, head]), ...sideEntries]) {
      this.sources.get(to)?.delete(from);
      from.edges = from.edges.map((edge, index) => {
        if (edge !== to) return edge;
        if (from.choice && to !== head) return newHead;
        const setter = {
          sites: [],
          edges: [newHead],
          callsOut: false,
          setsLabel: to === head ? 0 : labelOf(from, index),
        };
        return setter;
      });
    }
    this.add(newHead, rank);
  }

  private add(block: BasicBlock, rank: number): void {
    this.ranks.set(block, rank);
    for (const next of successorsOf(block))
      this.sources.set(next, (this.sources.get(next) ?? new Set<BasicBlock>()).add(block));
  }

  private rankOf(block: BasicBlock): number {
    return this.ranks.get(block) as number;
  }

  private sourcesOf(block: BasicBlock): BasicBlock[] {
    return [...(this.sources.get(block) ?? [])];
  }
}

/** Outer loops go first, and their new heads then lead into inner ones like any other block. */
export function enterLoopsAtHeads(first: BasicBlock): void {
  const flow = new Flow(first);
  for (const block of flow.order) flow.mend(block);
}
