import { describe, expect, test } from 'vitest';
import { compile } from '../../../runtime/compile.js';
import { load } from '../../../runtime/index.js';
import { expectError } from '../../support/machines.js';
import { LOOP_TIERS, REFERENCE, TIERS } from '../../support/tiers.js';

test.each(LOOP_TIERS)('one function has the length of each mode that calls it, on %s', (tier) => {
  const source = `f: mov x9, x30; mov x0, 0; mov x1, 9
    1: bl add_length; smstart sm; bl add_length; bl add_length; smstop sm; subs x1, x1, 1; b.ne 1b; ret x9
    add_length: incb x0; ret`;
  expect(load(source, tier({ vl: 384 })).function('f')()).toBe(9n * (48n + 2n * 64n));
});

describe.each(TIERS)('on %s', (tier) => {
  test('a trap names its place, and the next call has both modes off', () => {
    const source =
      'f: smstart; msr tpidr2_el0, x0; add v0.4s, v0.4s, v0.4s; ret\ng: mrs x0, svcr; mrs x1, tpidr2_el0; orr x0, x0, x1; ret';
    const program = load(source, tier());
    expectError(
      () => program.function('f')(8),
      'TRAPPED',
      'at f+0x8, `add v0.4s, v0.4s, v0.4s`: it is illegal in streaming',
    );
    expect(program.cpu.streaming).toBe(true);
    expect(program.function('g')()).toBe(0n);
  });

  /** ZA is on, and each row holds its number. The block asks for three rows, to go to a buffer of 0xff. */
  function withRoutine(name, start = 'msr tpidr2_el0, x0') {
    const program = load(`f: mov x19, x30; ${start}; bl ${name}; mrs x20, tpidr2_el0; ret x19`, tier({ svl: 128 }));
    const { cpu } = program;
    const buffer = cpu.alloc(Uint8Array, 64).fill(0xff);
    const block = cpu.alloc(BigUint64Array, 2);
    block.set([cpu.addressOf(buffer), 3n]);
    cpu.zaEnabled = true;
    cpu.za.forEach((row, number) => row.u8.fill(number));
    const call = () => {
      const marks = Array.from({ length: 13 }, (_, at) => BigInt(100 + at));
      cpu.x.set(marks, 1);
      program.function('f')(block);
      expect([...cpu.x.subarray(1, 14)]).toEqual(marks);
      return { saved: [0, 31, 32, 48].map((at) => buffer[at]), isOn: cpu.zaEnabled, isAsked: cpu.x[20] !== 0n };
    };
    return { cpu, block, call };
  }

  test('the routines save the rows that a caller has asked for, and keep X1 to X13', () => {
    const saved = [0, 1, 2, 0xff];
    const untouched = [0xff, 0xff, 0xff, 0xff];
    expect(withRoutine('__arm_tpidr2_save').call()).toEqual({ saved, isOn: true, isAsked: true });
    expect(withRoutine('__arm_za_disable').call()).toEqual({ saved, isOn: false, isAsked: false });
    expect(withRoutine('__arm_za_disable', 'nop').call()).toEqual({ saved: untouched, isOn: false, isAsked: false });
    const withoutBuffer = withRoutine('__arm_tpidr2_save');
    withoutBuffer.block[0] = 0n;
    expect(withoutBuffer.call().saved).toEqual(untouched);
  });

  test('they restore those rows, and abort on a block of a later kind or a save that is still asked for', () => {
    const { cpu, call } = withRoutine('__arm_tpidr2_restore', 'nop');
    call();
    expect([0, 2, 3].map((row) => cpu.za[row].u8[15])).toEqual([0xff, 0xff, 3]);
    expectError(withRoutine('__arm_tpidr2_restore').call, 'FAULT', 'brk');
    for (const bit of [16n, 63n]) {
      const later = withRoutine('__arm_tpidr2_save');
      later.block[1] |= 1n << bit;
      expectError(later.call, 'FAULT', 'brk');
    }
  });

  test('they tell the state, and save all of it for a function that does not know whether ZA is in use', () => {
    const source = `state: b __arm_sme_state
      granules: b __arm_get_current_vg
      size: b __arm_sme_state_size
      keep: mov x19, x30; mov x15, 77; bl __arm_sme_save; mrs x20, svcr; bl __arm_sme_restore; ret x19`;
    const program = load(source, tier({ svl: 256 }));
    const { cpu } = program;
    const told = () => ['state', 'granules'].map((name) => program.function(name)());
    expect(told()).toEqual([3n << 62n, 2n]);
    const buffer = cpu.alloc(Uint8Array, Number(program.function('size')()));
    const next = cpu.alloc(Uint8Array, 16);
    program.function('keep')(buffer);
    expect(cpu.zaEnabled).toBe(false);
    cpu.streaming = cpu.zaEnabled = true;
    expect(told()).toEqual([(3n << 62n) + 3n, 4n]);
    cpu.za[31].u8[31] = cpu.zt0[63] = 5;
    program.function('keep')(buffer);
    expect([cpu.x[20], cpu.x[15], cpu.zaEnabled, cpu.za[31].u8[31], cpu.zt0[63]]).toEqual([1n, 77n, true, 5, 5]);
    expect(next).toEqual(new Uint8Array(16));
  });
});

test('getauxval tells of SME only where an svl was given', () => {
  const bitsWith = (options) => {
    const word = load('f: b getauxval', REFERENCE(options)).function('f')(26);
    return [23n, 37n, 36n].map((bit) => Number((word >> bit) & 1n));
  };
  expect([{}, { svl: 512 }, { svl: 512, features: ['sme'] }].map(bitsWith)).toEqual([
    [0, 0, 1],
    [1, 1, 1],
    [1, 0, 0],
  ]);
});

test('whole vectors are passed in streaming mode only where both lengths are the same', () => {
  const call = (vl) => {
    const program = load('f: add z0.s, z0.s, z0.s; ret', REFERENCE({ vl, svl: 256 }));
    program.cpu.streaming = true;
    return [...program.function('svint32_t f(svint32_t)')([1, 2, 3, 4, 5, 6, 7, 8].slice(0, vl / 32))];
  };
  expect(call(256)).toEqual([2, 4, 6, 8, 10, 12, 14, 16]);
  expectError(() => call(128), 'ARGUMENT', 'load it with vl 256');
});

test('a trace gives a tile row by row, and a counter as its bits', () => {
  const source = `f: smstart; ptrue p0.s; fmov z0.s, 2.0; index z1.s, 0, 1; scvtf z1.s, p0/m, z1.s
    fmopa za1.s, p0/m, p0/m, z1.s, z0.s; mov z2.s, p0/m, za1v.s[w12, 0]; ptrue pn8.h; smstop; ret`;
  const steps = [];
  load(source, { svl: 128 }).trace('f', (step) => void steps.push(step));
  const bitsOf = (...numbers) => [...new Uint32Array(Float32Array.from(numbers).buffer)].map(BigInt);
  expect(steps[5].results).toEqual([
    {
      name: 'za1.s',
      bits: 32,
      signed: true,
      float: 'f32',
      columns: 4,
      values: bitsOf(...[0, 2, 4, 6].flatMap((each) => [each, each, each, each])),
    },
  ]);
  expect(steps[6].sources.at(-1)).toMatchObject({ name: 'za1v.s[w12, 0]', columns: 4, values: bitsOf(0, 2, 4, 6) });
  expect(steps[7].results).toMatchObject([{ name: 'pn8', values: [0x8002n] }]);
});

test('a function that is declared streaming is called only in that mode', async () => {
  const source = 'f: cntb x0; ret';
  const program = load(source, REFERENCE());
  const streaming = program.function('int f(void) __arm_streaming');
  expectError(streaming, 'ARGUMENT', 'enter that mode first');
  expect(program.function('int f(void) __arm_streaming_compatible')()).toBe(16);
  program.cpu.streaming = true;
  expect(streaming()).toBe(64);
  await expect(compile(source, { functions: ['int f(void) __arm_streaming'] })).rejects.toThrow('outside that mode');
});
