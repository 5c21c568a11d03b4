import { spawnSync } from 'node:child_process';
import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import { saturatingForms } from '../../../codegen/isa/table.js';
import { Machine } from '../../../runtime/index.js';
import { Verifier } from '../../../runtime/verification/verify.js';
import { CLI, fixturePath, runModule, satlaneJson, succeeded } from '../../support/processes.js';

const LOCKED_DOWN = [
  '--disallow-code-generation-from-strings',
  '--import',
  'data:text/javascript,delete globalThis.WebAssembly',
];

test('with no eval and no WebAssembly, generated/ runs the saturating family at VL 128 and 256, and the reference the rest', () => {
  const args = [
    ...LOCKED_DOWN,
    CLI,
    'verify',
    '--vl',
    '128,256',
    '--cases',
    '1',
    '--only',
    [...new Set(saturatingForms().map(({ mnemonic }) => mnemonic)), 'uaddlv', 'ld3r'].join(),
  ];
  expect(succeeded(spawnSync(process.execPath, args, { encoding: 'utf8' }))).toMatch(
    /^OK: the js backend .* of 743 forms/,
  );
});

test('there, streams work, and other VLs name the command to run', () => {
  const result = runModule(
    LOCKED_DOWN,
    `import { Machine } from 'satlane';
    const samples = Int16Array.from([1, 20000, -20000]);
    new Machine({ vl: 256 }).compile('sqadd z0.h, z0.h, z0.h').stream({ inputs: { z0: samples }, outputs: { z0: samples } });
    const failure = (options) => { try { new Machine(options).exec('sqadd z0.h, z0.h, #1'); } catch (error) { return error.code + ' ' + error.message; } };
    let early; try { new Machine({ vl: 384 }); } catch (error) { early = error.code; }
    const partial = { formatVersion: 1, vectorLengths: [384], kernels: {} };
    console.log(JSON.stringify([[...samples], early, ...[{ vl: 384 }, { vl: 384, kernels: partial }, { backend: 'wasm' }, { strategy: 'mask' }].map(failure)]));`,
  );
  const namesCommand = expect.stringMatching(/^UNSUPPORTED .*satlane generate --vl 384/);
  expect(result).toEqual([
    [2, 32767, -32768],
    'UNSUPPORTED',
    namesCommand,
    namesCommand,
    expect.stringMatching(/^UNSUPPORTED .*WebAssembly/),
    expect.stringMatching(/^UNSUPPORTED .*add --strategy mask/),
  ]);
});

test('when Wasm memory runs out, auto falls back on js and wasm says why', () => {
  const { Memory } = WebAssembly;
  WebAssembly.Memory = function () {
    throw new RangeError('could not allocate memory');
  };
  try {
    expect(new Machine().backend).toBe('js');
    expect(() => new Machine({ backend: 'wasm' })).toThrow('out of WebAssembly memory');
  } finally {
    WebAssembly.Memory = Memory;
  }
  expect(new Machine().backend).toBe('wasm');
});

test('exec allocates nothing for a word seen before', () => {
  const bytesPerCall = runModule(
    ['--expose-gc', '--min-semi-space-size=64', '--max-semi-space-size=64'],
    `import { Machine } from 'satlane';
    const cpu = new Machine({ vl: 512 });
    const run = () => { for (let time = 0; time < 500000; time++) cpu.exec(0x44427020 + (time & 15)); };
    run(); run(); gc();
    const before = process.memoryUsage().heapUsed;
    run();
    console.log((process.memoryUsage().heapUsed - before) / 500000);`,
  );
  expect(Math.abs(bytesPerCall)).toBeLessThan(1);
});

// This module was stored by the first release. It must keep working, so never write it again.
test('a stored module of format version 1 loads, is used, and is exact', async () => {
  const kernels = await import(pathToFileURL(fixturePath('format-1/index.js')).href);
  const called = new Set();
  const watched = Object.entries(kernels.kernels).map(([name, kernel]) => [
    name,
    (...args) => (called.add(name), kernel(...args)),
  ]);
  const verifier = new Verifier(
    new Machine({ vl: 128, kernels: { ...kernels, kernels: Object.fromEntries(watched) } }),
  );
  for (const form of saturatingForms().filter(({ name }) =>
    Object.keys(kernels.kernels).some((held) => held.startsWith(name)),
  )) {
    expect(verifier.firstMismatch(form, 20, 'stored')?.fault).toBeUndefined();
  }
  expect([...called].sort()).toEqual(Object.keys(kernels.kernels).sort());
  expect(satlaneJson(['verify', '--kernels', fixturePath('format-1')])).toMatchObject({ ok: true });
});

test('there, a loaded function runs too', () => {
  const source = `import { load } from 'satlane';
    const program = load('f: dup v0.8h, w0; sqadd v0.8h, v0.8h, v0.8h; smov x0, v0.h[1]; ret');
    console.log(JSON.stringify([program.cpu.backend, program.function('f', { returns: 'i32' })(20000)]));`;
  expect(runModule(LOCKED_DOWN, source)).toEqual(['js', 32767]);
});

test('require gives CommonJS, which needs no support for ES modules', () => {
  const source = `const { Machine } = require('satlane');
    const cpu = new Machine({ backend: 'js' });
    cpu.exec('sqadd z0.b, z0.b, #200');
    console.log(cpu.z[0]);`;
  const printed = succeeded(
    spawnSync(process.execPath, ['--no-experimental-require-module', '-e', source], { encoding: 'utf8' }),
  );
  expect(printed).toMatch(/i8: Int8Array\(16\) \[\s+127, 127/);
});
