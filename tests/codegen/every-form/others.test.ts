import { test } from 'vitest';
import { allForms } from '../../../codegen/isa/table.js';
import { needsProgram } from '../../../codegen/isa/uses.js';
import { casesOfForms, expectOthersRecorded, expectProgramsAgree } from '../../support/every-form.js';
import { COMPILED_TIERS, INTERPRETER } from '../../support/tiers.js';

test('every other general and AdvSIMD form leaves the states that QEMU left, on every tier', () =>
  expectOthersRecorded(({ isa }) => isa !== 'sve'));

// `npm run test:oracle` compares these with QEMU in whole programs.
test('every form that needs a program does on every tier what it does on the reference', () => {
  const forms = allForms().filter((form) => needsProgram(form) && form.operation.flow !== 'trap');
  expectProgramsAgree(casesOfForms(forms, 256, 2), 256, [INTERPRETER, ...COMPILED_TIERS]);
});
