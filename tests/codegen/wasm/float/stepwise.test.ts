// Cases on both sides of each test that a fast path makes. The reference gives the result and the flags.

import { expect, test } from 'vitest';
import { floatTypeOf } from '../../../../codegen/float-formats.js';
import { sizeOfLetter } from '../../../../codegen/isa/lanes.js';
import { FPSR } from '../../../../codegen/register-file.js';
import { current } from '../../../../codegen/softfloat/rounding.js';
import { hostFusesMultiplyAdd } from '../../../../codegen/wasm/float/relaxed.js';
import { Machine } from '../../../../runtime/machine/machine.js';
import { floatBitsOf } from '../../../../runtime/reference/float/text.js';
import { writeLane } from '../../../../runtime/reference/state.js';
import { emptyState, zOf } from '../../../../runtime/verification/state.js';
import { stateAfter } from '../../../../runtime/verification/verify.js';
import { expectSameState, machineFor, runOn } from '../../../support/machines.js';
import { FAST_TIERS, INTERPRETER, REFERENCE, WASM_COMPILED } from '../../../support/tiers.js';

const SINGLE_TIE = ['0x1.001p0', '0x1.001p0'];

/** Each operand is also tried one step up and one step down. */
const EDGES = [
  ['frecpe h0, h1', '0x1p-17'],
  ['fmadd s0, s1, s2, s3', ...SINGLE_TIE, '0x1p-100'],
  ['fmadd s0, s1, s2, s3', ...SINGLE_TIE, '-0x1p-100'],
  ['fmadd s0, s1, s2, s3', '0x1.000002p-75', '0x1.fffffcp-76', '0x1.8p-130'],
  ['fmadd s0, s1, s2, s3', '0x1p-63', '-0x1p-88', '0x1p-126'],
  ['fmadd s0, s1, s2, s3', '0x1.000002p-40', '0x1.000002p-39', '-0x1.000004p-79'],
  ['fmadd s0, s1, s2, s3', '3', '4', '-12'],
  ['fmadd d0, d1, d2, d3', '0x1.0000000000001p996', '0x1.0000000000001p-3', '1'],
  ['fmadd d0, d1, d2, d3', '0x1.0000000000001p-486', '0x1.0000000000001p-486', '-0x1.0000000000002p-972'],
  ['fmadd d0, d1, d2, d3', '0x1.0000002p0', '0x1.0000004p0', '0x1p-200'],
  ['fmadd d0, d1, d2, d3', '0x1p1023', '2', '-0x1p1023'],
  ['fmadd d0, d1, d2, d3', '-0', '1', '-0'],
  ['fmadd h0, h1, h2, h3', '0x1.08p7', '0x1.04p7', '0x1p-24'],
  ['fmul s0, s1, s2', '0x1p-126', '0x1.fffffep-1'],
  ['fmul s0, s1, s2', '0x1p-75', '0x1p-75'],
  ['fmul s0, s1, s2', '0x1p64', '0x1p64'],
  ['fmul d0, d1, d2', '0x1p-1022', '0x1.fffffffffffffp-1'],
  ['fmul h0, h1, h2', '0x1p-14', '0x1.ffcp-1'],
  ['fadd s0, s1, s2', '0x1p24', '1'],
  ['fadd s0, s1, s2', '0x1.fffffep127', '0x1p103'],
  ['fadd h0, h1, h2', '65504', '16'],
  ['fadd h0, h1, h2', '32768', '0x1p-24'],
  ['fdiv s0, s1, s2', '0x1p-126', '1'],
  ['fdiv d0, d1, d2', '21', '7'],
  ['fsqrt s0, s1', '49'],
  ['fcvtzs w0, s1', '0x1p31'],
  ['fcvtzs x0, d1', '-0x1p51'],
  ['fcvtzu w0, s1', '-1'],
  ['fcvtas w0, s1', '0.5'],
  ['fcvtas x0, d1', '0x1.fffffffffffffp50'],
  ['frint32z s0, s1', '-0x1p31'],
  ['fcvt s0, d1', '0x1.ffffffp-127'],
  ['fcvt s0, d1', '0x1.ffffffp127'],
  ['fcvt h0, s1', '65520'],
  ['fcvt h0, s1', '0x1.ffep-15'],
  ['bfcvt h0, s1', '0x1.ffp127'],
];
const INTEGER_EDGES = [
  ['scvtf s0, s1', 1n << 24n],
  ['scvtf d0, d1', 1n << 51n],
  ['scvtf d0, d1', -1n << 53n],
  ['ucvtf d0, d1', 1n << 53n],
];

function expectLikeReference(text, bits, operands) {
  const [reference, ...others] = [REFERENCE, ...FAST_TIERS].map((tier) => {
    const cpu = machineFor(tier, 128);
    const block = cpu.compile(text);
    return (before) => stateAfter(cpu, before, () => block.run());
  });
  const steps = operands.reduce(
    (all) => all.flatMap((earlier) => [-1n, 0n, 1n].map((step) => [...earlier, step])),
    [[]],
  );
  for (const step of steps) {
    for (const fpsr of [0, FPSR.IXC, FPSR.IXC | FPSR.UFC, FPSR.IOC]) {
      const before = { ...emptyState(128), fpsr };
      operands.forEach((value, index) => writeLane(zOf(before, index + 1), bits, 0, value + step[index]));
      const expected = reference(before);
      others.forEach((run, index) =>
        expectSameState(
          run(before),
          expected,
          () => `${text} on ${FAST_TIERS[index]}, moved by ${step}, with FPSR ${fpsr}`,
        ),
      );
    }
  }
}

const sourceBits = (text) => sizeOfLetter(/, (.)/.exec(text)[1]);

test.each(EDGES)('%s around %s %s %s', (text, ...literals) =>
  expectLikeReference(
    text,
    sourceBits(text),
    literals.map((each) => floatBitsOf(each, floatTypeOf(sourceBits(text)), 'it')),
  ),
);

test.each(INTEGER_EDGES)('%s around %s', (text, value) => expectLikeReference(text, sourceBits(text), [value]));

test.each([INTERPRETER, WASM_COMPILED])(
  'on %s, ordinary numbers, zeros and small integers stay out of the exact routine, and an infinity does not',
  (tier) => {
    const cpu = new Machine(tier({ scope: 'all' }));
    const reachesRoutine = (value, fpsr) => {
      cpu.reset();
      cpu.fpsr = fpsr;
      cpu.v[1].f32.fill(value);
      current.raised = -1;
      runOn(tier, cpu, 'fmla v0.4s, v1.4s, v1.4s; fmul v2.4s, v1.4s, v1.4s; fadd v2.4s, v2.4s, v1.4s');
      return current.raised !== -1;
    };
    expect([
      reachesRoutine(0.1, FPSR.IXC),
      reachesRoutine(0, 0),
      reachesRoutine(7, 0),
      reachesRoutine(0.1, 0),
      reachesRoutine(Infinity, FPSR.IXC),
    ]).toEqual([false, false, false, tier === INTERPRETER, true]);
  },
);

test('a multiply-add is fused by the host just where its engine has relaxed SIMD', () => {
  // Every processor that CI runs on has the instruction.
  expect(hostFusesMultiplyAdd()).toBe(parseInt(process.versions.node) >= 21);
});
