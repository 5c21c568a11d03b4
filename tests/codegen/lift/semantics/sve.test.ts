// SVE: whole functions against recorded results of QEMU, and the corners that QEMU cannot show.
import { beforeEach, describe, expect, test } from 'vitest';
import { isCore } from '../../../../bench/chains.js';
import { sveAssembly } from '../../../../bench/functions/own.js';
import { decodeInstruction } from '../../../../codegen/isa/decoder.js';
import { assemble } from '../../../../runtime/assembly/assemble.js';
import { Machine } from '../../../../runtime/machine/machine.js';
import { load } from '../../../../runtime/program/program.js';
import { outcomes, SVE_CALLS } from '../../../support/compiled.js';
import { expectError, runOn } from '../../../support/machines.js';
import { fixtureRows } from '../../../support/recorded.js';
import {
  INTERPRETER,
  JS_BY_COST,
  JS_COMPILED,
  REFERENCE,
  TIERS,
  WASM_COMPILED,
  WASM_SWITCHING,
} from '../../../support/tiers.js';

test.each([
  [WASM_COMPILED, 128],
  [INTERPRETER, 384],
  [WASM_COMPILED, 384],
  [WASM_SWITCHING, 2048],
  [JS_COMPILED, 128],
  [JS_BY_COST, 640],
  [REFERENCE, 256],
])("on %s, our C leaves QEMU's bytes at VL %i", (tier, vl) => {
  expect(outcomes(load(sveAssembly(), tier({ vl })), SVE_CALLS)).toEqual(fixtureRows('programs/qemu-sve-results.tsv'));
});

describe.each(TIERS)('on %s', (tier) => {
  test('a count saturates in a general register', () => {
    const cpu = new Machine(tier({ scope: 'all' }));
    cpu.x[9] = 0x7ffffffffffffffdn;
    runOn(tier, cpu, 'sqincw x9, all, mul #3');
    expect([cpu.x[9], cpu.qc]).toEqual([0x7fffffffffffffffn, false]);
  });

  test.each(['whilewr', 'whilerw'])('%s makes all lanes active for addresses less than a lane apart', (name) => {
    const cpu = new Machine(tier({ scope: 'all' }));
    const lanesFor = (distance) => {
      cpu.x.set([100n, 100n + distance]);
      runOn(tier, cpu, `${name} p0.s, x0, x1`);
      return cpu.p[0].getLanes(32).map(Number).join('');
    };
    expect([3n, 4n].map(lanesFor)).toEqual(['1111', '1000']);
  });

  describe.each([128, 384, 2048])('at the edges of memory at VL %i', (vl) => {
    let cpu;
    let memory;
    beforeEach(() => {
      cpu = new Machine(tier({ vl, scope: 'all', heapBytes: 16 }));
      memory = cpu.alloc(Uint8Array, 16);
    });
    const run = (text, offset, activeLanes) => {
      cpu.reset();
      memory.set(memory.map((_, at) => at + 1));
      cpu.x[0] = cpu.addressOf(memory) + BigInt(offset);
      for (const { u32 } of cpu.z) u32.fill(99);
      cpu.exec('index z4.s, 0, 1');
      for (const lane of activeLanes) cpu.p[0].bytes[lane >> 1] |= 1 << (4 * (lane & 1));
      cpu.compile(text).run();
    };

    test.each(['[x0]', '[x0, z4.s, sxtw]'])('only active lanes fault or are written with %s', (address) => {
      const read = `ld1b z0.s, p0/z, ${address}`;
      const write = `st1b z0.s, p0, ${address}`;
      run(read, 15, [0]);
      expect([...cpu.z[0].u32.subarray(0, 2)]).toEqual([16, 0]);
      run(read, -3, [3]);
      expect([...cpu.z[0].u32.subarray(0, 4)]).toEqual([0, 0, 0, 1]);
      run(write, 13, [0, 2]);
      expect([...memory.subarray(12)]).toEqual([13, 99, 15, 99]);
      for (const text of [read, write]) {
        run(text, 2 ** 40, []);
        expectError(() => run(text, 15, [0, 1]), 'FAULT', '1 byte at 0x40010');
        expectError(() => run(text, -3, [2, 3]), 'FAULT', '1 byte at 0x3ffff');
        expect([memory[0], memory[15]]).toEqual([1, 16]);
      }
    });

    test('the last structure may end at the last byte', () => {
      run('st4w {z0.s-z3.s}, p0, [x0]', 0, [0]);
      expect([...new Uint32Array(memory.slice().buffer)]).toEqual([99, 99, 99, 99]);
      expectError(() => run('ld4w {z0.s-z3.s}, p0/z, [x0]', 1, [0]), 'FAULT', 'reads 16 bytes');
    });

    test('a replicating load with no active lane reads nothing', () => {
      run('ld1rw z0.s, p0/z, [x0]; ld1rqw z1.s, p0/z, [x0]', 16, []);
      expect([cpu.z[0].u32[0], cpu.z[1].u32[0]]).toEqual([0, 0]);
      expectError(() => run('ld1rw z0.s, p0/z, [x0]', 13, [1]), 'FAULT', 'reads 4 bytes');
    });
  });

  test('a broken MOVPRFX pair fails only when it is reached', () => {
    const call = load('f: cbz x0, 1f\nmovprfx z0, z1\nsli z0.h, z2.h, 1\n1: ret', tier()).function('f');
    expect(call(0)).toBe(0n);
    expectError(() => call(1), 'UNPREDICTABLE', 'at f+0x4');
  });
});

test('our C uses each of the nine core instructions', () => {
  const program = load(sveAssembly());
  const words = sveAssembly()
    .flatMap((text) => text.match(/^\tsq.*/gm) ?? [])
    .map((line) => assemble(line)[0]);
  const core = words.map(decodeInstruction).filter(({ form }) => isCore(form));
  expect([program.symbols.length, new Set(core.map(({ form }) => form.mnemonic)).size]).toEqual([25, 9]);
});

test.each([
  'ld1rob {z0.b}, p0/z, [x0, x1]',
  'famax z0.s, p0/m, z0.s, z1.s',
  'bfadd z0.h, z1.h, z2.h',
  'expand z0.s, p0, z1.s',
  'movaz z0.s, za0h.s[w12, 0]',
  'fmop4a za0.s, z0.s, z16.s',
])('%s is unsupported', (text) => {
  expectError(() => assemble(text), 'UNSUPPORTED', 'does not execute');
});

test.each([
  ['smmla z0.s, z1.b, z2.b', ['i8mm', 'sve']],
  ['bext z0.s, z1.s, z2.s', ['bitperm', 'sve2']],
  ['tbx z0.s, z1.s, z2.s', ['sve2']],
])('%s needs all of %j', (text, features) => {
  new Machine({ features }).exec(text);
  for (const absent of features)
    expectError(
      () => new Machine({ features: features.filter((each) => each !== absent) }).exec(text),
      'UNDEFINED',
      'without',
    );
});
