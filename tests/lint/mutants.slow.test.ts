import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { MUTANT_GROUPS } from '../mutation/mutants.js';

test('each mutant changes one place of the source as it is now', () => {
  const mutants = MUTANT_GROUPS.flatMap((group) => group.mutants);
  expect(mutants.filter(([file, from]) => readFileSync(file, 'utf8').split(from).length !== 2)).toEqual([]);
});
