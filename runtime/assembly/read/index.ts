// Decides once what kind of text this is.
import { Layout } from '../layout.js';
import { errorAt, subSpan, type Span } from '../span.js';
import { rowsOf } from './columns.js';
import { linesOf } from './lines.js';
import { isListing, readListing } from './listing.js';
import { readSourceText } from './source.js';

const BYTE = /(?:\b0x|\\x|\b)([0-9a-f]{2})\b/gi;

/** Bytes in memory order, as `20 70 42 44`, `[0x20,0x70,0x42,0x44]` or `"\x20\x70\x42\x44"`. */
function readBytes(lines: readonly Span[]): Layout | undefined {
  if (!lines.every(({ text }) => /^[\s,"[\]{}]*$/.test(text.replace(/\/\/.*/, '').replace(BYTE, '')))) return undefined;
  const bytes = lines.flatMap((line) =>
    [...line.text.replace(/\/\/.*/, '').matchAll(BYTE)].map(({ 1: digits, index }) => ({
      digits,
      span: subSpan(line, index),
    })),
  );
  if (bytes.length < 4) return undefined;
  const layout = new Layout();
  for (let at = 0; at < bytes.length; at += 4) {
    const word = bytes.slice(at, at + 4).reverse();
    const { span } = bytes[at];
    if (word.length < 4) throw errorAt(span, 'SYNTAX', `expected four bytes for each word, not ${word.length}`);
    layout.add({ kind: 'word', span, size: 4, word: parseInt(word.map(({ digits }) => digits).join(''), 16) });
  }
  return layout;
}

export function readText(text: string): Layout {
  const lines = linesOf(text);
  const bytes = readBytes(lines);
  if (bytes) return bytes;
  // No disassembler prints these, so anything like a row among them is in a comment.
  const isSource =
    lines.some((line) => /^(\/\*(?!.*\*\/)|\.(text|globa?l|section|arch|macro)(\s|$))/.test(line.text)) &&
    !lines.some((line) => /^(Disassembly of section|Dump of assembler)/i.test(line.text));
  const rows = isSource ? [] : rowsOf(lines);
  return !isSource && isListing(lines, rows) ? readListing(lines, rows) : readSourceText(lines);
}
