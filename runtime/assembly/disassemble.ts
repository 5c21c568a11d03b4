import { instructionText } from '../../codegen/isa/syntax.js';
import { knownInstruction } from '../decode/executable.js';
import { checkInteger, trailingOptions } from '../errors/arguments.js';

/**
 * The text that GNU objdump prints, with one space after the mnemonic and no comment. `address` is where the word
 * lies, by default 0. Throws for a word that satlane does not know.
 */
export function disassemble(word: number, options: { readonly address?: number | bigint }): string;
/** The text that GNU objdump prints for a word at address 0. Throws for a word that satlane does not know. */
export function disassemble(word: number): string;
export function disassemble(word: number, options?: unknown): string {
  const { address = 0 } = trailingOptions(options, ['address']);
  return instructionText(knownInstruction(word), checkInteger('address', address));
}
