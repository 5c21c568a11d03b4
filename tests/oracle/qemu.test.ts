import { expect, test } from 'vitest';
import { misreadsTopBit, withUpperBitsMended } from '../../bench/qemu/faults.js';
import { VECTOR_LENGTHS } from '../../codegen/isa/lanes.js';
import { saturatingForms } from '../../codegen/isa/table.js';
import { assemble, disassemble, Machine } from '../../runtime/index.js';
import { applySetting, parseSetting } from '../../runtime/notation/settings.js';
import { plainForms, randomBlock, wordsOf } from '../../runtime/verification/blocks.js';
import { randomState } from '../../runtime/verification/cases.js';
import { Random } from '../../runtime/verification/random.js';
import { captureState } from '../../runtime/verification/state.js';
import { LISTING_RUNS } from '../support/listing-runs.js';
import { expectSameState, machineFor, stateAfter } from '../support/machines.js';
import { fixturePath } from '../support/processes.js';
import { FORM_TIERS, liveQemu } from '../support/qemu.js';
import { digestStates, fixtureText, oracleCases, recordedCases } from '../support/recorded.js';
import { TIERS } from '../support/tiers.js';

const { qemu, checkAgainstQemu } = liveQemu();

test('the recorded hashes are those of QEMU, and every backend agrees case by case', async () => {
  const rows = ['form\thash of the states that QEMU leaves'];
  for (const form of saturatingForms()) {
    const states = [];
    for (const each of recordedCases(form)) states.push(await checkAgainstQemu(each, FORM_TIERS));
    rows.push(`${form.name}\t${digestStates(states)}`);
  }
  await expect(`${rows.join('\n')}\n`).toMatchFileSnapshot(fixturePath('qemu-hashes.tsv'));
});

test('the reference agrees with QEMU on further cases of every form at every VL', async () => {
  const seed = process.env.SATLANE_SEED ?? 'live';
  let checked = 0;
  for (const form of saturatingForms()) {
    for (const each of oracleCases(form, seed, 8)) {
      await checkAgainstQemu(each);
      checked++;
    }
  }
  expect(checked).toBe(631 * 16 * 8);
});

test.each(VECTOR_LENGTHS)('every backend agrees with QEMU on random blocks at VL %i', async (vl) => {
  const random = new Random(`oracle blocks ${vl}`);
  const forms = plainForms().filter((form) => !misreadsTopBit(form, vl));
  for (let round = 0; round < 25; round++) {
    const block = randomBlock(random, 6, forms);
    const before = randomState(block, vl, random);
    const { after } = await qemu.run({ words: [...block, ...block].flatMap(withUpperBitsMended), before });
    for (const tier of TIERS) {
      const actual = stateAfter(machineFor(tier, vl), before, (cpu) => cpu.compile(wordsOf(block)).run(2));
      expectSameState(actual, after, () => `${tier}: ${wordsOf(block).map(disassemble).join('; ')}`);
    }
  }
});

test("the recorded results of the compiler's functions are those of QEMU", async () => {
  const rows = ['symbol\tz0.h that QEMU leaves\tqc'];
  for (const { symbol, vl, settings } of LISTING_RUNS) {
    const cpu = new Machine({ vl });
    for (const setting of settings) applySetting(cpu, parseSetting(setting));
    const words = [...assemble(fixtureText('listings/gcc.s'), { symbol })];
    const { after } = await qemu.run({ words, before: captureState(cpu) });
    rows.push([symbol, new Int16Array(new Uint8Array(after.z.subarray(0, vl / 8)).buffer).join(), after.qc].join('\t'));
  }
  await expect(`${rows.join('\n')}\n`).toMatchFileSnapshot(fixturePath('qemu-listing-results.tsv'));
});
