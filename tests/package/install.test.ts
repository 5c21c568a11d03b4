import { spawnSync } from 'node:child_process';
import { cpSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { buildSync } from 'esbuild';
import { beforeAll, describe, expect, test } from 'vitest';
import { allForms } from '../../codegen/isa/table.js';
import { isVectorOnly } from '../../codegen/isa/uses.js';
import { runsAt } from '../../runtime/verification/verify.js';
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
import { assemble, type Block, check, decode, type Import, type Input, load, Machine, type MachineOptions, SatlaneError } from 'satlane';
import { compile } from 'satlane/compile';
import { textsOf, writtenCall } from 'satlane/notation';
import { defineStrategy, maximum, minimum, rangeOf } from 'satlane/strategy';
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
export const tile: Float32Array = new Machine({ svl: 512 }).za[0].f32;
export const written: string[][] = writtenCall('ret').inspect().arrays.map(({ bytes, element }) => textsOf(bytes, element));
export const source: Promise<string> = compile('f: ret', { functions: ['f'], svl: 256 }).then(({ javascript }) => javascript);
export const mnemonic: string | undefined = decode(0)?.mnemonic;
export const lineOf = (error: SatlaneError): number | undefined => error.line;
export const place = (error: SatlaneError): [number?, bigint?] => [error.index, error.address];
const twice: Import = (value = 0n) => 2n * value;
export const loaded = (input: Input) => load(input, { imports: { twice }, strategy: 'mask' });
const chosen: string = 'mask';
const options: MachineOptions = { strategy: chosen, memory: { read: (_, into) => void into.fill(0), write() {} } };
export const machines: Machine[] = [new Machine(options), new Machine({ strategy: chosen }), new Machine({ strategy: 'range' })];
const scale = program.function('void scale(int16_t *out, const float *gains, int count)');
export const calls = (wide: ArrayBufferView, list: number[], loose: any, maybe: Int16Array | null) => [
  scale(new Int16Array(1), new Float32Array(1), 1),
  scale(new Uint8Array(2), [new Float32Array(1), 0], 1n),
  scale(wide, wide, loose),
  scale(maybe, loose, true),
  scale(...list),
  program.function('int printf(const char *format, ...)')('%d', 1),
  program.function('void sort(void *base, int (*order)(int, int))')(wide, 0n),
  program.function('void wave(float complex value, int16_t **rows)')({ re: 1, im: 0 }, [new Int16Array(1)]),
];
export const stored: (...args: [Int16Array, Float32Array, number]) => void = scale;
export const x0: bigint = program.function('f')();
export const named: number = program.function(chosen, { returns: 'i32' })();
const registers = kernels.createRegisters(384);
export const qc: number = kernels.sqadd_v8h(registers, registers.offsetOf('z0'), 0, registers.z[1].i16.length);
export default defineStrategy({ clamp: (exact, bits, signed) => maximum(minimum(exact, rangeOf(bits, signed).max), 0) });
// @ts-expect-error A kernel lacks a source.
kernels.sqadd_v8h(registers, 0, 0);
// @ts-expect-error Doubles are no floats.
scale(null, new Float64Array(1), 1);
// @ts-expect-error An array is no count.
scale(null, null, new Int32Array(1));
// @ts-expect-error One argument too many.
scale(null, null, 1, 2);
// @ts-expect-error A misspelt strategy.
new Machine({ strategy: 'maks' });
// @ts-expect-error The same for a program.
load('f: ret', { strategy: 'maks' });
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
      '637 forms at VL 384',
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

  test.each(['index.js', 'node.js', 'strategy.js', 'notation.js'])(
    'the entry %s imports only its own parts',
    (name) => {
      const entryPoints = [join(cwd, 'node_modules/satlane/dist', name)];
      const { metafile } = buildSync({
        entryPoints,
        absWorkingDir: cwd,
        bundle: true,
        format: 'esm',
        write: false,
        metafile: true,
      });
      expect(Object.keys(metafile.inputs).filter((path) => !path.startsWith('node_modules/satlane/dist/'))).toEqual([]);
    },
  );

  test('a host with its own paged memory runs a loop, and takes its page faults', () => {
    cpSync(join(cwd, 'node_modules/satlane/examples/host.mjs'), join(cwd, 'host.mjs'));
    expect(run(cwd, process.execPath, 'host.mjs')).toBe('28000 30000 32000 32767 32767 32767 after 2 page faults\n');
  });

  test('kernels run with no satlane, floats too, and a bundler keeps only those that are used', () => {
    const elsewhere = newFolder();
    run(
      cwd,
      'npx',
      '--no',
      'satlane',
      'generate',
      '--vl',
      '256',
      '--only',
      'sqadd,fdiv',
      '--out',
      join(elsewhere, 'own'),
    );
    const contents = `import { createRegisters, fdiv_v4s_v4s_v4s as divide, sqadd_v8h as add } from './own/index.js';
      const registers = createRegisters(256);
      const [z0, z1, z2] = ['z0', 'z1', 'z2'].map(registers.offsetOf);
      registers.z[1].f32.fill(1);
      registers.z[2].f32.set([3, 0, 2, 4]);
      registers.fpcr = 0xc00000;
      divide(registers, z0, z1, z2);
      const floats = [registers.z[0].u32[0], registers.z[0].u32[1], registers.fpsr];
      registers.z[1].i16.fill(20000);
      console.log(JSON.stringify([...floats, add(registers, z0, z1, z1) !== 0, registers.z[0].i16[7]]));`;
    expect(runModule(['--disallow-code-generation-from-strings'], contents, elsewhere)).toEqual([
      0x3eaaaaaa,
      0x7f800000,
      0x12,
      true,
      32767,
    ]);
    const [{ text }] = buildSync({
      stdin: { contents, resolveDir: elsewhere },
      bundle: true,
      write: false,
    }).outputFiles;
    expect(text.match(/function (sqadd|fdiv)_/g)).toHaveLength(2);
  });

  test("bench races a user's strategy and a module, and shows where a wrong clamp fails", () => {
    const right = readFileSync(join(cwd, 'node_modules/satlane/examples/low-first.mjs'), 'utf8');
    writeFileSync(join(cwd, 'right.mjs'), right);
    writeFileSync(join(cwd, 'wrong.mjs'), right.replace('max), max, exact', 'max), max - 1, exact'));
    const flags = '--vl 384 --warm-up 10 --strategy ./right.mjs --strategy ./wrong.mjs --kernels kernels --json';
    const args = ['--no', 'satlane', 'bench', '-e', 'sqadd z0.h, z0.h, z1.h', ...flags.split(' ')];
    const { status, stdout } = spawnSync('npx', args, { cwd, encoding: 'utf8' });
    const { rows, wrong } = JSON.parse(stdout);
    const guests = rows.map(({ name }) => name).filter((name) => /right|wrong|kernels/.test(name));
    expect([status, guests.sort(), Object.keys(wrong)]).toEqual([1, ['js right', 'kernels'], ['js wrong']]);
    expect(wrong['js wrong'].lanes[0]).toMatchObject({ actual: 32766, expected: 32767 });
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
    forms: allForms().filter((form) => isVectorOnly(form) && runsAt(form, 128)).length,
  });
});
