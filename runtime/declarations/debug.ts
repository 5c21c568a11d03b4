// The declarations of a file's functions, from its debug entries.

import { floatTypeOf } from '../../codegen/float-formats.js';
import { TAG, type DebugEntry } from '../link/dwarf/entries.js';
import type { FormValue } from '../link/dwarf/sections.js';
import { LANGUAGES, type DebugTree } from '../link/dwarf/tree.js';
import { plainName } from '../link/mangled-names.js';
import type { Definition } from '../link/resolver.js';
import { complexOf, vectorNamed } from './names.js';
import { parameterName, promoted } from './parse.js';
import { innermost } from './reader.js';
import { spelling } from './spelling.js';
import {
  alignmentOf,
  checkedStruct,
  floatType,
  hasParts,
  integerType,
  isScalable,
  opaqueType,
  pointerTo,
  sizeOf,
  unknownType,
  vectorOf,
  VOID,
  type CType,
  type Declaration,
  type Member,
} from './types.js';

const ENCODING = {
  boolean: 2,
  complex: 3,
  float: 4,
  signed: 5,
  signedChar: 6,
  unsigned: 7,
  unsignedChar: 8,
  character: 0x10,
};
const CONVENTION = { notCallable: 3, byReference: 4, byValue: 5 };
const DEFAULTED_IN_CLASS = 1;
const DEEPEST_TYPE = 50;
const KEPT_TYPEDEFS = /^(?:u?int(?:8|16|32|64|ptr)_t|s?size_t|ptrdiff_t)$/;
const QUALIFIERS: readonly number[] = [TAG.const, TAG.volatile, TAG.restrict, TAG.atomic];
const POINTERS: readonly number[] = [TAG.pointer, TAG.reference, TAG.rvalueReference];
const UNREADABLE = opaqueType('struct unknown', 'which the debug information does not describe');

const identifier = (name: string | undefined): string | undefined =>
  name && /^[a-z_]\w{0,200}$/i.test(name) ? name : undefined;

function baseType(name: string | undefined, encoding: number, bytes: number): CType {
  const floatOf = (size: number): CType =>
    size === 16
      ? opaqueType('long double')
      : [2, 4, 8].includes(size)
        ? floatType(name === '__bf16' ? 'bf16' : floatTypeOf(8 * size))
        : UNREADABLE;
  const isSigned = encoding === ENCODING.signed || encoding === ENCODING.signedChar;
  const isInteger = isSigned || [ENCODING.unsigned, ENCODING.unsignedChar, ENCODING.character].includes(encoding);
  if (bytes === 0) return VOID;
  if (encoding === ENCODING.boolean && bytes === 1) return { kind: 'bool' };
  if (encoding === ENCODING.float) return floatOf(bytes);
  if (encoding === ENCODING.complex) return complexOf(floatOf(bytes / 2));
  if (!isInteger || ![1, 2, 4, 8, 16].includes(bytes)) return opaqueType(identifier(name) ?? 'struct unnamed');
  return { ...integerType(8 * bytes, isSigned), role: name === 'char' && bytes === 1 ? 'text' : undefined };
}

class DebugTypes {
  /** A type that is being read stands as unreadable, so a damaged file cannot make this loop. */
  private readonly known = new Map<DebugEntry, CType>();

  constructor(private readonly tree: DebugTree) {}

  of(reference: FormValue, depth = 0): CType {
    if (reference === undefined) return VOID;
    const entry = this.tree.at(reference);
    if (!entry || depth > DEEPEST_TYPE) return UNREADABLE;
    if (!this.known.has(entry)) this.known.set(entry, UNREADABLE).set(entry, this.read(entry, depth + 1));
    return this.known.get(entry) as CType;
  }

  /** The entry beneath typedefs and qualifiers, whether one of those is `const`, and the last typedef's name. */
  private beneath(reference: FormValue): { entry?: DebugEntry; isConstant: boolean; name?: string } {
    let entry = this.tree.at(reference);
    let isConstant = false;
    let name: string | undefined;
    for (
      let depth = 0;
      entry && depth < DEEPEST_TYPE && (entry.tag === TAG.typedef || QUALIFIERS.includes(entry.tag));
      depth++
    ) {
      isConstant ||= entry.tag === TAG.const;
      name = this.tree.nameOf(entry) ?? name;
      entry = this.tree.at(entry.type);
    }
    return { entry, isConstant, name };
  }

  private read(entry: DebugEntry, depth: number): CType {
    const { tag, type, byteSize, alignment } = entry;
    const name = this.tree.nameOf(entry);
    // The debug entries of SVE's types look like those of fixed vectors, and a tuple's like a struct's.
    const builtIn = name === undefined ? undefined : vectorNamed(name);
    if (
      builtIn &&
      (isScalable(builtIn) || (builtIn.kind === 'tuple' && tag === TAG.structure && byteSize === sizeOf(builtIn)))
    )
      return builtIn;
    if (POINTERS.includes(tag)) return this.pointer(entry, depth);
    if (QUALIFIERS.includes(tag)) return this.of(type, depth);
    if (tag === TAG.base) return baseType(name, Number(entry.encoding), Number(byteSize));
    if (tag === TAG.array) return this.array(entry, depth);
    if (tag === TAG.enumeration)
      return type === undefined ? baseType(undefined, ENCODING.signed, Number(byteSize)) : this.of(type, depth);
    if (tag === TAG.structure || tag === TAG.class || tag === TAG.union) return this.struct(entry, depth);
    if (tag !== TAG.typedef) return opaqueType('struct unnamed');
    const named = this.of(type, depth);
    const isKept = named.kind === 'integer' && KEPT_TYPEDEFS.test(name ?? '');
    const ownName = isKept ? name : named.name?.replace(/ unnamed$/, ` ${identifier(name) ?? 'unnamed'}`);
    return { ...named, ...(ownName && { name: ownName }), ...(typeof alignment === 'number' && { alignment }) };
  }

  /** Only the name of a struct is read, since it may point to itself. */
  private pointer({ type }: DebugEntry, depth: number): CType {
    const { entry, isConstant, name } = this.beneath(type);
    const isStructEntry = entry && [TAG.structure, TAG.class, TAG.union].includes(entry.tag as 0x13);
    const to = isStructEntry ? opaqueType(this.tagOf(entry, name)) : this.of(type, depth);
    return pointerTo(innermost(to), isConstant);
  }

  private tagOf(entry: DebugEntry, typedefName?: string): string {
    return `${entry.tag === TAG.union ? 'union' : 'struct'} ${identifier(this.tree.nameOf(entry) ?? typedefName) ?? 'unnamed'}`;
  }

  private array({ type, children, isVector, byteSize }: DebugEntry, depth: number): CType {
    const lengths = children.map(({ count, upperBound }) =>
      typeof count === 'number' ? count : typeof upperBound === 'number' ? upperBound + 1 : 0,
    );
    const array = lengths
      .slice(0, DEEPEST_TYPE)
      .reduceRight((of: CType, length): CType => ({ kind: 'array', of, length }), this.of(type, depth));
    if (!isVector) return array;
    return byteSize === undefined || byteSize === sizeOf(array)
      ? vectorOf(this.of(type, depth), sizeOf(array))
      : opaqueType('a padded vector');
  }

  /** C++ passes a class by reference if it is copied or destroyed by code of its own. GCC leaves that for us to see. */
  private isTrivial(entry: DebugEntry): boolean {
    if (entry.convention !== undefined) return entry.convention === CONVENTION.byValue;
    const ownName = this.tree.nameOf(entry)?.split('<')[0];
    const copies = (method: DebugEntry): boolean => {
      const source = this.beneath(
        method.children.find(({ tag, isArtificial }) => tag === TAG.parameter && !isArtificial)?.type,
      ).entry;
      const referred =
        source && source.tag !== TAG.pointer && POINTERS.includes(source.tag)
          ? this.beneath(source.type).entry
          : undefined;
      return (
        this.tree.nameOf(method) === ownName &&
        referred !== undefined &&
        this.tree.nameOf(referred) === this.tree.nameOf(entry)
      );
    };
    return !entry.children.some(
      (child) =>
        child.virtuality ||
        (child.tag === TAG.subprogram &&
          child.defaulted !== DEFAULTED_IN_CLASS &&
          (this.tree.nameOf(child)?.startsWith('~') || copies(child))),
    );
  }

  private member(entry: DebugEntry, depth: number): Member {
    const type = this.of(entry.type, depth);
    const start = 8 * Number(entry.memberLocation ?? 0);
    const bits = entry.bitSize === undefined ? undefined : Number(entry.bitSize);
    // Before DWARF 5, a bit-field's offset counts down from the top of its unit.
    const inUnit =
      entry.bitOffset === undefined
        ? 0
        : 8 * Number(entry.byteSize ?? sizeOf(type)) - Number(entry.bitOffset) - Number(bits);
    return { name: this.tree.nameOf(entry), type, bitOffset: Number(entry.dataBitOffset ?? start + inUnit), bits };
  }

  private struct(entry: DebugEntry, depth: number): CType {
    const name = this.tagOf(entry);
    if (entry.isDeclaration || typeof entry.byteSize !== 'number')
      return unknownType(name, 'whose members the debug information lacks');
    if (!this.isTrivial(entry) || entry.children.some(({ tag }) => tag === TAG.variantPart))
      return opaqueType(name, 'which is no plain struct');
    const fields = entry.children.filter(
      ({ tag, isDeclaration }) => (tag === TAG.member && !isDeclaration) || tag === TAG.inheritance,
    );
    const members = fields.map((field) => this.member(field, depth));
    const wanted = members.map(({ type }, index) => Math.max(alignmentOf(type), Number(fields[index].alignment ?? 1)));
    // Nothing says that a struct is packed, but its members then lie where they otherwise could not.
    const { byteSize: bytes } = entry;
    const isPacked = members.some(
      ({ bitOffset, bits }, index) =>
        bytes % wanted[index] !== 0 || (bits === undefined && bitOffset % (8 * wanted[index]) !== 0),
    );
    const memberAlignment = isPacked ? 1 : wanted.reduce((most, each) => Math.max(most, each), 1);
    const alignment = Math.max(memberAlignment, Number(entry.alignment ?? 1));
    return checkedStruct({
      kind: entry.tag === TAG.union ? 'union' : 'struct',
      name,
      members,
      bytes,
      memberAlignment,
      alignment,
    });
  }
}

const typesOfTree = new WeakMap<DebugTree, DebugTypes>();

/** GCC gathers the parameters that a template's pack stands for under one entry. */
const parametersOf = ({ children }: DebugEntry): DebugEntry[] =>
  children
    .flatMap((each) => (each.tag === TAG.parameterPack ? each.children : each))
    .filter(({ tag }) => tag === TAG.parameter);

export function declarationIn(tree: DebugTree, definition: Definition): Declaration | undefined {
  const { symbol } = definition;
  // A compiler's clone, such as `mix.isra.0`, takes other arguments than its source says. An indirect function's code is its resolver.
  const found =
    /^[a-z_]\w*$/i.test(symbol.name) && symbol.kind !== 'indirect' ? tree.functionOf(definition) : undefined;
  const lineage = found ? tree.lineage(found) : [];
  if (!found || lineage.some(({ convention }) => convention === CONVENTION.notCallable)) return undefined;
  const types = typesOfTree.get(tree) ?? new DebugTypes(tree);
  typesOfTree.set(tree, types);

  const language = Number(found.unit.root?.language);
  const isOldStyle = LANGUAGES.c.includes(language) && !lineage.some(({ prototyped }) => prototyped);
  const name = plainName(symbol.name) ?? symbol.name;
  const typeOf = (reference: FormValue): CType => {
    const type = types.of(reference);
    if (language === LANGUAGES.rust && name !== symbol.name && hasParts(type))
      return opaqueType(spelling(type), 'which only an extern "C" function passes in a known way');
    // One of SVE's vectors of a fixed length looks like any other here, and is passed otherwise.
    const mayBeSve = symbol.isVariantPcs && type.kind === 'vector' && sizeOf(type) !== 16 && sizeOf(type) !== 8;
    return mayBeSve || type.kind === 'array' ? opaqueType(spelling(type)) : type;
  };
  // An inlined copy may lack parameters that its origin has.
  const source = lineage.find(({ origin }) => origin === undefined) ?? found;
  return {
    name,
    result: typeOf(lineage.find(({ type }) => type !== undefined)?.type),
    parameters: parametersOf(source).map((each, number) => ({
      name: parameterName(each.isArtificial && number === 0 ? 'this' : identifier(tree.nameOf(each)), number),
      type: isOldStyle ? promoted(typeOf(each.type)) : typeOf(each.type),
    })),
    isVariadic: source.children.some(({ tag }) => tag === TAG.ellipsis),
  };
}
