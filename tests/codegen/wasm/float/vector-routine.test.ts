import { expect, test } from 'vitest';
import { FPCR } from '../../../../codegen/register-file.js';
import { current } from '../../../../codegen/softfloat/rounding.js';
import { assemble, Machine } from '../../../../runtime/index.js';
import { floatBitsOf } from '../../../../runtime/reference/float/text.js';
import { writeLane } from '../../../../runtime/reference/state.js';
import { emptyState, zOf } from '../../../../runtime/verification/state.js';
import { WASM_COMPILED } from '../../../support/tiers.js';
import { expectLikeReference, expectVectorRoutineAgrees, ROUTINE_JOBS } from '../../../support/vector-routines.js';

test.each(ROUTINE_JOBS)('%s agrees with the reference in every mode', (...texts) =>
  expectVectorRoutineAgrees(texts, 300),
);

test.each([
  ['fmul h0, h1, h2', 'f16', '0x1p-14', '0x1.ffcp-1'],
  ['fadd s0, s1, s2', 'f32', '0x1.fffffep127', '0x1p100'],
  ['fadd d0, d1, d2', 'f64', '-0x1.fffffffffffffp1023', '-0x1p900'],
  ['fadd h0, h1, h2', 'f16', '65504', '1'],
])('%s at the edge of its normal numbers, in every mode', (text, type, ...literals) => {
  for (const mode of [0, 1, 2, 3]) {
    for (const step of [-1n, 0n, 1n]) {
      const before = { ...emptyState(128), fpcr: mode << 22 };
      literals.forEach((each, index) =>
        writeLane(zOf(before, index + 1), 64, 0, floatBitsOf(each, type, 'it') + step * BigInt(1 - index)),
      );
      expectLikeReference(assemble(text)[0], before, () => `mode ${mode}, moved by ${step}`);
    }
  }
});

test('the vector code declines only what it must', () => {
  const cpu = new Machine(WASM_COMPILED({ scope: 'all' }));
  const square = cpu.compile('fmul v0.4s, v1.4s, v1.4s');
  const reachesExactRoutine = (value, fpcr = 0) => {
    cpu.fpcr = fpcr;
    cpu.v[1].f32.fill(value);
    current.raised = -1;
    square.run();
    return current.raised !== -1;
  };

  expect([NaN, 0.1, 0, Infinity, 1e-30, 1e30].map((value) => reachesExactRoutine(value, FPCR.RMode))).toEqual([
    false,
    false,
    false,
    true,
    true,
    true,
  ]);
});
