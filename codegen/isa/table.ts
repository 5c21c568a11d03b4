import { ADVSIMD_ROWS } from './rows/advsimd-saturating.js';
import { SIZE_LETTER } from './lanes.js';
import { SVE_ROWS } from './rows/sve-saturating.js';
import type { Field, Form, RegisterOperand, Row, Variant } from './types.js';

export const ROWS: readonly Row[] = [...ADVSIMD_ROWS, ...SVE_ROWS];

export interface BitPattern {
  readonly mask: number;
  readonly value: number;
}

export const matches = (pattern: BitPattern, word: number): boolean => (word & pattern.mask) >>> 0 === pattern.value;

/** The fixed bits of a pattern. Spaces are only for reading. */
export function fixedBits(pattern: string): BitPattern {
  const bits = pattern.replaceAll(' ', '');
  return {
    mask: parseInt(bits.replaceAll('0', '1').replace(/[^1]/g, '0'), 2),
    value: parseInt(bits.replace(/[^1]/g, '0'), 2),
  };
}

/** Fills the `x` bits of a row's pattern. */
export function select(pattern: string, selector: string): string {
  let next = 0;
  return pattern.replaceAll(' ', '').replace(/x/g, () => selector[next++]);
}

function fieldPositions(pattern: string): Form['fields'] {
  const fields: Record<Field, number[]> = { d: [], n: [], m: [], g: [], i: [], k: [], r: [], t: [] };
  [...pattern].forEach((letter, column) => {
    if (letter === '0' || letter === '1') return;
    const field = letter.toLowerCase() as Field;
    // A capital marks the top bit of a field whose bits are out of order in the word.
    if (letter === field) fields[field].push(31 - column);
    else fields[field].unshift(31 - column);
  });
  return fields;
}

function arrangementName({ bank, lanes, bits, untyped }: RegisterOperand): string {
  return `${bank === 'scalar' ? '' : bank}${lanes ?? ''}${untyped ? '' : SIZE_LETTER[bits]}`;
}

function expand([mnemonic, rowPattern, format, operation, feature]: Row, { selector, operands }: Variant): Form {
  const pattern = select(rowPattern, selector);
  const destination = operands[0] as RegisterOperand;
  const { bank, bits } = destination;
  const { shape, isa, tag } = format;
  return {
    mnemonic,
    name: [mnemonic, arrangementName(destination), tag].filter(Boolean).join('_'),
    isa,
    feature,
    ...fixedBits(pattern),
    fields: fieldPositions(pattern),
    operands,
    shape,
    operation,
    bits,
    lanes: bank === 'scalar' ? 1 : shape.narrowInto ? 64 / bits : (destination.lanes ?? 128 / bits),
    predication: operands.find((operand) => operand.kind === 'governing')?.mode,
  };
}

const expanded = new Map<Row, readonly Form[]>();

/** Rows are expanded on first use, which keeps importing the package quick. */
export function formsOf(row: Row): readonly Form[] {
  let forms = expanded.get(row);
  if (!forms) {
    forms = row[2].variants.map((variant) => expand(row, variant));
    expanded.set(row, forms);
  }
  return forms;
}

export const allForms = (): Form[] => ROWS.flatMap(formsOf);
export const allMnemonics = (): string[] => [...new Set(ROWS.map(([mnemonic]) => mnemonic))].sort();
export const formsOfMnemonic = (wanted: string): Form[] => ROWS.filter((row) => row[0] === wanted).flatMap(formsOf);
