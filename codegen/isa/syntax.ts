import { preferredSpelling } from './spellings.js';
import type { Instruction, Spelling } from './types.js';

const joined = (mnemonic: string, operands: readonly string[]): string =>
  `${mnemonic} ${operands.filter(Boolean).join(', ')}`.trimEnd();

/** For example `sqadd zN.b, pN/m, zN.b, zN.b`. An optional operand brings its own comma. */
export function formSyntax({ mnemonic, operands }: Spelling): string {
  const syntaxes = operands.map(({ syntax }) => syntax);
  return joined(mnemonic, syntaxes).replaceAll(', {,', '{,');
}

/** What GNU objdump prints for an instruction at an address, without comments. */
export function instructionText(instruction: Instruction, address = 0n): string {
  const { mnemonic, operands } = preferredSpelling(instruction);
  const texts = operands.map((operand) => operand.print(instruction, address));
  return joined(mnemonic, texts);
}
