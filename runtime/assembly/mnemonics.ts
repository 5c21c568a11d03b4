import { alternatives } from '../../codegen/isa/operands/tokens.js';
import { allSpelledMnemonics, spellingsOf } from '../../codegen/isa/spellings.js';
import { OTHER_MNEMONICS } from './other-mnemonics.js';

const CONDITIONAL_BRANCH = /^bc?\.?(eq|ne|cs|hs|cc|lo|mi|pl|vs|vc|hi|ls|ge|lt|gt|le|al|nv)$/;

let others: ReadonlySet<string> | undefined;

/** Tells an instruction that satlane does not execute from a typing mistake. */
export function isA64Mnemonic(name: string): boolean {
  others ??= new Set(OTHER_MNEMONICS.trim().split(/\s+/));
  return others.has(name) || CONDITIONAL_BRANCH.test(name) || spellingsOf(name).length > 0;
}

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

/** The end of a message about an unknown mnemonic. */
export function didYouMean(name: string): string {
  const scored = allSpelledMnemonics().map((mnemonic) => ({
    mnemonic,
    distance: editDistance(name.slice(0, 20), mnemonic),
  }));
  const least = Math.min(...scored.map(({ distance }) => distance));
  if (least > 2 || least >= name.length / 2) return ': `satlane list` shows the mnemonics';
  const nearest = scored.filter(({ distance }) => distance === least).map(({ mnemonic }) => mnemonic);
  return `: did you mean ${alternatives(nearest.slice(0, 4))}?`;
}
