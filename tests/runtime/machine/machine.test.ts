import { describe, expect, test } from 'vitest';
import { encode } from '../../../codegen/isa/decoder.js';
import { FEATURES } from '../../../runtime/decode/executable.js';
import * as library from '../../../runtime/index.js';
import { randomState } from '../../../runtime/verification/cases.js';
import { Random } from '../../../runtime/verification/random.js';
import { expectError, expectSameState, formNamed, stateAfter } from '../../support/machines.js';
import { EXEC_TIERS, INTERPRETER } from '../../support/tiers.js';

const { assemble, decode, Machine } = library;

test('the defaults are VL 128, wasm and every feature', () => {
  expect(new Machine()).toMatchObject({ vl: 128, backend: 'wasm', features: FEATURES, scope: 'vector', qc: false });
});

test.each([
  [{ vl: 100 }, 'vl must be a multiple of 128 from 128 to 2048, not 100'],
  [{ vl: 2176 }, 'not 2176'],
  [{ vl: '256' }, 'not "256"'],
  [{ backend: 'gpu' }, '"wasm", "js", "reference" or "auto"'],
  [{ features: ['neon'] }, 'not "neon"'],
  [{ features: 'sve' }, 'an array'],
  [{ heapBytes: -1 }, 'heapBytes'],
  [{ VL: 256 }, 'cannot have "VL"'],
  [{ kernels: {} }, 'satlane generate'],
  [{ kernels: { formatVersion: 99 } }, 'format version 99'],
  [{ kernels: { formatVersion: 1, vectorLengths: [384], kernels: {} } }, 'for VL 384, not 128'],
  [{ backend: 'wasm', kernels: { formatVersion: 1, vectorLengths: [128], kernels: {} } }, 'for the js backend'],
  [256, 'a plain object'],
  [null, 'a plain object'],
])('new Machine(%j) is refused', (options, message) => {
  expectError(() => new Machine(options), 'ARGUMENT', message);
});

test.each([-1, 1.5, 2 ** 32, 0x44427020 + 2 ** 32, NaN, 1n, undefined, null, {}])('%s is not a word', (word) => {
  const cpu = new Machine();
  cpu.exec(0x44427020);
  for (const use of [decode, (each) => cpu.exec(each), (each) => cpu.compile([each])])
    expectError(() => use(word), 'ARGUMENT', 'must be');
});

describe.each(EXEC_TIERS)('%s', (tier) => {
  test('views are live, share their bytes, and stay the same objects', () => {
    const cpu = new Machine(tier({ vl: 384, heapBytes: 1 << 20 }));
    const { i16 } = cpu.z[31];
    cpu.v[1].u64.fill(0xffff_0003_0002_0001n);
    cpu.alloc(Uint8Array, 1 << 20);
    cpu.exec('movprfx z31, z1');
    expect([...i16]).toEqual([1, 2, 3, -1, 1, 2, 3, -1, ...new Array(16).fill(0)]);
    expect(cpu.z[31].i16).toBe(i16);
    expect(['i8', 'u8', 'i16', 'u16', 'i32', 'u32', 'i64', 'u64'].map((view) => cpu.z[31][view][0])).toEqual([
      1,
      1,
      1,
      1,
      0x20001,
      0x20001,
      -0xfffcfffdffffn,
      0xffff000300020001n,
    ]);
    expect([cpu.v[0].u8.length, cpu.p[15].bytes.length]).toEqual([16, 6]);
  });

  test('QC is sticky, and neither SVE nor ABS touches it', () => {
    const cpu = new Machine(tier());
    cpu.z[1].i8.fill(-128);
    const qcAfter = (text) => (cpu.exec(text), cpu.qc);
    expect(['sqadd z0.b, z1.b, z1.b', 'abs v0.16b, v1.16b', 'sqneg b0, b1', 'sqneg b0, b2'].map(qcAfter)).toEqual([
      false,
      false,
      true,
      true,
    ]);
    cpu.qc = false;
    expect(qcAfter('sqneg b0, b2')).toBe(false);
  });

  test('bad input leaves every register as it was', () => {
    const cpu = new Machine(tier({ vl: 256 }));
    const before = randomState([], 256, new Random('errors'));
    const good = 'neg v0.8h, v1.8h\n';
    const block = cpu.compile(`${good}sqadd z0.h, z0.h, #1`);
    cpu.exec(good);
    const after = stateAfter(cpu, before, () => {
      expectError(() => cpu.exec(`${good}sqsub z0.b, z0.b, #256`), 'SYNTAX', '0 to 255');
      expectError(() => cpu.exec(`${good}.inst 0x0ee0b820`), 'UNDEFINED', 'reserved');
      expectError(() => cpu.compile([0x44427020, 0]), 'UNSUPPORTED', 'word 1');
      expectError(() => cpu.compile([0x44427020], { symbol: 'f' }), 'ARGUMENT', 'no symbols');
      expectError(
        () => block.stream({ inputs: { z0: new Int16Array(16), z1: new Int16Array(17) } }),
        'ARGUMENT',
        'same number of steps',
      );
      for (const times of [-1, 0.5, Infinity, '2']) expectError(() => block.run(times), 'ARGUMENT', 'times');
      cpu.enabled.sve = false;
      expectError(() => cpu.exec(`${good}sqadd z0.h, z0.h, #1`), 'TRAPPED', 'cpu.enabled.sve');
      expectError(() => block.run(), 'TRAPPED', 'cpu.enabled.sve');
      expectError(() => block.stream({ inputs: { z0: new Int16Array(16) } }), 'TRAPPED', 'cpu.enabled.sve');
    });
    expectSameState(after, before, () => 'after errors');
  });
});

test('access checks apply to words seen before, and SVE needs both', () => {
  const cpu = new Machine();
  const words = [...assemble('sqneg b0, b1; sqadd z0.b, z0.b, #1')];
  const traps = (advsimd, sve) => {
    Object.assign(cpu.enabled, { advsimd, sve });
    return words.map((word) => {
      try {
        return cpu.exec(word);
      } catch ({ code }) {
        return code;
      }
    });
  };
  expect(traps(true, true)).toEqual([undefined, undefined]);
  expect(traps(true, false)).toEqual([undefined, 'TRAPPED']);
  expect(traps(false, true)).toEqual(['TRAPPED', 'TRAPPED']);
});

test.each([
  ['sqrdmlah h0, h1, h2', ['rdm']],
  ['sqsub z0.h, z0.h, #1', ['sve', 'sme']],
  ['sqrdmlah z0.h, z1.h, z2.h', ['sve2', 'sme']],
  ['sqneg h0, h1', ['rdm', 'sve', 'sve2', 'sme']],
])('%s is defined by %j', (text, enabling) => {
  for (const feature of ['rdm', 'sve', 'sve2', 'sme']) {
    const cpu = new Machine({ features: [feature] });
    for (const use of [() => cpu.exec(assemble(text)[0]), () => cpu.compile(text)]) {
      if (enabling.includes(feature)) expect(use).not.toThrow();
      else expectError(use, 'UNDEFINED', `without ${enabling.join(' or ')}`);
    }
  }
});

test.each([
  ['uqadd_zh', 0],
  ['tbl_zh_zh_zh', 1],
])('however many words of %s it meets, exec compiles %i modules', (name, expected) => {
  const form = formNamed(name);
  const cpu = new Machine(INTERPRETER({ vl: 1920 }));
  cpu.exec('uqadd z0.b, z0.b, z0.b');
  const { Module } = WebAssembly;
  let compiled = 0;
  WebAssembly.Module = new Proxy(Module, { construct: (target, args) => (compiled++, new target(...args)) });
  try {
    for (let fields = 0; fields < 1 << 15; fields++)
      cpu.exec(encode(form, { d: fields, n: fields >> 5, m: fields >> 10 }));
  } finally {
    WebAssembly.Module = Module;
  }
  expect(compiled).toBe(expected);
});

test.each(['vl', 'backend', 'features', 'scope'])('%s cannot be set, even from code that is not strict', (name) => {
  expectError(() => new Function('cpu', `cpu.${name} = 512`)(new Machine()), 'ARGUMENT', 'cannot change');
});
