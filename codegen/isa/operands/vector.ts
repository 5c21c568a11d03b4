// Z, V, scalar and predicate registers.
import { SIZE_LETTER } from '../lanes.js';
import type { LaneBits, RegisterField } from '../types.js';
import { one, type Encoder, type Operand, type RegisterOperand, type RegisterUse } from './operand.js';
import { check, inRange, type RegisterToken, type Token, type TokenOf } from './tokens.js';

export const useOf = (bank: RegisterUse['bank'], field: RegisterField, count = 1): RegisterUse[] => [
  { bank, field, count, reads: field !== 'd', writes: field === 'd' },
];

export function encodeRegister(field: RegisterField, token: RegisterToken, into: Encoder): void {
  const { letter, number } = token;
  const last = 2 ** into.widthOf(field) - 1;
  check(number <= last, token, `the register must be ${letter}0 to ${letter}${last}${last < 31 ? ' here' : ''}`);
  const earlier = into.fields[field] ?? number;
  check(earlier === number, token, `this operand must be the destination again, ${letter}${earlier}`);
  into.fields[field] = number;
}

function encodeIndex(field: 'i' | 'j', token: TokenOf<'register' | 'list'>, into: Encoder): void {
  into.fields[field] = inRange(token, 'the index', token.index ?? NaN, 0, 2 ** into.widthOf(field) - 1);
}

type Description = Omit<RegisterOperand, 'kind' | 'syntax' | 'match' | 'encode' | 'print'>;

const fitsSuffix = ({ suffix }: RegisterToken, allowed: readonly string[]): boolean =>
  suffix === '*' || allowed.includes(suffix);

export function register(
  letter: string,
  description: Description,
  otherSuffixes: readonly string[] = [],
): RegisterOperand {
  const { bank, field, suffix, index } = description;
  const suffixes = [suffix, ...otherSuffixes];
  return {
    kind: 'register',
    ...description,
    syntax: `${letter}N${suffix}${index ? '[I]' : ''}`,
    uses: useOf(bank === 'p' ? 'p' : 'z', field),
    specialises: index === 'j' ? ['j'] : undefined,
    match: one(
      (token) =>
        token.kind === 'register' &&
        token.letter === letter &&
        (token.index === undefined) === !index &&
        fitsSuffix(token, suffixes),
    ),
    encode([token], into) {
      encodeRegister(field, token as RegisterToken, into);
      if (index) encodeIndex(index, token as RegisterToken, into);
    },
    print: (fields) => `${letter}${fields[field]}${suffix}${index ? `[${fields[index]}]` : ''}`,
  };
}

const suffixOf = (bits: LaneBits, lanes?: number): string => `.${lanes ?? ''}${SIZE_LETTER[bits]}`;

export const z = (field: RegisterField, bits: LaneBits, suffix = suffixOf(bits)): RegisterOperand =>
  register('z', { bank: 'z', field, bits, suffix });

export const zElement = (
  field: RegisterField,
  bits: LaneBits,
  index: 'i' | 'j' = 'i',
  suffix = suffixOf(bits),
): RegisterOperand => register('z', { bank: 'z', field, bits, suffix, index });

export const v = (
  field: RegisterField,
  bits: LaneBits,
  lanes: number,
  suffix = suffixOf(bits, lanes),
): RegisterOperand => register('v', { bank: 'v', field, bits, lanes, suffix });

/** It may also be written with its whole arrangement, as in v2.8h[3]. */
export function vElement(
  field: RegisterField,
  bits: LaneBits,
  index: 'i' | 'j' = 'i',
  suffix = suffixOf(bits),
): RegisterOperand {
  const arrangements = [64, 128].map((size) => suffixOf(bits, size / bits));
  return register('v', { bank: 'v', field, bits, suffix, index }, arrangements);
}

export const scalar = (field: RegisterField, bits: LaneBits): RegisterOperand =>
  register(SIZE_LETTER[bits], { bank: 'scalar', field, bits, suffix: '' });

export const quadword = (field: RegisterField): RegisterOperand =>
  register('q', { bank: 'v', field, bits: 64, lanes: 2, suffix: '' });

interface ListOptions {
  readonly stride?: number;
  /** It is printed as its first and last register, as all lists of SVE2.1 and SME2 are. */
  readonly isRange?: boolean;
}

/** `count` registers like `first`, whose numbers wrap from the last to 0. */
export function list(
  first: RegisterOperand,
  count: number,
  { stride = 1, isRange }: ListOptions = {},
): RegisterOperand {
  const { bank, field, suffix, index } = first;
  const numbersFrom = (start: number): number[] =>
    Array.from({ length: count }, (_, step) => (start + step * stride) % (bank === 'p' ? 16 : 32));
  const spell = (names: readonly (string | number)[], hasDash: boolean, position: string | number): string => {
    const all = names.map((name) => `${bank}${name}${suffix}`);
    return `{${hasDash ? `${all[0]}-${all[count - 1]}` : all.join(', ')}}${index ? `[${position}]` : ''}`;
  };
  const isMember = (token: RegisterToken): boolean => token.letter === bank && fitsSuffix(token, [suffix]);
  // SVE lets a list of one go without its braces.
  const membersOf = (token: Token): readonly RegisterToken[] =>
    token.kind === 'list' ? token.registers : token.kind === 'register' && bank === 'z' ? [token] : [];
  return {
    ...first,
    count,
    stride,
    syntax: spell(
      numbersFrom(0).map((step) => (step > 0 ? `N+${step}` : 'N')),
      isRange ?? (count > 2 && stride === 1),
      'I',
    ),
    uses: first.uses?.map((use) => ({ ...use, count, stride })),
    match: one(
      (token) =>
        membersOf(token).length === count &&
        membersOf(token).every(isMember) &&
        ((token as TokenOf<'list'>).index === undefined) === !index,
    ),
    encode([token], into) {
      const members = membersOf(token);
      const fits = numbersFrom(members[0].number).every((number, at) => number === members[at].number);
      encodeRegister(field, members[0], into);
      check(fits, token, `the registers of a list must be ${stride > 1 ? `${stride} apart` : 'consecutive'}`);
      if (index) encodeIndex(index, token as TokenOf<'list'>, into);
    },
    print(fields) {
      const numbers = numbersFrom(fields[field]);
      const hasDash = isRange ?? (count > 2 && stride === 1 && numbers[count - 1] > numbers[0]);
      return spell(numbers, hasDash, index ? fields[index] : '');
    },
  };
}

export const predicate = (field: RegisterField, bits: LaneBits, suffix = suffixOf(bits)): RegisterOperand =>
  register('p', { bank: 'p', field, bits, suffix });

export const governing = (mode?: 'm' | 'z'): Operand => ({
  ...predicate('g', 8, mode ? `/${mode}` : ''),
  kind: 'governing',
  mode,
});

/** A predicate whose active lanes are counted. Beside a vector its size may be left out. */
export const counted = (bits: LaneBits, isImplied = false): Operand => ({
  ...register('p', { bank: 'p', field: 'g', bits, suffix: suffixOf(bits) }, isImplied ? [''] : []),
  kind: 'counted',
  bits,
});
