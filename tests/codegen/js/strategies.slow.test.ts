import { expect, test } from 'vitest';
import { saturatingForms } from '../../../codegen/isa/table.js';
import { FORMAT_VERSION } from '../../../codegen/js/kernel-abi.js';
import { compileKernel } from '../../../codegen/js/kernel.js';
import { STRATEGIES } from '../../../codegen/js/strategies/index.js';
import { kernelName, specialisations } from '../../../codegen/kernel-call.js';
import { Machine } from '../../../runtime/index.js';
import { Verifier } from '../../../runtime/verification/verify.js';

function machineWith(strategy, forms, vl) {
  const compile = (each) => [kernelName(each), compileKernel('kernel', each, strategy)];
  const kernels = Object.fromEntries(specialisations(forms, vl).map(compile));
  return new Machine({ vl, kernels: { formatVersion: FORMAT_VERSION, vectorLengths: [vl], kernels } });
}

test.each(STRATEGIES)('$name agrees with the reference on every form that it covers', (strategy) => {
  const forms = saturatingForms().filter(strategy.covers);
  expect(forms.length).toBeGreaterThan(20);
  const verifier = new Verifier(machineWith(strategy, forms, 256));
  for (const form of forms) expect(verifier.firstMismatch(form, 16, 'strategies')?.fault, form.name).toBeUndefined();
});
