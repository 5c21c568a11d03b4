// The ways to write each form: its own, and those of its aliases.
import { memoize, once } from '../caches.js';
import { advsimdAliases } from './aliases/advsimd.js';
import { generalAliases } from './aliases/general.js';
import type { AliasRule } from './aliases/rule.js';
import { sveAliases } from './aliases/sve.js';
import { rareAliases } from './rows/rare/aliases.js';
import { allMnemonics, formsOf, formsOfMnemonic, rareFormsOfMnemonic, SATURATING_ROWS } from './table.js';
import type { Field, Form, Instruction, Spelling } from './types.js';

const rareRules = once(() => rareAliases());
const allRules = once(() => [...generalAliases(), ...advsimdAliases(), ...sveAliases()]);

export interface FormSpelling extends Spelling {
  readonly form: Form;
  readonly rule?: AliasRule;
}

const own = (form: Form): FormSpelling => ({ mnemonic: form.mnemonic, operands: form.operands, form });

function aliasesOf(rules: readonly AliasRule[], form: Form): FormSpelling[] {
  return rules.flatMap((rule) => {
    const operands = rule.operands(form);
    return operands ? [{ mnemonic: rule.mnemonic, operands, form, rule }] : [];
  });
}

const byMnemonic = new Map<string, readonly FormSpelling[]>();
const allAliasesOf = memoize((form: Form) =>
  aliasesOf(
    (form.isRare ? rareRules() : allRules()).filter(({ of }) => of === form.mnemonic),
    form,
  ),
);

/** A name with no spelling is not kept, since users' text could fill the map with those. */
function remembered(known: typeof byMnemonic, mnemonic: string, find: () => FormSpelling[]): readonly FormSpelling[] {
  const spellings = known.get(mnemonic) ?? find();
  if (spellings.length > 0) known.set(mnemonic, spellings);
  return spellings;
}

/** In the order that an assembler should try them. Those of the rare extensions are left out. */
export function commonSpellingsOf(mnemonic: string): readonly FormSpelling[] {
  return remembered(byMnemonic, mnemonic, () => [
    ...formsOfMnemonic(mnemonic).map(own),
    ...allRules().flatMap((rule) =>
      (rule.mnemonic === mnemonic ? formsOfMnemonic(rule.of) : []).flatMap((form) => aliasesOf([rule], form)),
    ),
  ]);
}

const withRareByMnemonic = new Map<string, readonly FormSpelling[]>();

export function spellingsOf(mnemonic: string): readonly FormSpelling[] {
  const formsOfRule = ({ of }: AliasRule): Form[] => [...formsOfMnemonic(of), ...rareFormsOfMnemonic(of)];
  return remembered(withRareByMnemonic, mnemonic, () => [
    ...commonSpellingsOf(mnemonic),
    ...rareFormsOfMnemonic(mnemonic).map(own),
    ...rareRules().flatMap((rule) =>
      (rule.mnemonic === mnemonic ? formsOfRule(rule) : []).flatMap((form) => aliasesOf([rule], form)),
    ),
  ]);
}

/** Common code never makes the rows of the rare extensions. */
export const isSpelled = (mnemonic: string): boolean =>
  commonSpellingsOf(mnemonic).length > 0 || spellingsOf(mnemonic).length > 0;

/** Those of the saturating family alone, which need no other rows to be made. */
export const familySpellingsOf = (mnemonic: string): FormSpelling[] =>
  SATURATING_ROWS.filter((row) => row[0] === mnemonic)
    .flatMap(formsOf)
    .map(own);

export const allSpelledMnemonics = (): string[] =>
  [...new Set([...allMnemonics(), ...allRules().map(({ mnemonic }) => mnemonic)])].sort();

/** The one that GNU objdump prints. */
export function preferredSpelling(instruction: Instruction): Spelling {
  const { form } = instruction;

  const fits = ({ rule }: FormSpelling): boolean =>
    Object.entries(rule?.implies?.(instruction, form) ?? {}).every(
      ([field, value]) => instruction[field as Field] === value,
    ) &&
    (rule?.isPreferred?.(instruction, form) ?? true);
  return allAliasesOf(form).find(fits) ?? form;
}
