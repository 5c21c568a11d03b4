import { knownInstruction } from '../decode/executable.js';
import { badArgument, checkKeys } from '../errors/arguments.js';
import { locating } from '../errors/diagnostic.js';
import { checkBlockLength } from '../errors/limits.js';
import { countAtMost } from '../support/numbers.js';
import { NOP, RELATIVE, wordOf, type Link } from './encode.js';
import { functionItems } from './functions.js';
import type { PlacedItem } from './layout.js';
import { readText } from './read/index.js';
import { errorAt, locatedAt, type Span } from './span.js';
import { checkedText } from './text.js';

/** Which part of a text `assemble` and `compile` take. */
export interface AssembleOptions {
  /** The function to take, where the text has several. */
  readonly symbol?: string;
  /** Keeps `nop`, `bti` and data, and goes on past `ret`. Without `symbol`, it gives all the code. */
  readonly everyWord?: boolean;
}

/** @internal */
export function readAssembleOptions(options: unknown = {}): AssembleOptions {
  const { symbol, everyWord = false } = checkKeys('the options', options, ['symbol', 'everyWord']);
  if (symbol !== undefined && typeof symbol !== 'string') throw badArgument('symbol', 'a string', symbol);
  if (typeof everyWord !== 'boolean') throw badArgument('everyWord', 'true or false', everyWord);
  return { symbol, everyWord };
}

/** @internal */
export interface Assembled {
  readonly words: number[];
  readonly spans: Span[];
  /** The indices of words after which a `nop` or a `bti` was dropped. */
  readonly gaps: ReadonlySet<number>;
}

/** `nop`, then the four forms of `bti`. */
const SKIPPED_WORDS = [NOP, 0xd503241f, 0xd503245f, 0xd503249f, 0xd50324df];

/** @internal With `anyWord`, a word that satlane does not know is no error. */
export function assembleLocated(source: unknown, options: unknown, anyWord = false): Assembled {
  const { symbol, everyWord = false } = readAssembleOptions(options);
  const layout = readText(checkedText(source));
  const items = functionItems(layout, symbol, everyWord);
  checkBlockLength(
    items.reduce((count, { kind, size }) => count + (kind === 'padding' && !everyWord ? 0 : size / 4), 0),
  );
  const words = [] as number[];
  const spans = [] as Span[];
  const gaps = new Set<number>();
  const dropped: number[] = [];
  const branches: { item: PlacedItem; branchTarget: number }[] = [];
  for (const item of items) {
    const link: Link = (target, relocation) => {
      if (target.plus !== item.section.number || target.minus !== undefined || !RELATIVE.has(relocation))
        return 'this address is not known until the code is linked: use `load`';
      branches.push({ item, branchTarget: Number(target.offset) });
      return target.offset - BigInt(item.offset);
    };
    const made =
      item.kind === 'padding' && !item.error
        ? new Array<number>(everyWord ? item.size >> 2 : Math.min(item.size >> 2, 1)).fill(NOP)
        : [wordOf(layout, item, link)];
    for (const word of made) {
      if (!everyWord && SKIPPED_WORDS.includes(word)) {
        dropped.push(item.offset);
        gaps.add(words.length - 1);
        continue;
      }
      if (!anyWord && !(everyWord && item.kind !== 'instruction')) checkKnown(item.span, word);
      words.push(word);
      spans.push(item.span);
    }
  }
  const start = items[0]?.offset;
  const last = items.at(-1) as PlacedItem;
  for (const { item, branchTarget } of everyWord ? [] : branches) {
    const droppedBefore = (offset: number): number => countAtMost(dropped, Number, offset - 1);
    if (
      branchTarget < start ||
      branchTarget > last.offset + last.size ||
      droppedBefore(branchTarget) !== droppedBefore(item.offset)
    )
      throw errorAt(
        item.span,
        'UNSUPPORTED',
        'this reaches past a `nop` or a `ret` that is dropped: ask for every word with everyWord (--every-word), or use `load`',
      );
  }
  return { words, spans, gaps };
}

function checkKnown(span: Span, word: number): void {
  locating(
    (error) => locatedAt(span, error),
    () => knownInstruction(word),
  );
}

/** The words of assembly text or a disassembler's listing, given as a string or as the bytes of a file. */
export function assemble(source: string | Uint8Array, options?: AssembleOptions): Uint32Array {
  return Uint32Array.from(assembleLocated(source, options).words);
}
