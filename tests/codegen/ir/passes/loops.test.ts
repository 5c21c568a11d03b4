import fc from 'fast-check';
import { expect, test } from 'vitest';
import { analyseFlow, dominates } from '../../../../codegen/ir/passes/loops.js';

const flowOf = (edges) => analyseFlow(0, (node) => edges[node]);

test('nested loops have their members and depths', () => {
  const flow = flowOf([[1], [2], [2, 3], [1, 4], []]);
  const membersOf = (head) => [...(flow.get(head).loop ?? [])].map(({ node }) => node).sort();
  expect([0, 1, 2, 3].map(membersOf)).toEqual([[], [1, 2, 3], [2], []]);
  expect([0, 1, 2, 3, 4].map((node) => flow.get(node).loopDepth)).toEqual([0, 1, 2, 1, 0]);
});

test('a node dominates those that cannot be reached without it, in any graph', () => {
  const graphs = fc.array(fc.array(fc.nat(7), { maxLength: 3 }), { minLength: 8, maxLength: 8 });
  const holds = (edges) => {
    const flow = flowOf(edges);
    for (const [removed, dominator] of flow) {
      const reached = new Set(removed === 0 ? [] : [0]);
      for (const node of reached) for (const next of edges[node]) if (next !== removed) reached.add(next);
      for (const [node, other] of flow) expect(dominates(dominator, other)).toBe(!reached.has(node));
    }
  };
  fc.assert(fc.property(graphs, holds), { seed: 1, numRuns: 300 });
});
