import { describe, test } from 'vitest';
import { saturatingForms } from '../../../codegen/isa/table.js';
import { isPrefix } from '../../../codegen/isa/uses.js';
import { disassemble } from '../../../runtime/index.js';
import { randomCases, randomInstruction, randomState } from '../../../runtime/verification/cases.js';
import { Random } from '../../../runtime/verification/random.js';
import { expectBlockAgrees } from '../../support/blocks.js';
import { expectSameState, machineFor, stateAfter, stateAfterWord } from '../../support/machines.js';
import { COLD_TIERS, JS_COMPILED, REFERENCE, WASM_COMPILED } from '../../support/tiers.js';

describe.each([128, 256])('against the reference at VL %i', (vl) => {
  test('exec of every form', () => {
    for (const form of saturatingForms()) {
      for (const { instruction, before } of randomCases(form, vl, 24, 'exec')) {
        const [expected, ...states] = [REFERENCE, ...COLD_TIERS].map((tier) =>
          stateAfterWord(tier, vl, before, instruction.word),
        );
        states.forEach((state, index) =>
          expectSameState(state, expected, () => `${COLD_TIERS[index]}: ${disassemble(instruction.word)}`),
        );
      }
    }
  });
});

// The kernels of generated/ were built beforehand, so only this runs the clamps of codegen/ as they are now.
test.each([WASM_COMPILED, JS_COMPILED])('every form of the family, on %s, on many states', (compiled) => {
  const random = new Random('compiled');
  for (const form of saturatingForms().filter((each) => !isPrefix(each))) {
    const instruction = randomInstruction(form, random, 32);
    const [reference, cpu] = [REFERENCE, compiled].map((tier) => machineFor(tier, 128));
    const block = cpu.compile([instruction.word]);
    for (let round = 0; round < 24; round++) {
      const before = randomState([instruction], 128, random);
      const expected = stateAfter(reference, before, () => reference.exec(instruction.word));
      expectSameState(
        stateAfter(cpu, before, () => block.run()),
        expected,
        () => disassemble(instruction.word),
      );
    }
  }
});

test.each([
  'dup v2.4s, w5; sshl v0.8h, v1.8h, v2.8h',
  'dup v2.4h, w5; sshl v0.8h, v1.8h, v2.8h',
  'dup v2.16b, w5; add v2.4s, v2.4s, v2.4s; ushl v0.16b, v1.16b, v2.16b',
  'dup v2.8h, w5; neg v2.8h, v2.8h; srshl v0.8h, v1.8h, v2.8h',
  'movi v2.4s, 3; sqshl v0.8h, v1.8h, v2.8h',
  'dup v2.4s, w5; uxtl v2.4s, v2.4h; ushl v0.4s, v1.4s, v2.4s',
])('counts that only look alike: %s', (text) => {
  expectBlockAgrees(text, 128, (state, count) => (state.x[5] = BigInt(count)), [1, 0x83, 0x20003, 0x2fffe, -3]);
});
