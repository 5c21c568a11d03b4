// Cuts the text of a declaration into tokens and bracketed groups, and drops what cannot change its meaning.

import { SatlaneError } from '../errors/error.js';

export interface Group {
  /** Its bracket, or `attribute` for the list of an attribute in any spelling. */
  readonly open: string;
  readonly pieces: Piece[];
}

export type Piece = string | Group;

/** The tokens that stand for a conditional of the preprocessor, and for a `#pragma pack`. */
export const CONDITIONAL = '#if';
export const PACKING = '#pack';

const TOKEN =
  /\/\*[^]*?(?:\*\/|$)|\/\/.*|#(?:\\\n|.)*|"[^"\n]*"?|'(?:\\?.)'|[a-z_]\w*(?:::~?[a-z_]\w*)*|\.\.\.|<<|\d\w*|\S/gi;
const IGNORED =
  /^(?:extern|_{0,2}inline_{0,2}|register|_{0,2}volatile_{0,2}|_{0,2}restrict_{0,2}|_Noreturn|_Atomic|_Nonnull|_Nullable|constexpr|__extension__|typename)$/;
const ATTRIBUTE = /^(?:_{0,2}(?:attribute|declspec)_{0,2}|alignas|_Alignas)$/;
const DEEPEST_BRACKETS = 20;

export const malformed = (reason: string): SatlaneError =>
  new SatlaneError(
    'ARGUMENT',
    `the declaration ${reason}: write it like \`int sum(const int16_t *values, size_t count)\``,
  );

export const isWord = (piece: Piece | undefined): piece is string =>
  typeof piece === 'string' && /^[a-z_]/i.test(piece);
export const isGroup = (piece: Piece | undefined, open: string): piece is Group =>
  typeof piece === 'object' && piece.open === open;

function tokensOf(text: string): string[] {
  return (text.match(TOKEN) ?? []).flatMap((token) => {
    if (token[0] === '#') return /^#\s*if/.test(token) ? CONDITIONAL : /^#\s*pragma\s+pack/.test(token) ? PACKING : [];
    return /^(?:\/[/*]|")/.test(token) || IGNORED.test(token) ? [] : token;
  });
}

/** Adds a group that has just closed to the pieces before it. */
function close(group: Group, pieces: Piece[]): void {
  const [inner] = group.pieces;
  const before = pieces.at(-1);
  const isWrapped = group.pieces.length === 1 && isGroup(inner, group.open);
  if (group.open === '(' && typeof before === 'string' && ATTRIBUTE.test(before)) {
    const list = /alignas/i.test(before) ? ['aligned', group] : isWrapped ? inner.pieces : group.pieces;
    pieces.splice(-1, 1, { open: 'attribute', pieces: list });
  } else if (group.open === '[' && isWrapped) pieces.push({ open: 'attribute', pieces: inner.pieces });
  // Old headers wrap the parameters in a macro.
  else if (isWrapped && typeof before === 'string' && /^(?:OF|_?_P|JPP)$/.test(before)) pieces.splice(-1, 1, inner);
  else pieces.push(group);
}

export function piecesOf(text: string): Piece[] {
  const stack: Group[] = [{ open: '', pieces: [] }];
  for (const token of tokensOf(text)) {
    const { open, pieces } = stack[stack.length - 1];
    const isTemplate =
      token === '<' &&
      isWord(pieces.at(-1)) &&
      !stack.some((each) => each.open === '[') &&
      !pieces.slice(pieces.lastIndexOf(',') + 1).includes('=');
    if (/^[([{]$/.test(token) || isTemplate) {
      if (stack.push({ open: token, pieces: [] }) > DEEPEST_BRACKETS)
        throw malformed(`nests more than ${DEEPEST_BRACKETS} brackets`);
    } else if (['()', '[]', '{}', '<>'].includes(open + token))
      close(stack.pop() as Group, stack[stack.length - 1].pieces);
    else if (/^[)\]}]$/.test(token)) throw malformed(`has a stray \`${token}\``);
    else pieces.push(token);
  }
  if (stack.length > 1) throw malformed(`leaves a \`${stack[stack.length - 1].open}\` open`);
  return stack[0].pieces;
}

export function splitAt(separator: string, pieces: readonly Piece[]): Piece[][] {
  const parts: Piece[][] = [[]];
  for (const piece of pieces) {
    if (piece === separator) parts.push([]);
    else parts[parts.length - 1].push(piece);
  }
  return parts;
}
