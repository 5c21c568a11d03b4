import { afterAll, expect, test } from 'vitest';
import { clampsOf, saturatingGroupForms } from '../../codegen/isa/clamps.js';
import { multiply } from '../../codegen/js/arithmetic.js';
import { choice, greater, less, rangeOf, within } from '../../codegen/js/expression.js';
import { laneByLane } from '../../codegen/js/lane-by-lane.js';
import { branch, branchClamps } from '../../codegen/js/strategies/branch.js';
import { formNamed } from '../support/machines.js';
import { shell, succeeded } from '../support/processes.js';
import { twoStepsAreOne } from './obligations.js';
import { startProver } from './prover.js';

const prover = await startProver(60);
afterAll(() => prover.close());

const withClamp = (clamp) => ({ ...branch, segment: laneByLane({ ...branchClamps, clamp }) });
const offByOne = withClamp((exact, bits, signed) => {
  const { min, max } = rangeOf(bits, signed);
  return choice(greater(exact, max + 1), max, choice(less(exact, min), min, exact));
});

test.each([
  ['sqadd_zh', 'proved'],
  ['sqrshrnb_zb_immediate', 'proved'],
  ['sqrdmlah_zh', 'imul'],
])('%s is %s, and a clamp that is off by one is caught with a command that saturates by one', async (name, verdict) => {
  expect(await prover.prove(branch, formNamed(name), false)).toEqual({ verdict });
  const { command } = await prover.prove(offByOne, formNamed(name), false);
  const [step] = JSON.parse(succeeded(shell(`${command} --trace --json`))).trace;
  expect(step.saturated).toContain(0);
  expect(Object.values(step.result)[0][0]).toBe(2 ** (formNamed(name).bits - 1) - 1);
});

test('a range that does not hold is caught, though the result is right', async () => {
  const boastful = withClamp((exact, bits, signed) =>
    within(branchClamps.clamp(exact, bits, signed), { min: -32768, max: 32766 }),
  );
  expect(await prover.prove(boastful, formNamed('sqadd_zh'), false)).toHaveProperty('command');
});

test('a wrong flag is caught', async () => {
  const silent = {
    ...branch,
    segment: (job) => branch.segment(job).map((write) => ({ ...write, saturated: undefined })),
  };
  expect(await prover.prove(silent, formNamed('sqadd_v4s'), false)).toHaveProperty('command');
});

test('what rests on a wide product or on doubles does not count as proved', async () => {
  expect(await prover.prove(branch, formNamed('sqrdmlah_zs'), false)).toEqual({ verdict: 'composed' });
  const scaled = withClamp((exact, bits, signed) => branchClamps.clamp(multiply(exact, 1), bits, signed));
  expect(await prover.prove(scaled, formNamed('sqadd_zh'), false)).toEqual({ verdict: 'unknown' });
});

test('a group of four is proved by its two clamps, and by their making one', async () => {
  const form = saturatingGroupForms().find(({ mnemonic, bits }) => mnemonic === 'sqrshru' && bits === 8);
  expect(await prover.prove(branch, form, false)).toEqual({ verdict: 'proved' });
  expect(await prover.prove(offByOne, form, false)).toEqual({
    command: 'satlane verify --strategy branch --only sqrshru',
  });
  const [first, second] = clampsOf(form);
  const dropsSignAtOnce = { ...first, operation: { ...first.operation, resultSigned: false } };
  // A negative lane is then clamped by the first step, and so goes uncounted.
  expect((await prover.ask(twoStepsAreOne(form, [dropsSignAtOnce, second]))).answer).toBe('sat');
});
