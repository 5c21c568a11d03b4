import { decodeInstruction } from '../../codegen/isa/decoder.js';
import type { Instruction } from '../../codegen/isa/types.js';
import { isPrefix } from '../../codegen/isa/uses.js';
import { assembleLocated, readAssembleOptions, type Assembled, type AssembleOptions } from '../assembly/assemble.js';
import { NOP } from '../assembly/encode.js';
import { locatedAt } from '../assembly/span.js';
import { badArgument, typedArrayName } from '../errors/arguments.js';
import { located, locating } from '../errors/diagnostic.js';
import { SatlaneError } from '../errors/error.js';
import { checkBlockLength } from '../errors/limits.js';
import { brokenPrefixRule } from './movprfx.js';

/** Assembly text, the bytes of a text file, or instruction words. */
export type BlockCode = string | Uint8Array | Uint32Array | readonly number[];

/** Instructions that are defined on a machine, and a way to blame one of them. */
export interface Sequence {
  readonly instructions: readonly Instruction[];
  /** The indices of instructions after which the text had a `nop`. */
  readonly gaps?: ReadonlySet<number>;
  locate(index: number, error: SatlaneError): SatlaneError;
}

function wordsOf(
  code: BlockCode,
  options: AssembleOptions | undefined,
): { words: ArrayLike<unknown> } & Partial<Omit<Assembled, 'words'>> {
  const kind = typedArrayName(code);
  if (typeof code === 'string' || kind === 'Uint8Array') return assembleLocated(code, options);
  if (!Array.isArray(code) && kind !== 'Uint32Array')
    throw badArgument('the code', 'text, an array of words or a Uint32Array', code);
  if (readAssembleOptions(options).symbol !== undefined)
    throw new SatlaneError('ARGUMENT', 'words have no symbols: leave out `symbol`, or pass text');
  return { words: code };
}

export function readSequence(
  code: BlockCode,
  options: AssembleOptions | undefined,
  accept: (word: unknown) => Instruction,
): Sequence {
  const { words, spans, gaps } = wordsOf(code, options);
  checkBlockLength(words.length);
  const locate: Sequence['locate'] = (index, error) =>
    spans ? locatedAt(spans[index], error) : located(error, { kind: 'input', name: `word ${index}` });
  const instructions = Array.from(words, (word, index) =>
    locating(
      (error) => locate(index, error),
      () => accept(word),
    ),
  );
  return { instructions, locate, gaps };
}

/** An error for each MOVPRFX that breaks a rule. */
export function prefixErrors({ instructions, locate, gaps }: Sequence): SatlaneError[] {
  return instructions.flatMap((instruction, index) => {
    if (!isPrefix(instruction.form)) return [];
    const rule = brokenPrefixRule(instruction, gaps?.has(index) ? decodeInstruction(NOP) : instructions[index + 1]);
    return rule ? [locate(index, new SatlaneError('UNPREDICTABLE', `unpredictable movprfx: ${rule}`))] : [];
  });
}

export function checkPrefixes(sequence: Sequence): void {
  const [first] = prefixErrors(sequence);
  if (first) throw first;
}
