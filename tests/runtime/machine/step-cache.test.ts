import { expect, test } from 'vitest';
import { StepCache } from '../../../runtime/machine/step-cache.js';

test('the cache of words holds 100,000, and stays bounded past that', () => {
  const cache = new StepCache();
  const held = (count) =>
    Array.from({ length: count }, (_, word) => cache.get(word)?.word === word).filter(Boolean).length;
  for (let word = 0; word < 100_000; word++) cache.add({ word });
  expect(held(100_000)).toBe(100_000);
  for (let word = 100_000; word < 400_000; word++) cache.add({ word });
  expect(held(400_000)).toBeLessThanOrEqual(131_072);
  expect(cache.get(399_999)).toEqual({ word: 399_999 });
});
