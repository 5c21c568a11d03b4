import { operandOf } from '../shapes.js';
import type { Form } from '../types.js';
import { alias, type AliasRule, ending, fixing, has, without } from './rule.js';

const renamed = (mnemonic: string, of: string, applies: (form: Form) => boolean = () => true): AliasRule =>
  alias(mnemonic, of, (form) => (form.isa === 'advsimd' && applies(form) ? form.operands : undefined));

export const advsimdAliases = (): AliasRule[] => [
  alias('mov', 'orr', (form) => (form.isa === 'advsimd' && !has(form, 'immediate') ? without(form, 'm') : undefined), {
    implies: ({ n }) => ({ m: n }),
  }),
  renamed('mvn', 'not'),
  renamed('mov', 'ins'),
  renamed('mov', 'dup', (form) => operandOf(form, 'd').bank === 'scalar'),
  renamed('mov', 'umov', (form) => operandOf(form, 'n').bits >= 32),
  ...['sxtl', 'sxtl2', 'uxtl', 'uxtl2'].map((name) =>
    alias(name, name.replace('xtl', 'shll'), (form) => ending(form, 1), fixing({ k: 0 })),
  ),
];
