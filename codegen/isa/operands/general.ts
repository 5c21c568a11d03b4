// General registers, with their shifts and extensions, and conditions.
import type { Shift } from '../operations.js';
import type { Field, Fields, RegisterField } from '../types.js';
import { atMost, one, type Operand, type RegisterOperand } from './operand.js';
import {
  alternatives,
  amountOf,
  check,
  inRange,
  isModifier,
  isNumber,
  type RegisterToken,
  type Token,
  type TokenOf,
} from './tokens.js';
import { encodeRegister, useOf } from './vector.js';

export type GeneralBits = 32 | 64;

const letterOf = (bits: number): string => (bits === 64 ? 'x' : 'w');

export function generalName(bits: number, number: number, isStack = false): string {
  return number < 31 ? letterOf(bits) + number : !isStack ? `${letterOf(bits)}zr` : bits === 64 ? 'sp' : 'wsp';
}

export const isGeneral = (token: Token | undefined, bits: number, isStack = false): token is RegisterToken =>
  token?.kind === 'register' &&
  token.letter === letterOf(bits) &&
  token.suffix === '' &&
  token.index === undefined &&
  token.special !== (isStack ? 'zero' : 'stack');

/** Register 31 is zero, unless it `isStack`. */
export const general = (field: RegisterField, bits: number, isStack = false): RegisterOperand => ({
  kind: 'register',
  bank: 'general',
  field,
  bits: bits === 64 ? 64 : 32,
  suffix: '',
  syntax: `${letterOf(bits)}N${isStack ? '|sp' : ''}`,
  uses: useOf(isStack ? 'sp' : 'x', field),
  match: one((token) => isGeneral(token, bits, isStack)),
  encode: ([token], into) => encodeRegister(field, token as RegisterToken, into),
  print: (fields) => generalName(bits, fields[field], isStack),
});

/** The same registers in another role than their field suggests. */
export const used = <Each extends Operand>(how: 'read' | 'written' | 'both', operand: Each): Each => ({
  ...operand,
  uses: operand.uses?.map((use) => ({ ...use, reads: how !== 'written', writes: how !== 'read' })),
});

export const SHIFTS: readonly Shift[] = ['lsl', 'lsr', 'asr', 'ror'];
export const EXTENSIONS = ['uxtb', 'uxth', 'uxtw', 'uxtx', 'sxtb', 'sxth', 'sxtw', 'sxtx'];

/** Of register m: one of the first `types` of `SHIFTS` in field t, by k. */
export const shift = (bits: GeneralBits, types: number): Operand => ({
  kind: 'shift',
  syntax: '{, shift #I}',
  specialises: ['t'],
  match: (tokens, at) => Number(isModifier(tokens[at], ...SHIFTS.slice(0, types))),
  encode([token], { fields }) {
    fields.t = token ? SHIFTS.findIndex((name) => isModifier(token, name)) : 0;
    fields.k = token ? inRange(token, 'the shift', amountOf(token), 0, bits - 1) : 0;
  },
  print: ({ t, k }) => (t === 0 && k === 0 ? '' : `${SHIFTS[t]} #${k}`),
  value: ({ k }) => BigInt(k),
  ...atMost({ t: types - 1, k: bits - 1 }),
});

/** Register m, extended as field t says and shifted left by k. Beside the stack pointer, no extension is spelled LSL. */
export function extended(bits: GeneralBits, mayWriteStack: boolean): Operand {
  const plain = bits === 64 ? 3 : 2;
  const hasStack = ({ d, n }: Partial<Fields>): boolean => n === 31 || (mayWriteStack && d === 31);
  const sizeFor = (type: number): number => (type % 4 === 3 ? bits : 32);
  return {
    kind: 'extended',
    syntax: 'wN|xN, extension #I',
    uses: useOf('x', 'm'),
    specialises: ['t'],
    match: (tokens, at) =>
      isGeneral(tokens[at], 32) || isGeneral(tokens[at], bits)
        ? 1 + Number(isModifier(tokens[at + 1], 'lsl', ...EXTENSIONS))
        : undefined,
    encode([register, modifier], into) {
      const { name = 'lsl', amount = 0 } = (modifier ?? {}) as Partial<TokenOf<'modifier'>>;
      const isPlain = hasStack(into.fields) && isGeneral(register, bits);
      check(
        name !== 'lsl' || isPlain,
        modifier ?? register,
        `this register needs an extension: ${alternatives(EXTENSIONS)}`,
      );
      encodeRegister('m', register as RegisterToken, into);
      into.fields.t = name === 'lsl' ? plain : EXTENSIONS.indexOf(name);
      into.fields.k = inRange(modifier, 'the shift', amount, 0, 4);
    },
    print(fields) {
      const { m, t, k } = fields;
      const name = t === plain && hasStack(fields) ? 'lsl' : EXTENSIONS[t];
      return generalName(sizeFor(t), m) + (k > 0 ? `, ${name} #${k}` : name === 'lsl' ? '' : `, ${name}`);
    },
    value: ({ k }) => BigInt(k),
    ...atMost({ k: 4 }),
  };
}

export const CONDITIONS = 'eq ne cs cc mi pl vs vc hi ls ge lt gt le al nv'.split(' ');
/** Other names, most of them for what SVE's flags say. */
export const CONDITION_NICKNAMES: Readonly<Record<string, number>> =
  // prettier-ignore
  { none: 0, any: 1, hs: 2, nlast: 2, lo: 3, ul: 3, last: 3, first: 4, nfrst: 5, pmore: 8, plast: 9, tcont: 10, tstop: 11 };

/** An alias may show the inverse of the condition in the word. */
export const condition = (isInverted = false): Operand => ({
  kind: 'condition',
  syntax: 'cond',
  specialises: ['c'],
  match: one((token) => token.kind === 'number'),
  encode([token], { fields }) {
    const name = token.text.toLowerCase();
    const code = Object.hasOwn(CONDITION_NICKNAMES, name) ? CONDITION_NICKNAMES[name] : CONDITIONS.indexOf(name);
    const allowed = CONDITIONS.slice(0, isInverted ? 14 : 16);
    check(code >= 0 && code < allowed.length, token, `the condition must be ${alternatives(allowed)}`);
    fields.c = code ^ Number(isInverted);
  },
  print: ({ c }) => CONDITIONS[c ^ Number(isInverted)],
});

/** One of a few words, or where it `takesNumber` any value of its field. */
export const named = (
  field: Field,
  syntax: string,
  names: readonly (string | undefined)[],
  takesNumber = true,
  spell = (value: number): string => `#0x${value.toString(16).padStart(2, '0')}`,
): Operand => ({
  kind: 'name',
  syntax,
  match: one(
    (token) =>
      token.kind === 'number' && (names.includes(token.text.toLowerCase()) || (takesNumber && isNumber(token))),
  ),
  encode([token], { fields, widthOf }) {
    const known = names.indexOf(token.text.toLowerCase());
    fields[field] = known >= 0 ? known : inRange(token, `the ${syntax}`, amountOf(token), 0, 2 ** widthOf(field) - 1);
  },
  print: (fields) => names[fields[field]] ?? spell(fields[field]),
});

/** A word that sets no field. */
export const keyword = (word: string): Operand => ({
  kind: 'name',
  syntax: word,
  match: one((token) => token.text.toLowerCase() === word),
  encode: () => undefined,
  print: () => word,
});

/** Left out where its field has the usual value. */
export const optional = (operand: Operand, field: Field, usual: number): Operand => ({
  ...operand,
  syntax: `{${operand.syntax}}`,
  match: (tokens, at) => operand.match(tokens, at) ?? 0,
  encode: (tokens, into) => (tokens.length > 0 ? operand.encode(tokens, into) : void (into.fields[field] = usual)),
  print: (fields, address) => (fields[field] === usual ? '' : operand.print(fields, address)),
});
