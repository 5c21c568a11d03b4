import { expect, test } from 'vitest';
import { finish } from '../../../../codegen/ir/flow.js';
import { load } from '../../../../codegen/ir/memory.js';
import { rewrite } from '../../../../codegen/ir/passes/live.js';
import * as s from '../../../../codegen/ir/scalar.js';
import { graphOf, inMemory, liveOps } from '../../../support/graphs.js';

test('a load or a sum that nothing uses is dead, and operands come before their users', () => {
  const graph = graphOf((a, b) => {
    load('i32', a, inMemory(0, 4));
    s.add(a, b);
    finish(s.multiply(a, b));
  });
  expect(liveOps(graph)).toEqual(['parameter', 'parameter', 'multiply', 'return']);
});

test('rewriting offers a user before its operands, and a replacement in its turn', () => {
  const graph = graphOf((a, b) => finish(s.multiply(s.add(a, b), b)));
  const offered = [];
  rewrite(graph, ({ op, args }) => {
    if (op !== 'parameter') offered.push(op);
    return op === 'multiply' ? s.or(args[0], args[1]) : undefined;
  });
  expect(offered).toEqual(['multiply', 'or', 'add']);
  expect(liveOps(graph)).not.toContain('multiply');
});
