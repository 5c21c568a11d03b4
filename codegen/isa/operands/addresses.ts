// Addresses in brackets, and those relative to the instruction.
import { LOW_BITS, R, THREAD_OFFSETS } from '../relocations.js';
import type { Fields } from '../types.js';
import { implied } from './constants.js';
import { EXTENSIONS, general, generalName, isGeneral } from './general.js';
import { atMost, one, type Encoder, type Operand, type RegisterUse } from './operand.js';
import {
  alternatives,
  amountOf,
  check,
  isNumber,
  type NumberToken,
  type RegisterToken,
  type Token,
  type TokenOf,
} from './tokens.js';
import { encodeRegister, useOf } from './vector.js';

/** A signed or unsigned field of `width` bits that counts in steps of `scale`. */
export interface Scaled {
  readonly width: number;
  readonly scale: number;
  readonly isSigned: boolean;
}

export const scaledValue = ({ width, scale, isSigned }: Scaled, field: number): number =>
  scale * (isSigned && field >= 2 ** (width - 1) ? field - 2 ** width : field);

export function scaledField({ width, scale, isSigned }: Scaled, token: Token, what: string, value: number): number {
  const min = isSigned ? -scale * 2 ** (width - 1) : 0;
  const max = min + scale * (2 ** width - 1);
  const fits = value >= min && value <= max && value % scale === 0;
  check(fits, token, `${what} must be ${scale > 1 ? `a multiple of ${scale} from ` : ''}${min} to ${max}`);
  return value / scale;
}

/** What follows the base in the brackets, if the token is an address on a general register. */
function afterBase(token: Token | undefined, writesBack = false): readonly Token[] | undefined {
  const isAddress = token?.kind === 'address' && token.writesBack === writesBack && isGeneral(token.parts[0], 64, true);
  return isAddress ? token.parts.slice(1) : undefined;
}

function encodeBase(token: Token, into: Encoder): readonly Token[] {
  const [base, ...rest] = (token as TokenOf<'address'>).parts;
  encodeRegister('n', base as RegisterToken, into);
  return rest;
}

const baseName = ({ n }: Fields): string => generalName(64, n, true);
const baseUse = (writes: boolean): RegisterUse => ({ bank: 'sp', field: 'n', count: 1, reads: true, writes });

function offsetOf(token: Token, { scale, width }: Scaled, { resolve }: Encoder): number {
  const { part } = token as NumberToken;
  if (part === undefined) return amountOf(token);
  const relocation = {
    lo12: LOW_BITS[Math.log2(scale)],
    got_lo12: R.GOT_LO12,
    gotpage_lo15: R.GOT_LO15,
    ...THREAD_OFFSETS,
  }[part];
  check(width === 12 && relocation !== undefined, token, 'this offset cannot be part of an address');
  return Number((resolve(token, relocation as number) ?? 0n) & 0xfffn);
}

/** A base and an immediate, which is added for this access, or to the base before or after it. */
export function offsetAddress(mode: 'offset' | 'preIndex' | 'postIndex', offset: Scaled): Operand {
  const valueOf = ({ k }: Fields): number => scaledValue(offset, k);
  // LDRAA, whose offset has ten bits, leaves out a zero even where the base moves.
  const omitsZero = mode === 'offset' || offset.width === 10;
  return {
    kind: 'address',
    mode,
    syntax: { offset: '[xN{, #I}]', preIndex: '[xN, #I]!', postIndex: '[xN], #I' }[mode],
    uses: [baseUse(mode !== 'offset')],
    match(tokens, at) {
      const rest = afterBase(tokens[at], mode === 'preIndex');
      if (mode === 'postIndex') return rest?.length === 0 && isNumber(tokens[at + 1]) ? 2 : undefined;
      return rest && (rest.length === 0 ? omitsZero : rest.length === 1 && rest[0].kind === 'number') ? 1 : undefined;
    },
    encode([address, step], into) {
      const [token = step] = encodeBase(address, into);
      into.fields.k = token ? scaledField(offset, token, 'the offset', offsetOf(token, offset, into)) : 0;
    },
    print(fields) {
      const base = baseName(fields);
      const value = valueOf(fields);
      if (mode === 'postIndex') return `[${base}], #${value}`;
      return `[${base}${value === 0 && omitsZero ? '' : `, #${value}`}]${mode === 'preIndex' ? '!' : ''}`;
    },
    value: (fields) => BigInt(valueOf(fields)),
  };
}

/** A base plus register m, extended as field t says, and where s is set times the size of the access. */
export function indexedAddress(bytes: number): Operand {
  const shiftAmount = Math.log2(bytes);
  const names = EXTENSIONS.map((name, type) => (type & 2 ? name.replace('uxtx', 'lsl') : undefined));
  return {
    kind: 'address',
    mode: 'indexed',
    syntax: '[xN, wN|xN{, extension #I}]',
    uses: [baseUse(false), ...useOf('x', 'm')],
    specialises: ['t'],
    match(tokens, at) {
      const [index, modifier, surplus] = afterBase(tokens[at]) ?? [];
      return (isGeneral(index, 32) || isGeneral(index, 64)) && (!modifier || modifier.kind === 'modifier') && !surplus
        ? 1
        : undefined;
    },
    encode([address], into) {
      const [index, modifier] = encodeBase(address, into);
      const { name = 'lsl', amount } = (modifier ?? {}) as Partial<TokenOf<'modifier'>>;
      const type = names.indexOf(name);
      check(
        type >= 0 && isGeneral(index, type & 1 ? 64 : 32),
        modifier ?? index,
        'the index must be wN with uxtw or sxtw, or xN with lsl or sxtx',
      );
      check(
        amount === undefined || amount === 0 || amount === shiftAmount,
        modifier,
        `the shift must be ${alternatives([...new Set([0, shiftAmount])])}`,
      );
      encodeRegister('m', index as RegisterToken, into);
      into.fields.t = type;
      into.fields.s = Number(amount === shiftAmount);
    },
    print(fields) {
      const { m, t, s } = fields;
      const modifier = s ? `, ${names[t]} #${shiftAmount}` : t === 3 ? '' : `, ${names[t]}`;
      return `[${baseName(fields)}, ${generalName(t & 1 ? 64 : 32, m)}${modifier}]`;
    },
    value: ({ s }) => BigInt(s * shiftAmount),
    isValid: ({ t }) => names[t] !== undefined,
  };
}

/** The base alone. Afterwards it may move on by the size of the access, or by register m. */
export function structureAddress(step?: number | 'register'): Operand {
  const stepper = step === 'register' ? general('m', 64) : step === undefined ? undefined : implied(step);
  return {
    kind: 'address',
    mode: step === 'register' ? 'postIndexByRegister' : stepper ? 'postIndex' : 'offset',
    syntax: stepper ? `[xN], ${stepper.syntax}` : '[xN]',
    uses: [baseUse(stepper !== undefined), ...(stepper?.uses ?? [])],
    match: (tokens, at) =>
      afterBase(tokens[at])?.length !== 0 ? undefined : !stepper ? 1 : stepper.match(tokens, at + 1) && 2,
    encode([address, ...rest], into) {
      encodeBase(address, into);
      stepper?.encode(rest, into);
      check(step !== 'register' || into.fields.m !== 31, rest[0], 'the step cannot be xzr');
    },
    print: (fields) => `[${baseName(fields)}]${stepper ? `, ${stepper.print(fields, 0n)}` : ''}`,
    value: stepper?.value,
    // That code means the size of the access.
    ...(step === 'register' && atMost({ m: 30 })),
  };
}

/** An address at some distance from the instruction, or from its page. `relocations` are by the `part` that asks for them. */
export function target(width: number, scale: number, relocations: Readonly<Record<string, number>>): Operand {
  const distance: Scaled = { width, scale, isSigned: true };
  const start = (address: bigint): bigint => address - (address % BigInt(scale));
  return {
    kind: 'target',
    syntax: 'label',
    match: one((token) => token.kind === 'number' && Object.hasOwn(relocations, token.part ?? '')),
    encode([token], { fields, address, resolve }) {
      const found = resolve(token, relocations[(token as NumberToken).part ?? '']) ?? start(address);
      fields.k = scaledField(distance, token, 'the distance', Number(BigInt.asIntN(64, found - start(address))));
    },
    print: ({ k }, address) =>
      `0x${BigInt.asUintN(64, start(address) + BigInt(scaledValue(distance, k))).toString(16)}`,
    value: ({ k }) => BigInt(scaledValue(distance, k)),
  };
}
