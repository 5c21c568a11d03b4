import { readField } from '../../codegen/isa/decoder.js';
import { SIZE_LETTER } from '../../codegen/isa/lanes.js';
import { PATTERN_ALL, PATTERN_NAMES } from '../../codegen/isa/patterns.js';
import { registerSyntax } from '../../codegen/isa/syntax.js';
import type { Instruction, Operand } from '../../codegen/isa/types.js';
import { requireInstruction } from '../machine/executable.js';

function operandTexts(operand: Operand, instruction: Instruction): string[] {
  const { form, word, g, immediate, pattern } = instruction;
  switch (operand.kind) {
    case 'register':
      return [registerSyntax(operand, instruction[operand.field], instruction.index)];
    case 'governing':
      return [`p${g}/${operand.mode}`];
    case 'counted':
      return [`p${g}.${SIZE_LETTER[operand.bits]}`];
    case 'rotation':
      return [`#${instruction.rotation}`];
    case 'pattern': {
      const name = PATTERN_NAMES.get(pattern) ?? `#${pattern}`;
      return immediate > 1 ? [name, `mul #${immediate}`] : pattern === PATTERN_ALL ? [] : [name];
    }
    case 'shiftedByte':
      // Only a zero needs its shift spelled out to tell the two encodings apart.
      return immediate === 0 && readField(form, 'k', word) !== 0 ? ['#0', 'lsl #8'] : [`#${immediate}`];
    default:
      return [`#${immediate}`];
  }
}

/** @internal */
export function instructionText(instruction: Instruction): string {
  const { mnemonic, operands } = instruction.form;
  return `${mnemonic} ${operands.flatMap((operand) => operandTexts(operand, instruction)).join(', ')}`;
}

/** The text that GNU objdump prints, with one space after the mnemonic. Throws for a word that is not executed. */
export function disassemble(word: number): string {
  return instructionText(requireInstruction(word));
}
