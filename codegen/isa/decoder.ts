import { type BitPattern, fixedBits, formsOf, matches, ROWS, select } from './table.js';
import type { Field, Form, Instruction, Row } from './types.js';

interface Entry extends BitPattern {
  readonly row: Row;
  readonly foreign: BitPattern | undefined;
}

function entryOf(row: Row): Entry {
  const [, pattern, { foreign }] = row;
  const { mask, value } = fixedBits(pattern);
  return { mask, value, row, foreign: foreign === undefined ? undefined : fixedBits(select(pattern, foreign)) };
}

/** Rows are read only when a word with their top byte first comes, which keeps importing the package quick. */
function entriesFor(topByte: number): Entry[] {
  const bits = topByte.toString(2).padStart(8, '0');
  const pattern = new RegExp(`^${bits.replace(/./g, '[$&a-zA-Z]')}`);
  return ROWS.filter((row) => pattern.test(row[1])).map(entryOf);
}

const entriesByTopByte: (readonly Entry[] | undefined)[] = new Array<undefined>(256).fill(undefined);

/** The row whose encoding space holds this word, which may be a reserved encoding of it. */
export function rowOf(word: number): Row | undefined {
  const candidates = (entriesByTopByte[word >>> 24] ??= entriesFor(word >>> 24));
  return candidates.find((entry) => matches(entry, word) && !(entry.foreign && matches(entry.foreign, word)))?.row;
}

export function readField(form: Form, field: Field, word: number): number {
  let value = 0;
  for (const position of form.fields[field]) value = (value << 1) | ((word >>> position) & 1);
  return value;
}

/** The word of a form with these raw field values. Bits that a field has no room for are dropped. */
export function encode(form: Form, values: Partial<Record<Field, number>>): number {
  let word = form.value;
  for (const [field, value] of Object.entries(values)) {
    const positions = form.fields[field as Field];
    positions.forEach((position, place) => (word |= ((value >>> (positions.length - 1 - place)) & 1) << position));
  }
  return word >>> 0;
}

export function decodeInstruction(word: number): Instruction | undefined {
  const row = rowOf(word);
  const form = row && formsOf(row).find((candidate) => matches(candidate, word));
  if (!form) return undefined;
  let immediate = readField(form, 'k', word);
  let rotation = 0;
  for (const operand of form.operands) {
    if (operand.kind === 'rightShift') immediate = operand.bits - immediate;
    else if (operand.kind === 'shiftedByte') immediate = (immediate & 0xff) << (immediate > 0xff ? 8 : 0);
    else if (operand.kind === 'pattern') immediate += 1;
    else if (operand.kind === 'rotation') rotation = operand.angles[readField(form, 'r', word)];
  }
  return {
    word,
    form,
    d: readField(form, 'd', word),
    n: readField(form, 'n', word),
    m: readField(form, 'm', word),
    g: readField(form, 'g', word),
    index: readField(form, 'i', word),
    immediate,
    rotation,
    pattern: readField(form, 't', word),
  };
}
