import fc from 'fast-check';
import { test } from 'vitest';
import { VECTOR_LENGTHS } from '../../../codegen/isa/lanes.js';
import { disassemble } from '../../../runtime/index.js';
import { PLAIN_FORMS, randomBlock, wordsOf } from '../../../runtime/verification/blocks.js';
import { randomState } from '../../../runtime/verification/cases.js';
import { Random } from '../../../runtime/verification/random.js';
import { expectSameState, FAST_BACKENDS, machineFor, stateAfter } from '../../support/machines.js';

const MIXTURES = [
  () => true,
  () => true,
  ({ isa }) => isa === 'sve',
  ({ isa }) => isa === 'advsimd',
  ({ lanes }) => lanes <= 2,
].map((includes) => PLAIN_FORMS.filter(includes));

function checkBlock(block, vl, times, random) {
  const before = randomState(block.slice(0, 16), vl, random);
  const run = (cpu) => cpu.compile(wordsOf(block)).run(times);
  const expected = stateAfter(machineFor('reference', vl), before, run);
  for (const backend of FAST_BACKENDS) {
    const label = () =>
      `${backend}, VL ${vl}, ${times} times: ${wordsOf(block).slice(0, 40).map(disassemble).join('; ')}`;
    expectSameState(stateAfter(machineFor(backend, vl), before, run), expected, label);
  }
}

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
