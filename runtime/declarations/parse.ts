// Reads the declaration of a C function as a header has it, with its macros and attributes, after any types that it needs.

import { SatlaneError } from '../errors/error.js';
import { limitMessage, LIMITS } from '../errors/limits.js';
import { AAPCS64 } from '../support/conventions.js';
import { TYPE_KEYWORD } from './names.js';
import {
  CONDITIONAL,
  isGroup,
  isWord,
  malformed,
  PACKING,
  piecesOf,
  splitAt,
  type Group,
  type Piece,
} from './pieces.js';
import { looksLikeMacro, parameterType, TypeReader } from './reader.js';
import { floatType, integerType, THIS, type CType, type Declaration, type Parameter } from './types.js';

const wordsIn = (pieces: readonly Piece[]): string[] =>
  pieces.filter(isWord).filter((word) => word !== 'const' && word !== 'static');

/** The index of the function's name: the first word before a bracket that looks like no macro. */
function nameIndex(pieces: readonly Piece[]): number | undefined {
  const calls = pieces.flatMap((piece, index) =>
    index > 0 && isWord(piece) && !TYPE_KEYWORD.test(piece) && isGroup(pieces[index + 1], '(') ? index : [],
  );
  return calls.find((index) => /[a-z]/.test(pieces[index] as string)) ?? calls[0];
}

/** A macro before the name may hold the result's type, as in `EXTERN(void)`. */
function resultType(reader: TypeReader, pieces: readonly Piece[]): CType {
  const bare = pieces.filter((piece, index) => !isGroup(piece, '(') && !isGroup(pieces[index + 1], '('));
  const wrapped = pieces.findLast((piece) => isGroup(piece, '('));
  const isWrapped =
    wrapped &&
    wordsIn(bare).every((word) => looksLikeMacro(word) && !reader.knows(word)) &&
    wordsIn(wrapped.pieces).length > 0;
  return reader.declared(isWrapped ? [...wrapped.pieces, ...bare.filter((piece) => piece === '*')] : bare, false).type;
}

export const parameterName = (name: string | undefined, number: number): string =>
  name ? `\`${name}\`` : `argument ${number}`;

/** A definition with no prototype takes a `float` as a double. */
export const promoted = (type: CType): CType =>
  type.kind === 'float' && type.float === 'f32' ? floatType('f64') : type;

/** `f(x, n) float x; int n;`, where a name with no type is an `int`. */
function oldStyleParameters(reader: TypeReader, names: readonly Piece[], lines: readonly Piece[][]): Parameter[] {
  const declared = lines.flatMap((line) =>
    isGroup(line[0], '{') ? [] : reader.declaredList(line).map(([each]) => each),
  );
  if (!declared.every(({ name }) => names.includes(name as string))) throw malformed('must be that of one function');
  return names.map((name, number) => {
    const own = declared.find((each) => each.name === name);
    return {
      name: parameterName(name as string, number),
      type: own ? promoted(parameterType(own)) : integerType(32, true),
    };
  });
}

function parametersOf(reader: TypeReader, list: readonly Piece[][]): Parameter[] {
  if (list.length === 1 && list[0].length === 0) return [];
  const declared = list.map((each) => reader.declared(each, true));
  if (declared.length === 1 && declared[0].type.kind === 'void' && !declared[0].name) return [];
  return declared.map((each, number) => {
    if (each.type.kind === 'void') throw malformed('has a parameter of the type void');
    return { name: parameterName(each.name, number), type: parameterType(each) };
  });
}

/** Reads the typedefs and the definitions of tags, and gives the other statements. */
function withoutDefinitions(reader: TypeReader, statements: readonly Piece[][]): Piece[][] {
  return statements.filter((pieces) => {
    const isTag = pieces.some((piece) => isGroup(piece, '{')) && nameIndex(pieces) === undefined && pieces.length > 1;
    const isForward = pieces.length === 2 && /^(?:struct|union|class)$/.test(pieces[0] as string);
    if (pieces.includes('typedef')) reader.define(pieces.filter((piece) => piece !== 'typedef'));
    else if (pieces[0] === 'using' && pieces[2] === '=') reader.define([...pieces.slice(3), pieces[1]]);
    else if (isTag || isForward) reader.defineTag(pieces);
    else return pieces.length > 0;
    return false;
  });
}

export function parseDeclaration(text: string, convention = AAPCS64): Declaration {
  if (text.length > LIMITS.declarationLength)
    throw new SatlaneError(
      'LIMIT',
      limitMessage('the declaration', LIMITS.declarationLength, 'characters', 'give that of one function'),
    );
  const all = piecesOf(text);
  const reader = new TypeReader(convention, all.includes(PACKING));
  const [pieces = [], ...further] = withoutDefinitions(
    reader,
    splitAt(
      ';',
      all.filter((piece) => piece !== PACKING && piece !== CONDITIONAL),
    ),
  );
  const at = nameIndex(pieces);
  if (pieces.length === 0) throw malformed('must be that of one function');
  if (at === undefined) throw malformed('needs a type, a name and parameters');
  const name = pieces[at] as string;
  const list = splitAt(',', (pieces[at + 1] as Group).pieces);
  const after = pieces.slice(at + 2);
  const isOldStyle =
    list.every((each) => each.length === 1 && isWord(each[0]) && !reader.knows(each[0])) &&
    list.some(([each]) => after.includes(each));
  if (further.length > 0 && !isOldStyle) throw malformed('must be that of one function');
  const isVariadic = list.at(-1)?.[0] === '...';
  const parameters = isOldStyle
    ? oldStyleParameters(reader, list.flat(), [after, ...further])
    : parametersOf(reader, isVariadic ? list.slice(0, -1) : list);
  const result = resultType(reader, pieces.slice(0, at));
  if (result.kind === 'array') throw malformed('returns an array');

  // Only a method can be `const`, and a static one takes no `this`.
  const isMember = name.includes('::') && !pieces.slice(0, at).includes('static') && parameters[0]?.name !== THIS.name;
  const isMethod = isMember && (after[0] === 'const' || pieces.includes('virtual'));
  return {
    name,
    result,
    parameters: isMethod ? [THIS, ...parameters] : parameters,
    isVariadic,
    mayTakeThis: isMember && !isMethod,
  };
}
