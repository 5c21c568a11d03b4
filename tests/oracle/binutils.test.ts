import { spawnSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { ARCHITECTURE, crossTool, gnuAssemble, inScratchFolder, runTool } from '../../bench/qemu/toolchain.js';
import { decodeInstruction, encode, rowOf } from '../../codegen/isa/decoder.js';
import { allSpelledMnemonics } from '../../codegen/isa/spellings.js';
import { allForms, saturatingForms } from '../../codegen/isa/table.js';
import { needsAddress, unpredictability } from '../../codegen/isa/uses.js';
import { acceptsPrefix, brokenPrefixRule } from '../../runtime/blocks/movprfx.js';
import { assemble, disassemble } from '../../runtime/index.js';
import { plainForms, prefixForms, validPair } from '../../runtime/verification/blocks.js';
import { randomInstruction } from '../../runtime/verification/cases.js';
import { Random } from '../../runtime/verification/random.js';
import { fixturePath } from '../support/processes.js';
import {
  digest,
  encodingSweep,
  everyFieldValue,
  familyText,
  fixtureRows,
  otherWords,
  textAt,
} from '../support/recorded.js';

/** What objdump prints for each word, with one space after the mnemonic. */
function objdump(words) {
  const listing = inScratchFolder((folder) => {
    const file = join(folder, 'words.bin');
    writeFileSync(file, Uint32Array.from(words));
    return runTool(crossTool('objdump'), ['-D', '-z', '-b', 'binary', '-m', 'aarch64', file]).stdout;
  });
  const texts = [...listing.matchAll(/^ *[0-9a-f]+:\t\w{8} \t(.*)$/gm)].map(([, text]) =>
    text
      .replace(/\s*\/\/.*/, '')
      .replace('\t', ' ')
      .trim(),
  );
  expect(texts).toHaveLength(words.length);
  return texts;
}

const mnemonics = new Set(saturatingForms().map(({ mnemonic }) => mnemonic));
/** General registers and register lists belong to other forms of the same mnemonics. */
const ofFamily = (text) => (mnemonics.has(text.split(' ')[0]) && !/ [xw](\d|zr)|\{/.test(text) ? text : '');

test('text and coverage are those of objdump, and the recorded hashes are current', async () => {
  const rows = ['words\thash of what objdump prints for the family'];
  for (const [name, words] of [
    ['fields', everyFieldValue()],
    ['sweep', encodingSweep()],
  ]) {
    const printed = objdump(words);
    const wrong = words.flatMap((word, index) => {
      const isReserved = !decodeInstruction(word) && rowOf(word);
      const agrees =
        familyText(word) === ofFamily(printed[index]) && (!isReserved || printed[index].endsWith('undefined'));
      return agrees ? [] : [`${word.toString(16)}: ${printed[index]}`];
    });
    expect(wrong.slice(0, 20)).toEqual([]);
    rows.push(`${name}\t${digest(printed.map((text) => `${ofFamily(text)}\n`))}`);
  }
  await expect(`${rows.join('\n')}\n`).toMatchFileSnapshot(fixturePath('objdump-hashes.tsv'));
});

test('objdump finds the family nowhere else in the encoding space', () => {
  const random = new Random('whole space');
  const words = Array.from({ length: 1 << 19 }, () => random.word());
  const printed = objdump(words);
  expect(words.filter((word, index) => familyText(word) !== ofFamily(printed[index]))).toEqual([]);
});

test('GNU as gives back the word for everything that disassemble prints', () => {
  const words = everyFieldValue();
  expect(gnuAssemble(words.map(disassemble).join('\n')).words).toEqual(words);
});

test('GNU as reads other spellings as satlane does', () => {
  const spellings = fixtureRows('spellings.tsv');
  const { words } = gnuAssemble(spellings.map(([text]) => text).join('\n'));
  expect(words).toEqual(spellings.map(([, word]) => parseInt(word, 16)));
});

test('GNU as warns on the MOVPRFX pairs that satlane refuses, and no others', () => {
  const random = new Random('pairs');
  const pairs = saturatingForms().flatMap((form) => {
    if (prefixForms().includes(form)) return [];
    const likely = prefixForms().filter(({ predication, bits }) => !predication || bits === form.bits);
    const any = Array.from({ length: form.isa === 'sve' ? 40 : 2 }, (_, round) =>
      [random.pick(round % 2 ? likely : prefixForms()), form].map((each) => randomInstruction(each, random, 2)),
    );
    return acceptsPrefix(form) ? [...any, validPair(random, 4, likely, [form])] : any;
  });
  const { warnings } = gnuAssemble(
    pairs
      .flat()
      .map(({ word }) => disassemble(word))
      .join('\n'),
  );
  const warned = new Set(
    [...warnings.matchAll(/:(\d+): Warning/g)].map(([, line]) => Math.floor((Number(line) - 1) / 2)),
  );
  // GNU as 2.40 overlooks the destination in an indexed source, which the architecture forbids like any other.
  const isOverlooked = ([, { form, d, m }]) => form.fields.i.length > 0 && m === d;
  const isRefused = ([prefix, next]) => brokenPrefixRule(prefix, next) !== undefined;
  const disputed = pairs.filter((pair, index) => isRefused(pair) !== (warned.has(index) || isOverlooked(pair)));
  expect(
    disputed
      .slice(0, 30)
      .map((pair) => pair.map(({ word }) => disassemble(word)).join('; ') + ` (${brokenPrefixRule(...pair)})`),
  ).toEqual([]);
  expect(warned.size).toBeGreaterThan(1000);
  expect(gnuAssemble('movprfx z0, z1').warnings).toContain('movprfx');
});

const sample = () => {
  const random = new Random('listing');
  return plainForms().map((form) => randomInstruction(form, random, 32).word);
};

test.each([
  [crossTool('objdump'), ['-d']],
  [crossTool('objdump'), ['-dr', '--no-show-raw-insn']],
  ['llvm-objdump', ['-d', '--mattr=+sve2,+rdm']],
  ['llvm-objdump', ['-d', '--mattr=+sve2,+rdm', '--no-show-raw-insn']],
  ['llvm-objdump', ['-d']],
])('every form is read back from %s %s', (tool, flags) => {
  const words = sample();
  const listing = inScratchFolder((folder) => {
    const object = join(folder, 'all.o');
    runTool(crossTool('as'), [ARCHITECTURE, '-o', object], `all: bti c\n${words.map(disassemble).join('\n')}\nret\n`);
    return runTool(tool, [...flags, object]).stdout;
  });
  expect([...assemble(listing)]).toEqual(words);
});

test.each(['aarch64-linux-gnu', 'arm64-apple-macos'])('every form is read back from llvm-mc for %s', (triple) => {
  const words = sample();
  const flags = [`-triple=${triple}`, '-mattr=+sve2,+rdm', '-show-encoding'];
  expect([...assemble(runTool('llvm-mc', flags, words.map(disassemble).join('\n')).stdout)]).toEqual(words);
});

const C_SOURCE = `#include <arm_neon.h>
const int table[] = {1, 2, 3};
int loops(int n) { int sum = 0; while (n--) sum += table[n % 3]; return sum; }
int16x8_t scale(int16x8_t a, int16x8_t b) { return vqaddq_s16(vqrdmulhq_laneq_s16(a, b, 3), b); }`;

test.each([
  [crossTool('gcc'), ['-g', '-fverbose-asm', '-mbranch-protection=bti']],
  [crossTool('gcc'), ['-ffunction-sections']],
  ['clang', ['-g', '--target=aarch64-linux-gnu', '-mbranch-protection=bti']],
  ['clang', ['-g', '--target=arm64-apple-macos']],
])('a function is read from the output of %s %s', (compiler, flags) => {
  const { stdout } = runTool(compiler, ['-O2', '-S', '-ffreestanding', ...flags, '-x', 'c', '-', '-o', '-'], C_SOURCE);
  const expected = gnuAssemble('sqrdmulh v0.8h, v0.8h, v1.h[3]\nsqadd v0.8h, v0.8h, v1.8h').words;
  expect([...assemble(stdout, { symbol: 'scale' })]).toEqual(expected);
  expect(() => assemble(stdout)).toThrow(/from _?loops, _?scale$/);
});

const spelled = new Set(allSpelledMnemonics());
/** Forms that share a mnemonic with ours, and that satlane leaves out. */
const LEFT_OUT = /^(mrs|msr|dc) |^(abs|cnt|[su]m(ax|in)) [xw]|\bza|z\d+\.q.*z\d+\.[qd]|^dsb .*nxs|^fmmla z\d+\.d/;

/** Such a field should be all ones, and objdump does not look. */
const HAS_UNUSED_FIELDS = /^(lda?x|stl?x|ldl?ar|stll?r)/;

function disagreements(words) {
  return objdump(words).flatMap((text, index) => {
    const word = words[index];
    // rare-forms.test.ts has a newer objdump for those. This one takes too many words for PSEL.
    if (decodeInstruction(word)?.form.isRare || text.startsWith('psel')) return [];
    const ours = textAt(words[index], index);
    const isUndefined = /undefined|NYI/.test(text);
    // objdump overlooks the size bit of these, which Arm reserves.
    if (!ours && /^fml[as]l2? /.test(text) && (word >> 22) % 2 !== 0) return [];
    const agrees = ours
      ? ours === text
      : rowOf(word)
        ? isUndefined
        : !spelled.has(text.split(' ')[0]) || LEFT_OUT.test(text) || HAS_UNUSED_FIELDS.test(text);
    return agrees ? [] : [`${word.toString(16)}: ${text} | ${ours || rowOf(word)?.[0]}`];
  });
}

const onePerMnemonic = (lines) => [
  ...new Map(lines.map((line) => [line.split(' ')[1] + line.split('|')[1]?.split(' ')[1], line])).values(),
];

test('every other form has the text that objdump gives it, and the recorded hash is current', async () => {
  expect(onePerMnemonic(disagreements(otherWords(40)))).toEqual([]);
  const printed = objdump(otherWords(4)).map((text) => `${text.includes('undefined') ? '' : text}\n`);
  await expect(`${digest(printed)}\n`).toMatchFileSnapshot(fixturePath('objdump-hash-other.txt'));
});

test('random words are known, reserved or left out as objdump says', () => {
  const random = new Random('all words');
  expect(onePerMnemonic(disagreements(Array.from({ length: 1 << 20 }, () => random.word())))).toEqual([]);
});

const knownWords = () =>
  otherWords(6).filter(
    (word) =>
      decodeInstruction(word) &&
      !unpredictability(decodeInstruction(word)) &&
      !needsAddress(decodeInstruction(word).form),
  );

test('GNU as and satlane assemble the text of every other form alike', () => {
  const texts = knownWords().map(disassemble);
  const { words } = gnuAssemble(texts.join('\n'));
  const wrong = texts.filter((text, index) => assemble(text, { everyWord: true })[0] !== words[index]);
  expect(onePerMnemonic(wrong.map((text) => ` ${text}`))).toEqual([]);
});

test.each(['aarch64-linux-gnu', 'arm64-apple-macos'])('every other form is read back from llvm-mc for %s', (triple) => {
  const texts = knownWords()
    .map(disassemble)
    .filter((text) => text !== 'clearbhb');
  const flags = [
    `-triple=${triple}`,
    '-mattr=+v9a,+sve2-bitperm,+sve2-sha3,+i8mm,+sha3,+aes,+fullfp16,+spe,+bf16,+fp16fml,+f32mm,+rcpc,+rcpc-immo',
    '-show-encoding',
  ];
  const rows = [
    ...runTool('llvm-mc', flags, texts.join('\n')).stdout.matchAll(
      /^\s*(.*?)\s*(?:\/\/|;) (?:.*\n\s*(?:\/\/|;) )?encoding: \[(.*)\]/gm,
    ),
  ];
  expect(rows).toHaveLength(texts.length);
  const read = (text) => {
    try {
      return assemble(text, { everyWord: true })[0];
    } catch (error) {
      return error.message;
    }
  };
  const wrong = rows.filter(
    ([, text, bytes]) => read(text) !== Buffer.from(bytes.split(',').map(Number)).readUInt32LE(),
  );
  expect(onePerMnemonic(wrong.map(([, text]) => ` ${text.replace('\t', ' ')} | ${read(text)}`))).toEqual([]);
});

test('llvm-mc refuses the MOVPRFX pairs that satlane does, for every SVE form', () => {
  const random = new Random('all pairs');
  // LLVM lets BFCVTNT have a prefix, unlike FCVTNT. satlane refuses both.
  const forms = allForms().filter((form) => form.isa === 'sve' && !form.isRare && form.mnemonic !== 'bfcvtnt');
  const pairs = forms.flatMap((form) =>
    prefixForms().flatMap((prefix) =>
      [0, 1, 2].map((round) => {
        const next = randomInstruction(form, random, 4);
        const fields = { d: round < 2 ? next.d : 2, g: round < 1 ? next.g : 1, n: 9 };
        return [decodeInstruction(encode(prefix, fields)), next];
      }),
    ),
  );
  const texts = pairs.map((pair) => pair.map(({ word }) => disassemble(word)).join('; '));
  // A breakpoint may follow any MOVPRFX, so each line stands alone.
  const input = texts.map((text) => `${text}; brk 0\n`).join('');
  const flags = ['-triple=aarch64', '-mattr=+sve2,+sve2-bitperm,+sve2-sha3,+i8mm,+bf16,+f32mm', '-filetype=null'];
  const { stderr } = spawnSync('llvm-mc', flags, { input, encoding: 'utf8', maxBuffer: 1 << 28 });
  const refused = new Set([...stderr.matchAll(/^<stdin>:(\d+):\d+: error: .*movprfx/gm)].map(([, line]) => line - 1));
  const disputed = texts.filter((_, index) => (brokenPrefixRule(...pairs[index]) !== undefined) !== refused.has(index));
  expect([...new Map(disputed.map((text) => [/; \w+/.exec(text)[0], text])).values()]).toEqual([]);
  expect(pairs.length - refused.size).toBeGreaterThan(1000);
});
