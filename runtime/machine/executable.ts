import { decodeInstruction, rowOf } from '../../codegen/isa/decoder.js';
import type { Feature, Instruction } from '../../codegen/isa/types.js';
import { checkWord } from '../errors/arguments.js';
import { SatlaneError } from '../errors/error.js';

export const FEATURES: readonly Feature[] = ['rdm', 'sve', 'sve2', 'sme'];

export const hexWord = (word: number): string => word.toString(16).padStart(8, '0');

/** Any one of these makes an instruction defined. SME includes the SVE and SVE2 instructions of this table. */
export function enablingFeatures(feature: Feature | undefined): Feature[] {
  return feature === undefined ? [] : feature === 'rdm' ? [feature] : [feature, 'sme'];
}

/** Decodes a word, or throws the reason why a machine with these features does not execute it. */
export function requireInstruction(word: unknown, features: readonly Feature[] = FEATURES): Instruction {
  const checked = checkWord(word);
  const instruction = decodeInstruction(checked);
  if (!instruction) {
    const mnemonic = rowOf(checked)?.[0];
    const name = `0x${hexWord(checked)}`;
    throw mnemonic
      ? new SatlaneError(
          'UNDEFINED',
          `${name} is a reserved encoding of ${mnemonic}: check its size and arrangement bits`,
        )
      : new SatlaneError(
          'UNSUPPORTED',
          `${name} is not an instruction that satlane executes: \`satlane list\` shows those`,
        );
  }
  const { feature, mnemonic } = instruction.form;
  const enabling = enablingFeatures(feature);
  if (feature && !enabling.some((each) => features.includes(each))) {
    throw new SatlaneError(
      'UNDEFINED',
      `this form of ${mnemonic} is undefined without ${enabling.join(' or ')}: add it to the machine's features`,
    );
  }
  return instruction;
}
