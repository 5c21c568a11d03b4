import { spawnSync } from 'node:child_process';
import { cpSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { buildSync } from 'esbuild';
import { beforeAll, describe, expect, test } from 'vitest';
import { allForms } from '../../codegen/isa/table.js';
import { isVectorOnly } from '../../codegen/isa/uses.js';
import { ROOT, runModule, satlaneJson, scratchFolders, succeeded } from '../support/processes.js';

const newFolder = scratchFolders();
const run = (cwd, command, ...args) => succeeded(spawnSync(command, args, { cwd, encoding: 'utf8' }));

function tarball() {
  const folder = newFolder();
  run(ROOT, 'npm', 'pack', '--pack-destination', folder);
  return join(folder, readdirSync(folder)[0]);
}

/** A repository of the working tree, so that uncommitted changes are tested too. */
function gitUrl() {
  const folder = newFolder();
  const files = run(ROOT, 'git', 'ls-files', '--cached', '--others', '--exclude-standard').trim().split('\n');
  for (const file of files) cpSync(join(ROOT, file), join(folder, file));
  run(folder, 'git', 'init', '--quiet');
  run(folder, 'git', 'add', '--all');
  run(
    folder,
    'git',
    '-c',
    'user.name=test',
    '-c',
    'user.email=test@example.invalid',
    'commit',
    '--quiet',
    '--message',
    'Test',
  );
  return `git+${pathToFileURL(folder).href}`;
}

const TYPED_USE = `
import { assemble, type Block, check, decode, load, Machine, SatlaneError } from 'satlane';
import * as kernels from './kernels/index.js';
const cpu = new Machine({ vl: 384, kernels, features: ['sve2'], heapBytes: 64 });
const samples: Int16Array = cpu.alloc(Int16Array, 8);
const block: Block = cpu.compile(assemble('sqadd z0.h, z0.h, z1.h'));
block.stream({ inputs: { z0: samples }, outputs: { z0: samples } });
export const lanes: BigInt64Array = cpu.z[31].i64;
export const low: Int16Array = cpu.v[0].i16;
const program = load('f: ret');
export const typed: [number, bigint, string | null, undefined, number] = [
  program.function('float f(void)')(),
  program.function('size_t f(const char *text)')('text'),
  program.function('const char *f(void)')(),
  program.function('void f(int *)')(null),
  program.function('f', { returns: 'i32' })(),
];
export const messages: string[] = check('f: ret', { function: 'f', vl: 'all' }).findings.map(({ message }) => message);
export const mnemonic: string | undefined = decode(0)?.mnemonic;
export const lineOf = (error: SatlaneError): number | undefined => error.line;
// @ts-expect-error A wrong backend must not type-check.
new Machine({ backend: 'gpu' });
`;

describe.each([
  ['npm pack', tarball],
  ['a git URL', gitUrl],
])('installed from %s', (_, source) => {
  const cwd = newFolder();
  beforeAll(() => {
    writeFileSync(join(cwd, 'package.json'), '{ "name": "empty", "private": true }');
    run(cwd, 'npm', 'install', '--prefer-offline', '--no-audit', '--no-fund', source());
    run(cwd, 'npx', '--no', 'satlane', 'generate', '--vl', '384');
  });

  test('the command runs', () => {
    expect(run(cwd, 'npx', '--no', 'satlane', 'disasm', '44427020')).toBe('sqrdmlah z0.h, z1.h, z2.h\n');
    expect(run(cwd, 'npx', '--no', 'satlane', 'verify', '--kernels', 'kernels', '--cases', '5')).toContain(
      '631 forms at VL 384',
    );
  });

  test('generated kernels run with no eval', () => {
    const script = `import { Machine } from 'satlane';
      import * as kernels from './kernels/index.js';
      const cpu = new Machine({ vl: 384, kernels });
      cpu.z[1].i16.fill(20000);
      cpu.z[2].i16.fill(-32768);
      cpu.compile('sqrdmlah z0.h, z1.h, z2.h').run();
      console.log(JSON.stringify([cpu.backend, ...cpu.z[0].i16]));`;
    expect(runModule(['--disallow-code-generation-from-strings'], script, cwd)).toEqual([
      'js',
      ...new Array(24).fill(-20000),
    ]);
  });

  test.each([
    ['nodenext', 'nodenext'],
    ['esnext', 'bundler'],
  ])('the types hold under strict %s and %s resolution', (module, resolution) => {
    writeFileSync(join(cwd, 'use.mts'), TYPED_USE);
    const flags = [
      '--strict',
      '--noUncheckedIndexedAccess',
      '--noEmit',
      '--lib',
      'es2022',
      '--module',
      module,
      '--moduleResolution',
      resolution,
    ];
    expect(run(cwd, process.execPath, join(ROOT, 'node_modules/typescript/bin/tsc'), ...flags, 'use.mts')).toBe('');
  });

  test.each([
    ['index.js', './kernels.js'],
    ['node.js', './node.cjs'],
  ])('the entry %s imports only its own parts', (name, parts) => {
    const entry = readFileSync(join(cwd, 'node_modules/satlane/dist', name), 'utf8');
    const paths = [...entry.matchAll(/^(?:im|ex)port .* from ["'](.*)["'];$|\bimport\(/gm)].map(([, path]) => path);
    expect(new Set(paths)).toEqual(new Set([parts]));
  });

  test('a bundle for Node holds the kernels', () => {
    const contents = `import { Machine } from 'satlane';
      const cpu = new Machine({ backend: 'js' });
      cpu.exec('uqadd z0.b, z0.b, #9');
      console.log(cpu.z[0].u8[0]);`;
    const outfile = join(newFolder(), 'bundle.mjs');
    buildSync({ stdin: { contents, resolveDir: cwd }, bundle: true, platform: 'node', format: 'esm', outfile });
    expect(run(cwd, process.execPath, '--disallow-code-generation-from-strings', outfile)).toContain('9');
  });
});

test('publint has nothing to say', () => {
  expect(run(ROOT, 'npx', '--no', 'publint', '--strict')).toContain('All good');
});

test('generate --all writes a kernel for every vector form, and they verify', () => {
  const cwd = newFolder();
  satlaneJson(['generate', '--vl', '128', '--all'], { cwd });
  expect(satlaneJson(['verify', '--kernels', 'kernels', '--cases', '3'], { cwd })).toMatchObject({
    ok: true,
    forms: allForms().filter(isVectorOnly).length,
  });
});
