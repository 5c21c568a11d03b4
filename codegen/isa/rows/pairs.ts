// Rows that differ in one bit, written once.
import { unsigned } from '../operations.js';
import type { Feature, Format, Operation, Row } from '../types.js';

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
