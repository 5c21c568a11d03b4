import type { Instruction } from '../../codegen/isa/types.js';
import { assembleLocated, type AssembleOptions, symbolOption } from '../assembly/assemble.js';
import { errorAt, type Span } from '../assembly/span.js';
import { badArgument, typedArrayName } from '../errors/arguments.js';
import { type ErrorCode, SatlaneError } from '../errors/error.js';
import { checkBlockLength } from '../errors/limits.js';
import { brokenPrefixRule, isPrefix } from './movprfx.js';

/** Assembly text, the bytes of a text file, or instruction words. */
export type Code = string | Uint8Array | Uint32Array | readonly number[];

/** Instructions that are defined on a machine, and a way to blame one of them. */
export interface Sequence {
  readonly instructions: readonly Instruction[];
  error(place: number, code: ErrorCode, message: string): SatlaneError;
}

function wordsOf(code: Code, options: AssembleOptions | undefined): { words: ArrayLike<unknown>; spans?: Span[] } {
  const kind = typedArrayName(code);
  if (typeof code === 'string' || kind === 'Uint8Array') return assembleLocated(code, options);
  if (!Array.isArray(code) && kind !== 'Uint32Array')
    throw badArgument('the code', 'text, an array of words or a Uint32Array', code);
  if (symbolOption(options) !== undefined)
    throw new SatlaneError('ARGUMENT', 'words have no symbols: leave out `symbol`, or pass text');
  return { words: code };
}

export function readSequence(
  code: Code,
  options: AssembleOptions | undefined,
  accept: (word: unknown) => Instruction,
): Sequence {
  const { words, spans } = wordsOf(code, options);
  checkBlockLength(words.length);
  const error: Sequence['error'] = (place, errorCode, message) =>
    spans ? errorAt(spans[place], errorCode, message) : new SatlaneError(errorCode, `word ${place}: ${message}`);
  const instructions = Array.from(words, (word, place) => {
    try {
      return accept(word);
    } catch (cause) {
      throw cause instanceof SatlaneError ? error(place, cause.code, cause.message) : cause;
    }
  });
  return { instructions, error };
}

export function checkPrefixes({ instructions, error }: Sequence): void {
  instructions.forEach((instruction, place) => {
    const rule = isPrefix(instruction.form) ? brokenPrefixRule(instruction, instructions[place + 1]) : undefined;
    if (rule) throw error(place, 'UNPREDICTABLE', `unpredictable movprfx: ${rule}`);
  });
}
