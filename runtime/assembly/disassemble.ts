import { instructionText } from '../../codegen/isa/syntax.js';
import { requireInstruction } from '../machine/executable.js';

/** The text that GNU objdump prints, with one space after the mnemonic. Throws for a word that is not executed. */
export function disassemble(word: number): string {
  return instructionText(requireInstruction(word));
}
