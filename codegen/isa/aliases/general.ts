// Aliases of general instructions, branches and hints. Where two fit a word, objdump prints the first.
import { decodeMask } from '../bit-masks.js';
import { addend, bitMask, bitRange, loneHalfword, wideValue } from '../operands/constants.js';
import { condition, CONDITION_NICKNAMES, CONDITIONS, general, keyword, SHIFTS } from '../operands/general.js';
import { number } from '../operands/immediates.js';
import { ATOMIC_UPDATES } from '../rows/atomics.js';
import type { Fields, Form, Operand, RegisterField } from '../types.js';
import { alias, ending, fixing, has, unprinted, without, type AliasRule } from './rule.js';

const onGeneral = (
  mnemonic: string,
  of: string,
  operands: AliasRule['operands'],
  options?: Parameters<typeof alias>[3],
): AliasRule => alias(mnemonic, of, (form) => (form.isa === 'general' ? operands(form) : undefined), options);

/** The zero register goes without saying in some fields. */
const zeroIn = (
  mnemonic: string,
  of: string,
  field: RegisterField,
  applies: (form: Form) => boolean = () => true,
): AliasRule =>
  onGeneral(mnemonic, of, (form) => (applies(form) ? without(form, field) : undefined), fixing({ [field]: 31 }));
const isShifted = (form: Form): boolean => has(form, 'shift');
const byImmediate = (operands: (form: Form) => Operand[]) => (form: Form) =>
  has(form, 'immediate') ? operands(form) : undefined;

const negated = (mnemonic: string, of: string, ...dropped: RegisterField[]): AliasRule =>
  onGeneral(
    mnemonic,
    of,
    byImmediate((form) => [...without(form, ...dropped).slice(0, -1), addend(form.bits, true)]),
    {
      ...unprinted,
      ...(dropped.length > 0 && fixing({ d: 31 })),
    },
  );

function isWide({ k }: Fields, { bits }: Form): boolean {
  const mask = decodeMask(k) as bigint;
  return [mask, ~mask].some((value) => loneHalfword(BigInt.asUintN(bits, value)) >= 0);
}

const ARITHMETIC: readonly AliasRule[] = [
  onGeneral(
    'mov',
    'orr',
    (form) => (isShifted(form) ? without(form, 'n').slice(0, 2) : undefined),
    fixing({ n: 31, t: 0, k: 0 }),
  ),
  onGeneral(
    'mov',
    'add',
    byImmediate((form) => ending(form, 1)),
    { ...fixing({ k: 0 }), isPreferred: ({ d, n }) => d === 31 || n === 31 },
  ),
  alias('mov', 'movz', (form) => ending(form, 1, wideValue(form.bits, false)), {
    isPreferred: ({ k, s }) => k > 0 || s === 0,
  }),
  alias('mov', 'movn', (form) => ending(form, 1, wideValue(form.bits, true)), {
    isPreferred: ({ k, s }, { bits }) => (k > 0 || s === 0) && (bits === 64 || k !== 0xffff),
  }),
  onGeneral(
    'mov',
    'orr',
    byImmediate((form) => without(form, 'n')),
    { ...fixing({ n: 31 }), isPreferred: (fields, form) => fields.d === 31 || !isWide(fields, form) },
  ),
  zeroIn('cmp', 'subs', 'd'),
  zeroIn('cmn', 'adds', 'd'),
  zeroIn('tst', 'ands', 'd'),
  zeroIn('neg', 'sub', 'n', isShifted),
  zeroIn('negs', 'subs', 'n', isShifted),
  zeroIn('ngc', 'sbc', 'n'),
  zeroIn('ngcs', 'sbcs', 'n'),
  zeroIn('mvn', 'orn', 'n'),
  ...['', 's', 'u'].flatMap((sign) => {
    const long = sign && 'l';
    return [
      zeroIn(`${sign}mul${long}`, `${sign}madd${long}`, 'a'),
      zeroIn(`${sign}mneg${long}`, `${sign}msub${long}`, 'a'),
    ];
  }),
  ...['', 's'].flatMap((flags) => [negated(`add${flags}`, `sub${flags}`), negated(`sub${flags}`, `add${flags}`)]),
  negated('cmp', 'adds', 'd'),
  negated('cmn', 'subs', 'd'),
  onGeneral(
    'bic',
    'and',
    byImmediate((form) => ending(form, 1, bitMask(form.bits, true))),
    unprinted,
  ),
  onGeneral('rev64', 'rev', (form) => (form.bits === 64 ? form.operands : undefined), unprinted),
];

const ifConditional = { isPreferred: ({ c }: Fields): boolean => c < 14 };
const SELECTS: readonly AliasRule[] = [
  ...[
    ['cset', 'csinc'],
    ['csetm', 'csinv'],
  ].map(([name, of]) =>
    alias(name, of, (form) => ending(form, 3, condition(true)), { ...fixing({ n: 31, m: 31 }), ...ifConditional }),
  ),
  ...[
    ['cinc', 'csinc'],
    ['cinv', 'csinv'],
    ['cneg', 'csneg'],
  ].map(([name, of]) =>
    alias(name, of, (form) => ending(form, 2, condition(true)), { implies: ({ n }) => ({ m: n }), ...ifConditional }),
  ),
];

const rightShiftOf = (mnemonic: string, of: string): AliasRule =>
  alias(mnemonic, of, (form) => ending(form, 1), { implies: (_, { bits }) => ({ s: bits - 1 }) });
const extension = (mnemonic: string, of: string, size: number, widths: readonly number[]): AliasRule =>
  alias(
    mnemonic,
    of,
    (form) => (widths.includes(form.bits) ? ending(form, 3, general('n', 32)) : undefined),
    fixing({ r: 0, s: size - 1 }),
  );
const inserts = { isPreferred: ({ r, s }: Fields): boolean => s < r };
const ranges = (of: string, inserting: string, extracting: string): AliasRule[] => [
  alias(inserting, of, (form) => ending(form, 2, bitRange(form.bits, false)), inserts),
  alias(extracting, of, (form) => ending(form, 2, bitRange(form.bits, true))),
];

function leftShiftCount(bits: number): Operand {
  const negative = (value: number): number => (bits - value) % bits;
  return number(0, bits - 1, { what: 'the shift', field: 'r', toField: negative, fromField: negative });
}

const BIT_FIELDS: readonly AliasRule[] = [
  rightShiftOf('asr', 'sbfm'),
  rightShiftOf('lsr', 'ubfm'),
  alias('lsl', 'ubfm', (form) => ending(form, 2, leftShiftCount(form.bits)), {
    implies: ({ r = 0 }, { bits }) => ({ s: (r + bits - 1) % bits }),
  }),
  extension('sxtb', 'sbfm', 8, [32, 64]),
  extension('sxth', 'sbfm', 16, [32, 64]),
  extension('sxtw', 'sbfm', 32, [64]),
  extension('uxtb', 'ubfm', 8, [32]),
  extension('uxth', 'ubfm', 16, [32]),
  // Writing a W register clears the top of its X register, so these may name either.
  ...[8, 16].map((size) =>
    alias(
      size === 8 ? 'uxtb' : 'uxth',
      'ubfm',
      ({ bits }) => (bits === 32 ? [general('d', 64), general('n', 32)] : undefined),
      { ...fixing({ r: 0, s: size - 1 }), ...unprinted },
    ),
  ),
  ...[32, 64].map((size) =>
    onGeneral(
      'uxtw',
      'orr',
      (form) => (form.bits === 32 && isShifted(form) ? [general('d', size), general('m', 32)] : undefined),
      { ...fixing({ n: 31 }), ...unprinted },
    ),
  ),
  alias('bfc', 'bfm', (form) => ending(form, 3, bitRange(form.bits, false)), { ...fixing({ n: 31 }), ...inserts }),
  ...ranges('sbfm', 'sbfiz', 'sbfx'),
  ...ranges('ubfm', 'ubfiz', 'ubfx'),
  ...ranges('bfm', 'bfi', 'bfxil'),
  alias('ror', 'extr', (form) => without(form, 'm'), { implies: ({ n }) => ({ m: n }) }),
  ...SHIFTS.map((name) => alias(name, `${name}v`, (form) => form.operands)),
];

// prettier-ignore
const HINTS: Readonly<Record<number, string>> = {
  0: 'nop', 1: 'yield', 2: 'wfe', 3: 'wfi', 4: 'sev', 5: 'sevl', 7: 'xpaclri', 8: 'pacia1716', 10: 'pacib1716',
  12: 'autia1716', 14: 'autib1716', 16: 'esb', 17: 'psb csync', 18: 'tsb csync', 20: 'csdb', 22: 'clearbhb', 24: 'paciaz',
  25: 'paciasp', 26: 'pacibz', 27: 'pacibsp', 28: 'autiaz', 29: 'autiasp', 30: 'autibz', 31: 'autibsp', 32: 'bti',
  34: 'bti c', 36: 'bti j', 38: 'bti jc',
};

const branchIf = (name: string, c: number): AliasRule[] =>
  [`b.${name}`, `b${name}`].map((mnemonic) =>
    alias(mnemonic, 'b.cond', (form) => form.operands.slice(1), fixing({ c })),
  );

const CONTROL: readonly AliasRule[] = [
  ...CONDITIONS.flatMap(branchIf),
  ...Object.entries(CONDITION_NICKNAMES).flatMap(([name, c]) => branchIf(name, c)),
  ...['tbz', 'tbnz'].map((name) =>
    alias(
      name,
      name,
      ({ bits, operands }) => (bits === 32 ? [general('n', 64), ...operands.slice(1)] : undefined),
      unprinted,
    ),
  ),
  ...Object.entries(HINTS).map(([k, text]) => {
    const [mnemonic, ...words] = text.split(' ');
    return alias(mnemonic, 'hint', () => words.map(keyword), fixing({ k: Number(k) }));
  }),
  ...ATOMIC_UPDATES.flatMap((update) =>
    ['', 'b', 'h', 'l', 'lb', 'lh'].map((suffix) =>
      alias(`st${update}${suffix}`, `ld${update}${suffix}`, (form) => without(form, 'd'), fixing({ d: 31 })),
    ),
  ),
  alias('dgh', 'hint', () => [], { ...fixing({ k: 6 }), ...unprinted }),
  alias('ssbb', 'dsb', () => [], fixing({ t: 0 })),
  alias('pssbb', 'dsb', () => [], fixing({ t: 4 })),
  alias('isb', 'isb', () => [keyword('sy')], { ...fixing({ t: 15 }), ...unprinted }),
];

/** An offset that is negative, or no multiple of the size, needs the unscaled form. */
const UNSCALED = 'ldur ldurb ldurh ldursb ldursh ldursw stur sturb sturh prfum'
  .split(' ')
  .map((of) => alias(of.replace('u', ''), of, (form) => form.operands, unprinted));

export const generalAliases = (): AliasRule[] => [...ARITHMETIC, ...SELECTS, ...BIT_FIELDS, ...CONTROL, ...UNSCALED];
