import { decodeInstruction } from '../../codegen/isa/decoder.js';
import { registerOperands } from '../../codegen/isa/shapes.js';
import { formSyntax, instructionText } from '../../codegen/isa/syntax.js';
import type { Feature, Form, Instruction, Isa, LaneBits, RegisterOperand } from '../../codegen/isa/types.js';
import { setsQc, useOfField } from '../../codegen/isa/uses.js';
import { checkWord } from '../errors/arguments.js';
import { enablingFeatures } from '../machine/executable.js';

export interface DecodedInstruction {
  readonly word: number;
  /** As `disassemble` gives it. */
  readonly text: string;
  readonly mnemonic: string;
  /** The syntax with `N` for register numbers and `I` for other numbers, as `satlane list` prints it. */
  readonly form: string;
  readonly isa: Isa;
  /** The instruction is defined when any of these exists. Empty for base AdvSIMD. */
  readonly features: readonly Feature[];
  /** The size of a result lane. */
  readonly elementBits: LaneBits;
  /** The Z or V register that is written. */
  readonly destination: number;
  /** The Z or V registers that the result depends on, in ascending order. */
  readonly sources: readonly number[];
  /** The P register that is read, if any. */
  readonly predicate: number | undefined;
  readonly setsQc: boolean;
}

/** @internal The registers that a result depends on. */
export const sourceOperands = (form: Form): RegisterOperand[] =>
  registerOperands(form).filter(({ field }) => useOfField(form, field).reads);

/** @internal */
export function describeInstruction(instruction: Instruction): DecodedInstruction {
  const { form, word } = instruction;
  return {
    word,
    text: instructionText(instruction),
    mnemonic: form.mnemonic,
    form: formSyntax(form),
    isa: form.isa,
    features: enablingFeatures(form.feature),
    elementBits: form.bits,
    destination: instruction.d,
    sources: [...new Set(sourceOperands(form).map(({ field }) => instruction[field]))].sort((a, b) => a - b),
    predicate: form.fields.g.length > 0 ? instruction.g : undefined,
    setsQc: setsQc(form),
  };
}

/** Describes a word, or gives undefined for any that satlane does not execute. */
export function decode(word: number): DecodedInstruction | undefined {
  const instruction = decodeInstruction(checkWord(word));
  return instruction && describeInstruction(instruction);
}
