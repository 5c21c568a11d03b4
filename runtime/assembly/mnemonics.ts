import { alternatives } from '../../codegen/isa/operands/tokens.js';
import { allSpelledMnemonics, isSpelled } from '../../codegen/isa/spellings.js';
import { closestNames } from '../errors/suggestions.js';
import { OTHER_MNEMONICS } from './other-mnemonics.js';

const CONDITIONAL_BRANCH = /^bc?\.?(eq|ne|cs|hs|cc|lo|mi|pl|vs|vc|hi|ls|ge|lt|gt|le|al|nv)$/;

let others: ReadonlySet<string> | undefined;

/** Tells an instruction that satlane does not execute from a typing mistake. */
export function isA64Mnemonic(name: string): boolean {
  others ??= new Set(OTHER_MNEMONICS.trim().split(/\s+/));
  return others.has(name) || CONDITIONAL_BRANCH.test(name) || isSpelled(name);
}

/** The end of a message about an unknown mnemonic. */
export function didYouMean(name: string): string {
  const nearest = closestNames(name, allSpelledMnemonics());
  return nearest.length > 0 ? `: did you mean ${alternatives(nearest)}?` : ': `satlane list` shows the mnemonics';
}
