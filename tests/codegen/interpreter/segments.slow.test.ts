import { test } from 'vitest';
import { allForms } from '../../../codegen/isa/table.js';
import { expectInterpreterAgrees } from '../../support/interpreted.js';

const sveForms = allForms().filter(({ isa }) => isa === 'sve');

test.each([
  [256, 10],
  [640, 6],
  [2048, 4],
])('SVE on the interpreter agrees with the reference at VL %i', (vl, cases) =>
  expectInterpreterAgrees(sveForms, vl, cases),
);
