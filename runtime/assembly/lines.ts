import { checkSourceLines, limitMessage, LIMITS } from '../errors/limits.js';
import { isBareWord } from './listing.js';
import { isA64Mnemonic } from './mnemonics.js';
import { errorAt, type Span, subSpan } from './span.js';

/** Spaces that word processors and web pages put in, of which some have no width. */
const ODD_SPACES = /[\u00a0\u1680\u2000-\u200b\u202f\u205f\u2060\u3000\ufeff]/g;
/** What a terminal log of gdb or objdump has around each token. */
const COLOURS = new RegExp(`${String.fromCharCode(0x1b)}\\[[0-9;]{0,40}m`, 'g');
const APPLE_FILE = /__TEXT\b|\.subsections_via_symbols|\.build_version|^[ \t]{0,80}[a-z]{3,10}2?\.\d{0,2}[bhsd][ \t]/im;
const REGISTER_FIRST = /^[^\s;]+\s+\{?\s*[a-z]\d\d?(\.\w+|\/[mz])?\s*(,|;|\/[/*]|$)/;

/** In GNU syntax `;` separates statements and in Apple's it starts a comment. A lone snippet shows which by what follows. */
function continuesWithStatement(rest: string): boolean {
  const text = rest
    .slice(0, 200)
    .toLowerCase()
    .replace(/^[\s;]*([\w.$]+:\s*)*/, '');
  const [, head, tail] = /^([\w.]*)([^;/]*)/.exec(text) ?? [];
  if (/^\.[a-z]/.test(head) || REGISTER_FIRST.test(text) || text.startsWith('/*')) return true;
  if (isBareWord(head) && head.length >= 8) return true;
  // Prose may begin with "add" or "and", but then goes on in words.
  return isA64Mnemonic(head) && !/^\s+[a-z]+\s+[a-z]/.test(tail);
}

/** Splits source text into statements without their comments. Columns stay those of the source. */
export function* statementSpans(source: string): Generator<Span> {
  let openComment: Span | undefined;
  let line = 0;
  const plain = source
    .replace(/^\ufeff/, '')
    .replace(COLOURS, '')
    .replace(ODD_SPACES, ' ');
  const isApple = APPLE_FILE.test(plain);
  const lines = plain.split(/\r\n|[\r\n]/, LIMITS.sourceLines + 2);
  checkSourceLines(lines.length - Number(lines.at(-1) === ''));
  for (const wholeLine of lines) {
    const whole: Span = { text: wholeLine, line: ++line, column: 1, wholeLine };
    if (wholeLine.length > LIMITS.lineLength) {
      throw errorAt(
        whole,
        'LIMIT',
        limitMessage('the line', LIMITS.lineLength, 'characters', 'put each instruction on its own line'),
      );
    }
    // `text` is the current statement so far, from offset `start`, with its block comments blanked.
    let [start, at, text] = [0, 0, ''];
    const statement = (): Span => subSpan({ text, line, column: start + 1, wholeLine }, 0);
    if (!openComment && /^\s*(;|#(?!if(n?def)?\b))/.test(wholeLine)) continue;
    const special = /\/\/|\/\*|;|"(?:[^"\\]|\\.)*"?|$/g;
    while (at < wholeLine.length) {
      if (openComment) {
        const close = wholeLine.indexOf('*/', at);
        if (close < 0) break;
        text += ' '.repeat(close + 2 - start - text.length);
        [at, openComment] = [close + 2, undefined];
        continue;
      }
      special.lastIndex = at;
      const { 0: token, index } = special.exec(wholeLine) as RegExpExecArray;
      text += wholeLine.slice(at, index);
      at = index + token.length;
      if (token === '/*') openComment = subSpan(whole, index);
      else if (token === '//' || (token === ';' && (isApple || !continuesWithStatement(wholeLine.slice(at))))) break;
      else if (token !== ';') text += token;
      else {
        yield statement();
        [start, text] = [at, ''];
      }
    }
    yield statement();
  }
  if (openComment) throw errorAt(openComment, 'SYNTAX', 'this comment never ends: expected */');
}
