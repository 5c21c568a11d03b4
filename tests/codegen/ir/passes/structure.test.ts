import { expect, test } from 'vitest';
import { finish, repeat, usually } from '../../../../codegen/ir/flow.js';
import { schedule } from '../../../../codegen/ir/passes/schedule.js';
import { writeStructure } from '../../../../codegen/ir/passes/structure.js';
import { graphOf } from '../../../support/graphs.js';

function outlineOf(graph) {
  const words = [];
  const nest = (name) => (block) => words.push(`${name}${block.id} {`);
  writeStructure(schedule(graph), {
    straight: ({ id }) => words.push(id),
    openLoop: nest('loop'),
    openBefore: nest('before'),
    openIf: nest('if'),
    close: () => words.push('}'),
    goTo: ({ id }, isBackward) => words.push(`${isBackward ? 'continue' : 'break'}${id}`),
  });
  return words.join(' ');
}

test('a join follows a construct that both arms break out of', () => {
  const graph = graphOf((a, b) =>
    finish(
      ...usually(
        a,
        () => [a],
        () => [b],
      ),
    ),
  );
  expect(outlineOf(graph)).toBe('before1 { 0 if0 { 2 break1 } 3 break1 } 1');
});

test('a back edge continues its loop', () => {
  const graph = graphOf((a) => finish(...repeat([a], ([x]) => ({ next: [x], again: x }))));
  expect(outlineOf(graph)).toBe('0 loop1 { 1 if1 { 2 continue1 } 3 }');
});
