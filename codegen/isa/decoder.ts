import { type BitPattern, fixedBits, formsOf, matches, ROWS, select } from './table.js';
import type { Field, Fields, Form, Instruction, Row } from './types.js';

interface Entry extends BitPattern {
  readonly row: Row;
}

/** Rows are read only when a word with their top byte first comes, which keeps importing the package quick. */
function entriesFor(topByte: number): Entry[] {
  const bits = topByte.toString(2).padStart(8, '0');
  const pattern = new RegExp(`^${bits.replace(/./g, '[$&a-zA-Z]')}`);
  return ROWS.filter((row) => pattern.test(row[1])).map((row) => ({ ...fixedBits(row[1]), row }));
}

const entriesByTopByte: (readonly Entry[] | undefined)[] = new Array<undefined>(256).fill(undefined);
const entriesOf = (word: number): readonly Entry[] => (entriesByTopByte[word >>> 24] ??= entriesFor(word >>> 24));

/** The row whose encoding space holds this word, which may be a reserved encoding of it. */
export function rowOf(word: number): Row | undefined {
  const isForeign = ([, pattern, { foreign = [] }]: Row): boolean =>
    foreign.some((selector) => matches(fixedBits(select(pattern, selector)), word));
  return entriesOf(word).find((entry) => matches(entry, word) && !isForeign(entry.row))?.row;
}

/** The word of a form with these raw field values. Bits that a field has no room for are dropped. */
export function encode(form: Form, values: Partial<Fields>): number {
  let word = form.value;
  for (const [field, value] of Object.entries(values)) {
    const positions = form.fields[field as Field];
    positions.forEach((position, place) => (word |= ((value >>> (positions.length - 1 - place)) & 1) << position));
  }
  return word >>> 0;
}

/** Undefined where a field holds a reserved value. */
export function instructionOf(form: Form, word: number): Instruction | undefined {
  const read = (field: Field): number => form.fields[field].reduce((value, bit) => 2 * value + ((word >>> bit) & 1), 0);
  // prettier-ignore
  const instruction = {
    word, form, immediate: 0n, rotation: 0,
    d: read('d'), n: read('n'), m: read('m'), a: read('a'), g: read('g'), i: read('i'),
    j: read('j'), k: read('k'), r: read('r'), s: read('s'), t: read('t'), c: read('c'),
  };
  for (const operand of form.operands) {
    if (operand.isValid?.(instruction) === false) return undefined;
    if (operand.value) instruction.immediate = operand.value(instruction);
    if (operand.kind === 'rotation') instruction.rotation = operand.angles[instruction.r];
  }
  return instruction;
}

export function decodeInstruction(word: number): Instruction | undefined {
  for (const entry of entriesOf(word)) {
    const form = matches(entry, word) && formsOf(entry.row).find((candidate) => matches(candidate, word));
    if (form) return instructionOf(form, word);
  }
  return undefined;
}
