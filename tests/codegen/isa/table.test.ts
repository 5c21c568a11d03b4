// The forms outside the saturating family, against recorded results of QEMU and objdump.
import { expect, test } from 'vitest';
import { instructionOf } from '../../../codegen/isa/decoder.js';
import { allForms, floatRowsOf, formsOf, otherRows } from '../../../codegen/isa/table.js';
import { assemble, disassemble } from '../../../runtime/index.js';
import { digest, fixtureRows, fixtureText, OTHER_FORMS, otherWords, textAt } from '../../support/recorded.js';

test.each(['integer', 'float', 'matrix'])(
  'every word of the %s checklist has its text, and that text assembles to the same instruction',
  (kind) => {
    const rows = fixtureRows(`${kind}-forms.tsv`);
    const addresses = (text) =>
      text.replace(/0x[0-9a-f]+$/, (branchTarget) => (/^(adr|ldr|prfm)/.test(text) ? 'label' : branchTarget));
    expect(rows.map(([, word]) => addresses(disassemble(parseInt(word, 16))))).toEqual(
      rows.map(([, , text]) => addresses(text)),
    );
    const texts = rows.map(([, word]) => disassemble(parseInt(word, 16)));
    expect(Array.from(assemble(texts.join('\n'), { everyWord: true }), disassemble)).toEqual(texts);
  },
);

test('the text of random words of every form is what objdump printed', () => {
  expect(`${digest(otherWords(4).map((word, index) => `${textAt(word, index)}\n`))}\n`).toBe(
    fixtureText('objdump-hash-other.txt'),
  );
});

test('forms have their own names, and no valid word belongs to two', () => {
  const forms = allForms();
  expect(new Set(forms.map(({ name }) => name)).size).toBe(forms.length);
  const shares = (a, b) =>
    ((a.value ^ b.value) & a.mask & b.mask) === 0 &&
    [a, b].every((form) => instructionOf(form, (a.value | b.value) >>> 0));
  expect(
    forms.flatMap((a, index) => forms.slice(0, index).flatMap((b) => (shares(a, b) ? `${a.name} ${b.name}` : []))),
  ).toEqual([]);
});
test('the decoder looks for each form under every top byte that it can have', () => {
  const found = Array.from(
    { length: 256 },
    (_, top) => new Set([...otherRows(top), ...floatRowsOf(top)].flatMap(formsOf)),
  );
  const isMissed = (form) =>
    found.some((forms, top) => ((top ^ (form.value >>> 24)) & (form.mask >>> 24)) === 0 && !forms.has(form));
  expect(OTHER_FORMS.filter(isMissed).map(({ name }) => name)).toEqual([]);
});
