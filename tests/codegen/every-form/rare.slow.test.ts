import { expect, test } from 'vitest';
import { addTo } from '../../../runtime/support/lists.js';
import { expectProgramsAgree } from '../../support/every-form.js';
import { expectSameState, stateAfterWord } from '../../support/machines.js';
import { digestSmeStates, RARE_FORMS, recordedRareCases } from '../../support/rare-forms.js';
import { fixtureRows } from '../../support/recorded.js';
import { COLD_TIERS, COMPILED_TIERS, FAST_TIERS, INTERPRETER, REFERENCE } from '../../support/tiers.js';

test('every rare form leaves the states that QEMU left, on every tier', () => {
  const recorded = new Map(fixtureRows('qemu-hashes-rare.tsv'));
  expect([...recorded.keys()]).toEqual(RARE_FORMS.map(({ name }) => name));
  const byLengths = new Map();
  for (const form of RARE_FORMS) {
    const cases = recordedRareCases(form);
    const after = (tier, { vl, before, instruction }) => stateAfterWord(tier, vl, before, instruction.word);
    const states = cases.map((each) => after(REFERENCE, each));
    expect(digestSmeStates(states), form.name).toBe(recorded.get(form.name));
    // A block on ZA, or one that changes the mode, is never fused.
    const isFused = form.needs < 2 && form.operation.kind !== 'writeMode';
    cases.forEach((each, index) => {
      for (const tier of index === 0 && isFused ? FAST_TIERS : COLD_TIERS)
        expectSameState(after(tier, each), states[index], () => `${form.name} on ${tier}`);
    });
    const last = cases.at(-1);
    addTo(byLengths, `${last.vl} ${last.before.sme.svl}`, last);
  }
  for (const cases of byLengths.values()) expectProgramsAgree(cases, cases[0].vl, [INTERPRETER, ...COMPILED_TIERS]);
});
