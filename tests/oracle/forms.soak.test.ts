// The forms outside the saturating family, against QEMU.
import { expect, test } from 'vitest';
import { misplacesPredicate } from '../../bench/qemu/faults.js';
import { gnuAssemble } from '../../bench/qemu/toolchain.js';
import { VECTOR_LENGTHS } from '../../codegen/isa/lanes.js';
import { randomCases } from '../../runtime/verification/cases.js';
import { pOf } from '../../runtime/verification/state.js';
import { stateAfterWord } from '../support/machines.js';
import { fixturePath } from '../support/processes.js';
import { FORM_TIERS, liveQemu } from '../support/qemu.js';
import { digestWholeStates, OTHER_EXECUTABLE, otherCases } from '../support/recorded.js';

const { qemu, checkAgainstQemu } = liveQemu();

test('every other form leaves the registers, flags and memory that QEMU does, and the recorded hashes are current', async () => {
  const rows = ['form\thash of the states that QEMU leaves'];
  const failures = [];
  for (const form of OTHER_EXECUTABLE) {
    const states = [];
    try {
      for (const each of otherCases(form, 'recorded', 1)) states.push(await checkAgainstQemu(each, FORM_TIERS));
      for (const each of otherCases(form, process.env.SATLANE_SEED ?? 'live', 1))
        await checkAgainstQemu(each, each.vl < 512 ? FORM_TIERS : undefined);
    } catch (error) {
      failures.push(`${form.mnemonic} ${error.message.slice(0, 400)}`);
    }
    rows.push(`${form.name}\t${digestWholeStates(states)}`);
  }
  expect([...new Map(failures.map((failure) => [failure.split(' ')[0], failure])).values()]).toEqual([]);
  await expect(`${rows.join('\n')}\n`).toMatchFileSnapshot(fixturePath('qemu-hashes-other.tsv'));
});

test('where QEMU unzips predicates wrongly, they agree with its unzipping of vectors', async () => {
  let checked = 0;
  for (const form of OTHER_EXECUTABLE) {
    for (const vl of VECTOR_LENGTHS.filter((each) => misplacesPredicate(form, each))) {
      const [{ instruction, before }] = randomCases(form, vl, 1, 'unzip');
      const { d, n, m } = instruction;
      const { suffix } = form.operands[0];
      const { words } = gnuAssemble(`mov z0.b, p${n}/z, 1; mov z1.b, p${m}/z, 1
        ${form.mnemonic} z0${suffix}, z0${suffix}, z1${suffix}; ptrue p0.b; cmpne p0.b, p0/z, z0.b, 0`);
      const { after } = await qemu.run({ words, before });
      for (const tier of FORM_TIERS) {
        const actual = stateAfterWord(tier, vl, before, instruction.word);
        expect([...pOf(actual, d)]).toEqual([...pOf(after, 0)]);
      }
      checked++;
    }
  }
  expect(checked).toBe(8 * 10);
});
