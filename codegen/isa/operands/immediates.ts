// Plain numbers, shift amounts, rotations and element-count patterns.
import { PATTERN_ALL, PATTERN_NAMES, patternCount } from '../patterns.js';
import type { Field, Fields, LaneBits } from '../types.js';
import { one, type Operand } from './operand.js';
import { alternatives, amountOf, check, inRange, isModifier, isNumber, unsignedValue } from './tokens.js';

export const hex = (value: number | bigint): string => `#0x${value.toString(16)}`;
export const decimal = (value: number | bigint): string => `#${value}`;

interface NumberOptions {
  readonly what?: string;
  /** Any field but k is not the instruction's immediate, and specialises its kernel. */
  readonly field?: Field;
  readonly spell?: (value: number) => string;
  /** Between the number and its field, where they differ. */
  readonly toField?: (value: number) => number;
  readonly fromField?: (field: number) => number;
}

export function number(min: number, max: number, options: NumberOptions = {}): Operand {
  const { what = 'the immediate', field = 'k', spell = decimal, toField = Number, fromField = Number } = options;
  const valueOf = (fields: Fields): number => fromField(fields[field]);
  return {
    kind: 'immediate',
    syntax: '#I',
    range: [min, max],
    specialises: field === 'k' ? undefined : [field],
    match: one(isNumber),
    encode: ([token], into) => void (into.fields[field] = toField(inRange(token, what, amountOf(token), min, max))),
    print: (fields) => spell(valueOf(fields)),
    value: field === 'k' ? (fields) => BigInt(valueOf(fields)) : undefined,
  };
}

export const leftShift = (bits: LaneBits): Operand => number(0, bits - 1, { what: 'the shift' });

export function rightShift(bits: LaneBits): Operand {
  const complement = (value: number): number => bits - value;
  return number(1, bits, { what: 'the shift', toField: complement, fromField: complement });
}

/** A two's complement number of `width` bits. */
export const signedNumber = (width: number, field: Field = 'k'): Operand =>
  number(-(2 ** (width - 1)), 2 ** (width - 1) - 1, { field, fromField: (raw) => (raw << -width) >> -width });

/** Six bits that count vectors or predicates, of which a segment holds `bytes`. */
export function lengths(bytes: number): Operand {
  const operand = signedNumber(6);
  return { ...operand, valueAt: (fields, vl) => (operand.value?.(fields) as bigint) * BigInt((bytes * vl) / 128) };
}

/** Eight bits, and a ninth that asks for LSL #8. A signed one may also be written as its unsigned lane. */
export function shiftedByte(bits: LaneBits, isSigned = false): Operand {
  const [min, max] = isSigned ? [-128, 127] : [0, 255];
  const valueOf = ({ k }: Fields): number => (isSigned ? (k << 24) >> 24 : k & 0xff) << (k > 0xff ? 8 : 0);
  return {
    kind: 'immediate',
    syntax: '#I',
    range: bits === 8 ? [min, max] : [256 * min, 256 * max],
    match: (tokens, at) => (isNumber(tokens[at]) ? 1 + Number(isModifier(tokens[at + 1], 'lsl')) : undefined),
    encode([token, shift], { fields }) {
      const shiftAmount = shift ? amountOf(shift) : 0;
      const allowed = bits > 8 ? 'the shift must be lsl #0 or lsl #8' : 'bytes allow only lsl #0';
      check(shiftAmount === 0 || (shiftAmount === 8 && bits > 8), shift, allowed);
      const room = bits - shiftAmount;
      const value = isSigned ? Number(BigInt.asIntN(room, unsignedValue(token, room))) : amountOf(token);
      const byte = (what: string): number => inRange(token, what, value, min, max) & 0xff;
      if (shiftAmount === 8) fields.k = 0x100 | byte('before lsl #8, the immediate');
      else if (bits === 8 || (value >= min && value <= max)) fields.k = byte('the immediate');
      else {
        const fits = value >= 256 * min && value <= 256 * max && value % 256 === 0;
        const multiples = `a multiple of 256 ${isSigned ? `from ${256 * min}` : 'up'} to ${256 * max}`;
        check(fits, token, `the immediate must be ${min} to ${max}, or ${multiples}`);
        fields.k = 0x100 | ((value >> 8) & 0xff);
      }
    },
    // Only a zero needs its shift spelled out to tell the two encodings apart.
    print: (fields) => (fields.k === 0x100 ? '#0, lsl #8' : decimal(valueOf(fields))),
    value: (fields) => BigInt(valueOf(fields)),
    shiftedBy: bits > 8 ? ['k', 1] : undefined,
  };
}

export const rotation = (...angles: number[]): Operand => ({
  kind: 'rotation',
  angles,
  syntax: '#I',
  specialises: ['r'],
  match: one(isNumber),
  encode([token], { fields }) {
    fields.r = angles.indexOf(amountOf(token));
    check(fields.r >= 0, token, `the rotation must be ${alternatives(angles)}`);
  },
  print: ({ r }) => decimal(angles[r]),
});

/** A count of lanes of this size. Its value is the multiplier. */
export const pattern = (bits: LaneBits, multiplies = true): Operand => ({
  kind: 'pattern',
  bits,
  syntax: multiplies ? '{, pattern{, mul #I}}' : '{, pattern}',
  match: (tokens, at) =>
    at >= tokens.length
      ? 0
      : tokens[at].text === ''
        ? undefined
        : 1 + Number(multiplies && isModifier(tokens[at + 1], 'mul')),
  encode([token, multiplier], { fields }) {
    const named = token && [...PATTERN_NAMES].find(([, name]) => name === token.text.toLowerCase());
    fields.t = token ? (named?.[0] ?? (isNumber(token) ? amountOf(token) : NaN)) : PATTERN_ALL;
    const names = alternatives([...PATTERN_NAMES.values(), '#0 to #31']);
    check(fields.t >= 0 && fields.t <= 31, token, `the pattern must be ${names}`);
    fields.k = multiplier ? inRange(multiplier, 'the multiplier', amountOf(multiplier), 1, 16) - 1 : 0;
  },
  print({ t, k }) {
    const name = PATTERN_NAMES.get(t) ?? decimal(t);
    return k > 0 ? `${name}, mul #${k + 1}` : t === PATTERN_ALL ? '' : name;
  },
  value: ({ k }) => BigInt(k + 1),
  valueAt: ({ t, k }, vl) => BigInt(patternCount(t, vl / bits) * (k + 1)),
});
