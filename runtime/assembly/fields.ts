// From operands of the right kind to the fields of a word, with the range check of each.
import { encode } from '../../codegen/isa/decoder.js';
import { PATTERN_ALL, PATTERN_NAMES } from '../../codegen/isa/patterns.js';
import type { Field, Form, Operand } from '../../codegen/isa/types.js';
import { alternatives } from '../errors/arguments.js';
import { errorAt } from './span.js';
import type { Token } from './tokens.js';

type Fields = Partial<Record<Field, number>>;

function check(isValid: boolean, token: Token, message: string): void {
  if (!isValid) throw errorAt(token.span, 'SYNTAX', message);
}

function inRange(token: Token, what: string, value: number, min: number, max: number): number {
  check(value >= min && value <= max, token, `${what} must be ${min} to ${max}`);
  return value;
}

const valueOf = (token: Token): number => ('value' in token ? token.value : NaN);

function registerFields(form: Form, field: Field, token: Token & { kind: 'register' }, earlier: Fields): Fields {
  const { letter, number, index } = token;
  const last = 2 ** form.fields[field].length - 1;
  check(number <= last, token, `the register must be ${letter}0 to ${letter}${last}${last < 31 ? ' here' : ''}`);
  check(
    (earlier[field] ?? number) === number,
    token,
    `this operand must be the destination again, ${letter}${earlier[field]}`,
  );
  if (index === undefined) return { [field]: number };
  return { [field]: number, i: inRange(token, 'the index', index, 0, 2 ** form.fields.i.length - 1) };
}

function shiftedByte(bits: number, token: Token, shift: Token | undefined): number {
  const value = valueOf(token);
  if (shift) {
    check(
      valueOf(shift) === 0 || (valueOf(shift) === 8 && bits > 8),
      shift,
      bits > 8 ? 'the shift must be lsl #0 or lsl #8' : 'bytes allow only lsl #0',
    );
    if (valueOf(shift) === 8) return 0x100 | inRange(token, 'before lsl #8, the immediate', value, 0, 255);
  }
  if (bits === 8) return inRange(token, 'the immediate', value, 0, 255);
  if (value >= 0 && value <= 255) return value;
  check(
    value > 0 && value <= 0xff00 && value % 256 === 0,
    token,
    'the immediate must be 0 to 255, or a multiple of 256 up to 65280',
  );
  return 0x100 | (value >> 8);
}

function patternFields(token: Token | undefined, multiplier: Token | undefined): Fields {
  if (!token) return { t: PATTERN_ALL, k: 0 };
  const pattern =
    [...PATTERN_NAMES].find(([, name]) => name === token.span.text.toLowerCase())?.[0] ??
    (token.kind === 'number' ? token.value : NaN);
  check(
    pattern >= 0 && pattern <= 31,
    token,
    `the pattern must be ${alternatives([...PATTERN_NAMES.values(), '#0 to #31'])}`,
  );
  return { t: pattern, k: multiplier ? inRange(multiplier, 'the multiplier', valueOf(multiplier), 1, 16) - 1 : 0 };
}

function operandFields(form: Form, operand: Operand, [token, modifier]: readonly Token[], earlier: Fields): Fields {
  switch (operand.kind) {
    case 'register':
    case 'governing':
    case 'counted':
      return registerFields(
        form,
        operand.kind === 'register' ? operand.field : 'g',
        token as Token & { kind: 'register' },
        earlier,
      );
    case 'leftShift':
      return { k: inRange(token, 'the shift', valueOf(token), 0, operand.bits - 1) };
    case 'rightShift':
      return { k: operand.bits - inRange(token, 'the shift', valueOf(token), 1, operand.bits) };
    case 'shiftedByte':
      return { k: shiftedByte(operand.bits, token, modifier) };
    case 'rotation':
      check(operand.angles.includes(valueOf(token)), token, `the rotation must be ${alternatives(operand.angles)}`);
      return { r: operand.angles.indexOf(valueOf(token)) };
    case 'pattern':
      return patternFields(token, modifier);
  }
}

export function encodeOperands(form: Form, tokens: readonly Token[]): number {
  const fields: Fields = {};
  form.operands.forEach((operand, place) =>
    Object.assign(fields, operandFields(form, operand, tokens.slice(place), fields)),
  );
  return encode(form, fields);
}
