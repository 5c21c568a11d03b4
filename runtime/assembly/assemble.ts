import { badArgument, checkKeys, describe, typedArrayName } from '../errors/arguments.js';
import { SatlaneError } from '../errors/error.js';
import { checkBlockLength, checkSourceLength } from '../errors/limits.js';
import { hexWord, knownInstruction } from '../machine/executable.js';
import { functionStatements, type Statement } from './functions.js';
import { assembleInstruction } from './instruction.js';
import { errorAt, type Span, splitHead } from './span.js';
import { decodeText, refuseBinaryText } from './text.js';

export interface AssembleOptions {
  /** The function to take, where the text has several. */
  readonly symbol?: string;
}

/** @internal */
export function symbolOption(options: unknown = {}): string | undefined {
  const { symbol } = checkKeys('the options', options, ['symbol', 'everyWord']);
  if (symbol === undefined || typeof symbol === 'string') return symbol;
  throw badArgument('symbol', 'a string', symbol);
}

/** The word decides, since an old disassembler may not know the instruction. An edited listing must not mislead. */
function checkListedText(span: Span, word: number): void {
  let fromText = word;
  try {
    fromText = assembleInstruction(span);
  } catch (error) {
    if (!(error instanceof SatlaneError)) throw error;
  }
  if (fromText === word) return;
  throw errorAt(
    span,
    'SYNTAX',
    `the text assembles to ${hexWord(fromText)} but the listing shows ${hexWord(word)}: correct one of them`,
  );
}

function wordOf({ span, kind, word }: Statement): number {
  if (kind === 'directive') {
    const message = `expected an instruction or .inst, not the directive ${describe(splitHead(span)[0])}, which satlane cannot follow inside a function`;
    throw errorAt(span, 'SYNTAX', message);
  }
  if (kind === 'instruction' && word === undefined) return assembleInstruction(span);
  if (word === undefined || word >>> 0 !== word)
    throw errorAt(span, 'SYNTAX', 'expected a word from 0 to 0xffffffff, such as 0x44427020');
  try {
    knownInstruction(word);
  } catch (error) {
    throw error instanceof SatlaneError ? errorAt(span, error.code, error.message) : error;
  }
  if (kind === 'instruction') checkListedText(span, word);
  return word;
}

/** @internal */
export function assembleLocated(source: unknown, options: unknown): { words: number[]; spans: Span[] } {
  const symbol = symbolOption(options);
  const text = typedArrayName(source) === 'Uint8Array' ? decodeText(source as Uint8Array) : source;
  if (typeof text !== 'string') throw badArgument('the source', 'text, or the bytes of a text file', source);
  checkSourceLength(text.length);
  refuseBinaryText(text);
  if ((options as { everyWord?: boolean })?.everyWord)
    return { words: [assembleInstruction({ text, line: 1, column: 1, wholeLine: text })], spans: [] };
  const statements = functionStatements(text, symbol);
  checkBlockLength(statements.length);
  return { words: statements.map(wordOf), spans: statements.map(({ span }) => span) };
}

/** The words of assembly text or a disassembler's listing, given as a string or as the bytes of a file. */
export function assemble(source: string | Uint8Array, options?: AssembleOptions): Uint32Array {
  return Uint32Array.from(assembleLocated(source, options).words);
}
