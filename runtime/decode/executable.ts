// Which words a machine executes, and why it refuses the others.
import { decodeInstruction, rowOf } from '../../codegen/isa/decoder.js';
import { leastStreamingLength } from '../../codegen/isa/modes.js';
import { instructionText } from '../../codegen/isa/syntax.js';
import type { Feature, Instruction } from '../../codegen/isa/types.js';
import { isInVectorScope, isOfSme, needsAddress, unpredictability } from '../../codegen/isa/uses.js';
import { checkWord } from '../errors/arguments.js';
import { errorFrom } from '../errors/diagnostic.js';
import { SatlaneError } from '../errors/error.js';
import { extensionOfWord } from './extensions.js';

/** `'vector'` has the instructions that read only Z and P registers, and write only one Z register and QC. */
export type Scope = 'vector' | 'all';

/** @internal */
export const SCOPES: readonly Scope[] = ['vector', 'all'];
/** @internal */
export const FEATURES: readonly Feature[] = [
  'rdm',
  'sve',
  'sve2',
  'sme',
  'dotprod',
  'i8mm',
  'sha3',
  'pmull',
  'fp16',
  'crc',
  'bitperm',
  'bf16',
  'fhm',
  'fcma',
  'jscvt',
  'frintts',
  'f32mm',
  'lse',
  'aes',
  'sha2',
  'sha512',
  'sm3',
  'sm4',
  'sve2p1',
  'sme2',
  'sme_i16i64',
  'sme_f64f64',
];

/** @internal */
export const hexWord = (word: number): string => word.toString(16).padStart(8, '0');

/** @internal Any one of these makes an instruction defined. SME includes the SVE and SVE2 instructions of this table. */
export function enablingFeatures(feature: Feature | undefined, isAlsoOf?: Feature): Feature[] {
  const other = feature === 'sve' || feature === 'sve2' ? 'sme' : isAlsoOf;
  return [feature, other].filter((each) => each !== undefined);
}

/** @internal Decodes a word, or throws the reason why satlane cannot. */
export function knownInstruction(word: unknown): Instruction {
  const checked = checkWord(word);
  const instruction = decodeInstruction(checked);
  if (instruction) return instruction;
  const swapped = decodeInstruction(new DataView(Uint32Array.of(checked).buffer).getUint32(0));
  const extension = extensionOfWord(checked);
  const order =
    !extension && swapped && isInVectorScope(swapped.form)
      ? `. With its bytes swapped it is 0x${hexWord(swapped.word)}, \`${instructionText(swapped)}\``
      : '';
  const name = `0x${hexWord(checked)}`;
  const mnemonic = rowOf(checked)?.[0];
  if (mnemonic)
    throw new SatlaneError(
      'UNDEFINED',
      `${name} is a reserved encoding of ${mnemonic}: check its size and arrangement bits${order}`,
    );
  const what = extension
    ? `looks like an instruction of ${extension}, which satlane does not execute`
    : 'is not an instruction that satlane executes';
  throw errorFrom('UNSUPPORTED', {
    reason: `${name} ${what}: \`satlane list\` shows the instructions that it does${order}`,
    lacks: extension,
  });
}

/** @internal Throws the reason why a program with these features does not execute an instruction, if there is one. */
export function checkDefined(instruction: Instruction, { features, svl }: Architecture): Instruction {
  const { feature, mnemonic, isa, operation } = instruction.form;
  if (isOfSme(instruction.form) && !svl)
    throw new SatlaneError(
      'UNDEFINED',
      `this form of ${mnemonic} needs SME: give the machine an svl, as with \`svl: 512\` or \`--svl 512\``,
    );
  const least = instruction.form.needs && leastStreamingLength(instruction.form);
  if (svl && svl < least)
    throw new SatlaneError(
      'UNDEFINED',
      `this form of ${mnemonic} is undefined at an svl under ${least}, and this is ${svl}`,
    );
  const hasSve = features.some((each) => /^s[mv]e/.test(each));
  const needed = isa === 'sve' && !hasSve && features.includes(feature as Feature) ? 'sve' : feature;
  const enabling = enablingFeatures(needed, svl ? operation.isAlsoOf : undefined);
  if (needed && !enabling.some((each) => features.includes(each)))
    throw new SatlaneError(
      'UNDEFINED',
      `this form of ${mnemonic} is undefined without ${enabling.join(' or ')}: add it to the machine's features`,
    );
  const reason = unpredictability(instruction);
  if (reason) throw new SatlaneError('UNPREDICTABLE', `unpredictable \`${instructionText(instruction)}\`: ${reason}`);
  return instruction;
}

/** @internal What a machine has. */
export interface Architecture {
  readonly features: readonly Feature[];
  readonly svl?: number;
}

/** @internal What decides which instructions a machine executes. */
export interface InstructionSet extends Architecture {
  readonly scope: Scope;
}

/** @internal The same for `exec` and `compile`. */
export function requireInstruction(word: unknown, set: InstructionSet): Instruction {
  const instruction = knownInstruction(word);
  const { form } = instruction;
  const refuse = (reason: string): never => {
    throw new SatlaneError(
      'UNSUPPORTED',
      `0x${hexWord(word as number)}, \`${instructionText(instruction)}\`, ${reason}`,
    );
  };
  if (needsAddress(form)) refuse('needs a program counter, which `exec` and `compile` lack in any scope: use `load`');
  if (form.operation.isProgramOnly)
    refuse('runs in programs only, since a host keeps its own thread and memory model: use `load`');
  if (set.scope === 'vector' && !isInVectorScope(form))
    refuse("is outside the scope 'vector': give the machine the option scope: 'all'");
  return checkDefined(instruction, set);
}
