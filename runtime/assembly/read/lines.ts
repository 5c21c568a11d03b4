// The lines of a text, without what a terminal, a web page or a chat put around them. Columns stay those of the text.
import { checkSourceLines, limitMessage, LIMITS } from '../../errors/limits.js';
import { isA64Mnemonic } from '../mnemonics.js';
import { errorAt, subSpan, type Span } from '../span.js';

/** Spaces that word processors and web pages put in, of which some have no width. */
const ODD_SPACES = /[\u00a0\u1680\u2000-\u200b\u202f\u205f\u2060\u3000\ufeff]/g;
/** What a terminal log of gdb or objdump has around each token. */
const COLOURS = new RegExp(`${String.fromCharCode(0x1b)}\\[[0-9;]{0,40}m`, 'g');
const FENCE = /^(```|~~~)[\w+#-]*$/;
const SHELL_PROMPT =
  /^(\(\w+\) )?([$%\u276f]|[\w.-]+@[\w.-]+[^$%#]{0,200}[$%#]|\[[^\]]{1,200}\][$%#]|PS [^>]{1,200}>)( |$)/;
const DEBUGGER_PROMPT = /^((\((gdb|lldb)\)|gef\u27a4|pwndbg>)\s*)+/i;
const REGISTER_FIRST =
  /^[a-zA-Z\xc0-\u167f\u1681-\u1fff\u3040-\ud7ff][a-zA-Z\xc0-\u167f\u1681-\u1fff\u3040-\ud7ff\w.]*\s+(\{\s*)?([a-z]\d\d?|[xw]zr|w?sp)(\.\w+|\/[mz])?\s*([,;[}-]|\/[/*]|$)/i;

export const startsWithRegister = (text: string): boolean => REGISTER_FIRST.test(text);

/** Whether text is meant as an instruction, however badly it is spelled. */
export const looksLikeInstruction = (text: string): boolean =>
  startsWithRegister(text) ||
  (/^[a-z][\w.]*(\s+[\w.$#]+)?\s*(\/\/.*)?$/i.test(text) && isA64Mnemonic(text.split(/\s/)[0].toLowerCase()));

/** Outside its one block of code, Markdown is prose. */
function insideFence(lines: readonly Span[]): readonly Span[] {
  const fences = lines.filter(({ text }) => FENCE.test(text));
  if (fences.length === 0) return lines;
  if (fences.length > 2) throw errorAt(fences[2], 'SYNTAX', 'this is a second block of code: pass only the one to run');
  const isInside = ({ line }: Span): boolean => line > fences[0].line && line < (fences[1]?.line ?? Infinity);
  const stray = lines.find((span) => !isInside(span) && startsWithRegister(span.text));
  if (stray)
    throw errorAt(
      stray,
      'SYNTAX',
      'this instruction is outside the block of code: move it inside, or remove the fences',
    );
  return lines.filter(isInside);
}

function withoutPrompt(span: Span): Span {
  if (SHELL_PROMPT.test(span.text) && !startsWithRegister(span.text.replace(SHELL_PROMPT, '')))
    return subSpan(span, 0, 0);
  const prompt = DEBUGGER_PROMPT.exec(span.text)?.[0];
  if (!prompt) return span;
  // With its commands on a pipe, a debugger prints its answer right after the prompt.
  const rest = subSpan(span, prompt.length);
  return /^(=>|->|0x[0-9a-f]+\b|Dump of|End of)/i.test(rest.text) ? rest : subSpan(span, 0, 0);
}

export function linesOf(source: string): Span[] {
  const plain = source
    .replace(/^\ufeff/, '')
    .replace(COLOURS, '')
    .replace(ODD_SPACES, ' ');
  const texts = plain.split(/\r\n|[\r\n]/, LIMITS.sourceLines + 2);
  checkSourceLines(texts.length - Number(texts.at(-1) === ''));
  const lines = texts.map((wholeLine, index) => {
    const whole: Span = { text: wholeLine, line: index + 1, column: 1, wholeLine };
    if (wholeLine.length <= LIMITS.lineLength) return subSpan(whole, 0);
    throw errorAt(
      whole,
      'LIMIT',
      limitMessage('the line', LIMITS.lineLength, 'characters', 'put each instruction on its own line'),
    );
  });
  return insideFence(lines).map(withoutPrompt);
}
