import { expect, test } from 'vitest';
import { BoundedCache } from '../../codegen/caches.js';

test('a full cache drops its oldest value, and no other', () => {
  const cache = new BoundedCache(2);
  const made = [];
  for (const key of 'ababcbca') cache.get(key, () => made.push(key));
  expect(made.join('')).toBe('abca');
});
