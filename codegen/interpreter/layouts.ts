// Finds, for the words that share a kernel, a layout that gives what the full decoder would. Nearly every argument is
// a sum of the word's bits with weights, so the layout is fitted to the decoder's answers, and then tried on others.

import { encode, instructionOf } from '../isa/decoder.js';
import type { Field, Fields } from '../isa/fields.js';
import { FIELDS, type BitPattern } from '../isa/table.js';
import type { Form, Instruction } from '../isa/types.js';
import { registerUses, unpredictability } from '../isa/uses.js';
import { kernelArguments } from '../kernel-call.js';
import { countTo } from '../lift/frame.js';
import { packedArguments, type WordLayout } from './abi.js';
import { isWithinLimits, writeArguments } from './quick-decoding.js';
import { kernelServesAnyLength } from './segments.js';

/** Words that share a kernel and a layout. */
export interface FittedEntry extends BitPattern {
  readonly layout: WordLayout;
}

const TRIALS = 40;

const bitsOf = (positions: readonly number[]): number =>
  positions.reduce((mask, position) => mask | (1 << position), 0);
const lowestOf = (form: Form, field: Field): number => Math.min(...form.fields[field]);

/** The pattern cut into one for each value of some further bits. */
export const splitOn = (pattern: BitPattern, positions: readonly number[]): BitPattern[] =>
  positions.reduce(
    (patterns, position) =>
      patterns.flatMap(({ mask, value }) =>
        [0, 1].map((bit) => ({ mask: mask | (1 << position), value: value | (bit << position) })),
      ),
    [pattern],
  );

function argumentsFor(form: Form, word: number): number[] | undefined {
  const instruction = instructionOf(form, word >>> 0);
  return instruction && packedArguments(kernelArguments(instruction, 128));
}

function termsOf(form: Form, { mask, value }: BitPattern, base: readonly number[]): number[] {
  const probes = countTo(32).map((bit) => ((mask >> bit) & 1 ? undefined : argumentsFor(form, value | (1 << bit))));
  return base.flatMap((start, argument) => {
    const runs: number[][] = [];
    probes.forEach((probe, bit) => {
      const weight = probe ? (probe[argument] - start) | 0 : 0;
      const last = runs.at(-1);
      const continues = last && last[2] + 1 === 2 ** (bit - last[1]) && Math.imul(last[3], last[2] + 1) === weight;
      if (continues) last[2] = 2 * last[2] + 1;
      else if (weight !== 0) runs.push([argument, bit, 1, weight]);
    });
    return runs.flat();
  });
}

function limitsOf(form: Form, { mask, value }: BitPattern): number[] {
  return FIELDS.flatMap((field) => {
    const positions = form.fields[field];
    if (positions.length === 0 || positions.length > 6 || bitsOf(positions) & mask) return [];
    const shift = lowestOf(form, field);
    const invalid = countTo(2 ** positions.length).findIndex(
      (each) => !instructionOf(form, (value | encode(form, { [field]: each })) >>> 0),
    );
    return invalid < 0 ? [] : [shift, 2 ** positions.length - 1, invalid - 1];
  });
}

function distinctFields(form: Form): number[] {
  const pairs = [
    ['d', 'a'],
    ['d', 'n'],
    ['a', 'n'],
    ['m', 'd'],
    ['m', 'a'],
    ['m', 'n'],
  ] as const;
  return pairs.flatMap(([first, second]) => {
    if (form.fields[first].length === 0 || form.fields[second].length === 0) return [];
    const equal = instructionOf(form, encode(form, { d: 1, n: 2, a: 3, [first]: 4, [second]: 4, t: 3 }));
    return equal && unpredictability(equal) ? [lowestOf(form, first), lowestOf(form, second)] : [];
  });
}

function agrees(form: Form, { mask, value, layout }: FittedEntry): boolean {
  const words = new Int32Array(4);
  let seed = value;
  const random = (): number => (seed = (Math.imul(seed, 1664525) + 1013904223) | 0) >>> 8;
  return countTo(TRIALS).every(() => {
    const fields = FIELDS.map((field) => [field, [0, -1, random(), random()][random() % 4]]);
    const word = value | (encode(form, Object.fromEntries(fields) as Fields) & ~mask);
    const expected = argumentsFor(form, word);
    const actual = isWithinLimits(layout, word) && writeArguments(layout, word, words, 0);
    // Only a 64-bit form reads the high word of a mask.
    const count = layout.decoding === 'mask' && form.bits < 64 ? 3 : 4;
    return expected ? actual && countTo(count).every((index) => expected[index] === words[index]) : !actual;
  });
}

function fit(form: Form, pattern: BitPattern, decoding: WordLayout['decoding'], isForAnyLength: boolean): FittedEntry {
  const isFull = decoding === 'full';
  const base = isFull ? [0, 0, 0, 0] : (argumentsFor(form, pattern.value) ?? [0, 0, 0, 0]);
  const writesV = form.isa === 'advsimd' || form.operation.kind === 'floatOrderedSum';
  const writtenVectors = registerUses(form).filter(({ bank, writes }) => writesV && bank === 'z' && writes);
  const layout: WordLayout = {
    base,
    terms: isFull ? [] : termsOf(form, pattern, decoding === 'mask' ? base.slice(0, 2) : base),
    zeroRegisters: [],
    limits: limitsOf(form, pattern),
    distinct: isFull ? [] : distinctFields(form),
    zeroed: writtenVectors.flatMap(({ field, count }) => [lowestOf(form, field), count]),
    decoding,
    isOptional: form.feature !== undefined,
    isForAnyLength,
    flow: form.operation.flow ?? null,
  };
  const linear = new Int32Array(4);
  const zeroRegisters = registerUses(form).flatMap(({ bank, field }) => {
    const word = pattern.value | bitsOf(form.fields[field]);
    const actual = bank === 'x' && !isFull ? argumentsFor(form, word) : undefined;
    writeArguments(layout, word, linear, 0);
    return [0, 1, 3].flatMap((index) =>
      !actual || actual[index] === linear[index] || (index === 3 && field !== 'a')
        ? []
        : [index, lowestOf(form, field), actual[index] - linear[index]],
    );
  });
  return { ...pattern, layout: { ...layout, zeroRegisters } };
}

/** `instruction` is one of the pattern's words. */
export function fitLayouts(instruction: Instruction, pattern: BitPattern): FittedEntry[] {
  const { form } = instruction;
  const isForAnyLength = kernelServesAnyLength(instruction);
  const { mnemonic, operation, operands, fields } = form;
  // A MOVPRFX is judged with the instruction after it.
  const needsDecoder = mnemonic === 'movprfx' || operation.flow === 'trap' || operands.some(({ valueAt }) => valueAt);
  const decoding = operation.kind === 'logicGeneral' && fields.m.length === 0 ? 'mask' : 'plain';
  // An immediate that some bits of the word shift is a sum only once those bits are fixed.
  for (const positions of needsDecoder ? [] : [[], fields.k.slice(0, 1), fields.s.slice(0, 2)]) {
    const entries = splitOn(pattern, positions).map((each) => fit(form, each, decoding, isForAnyLength));
    if (entries.every((entry) => agrees(form, entry))) return entries;
  }
  return [fit(form, pattern, 'full', isForAnyLength)];
}
