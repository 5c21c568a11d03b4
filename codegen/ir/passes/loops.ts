// Order, dominators and natural loops of any flow graph: that of the IR, and that of emulated code. Dominators are
// found by iteration, as Cooper, Harvey and Kennedy do. It assumes nothing of the graph. A cycle with two entries is no
// natural loop, so it shows as a backward edge to a node that does not dominate its source.
export interface FlowNode<Node> {
  readonly node: Node;
  /** In reverse postorder, so that only edges to the head of a loop go backwards. */
  readonly rank: number;
  readonly predecessors: FlowNode<Node>[];
  /** The entry is its own. */
  dominator: FlowNode<Node>;
  /** For the head of a loop, all of the loop. */
  loop: Set<FlowNode<Node>> | undefined;
  loopDepth: number;
}

export function reversePostorder<Node>(entry: Node, successorsOf: (node: Node) => readonly Node[]): Node[] {
  const finished: Node[] = [];
  const seen = new Set([entry]);
  const path = [{ node: entry, pending: [...successorsOf(entry)] }];
  while (path.length > 0) {
    const { node, pending } = path[path.length - 1];
    const next = pending.pop();
    if (next === undefined) {
      finished.push(node);
      path.pop();
    } else if (!seen.has(next)) {
      seen.add(next);
      path.push({ node: next, pending: [...successorsOf(next)] });
    }
  }
  return finished.reverse();
}

export function commonDominator<Node>(a: FlowNode<Node>, b: FlowNode<Node>): FlowNode<Node> {
  while (a !== b) {
    if (a.rank > b.rank) a = a.dominator;
    else b = b.dominator;
  }
  return a;
}

export const dominates = <Node>(a: FlowNode<Node>, b: FlowNode<Node>): boolean => commonDominator(a, b) === a;

function findDominators<Node>([, ...rest]: readonly FlowNode<Node>[]): void {
  for (let pass = 0, changed = true; changed; pass++) {
    changed = pass === 0;
    for (const each of rest) {
      const known = each.predecessors.filter(({ rank }) => pass > 0 || rank < each.rank);
      const dominator = known.reduce(commonDominator);
      changed ||= dominator !== each.dominator;
      each.dominator = dominator;
    }
  }
}

function findLoop<Node>(head: FlowNode<Node>): void {
  const latches = head.predecessors.filter((latch) => latch.rank >= head.rank && dominates(head, latch));
  if (latches.length === 0) return;
  head.loop = new Set([head, ...latches]);
  for (const member of head.loop) {
    member.loopDepth++;
    if (member !== head) for (const earlier of member.predecessors) head.loop.add(earlier);
  }
}

/** The reachable nodes, by rank. */
export function analyseFlow<Node>(
  entry: Node,
  successorsOf: (node: Node) => readonly Node[],
): Map<Node, FlowNode<Node>> {
  const flow = new Map<Node, FlowNode<Node>>();
  reversePostorder(entry, successorsOf).forEach((node, rank) => {
    const made = { node, rank, predecessors: [], loop: undefined, loopDepth: 0 } as unknown as FlowNode<Node>;
    made.dominator = made;
    flow.set(node, made);
  });
  const all = [...flow.values()];
  for (const each of all) for (const next of successorsOf(each.node)) flow.get(next)?.predecessors.push(each);
  findDominators(all);
  all.forEach(findLoop);
  return flow;
}
