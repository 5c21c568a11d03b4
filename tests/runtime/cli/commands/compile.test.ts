import { spawnSync } from 'node:child_process';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import {
  failure,
  ROOT,
  runModule,
  satlane,
  satlaneJson,
  scratchFolders,
  succeeded,
} from '../../../support/processes.js';

const newFolder = scratchFolders();
const MIX = [
  join(ROOT, 'examples/mix.s'),
  '--function',
  'void mix(int16_t *out, const int16_t *music, const int16_t *voice, long count)',
];
const filesOf = (folder) => readdirSync(folder).map((name) => [name, readFileSync(join(folder, name), 'utf8')]);

test('the same input gives the same bytes, and a failed command leaves them as they were', () => {
  const cwd = newFolder();
  for (const out of ['a', 'b']) satlaneJson(['compile', ...MIX, '--out', out], { cwd });
  const before = filesOf(join(cwd, 'a'));
  expect(filesOf(join(cwd, 'b'))).toEqual(before);
  expect(before.map(([name]) => name)).toEqual(['index.d.ts', 'index.js', 'package.json']);
  expect(before[1][1]).not.toMatch(/\bimport\b|\beval\b|softfloat|malloc|satlane\/|\/dist\//);
  for (const [more, message] of [
    [['--function', 'absent'], 'no function'],
    [['--function', 'mix'], 'twice'],
    [['--vl', '128,256'], 'one vector length'],
    [['--strategy', 'mask', '--backend', 'wasm'], 'for the js backend'],
  ])
    expect(satlane(['compile', ...MIX, ...more, '--out', 'a'], { cwd })).toMatchObject(failure(1, message));
  expect(filesOf(join(cwd, 'a'))).toEqual(before);
  writeFileSync(join(cwd, 'b/index.js'), 'mine');
  expect(satlane(['compile', ...MIX, '--out', 'b'], { cwd })).toMatchObject(
    failure(1, 'was not written by satlane compile'),
  );
});

test('js has the chosen strategy, and each instruction in a comment', () => {
  const cwd = newFolder();
  const [branch, mask] = ['branch', 'mask'].map((strategy) =>
    readFileSync(
      join(cwd, satlaneJson(['compile', ...MIX, '--strategy', strategy, '--out', strategy], { cwd }).files[0]),
      'utf8',
    ),
  );
  expect(branch).toMatch(/\/\/ sqadd z0.h, p0\/m, z0.h, z1.h\n[^]*> 32767\) \? 32767/);
  expect(mask).not.toMatch(/> 32767\) \? 32767/);
});

test('it holds the built-in functions that it reaches, and no other', () => {
  const cwd = newFolder();
  writeFileSync(join(cwd, 'f.s'), 'f: b strchr');
  const source = readFileSync(join(cwd, satlaneJson(['compile', 'f.s', '--function', 'f'], { cwd }).files[0]), 'utf8');
  expect(source).toContain('strchr index');
  expect(source).not.toMatch(/strtok|memmove|printf|qsort/);
});

test.each(['wasm', 'js'])('hostile names stay text in %s', (kind) => {
  const cwd = newFolder();
  const names = [
    '*/ globalThis.hit = 1; /*',
    '`${globalThis.hit = 1}`',
    "'+globalThis.hit++ +'",
    '</script>\u2028',
    '__proto__',
    'class',
  ];
  writeFileSync(
    join(cwd, 'f.s'),
    names.map((name, index) => `"${name}": cbnz x0, 1f; mov x0, ${index}; ret\n1: b "no ${name}"`).join('\n') +
      '\nd: ret',
  );
  const functions = [...names, 'int d(int delete, int /* */ this, int same, int same)'].flatMap((name) => [
    '--function',
    name,
  ]);
  satlaneJson(['compile', 'f.s', ...functions, '--backend', kind], { cwd });
  expect(readFileSync(join(cwd, 'compiled/index.js'), 'utf8')).not.toContain('</script');
  const script = `import { instantiate } from './compiled/index.js';
    const { functions } = instantiate();
    const messageOf = (call) => { try { call(1); } catch ({ message }) { return message; } };
    const own = Object.entries(functions).slice(0, -1);
    console.log(JSON.stringify([own.map(([name, call]) => [name, Number(call(0)), messageOf(call).includes(name)]), 'hit' in globalThis]));`;
  expect(runModule([], script, cwd)).toEqual([names.map((name, index) => [name, index, true]), false]);
  succeeded(
    spawnSync(join(ROOT, 'node_modules/.bin/tsc'), ['--strict', '--noEmit', 'compiled/index.d.ts'], {
      cwd,
      encoding: 'utf8',
    }),
  );
});

test('the types take what a call takes, and reject a wrong array', () => {
  const cwd = newFolder();
  writeFileSync(join(cwd, 'more.s'), 'a: b: c: ret');
  const more = [
    'struct p { int x; double y; }; struct p a(struct p given, uint8_t **rows)',
    'const char *b(float32x4_t lanes, const char *text, ...)',
    'c',
  ];
  satlaneJson(['compile', ...MIX, '--link', 'more.s', ...more.flatMap((each) => ['--function', each])], { cwd });
  writeFileSync(
    join(cwd, 'use.mts'),
    `import { instantiate } from './compiled/index.js';
    const { functions: { mix, a, b, c }, alloc } = instantiate({ heapBytes: 1 << 20 });
    const samples: Int16Array = alloc(Int16Array, 4);
    mix(samples, [samples, 1], new Uint8Array(8), 3);
    // @ts-expect-error The elements are floats.
    mix(new Float32Array(4), samples, samples, 3);
    // @ts-expect-error The count is missing.
    mix(samples, samples, samples);
    export const results: [number, string | null, bigint] = [a({ x: 1, y: 2 }, [new Uint8Array(1), null]).y, b(new Float32Array(4), 'text', 1), c(1, samples)];`,
  );
  const flags = ['--strict', '--noEmit', '--module', 'nodenext', '--target', 'es2022', 'use.mts'];
  succeeded(spawnSync(join(ROOT, 'node_modules/.bin/tsc'), flags, { cwd, encoding: 'utf8' }));
});

test('a call on arrays of the instance allocates nothing', () => {
  const cwd = newFolder();
  satlaneJson(['compile', ...MIX], { cwd });
  const script = `import { instantiate } from './compiled/index.js';
    import { GCProfiler } from 'node:v8';
    const { alloc, functions: { mix } } = instantiate();
    const arrays = [0, 1, 2, 3].map(() => alloc(Int16Array, 8));
    function collections(call) {
      for (let turn = 0; turn < 100_000; turn++) call(turn);
      const profiler = new GCProfiler();
      profiler.start();
      for (let turn = 0; turn < 300_000; turn++) call(turn);
      return profiler.stop().statistics.length;
    }
    const ordinary = new Int16Array(8);
    console.log(JSON.stringify([(turn) => mix(arrays[turn & 1], arrays[2], arrays[3], 8), () => mix(ordinary, arrays[2], arrays[3], 8)].map(collections)));`;
  const [own, ordinary] = runModule(['--max-semi-space-size=1', '--no-concurrent-recompilation'], script, cwd);
  // One collection may be due already.
  expect(own).toBeLessThan(2);
  expect(ordinary).toBeGreaterThan(20);
});
