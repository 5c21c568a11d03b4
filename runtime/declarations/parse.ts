// Reads the declaration of a C function as a header has it, with its macros and attributes, after any typedefs.

import { describe } from '../errors/arguments.js';
import { SatlaneError } from '../errors/error.js';
import { limitMessage, LIMITS } from '../errors/limits.js';
import {
  keywordType,
  namedType,
  pointerTo,
  TYPE_KEYWORD,
  type CType,
  type Declaration,
  type Parameter,
} from './types.js';

const NOISE = /\/\*.*?\*\/|\/\/[^\n]*|^\s*#[^\n]*|\[\[.*?\]\]|"[^"\n]*"/gms;
const TOKEN = /[a-z_]\w*(?:::[a-z_]\w*)*|\.\.\.|\d\w*|\S/gi;
const IGNORED =
  /^(extern|static|_*inline_*|register|_*volatile_*|_*restrict_*|_Noreturn|_Atomic|_N(onnull|ullable)|constexpr|__extension__)$/;
const ATTRIBUTE = /^_*(attribute|declspec)_*$/;

const isWord = (token: string | undefined): token is string => /^[a-z_]/i.test(token ?? '');
const looksLikeMacro = (word: string): boolean => !/[a-z]/.test(word) || word.startsWith('__');
const malformed = (reason: string): SatlaneError =>
  new SatlaneError(
    'ARGUMENT',
    `the declaration ${reason}: write it like \`int sum(const int16_t *values, size_t count)\``,
  );

/** A token, or what lies in a pair of brackets. */
type Piece = string | { readonly open: string; readonly pieces: Piece[] };
type Group = Exclude<Piece, string>;

const DEEPEST_BRACKETS = 20;

function piecesOf(text: string): Piece[] {
  const stack: Group[] = [{ open: '', pieces: [] }];
  for (const token of text.replace(NOISE, ' ').match(TOKEN) ?? []) {
    const { open, pieces } = stack[stack.length - 1];
    if (/^[([{<]$/.test(token) && !(token === '<' && /[[{]/.test(open))) {
      const group: Group = { open: token, pieces: [] };
      if (typeof pieces.at(-1) === 'string' && ATTRIBUTE.test(pieces.at(-1) as string)) pieces.pop();
      else pieces.push(group);
      if (stack.push(group) > DEEPEST_BRACKETS) throw malformed(`nests more than ${DEEPEST_BRACKETS} brackets`);
    } else if (['()', '[]', '{}', '<>'].includes(open + token)) stack.pop();
    else if (/^[)\]}]$/.test(token)) throw malformed(`has a stray \`${token}\``);
    else if (!IGNORED.test(token)) pieces.push(token);
  }
  if (stack.length > 1) throw malformed(`leaves a \`${stack[stack.length - 1].open}\` open`);
  return stack[0].pieces;
}

function splitAt(separator: string, pieces: readonly Piece[]): Piece[][] {
  const parts: Piece[][] = [[]];
  for (const piece of pieces) {
    if (piece === separator) parts.push([]);
    else parts[parts.length - 1].push(piece);
  }
  return parts;
}

const isGroup = (piece: Piece | undefined, open: string): piece is Group =>
  typeof piece === 'object' && piece.open === open;
const wordsIn = (pieces: readonly Piece[]): string[] =>
  pieces.filter((piece): piece is string => typeof piece === 'string' && isWord(piece) && piece !== 'const');

class Parser {
  private readonly typedefs = new Map<string, CType>();

  define(pieces: readonly Piece[]): void {
    const { name, type } = this.declarator(pieces, true);
    if (!name) throw malformed('has a typedef with no name');
    this.typedefs.set(name, type);
  }

  /** A type, and perhaps a name. Words that are neither are taken as macros. */
  declarator(all: readonly Piece[], mayHaveName: boolean): { type: CType; name: string | undefined } {
    const [pieces] = splitAt('=', all);
    const stray = pieces.find((piece) => typeof piece === 'string' && !isWord(piece) && piece !== '*' && piece !== '&');
    if (stray) throw malformed(`has a stray ${describe(stray)}`);
    const end = pieces.findIndex(
      (piece) => piece === '*' || piece === '&' || isGroup(piece, '(') || isGroup(piece, '['),
    );
    const [specifiers, rest] = end < 0 ? [pieces, []] : [pieces.slice(0, end), pieces.slice(end)];
    const hasNameFirst = mayHaveName && rest[0] !== '*' && rest[0] !== '&';
    const [base, others] = this.specified(wordsIn(specifiers), hasNameFirst);
    let type = specifiers.some((piece) => isGroup(piece, '<'))
      ? ({ kind: 'aggregate', name: 'template' } as CType)
      : base;
    let isConstant = specifiers.includes('const');
    let name = (hasNameFirst ? others : wordsIn(rest)).findLast((word, index) => index === 0 || !looksLikeMacro(word));
    for (const [index, piece] of rest.entries()) {
      if (isGroup(piece, '(')) return { type: pointerTo({ kind: 'void' }), name: name ?? wordsIn(piece.pieces)[0] };
      // The rows of an array of arrays lie side by side.
      const isPointer =
        piece === '*' ||
        (piece === '&' && rest[index - 1] !== '&') ||
        (isGroup(piece, '[') && !isGroup(rest[index - 1], '['));
      if (isPointer) [type, isConstant] = [pointerTo(type, isConstant), false];
      isConstant ||= piece === 'const';
    }
    if (!mayHaveName) name = undefined;
    return { type, name };
  }

  /** The type that some words give, and the words after it. */
  private specified(words: readonly string[], mayEndWithName: boolean): [CType, string[]] {
    const keywords = words.filter((word) => TYPE_KEYWORD.test(word));
    if (keywords.length > 0)
      return [keywordType(keywords), words.slice(words.lastIndexOf(keywords[keywords.length - 1]) + 1)];
    const tag = words.findIndex((word) => /^(struct|union|class|enum)$/.test(word));
    if (tag >= 0) {
      const type: CType =
        words[tag] === 'enum'
          ? { kind: 'integer', bits: 32, signed: true, role: 'enum' }
          : { kind: 'aggregate', name: words.slice(tag, tag + 2).join(' ') };
      return [type, words.slice(tag + 1).slice(-1)];
    }
    const candidates = mayEndWithName && words.length > 1 ? words.slice(0, -1) : words;
    const known = (word: string): CType | undefined => this.typedefs.get(word) ?? namedType(word);
    const name = candidates.find(known) ?? candidates.findLast((word) => !looksLikeMacro(word)) ?? candidates.at(-1);
    if (name === undefined) throw malformed('lacks a type');
    return [known(name) ?? { kind: 'unknown', name }, words.slice(words.indexOf(name) + 1)];
  }

  /** A macro before the name may hold the result's type, as in `EXTERN(void)`. */
  result(pieces: readonly Piece[]): CType {
    const bare = pieces.filter((piece, index) => !isGroup(piece, '(') && !isGroup(pieces[index + 1], '('));
    const wrapped = pieces.findLast((piece) => isGroup(piece, '('));
    return this.declarator(
      wrapped && wordsIn(bare).every(looksLikeMacro) && wordsIn(wrapped.pieces).length > 0 ? wrapped.pieces : bare,
      false,
    ).type;
  }
}

export function parseDeclaration(text: string): Declaration {
  if (text.length > LIMITS.declarationLength)
    throw new SatlaneError(
      'LIMIT',
      limitMessage('the declaration', LIMITS.declarationLength, 'characters', 'give that of one function'),
    );
  const parser = new Parser();
  // Old headers wrap the parameters in a macro.
  const statements = splitAt(';', piecesOf(text.replace(/\b(?:OF|_?_P|JPP)\s*\((\([^;]*\))\)/, '$1'))).filter(
    (each) => each.length > 0,
  );
  const functions = statements.filter((pieces) => !pieces.includes('typedef'));
  for (const pieces of statements)
    if (!functions.includes(pieces)) parser.define(pieces.filter((piece) => piece !== 'typedef'));
  if (functions.length !== 1) throw malformed('must be that of one function');
  const [pieces] = functions;
  const calls = pieces.flatMap((piece, index) =>
    index > 0 &&
    typeof piece === 'string' &&
    isWord(piece) &&
    !TYPE_KEYWORD.test(piece) &&
    isGroup(pieces[index + 1], '(')
      ? index
      : [],
  );
  const at = calls.find((index) => /[a-z]/.test(pieces[index] as string)) ?? calls[0];
  if (at === undefined) throw malformed('needs a type, a name and parameters');
  const list = splitAt(',', (pieces[at + 1] as Group).pieces);
  const isVariadic = list.at(-1)?.[0] === '...';
  const given =
    list.length === 1 && (list[0].length === 0 || (list[0].length === 1 && list[0][0] === 'void'))
      ? []
      : isVariadic
        ? list.slice(0, -1)
        : list;
  const parameters = given.map((each, number) => {
    const { type, name } = parser.declarator(each, true);
    if (type.kind === 'void') throw malformed('has a parameter of the type void');
    return { type, name: name ? `\`${name}\`` : `argument ${number}` };
  });
  return { name: pieces[at] as string, result: parser.result(pieces.slice(0, at)), parameters, isVariadic };
}

/** The types that can be neither passed nor returned. */
export const unpassable = ({ result, parameters }: Declaration): Parameter[] =>
  [{ name: 'the result', type: result }, ...parameters].filter(
    ({ type }) => type.kind === 'aggregate' || type.kind === 'unknown',
  );

/** `fromDebug` is the declaration in the file's DWARF, which knows the typedefs that a header's line only names. */
export function passable(given: Declaration, fromDebug: () => Declaration | undefined): Declaration {
  const known = unpassable(given).length > 0 ? fromDebug() : undefined;
  const explain = (type: CType, other: CType | undefined): CType =>
    type.kind === 'unknown' && known?.parameters.length === given.parameters.length ? (other ?? type) : type;
  const parameters = given.parameters.map(({ name, type }, index) => ({
    name,
    type: explain(type, known?.parameters[index]?.type),
  }));
  const declaration = { ...given, result: explain(given.result, known?.result), parameters };
  const [refused] = unpassable(declaration);
  if (!refused || !('name' in refused.type)) return declaration;
  const { name, type } = refused;
  if (type.kind === 'unknown')
    throw new SatlaneError(
      'ARGUMENT',
      `${name} has the type ${type.name}, which satlane does not know: put its typedef first, as in \`typedef int ${type.name};\``,
    );
  throw new SatlaneError(
    'UNSUPPORTED',
    `${name} is a ${type.name} by value, which a declaration cannot pass: call the function by its bare name, with vectors and floats in program.cpu.v or .z from 0 on, a struct of up to 16 bytes as one or two bigints, and a larger one as an array`,
  );
}
