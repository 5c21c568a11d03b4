// A fault leaves the state that lies just before its instruction.

import { describe, expect, test } from 'vitest';
import { GUEST_ADDRESS } from '../../../codegen/memory-map.js';
import { Machine } from '../../../runtime/index.js';
import { errorOf } from '../../support/machines.js';
import { REFERENCE, TIERS } from '../../support/tiers.js';

/** Each goes through the heap until it leaves it. None can be repeated without harm. */
const WALKS = [
  'add x2, x2, 1; ldr x1, [x0], 8; add x3, x3, x1',
  'ldr x1, [x4]; add x1, x1, 3; str x1, [x4]; add x2, x2, x1; ldr x3, [x0], 8; sub x5, x5, 1',
  'ldr x1, [x4]; add x1, x1, 1; str x1, [x4]; strb w1, [x0, 9]; add x0, x0, 8; subs x5, x5, 1; str x5, [x4, 8]',
  'movi v1.8h, 0x70, lsl 8; sqadd v2.8h, v2.8h, v1.8h; str q2, [x0], 16; mrs x5, fpsr; add x6, x6, x5; msr fpsr, xzr',
  'mrs x5, fpsr; add x6, x6, x5; fdiv s3, s3, s4; ldr x1, [x0], 8; msr fpsr, x7',
  'mrs x5, fpsr; add x6, x6, x5; fdiv s3, s3, s4; ldr x1, [x0], 8',
  'ptrue p0.s; index z1.s, 0, 12; ld1w z2.s, p0/z, [x0, z1.s, uxtw]; add z2.s, z2.s, 1; st1w z2.s, p0, [x0, z1.s, uxtw]; add x0, x0, 4',
  `${'add x1, x1, 1; str x1, [x4]; '.repeat(140)}ldr x3, [x0], 64; add x2, x2, 1`,
];

describe.each(TIERS)('on %s', (tier) => {
  const machine = (vl) => {
    const cpu = new Machine(tier({ vl, scope: 'all', heapBytes: 512 }));
    const heap = cpu.alloc(Uint8Array, 512).fill(1);
    cpu.x[0] = cpu.x[4] = cpu.addressOf(heap);
    return [cpu, heap];
  };

  test.each(WALKS.map((text, number) => [number, text]))('walk %i stops as it would a step at a time', (_, text) => {
    for (const vl of [128, 384]) {
      const [cpu, heap] = machine(vl);
      const { index, address } = errorOf(() => cpu.compile(text).run(1000));
      const stepped = new Machine(REFERENCE({ vl, scope: 'all', heapBytes: 512 }));
      const memory = stepped.alloc(Uint8Array, 512).fill(1);
      stepped.x[0] = stepped.x[4] = stepped.addressOf(memory);
      const lines = text.split('; ');
      let steps = 0;
      const expected = errorOf(() => {
        for (; ; steps++) stepped.exec(lines[steps % lines.length]);
      });
      expect([index, address, cpu.snapshot()]).toEqual([steps % lines.length, expected.address, stepped.snapshot()]);
      expect(heap).toEqual(memory);
      expect(steps).toBeGreaterThan(lines.length);
    }
  });

  test('a stream keeps the outputs of the steps before', () => {
    const [cpu] = machine(128);
    const output = new Int16Array(800);
    const streams = { inputs: { v1: new Int16Array(800).fill(5) }, outputs: { v0: output } };
    const { index, address } = errorOf(() =>
      cpu.compile('add x2, x2, 1; ldr q0, [x0], 16; add v0.8h, v0.8h, v1.8h').stream(streams),
    );
    expect([index, address, cpu.x[2], output[255], output[256]]).toEqual([1, BigInt(GUEST_ADDRESS + 512), 33n, 262, 0]);
  });
});
