import { test } from 'vitest';
import { allForms } from '../../../codegen/isa/table.js';
import { needsProgram } from '../../../codegen/isa/uses.js';
import { casesOfForms, expectProgramsAgree } from '../../support/every-form.js';
import { INTERPRETER } from '../../support/tiers.js';

const sveForms = allForms().filter(({ isa }) => isa === 'sve');

test.each([
  [256, 10],
  [640, 6],
  [2048, 4],
])('SVE on the interpreter agrees with the reference at VL %i', (vl, cases) =>
  expectProgramsAgree(casesOfForms(sveForms, vl, cases), vl, [INTERPRETER]),
);

test.each([128, 384])('every form leaves on the interpreter what it leaves on the reference, at VL %i', (vl) =>
  expectProgramsAgree(
    casesOfForms(
      allForms().filter((form) => !needsProgram(form)),
      vl,
      2,
    ),
    vl,
    [INTERPRETER],
  ),
);
