// The lines that objdump, llvm-objdump, gdb and lldb print around instructions.
import { type Span, subSpan } from './span.js';

export type ListingLine =
  | { readonly kind: 'noise' }
  | { readonly kind: 'header'; readonly name: string | undefined }
  /** `word` is the encoding, where the listing shows it. */
  | { readonly kind: 'row'; readonly word: number | undefined; readonly span: Span };

const NOISE = /^(\S.{0,500}:\s+file format \S+( \S+)?|In archive .*|\.\.\.|\(gdb\).*|\(lldb\).*|Address range .*)$/i;
const BOUNDARY = /^(Disassembly of section .*|End of assembler dump\.?|Dump of assembler code from .*)$/i;
const HEADER = /^(?:(?:[0-9a-f]+\s+)?<(.+)>|Dump of assembler code for function (.+)|[\w.-]+`(.+)):$/i;
const DEBUGGER_ADDRESS = /^(?:[=-]>\s*)?0x[0-9a-f]+(?:\s*<.{0,500}?>)?:/i;
const ADDRESS = /^([0-9a-f]+):(?=\s+\S)/i;
const ENCODING = /^\s*(?:([0-9a-f]{8})|((?:[0-9a-f]{2}\s+){3}[0-9a-f]{2}))(?=\s|$)/i;

/** `inListing` allows an address of letters alone, such as `c:`, which elsewhere is a label. */
export function readListingLine(span: Span, inListing: boolean): ListingLine | undefined {
  const { text } = span;
  if (NOISE.test(text)) return { kind: 'noise' };
  if (BOUNDARY.test(text)) return { kind: 'header', name: undefined };
  const header = HEADER.exec(text);
  if (header) return { kind: 'header', name: header[1] ?? header[2] ?? header[3] };
  const address = DEBUGGER_ADDRESS.exec(text) ?? ADDRESS.exec(text);
  if (!address) return undefined;
  const rest = subSpan(span, address[0].length);
  const encoding = ENCODING.exec(rest.text);
  if (!encoding) return inListing || !/^[a-f]/i.test(text) ? { kind: 'row', word: undefined, span: rest } : undefined;
  const digits = encoding[1] ?? encoding[2].split(/\s+/).reverse().join('');
  const instruction = subSpan(rest, encoding[0].length);
  return { kind: 'row', word: parseInt(digits, 16), span: instruction.text === '' ? rest : instruction };
}

const BARE_WORD = /^(0x[0-9a-f]{1,8}|[0-9][0-9a-f]{6}|[0-9a-f]{8})$/i;

export const isBareWord = (text: string): boolean => BARE_WORD.test(text);

/** The words of a line that holds only words in hex, as `satlane asm` prints them. */
export function bareWords(span: Span): Span[] | undefined {
  const words: Span[] = [];
  for (const { 0: text, index } of span.text.matchAll(/[^\s,]+/g)) {
    if (!isBareWord(text)) return undefined;
    words.push(subSpan(span, index, index + text.length));
  }
  return words.length > 0 ? words : undefined;
}
