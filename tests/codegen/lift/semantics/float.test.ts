import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { floatPath } from '../../../../bench/floats/calls.js';
import { FPSR } from '../../../../codegen/register-file.js';
import { assemble } from '../../../../runtime/assembly/assemble.js';
import { decode } from '../../../../runtime/assembly/describe.js';
import { Machine } from '../../../../runtime/machine/machine.js';
import { parseSetting } from '../../../../runtime/notation/settings.js';
import { load } from '../../../../runtime/program/program.js';
import { readLane, writeLane } from '../../../../runtime/reference/state.js';
import { floatOutcomes } from '../../../support/floats.js';
import { expectError, machineFor, runOn } from '../../../support/machines.js';
import { fixtureRows } from '../../../support/recorded.js';
import { COMPILED_TIERS, INTERPRETER, TIERS, WASM_COMPILED, WASM_SWITCHING } from '../../../support/tiers.js';

describe.each(TIERS)('on %s', (tier) => {
  test.each(fixtureRows('float-cases.tsv'))('%s', (_, text, fpcr, inputs, result, fpsr) => {
    const cpu = machineFor(tier, 128);
    const inHex = (setting) => parseSetting(setting.replace(/[=,]/g, '$&0x'));
    // With the inexact flag set, the quickest path is open.
    for (const flags of [0, FPSR.IXC]) {
      cpu.reset();
      cpu.p[0].setLanes(8, true);
      Object.assign(cpu, { fpcr: Number(fpcr), fpsr: flags });
      for (const { target, values } of inputs.split(' ').map(inHex))
        values.forEach((value, lane) => writeLane(cpu.z[target.number].u8, target.bits, lane, value));
      runOn(tier, cpu, text);
      const { target, values } = inHex(result);
      expect([values.map((_, lane) => readLane(cpu.z[0].u8, target.bits, lane)), cpu.fpsr]).toEqual([
        values,
        Number(fpsr) | flags,
      ]);
    }
  });
});

test.each([
  ['advsimd', 128],
  ['sve', 512],
])("the %s functions leave QEMU's bytes and flags, cold and compiled", (name, vl) => {
  const recorded = fixtureRows(`programs/qemu-float-${name}.tsv`).map((row) => row.join('\t'));
  for (const tier of name === 'sve' ? [WASM_SWITCHING] : [INTERPRETER, WASM_COMPILED, WASM_SWITCHING])
    expect(floatOutcomes(load(readFileSync(floatPath(`${name}.s`)), tier({ vl }))), `${tier}`).toEqual(recorded);
});

test('FPCR and FPSR keep the bits that exist, and a snapshot without them restores zeros', () => {
  const cpu = new Machine({ scope: 'all' });
  Object.assign(cpu, { fpcr: 0xffffffff, fpsr: 0xffffffff });
  cpu.exec('mrs x0, fpcr; mrs x1, fpsr');
  expect([cpu.fpcr, cpu.fpsr, cpu.qc, cpu.x[0], cpu.x[1]]).toEqual([
    0x7c80000,
    0x800009f,
    true,
    0x7c80000n,
    0x800009fn,
  ]);
  const { fpcr, fpsr, ...older } = cpu.snapshot();
  cpu.restore(older);
  expect([fpcr, fpsr, cpu.fpcr, cpu.fpsr]).toEqual([0x7c80000, 0x9f, 0, FPSR.QC]);
  expectError(() => (cpu.fpcr = 0.5), 'ARGUMENT', '32 bits');
});

test('a host in the default scope keeps floating point to itself', () => {
  for (const word of assemble('fadd v0.4s, v1.4s, v2.4s; fabs z0.s, p0/m, z1.s')) {
    expect(decode(word)).toBeUndefined();
    expect(decode(word, { scope: 'all' }).writes).toContain('z0');
    expectError(() => new Machine().exec(word), 'UNSUPPORTED', "scope: 'all'");
  }
  expectError(() => new Machine({ scope: 'all', features: [] }).exec('bfdot v0.4s, v1.8h, v2.8h'), 'UNDEFINED', 'bf16');
});

test.each(COMPILED_TIERS)('a long stream of floats on %s gathers its flags', (tier) => {
  const cpu = new Machine(tier({ scope: 'all', vl: 256 }));
  const samples = new Float32Array(300_000).fill(3).fill(3e38, 7, 8);
  cpu.compile('fadd z0.s, z0.s, z0.s').stream({ inputs: { z0: samples }, outputs: { z0: samples } });
  expect([samples[6], samples[7], samples.at(-1), cpu.fpsr]).toEqual([6, Infinity, 6, FPSR.OFC | FPSR.IXC]);
});
