// SVE2.1's and SME2's groups of registers and predicates-as-counters, whose numbers have bits that the word leaves out.

import { SIZE_LETTER } from '../lanes.js';
import type { LaneBits, RegisterField } from '../types.js';
import type { Operand, RegisterOperand } from './operand.js';
import { check } from './tokens.js';
import { list, register, z, zElement } from './vector.js';

/** An operand whose register has the fixed bits of a numbering. `allowed` says which those are. */
export function numbered<Each extends Operand>(
  operand: Each,
  field: RegisterField,
  bits: string,
  allowed: string,
): Each {
  const shape = new RegExp(`^${bits.replaceAll('x', '.')}$`);
  const encode: Operand['encode'] = (tokens, into) => {
    operand.encode(tokens, into);
    const digits = (into.fields[field] as number).toString(2).padStart(bits.length, '0');
    check(shape.test(digits), tokens[0], `the register must be ${allowed}`);
  };
  return { ...operand, numbering: [field, bits], encode };
}

/** Consecutive registers from any on. One is no list. */
export const range = (first: RegisterOperand, count: number): RegisterOperand =>
  count > 1 ? list(first, count, { isRange: true }) : first;

/** Consecutive registers from a multiple of their count on. */
export function group(first: RegisterOperand, count: number): RegisterOperand {
  if (count === 1) return first;
  const bits = '0'.repeat(count / 2).padStart(first.bank === 'p' ? 4 : 5, 'x');
  return numbered(range(first, count), first.field, bits, `a multiple of ${count} at the start of this list`);
}

/** Registers that are spread evenly over one half of Z0 to Z31. */
export function strided(first: RegisterOperand, count: number): RegisterOperand {
  const stride = 16 / count;
  const allowed = `z0 to z${stride - 1} or z16 to z${15 + stride} at the start of this list`;
  return numbered(list(first, count, { stride }), first.field, count === 2 ? 'x0xxx' : 'x00xx', allowed);
}

export const anyCounter = (
  field: RegisterField,
  bits: LaneBits,
  suffix = `.${SIZE_LETTER[bits]}`,
  index?: 'i',
): RegisterOperand => register('pn', { bank: 'p', field, bits, suffix, index, isCounter: true });

export const counter = (field: RegisterField, bits: LaneBits, suffix?: string, index?: 'i'): RegisterOperand =>
  numbered(anyCounter(field, bits, suffix, index), field, '1xxx', 'pn8 to pn15');

export const governingCounter = (mode?: 'z'): Operand => ({
  ...counter('g', 8, mode ? '/z' : ''),
  kind: 'governing',
  mode,
});

/** The part of a Z register that holds the lanes of a predicate, a bit for each. The index 0 may be left out. */
export function portion(field: RegisterField): RegisterOperand {
  const whole = z(field, 8, '');
  const indexed = zElement(field, 8, 'j', '');
  return {
    ...indexed,
    syntax: 'zN{[I]}',
    match: (tokens, at) => whole.match(tokens, at) ?? indexed.match(tokens, at),
    encode: (tokens, into) => (whole.match(tokens, 0) ? whole : indexed).encode(tokens, into),
    print: (fields, address) => (fields.j === 0 ? whole : indexed).print(fields, address),
  };
}
