import { ADVSIMD_SATURATING_ROWS } from './rows/advsimd-saturating.js';
import { ADVSIMD_ROWS } from './rows/advsimd.js';
import { CONTROL_ROWS } from './rows/control.js';
import { GENERAL_ROWS } from './rows/general.js';
import { MEMORY_ROWS } from './rows/memory.js';
import { SVE_COUNT_ROWS } from './rows/sve-counts.js';
import { SVE_MEMORY_ROWS } from './rows/sve-memory.js';
import { SVE_MOVE_ROWS } from './rows/sve-moves.js';
import { SVE_PREDICATE_ROWS } from './rows/sve-predicates.js';
import { SVE_SATURATING_ROWS } from './rows/sve-saturating.js';
import { SVE_ROWS } from './rows/sve.js';
import type { Field, Form, Operand, RegisterOperand, Row, Variant } from './types.js';

/** The family that has committed kernels and saturation strategies. */
export const SATURATING_ROWS: readonly Row[] = [...ADVSIMD_SATURATING_ROWS, ...SVE_SATURATING_ROWS];
export const ROWS: readonly Row[] = [
  ...SATURATING_ROWS,
  ...ADVSIMD_ROWS,
  ...GENERAL_ROWS,
  ...MEMORY_ROWS,
  ...CONTROL_ROWS,
  ...SVE_ROWS,
  ...SVE_MOVE_ROWS,
  ...SVE_PREDICATE_ROWS,
  ...SVE_COUNT_ROWS,
  ...SVE_MEMORY_ROWS,
];

export const FIELDS = [...'dnmagijkrstc'] as readonly Field[];

export interface BitPattern {
  readonly mask: number;
  readonly value: number;
}

export const matches = (pattern: BitPattern, word: number): boolean => ((word ^ pattern.value) & pattern.mask) === 0;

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
  const fields = Object.fromEntries(FIELDS.map((field) => [field, [] as number[]])) as Record<Field, number[]>;
  for (const letters of [/[A-Z]/g, /[a-z]/g]) {
    for (const { 0: letter, index } of pattern.matchAll(letters))
      fields[letter.toLowerCase() as Field].push(31 - index);
  }
  return fields;
}

const nameOf = ({ syntax }: Operand): string =>
  syntax
    .replace('!', 'pre')
    .replace('], ', 'post')
    .replace(/N|\|sp|\W/g, '')
    .toLowerCase();

function expand([mnemonic, rowPattern, format, operation, feature]: Row, { selector, operands }: Variant): Form {
  const pattern = select(rowPattern, selector);
  const first = operands.find((operand) => operand.kind === 'register') as RegisterOperand | undefined;
  const bits = first?.bits ?? 64;
  const isVector = first?.bank === 'v' || first?.bank === 'z' || first?.bank === 'p';
  const { shape, isa, tag } = format;
  const details = tag === undefined ? operands.map(nameOf) : [...operands.slice(0, 1).map(nameOf), tag];
  return {
    mnemonic,
    name: [mnemonic.replace('.', '_'), ...details].filter(Boolean).join('_'),
    isa,
    feature,
    ...fixedBits(pattern),
    fields: fieldPositions(pattern),
    operands,
    shape,
    operation,
    bits,
    lanes: !isVector ? 1 : shape.narrowInto ? 64 / bits : (first.lanes ?? 128 / bits),
    predication: operands.find((operand) => operand.kind === 'governing')?.mode,
  };
}

const expanded = new Map<Row, readonly Form[]>();
const family = new Set<Form>();

/** Rows are expanded on first use, which keeps importing the package quick. */
export function formsOf(row: Row): readonly Form[] {
  let forms = expanded.get(row);
  if (!forms) {
    forms = row[2].variants().map((variant) => expand(row, variant));
    expanded.set(row, forms);
    if (SATURATING_ROWS.includes(row)) for (const form of forms) family.add(form);
  }
  return forms;
}

export const allForms = (): Form[] => ROWS.flatMap(formsOf);
export const saturatingForms = (): Form[] => SATURATING_ROWS.flatMap(formsOf);
export const isInFamily = (form: Form): boolean => family.has(form);
export const allMnemonics = (): string[] => [...new Set(ROWS.map(([mnemonic]) => mnemonic))].sort();
export const formsOfMnemonic = (wanted: string): Form[] => ROWS.filter((row) => row[0] === wanted).flatMap(formsOf);
