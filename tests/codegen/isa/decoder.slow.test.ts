import fc from 'fast-check';
import { expect, test } from 'vitest';
import { saturatingForms } from '../../../codegen/isa/table.js';
import { assemble, decode, disassemble, Machine } from '../../../runtime/index.js';
import { errorOf, expectError } from '../../support/machines.js';
import { digest, encodingSweep, everyFieldValue, familyText, fixtureRows } from '../../support/recorded.js';

const recorded = new Map(fixtureRows('objdump-hashes.tsv'));

test('the saturating family has 631 forms of 94 mnemonics', () => {
  const forms = saturatingForms();
  expect([forms.length, new Set(forms.map(({ mnemonic }) => mnemonic)).size]).toEqual([631, 94]);
});

test('disassemble prints what objdump printed, and assemble inverts it', () => {
  const words = everyFieldValue();
  const texts = words.map(disassemble);
  expect(digest(texts.map((text) => `${text}\n`))).toBe(recorded.get('fields'));
  expect([...assemble(texts.join('\n'))]).toEqual(words);
});

test('a sweep of the encoding space decodes exactly the words that objdump gave to these forms', () => {
  expect(digest(encodingSweep().map((word) => `${familyText(word)}\n`))).toBe(recorded.get('sweep'));
});

test.each([
  [0x0ee0b820, 'UNDEFINED', 'reserved encoding of abs'],
  [0x2526e000, 'UNDEFINED', 'reserved encoding of sqsub'],
  [0x44020820, 'UNDEFINED', 'reserved encoding of sqdmlalbt'],
  [0x5e20b820, 'UNDEFINED', 'reserved encoding of abs'],
  [0x9adf1020, 'UNSUPPORTED', 'an instruction of MTE'],
  [0x000c614e, 'UNSUPPORTED', 'With its bytes swapped it is 0x4e610c00'],
  [0, 'UNSUPPORTED', '0x00000000'],
])('word %i is %s', (word, code, message) => {
  expect(decode(word)).toBeUndefined();
  for (const use of [disassemble, (each) => new Machine().exec(each), (each) => new Machine().compile([each])]) {
    expectError(() => use(word), code, message);
  }
});

test('decode describes an instruction', () => {
  expect(decode(0x44988060)).toEqual({
    word: 0x44988060,
    text: 'sqadd z0.s, p0/m, z0.s, z3.s',
    mnemonic: 'sqadd',
    form: 'sqadd zN.s, pN/m, zN.s, zN.s',
    isa: 'sve',
    features: ['sve2', 'sme'],
    elementBits: 32,
    destination: 0,
    sources: [0, 3],
    predicate: 0,
    setsQc: false,
    immediates: [],
  });
  expect(decode(0x4f199c20)).toMatchObject({
    isa: 'advsimd',
    features: [],
    sources: [0, 1],
    predicate: undefined,
    setsQc: true,
  });
  expect(decode(0x6ea2b420).sources).toEqual([1, 2]);
});

test('any word executes, or is refused with a SatlaneError', () => {
  const cpu = new Machine();
  const anyWord = fc.noBias(fc.integer({ min: 0, max: 0xffffffff }));
  const nearby = fc
    .tuple(fc.constantFrom(...saturatingForms()), anyWord, fc.nat(31))
    .map(([{ mask, value }, noise, bit]) => ((value | (noise & ~mask)) ^ (1 << bit)) >>> 0);
  const property = fc.property(fc.oneof(anyWord, nearby), (word) => {
    if (!decode(word)) return ['UNDEFINED', 'UNSUPPORTED'].includes(errorOf(() => cpu.exec(word)).code);
    cpu.exec(word);
    return disassemble(assemble(disassemble(word))[0]) === disassemble(word);
  });
  fc.assert(property, { seed: 2, numRuns: 20_000 });
});
