import { SIZE_LETTER } from './lanes.js';
import type { Form, Operand, RegisterOperand } from './types.js';

/** A register operand with the given number and index, which may be placeholders. */
export function registerSyntax(operand: RegisterOperand, number: number | string, index: number | string): string {
  const letter = SIZE_LETTER[operand.bits];
  if (operand.bank === 'scalar') return `${letter}${number}`;
  if (operand.untyped) return `${operand.bank}${number}`;
  return `${operand.bank}${number}.${operand.lanes ?? ''}${letter}${operand.indexed ? `[${index}]` : ''}`;
}

/** An operand with `N` for a register number and `I` for any other number. */
export function operandSyntax(operand: Operand): string {
  switch (operand.kind) {
    case 'register':
      return registerSyntax(operand, 'N', 'I');
    case 'governing':
      return `pN/${operand.mode}`;
    case 'counted':
      return `pN.${SIZE_LETTER[operand.bits]}`;
    case 'pattern':
      return '{, pattern{, mul #I}}';
    default:
      return '#I';
  }
}

/** For example `sqadd zN.b, pN/m, zN.b, zN.b`. */
export function formSyntax({ mnemonic, operands }: Pick<Form, 'mnemonic' | 'operands'>): string {
  return `${mnemonic} ${operands.map(operandSyntax).join(', ').replace(', {', '{')}`;
}
