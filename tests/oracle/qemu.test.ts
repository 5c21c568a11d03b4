import { afterAll, expect, test } from 'vitest';
import { misplacesPredicate, misreadsTopBit, withUpperBitsMended } from '../../bench/qemu/faults.js';
import { Qemu } from '../../bench/qemu/harness.js';
import { gnuAssemble } from '../../bench/qemu/toolchain.js';
import { VECTOR_LENGTHS } from '../../codegen/isa/lanes.js';
import { saturatingForms } from '../../codegen/isa/table.js';
import { PLAIN_FORMS, randomBlock, wordsOf } from '../../runtime/checking/blocks.js';
import { randomCases, randomState } from '../../runtime/checking/cases.js';
import { Random } from '../../runtime/checking/random.js';
import { captureState, pOf } from '../../runtime/checking/state.js';
import { applySetting, parseSetting } from '../../runtime/cli/settings.js';
import { assemble, disassemble, Machine } from '../../runtime/index.js';
import { LISTING_RUNS } from '../support/listing-runs.js';
import { BACKENDS, expectSameState, machineFor, stateAfter } from '../support/machines.js';
import { fixturePath } from '../support/processes.js';
import {
  digestStates,
  digestWholeStates,
  fixtureText,
  oracleCases,
  OTHER_EXECUTABLE,
  otherCases,
  recordedCases,
} from '../support/recorded.js';

const qemu = new Qemu();
afterAll(() => qemu.close());

async function checkAgainstQemu({ instruction, before, vl }, backends = ['reference']) {
  const { after } = await qemu.run({ words: withUpperBitsMended(instruction), before });
  for (const backend of backends) {
    const actual = stateAfter(machineFor(backend, vl), before, (cpu) => cpu.exec(instruction.word));
    expectSameState(actual, after, () => `${disassemble(instruction.word)} on ${backend} at VL ${vl}`);
  }
  return after;
}

test('the recorded hashes are those of QEMU, and every backend agrees case by case', async () => {
  const rows = ['form\thash of the states that QEMU leaves'];
  for (const form of saturatingForms()) {
    const states = [];
    for (const each of recordedCases(form)) states.push(await checkAgainstQemu(each, BACKENDS));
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
  const forms = PLAIN_FORMS.filter((form) => !misreadsTopBit(form, vl));
  for (let round = 0; round < 25; round++) {
    const block = randomBlock(random, 6, forms);
    const before = randomState(block, vl, random);
    const { after } = await qemu.run({ words: [...block, ...block].flatMap(withUpperBitsMended), before });
    for (const backend of BACKENDS) {
      const actual = stateAfter(machineFor(backend, vl), before, (cpu) => cpu.compile(wordsOf(block)).run(2));
      expectSameState(actual, after, () => `${backend}: ${wordsOf(block).map(disassemble).join('; ')}`);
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

test('every other form leaves the registers, flags and memory that QEMU does, and the recorded hashes are current', async () => {
  const rows = ['form\thash of the states that QEMU leaves'];
  const failures = [];
  for (const form of OTHER_EXECUTABLE) {
    const states = [];
    try {
      for (const each of otherCases(form, 'recorded', 1)) states.push(await checkAgainstQemu(each, BACKENDS));
      for (const each of otherCases(form, process.env.SATLANE_SEED ?? 'live', 2))
        await checkAgainstQemu(each, each.vl < 512 ? BACKENDS : undefined);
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
      const [{ d, n, m }, { suffix }] = [instruction, form.operands[0]];
      const { words } = gnuAssemble(`mov z0.b, p${n}/z, 1; mov z1.b, p${m}/z, 1
        ${form.mnemonic} z0${suffix}, z0${suffix}, z1${suffix}; ptrue p0.b; cmpne p0.b, p0/z, z0.b, 0`);
      const { after } = await qemu.run({ words, before });
      for (const backend of BACKENDS) {
        const actual = stateAfter(machineFor(backend, vl), before, (cpu) => cpu.exec(instruction.word));
        expect([...pOf(actual, d)]).toEqual([...pOf(after, 0)]);
      }
      checked++;
    }
  }
  expect(checked).toBe(8 * 10);
});
