import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { describe, expect, test } from 'vitest';
import { builtInFiles } from '../../codegen/emit/built-in.js';
import { failure, ROOT, satlane, satlaneJson, scratchFolders, shell, succeeded } from '../support/processes.js';

const newFolder = scratchFolders();

test('generated/ and the instruction list are what `npm run generate` writes', async () => {
  const files = await builtInFiles();
  const stale = [...files]
    .filter(([path, text]) => readFileSync(join(ROOT, path), 'utf8') !== text)
    .map(([path]) => path);
  const surplus = readdirSync(join(ROOT, 'generated'), { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => relative(ROOT, join(entry.parentPath, entry.name)).replaceAll('\\', '/'))
    .filter((path) => !files.has(path));
  expect({ stale, surplus }).toEqual({ stale: [], surplus: [] });
});

describe('generate and verify', () => {
  const GENERATE = ['generate', '--vl', '384,640', '--only', 'sqcadd,sqneg', '--strategy', 'mask', '--out', 'k'];

  test('a module verifies, and a kernel broken on purpose gives a command that shows the fault', () => {
    const cwd = newFolder();
    expect(satlaneJson(GENERATE, { cwd })).toMatchObject({ vectorLengths: [384, 640], formatVersion: 1 });
    expect(satlaneJson(['verify', '--kernels', 'k'], { cwd })).toMatchObject({
      ok: true,
      forms: 19,
      vectorLengths: [384, 640],
    });
    expect(satlane(['verify', '--kernels', 'k', '--vl', '512'], { cwd })).toMatchObject(
      failure(1, 'for VL 384 or 640, not 512'),
    );
    expect(satlane(['verify', '--kernels', 'k', '--only', 'abs'], { cwd })).toMatchObject(
      failure(1, 'nothing was checked'),
    );

    const path = join(cwd, 'k/index.js');
    const source = readFileSync(path, 'utf8');
    writeFileSync(path, source.replace(/(function sqcadd_zh_rot270_vl640[^]*?& )32767/, '$132766'));
    const { status, stdout } = satlane(['verify', '--kernels', 'k', '--json'], { cwd });
    const { text, command, expected } = JSON.parse(stdout);
    expect([status, text]).toEqual([1, expect.stringMatching(/^sqcadd z\d+\.h, .* #270$/)]);
    const repeat = () => JSON.parse(succeeded(shell(`${command} --json`, cwd))).registers;
    expect(repeat()).not.toEqual(expected.registers);
    succeeded(satlane(GENERATE, { cwd }));
    expect(readFileSync(path, 'utf8')).toBe(source);
    expect(repeat()).toEqual(expected.registers);
  });

  test.each([
    ['index.js', 'was not written by satlane generate'],
    ['index.d.ts', 'was not written by satlane generate'],
    ['package.json', 'a folder of its own'],
    ['other.js', 'a folder of its own'],
  ])("leaves a folder with someone's %s as it was", (name, message) => {
    const cwd = newFolder();
    mkdirSync(join(cwd, 'k'));
    writeFileSync(join(cwd, 'k', name), '{}');
    expect(satlane(GENERATE, { cwd })).toMatchObject(failure(1, message));
    expect([readdirSync(join(cwd, 'k')), readFileSync(join(cwd, 'k', name), 'utf8')]).toEqual([[name], '{}']);
  });

  test('writes nothing for a bad request', () => {
    const cwd = newFolder();
    expect(satlane(['generate', '--vl', '384', '100'], { cwd })).toMatchObject(failure(1, 'not 100'));
    expect(existsSync(join(cwd, 'kernels'))).toBe(false);
  });
});

test('generate --for writes just the kernels that a file uses', () => {
  const cwd = newFolder();
  writeFileSync(join(cwd, 'f.s'), 'f: ld1b z0.b, p0/z, [x0]\next z0.b, z0.b, z1.b, 7\nadd v1.4s, v1.4s, v2.4s\nret');
  expect(satlaneJson(['generate', '--vl', '384', '--for', 'f.s', '--only', 'compact'], { cwd }).kernels).toBe(4);
  expect(satlaneJson(['verify', '--kernels', 'kernels'], { cwd })).toMatchObject({ ok: true, forms: 4 });
  writeFileSync(join(cwd, 'g.s'), 'g: add x0, x0, 1\nret');
  expect(satlane(['generate', '--vl', '384', '--for', 'g.s'], { cwd })).toMatchObject(failure(1, 'needs no kernels'));
});
