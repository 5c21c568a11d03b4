// The ciphers, SVE2.1, SME and SME2 against QEMU 10.2 and binutils 2.45, and every other form in streaming mode.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import {
  misplacesPredicate,
  missesNearAddresses,
  misreadsTopBit,
  runsInWrongMode,
  withUpperBitsMended,
} from '../../bench/qemu/faults.js';
import { gnuAssemble, inScratchFolder, newCrossTool, runTool } from '../../bench/qemu/toolchain.js';
import { decodeInstruction, encode } from '../../codegen/isa/decoder.js';
import { wrongSwitches } from '../../codegen/isa/modes.js';
import { allForms } from '../../codegen/isa/table.js';
import { isPrefix, needsAddress, needsProgram, registerUses } from '../../codegen/isa/uses.js';
import { STREAMING } from '../../codegen/register-file.js';
import { brokenPrefixRule } from '../../runtime/blocks/movprfx.js';
import { assemble, disassemble } from '../../runtime/index.js';
import { prefixForms } from '../../runtime/verification/blocks.js';
import { randomInstruction } from '../../runtime/verification/cases.js';
import { Random } from '../../runtime/verification/random.js';
import { expectProgramsAgree } from '../support/every-form.js';
import { errorOf, expectSameState, stateAfterWord } from '../support/machines.js';
import { fixturePath } from '../support/processes.js';
import { liveQemu } from '../support/qemu.js';
import { casesIn, digestSmeStates, LENGTH_PAIRS, MODES, RARE_FORMS, recordedRareCases } from '../support/rare-forms.js';
import { INTERPRETER, REFERENCE, WASM_COMPILED } from '../support/tiers.js';

const { qemu } = liveQemu();
const SEED = process.env.SATLANE_SEED ?? 'live';

/** Gives the state that QEMU leaves, or undefined where the case is illegal. */
async function agreeWithQemu({ instruction, before, vl }, tiers) {
  const { word, form } = instruction;
  const { mode, svl } = before.sme;
  const words = mode & STREAMING ? withUpperBitsMended(instruction).slice(0, 1) : withUpperBitsMended(instruction);
  const { after, isIllegal } = await qemu.run({ words, before });
  const label = (tier) => `${disassemble(word)} on ${tier} in mode ${mode}, at ${vl} and ${svl}`;
  const isRefused = isIllegal || runsInWrongMode(form, mode);
  for (const tier of tiers) {
    const run = () => stateAfterWord(tier, vl, before, word);
    if (isRefused) expect(errorOf(run).code, label(tier)).toMatch(/TRAPPED|UNDEFINED/);
    else expectSameState(run(), after, () => label(tier));
  }
  return isRefused ? undefined : after;
}

test.each(LENGTH_PAIRS)(
  'at vl %i and svl %i every rare form agrees with QEMU in every mode, cold and hot, or both refuse it',
  async (...pair) => {
    const legal = [];
    let refused = 0;
    for (const form of RARE_FORMS)
      for (const mode of MODES)
        for (const each of casesIn(form, pair, mode, 1, SEED))
          if (await agreeWithQemu(each, [REFERENCE, INTERPRETER])) legal.push(each);
          else refused++;
    expect(Math.min(legal.length, refused)).toBeGreaterThan(RARE_FORMS.length);
    expectProgramsAgree(legal, pair[0], [WASM_COMPILED]);
  },
);

test('the recorded hashes of the rare forms are current', async () => {
  const rows = ['form\thash of the states that QEMU leaves'];
  for (const form of RARE_FORMS) {
    const states = [];
    for (const each of recordedRareCases(form)) states.push(await agreeWithQemu(each, [REFERENCE]));
    rows.push(`${form.name}\t${digestSmeStates(states)}`);
  }
  await expect(`${rows.join('\n')}\n`).toMatchFileSnapshot(fixturePath('qemu-hashes-rare.tsv'));
});

test('in streaming mode every other form agrees with QEMU, or both refuse it', async () => {
  const pair = [128, 256];
  const verdicts = new Set();
  const isSound = (form) => !misplacesPredicate(form, 256) && !misreadsTopBit(form, 256) && !missesNearAddresses(form);
  for (const form of allForms().filter(
    (each) => !each.isRare && !needsAddress(each) && !isPrefix(each) && isSound(each),
  )) {
    // Only element 0 may be moved to a general register there.
    for (const each of casesIn(form, pair, STREAMING, form.operation.kind === 'extractLane' ? 20 : 1, SEED)) {
      if (!needsProgram(form)) verdicts.add(Boolean(await agreeWithQemu(each, [REFERENCE, INTERPRETER])));
      else if (form.isa === 'sve') {
        const { isIllegal } = await qemu.run({ words: [each.instruction.word], before: each.before });
        expect(wrongSwitches(each.instruction, STREAMING) !== 0, form.name).toBe(isIllegal);
      }
    }
  }
  expect(verdicts.size).toBe(2);
});

function objdump(words) {
  return inScratchFolder((folder) => {
    const path = join(folder, 'words.bin');
    writeFileSync(path, Uint32Array.from(words));
    const { stdout } = runTool(newCrossTool('objdump'), ['-D', '-z', '-b', 'binary', '-maarch64', path]);
    return [...stdout.matchAll(/^ +\w+:\t\w+ \t(.*)$/gm)].map(([, text]) => text.replace(/\s+/g, ' ').trim());
  });
}

test('the rare forms have the text of binutils, and a word one bit away is theirs only where binutils says so', () => {
  const random = new Random(`rare text ${SEED}`);
  const words = RARE_FORMS.flatMap(({ mask, value }) => {
    const withFields = (fields) => (value | (fields & ~mask)) >>> 0;
    const own = [0, -1, ...Array.from({ length: 8 }, () => random.word())].map(withFields);
    return [...own, ...Array.from({ length: 32 }, (_, bit) => (withFields(random.word()) ^ (1 << bit)) >>> 0)];
  }).filter((word) => decodeInstruction(word)?.form.isRare);
  const texts = objdump(words);
  expect(words.map((word) => disassemble(word))).toEqual(texts);
  expect([...assemble(texts.join('\n'))]).toEqual(words);
});

test('GNU as warns on the MOVPRFX pairs that satlane refuses', () => {
  const random = new Random('rare pairs');
  const pairs = RARE_FORMS.filter(({ isa }) => isa === 'sve').flatMap((form) =>
    prefixForms().flatMap((prefix) => {
      const next = randomInstruction(form, random, 32);
      // It overlooks the destination among some sources.
      const isAlone = registerUses(form).every(
        ({ bank, field }) => bank !== 'z' || field === 'd' || next[field] !== next.d,
      );
      return isAlone ? [[decodeInstruction(encode(prefix, { d: next.d, g: next.g, n: 9 })), next]] : [];
    }),
  );
  const texts = pairs.map((pair) => pair.map(({ word }) => disassemble(word)).join('; '));
  const architecture = '.arch armv9.4-a+sme2+sme-i16i64+sme-f64f64+sve2-aes+sve2-sm4';
  const { warnings } = gnuAssemble(`${architecture}\n${texts.join('\n')}`, newCrossTool);
  const warned = new Set([...warnings.matchAll(/:(\d+): Warning/g)].map(([, line]) => line - 2));
  const disputed = texts.filter((_, index) => (brokenPrefixRule(...pairs[index]) !== undefined) !== warned.has(index));
  expect(disputed).toEqual([]);
  expect(pairs.length - warned.size).toBeGreaterThan(15);
});
