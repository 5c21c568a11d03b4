// Splits the lines of a source into statements, without their comments.
import { isA64Mnemonic } from '../mnemonics.js';
import { errorAt, subSpan, type Span } from '../span.js';
import { looksLikeInstruction, startsWithRegister } from './lines.js';

const PREPROCESSOR =
  /^#\s*(if|ifdef|ifndef|elif|else|endif|define|undef|include\s*["<]|include\s+[A-Z_]+$|error)(?![a-z_\d])|^#\s*include\s*["<]/;
const APPLE_DIRECTIVE = /^\.(section\s+__TEXT\b|subsections_via_symbols|build_version|\w+_version_min)/i;
const APPLE_MNEMONIC = /^([\w.$]+:\s*)?[a-z]\w{1,10}\.\d{0,2}[bhsd]\s/i;
const BARE_WORD = /^(0x[0-9a-f]{1,8}|[0-9][0-9a-f]{6}|[0-9a-f]{8})$/i;

const isBareWord = (text: string): boolean => BARE_WORD.test(text);

/** The words of a statement that holds only words in hex, as `satlane asm` prints them. */
export function bareWords(span: Span): Span[] | undefined {
  const words: Span[] = [];
  for (const { 0: text, index } of span.text.matchAll(/[^\s,]+/g)) {
    if (!isBareWord(text)) return undefined;
    words.push(subSpan(span, index, index + text.length));
  }
  return words.length > 0 ? words : undefined;
}

/** Of a macro that another file or the compiler's command line may define. */
const MACRO_CALL = /^\s*([\w.$]+\s*:\s*)*([a-zA-Z_]\w*|[A-Z_][A-Z_\d]* +)\([^()]*(\([^()]*\)[^()]*)*\)\s*$/;

function isStatement(piece: string, macros: ReadonlySet<string>): boolean {
  const text = piece.slice(0, 200).replace(/^\s*([\w.$]+\s*:\s*)*/, '');
  const [, head, tail] = /^([\w.$]*)([^/]*)/.exec(text) as RegExpExecArray;
  if (/^\.\w/.test(head) || startsWithRegister(text) || text.startsWith('/*') || macros.has(head.toLowerCase()))
    return true;
  if (text.trim() === '' || /^\s*=[^=]*$|^\s+\.req\s/.test(tail) || (isBareWord(head) && head.length >= 8)) return true;
  // Prose may begin with "add" or "and", but then goes on in words.
  return isA64Mnemonic(head.toLowerCase().replace(/\.\d*[bhsd]$/, '')) && !/^\s+[a-z]+\s+[a-z]/i.test(tail);
}

/** In GNU syntax `;` separates statements, and in Apple's it starts a comment. Snippets use it for either. */
function semicolonRule(lines: readonly Span[]): (rest: Span) => boolean {
  if (lines.some(({ text }) => APPLE_DIRECTIVE.test(text))) return () => false;
  const mayBeApple = lines.some(({ text }) => APPLE_MNEMONIC.test(text));
  const macros = new Set(
    lines.flatMap(({ text }) => /(?:\.macro|#\s*define)\s+([\w.$]+)/i.exec(text)?.[1].toLowerCase() ?? []),
  );
  return (rest) => {
    const [first, ...later] = rest.text.slice(0, 1000).split('//')[0].split(';');
    const separates = isStatement(first, macros);
    const isUnclear = separates
      ? mayBeApple && looksLikeInstruction(first.trim())
      : [first, ...later].some((piece) => MACRO_CALL.test(piece.slice(0, 200))) ||
        later.some((piece) => looksLikeInstruction(piece.trim()));
    if (isUnclear)
      throw errorAt(
        rest,
        'SYNTAX',
        'this may be a comment or code: put code on a line of its own, and start a comment with //',
      );
    return separates;
  };
}

/** A line for the preprocessor is one statement, with the lines that it continues into. */
export function* statementsOf(lines: readonly Span[]): Generator<Span> {
  const separates = semicolonRule(lines);
  const hasEndif = lines.some(({ text }) => /^#\s*endif\b/.test(text));
  let openComment: Span | undefined;
  for (let position = 0; position < lines.length; position++) {
    const line = lines[position];
    const { text: whole } = line;
    if (!openComment && /^[;#]/.test(whole)) {
      // With a space, and no end, it is a comment that happens to start with such a word.
      if (!PREPROCESSOR.test(whole) || (!hasEndif && /^#\s+(if|el|error)/.test(whole))) continue;
      yield line;
      while (lines[position]?.text.endsWith('\\')) position++;
      if (/\/\*(?!.*\*\/)/.test(lines[position]?.text.split('//')[0] ?? '')) openComment = lines[position];
      continue;
    }
    // `text` is the current statement so far, from offset `start`, with its block comments blanked.
    let start = 0;
    let at = 0;
    let text = '';
    const statement = (): Span => subSpan({ ...line, text, column: line.column + start }, 0);
    const special = /\/\/|\/\*|;|'[;"]|"(?:[^"\\]|\\.)*"?|$/g;
    while (at < whole.length) {
      if (openComment) {
        const close = whole.indexOf('*/', at);
        if (close < 0) break;
        text += ' '.repeat(close + 2 - start - text.length);
        at = close + 2;
        openComment = undefined;
        continue;
      }
      special.lastIndex = at;
      const { 0: token, index } = special.exec(whole) as RegExpExecArray;
      text += whole.slice(at, index);
      at = index + token.length;
      if (token === '/*') openComment = subSpan(line, index);
      else if (token === '//' || (token === ';' && !separates(subSpan(line, at, at + 1000)))) break;
      else if (token !== ';') text += token;
      else {
        yield statement();
        start = at;
        text = '';
      }
    }
    // GNU as joins the two ends of such a comment into one statement.
    const resumes =
      openComment && text.trim() !== '' && lines.slice(position + 1).find((later) => later.text.includes('*/'));
    if (resumes && /\*\/\s*[^\s;/]/.test(resumes.text))
      throw errorAt(resumes, 'SYNTAX', 'this continues the statement before the comment: end the line here');
    yield statement();
  }
  if (openComment) throw errorAt(openComment, 'SYNTAX', 'this comment never ends: expected */');
}
