import type { Fields, Form, Operand, RegisterField } from '../types.js';

/** Another way to write some words of the forms of one mnemonic. */
export interface AliasRule {
  readonly mnemonic: string;
  readonly of: string;
  /** Undefined for a form that lacks this spelling. */
  operands(form: Form): readonly Operand[] | undefined;
  /** Fields that the operands leave out, from those that they give. */
  implies?(fields: Partial<Fields>, form: Form): Partial<Fields>;
  /** Whether objdump prefers it, for a word that has the implied fields. By default it does. */
  isPreferred?(fields: Fields, form: Form): boolean;
}

type Options = Pick<AliasRule, 'implies' | 'isPreferred'>;

export const alias = (
  mnemonic: string,
  of: string,
  operands: AliasRule['operands'],
  options: Options = {},
): AliasRule => ({
  mnemonic,
  of,
  operands,
  ...options,
});

/** Only the assembler knows such a spelling. */
export const unprinted: Options = { isPreferred: () => false };
export const fixing = (fields: Partial<Fields>): Options => ({ implies: () => fields });

export const without = ({ operands }: Form, ...fields: RegisterField[]): Operand[] =>
  operands.filter((operand) => operand.kind !== 'register' || !fields.includes(operand.field));
export const has = ({ operands }: Form, kind: Operand['kind']): boolean =>
  operands.some((operand) => operand.kind === kind);
/** The operands of a form, with others in place of the last `count`. */
export const ending = ({ operands }: Form, count: number, ...last: Operand[]): Operand[] => [
  ...operands.slice(0, -count),
  ...last,
];
