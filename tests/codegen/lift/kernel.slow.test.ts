import { describe, test } from 'vitest';
import { saturatingForms } from '../../../codegen/isa/table.js';
import { isPrefix } from '../../../codegen/isa/uses.js';
import { disassemble } from '../../../runtime/index.js';
import { randomCases, randomState } from '../../../runtime/verification/cases.js';
import { Random } from '../../../runtime/verification/random.js';
import { expectSameState, machineFor, stateAfter } from '../../support/machines.js';
import { COMPILED_TIERS, REFERENCE } from '../../support/tiers.js';
describe.each([128, 256])('against the reference at VL %i', (vl) => {
  test('every form fused, where registers and immediates are constants', () => {
    const random = new Random(`fused ${vl}`);
    for (const form of saturatingForms().filter((each) => !isPrefix(each))) {
      for (const { instruction } of randomCases(form, vl, 2, 'fused')) {
        const [reference, ...fast] = [REFERENCE, ...COMPILED_TIERS].map((tier) => {
          const cpu = machineFor(tier, vl);
          const block = cpu.compile([instruction.word]);
          return (before) => stateAfter(cpu, before, () => block.run());
        });
        for (let round = 0; round < 4; round++) {
          const before = randomState([instruction], vl, random);
          const expected = reference(before);
          fast.forEach((run, index) =>
            expectSameState(run(before), expected, () => `${COMPILED_TIERS[index]}: ${disassemble(instruction.word)}`),
          );
        }
      }
    }
  });
});
