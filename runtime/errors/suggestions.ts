// Names that are near one that was not found.
import { printable } from './arguments.js';

/** Insertions, deletions, replacements and swaps of neighbours. */
function editDistance(a: string, b: string): number {
  const rows = [Array.from({ length: b.length + 1 }, (_, column) => column)];
  for (let i = 1; i <= a.length; i++) {
    const row = [i];
    for (let j = 1; j <= b.length; j++) {
      const swapped =
        i > 1 && j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1] ? rows[i - 2][j - 2] + 1 : Infinity;
      row.push(
        Math.min(rows[i - 1][j] + 1, row[j - 1] + 1, rows[i - 1][j - 1] + Number(a[i - 1] !== b[j - 1]), swapped),
      );
    }
    rows.push(row);
  }
  return rows[a.length][b.length];
}

const LONGEST_COMPARED = 80;

/** Up to four that differ by the fewest edits, if those are few. */
export function closestNames(name: string, names: readonly string[], most = 2): string[] {
  const close =
    name.length > LONGEST_COMPARED ? [] : names.filter((each) => Math.abs(each.length - name.length) <= most);
  const distances = close.map((each) => editDistance(name.toLowerCase(), each.toLowerCase()));
  const least = distances.reduce((a, b) => Math.min(a, b), Infinity);
  return least > most || least >= name.length / 2
    ? []
    : close.filter((_, index) => distances[index] === least).slice(0, 4);
}

/** Those, and then names that hold it, as a mangled or a prefixed one does. */
export function nearestNames(name: string, names: readonly string[]): string[] {
  const holding = names.filter((each) => name.length > 2 && each.toLowerCase().includes(name.toLowerCase()));
  return [...new Set([...closestNames(name, names, 3), ...holding.sort((a, b) => a.length - b.length)])]
    .slice(0, 5)
    .map(printable);
}
