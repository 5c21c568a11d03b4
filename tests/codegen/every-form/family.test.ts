import { expect, test } from 'vitest';
import { saturatingForms } from '../../../codegen/isa/table.js';
import { expectRecorded } from '../../support/every-form.js';
import { digestStates, fixtureRows, recordedCases } from '../../support/recorded.js';

test('every form of the family leaves the states that QEMU left, on every tier', () => {
  const recorded = new Map(fixtureRows('qemu-hashes.tsv'));
  expect([...recorded.keys()]).toEqual(saturatingForms().map(({ name }) => name));
  expectRecorded(saturatingForms(), recordedCases, digestStates, recorded);
});
