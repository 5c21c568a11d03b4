import { describe, expect, test } from 'vitest';
import { decode, load, Machine } from '../../../runtime/index.js';
import { assemble } from '../../../runtime/assembly/assemble.js';
import { expectError, runOn } from '../../support/machines.js';
import { EXEC_TIERS, FAST_TIERS, REFERENCE, TIERS } from '../../support/tiers.js';

const countTo = (count) => Array.from({ length: count }, (_, index) => index);

describe('a machine', () => {
  test('has SME only with an svl, which is a power of two', () => {
    const plain = new Machine({ scope: 'all' });
    expect([plain.svl, plain.streaming, plain.zaEnabled]).toEqual([undefined, false, false]);
    expectError(() => plain.exec('smstart'), 'UNDEFINED', 'give the machine an svl');
    expectError(() => (plain.streaming = true), 'ARGUMENT', 'has no SME');
    expectError(() => plain.za, 'ARGUMENT', 'has no SME');
    for (const svl of [64, 384, 4096, '512']) expectError(() => new Machine({ svl }), 'ARGUMENT', 'svl must be');
    expectError(() => new Machine({ svl: 128, features: ['sve2'] }), 'ARGUMENT', "add 'sme'");
    expect([128, 2048].map((svl) => new Machine({ svl }).za.length)).toEqual([16, 256]);
  });

  test('with a released list of features has none of the new ones', () => {
    const cpu = new Machine({ features: ['sme', 'sha3', 'pmull'], scope: 'all' });
    cpu.exec('sqadd z0.h, p0/m, z0.h, z1.h');
    for (const text of ['aese v0.16b, v1.16b', 'sdot z0.s, z1.h, z2.h', 'sha512h q0, q1, v2.2d', 'smstart'])
      expectError(() => cpu.exec(text), 'UNDEFINED', 'this form of');
    expectError(() => load('f: smstart; ret', { features: ['sme'] }).function('f')(), 'UNDEFINED', 'needs SME');
  });

  test('views its registers at both lengths', () => {
    const cpu = new Machine({ vl: 256, svl: 1024 });
    const { z, streamingZ, p, streamingP } = cpu;
    cpu.exec('smstart');
    cpu.exec('index z3.s, 0, 1');
    cpu.exec('ptrue p2.s');
    expect([cpu.streaming, cpu.zaEnabled]).toEqual([true, true]);
    expect([[...z[3].i32], [...streamingZ[3].i32]]).toEqual([countTo(8), countTo(32)]);
    expect([p, streamingP].map((bank) => bank[2].getLanes(32).length)).toEqual([8, 32]);
    cpu.exec('mov za1h.s[w12, 2], p2/m, z3.s');
    expect([...cpu.za[9].i32]).toEqual(countTo(32));
  });

  test('keeps SME in a snapshot, and takes one without it for both modes off', () => {
    const cpu = new Machine({ svl: 256 });
    cpu.compile('smstart; ptrue p0.b; index z1.b, 1, 1; smopa za2.s, p0/m, p0/m, z1.b, z1.b; msr tpidr2_el0, x0').run();
    cpu.zt0[63] = 9;
    const snapshot = JSON.parse(JSON.stringify(cpu.snapshot()));
    const other = new Machine({ svl: 256 });
    other.restore(snapshot);
    expect([other.streaming, other.za[2].i32[0], other.zt0[63], other.streamingZ[1].u8[31]]).toEqual([true, 30, 9, 32]);
    expect(other.snapshot()).toEqual(snapshot);
    expectError(() => new Machine({ svl: 512 }).restore(snapshot), 'ARGUMENT', 'svl');
    expectError(() => new Machine().restore(snapshot), 'ARGUMENT', 'svl');
    other.restore(new Machine().snapshot());
    expect([other.streaming, other.zaEnabled]).toEqual([false, false]);
    expect(load('f: ret').cpu.snapshot()).not.toHaveProperty('za');
  });
});

describe.each(TIERS)('on %s', (tier) => {
  const machine = (options) => new Machine(tier({ vl: 128, svl: 256, heapBytes: 4096, ...options }));

  test('a change of mode zeroes what it turns on or off, and nothing else', () => {
    const cpu = machine();
    const stateAfter = (text) => {
      cpu.z[5].u8[0] = cpu.za[7].u8[0] = cpu.zt0[0] = 1;
      cpu.exec('ptrue p3.b');
      cpu.fpsr = 0;
      cpu.exec(text);
      runOn(tier, cpu, 'cntb x0');
      return [cpu.z[5].u8[0], Number(cpu.p[3].getLanes(8)[0]), cpu.za[7].u8[0], cpu.zt0[0], cpu.fpsr, cpu.x[0]];
    };
    expect(stateAfter('smstart za')).toEqual([1, 1, 0, 0, 0, 16n]);
    expect(stateAfter('smstart')).toEqual([0, 0, 1, 1, 0x800009f, 32n]);
    expect(stateAfter('smstart')).toEqual([1, 1, 1, 1, 0, 32n]);
    expect(stateAfter('smstop sm')).toEqual([0, 0, 1, 1, 0x800009f, 16n]);
  });

  // QEMU 10.2 departs from the architecture in these, so the values are worked out from the definitions.
  test('a vertical slice gets zeros for its last lanes where they are inactive', () => {
    const cpu = machine();
    cpu.exec('smstart');
    for (const row of cpu.za) row.u8.fill(0xff);
    cpu.x[0] = cpu.addressOf(cpu.alloc(Int32Array, 8).fill(7));
    runOn(tier, cpu, 'ptrue p0.s, vl3');
    runOn(tier, cpu, 'ld1w {za1v.s[w12, 2]}, p0/z, [x0]');
    expect(countTo(8).map((row) => cpu.za[4 * row + 1].i32[2])).toEqual([7, 7, 7, 0, 0, 0, 0, 0]);
  });

  test('at three segments, PSEL takes a remainder and FADDQV adds a fourth of zeros', () => {
    const cpu = machine({ vl: 384 });
    cpu.p[1].setLanes(8, [1]);
    const selects = (index) => {
      cpu.p[2].setLanes(
        32,
        countTo(12).map((lane) => Number(lane === 5)),
      );
      cpu.x[12] = BigInt(index);
      runOn(tier, cpu, 'psel p0, p1, p2.s[w12, 0]');
      return Number(cpu.p[0].getLanes(8)[0]);
    };
    expect([5, 17, 21, 13].map(selects)).toEqual([1, 1, 0, 0]);
    cpu.z[1].f32.fill(-0).set([2 ** 24, -0, -0, -0, 1, -0, -0, -0, 1]);
    runOn(tier, cpu, 'faddqv v0.4s, p1, z1.s');
    expect([...cpu.z[0].f32.subarray(0, 2)]).toEqual([2 ** 24, 0]);
  });

  test('SVCR drops its reserved bits', () => {
    const cpu = machine();
    cpu.x[0] = 0xfen;
    cpu.exec('msr svcr, x0');
    runOn(tier, cpu, 'mrs x1, svcr');
    expect(cpu.x[1]).toBe(2n);
  });
});

test.each(EXEC_TIERS)('an instruction traps in the wrong mode, and changes nothing, on %s', (tier) => {
  const cpu = new Machine(tier({ svl: 128 }));
  const outcomes = (text) =>
    countTo(4).map((mode) => {
      Object.assign(cpu, { streaming: Boolean(mode & 1), zaEnabled: Boolean(mode & 2) });
      const before = cpu.snapshot();
      try {
        return cpu.exec(text) ?? 'runs';
      } catch ({ code, message }) {
        expect([code, cpu.snapshot()]).toEqual(['TRAPPED', before]);
        return /(illegal in|needs) (streaming mode and ZA|streaming mode|ZA)/.exec(message)[0];
      }
    });
  const illegal = 'illegal in streaming mode';
  const lacking = 'needs streaming mode';
  expect(outcomes('sqadd v0.8h, v1.8h, v2.8h')).toEqual(['runs', illegal, 'runs', illegal]);
  expect(outcomes('rax1 z0.d, z1.d, z2.d')).toEqual(['runs', illegal, 'runs', illegal]);
  expect(outcomes('sqrshr z0.h, {z0.s-z1.s}, 3')).toEqual([lacking, 'runs', lacking, 'runs']);
  expect(outcomes('zero {za}')).toEqual(['needs ZA', 'needs ZA', 'runs', 'runs']);
  expect(outcomes('addha za0.s, p0/m, p0/m, z0.s')).toEqual([`${lacking} and ZA`, 'needs ZA', lacking, 'runs']);
});

test.each(FAST_TIERS)('a block follows the mode, within itself and from run to run, on %s', (tier) => {
  const cpu = new Machine(tier({ vl: 384, svl: 128 }));
  const counting = cpu.compile('incb x0');
  counting.run();
  cpu.streaming = true;
  counting.run(2);
  cpu.compile('smstop; incb x1; smstart; incb x1').run(3);
  expect([cpu.x[0], cpu.x[1]]).toEqual([80n, 192n]);
  const before = cpu.x[2];
  expectError(() => cpu.compile('add x2, x2, 1; smstop; zero {za}').run(), 'TRAPPED', 'needs ZA');
  expect([cpu.x[2], cpu.streaming]).toEqual([before, true]);
});

test('a core with SME and no SVE runs that in streaming mode alone', () => {
  const cpu = new Machine(REFERENCE({ svl: 256, features: ['sme', 'sme2'] }));
  expectError(() => cpu.exec('cntb x0'), 'TRAPPED', 'needs streaming mode');
  cpu.streaming = true;
  cpu.exec('cntb x0');
  expect(cpu.x[0]).toBe(32n);
});

test.each([
  ['fmopa za0.s, p0/m, p1/m, z2.s, z3.s', 'fpcr p0 p1 z2 z3 za', 'za'],
  ['ld1w {za0h.s[w12, 0]}, p0/z, [x0, x1, lsl 2]', 'memory p0 x0 x1 x12', 'za'],
  ['add za.s[w8, 0], {z0.s-z1.s}, z2.s', 'x8 z0 z1 z2', 'za'],
  ['luti2 z0.b, zt0, z1[0]', 'z1 zt0', 'z0'],
  ['str za[w12, 0], [x0]', 'x0 x12 za', 'memory'],
  ['msr svcr, x3', 'x3', 'svcr'],
])('decode tells what %s reads and writes', (text, reads, writes) => {
  const decoded = decode(assemble(text)[0], { scope: 'all' });
  expect([decoded.reads.toSorted().join(' '), decoded.writes.join(' ')]).toEqual([reads, writes]);
});
