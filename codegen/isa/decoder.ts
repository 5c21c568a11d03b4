import { memoize } from '../caches.js';
import { CONSTANT_BITS } from './fields.js';
import { rareRows } from './rows/rare/index.js';
import {
  fixedBits,
  floatRowsOf,
  formsOf,
  matches,
  otherRows,
  SATURATING_ROWS,
  select,
  type BitPattern,
} from './table.js';
import type { Field, Fields, Form, Instruction, Row } from './types.js';

interface Entry extends BitPattern {
  readonly row: Row;
}

const startOf = memoize(fixedBits);

function entriesAmong(rows: readonly Row[], topByte: number): Entry[] {
  const entries: Entry[] = [];
  for (const row of rows) {
    if (!matches(startOf(row[1].slice(0, 8)), topByte)) continue;
    const { mask, value } = fixedBits(row[1]);
    entries.push({ mask: mask | 0, value: value | 0, row });
  }
  return entries;
}

// Rows are read only when a word with their top byte first comes.
const familyEntries = memoize((topByte: number) => entriesAmong(SATURATING_ROWS, topByte));
const otherEntries = memoize((topByte: number) => entriesAmong(otherRows(topByte), topByte));

const floatEntries = memoize((topByte: number) => entriesAmong(floatRowsOf(topByte), topByte));
const rareEntries = memoize((topByte: number) => entriesAmong(rareRows(), topByte));

/** The integer row whose encoding space holds this word, which may be a reserved encoding of it. */
export function rowOf(word: number): Row | undefined {
  const isForeign = ([, pattern, { foreign = [] }]: Row): boolean =>
    foreign.some((selector) => matches(fixedBits(select(pattern, selector)), word));
  return [...familyEntries(word >>> 24), ...otherEntries(word >>> 24)].find(
    (entry) => matches(entry, word) && !isForeign(entry.row),
  )?.row;
}

/** The word of a form with these raw field values. Bits that a field has no room for are dropped. */
export function encode(form: Form, values: Partial<Fields>): number {
  let word = form.value;
  for (const field in values) {
    const positions = form.fields[field as Field];
    const value = values[field as Field] ?? 0;
    for (let index = positions.length - 1, rest = value; index >= 0; index--, rest >>>= 1)
      if (positions[index] < CONSTANT_BITS[0]) word |= (rest & 1) << positions[index];
  }
  return word >>> 0;
}

function fieldOf(word: number, positions: readonly number[]): number {
  let value = 0;
  for (let index = 0; index < positions.length; index++) {
    const position = positions[index];
    value = 2 * value + ((position < CONSTANT_BITS[0] ? word >>> position : position) & 1);
  }
  return value;
}

/** Undefined where a field holds a reserved value. */
export function instructionOf(form: Form, word: number): Instruction | undefined {
  const { d, n, m, a, g, i, j, k, r, s, t, c } = form.fields;
  // prettier-ignore
  const instruction = {
    word, form, immediate: 0n, rotation: 0,
    d: fieldOf(word, d), n: fieldOf(word, n), m: fieldOf(word, m), a: fieldOf(word, a),
    g: fieldOf(word, g), i: fieldOf(word, i), j: fieldOf(word, j), k: fieldOf(word, k),
    r: fieldOf(word, r), s: fieldOf(word, s), t: fieldOf(word, t), c: fieldOf(word, c),
  };
  for (const operand of form.operands) {
    if (operand.isValid?.(instruction) === false) return undefined;
    if (operand.value) instruction.immediate = operand.value(instruction);
    if (operand.kind === 'rotation') instruction.rotation = operand.angles[instruction.r];
  }
  return instruction;
}

function formAmong(entries: readonly Entry[], word: number): Form | undefined {
  for (const entry of entries) {
    const form = matches(entry, word) && formsOf(entry.row).find((candidate) => matches(candidate, word));
    if (form) return form;
  }
  return undefined;
}

export function decodeInstruction(word: number): Instruction | undefined {
  const form =
    formAmong(familyEntries(word >>> 24), word) ??
    formAmong(otherEntries(word >>> 24), word) ??
    formAmong(floatEntries(word >>> 24), word) ??
    formAmong(rareEntries(word >>> 24), word);
  return form && instructionOf(form, word);
}
