import { expect, test } from 'vitest';
import {
  fixturePath,
  satlane,
  satlaneJson,
  scratchFolders,
  succeeded,
  withSmallProgram,
} from '../../../support/processes.js';

const newFolder = scratchFolders();
const ARCHIVE = fixturePath('programs/both.a');
const folderWithCode = () => withSmallProgram(newFolder());

test('functions says what each needs', () => {
  expect(succeeded(satlane(['functions', 'add.s'], { cwd: folderWithCode() }))).toBe('add\n');
  const needs = (args, options) =>
    Object.fromEntries(satlaneJson(['functions', ...args], options).map((row) => [row.name, row.needs]));
  expect(needs(['-'], { input: 'f: cbz x0, 1f\nb g\n1: bl other_log\nret\ng: irg x0, x1\nh: b memcpy' })).toEqual({
    f: ['other_log', 'MTE'],
    g: ['MTE'],
    h: [],
  });
  expect(needs([fixturePath('programs/neon.o')])).toEqual({ requantise: ['weights'], blend: [] });
  expect(needs([fixturePath('programs/neon.o'), '--link', ARCHIVE])['neon.o:requantise']).toEqual([]);
});

test('functions goes on past a lack, and sets apart what only a failed assertion reaches', () => {
  const input =
    '.globl f, fail\nf: cbz x0, 1f\nctz x0, x0\nbl second\nret\n1: bl log\nbl fail\nfail: bl report\nbl abort';
  expect(satlaneJson(['functions', '-'], { input })[0]).toMatchObject({
    needs: ['CSSC', 'second'],
    needsOnFailure: ['log', 'report'],
  });
});
