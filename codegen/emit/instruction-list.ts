import { format } from 'prettier';
import { formSyntax } from '../isa/syntax.js';
import { allForms, allMnemonics, formsOf, ROWS } from '../isa/table.js';
import type { Isa } from '../isa/types.js';

function table(isa: Isa): string {
  const rows = ROWS.map(formsOf)
    .filter(([form]) => form.isa === isa)
    .sort(([a], [b]) => Number(a.mnemonic > b.mnemonic) - Number(a.mnemonic < b.mnemonic))
    .map((forms) => {
      const sizes = forms.map(({ operands }) => operands[0].syntax.replace(/^[vz]N\.?|N$/, ''));
      return `| \`${formSyntax(forms[0])}\` | ${sizes.join(' ')} | ${forms[0].feature ?? ''} |`;
    });
  return ['| First form | Destination sizes | Feature |', '| --- | --- | --- |', ...rows].join('\n');
}

/** The docs' page of instructions. */
export function instructionList(): Promise<string> {
  const page = `<!-- Written by \`npm run generate\` from codegen/isa. -->

# Instructions

satlane executes ${allForms().length} forms of ${allMnemonics().length} mnemonics on every backend. Each row is one encoding, shown at its
smallest size. \`N\` is a register number and \`I\` an index or an immediate. \`satlane list\` prints every form.

The \`sme\` feature also enables the rows marked \`sve\` or \`sve2\`.

## AdvSIMD

${table('advsimd')}

## SVE and SVE2

${table('sve')}
`;
  return format(page, { parser: 'markdown', printWidth: 120 });
}
