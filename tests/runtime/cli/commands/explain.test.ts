import { expect, test } from 'vitest';
import { allForms } from '../../../../codegen/isa/table.js';
import { satlane, satlaneJson, succeeded } from '../../../support/processes.js';

test('list and explain describe the table', () => {
  expect(satlaneJson(['list'])).toHaveLength(allForms().length);
  expect(succeeded(satlane(['list', 'sqdmlalbt']))).toMatch(
    /^sqdmlalbt zN.h, zN.b, zN.b +sve +sve2 +ffe0fc00 +44400800$/m,
  );
  const explained = succeeded(
    satlane(['explain', 'sqadd z0.d, p0/m, z0.d, z1.d', '--vl', '256', '--strategy', 'bigint']),
  );
  expect(explained).toMatch(
    /word +44d88020\n.*\n.*gggmm mmmddddd\n[^]*function sqadd_zd_merging_vl256[^]*BigInt.asIntN/,
  );
});
