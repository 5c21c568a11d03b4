// All 65,536 halves through each form that takes one operand. The reference's answer for a half is the same in every
// form of one mnemonic and result size, so it is asked once for each of those.

import { expect, test } from 'vitest';
import { encode } from '../../../../codegen/isa/decoder.js';
import { registerOperands } from '../../../../codegen/isa/shapes.js';
import { allForms } from '../../../../codegen/isa/table.js';
import { countTo } from '../../../../codegen/lift/frame.js';
import { FPSR } from '../../../../codegen/register-file.js';
import { machineFor } from '../../../support/machines.js';
import { INTERPRETER, JS_COLD, REFERENCE } from '../../../support/tiers.js';

const sourceOf = (form) => registerOperands(form)[1];
const FORMS = allForms().filter(
  (form) =>
    form.operation.float &&
    form.shape.sources.length === 1 &&
    !form.operation.setsFlags &&
    sourceOf(form)?.bits === 16 &&
    sourceOf(form).bank !== 'general',
);
const wordOf = (form) => encode(form, { d: 0, n: 1 });
const keyOf = (form) => `${form.mnemonic.replace(/^(fcvt)l[2t]?$/, '$1')} ${form.bits} ${form.fields.k.length}`;

/** A half in every lane, and gives the first result and the flags. */
function runner(tier, form) {
  const cpu = machineFor(tier, 128);
  const word = wordOf(form);
  const { bank } = form.operands[0];
  cpu.reset();
  cpu.p[0].setLanes(8, true);
  return (half, fpsr) => {
    cpu.v[1].u16.fill(half);
    cpu.p[0].bytes.fill(255);
    cpu.fpsr = fpsr;
    cpu.exec(word);
    return bank === 'p'
      ? BigInt(-(cpu.p[0].bytes[0] & 1) & 0xffff)
      : BigInt.asUintN(form.bits, bank === 'general' ? cpu.x[0] : cpu.v[0].u64[0]);
  };
}

test.each([...new Set(FORMS.map(keyOf))])('%s', (key) => {
  const forms = FORMS.filter((form) => keyOf(form) === key).sort((a, b) => a.lanes - b.lanes);
  const reference = runner(REFERENCE, forms[0]);
  const expected = countTo(65536).map((half) => [reference(half, 0), machineFor(REFERENCE, 128).fpsr]);
  for (const form of forms) {
    for (const [tier, fpsr] of [
      [INTERPRETER, 0],
      [INTERPRETER, FPSR.IXC],
      [JS_COLD, 0],
    ]) {
      const run = runner(tier, form);
      const cpu = machineFor(tier, 128);
      const wrong = expected.findIndex(
        ([result, flags], half) => run(half, fpsr) !== result || cpu.fpsr !== (flags | fpsr),
      );
      expect(wrong, `${form.name} on ${tier}`).toBe(-1);
    }
  }
});
