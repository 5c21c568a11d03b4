import { type BitPattern, fixedBits, formsOf, matches, ROWS, select } from './table.js';
import type { Field, Fields, Form, Instruction, Row } from './types.js';

interface Entry extends BitPattern {
  readonly row: Row;
}

/** Rows are read only when a word with their top byte first comes, which keeps importing the package quick. */
function entriesFor(topByte: number): Entry[] {
  const bits = topByte.toString(2).padStart(8, '0');
  const pattern = new RegExp(`^${bits.replace(/./g, '[$&a-zA-Z]')}`);
  return ROWS.filter((row) => pattern.test(row[1])).map((row) => {
    const { mask, value } = fixedBits(row[1]);
    return { mask: mask | 0, value: value | 0, row };
  });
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
  for (const field in values) {
    const [positions, value] = [form.fields[field as Field], values[field as Field] ?? 0];
    for (let place = positions.length - 1, rest = value; place >= 0; place--, rest >>>= 1)
      word |= (rest & 1) << positions[place];
  }
  return word >>> 0;
}

function fieldOf(word: number, positions: readonly number[]): number {
  let value = 0;
  for (let place = 0; place < positions.length; place++) value = 2 * value + ((word >>> positions[place]) & 1);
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

export function decodeInstruction(word: number): Instruction | undefined {
  for (const entry of entriesOf(word)) {
    const form = matches(entry, word) && formsOf(entry.row).find((candidate) => matches(candidate, word));
    if (form) return instructionOf(form, word);
  }
  return undefined;
}
