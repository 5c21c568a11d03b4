// The forms outside the saturating family, against recorded results of QEMU and objdump.
import { expect, test } from 'vitest';
import { expectRecorded } from '../../support/machines.js';
import { digestWholeStates, fixtureRows, OTHER_EXECUTABLE, otherCases } from '../../support/recorded.js';
test('the reference leaves the states that QEMU left, and so do the kernels', () => {
  const recorded = new Map(fixtureRows('qemu-hashes-other.tsv'));
  expect([...recorded.keys()]).toEqual(OTHER_EXECUTABLE.map(({ name }) => name));
  OTHER_EXECUTABLE.forEach((form, index) =>
    expectRecorded(form, [...otherCases(form, 'recorded', 1)], digestWholeStates, recorded, index),
  );
});
