import { describe, expect, test } from 'vitest';
import { Machine } from '../../../runtime/index.js';
import { applySetting, parseSetting } from '../../../runtime/notation/settings.js';
import { runOn } from '../../support/machines.js';
import { fixtureRows } from '../../support/recorded.js';
import { TIERS } from '../../support/tiers.js';

const VIEWS = { b: 'i8', h: 'i16', s: 'i32', d: 'i64' };

describe.each(TIERS)('%s', (tier) => {
  test.each(fixtureRows('edge-cases.tsv'))('%s with %s', (text, before, after, qc) => {
    const [, register, size, lanes] = /^z(\d+)\.(\w)=(.*)$/.exec(after);
    const cpu = new Machine(tier());
    for (const setting of before.split(' ')) applySetting(cpu, parseSetting(setting));
    runOn(tier, cpu, text);
    expect([cpu.z[register][VIEWS[size]].join(), cpu.qc]).toEqual([lanes, qc === '1']);
  });

  // QEMU 7.2 gives 0 here, so the expected value comes from the architecture.
  test.each([1152, 2048])('uqxtnb and uqxtnt saturate a source with its top bit set at VL %i', (vl) => {
    const cpu = new Machine(tier({ vl }));
    cpu.z[1].u64.fill(0x8000000000000001n);
    runOn(tier, cpu, 'uqxtnb z0.s, z1.d; uqxtnt z2.s, z1.d');
    expect([...new Set(cpu.z[0].u64), ...new Set(cpu.z[2].u64)]).toEqual([0xffffffffn, 0xffffffff00000000n]);
  });

  // QEMU 7.2 leaves these bits as they were.
  test('a widening AdvSIMD multiply zeroes the register above bit 127', () => {
    const cpu = new Machine(tier({ vl: 512 }));
    cpu.z[0].u8.fill(7);
    runOn(tier, cpu, 'sqdmlal v0.4s, v1.4h, v2.h[1]');
    expect([...cpu.z[0].u8]).toEqual([...new Array(16).fill(7), ...new Array(48).fill(0)]);
  });
});
