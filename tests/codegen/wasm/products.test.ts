import { test } from 'vitest';
import { expectBlockAgrees } from '../../support/blocks.js';

test('products that are added in turn, which wasm joins into dot products', () => {
  const factors = ['v2.4h', 'v2.h[5]', 'v3.4h', 'v4.4h'];
  const constants = 'movi v3.8h, 0x80, lsl 8; mvni v4.8h, 9';
  for (const first of ['smull', 'smlal', 'smlsl', 'umlal'])
    for (const second of ['smlal', 'smlsl'])
      for (const factor of factors) {
        const products = `${first} v0.4s, v1.4h, ${factor}; ${second}2 v0.4s, v5.8h, ${factor.replace('4h', '8h')}`;
        expectBlockAgrees(`${constants}; ${products}; smlal v0.4s, v6.4h, v4.4h`, 128, () => {}, [1, 2, 3, 4, 5, 6]);
      }
});
