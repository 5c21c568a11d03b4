import fc from 'fast-check';
import { test } from 'vitest';
import { VECTOR_LENGTHS } from '../../../codegen/isa/lanes.js';
import { plainForms, randomBlock } from '../../../runtime/verification/blocks.js';
import { Random } from '../../../runtime/verification/random.js';
import { checkBlock } from '../../support/blocks.js';

const MIXTURES = [
  () => true,
  () => true,
  ({ isa }) => isa === 'sve',
  ({ isa }) => isa === 'advsimd',
  ({ lanes }) => lanes <= 2,
].map((includes) => plainForms().filter(includes));

test('random blocks agree with the reference', () => {
  const property = fc.property(
    fc.integer({ min: 1, max: 14 }),
    fc.constantFrom(...VECTOR_LENGTHS),
    fc.integer({ min: 1, max: 3 }),
    fc.nat(),
    (length, vl, times, seed) => {
      const random = new Random(String(seed));
      checkBlock(randomBlock(random, length, random.pick(MIXTURES)), vl, times, random);
    },
  );
  fc.assert(property, { seed: 1, numRuns: 1200 });
});
