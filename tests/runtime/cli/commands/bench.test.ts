import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { assemble } from '../../../../runtime/assembly/assemble.js';
import { lineupFor } from '../../../../runtime/cli/racing/entrants.js';
import { race, ranksOf } from '../../../../runtime/cli/racing/race.js';
import { knownInstruction } from '../../../../runtime/decode/executable.js';
import { expectError } from '../../../support/machines.js';
import { failure, satlane, satlaneJson, scratchFolders, succeeded } from '../../../support/processes.js';

const scratchFolder = scratchFolders();

test('bench times nothing that disagrees', () => {
  const entrant = (name, value) => ({
    name,
    work: { reset() {}, run() {}, results: () => ({ z0: Uint8Array.of(1, value) }) },
  });
  expect(race([entrant('a', 1), entrant('b', 1)], 1)[0]).toHaveLength(2);
  expectError(() => race([entrant('a', 1), entrant('b', 2)], 1), 'ARGUMENT', 'b and a disagree on z0');
});

test('times tie while the spread of the faster reaches the slower', () => {
  const ranks = (...pairs) => ranksOf(pairs.map(([best, typical]) => ({ best, typical })));
  expect(ranks([100, 100], [104, 104], [106, 130], [130, 130], [131, 131])).toEqual([1, 1, 3, 3, 5]);
});

test('only strategies that change the code run', () => {
  const names = (text, isStream) =>
    lineupFor([knownInstruction(assemble(text)[0])], isStream).machines.map(({ name }) => name);
  expect(names('add z0.h, z0.h, z1.h', true)).toEqual(['js', 'wasm']);
  expect(names('sqadd z0.h, z0.h, z1.h', false).join()).not.toMatch(/pairs|bigint|branch/);
  expect(names('sqadd z0.h, z0.h, z1.h', true)).toEqual(expect.arrayContaining(['js branch', 'js mask']));
  expect(names('sqadd z0.d, z0.d, z1.d', false)).toContain('js bigint');
});

test('bench says what share saturated, and sweeps it from none to all', () => {
  const cwd = scratchFolder();
  const bench = (code, ...flags) => ['bench', '-e', code, '--warm-up', '1', ...flags];
  expect(succeeded(satlane(bench('sqadd z2.h, z0.h, z0.h', '--set', 'z0.h=1,1,1,30000')))).toContain(
    '25.0% of lanes saturated',
  );
  const { points } = satlaneJson(bench('uqsub z0.b, z0.b, z1.b', '--chart', 'sweep.svg'), { cwd });
  expect(points.map(({ saturated }) => Math.round(4 * saturated))).toEqual([0, 0, 0, 1, 2, 3, 4, 4]);
  expect(readFileSync(join(cwd, 'sweep.svg'), 'utf8')).toMatch(/^<svg[^]*js mask/);
  expect(satlane(bench('add z0.h, z0.h, z1.h', '--sweep'))).toMatchObject(failure(1, 'nothing to sweep'));
});
