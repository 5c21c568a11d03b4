import { describe, test } from 'vitest';
import { saturatingForms } from '../../../codegen/isa/table.js';
import { isPrefix } from '../../../codegen/isa/uses.js';
import { disassemble } from '../../../runtime/index.js';
import { randomCases, randomState } from '../../../runtime/verification/cases.js';
import { Random } from '../../../runtime/verification/random.js';
import { expectSameState, FAST_BACKENDS, machineFor, stateAfter } from '../../support/machines.js';
describe.each([128, 256])('against the reference at VL %i', (vl) => {
  test('every form fused, where registers and immediates are constants', () => {
    const random = new Random(`fused ${vl}`);
    for (const form of saturatingForms().filter((each) => !isPrefix(each))) {
      for (const { instruction } of randomCases(form, vl, 2, 'fused')) {
        const [reference, ...fast] = ['reference', ...FAST_BACKENDS].map((backend) => {
          const cpu = machineFor(backend, vl);
          const block = cpu.compile([instruction.word]);
          return (before) => stateAfter(cpu, before, () => block.run());
        });
        for (let round = 0; round < 4; round++) {
          const before = randomState([instruction], vl, random);
          const expected = reference(before);
          fast.forEach((run, index) =>
            expectSameState(run(before), expected, () => `${FAST_BACKENDS[index]}: ${disassemble(instruction.word)}`),
          );
        }
      }
    }
  });
});
