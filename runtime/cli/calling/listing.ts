// The report of `inspect`, for reading.

import { readFileSync, statSync } from 'node:fs';
import { basename } from 'node:path';
import { memoize } from '../../../codegen/caches.js';
import type { Callee } from '../../calls/callee.js';
import { locationName } from '../../calls/code.js';
import { listingRows, neverRan, saturatedShare, type ListingRow } from '../../check/listing.js';
import { printable } from '../../errors/arguments.js';
import type { Inspected } from '../../inspection/inspect.js';
import { alignedLines } from '../show/table.js';

const LARGEST_SOURCE_BYTES = 16 << 20;

/** Only a C file is shown, since the path comes from the code's DWARF. */
const linesOfSource = memoize((path: string): string[] => {
  const stats = /\.(c|cc|cpp|cxx|h|hpp|inc|S)$/.test(path) ? statSync(path, { throwIfNoEntry: false }) : undefined;
  return stats?.isFile() && stats.size <= LARGEST_SOURCE_BYTES ? readFileSync(path, 'utf8').split(/\r?\n/) : [];
});

const saturationCells = (rows: readonly ListingRow[]): string[] => {
  const sum = (field: 'lanes' | 'saturated'): number => rows.reduce((total, row) => total + (row[field] ?? 0), 0);
  const counts = { lanes: sum('lanes'), saturated: sum('saturated') };
  return rows.some(({ lanes }) => lanes !== undefined)
    ? [saturatedShare(counts), `${counts.saturated} of ${counts.lanes}`]
    : [];
};

export function annotatedListing(callee: Callee, inspected: Inspected): string[] {
  const rows = listingRows(callee, inspected);
  const [heading, ...lines] = alignedLines(
    [
      ['place', 'instruction', 'runs', 'saturated', 'lanes'],
      ...rows.map((row) => [
        locationName(row),
        row.text,
        neverRan(row) ? 'never' : String(row.runs),
        ...saturationCells([row]),
      ]),
    ],
    2,
  );
  const sourceOf = (row: ListingRow | undefined): string | undefined => row?.file && `${row.file}:${row.line}`;
  const shown = new Set<string>();
  // A compiler goes back and forth between lines, and each is shown in full once.
  const sourceLine = ({ file = '', line = 0 }: ListingRow): string => {
    if (shown.size === shown.add(`${file}:${line}`).size) return `// ${basename(file)}:${line}`;
    const [share] = saturationCells(rows.filter((row) => row.file === file && row.line === line));
    const text = printable(linesOfSource(file)[line - 1]?.trim() ?? '');
    return `// ${basename(file)}:${line}  ${text}${share ? `  [${share} saturated]` : ''}`.trimEnd();
  };
  return [
    heading,
    ...rows.flatMap((row, index) => [
      ...(row.file && sourceOf(row) !== sourceOf(rows[index - 1]) ? [sourceLine(row)] : []),
      lines[index] + [...new Set(row.findings.map(({ kind }) => `  <- ${kind}`))].join(''),
    ]),
    `${inspected.report.instructions} instructions ran.`,
  ];
}
