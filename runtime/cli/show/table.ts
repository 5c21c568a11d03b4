import { stripVTControlCharacters } from 'node:util';

const widthOf = (cell: string): number => stripVTControlCharacters(cell).length;

/** Lines of aligned cells. The first `textColumns` are aligned left, and the numbers after them right. */
export function alignedLines(rows: readonly (readonly string[])[], textColumns = 1): string[] {
  const widths: number[] = [];
  for (const row of rows)
    row.forEach((cell, column) => (widths[column] = Math.max(widths[column] ?? 0, widthOf(cell))));
  const padded = (cell: string, column: number): string => {
    const padding = ' '.repeat(widths[column] - widthOf(cell));
    return column < textColumns ? cell + padding : padding + cell;
  };
  return rows.map((row) => row.map(padded).join('  ').trimEnd());
}
