import { expect, test } from 'vitest';
import { finish, repeat } from '../../../../codegen/ir/flow.js';
import { load, store } from '../../../../codegen/ir/memory.js';
import { dropUnseenShuffles } from '../../../../codegen/ir/passes/demand.js';
import * as v from '../../../../codegen/ir/vector.js';
import { graphOf, inMemory, liveOps } from '../../../support/graphs.js';

const storingLowHalf = (bytes) =>
  graphOf((a, b) => {
    const sum = v.add(16, load('v128', a, inMemory(0, 16)), v.ones());
    store(b, inMemory(0, bytes), v.keepLow(sum, 8));
    finish();
  });

test.each([
  [8, false],
  [16, true],
])('clearing the upper half before a store of %i bytes is kept: %s', (bytes, isKept) => {
  const graph = storingLowHalf(bytes);
  dropUnseenShuffles(graph);
  expect(liveOps(graph).includes('shuffle')).toBe(isKept);
});

test('one byte of a sum needs its whole lane, round a loop too', () => {
  let start;
  const graph = graphOf((a, b) => {
    start = load('v128', a, inMemory(0, 16));
    const [sum] = repeat([start], ([x]) => ({ next: [v.add(32, x, x)], again: b }));
    finish(v.extract(8, false, sum, 5));
  });
  expect(dropUnseenShuffles(graph)[start.id]).toBe(0x00f0);
});
