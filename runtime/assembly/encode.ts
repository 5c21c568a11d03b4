// From an item of a layout to its word.
import { decodeInstruction } from '../../codegen/isa/decoder.js';
import { R } from '../../codegen/isa/relocations.js';
import { commonSpellingsOf, spellingsOf } from '../../codegen/isa/spellings.js';
import { instructionText } from '../../codegen/isa/syntax.js';
import type { Instruction } from '../../codegen/isa/types.js';
import { hexWord } from '../decode/executable.js';
import { SatlaneError } from '../errors/error.js';
import { evaluate, isPlain, type Quantity } from './expression.js';
import { assembleInstruction } from './instruction.js';
import type { Layout, PlacedItem } from './layout.js';
import { errorAt, splitHead, type Span } from './span.js';
import { splitNumber } from './tokens.js';

/** The distance from an item to a place, or undefined where a linker will put it in. A string says why neither can be had. */
export type Link = (branchTarget: Quantity, relocation: number) => bigint | undefined | string;

/** What disassemblers print for a word that they do not know. */
const UNKNOWN_TEXT = /^(<unknown>|\.byte\b|udf\b|undefined|\?\?|(0x)?[0-9a-f]{8}$|([0-9a-f]{2}\s?){4}$)/i;

export const disagreement = (span: Span, fromText: number, word: number): SatlaneError =>
  errorAt(
    span,
    'SYNTAX',
    `the text assembles to ${hexWord(fromText)} but the listing shows ${hexWord(word)}: correct one of them`,
  );

function assembleItem(layout: Layout, item: PlacedItem, span: Span, link: Link): number {
  const names = layout.namesAt(item);
  return assembleInstruction(span, {
    ...names,
    address: 0n,
    resolve(token, relocation) {
      const branchTarget = item.branchTarget?.() ?? (evaluate(splitNumber(token.text)[1], names.lookUp) as Quantity);
      const found =
        typeof branchTarget === 'string'
          ? branchTarget
          : isPlain(branchTarget)
            ? branchTarget.offset
            : link(branchTarget, relocation);
      if (typeof found === 'string') throw errorAt(span, 'UNSUPPORTED', found);
      return found;
    },
  });
}

/** Where `<name>`, `(addr 0x10)` or `=> name` starts, if the text ends in one. */
function annotationStart(text: string): number {
  const starts = [
    text.endsWith('>') ? text.indexOf('<') : -1,
    text.endsWith(')') ? text.indexOf('(addr ') : -1,
    text.indexOf('=>'),
  ];
  return Math.min(text.length, ...starts.filter((start) => start >= 0));
}

/** Tools spell the target of a row in many ways. Its `branchTarget` has read that, so any name will do. */
function withPlainTarget(span: Span): Span {
  const [head] = splitHead(span);
  const text = span.text.slice(0, annotationStart(span.text)).trimEnd();
  const isRelative = /^(ldr|ldrsw|prfm)$/.test(head)
    ? !text.includes('[')
    : commonSpellingsOf(head)[0]?.operands.at(-1)?.kind === 'target';
  return { ...span, text: isRelative ? text.replace(/^\S+$/, '$& ').replace(/(?<![^\s,])[^\s,]*$/, 'target') : text };
}

/** The word decides, since an old disassembler may not know the instruction. An edited listing must not mislead. */
function listedWord(layout: Layout, item: PlacedItem, word: number, link: Link): number {
  const { span } = item;
  const instruction = decodeInstruction(word);
  const isRelative = instruction?.form.operands.at(-1)?.kind === 'target';
  let fromText = word;
  try {
    if (!UNKNOWN_TEXT.test(span.text))
      fromText = assembleItem(
        layout,
        { ...item, branchTarget: () => ({ offset: instruction?.immediate ?? 0n }) },
        withPlainTarget(span),
        link,
      );
  } catch (error) {
    if (!(error instanceof SatlaneError)) throw error;
    // IDA and Ghidra name the slots of the stack.
    const isDialect =
      /[a-z]_\w/i.test(span.text) && spellingsOf(splitHead(span)[0]).some(({ form }) => form === instruction?.form);
    if (instruction && !isDialect)
      throw errorAt(
        span,
        'SYNTAX',
        `the listing shows ${hexWord(word)}, which is \`${instructionText(instruction)}\` and not this text: correct one of them`,
      );
  }
  const written = decodeInstruction(fromText);
  // Some bits of a word are ignored, so two words may be one instruction.
  if (fromText !== word && (!instruction || instructionText(written as Instruction) !== instructionText(instruction)))
    throw disagreement(span, fromText, word);
  return isRelative
    ? assembleItem(layout, item, withPlainTarget({ ...span, text: instructionText(instruction) }), link)
    : word;
}

export function dataValue(layout: Layout, item: PlacedItem): Quantity {
  const value =
    item.word === undefined ? evaluate(item.span.text, layout.namesAt(item).lookUp) : { offset: BigInt(item.word) };
  const isInRange =
    value && (item.size === 8 || [0n, -1n].includes(BigInt.asIntN(64, value.offset) >> BigInt(8 * item.size)));
  if (isInRange && (item.kind === 'data' || isPlain(value))) return value;
  throw errorAt(
    item.span,
    'SYNTAX',
    item.size === 4
      ? 'expected a word from 0 to 0xffffffff, such as 0x44427020'
      : `expected a number that fits ${8 * item.size} bits`,
  );
}

/** Of an instruction, a word, or data of four bytes. */
export function wordOf(layout: Layout, item: PlacedItem, link: Link): number {
  const { kind, span, word, error } = item;
  if (error) throw error;
  if (kind === 'instruction' && word !== undefined) return listedWord(layout, item, word, link);
  if (kind === 'instruction') return assembleItem(layout, item, layout.isListing ? withPlainTarget(span) : span, link);
  const value = item.size === 4 && !item.bytes ? dataValue(layout, item) : undefined;
  if (value && isPlain(value)) return Number(BigInt.asUintN(32, value.offset));
  throw errorAt(
    span,
    'SYNTAX',
    'expected an instruction or .inst, not data that satlane cannot follow inside a function',
  );
}

export const NOP = 0xd503201f;
/** Those that need only the distance, which is known within a section. */
export const RELATIVE: ReadonlySet<number> = new Set([R.JUMP, R.CALL, R.CONDITIONAL, R.TEST_BRANCH, R.LITERAL, R.ADR]);
