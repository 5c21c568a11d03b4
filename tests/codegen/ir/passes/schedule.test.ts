import { expect, test } from 'vitest';
import { finish, repeat, usually } from '../../../../codegen/ir/flow.js';
import { schedule } from '../../../../codegen/ir/passes/schedule.js';
import * as s from '../../../../codegen/ir/scalar.js';
import { graphOf } from '../../../support/graphs.js';

const blockOf = (graph, value) => graph.blocks[schedule(graph).values.findIndex((values) => values.includes(value))];

test('what a loop does not change is computed before it, and what only its exit reads after it', () => {
  let invariant, step, late;
  const graph = graphOf((a, b) => {
    repeat([a], ([x]) => {
      invariant = s.multiply(a, b);
      step = s.add(x, invariant);
      late = s.xor(step, b);
      return { next: [step], again: step };
    });
    finish(late);
  });
  const [entry, head, , exit] = graph.blocks;
  expect([invariant, step, late].map((value) => blockOf(graph, value).id)).toEqual([entry.id, head.id, exit.id]);
});

test('nothing is hoisted from a cold arm', () => {
  let rare;
  const graph = graphOf((a, b) => {
    repeat([a], ([x]) => {
      const next = usually(
        x,
        () => [b],
        () => [(rare = s.multiply(a, b))],
      );
      return { next, again: x };
    });
    finish();
  });
  expect(blockOf(graph, rare).isCold).toBe(true);
});
