// Reads C's types and declarators, and remembers the typedefs, tags and enumerators among them.
// A header is full of macros. One that cannot change a type is passed over, and one that may makes the type unknown.

import { describe } from '../errors/arguments.js';
import type { CallingConvention } from '../support/conventions.js';
import { constantOf, evaluate, type Constant, type ConstantScope } from './constants.js';
import { enumOf, presumedEnum, structOf, type Packing, type WrittenMember } from './definitions.js';
import { complexOf, keywordType, namedType, TYPE_KEYWORD } from './names.js';
import { CONDITIONAL, isGroup, isWord, malformed, splitAt, type Group, type Piece } from './pieces.js';
import { spelling } from './spelling.js';
import {
  hasParts,
  integerType,
  isStruct,
  isUnpassable,
  opaqueType,
  pointerTo,
  sizeOf,
  unknownType,
  vectorOf,
  VOID,
  type CType,
  type StructType,
} from './types.js';

export interface Declared {
  readonly type: CType;
  readonly name?: string;
  readonly isConstant: boolean;
}

/** A type that a tag, with or without a body, has given. */
interface Tagged {
  readonly open: 'type';
  readonly pieces: [];
  readonly type: CType;
}

export const looksLikeMacro = (word: string): boolean => !/[a-z]/.test(word) || word.startsWith('__');
const CHANGES_TYPE =
  /^_*(?:U?INT|LONG|SHORT|CHAR|DOUBLE|FLOAT|COMPLEX|SIGNED|UNSIGNED|VECTOR|VEC)(?:_?(?:SIZE|\d+))?_*$/i;
const TAG_KEYWORDS = ['struct', 'union', 'class', 'enum'];
const MODE_BITS: Readonly<Record<string, number>> = {
  QI: 8,
  byte: 8,
  HI: 16,
  SI: 32,
  DI: 64,
  word: 64,
  pointer: 64,
  TI: 128,
};
/** These change how a value is passed, in ways that satlane does not follow. */
const REFUSED_ATTRIBUTES = [
  'transparent_union',
  'arm_sve_vector_bits',
  'scalar_storage_order',
  'ms_struct',
  'matrix_type',
];

const behindMacro = (word: string): CType =>
  unknownType(word, 'a macro that may change its meaning: write the type out');
const bare = (word: string): string => word.replace(/^(?:gnu|clang)::/, '').replace(/^__(\w+)__$/, '$1');
const isPointerMark = (piece: Piece | undefined): boolean => piece === '*' || piece === '&';

/** The arguments of each attribute, by its name. */
function attributesIn(pieces: readonly Piece[]): Map<string, readonly Piece[]> {
  const listed = pieces.flatMap((piece) => (isGroup(piece, 'attribute') ? splitAt(',', piece.pieces) : []));
  return new Map(
    listed.flatMap(([name, args]) => (isWord(name) ? [[bare(name), isGroup(args, '(') ? args.pieces : []]] : [])),
  );
}

export class TypeReader implements ConstantScope {
  private readonly typedefs = new Map<string, Declared>();
  private readonly enumerators = new Map<string, Constant>();

  /** After a `#pragma pack`, the layout of a struct is not known. */
  constructor(
    private readonly convention: CallingConvention,
    private readonly hasPragmaPack: boolean,
  ) {}

  enumerator(name: string): Constant | undefined {
    return this.enumerators.get(name);
  }

  sizeOfType(pieces: readonly Piece[]): number | undefined {
    return sizeOf(this.declared(pieces, false).type) || undefined;
  }

  knows(word: string): boolean {
    return TYPE_KEYWORD.test(word) || this.named(word) !== undefined;
  }

  /** The pieces of a typedef, without that word. */
  define(pieces: readonly Piece[]): void {
    for (const [{ name, type, isConstant }, own] of this.declaredList(pieces)) {
      if (!name) throw malformed('has a typedef with no name');
      const { aligned } = this.packingOf(own);
      // A macro beside the name of a struct may pack or align it.
      const macro = isStruct(type)
        ? own.filter(isWord).find((word) => word !== name && word !== 'const' && !this.knows(word))
        : undefined;
      const isUnnamed = isStruct(type) && type.name === type.kind;
      const defined = { ...type, ...(aligned && { alignment: aligned }), ...(isUnnamed && { name }) };
      for (const each of macro ? own.filter(isWord) : [name])
        this.remember(each, { type: macro ? behindMacro(macro) : defined, isConstant });
    }
  }

  /** A statement that only defines a struct, a union or an enum. A macro after the body may pack it. */
  defineTag(pieces: readonly Piece[]): void {
    const [macro] = this.withTagsRead(pieces).filter(isWord);
    const tag = pieces[1];
    if (macro && isWord(tag))
      for (const name of [`${pieces[0] as string} ${tag}`, tag])
        this.typedefs.set(name, { type: behindMacro(macro), isConstant: false });
  }

  /** Each of several declarators that share a type, as in `float x, *y`, with its own pieces. */
  declaredList(pieces: readonly Piece[]): [Declared, Piece[]][] {
    const [first, ...others] = splitAt(',', this.withTagsRead(pieces));
    const [base, rest] = this.specified(splitAt(':', first)[0], true);
    const shared = first
      .slice(0, first.findIndex((piece) => piece === rest[0]) >>> 0)
      .filter((piece) => isGroup(piece, 'attribute'));
    return [first, ...others.map((each) => [...shared, ...each])].map((own, index) => [
      this.derived({ ...base, type: this.withAttributes(base.type, own) }, index === 0 ? rest : splitAt(':', own)[0]),
      own,
    ]);
  }

  /** One type, and perhaps a name. */
  declared(pieces: readonly Piece[], mayHaveName: boolean): Declared {
    const own = this.withTagsRead(splitAt('=', pieces)[0]);
    const stray = own.find((piece) => typeof piece === 'string' && !isWord(piece) && !isPointerMark(piece));
    if (stray) throw malformed(stray === CONDITIONAL ? 'has an #if among its types' : `has a stray ${describe(stray)}`);
    const [base, rest] = this.specified(own, mayHaveName);
    return this.derived({ ...base, type: this.withAttributes(base.type, own) }, rest);
  }

  /** Replaces `struct name {…}` and the like by the type, which it defines if there is a body. */
  private withTagsRead(pieces: readonly Piece[]): Piece[] {
    const start = pieces.findIndex((piece) => TAG_KEYWORDS.includes(piece as string));
    if (start < 0) return [...pieces];
    const bodyAt = pieces.findIndex((piece, index) => index > start && isGroup(piece, '{'));
    const head = pieces.slice(start + 1, bodyAt < 0 ? undefined : bodyAt);
    const tag = head.find((piece) => isWord(piece) && !TAG_KEYWORDS.includes(piece));
    let end = bodyAt < 0 ? start + 2 + head.indexOf(tag as Piece) : bodyAt + 1;
    while (bodyAt >= 0 && isGroup(pieces[end], 'attribute')) end++;
    const keyword = pieces[start] as string;
    const name = tag && head[0] !== ':' ? `${keyword} ${tag as string}` : keyword;
    let type = this.typedefs.get(name)?.type;
    if (bodyAt >= 0) {
      const body = (pieces[bodyAt] as Group).pieces;
      const packing = this.packingOf(pieces.slice(start, end));
      const flaw = this.withAttributes(VOID, pieces.slice(start, end));
      type = isUnpassable(flaw)
        ? flaw
        : keyword === 'enum'
          ? this.enumDefined(name, head, body, packing)
          : this.structDefined(name, head, body, packing);
      // C++ needs no keyword before a tag.
      if (name !== keyword) for (const each of [name, tag as string]) this.remember(each, { type, isConstant: false });
    }
    type ??=
      keyword === 'enum'
        ? presumedEnum(name)
        : unknownType(name, `whose members are not known: put its definition first, or compile with -g`);
    const tagged: Tagged = { open: 'type', pieces: [], type };
    return [...pieces.slice(0, start), tagged, ...pieces.slice(end)];
  }

  private remember(name: string, declared: Declared): void {
    const earlier = this.typedefs.get(name)?.type;
    const clashes = earlier && !isUnpassable(earlier) && !isSameType(earlier, declared.type);
    this.typedefs.set(
      name,
      clashes ? { ...declared, type: unknownType(name, 'which is defined in two ways: keep one') } : declared,
    );
  }

  private named(word: string): Declared | undefined {
    const own = this.typedefs.get(word);
    // A typedef may name a struct that is defined only later.
    const later = own?.type.kind === 'unknown' && own.type.name !== word ? this.typedefs.get(own.type.name) : undefined;
    const type = later?.type ?? own?.type ?? namedType(word, this.convention);
    return type && { type, isConstant: own?.isConstant ?? false };
  }

  private numberIn(pieces: readonly Piece[]): number | undefined {
    const value = evaluate(pieces, this)?.value;
    return value !== undefined && value >= 0n && value < 2n ** 31n ? Number(value) : undefined;
  }

  private packingOf(pieces: readonly Piece[]): Packing {
    const attributes = attributesIn(pieces);
    const aligned = attributes.get('aligned');
    return {
      isPacked: attributes.has('packed') || undefined,
      aligned: aligned && (aligned.length === 0 ? 16 : this.numberIn(aligned)),
    };
  }

  private withAttributes(base: CType, pieces: readonly Piece[]): CType {
    let type = base;
    for (const [name, args] of attributesIn(pieces)) {
      const unread = unknownType(name, 'an attribute whose value satlane cannot work out');
      const number = args.length > 0 && /vector|^aligned$/.test(name) ? this.numberIn(args) : undefined;
      const modeBits = name === 'mode' && isWord(args[0]) ? MODE_BITS[bare(args[0])] : undefined;
      if (REFUSED_ATTRIBUTES.includes(name)) type = opaqueType(`one with the attribute ${name}`);
      else if (name === 'vector_size') type = number ? vectorOf(type, number) : unread;
      else if (/^(?:ext_|neon_|neon_poly)vector_type$/.test(name))
        type = number ? vectorOf(type, number * sizeOf(type)) : unread;
      else if (name === 'mode')
        type = type.kind === 'integer' && typeof modeBits === 'number' ? integerType(modeBits, type.signed) : unread;
      else if (name === 'aligned' && args.length > 0 && !Number.isInteger(Math.log2(number ?? 0))) type = unread;
    }
    return type;
  }

  private enumDefined(name: string, head: readonly Piece[], body: readonly Piece[], packing: Packing): CType {
    const values: (bigint | undefined)[] = [];
    for (const [[word], given] of splitAt(',', body).map((each) => splitAt('=', each))) {
      if (word === undefined) continue;
      const previous = values.length > 0 ? values.at(-1) : -1n;
      const value = given ? evaluate(given, this)?.value : previous === undefined ? undefined : previous + 1n;
      const constant = value === undefined || !isWord(word) ? undefined : constantOf(value);
      if (constant) this.enumerators.set(word as string, constant);
      values.push(constant?.value);
    }
    const [, underlying] = splitAt(':', head);
    if (underlying) return this.declared(underlying, false).type;
    if (head.some((piece) => TAG_KEYWORDS.includes(piece as string))) return integerType(32, true);
    return values.includes(undefined) ? presumedEnum(name) : enumOf(name, values as bigint[], packing);
  }

  private structDefined(name: string, head: readonly Piece[], body: readonly Piece[], packing: Packing): CType {
    const unclear = (what: string): CType =>
      unknownType(name, `whose definition has ${what}: compile with -g, or write it as plain C`);
    if (this.hasPragmaPack) return unclear('a #pragma pack before it');
    if (head.filter((piece) => !isGroup(piece, 'attribute')).length > 1) return unclear('a base class or a macro');
    const members: WrittenMember[] = [];
    for (const line of splitAt(';', body).filter((each) => each.length > 0)) {
      const isPlain = (piece: Piece, index: number): boolean =>
        typeof piece === 'string'
          ? !/^(?:[#~=]|(?:virtual|static|public|private|protected|typedef|using|operator|friend)$)/.test(piece)
          : piece.open !== '(' || isPointerMark(piece.pieces[0]) || !isWord(line[index - 1]);
      if (!line.every(isPlain)) return unclear('a method, a macro or a condition');
      for (const [{ name: own, type }, pieces] of this.declaredList(line)) {
        const [before, width] = splitAt(':', pieces);
        const bits = width && this.numberIn(width.filter((piece) => !isGroup(piece, 'attribute')));
        const isMacro = (piece: Piece): boolean =>
          isWord(piece) && piece !== own && piece !== 'const' && piece !== 'complex' && !this.knows(piece);
        if (!isUnpassable(type) && type.kind !== 'pointer' && before.some(isMacro)) return unclear('a macro');
        if (width && (bits === undefined || bits > 8 * sizeOf(type) || hasParts(type)))
          return unclear('a bit-field of no known width');
        // Only a struct or a union with no tag can stand in the place of its members.
        if (own !== undefined || width || type.name === type.kind)
          members.push({ name: own, type, bits, ...this.packingOf(pieces) });
      }
    }
    return structOf(name.startsWith('union') ? 'union' : 'struct', name, members, packing);
  }

  /** Drops the calls of macros that only annotate, and unwraps `UNUSED(name)`. Gives the first that may do more. */
  private withoutMacroCalls(pieces: readonly Piece[]): [kept: Piece[], doubtful: string | undefined] {
    const kept: Piece[] = [];
    let doubtful: string | undefined;
    for (let at = 0; at < pieces.length; at++) {
      const word = pieces[at];
      const args = pieces[at + 1];
      if (isGroup(word, 'attribute')) continue;
      if (
        !isWord(word) ||
        !isGroup(args, '(') ||
        this.knows(word) ||
        word === 'const' ||
        isPointerMark(args.pieces[0])
      ) {
        kept.push(word);
        continue;
      }
      const hasType = kept.some((piece) => piece !== 'const');
      const hasName =
        isWord(kept.at(-1)) && kept.length > 1 && !this.knows(kept.at(-1) as string) && kept.at(-1) !== 'const';
      const isFollowed = pieces.slice(at + 2).some((piece) => isWord(piece) || isPointerMark(piece));
      at++;
      if (/unused/i.test(word) && hasType && !isFollowed) kept.push(...args.pieces);
      else if (!hasType && isPointerMark(pieces[at + 1])) kept.push(word);
      else if (hasType && !hasName && !isFollowed && !looksLikeMacro(word)) kept.push(word, args);
      else if ((hasType && !hasName && !isFollowed) || CHANGES_TYPE.test(word)) doubtful ??= `${word}(…)`;
    }
    return [kept, doubtful];
  }

  /** The type that the first pieces give, and the pieces of the declarator after it. */
  private specified(all: readonly Piece[], mayHaveName: boolean): [Declared, Piece[]] {
    const [pieces, doubtful] = this.withoutMacroCalls(all);
    const found = pieces.findIndex((piece) => isPointerMark(piece) || isGroup(piece, '(') || isGroup(piece, '['));
    const specifiers = found < 0 ? pieces : pieces.slice(0, found);
    const rest = pieces.slice(specifiers.length);
    const mayEndWithName =
      mayHaveName && !isPointerMark(rest[0]) && !(isGroup(rest[0], '(') && isPointerMark(rest[0].pieces[0]));
    const words = specifiers.filter(isWord).filter((word) => word !== 'const' && word !== 'static');
    const [base, used] = this.typeAmong(specifiers, words, mayEndWithName);
    const others = words.filter(
      (word, index) => !used.includes(word) || (words.indexOf(word) < index && !TYPE_KEYWORD.test(word)),
    );
    const later = others.filter((word) => words.lastIndexOf(word) > words.indexOf(used.at(-1) as string));
    const name = mayEndWithName ? later.findLast((word, index) => index === 0 || !looksLikeMacro(word)) : undefined;
    const macro = doubtful ?? others.find((word) => word !== name && looksLikeMacro(word) && CHANGES_TYPE.test(word));
    const type = macro ? behindMacro(macro) : base.type;
    return [{ type, isConstant: base.isConstant || specifiers.includes('const') }, [...(name ? [name] : []), ...rest]];
  }

  /** Gives the words that it used too. */
  private typeAmong(
    specifiers: readonly Piece[],
    words: readonly string[],
    mayEndWithName: boolean,
  ): [Declared, string[]] {
    const plain = (type: CType): Declared => ({ type, isConstant: false });
    const tagged = specifiers.find((piece) => isGroup(piece, 'type')) as Tagged | undefined;
    const templateAt = specifiers.findIndex((piece) => isGroup(piece, '<'));
    if (templateAt > 0) {
      const name = specifiers[templateAt - 1] as string;
      const isComplex = /^(?:std::)?complex$/.test(name);
      const type = isComplex
        ? complexOf(this.declared((specifiers[templateAt] as Group).pieces, false).type)
        : unknownType(`${name}<…>`, 'a template: compile with -g');
      return [plain(type), [name]];
    }
    const before = specifiers.slice(0, specifiers.indexOf(tagged as Piece)).filter(isWord);
    if (tagged) return [plain(tagged.type), before];

    const keywords = words.filter((word) => TYPE_KEYWORD.test(word));
    const marks = keywords.filter((word) => /complex/i.test(word));
    const basic = keywords.filter((word) => !marks.includes(word));
    const candidates = words
      .slice(0, mayEndWithName && words.length > 1 + marks.length ? -1 : undefined)
      .filter((word) => !marks.includes(word));
    const name =
      basic.length > 0
        ? undefined
        : (candidates.find((word) => this.named(word)) ??
          candidates.findLast((word) => !looksLikeMacro(word)) ??
          candidates.at(-1));
    if (basic.length === 0 && name === undefined) throw malformed('lacks a type');
    const real =
      name === undefined
        ? plain(keywordType(basic, this.convention))
        : (this.named(name) ??
          plain(
            unknownType(name, `which satlane does not know: put its typedef first, as in \`typedef int ${name};\``),
          ));
    const used = name === undefined ? keywords : words.filter((word) => word === name || marks.includes(word));
    // `complex` is a macro of complex.h, and otherwise a name like any other.
    const mayBeComplex = words.includes('complex') && (real.type.kind === 'float' || basic.includes('double'));
    if (mayBeComplex && mayEndWithName && words.at(-1) === 'complex')
      return [
        plain(
          unknownType(words.join(' '), 'where `complex` may be the type or the name: name the parameter otherwise'),
        ),
        [...words],
      ];
    return mayBeComplex || marks.length > 0 ? [plain(complexOf(real.type)), ['complex', ...used]] : [real, used];
  }

  /** Applies the stars, brackets and parameter lists of a declarator. */
  private derived(base: Declared, pieces: readonly Piece[]): Declared {
    let { type, isConstant, name } = base;
    const groups: Group[] = [];
    pieces.forEach((piece, index) => {
      if (piece === '*' || (piece === '&' && pieces[index - 1] !== '&'))
        [type, isConstant] = [pointerTo(innermost(type), isConstant), false];
      else if (piece === 'const') isConstant = true;
      else if (isWord(piece) && (name === undefined || !looksLikeMacro(piece))) name = piece;
      else if (isGroup(piece, '(') || isGroup(piece, '[')) groups.push(piece);
    });
    const [first] = groups;
    const isNested =
      first?.open === '(' &&
      name === undefined &&
      (isPointerMark(first.pieces[0]) ||
        (first.pieces.length === 1 && isWord(first.pieces[0]) && !this.knows(first.pieces[0])));
    for (const { open, pieces: inside } of groups.slice(Number(isNested)).reverse())
      type = open === '(' ? FUNCTION : { kind: 'array', of: type, length: this.numberIn(inside) ?? 0 };
    return isNested ? this.derived({ type, isConstant }, first.pieces) : { type, isConstant, name };
  }
}

const FUNCTION = opaqueType('a function');

/** The rows of an array of arrays lie side by side, so a pointer to one points to its elements. */
export const innermost = (type: CType): CType =>
  type.kind === 'array' ? innermost(type.of) : type.name === FUNCTION.name ? VOID : type;

/** An array or a function is passed as a pointer. */
export const parameterType = ({ type, isConstant }: Declared): CType =>
  type.kind === 'array' || type.name === FUNCTION.name ? pointerTo(innermost(type), isConstant) : type;

const isSameType = (a: CType, b: CType): boolean =>
  a.kind === b.kind && (isStruct(a) ? a.members === (b as StructType).members : spelling(a) === spelling(b));
