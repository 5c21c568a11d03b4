import { expect, test } from 'vitest';
import { RANDOM_PROGRAMS, runRandomProgram } from '../../support/random-programs.js';
import { digestWholeStates, fixtureRows } from '../../support/recorded.js';
import { JS_COLD, LOOP_TIERS } from '../../support/tiers.js';

test.each(LOOP_TIERS.filter((tier) => tier !== JS_COLD))("random programs leave QEMU's states on %s", (tier) => {
  const hashes = RANDOM_PROGRAMS.map((each) => [each.seed, digestWholeStates([runRandomProgram(each, tier()).after])]);
  expect(hashes).toEqual(fixtureRows('programs/qemu-random.tsv'));
});
