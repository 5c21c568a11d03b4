// The C library, start-up and whole libraries, beside glibc under QEMU.

import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { includeFlags, libraryPath } from '../../bench/functions/libraries.js';
import { SVE_FILES, sveCalls, svePath } from '../../bench/functions/own.js';
import { buildWorkload, WORKLOADS } from '../../bench/libraries/workloads.js';
import { crossTool, QEMU_FLAGS, qemuCommand, runTool, toolchainPath } from '../../bench/qemu/toolchain.js';
import { load } from '../../runtime/index.js';
import { C_CALLS, C_FILES } from '../support/compiled.js';
import { fixturePath, scratchFolders } from '../support/processes.js';
import { TIERS } from '../support/tiers.js';

const newFolder = scratchFolders();

function build(source, flags, compiler = crossTool('gcc')) {
  const path = join(newFolder(), 'built');
  runTool(compiler, ['-w', ...flags, fixturePath(`libc/${source}`), '-o', path]);
  return path;
}

test.each([
  ['an object', ['-O1', '-fno-builtin'], '-c', 88172645463325252n],
  ['a fortified object', ['-O2', '-D_FORTIFY_SOURCE=2', '-fstack-protector-all'], '-c', 12345678987654321n],
  ['a static executable', ['-O1', '-fno-builtin'], '-static', 998877665544332211n],
  ['a dynamic executable', ['-O1', '-fno-builtin'], '-pie', 31415926535897932n],
])('the self-test as %s prints what it does with glibc', (_, options, kind, seed) => {
  const flags = [...options, `-DSEED=${seed}`];
  const expected = spawnSync(qemuCommand(), [...QEMU_FLAGS, build('self-test.c', [...flags, '-static'])], {
    encoding: 'utf8',
    maxBuffer: 1 << 26,
  });
  const printed = { stdout: '', stderr: '' };
  const program = load(
    [build('self-test.c', [...flags, kind]), toolchainPath('libgcc.a')].map((path) => readFileSync(path)),
    {
      print: (text, stream) => (printed[stream] += text),
    },
  );
  const status = program.function('int main(void)')();
  const lines = printed.stdout.split('\n');
  const wrong = expected.stdout
    .split('\n')
    .flatMap((line, index) => (line === lines[index] ? [] : `${line} | ${lines[index]}`));
  expect(wrong.slice(0, 12)).toEqual([]);
  expect(lines.length).toBeGreaterThan(10_000);
  expect([status, printed.stderr, program.warnings]).toEqual([expected.status, expected.stderr, []]);
});

test.each([
  ...['local-exec', 'initial-exec', 'local-dynamic', 'global-dynamic'].flatMap((model) =>
    ['-c', '-S'].map((stage) => [`-fPIC -ftls-model=${model} ${stage}`]),
  ),
  ['-fPIC -mtls-dialect=trad -c'],
  ['-fPIC -mtls-dialect=trad -S'],
  ['-fPIC -mtls-dialect=trad -shared'],
  ['-fPIC -shared'],
  ['-fPIC -ftls-model=initial-exec -shared'],
])('thread-local data works when built with %s', (flags) => {
  const bytes = readFileSync(build('threads.c', ['-O2', ...flags.split(' ')]));
  for (const tier of TIERS)
    expect([2, 5].map((by) => load(bytes, tier()).function('long bump(int)')(by))).toEqual([144n, 150n]);
});

const SHARED = { zlib: 'libz.so.1', yuv: 'libyuv.so.0', jpeg: 'libjpeg.so.62', opus: 'libopus.so.0' };

function roundOf(files, input) {
  const program = load(files.map((path) => readFileSync(path)));
  return { program, args: [new Uint8Array(4 * input.length), input, input.length] };
}

test.each(Object.keys(WORKLOADS))(
  "%s encodes and decodes to QEMU's bytes, from its archive and as a shared library",
  (name) => {
    const { files, inputPath, runInQemu } = buildWorkload(name, newFolder());
    const expected = runInQemu(1);
    expect(expected.result).toBeGreaterThan(0);
    const shared = SHARED[name]
      ? [[files[0], libraryPath(SHARED[name]), ...(name === 'opus' ? [toolchainPath('libm.so.6')] : [])]]
      : [];
    for (const paths of [files, ...shared]) {
      const { program, args } = roundOf(paths, readFileSync(inputPath));
      expect(program.function('round_trip', { returns: 'i32' })(...args)).toBe(expected.result);
      expect([Buffer.compare(args[0], expected.output), program.warnings]).toEqual([0, []]);
    }
  },
);

test.each(['zlib', 'yuv'])("the checker finds no error in %s's public calls", (name) => {
  const { files, inputPath } = buildWorkload(name, newFolder());
  const { program, args } = roundOf(files, readFileSync(inputPath));
  const { findings } = program.inspect('long round_trip(void *out, const void *in, long size)', ...args);
  expect(findings.flatMap(({ severity, message }) => (severity === 'error' ? message : []))).toEqual([]);
  expect(program.warnings).toEqual([]);
});

test("lines of zlib's and Opus's headers are taken as they stand", () => {
  const lineOf = (header, name) =>
    new RegExp(`^[A-Z][^;\\n]* ${name}\\s*(OF)?\\([^;]*;`, 'm').exec(
      readFileSync(join(includeFlags()[0].slice(2), header), 'utf8'),
    )[0];
  const zlib = load(readFileSync(libraryPath('libz.a')));
  expect(zlib.function(lineOf('zlib.h', 'adler32'))(1, 'Wikipedia', 9)).toBe(0x11e60398n);
  expect(zlib.function(lineOf('zlib.h', 'zlibVersion'))()).toMatch(/^1\.\d/);
  const opus = load([libraryPath('libopus.a'), toolchainPath('libm.a')].map((path) => readFileSync(path)));
  const encoder = opus.function(lineOf('opus/opus.h', '\\*opus_encoder_create'))(48000, 1, 2049, null);
  expect(
    opus.function(lineOf('opus/opus.h', 'opus_encode_float'))(
      encoder,
      new Float32Array(960).fill(0.1),
      960,
      new Uint8Array(400),
      400,
    ),
  ).toBeGreaterThan(2);
});

test.each(
  ['-O0', '-O1', '-O2', '-O3'].flatMap((level) => [
    [crossTool('gcc'), level],
    ['clang', level],
  ]),
)('the checker finds no error in our C from %s %s', (compiler, level) => {
  const flags = [
    level,
    '-g',
    '-c',
    '-march=armv9-a+i8mm',
    ...(compiler === 'clang' ? ['--target=aarch64-linux-gnu'] : []),
  ];
  const sources = [
    ...C_FILES.map((name) => fixturePath(`programs/${name}.c`)),
    ...SVE_FILES.map((name) => svePath(`${name}.c`)),
  ];
  const objects = sources.map((source) => {
    const path = join(newFolder(), 'object.o');
    runTool(compiler, [...flags, source, '-o', path]);
    return readFileSync(path);
  });
  const program = load(objects, { vl: 384 });
  const errors = [...C_CALLS.filter(({ args }) => args.at(-1) === 37), ...sveCalls(141)].flatMap(({ symbol, args }) => {
    const declaration = program.declaration(symbol);
    expect(declaration, symbol).toContain(`${symbol}(`);
    const count = declaration.split(',').length;
    const { findings } = program.inspect(count === args.length ? declaration : symbol, ...args);
    return findings.flatMap(({ severity, message }) => (severity === 'error' ? message : []));
  });
  expect([errors, program.warnings]).toEqual([[], []]);
});
