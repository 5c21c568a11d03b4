import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { fixturePath, satlane, satlaneJson, scratchFolders, succeeded } from '../../../support/processes.js';

const newFolder = scratchFolders();
const ARCHIVE = fixturePath('programs/both.a');
const ADD =
  '.globl add\nadd: ldrsh w3, [x1], 2\nadd w3, w3, w3\nstrh w3, [x0], 2\nsubs x2, x2, 1\nb.ne add\nmov x0, -1\nret\nother: aese v0.16b, v1.16b\nbl other_log\nret\n';

function folderWithCode() {
  const cwd = newFolder();
  writeFileSync(join(cwd, 'add.s'), ADD);
  writeFileSync(join(cwd, 'in.raw'), Int16Array.of(1, -2, 300));
  return cwd;
}

test('functions says what each needs', () => {
  expect(succeeded(satlane(['functions', 'add.s'], { cwd: folderWithCode() }))).toBe('add\n');
  const needs = (args, options) =>
    Object.fromEntries(satlaneJson(['functions', ...args], options).map((row) => [row.name, row.needs]));
  expect(
    needs(['-'], { input: 'f: cbz x0, 1f\nb g\n1: bl other_log\nret\ng: aese v0.16b, v1.16b\nh: b memcpy' }),
  ).toEqual({
    f: ['other_log', 'AES'],
    g: ['AES'],
    h: [],
  });
  expect(needs([fixturePath('programs/neon.o')])).toEqual({ requantise: ['weights'], blend: [] });
  expect(needs([fixturePath('programs/neon.o'), '--link', ARCHIVE])['neon.o:requantise']).toEqual([]);
});

test('functions goes on past a lack, and sets apart what only a failed assertion reaches', () => {
  const input = '.globl f, fail\nf: cbz x0, 1f\nsmstart\nbl second\nret\n1: bl log\nbl fail\nfail: bl report\nbl abort';
  expect(satlaneJson(['functions', '-'], { input })[0]).toMatchObject({
    needs: ['SME', 'second'],
    needsOnFailure: ['log', 'report'],
  });
});
