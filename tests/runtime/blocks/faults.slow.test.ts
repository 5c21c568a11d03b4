import { expect, test } from 'vitest';
import { allForms } from '../../../codegen/isa/table.js';
import { accessesMemory, needsProgram } from '../../../codegen/isa/uses.js';
import { disassemble } from '../../../runtime/index.js';
import { CASE_MEMORY_BYTES, randomCases } from '../../../runtime/verification/cases.js';
import { captureState, restoreState } from '../../../runtime/verification/state.js';
import { expectSameState, machineFor, runOn } from '../../support/machines.js';
import { FAST_TIERS, REFERENCE } from '../../support/tiers.js';

test('no load or store changes a register when its last bytes fault, and every tier names the same address', () => {
  const forms = allForms().filter((form) => accessesMemory(form) && !needsProgram(form));
  let faults = 0;
  for (const form of forms.filter(({ operands }) => operands.at(-1).sve?.base.bank !== 'z')) {
    const [{ instruction, before }] = randomCases(form, 256, 1, 'faults');
    const faultFrom = (tier, state) => {
      const cpu = machineFor(tier, 256, state.sme?.svl);
      restoreState(cpu, state);
      try {
        return void runOn(tier, cpu, instruction.word);
      } catch ({ code, index, address }) {
        expectSameState(
          captureState(cpu, 0, Boolean(state.sme)),
          { ...state, memory: undefined },
          () => `${disassemble(instruction.word)} on ${tier}`,
        );
        return [code, index, address];
      }
    };
    const movedBy = (bytes) => ({
      ...before,
      x: before.x.map((value, at) => value + (at === instruction.n ? BigInt(bytes) : 0n)),
    });
    // Finds the least move of the base that faults.
    let low = 0;
    let high = CASE_MEMORY_BYTES;
    while (high - low > 1) {
      const middle = (low + high) >> 1;
      if (faultFrom(REFERENCE, movedBy(middle))) high = middle;
      else low = middle;
    }
    const expected = faultFrom(REFERENCE, movedBy(high));
    faults += Number(expected !== undefined);
    for (const tier of FAST_TIERS) expect(faultFrom(tier, movedBy(high)), `${form.name} on ${tier}`).toEqual(expected);
  }
  expect(faults).toBeGreaterThan(forms.length / 2);
});
