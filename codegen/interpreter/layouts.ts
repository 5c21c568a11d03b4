// How the arguments in a step's record follow from the bits of a word. It is read off the form's fields and operands,
// so that a program can be decoded with neither loaded.

import { instructionOf } from '../isa/decoder.js';
import type { Field } from '../isa/fields.js';
import { FIELDS, type BitPattern } from '../isa/table.js';
import type { Form, Instruction } from '../isa/types.js';
import { forbiddenOverlaps, registerUses } from '../isa/uses.js';
import { kernelArguments } from '../kernel-call.js';
import { packedArguments, type WordLayout } from './abi.js';
import { kernelServesAnyLength } from './segments.js';

/** Words that share a kernel and a layout. */
export interface TableEntry extends BitPattern {
  readonly layout: WordLayout;
}

/** The pattern cut into one for each value of some further bits. */
export const splitOn = (pattern: BitPattern, positions: readonly number[]): BitPattern[] =>
  positions.reduce(
    (patterns, position) =>
      patterns.flatMap(({ mask, value }) =>
        [0, 1].map((bit) => ({ mask: mask | (1 << position), value: value | (bit << position) })),
      ),
    [pattern],
  );

const lowestBitOf = (form: Form, field: Field): number => Math.min(...form.fields[field]);
const argumentsOf = (instruction: Instruction): number[] => packedArguments(kernelArguments(instruction, 128));

/** The same instruction with one field changed, whether or not that value is reserved. */
function withField(instruction: Instruction, field: Field, value: number): Instruction {
  const changed = { ...instruction, [field]: value };
  const immediate = instruction.form.operands.findLast((operand) => operand.value)?.value?.(changed) ?? 0n;
  return { ...changed, immediate };
}

/** What each open bit of these fields adds to each argument. Neighbouring bits whose weights double become one term. */
function termsOf(first: Instruction, fields: readonly Field[], fixedBits: number): number[] {
  const base = argumentsOf(first);
  const terms: [argument: number, shift: number, mask: number, weight: number][] = [];
  for (const field of fields) {
    const positions = first.form.fields[field].slice().reverse();
    base.forEach((start, argument) =>
      positions.forEach((position, rank) => {
        if ((fixedBits >> position) & 1) return;
        const weight = (argumentsOf(withField(first, field, first[field] | (1 << rank)))[argument] - start) | 0;
        const last = terms.at(-1);
        const span = last?.[0] === argument ? last[2] + 1 : 0;
        if (last && span === 2 ** (position - last[1]) && Math.imul(last[3], span) === weight) last[2] += span;
        else if (weight !== 0) terms.push([argument, position, 1, weight]);
      }),
    );
  }
  return terms.flat();
}

/** The zero register does not lie where its number says, but one or two words further on. */
function zeroRegistersOf(first: Instruction): number[] {
  const { form } = first;
  return registerUses(form).flatMap(({ bank, field }) => {
    if (bank !== 'x') return [];
    const [x29, x30, zero] = [29, 30, 31].map((number) => argumentsOf({ ...first, [field]: number }));
    return zero.flatMap((address, argument) => {
      const surplus = address - (2 * x30[argument] - x29[argument]);
      return surplus === 0 ? [] : [argument, lowestBitOf(form, field), surplus];
    });
  });
}

function decodingOf({ operands, operation, isa }: Form): WordLayout['decoding'] {
  // A MOVPRFX is judged with the instruction after it, and a breakpoint is an error.
  if (operation.isPrefix || operation.flow === 'trap' || operands.some(({ valueAt }) => valueAt)) return 'full';
  if (operands.some(({ isBitMask }) => isBitMask)) return isa === 'general' ? 'mask' : 'full';
  return 'plain';
}

/** `first` has zeros in all the bits that are not fixed. */
function layoutOf(first: Instruction, fixedBits: number): WordLayout {
  const { form } = first;
  const decoding = decodingOf(form);
  const isFull = decoding === 'full';
  const summed = decoding === 'mask' ? FIELDS.filter((field) => field !== 'k') : FIELDS;
  const limits = form.operands
    .flatMap((operand) => Object.entries(operand.limits ?? {}) as [Field, number][])
    .map(([field, largest]) => [lowestBitOf(form, field), 2 ** form.fields[field].length - 1, largest])
    .filter(([shift, mask, largest]) => largest < mask && !((fixedBits >> shift) & 1));
  return {
    base: isFull ? [] : argumentsOf(first),
    terms: isFull ? [] : termsOf(first, summed, fixedBits),
    zeroRegisters: isFull ? [] : zeroRegistersOf(first),
    limits: limits.flat(),
    distinct: forbiddenOverlaps(form).flatMap(({ pair }) => pair.map(({ field }) => lowestBitOf(form, field))),
    decoding,
    isOptional: form.feature !== undefined,
    isForAnyLength: kernelServesAnyLength(first),
    flow: form.operation.flow ?? null,
  };
}

/** The entries for the words of a form that share a kernel. */
export function tableEntries(form: Form, pattern: BitPattern): TableEntry[] {
  const shifts = form.operands.flatMap(({ shiftedBy }) =>
    shiftedBy ? form.fields[shiftedBy[0]].slice(0, shiftedBy[1]) : [],
  );
  return splitOn(pattern, shifts).map((each) => ({
    ...each,
    layout: layoutOf(instructionOf(form, each.value >>> 0) as Instruction, each.mask),
  }));
}
