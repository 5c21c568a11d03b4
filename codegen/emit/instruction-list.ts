import { format } from 'prettier';
import { registerOperands } from '../isa/shapes.js';
import { allForms, allMnemonics, isInFamily } from '../isa/table.js';
import type { Form, Isa } from '../isa/types.js';
import { accessesMemory } from '../isa/uses.js';
import { WHOLE_VECTORS } from '../lift/semantics/across.js';
import { COUNTS } from '../lift/semantics/counts.js';
import { SYSTEM } from '../lift/semantics/general.js';
import { PERMUTES } from '../lift/semantics/permutes.js';
const TITLES: Readonly<Record<Isa, string>> = { advsimd: 'AdvSIMD', sve: 'SVE and SVE2', general: 'General registers' };

/** The first that fits a form is its family. */
const FAMILIES: readonly (readonly [name: string, fits: (form: Form) => boolean])[] = [
  ['The saturating family', isInFamily],
  ['In programs only', ({ operation }) => Boolean(operation.isProgramOnly)],
  ['Floating point', ({ operation }) => operation.float !== undefined],
  ['Loads and stores', accessesMemory],
  ['Branches', ({ operation }) => operation.flow !== undefined],
  ['Hints, barriers and flags', ({ operation }) => operation.kind in SYSTEM],
  ['Counts', ({ operation }) => operation.kind in COUNTS],
  ['Predicates', (form) => form.isa === 'sve' && registerOperands(form)[0].bank === 'p'],
  [
    'Moves, permutes and reductions',
    ({ operation: { kind } }) => kind === 'move' || kind in PERMUTES || kind in WHOLE_VECTORS,
  ],
  ['Arithmetic and bits', () => true],
];

const namesOf = (forms: readonly Form[]): string =>
  [...new Set(forms.map(({ mnemonic }) => mnemonic))].sort().join(' ');

function section(isa: Isa): string {
  const forms = allForms().filter((form) => form.isa === isa && !form.isRare);
  const paragraphs = FAMILIES.flatMap((family) => {
    const members = forms.filter((form) => FAMILIES.find(([, fits]) => fits(form)) === family);
    return members.length > 0 ? `**${family[0]}:** ${namesOf(members)}` : [];
  });
  return [`## ${TITLES[isa]}`, ...paragraphs].join('\n\n');
}

function features(): string {
  const optional = allForms().filter(({ feature }) => feature && feature !== 'sve' && feature !== 'sve2');
  return [...new Set(optional.map(({ feature }) => feature))]
    .map((name) => `- \`${name}\`: ${namesOf(optional.filter(({ feature }) => feature === name))}`)
    .join('\n');
}

/** The docs' page of instructions. */
export function instructionList(): Promise<string> {
  const page = `<!-- Written by \`npm run generate\` from codegen/isa. -->

# Instructions

satlane executes ${allForms().length} forms of ${allMnemonics().length} mnemonics on every backend, and knows their aliases, such as \`mov\`, \`cmp\` and
\`nop\`. \`satlane list MNEMONIC\` prints each form with its feature. [Limits](limits.md) names what is left out.

${(Object.keys(TITLES) as Isa[]).map(section).join('\n\n')}

## Features

SVE forms need \`sve\` or \`sve2\`, and \`sme\` stands for both. The features from \`aes\` on are the ciphers, SVE2.1 and [SME](sme.md), which also needs an \`svl\`. Some or all forms of these mnemonics need a further feature:

${features()}
`;
  return format(page, { parser: 'markdown', printWidth: 120 });
}
