import { describe, expect, test } from 'vitest';
import { Machine } from '../../../runtime/index.js';
import { applySetting, parseSetting } from '../../../runtime/notation/settings.js';
import { BACKENDS } from '../../support/machines.js';
import { fixtureRows } from '../../support/recorded.js';

const VIEWS = { b: 'i8', h: 'i16', s: 'i32', d: 'i64' };

describe.each(BACKENDS)('%s', (backend) => {
  test.each(fixtureRows('edge-cases.tsv'))('%s with %s', (text, before, after, qc) => {
    const [, register, size, lanes] = /^z(\d+)\.(\w)=(.*)$/.exec(after);
    for (const execute of [(cpu) => cpu.exec(text), (cpu) => cpu.compile(text).run()]) {
      const cpu = new Machine({ backend });
      for (const setting of before.split(' ')) applySetting(cpu, parseSetting(setting));
      execute(cpu);
      expect([cpu.z[register][VIEWS[size]].join(), cpu.qc]).toEqual([lanes, qc === '1']);
    }
  });

  // QEMU 7.2 gives 0 here, so the expected value comes from the architecture.
  test.each([1152, 2048])('uqxtnb and uqxtnt saturate a source with its top bit set at VL %i', (vl) => {
    const cpu = new Machine({ backend, vl });
    cpu.z[1].u64.fill(0x8000000000000001n);
    cpu.exec('uqxtnb z0.s, z1.d; uqxtnt z2.s, z1.d');
    expect([...new Set(cpu.z[0].u64), ...new Set(cpu.z[2].u64)]).toEqual([0xffffffffn, 0xffffffff00000000n]);
  });

  // QEMU 7.2 leaves these bits as they were.
  test('a widening AdvSIMD multiply zeroes the register above bit 127', () => {
    const cpu = new Machine({ backend, vl: 512 });
    cpu.z[0].u8.fill(7);
    cpu.exec('sqdmlal v0.4s, v1.4h, v2.h[1]');
    expect([...cpu.z[0].u8]).toEqual([...new Array(16).fill(7), ...new Array(48).fill(0)]);
  });
});
