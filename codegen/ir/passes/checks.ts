// Drops each bounds check that earlier ones imply. Memory has no holes, so the checks of one address on the way to a
// point leave one range for it. It assumes that every check faults where it fails.

import { afterPass, type Graph } from '../graph.js';
import type { Check, Value } from '../value.js';
import { analyseFlow, dominates, type FlowNode } from './loops.js';

/** Further back, a check is seldom on the way, and looking would take time in the square of the code. */
const MOST_SEARCHED = 16;

export function dropRepeatedChecks(graph: Graph): void {
  const flow = analyseFlow(graph.blocks[0], ({ successors }) => successors);
  const kept = new Map<Value, { node: FlowNode<unknown>; check: Check }[]>();
  for (const node of flow.values()) {
    const needed = node.node.effects.filter(({ check, args: [address, test] }) => {
      if (!check || test) return true;
      const earlier = kept.get(address) ?? [];
      const passed = earlier.filter((each) => dominates(each.node, node)).map((each) => each.check);
      const isImplied =
        passed.some(({ lowest }) => lowest >= check.lowest) && passed.some(({ highest }) => highest <= check.highest);
      if (isImplied) check.accesses.length = 0;
      else kept.set(address, [...earlier.slice(-MOST_SEARCHED), { node, check }]);
      return !isImplied;
    });
    node.node.effects.length = 0;
    for (const each of needed) node.node.effects.push(each);
  }
  afterPass('repeated checks', graph);
}
