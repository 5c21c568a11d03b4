import { expect, test } from 'vitest';
import { branch, enter, finish, jump, phi, repeat, usually } from '../../../codegen/ir/flow.js';
import { intern, newBlock } from '../../../codegen/ir/graph.js';
import { load, store } from '../../../codegen/ir/memory.js';
import * as s from '../../../codegen/ir/scalar.js';
import * as v from '../../../codegen/ir/vector.js';
import { verifyGraph } from '../../../codegen/ir/verify.js';
import { graphOf, inMemory } from '../../support/graphs.js';

const stored = (address, value) => (store(address, inMemory(0, 4), value), finish());

test('a sound graph with a loop and a join passes', () => {
  const graph = graphOf((a, b) => {
    const [sum] = repeat([a], ([x]) => ({
      next: usually(
        b,
        () => [s.add(x, b)],
        () => [x],
      ),
      again: x,
    }));
    finish(sum);
  });
  expect(() => verifyGraph(graph)).not.toThrow();
});

test.each([
  ['takes i32 as operand 1, not i64', (a, b) => finish(s.add(a, s.extend(false, b)))],
  ['takes i32 as operand 0, not i64', (a) => stored(s.extend(false, a), a)],
  ['cannot give i64', (a) => stored(a, intern('wrap', 'i64', [s.extend(false, a)], 64, false))],
  ['cannot take 1 operands', (a) => finish(intern('add', 'i32', [a], 32, false))],
  ['has no lane 4', (a) => finish(v.extract(32, false, load('v128', a, inMemory(0, 16)), 4))],
  ['has an impossible access', (a) => finish(load('i32', a, inMemory(0, 8)))],
  [
    'picks bytes that it lacks',
    (a) => stored(a, intern('shuffle', 'v128', [v.splat(8, a)], 64, false, { pattern: Array(16).fill(16) })),
  ],
  ['must end with its one jump', (a) => store(a, inMemory(0, 4), a)],
  [
    'needs one operand for each predecessor',
    () => {
      const next = newBlock();
      phi(next, 'i32');
      jump(next);
      enter(next);
      finish();
    },
  ],
  [
    'which not every path has computed',
    (a) => {
      let loaded;
      usually(
        a,
        () => ((loaded = load('i32', a, inMemory(0, 4))), []),
        () => [],
      );
      finish(s.add(loaded, 1));
    },
  ],
  [
    'is entered in the middle of a loop',
    (a) => {
      const members = [newBlock(), newBlock()];
      branch(a).forEach((arm, index) => (enter(arm), jump(members[index])));
      members.forEach((member, index) => (enter(member), jump(members[1 - index])));
    },
  ],
])('the tests refuse a graph of which it says: %s', (problem, body) => {
  expect(() => graphOf(body)).toThrow(problem);
});
