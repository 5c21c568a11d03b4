import { readFileSync, symlinkSync, mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { failure, ROOT, satlane, satlaneJson, scratchFolders } from '../../support/processes.js';

const cwd = scratchFolders()();
mkdirSync(join(cwd, 'node_modules'));
symlinkSync(ROOT, join(cwd, 'node_modules/satlane'), 'junction');
const EXAMPLE = readFileSync(join(ROOT, 'examples/low-first.mjs'), 'utf8');
writeFileSync(join(cwd, 'mine.mjs'), EXAMPLE);

test('explain, generate and verify take a file', () => {
  const { kernel } = satlaneJson(['explain', 'sqadd z0.h, z0.h, z1.h', '--strategy', './mine.mjs'], { cwd });
  expect(kernel).toMatchObject({ strategy: 'mine', source: expect.stringMatching(/= \(t0 < -32768\) \? -32768/) });
  satlaneJson(['generate', '--vl', '128', '--only', 'sqadd', '--strategy', './mine.mjs'], { cwd });
  expect(readFileSync(join(cwd, 'kernels/index.js'), 'utf8')).toContain('mine strategy');
  expect(satlaneJson(['verify', '--strategy', './mine.mjs', '--vl', '128', '--only', 'sqadd,sqxtn'], { cwd }).ok).toBe(
    true,
  );
});

test('with pick it serves 32-bit lanes, and verify finds a wrong one', () => {
  writeFileSync(
    join(cwd, 'picky.mjs'),
    EXAMPLE.replace('  clamp(', '  pick: (condition, whenTrue, whenFalse) => whenFalse,\n  clamp('),
  );
  const { status, stdout } = satlane(['verify', '--strategy', './picky.mjs', '--vl', '128', '--only', 'sqadd'], {
    cwd,
  });
  expect([status, stdout]).toEqual([
    1,
    expect.stringMatching(/^FAILED: sqadd (v\d+\.[24]s|s\d|z\d+\.s)[^]*Lane \d of/),
  ]);
});

test.each([
  ['export const other = 1;', 'needs a default export'],
  ['export default {', 'cannot load'],
  ['export default { clamp: (exact) => Math.min(exact, 5) };', 'with the helpers of satlane/strategy'],
  ['export default { clamp() { throw new Error("oh"); } };', 'throws in `clamp`: Error: oh'],
  ['export default { name: "*/ x", clamp: (exact) => exact };', 'cannot be called'],
  ['export default { name: "mask", clamp: (exact) => exact };', 'cannot be called'],
])('%s is refused', (text, message) => {
  writeFileSync(join(cwd, 'bad.mjs'), text);
  expect(satlane(['explain', 'sqadd z0.h, z0.h, z1.h', '--strategy', './bad.mjs'], { cwd })).toMatchObject(
    failure(1, message),
  );
});
