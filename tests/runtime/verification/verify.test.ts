// `satlane verify` must find a kernel that is wrong in one corner.
import { expect, test } from 'vitest';
import { kernelImmediate } from '../../../codegen/kernel-call.js';
import { builtInKernel } from '../../../generated/index.js';
import { plainForms } from '../../../runtime/verification/blocks.js';
import { checkingMachine, Verifier } from '../../../runtime/verification/verify.js';
import { formNamed } from '../../support/machines.js';

/** A verifier of a module whose kernels do nothing where `isBroken` says so. */
function verifierOf(isBroken) {
  const broken = (name) => (views, d, n, m, g, imm) =>
    isBroken(imm, name) ? 0 : builtInKernel(name)(views, d, n, m, g, imm);
  const kernels = new Proxy({}, { get: (_, name) => builtInKernel(name) && broken(name) });
  return new Verifier(checkingMachine({ vl: 256, kernels: { formatVersion: 1, vectorLengths: [256], kernels } }));
}

test.each([
  ['sqshl_zd_immediate_merging', 1, 63],
  ['sqrshrn_v2s_immediate', 1, 32],
  ['sqdmulh_zh_indexed', 0, 7],
])('each shift or index of %s from %i to %i is checked', (name, least, most) => {
  const form = formNamed(name);
  expect(verifierOf(() => false).firstMismatch(form, 1, '1')).toBeUndefined();
  for (let value = least; value <= most; value++) {
    const found = verifierOf((imm) => imm === value).firstMismatch(form, 1, '1');
    expect(found && Number(kernelImmediate(found.instructions[0], 256))).toBe(value);
  }
});

test.each([0, 90, 180, 270])('rotation %i is checked', (rotation) => {
  const verifier = verifierOf((_, name) => name.includes(`_rot${rotation}_`));
  expect(verifier.firstMismatch(formNamed('sqrdcmlah_zh'), 1, '1').instructions[0].rotation).toBe(rotation);
});

test.each(['block', 'stream'])('a fault that shows only in a %s is found', (path) => {
  const cpu = checkingMachine({ vl: 256 });
  const compile = cpu.compile.bind(cpu);
  cpu.compile = (words) => ({ ...compile(words), [path === 'block' ? 'run' : path]: () => undefined });
  expect(new Verifier(cpu).firstBlockMismatch(plainForms(), 3, '1').path).toBe(path);
});
