// Plain numbers, shift amounts, rotations and element-count patterns.
import { PATTERN_ALL, PATTERN_NAMES } from '../patterns.js';
import type { Field, Fields, LaneBits } from '../types.js';
import { one, type Operand } from './operand.js';
import { alternatives, amountOf, check, inRange, isModifier, isNumber } from './tokens.js';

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

/** Eight bits, and a ninth that asks for LSL #8. */
export function shiftedByte(bits: LaneBits): Operand {
  const valueOf = ({ k }: Fields): number => (k & 0xff) << (k > 0xff ? 8 : 0);
  return {
    kind: 'immediate',
    syntax: '#I',
    range: [0, bits === 8 ? 0xff : 0xff00],
    match: (tokens, at) => (isNumber(tokens[at]) ? 1 + Number(isModifier(tokens[at + 1], 'lsl')) : undefined),
    encode([token, shift], { fields }) {
      const [value, places] = [amountOf(token), shift ? amountOf(shift) : 0];
      const allowed = bits > 8 ? 'the shift must be lsl #0 or lsl #8' : 'bytes allow only lsl #0';
      check(places === 0 || (places === 8 && bits > 8), shift, allowed);
      if (places === 8) fields.k = 0x100 | inRange(token, 'before lsl #8, the immediate', value, 0, 255);
      else if (bits === 8 || (value >= 0 && value <= 255)) fields.k = inRange(token, 'the immediate', value, 0, 255);
      else {
        const fits = value > 0 && value <= 0xff00 && value % 256 === 0;
        check(fits, token, 'the immediate must be 0 to 255, or a multiple of 256 up to 65280');
        fields.k = 0x100 | (value >> 8);
      }
    },
    // Only a zero needs its shift spelled out to tell the two encodings apart.
    print: (fields) => (fields.k === 0x100 ? '#0, lsl #8' : decimal(valueOf(fields))),
    value: (fields) => BigInt(valueOf(fields)),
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

/** Its value is the multiplier. */
export const pattern: Operand = {
  kind: 'pattern',
  syntax: '{, pattern{, mul #I}}',
  match: (tokens, at) =>
    at >= tokens.length ? 0 : tokens[at].text === '' ? undefined : 1 + Number(isModifier(tokens[at + 1], 'mul')),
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
};
