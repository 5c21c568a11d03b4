// The columns of a listing's row, whichever tool printed it: an address, an offset in a function, an encoding, the text.
import { errorAt, subSpan, type Span } from '../span.js';
import { looksLikeInstruction } from './lines.js';
import { bareWords } from './statements.js';

export interface Row {
  readonly span: Span;
  readonly address: bigint | undefined;
  /** The function that starts here, where the row names it. */
  readonly name: string | undefined;
  readonly word: number | undefined;
  /** No assembler would take it, so it shows that the text is a listing. */
  readonly isTelling: boolean;
  /** A symbol that the linker has yet to put in. */
  relocation?: string;
}

const LOCATION = String.raw`\s*<([^\t]{0,500}?)>(?=[\s:]|$)`;
/** Each gives the digits, and perhaps an offset. The last two could also be a label, or a word. */
const ADDRESSES = [
  `(?:[=-]>\\s*|\\*\\s*)?0x([0-9a-f]{1,16})(?:${LOCATION})?:`,
  `(?:->\\s*)?[\\w.+-]+\\[0x([0-9a-f]{1,16})\\](?:${LOCATION})?:`,
  `[\\w.]+:([0-9a-f]{8,16})(?=\\s|$)`,
  `(?:0x)?([0-9a-f]{8,16})${LOCATION}(?=\\s+[^\\s(])`,
  `([0-9a-f]{1,16}):(?=\\s+\\S)`,
  `(?:0x)?([0-9a-f]{1,16})(?=\\s+\\S)`,
].map((pattern) => new RegExp(`^${pattern}`, 'i'));
const [LIKE_LABEL, LIKE_WORD] = ADDRESSES.slice(-2);
const ENCODING = /^(?:(?:0x)?([0-9a-f]{8})|((?:[0-9a-f]{2}\s){3}[0-9a-f]{2}))(?=\s|$)/i;
const MORE_HEX = /^\(?((0x)?([0-9a-f]{2}){1,8}\)?(\s|$))/i;
const COMMENT = /\/\/|;|\(File Offset:|\s[0-9a-f]+: R_AARCH64/i;
export const RELOCATION = /(?:^|\s)R_AARCH64_\w+\s+(\S+)/i;

const before = (text: string, mark: string | RegExp): string => text.split(mark, 1)[0].trimEnd();

/** `areWords` says what a first column of eight digits holds. */
function readRow(line: Span, areWords: boolean): Row | undefined {
  const pattern = ADDRESSES.find((each) => each.test(line.text));
  const isWord =
    pattern === LIKE_WORD && areWords && ENCODING.test(line.text) && !/^\w{8}\s+(\w\w\s){3}\w\w\s/.test(line.text);
  const [column = '', digits, location] = (isWord ? undefined : pattern?.exec(line.text)) ?? [];
  const rest = subSpan(line, column.length);
  const [encoding = '', whole, bytes] = (pattern && ENCODING.exec(rest.text)) ?? [];
  const text = subSpan(rest, encoding.length);
  const span = subSpan(text, 0, before(text.text, COMMENT).length);
  const isInstruction = looksLikeInstruction(before(span.text, '<'));
  if (
    !pattern ||
    (pattern === LIKE_WORD &&
      !(isInstruction && (encoding || column.length >= 5) && !bareWords(line)) &&
      !(encoding && /^[.<]/.test(span.text)))
  )
    return undefined;
  if (
    MORE_HEX.test(span.text) &&
    !isInstruction &&
    (encoding || (pattern === LIKE_LABEL && column.length > 4) || pattern !== LIKE_LABEL)
  )
    throw errorAt(
      span,
      'SYNTAX',
      'this is a memory dump, whose byte order satlane cannot know: pass the words alone, or a raw binary',
    );
  return {
    span: span.text === '' && encoding ? subSpan(rest, 0, encoding.length) : span,
    address: digits === undefined ? undefined : BigInt(`0x${digits}`),
    name: /^([^+]+?)(\+0)?$/.exec(location ?? '')?.[1],
    word: encoding ? parseInt(whole ?? bytes.split(/\s/).reverse().join(''), 16) : undefined,
    isTelling:
      pattern !== LIKE_LABEL || Boolean(encoding && (span.text || column.length > 2)) || /^\d+[a-f]/i.test(column),
    relocation: RELOCATION.exec(text.text)?.[1],
  };
}

/** The row of each line that has one. Compiler Explorer puts a word on the line above its instruction. */
export function rowsOf(lines: readonly Span[]): (Row | 'joined' | undefined)[] {
  const firsts = lines
    .flatMap(({ text }) => /^[0-9a-f]{8}(?=\s+[a-z])/i.exec(text)?.[0] ?? [])
    .map((digits) => parseInt(digits, 16));
  const areWords =
    firsts.length < 2 ||
    firsts.some(
      (value, index) =>
        index > 0 && (value <= firsts[index - 1] || (value - firsts[0]) % 4 !== 0 || value - firsts[index - 1] > 64),
    );
  const rows: (Row | 'joined' | undefined)[] = lines.map((line) => (line.text ? readRow(line, areWords) : undefined));
  const isLoneWord = (index: number): boolean => /^[0-9a-f]{8}$/i.test(lines[index]?.text ?? '');
  const textAt = (index: number): string => (rows[index] as Row | undefined)?.span?.text ?? lines[index]?.text ?? '';
  const rowNumbers = [...lines.keys()];
  const isPaired = (index: number): boolean =>
    isLoneWord(index)
      ? looksLikeInstruction(before(textAt(index + 1), '<'))
      : isLoneWord(index - 1) || !looksLikeInstruction(textAt(index));
  if (!rowNumbers.every(isPaired)) return rows;
  for (const index of rowNumbers.filter(isLoneWord)) {
    const below = (rows[index + 1] as Row | undefined) ?? {
      span: lines[index + 1],
      address: undefined,
      name: undefined,
    };
    rows[index] = 'joined';
    rows[index + 1] = { ...below, word: parseInt(lines[index].text, 16), isTelling: true };
  }
  return rows;
}
