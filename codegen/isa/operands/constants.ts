// Immediates that a word holds in a code of their own.
import { FLOAT_FORMATS, floatTypeOf, powerOfTwoIn } from '../../float-formats.js';
import { decodeMask, encodeMask, repeated } from '../bit-masks.js';
import { ADDED_PARTS, R } from '../relocations.js';
import type { LaneBits } from '../types.js';
import { decimal, hex } from './immediates.js';
import { one, type Operand, type OperandBase } from './operand.js';
import {
  alternatives,
  amountOf,
  check,
  inRange,
  isModifier,
  isNumber,
  unsignedValue,
  type NumberToken,
  type Token,
} from './tokens.js';

/** A number, and perhaps one of these modifiers. */
const numberThen =
  (...modifiers: string[]): Operand['match'] =>
  (tokens, at) =>
    tokens[at]?.kind === 'number' ? 1 + Number(isModifier(tokens[at + 1], ...modifiers)) : undefined;

const immediateOperand = (parts: Omit<OperandBase, 'syntax' | 'match'> & Partial<OperandBase>): Operand => ({
  kind: 'immediate',
  syntax: '#I',
  match: one(isNumber),
  ...parts,
});

/** Twelve bits, and a thirteenth that asks for LSL #12. An assembler may swap ADD and SUB, and read it `isNegated`. */
export const addend = (bits: number, isNegated = false): Operand =>
  immediateOperand({
    match: numberThen('lsl'),
    encode([token, modifier], { fields, resolve }) {
      const shiftAmount = modifier ? amountOf(modifier) : 0;
      check(shiftAmount === 0 || shiftAmount === 12, modifier, 'the shift must be lsl #0 or lsl #12');
      const { part } = token as NumberToken;
      const relocation = isNegated ? undefined : ADDED_PARTS.get(part);
      if (relocation)
        return void (fields.k =
          Number((resolve(token, relocation) ?? 0n) & 0xfffn) | (part?.endsWith('hi12') ? 0x1000 : 0));
      const given = isNumber(token) ? Number(BigInt.asIntN(bits, unsignedValue(token, bits))) : NaN;
      const value = isNegated ? -given : given;
      const shifts = !modifier && value > 0xfff && value % 0x1000 === 0;
      const kept = shifts ? value / 0x1000 : value;
      check(kept >= 0 && kept <= 0xfff, token, 'the immediate must be 0 to 4095, or that times 4096');
      fields.k = kept | (shifts || shiftAmount ? 0x1000 : 0);
    },
    print: ({ k }) => hex(k & 0xfff) + (k > 0xfff ? ', lsl #12' : ''),
    value: ({ k }) => BigInt((k & 0xfff) << (k > 0xfff ? 12 : 0)),
    shiftedBy: ['k', 1],
  });

export const bitMask = (bits: LaneBits, isInverted = false): Operand =>
  immediateOperand({
    encode([token], { fields }) {
      const value = unsignedValue(token, bits);
      fields.k = encodeMask(repeated(isInverted ? BigInt.asUintN(bits, ~value) : value, bits));
      check(fields.k !== undefined, token, 'the immediate must be a rotated run of ones, which may repeat');
    },
    print: ({ k }) => hex(BigInt.asUintN(bits, decodeMask(k) as bigint)),
    value: ({ k }) => BigInt.asUintN(bits, decodeMask(k) as bigint),
    isValid: ({ k }) => decodeMask(k) !== undefined,
    isBitMask: true,
  });

/** Sixteen bits in k, at the halfword that s numbers. */
export const halfword = (bits: number): Operand =>
  immediateOperand({
    specialises: ['s'],
    match: numberThen('lsl'),
    encode([token, modifier], { fields, resolve }) {
      const [, group, isPartial] = /^abs_g([0-3])(_nc)?$/.exec((token as NumberToken).part ?? '') ?? [];
      const shiftAmount = group ? 16 * Number(group) : modifier ? amountOf(modifier) : 0;
      check(
        shiftAmount % 16 === 0 && shiftAmount >= 0 && shiftAmount < bits,
        modifier ?? token,
        `the shift must be a multiple of 16 below ${bits}`,
      );
      fields.s = shiftAmount / 16;
      fields.k = group
        ? Number(
            ((resolve(token, R.MOVW_G0 + 2 * fields.s + Number(Boolean(isPartial))) ?? 0n) >> BigInt(shiftAmount)) &
              0xffffn,
          )
        : inRange(token, 'the immediate', isNumber(token) ? amountOf(token) : NaN, 0, 0xffff);
    },
    print: ({ k, s }) => hex(k) + (s > 0 ? `, lsl #${16 * s}` : ''),
    value: ({ k, s }) => BigInt(k) << BigInt(16 * s),
  });

/** The number of the only halfword that is not zero, or -1. */
export const loneHalfword = (value: bigint): number =>
  [0n, 16n, 32n, 48n].findIndex((at) => (value & (0xffffn << at)) === value);

/** What MOV shows of a halfword: the whole value of the register. */
export function wideValue(bits: number, isInverted: boolean): Operand {
  const flip = (value: bigint): bigint => (isInverted ? BigInt.asUintN(bits, ~value) : value);
  return immediateOperand({
    encode([token], { fields }) {
      const value = flip(unsignedValue(token, bits));
      fields.s = loneHalfword(value);
      check(fields.s >= 0, token, 'no one instruction moves this immediate: use mov and movk, or ldr with =');
      fields.k = Number(value >> BigInt(16 * fields.s));
    },
    print: ({ k, s }) => hex(flip(BigInt(k) << BigInt(16 * s))),
  });
}

/** The lowest bit and the width of a field that is extracted, or else inserted, as the r and s of a bit-field move. */
export const bitRange = (bits: number, isExtracted: boolean): Operand =>
  immediateOperand({
    syntax: '#I, #I',
    match: (tokens, at) => (isNumber(tokens[at]) && isNumber(tokens[at + 1]) ? 2 : undefined),
    encode([first, second], { fields }) {
      const lowest = inRange(first, 'the lowest bit', amountOf(first), 0, bits - 1);
      const width = inRange(second, 'the width', amountOf(second), 1, bits - lowest);
      [fields.r, fields.s] = isExtracted ? [lowest, lowest + width - 1] : [(bits - lowest) % bits, width - 1];
    },
    print: ({ r, s }) => (isExtracted ? `#${r}, #${s - r + 1}` : `#${bits - r}, #${s + 1}`),
  });

/** A byte in k, shifted by s bytes. MSL shifts by one more, and shifts ones in. */
export function placedByte(bits: LaneBits, name: 'lsl' | 'msl'): Operand {
  const least = Number(name === 'msl');
  const allowed = (least ? [8, 16] : [0, 8, 16, 24]).filter((shiftAmount) => shiftAmount < bits);
  return immediateOperand({
    syntax: bits === 8 ? '#I' : least ? '#I, msl #I' : '#I{, lsl #I}',
    match: (tokens, at) =>
      !isNumber(tokens[at]) ? undefined : isModifier(tokens[at + 1], name) ? 2 : least ? undefined : 1,
    encode([token, modifier], { fields }) {
      fields.k = Number(unsignedValue(token, 8));
      fields.s = allowed.indexOf(modifier ? amountOf(modifier) : 0);
      check(fields.s >= 0, modifier, `the shift must be ${alternatives(allowed)}`);
    },
    print: ({ k, s }) => hex(k) + (s + least > 0 ? `, ${name} #${allowed[s]}` : ''),
    value: ({ k, s }) => (BigInt(k + least) << BigInt(allowed[s])) - BigInt(least),
    shiftedBy: ['s', 2],
  });
}

const byteMaskOf = (code: number): bigint =>
  BigInt(`0x${code.toString(2).replace(/./g, (bit) => (bit === '1' ? 'ff' : '00'))}`);

/** One bit for each byte of 64 bits. */
export const byteMask: Operand = immediateOperand({
  encode([token], { fields }) {
    const value = unsignedValue(token, 64);
    fields.k = [0, 1, 2, 3, 4, 5, 6, 7].reduce((code, at) => code | (Number((value >> BigInt(8 * at)) & 1n) << at), 0);
    check(byteMaskOf(fields.k) === value, token, 'each byte of the immediate must be 0x00 or 0xff');
  },
  print: ({ k }) => hex(byteMaskOf(k)),
  value: ({ k }) => byteMaskOf(k),
});

const exponentOf = (code: number): number => (((code >> 4) & 7) ^ 4) - 3;
const floatOf = (code: number): number => (code & 0x80 ? -1 : 1) * (1 + (code & 15) / 16) * 2 ** exponentOf(code);
const floatIn = ({ text }: Token): number =>
  /^#?\s*[+-]?\d+(\.\d*)?(e[+-]?\d+)?$/i.test(text) ? Number(text.replace('#', '')) : NaN;

/** A sign, three bits of exponent and four of fraction. Its value is the bits of that number in a lane. */
export function smallFloat(bits: LaneBits): Operand {
  const { fractionBits, bias } = FLOAT_FORMATS[floatTypeOf(bits)];
  return immediateOperand({
    match: one((token) => !Number.isNaN(floatIn(token))),
    encode([token], { fields }) {
      fields.k = Array.from({ length: 256 }, (_, code) => floatOf(code)).indexOf(floatIn(token));
      check(fields.k >= 0, token, 'the immediate must be ±16 to 31 sixteenths, times a power of two from 1/8 to 16');
    },
    print: ({ k }) => `#${floatOf(k).toExponential(18).replace(/\d$/, '0$&')}`,
    value: ({ k }) =>
      (BigInt(k >> 7) << BigInt(bits - 1)) |
      (BigInt(16 * (bias + exponentOf(k)) + (k & 15)) << BigInt(fractionBits - 4)),
  });
}

/** A number that the rest of the word implies. */
export const implied = (value: number): Operand =>
  immediateOperand({
    syntax: `#${value}`,
    encode: ([token]) => check(amountOf(token) === value, token, `the immediate must be ${value}`),
    print: () => decimal(value),
    value: () => BigInt(value),
  });

export const floatZero: Operand = immediateOperand({
  syntax: '#0.0',
  match: one((token) => Object.is(floatIn(token), 0)),
  encode: () => undefined,
  print: () => '#0.0',
  value: () => 0n,
});

/** One bit chooses between two numbers, each zero or a power of two. Its value is the bits of that number in a lane. */
export const eitherFloat = (bits: LaneBits, choices: readonly number[]): Operand =>
  immediateOperand({
    match: one((token) => !Number.isNaN(floatIn(token))),
    encode([token], { fields }) {
      fields.k = choices.findIndex((choice) => Object.is(choice, floatIn(token)));
      check(fields.k >= 0, token, `the immediate must be ${alternatives(choices.map((choice) => choice.toFixed(1)))}`);
    },
    print: ({ k }) => `#${choices[k].toFixed(1)}`,
    value: ({ k }) => (choices[k] === 0 ? 0n : powerOfTwoIn(FLOAT_FORMATS[floatTypeOf(bits)], Math.log2(choices[k]))),
  });
