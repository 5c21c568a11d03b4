import { expect, test } from 'vitest';
import { BoundedCache } from '../../codegen/caches.js';

test('a full cache drops its oldest value, and no other', () => {
  const [cache, made] = [new BoundedCache(2), []];
  for (const key of 'ababcbca') cache.get(key, () => made.push(key));
  expect(made.join('')).toBe('abca');
});
