import { expect, test } from 'vitest';
import { Machine } from '../../../runtime/index.js';

test('a long block on js counts right while its parts are fused one after another', () => {
  const cpu = new Machine({ backend: 'js', vl: 2048 });
  cpu.compile(Array.from({ length: 600 }, (_, index) => `sqadd z0.d, z0.d, #${1 + (index >> 8)}`).join('\n')).run(200);
  expect([...new Set(cpu.z[0].i64)]).toEqual([200n * (256n + 2n * 256n + 3n * 88n)]);
});
