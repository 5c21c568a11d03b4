import { located, errorFrom } from '../errors/diagnostic.js';
import type { ErrorCode, SatlaneError } from '../errors/error.js';

/** A piece of one source line, without the space around it. */
export interface Span {
  readonly text: string;
  /** Counted from 1. */
  readonly line: number;
  readonly column: number;
  readonly wholeLine: string;
}

const EXCERPT_REACH = 70;

export function subSpan({ text, line, column, wholeLine }: Span, start: number, end?: number): Span {
  const piece = text.slice(start, end);
  const trimmed = piece.trimStart();
  return { text: trimmed.trimEnd(), line, column: column + start + piece.length - trimmed.length, wholeLine };
}

/** The pieces between the commas that are outside brackets and quotes, trimmed, each with where it starts. */
export function commaPieces(text: string): [text: string, start: number][] {
  const pieces: [string, number][] = [];
  let start = 0;
  let depth = 0;
  for (const { 0: mark, index } of text.trim() === '' ? [] : text.matchAll(/"(?:[^"\\]|\\.)*"|'.|[[\]{}(),]|$/g)) {
    if (mark.length === 1) depth += Number('[{('.includes(mark)) - Number(']})'.includes(mark));
    if (mark !== '' && (mark !== ',' || depth > 0)) continue;
    const piece = text.slice(start, index);
    pieces.push([piece.trim(), index - piece.trimStart().length]);
    start = index + 1;
  }
  return pieces;
}

export const splitAtCommas = (span: Span): Span[] =>
  commaPieces(span.text).map(([text, start]) => subSpan(span, start, start + text.length));

/** The first word and the rest. */
export function splitHead(span: Span): [head: string, rest: Span] {
  const end = span.text.search(/\s|$/);
  return [span.text.slice(0, end).toLowerCase(), subSpan(span, end)];
}

/** The same error at a span: it shows the line, with a caret. */
export function locatedAt({ line, column, wholeLine }: Span, error: SatlaneError): SatlaneError {
  const start = Math.max(0, column - 1 - EXCERPT_REACH);
  // Control characters would move the caret, or command the terminal.
  const excerpt = wholeLine.slice(start, column - 1 + 2 * EXCERPT_REACH).replace(/[^\P{Cc}\t]/gu, '?');
  const caret = `${excerpt.slice(0, column - 1 - start).replace(/[^\t]/g, ' ')}^`;
  return located(
    error,
    { kind: 'text', line, column },
    { position: { line, column }, excerpt: [excerpt.trimEnd(), caret] },
  );
}

export const errorAt = (span: Span, code: ErrorCode, reason: string, lacks?: string): SatlaneError =>
  locatedAt(span, errorFrom(code, { reason, lacks }));

export function needsAssembler(span: Span, what: string): SatlaneError {
  const command = 'aarch64-linux-gnu-gcc -c -x assembler-with-cpp FILE -o code.o';
  return errorAt(
    span,
    'UNSUPPORTED',
    `${what} needs a full assembler or preprocessor: make an object with \`${command}\`, and load that`,
  );
}
