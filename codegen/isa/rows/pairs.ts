// Rows that differ in one bit, written once.
import { unsigned } from '../operations.js';
import type { Feature, Format, Operation, Row } from '../types.js';

export type Rows = (...row: Row) => Row[];

export const single: Rows = (...row) => [row];

/** Gives a feature to the rows that name none. */
export const needing = (feature: Feature, rows: readonly Row[]): Row[] =>
  rows.map(([mnemonic, pattern, format, operation, own]) => [mnemonic, pattern, format, operation, own ?? feature]);

/** The S and U mnemonics of a stem. `U` in the pattern is 1 for the unsigned one. */
export const bySign = (
  stem: string,
  pattern: string,
  format: Format,
  operation: Operation,
  feature?: Feature,
): Row[] => [
  [`s${stem}`, pattern.replace('U', '0'), format, operation, feature],
  [`u${stem}`, pattern.replace('U', '1'), format, unsigned(operation), feature],
];
