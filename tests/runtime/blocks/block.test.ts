import { describe, expect, test } from 'vitest';
import { Machine } from '../../../runtime/index.js';
import { plainForms, randomBlock } from '../../../runtime/verification/blocks.js';
import { randomState } from '../../../runtime/verification/cases.js';
import { Random } from '../../../runtime/verification/random.js';
import { checkBlock } from '../../support/blocks.js';
import { stateAfter } from '../../support/machines.js';
import { COMPILED_TIERS, TIERS, WASM_SWITCHING } from '../../support/tiers.js';

test.each([40, 127, 129, 220, 300, 2000])(
  'a block of about %i instructions, which is cut into parts, agrees',
  (length) => {
    const random = new Random(`long ${length}`);
    for (const vl of [128, 384]) checkBlock(randomBlock(random, length, plainForms(), 32), vl, 2, random);
  },
);

test.each([...COMPILED_TIERS, WASM_SWITCHING])(
  '%s repeats exactly as often as asked, however the run is sliced',
  (tier) => {
    const cpu = new Machine(tier({ vl: 512 }));
    const block = cpu.compile('uqadd z0.s, z0.s, #1');
    let total = 0;
    for (const times of [0, 1, 4095, 4096, 4097, 8192, 1_000_003]) {
      block.run(times);
      total += times;
      expect([...cpu.z[0].u32]).toEqual(new Array(16).fill(total));
    }
  },
);

describe.each(TIERS)('%s', (tier) => {
  test('a block sees registers and predicates that change between its runs', () => {
    const cpu = new Machine(tier({ vl: 256 }));
    const block = cpu.compile('sqadd z0.d, p1/m, z0.d, z1.d\n uqincp z2.d, p1.d');
    cpu.z[1].i64.fill(5n);
    cpu.p[1].setLanes(64, [1, 0]);
    block.run();
    cpu.z[1].i64.fill(100n);
    cpu.p[1].bytes.set([0, 0, 0, 1]);
    block.run();
    expect([...cpu.z[0].i64]).toEqual([5n, 0n, 5n, 100n]);
    expect([...cpu.z[2].i64]).toEqual([3n, 3n, 3n, 3n]);
  });

  test('an empty block changes nothing', () => {
    new Machine(tier()).compile('neg v0.8b, v0.8b').run();
    const cpu = new Machine(tier());
    const before = randomState([], 128, new Random('empty'));
    expect(stateAfter(cpu, before, () => cpu.compile('nop').run(5))).toEqual(before);
  });
});
