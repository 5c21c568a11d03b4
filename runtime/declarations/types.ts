// The C types that a declaration may have, and how their values lie in memory.

import { FLOAT_FORMATS, type FloatType } from '../../codegen/float-formats.js';
import { countTo } from '../support/lists.js';

export type IntegerType = {
  readonly kind: 'integer';
  readonly bits: number;
  readonly signed: boolean;
  /** Plain `char` is `text`. It and an `enum` take values of either sign. */
  readonly role?: 'text' | 'enum';
};
export type FloatCType = { readonly kind: 'float'; readonly bits: number; readonly float: FloatType };
export type Element = IntegerType | FloatCType;

export interface Member {
  /** Undefined for a struct or union whose own members stand in its place. */
  readonly name: string | undefined;
  readonly type: CType;
  readonly bitOffset: number;
  /** Of a bit-field. */
  readonly bits?: number;
}

export interface StructType {
  readonly kind: 'struct' | 'union';
  readonly members: readonly Member[];
  readonly bytes: number;
  /** The largest alignment of a member. Arguments go by this, and not by one that the whole type was given. */
  readonly memberAlignment: number;
}

export type CType = {
  /** How it is written, where its kind does not say. */
  readonly name?: string;
  /** In bytes, where an attribute has changed it. */
  readonly alignment?: number;
  /** It is only what its name suggests, so DWARF knows better. */
  readonly isPresumed?: boolean;
} & (
  | { readonly kind: 'void' | 'bool' }
  | Element
  | { readonly kind: 'pointer'; readonly to: CType; readonly isToConstant: boolean }
  | { readonly kind: 'complex'; readonly of: FloatCType }
  | { readonly kind: 'vector'; readonly of: Element; readonly length: number }
  /** One of SVE's vectors, or with `bool` a predicate. */
  | { readonly kind: 'scalable'; readonly of: CType }
  /** A tuple holds vectors. An array of no known length has length 0. */
  | { readonly kind: 'array' | 'tuple'; readonly of: CType; readonly length: number }
  | StructType
  /** Only a pointer to one can be passed. DWARF may explain an `unknown` type, and nothing helps an `opaque` one. */
  | { readonly kind: 'unknown' | 'opaque'; readonly name: string; readonly reason: string }
);

export interface Parameter {
  /** For messages: its name, or else its number. */
  readonly name: string;
  readonly type: CType;
}

export interface Declaration {
  readonly name: string;
  readonly result: CType;
  readonly parameters: readonly Parameter[];
  readonly isVariadic: boolean;
  /** Its name is that of a C++ class's member or a namespace's, and nothing says whether `this` comes first. */
  readonly mayTakeThis?: boolean;
}

export const VOID: CType = { kind: 'void' };
export const integerType = (bits: number, signed: boolean): IntegerType => ({ kind: 'integer', bits, signed });
export const floatType = (float: FloatType): FloatCType => ({ kind: 'float', bits: FLOAT_FORMATS[float].bits, float });
export const pointerTo = (to: CType, isToConstant = false): CType => ({ kind: 'pointer', to, isToConstant });
export const unknownType = (name: string, reason: string): CType => ({ kind: 'unknown', name, reason });
export const opaqueType = (name: string, reason = 'which satlane cannot pass by value'): CType => ({
  kind: 'opaque',
  name,
  reason,
});
export const THIS: Parameter = { name: '`this`', type: pointerTo(VOID) };

export const isElement = (type: CType): type is Element =>
  type.kind === 'float' || (type.kind === 'integer' && type.bits <= 64);
export const isUnpassable = (type: CType): type is CType & { kind: 'unknown' | 'opaque' } =>
  type.kind === 'unknown' || type.kind === 'opaque';
export const isStruct = (type: CType): type is CType & StructType => type.kind === 'struct' || type.kind === 'union';
export const hasParts = (type: CType): boolean => 'of' in type || isStruct(type);
export const isScalable = (type: CType): boolean => (type.kind === 'tuple' ? type.of : type).kind === 'scalable';

/** In bytes. `vl` counts only for SVE's types. */
export function sizeOf(type: CType, vl = 128): number {
  if ('bits' in type) return type.bits / 8;
  if ('length' in type) return type.length * sizeOf(type.of, vl);
  if (isStruct(type)) return type.bytes;
  if (type.kind === 'complex') return 2 * sizeOf(type.of);
  if (type.kind === 'scalable') return type.of.kind === 'bool' ? vl / 64 : vl / 8;
  return type.kind === 'pointer' ? 8 : Number(type.kind === 'bool');
}

/** Without what an attribute adds to the type as a whole. */
export function naturalAlignmentOf(type: CType): number {
  if (isStruct(type)) return type.memberAlignment;
  if ('of' in type && type.kind !== 'vector' && type.kind !== 'scalable') return alignmentOf(type.of);
  return Math.min(sizeOf(type), 16) || 1;
}

export const alignmentOf = (type: CType): number => type.alignment ?? naturalAlignmentOf(type);

/** A struct beyond this would overflow the stack on which it is passed. */
const LARGEST_STRUCT_BYTES = 1 << 20;
const MOST_PARTS = 1 << 20;

export function vectorOf(of: CType, bytes: number): CType {
  const name = `a vector of ${bytes} bytes`;
  if (isUnpassable(of)) return of;
  // Compilers disagree on how to pass a shorter one, and pad one that is no power of two.
  if (!isElement(of) || bytes < 8 || bytes > LARGEST_STRUCT_BYTES || !Number.isInteger(Math.log2(bytes)))
    return opaqueType(name);
  return { kind: 'vector', of, length: bytes / sizeOf(of) };
}

/** Why a type cannot be a member of a struct that is passed, as the type that the struct then is. */
export function flawOfMember(type: CType, owner: string): CType | undefined {
  if (type.kind === 'array' && type.length > 0) return flawOfMember(type.of, owner);
  if (isUnpassable(type))
    return { ...type, name: owner, reason: `whose member has the type ${type.name}, ${type.reason}` };
  return sizeOf(type) === 0 || isScalable(type) ? opaqueType(owner, 'which has a member of no known size') : undefined;
}

const partCounts = new WeakMap<CType, number>();

/** Unions of unions can describe far more numbers than they have bytes. */
function partCountOf(type: CType): number {
  if (!isStruct(type)) return 'length' in type ? type.length * partCountOf(type.of) : 1;
  if (!partCounts.has(type))
    partCounts.set(
      type,
      type.members.reduce((sum, member) => sum + partCountOf(member.type), 0),
    );
  return partCounts.get(type) as number;
}

/** The struct, or else why it cannot be passed. */
export function checkedStruct(struct: CType & StructType & { readonly name: string }): CType {
  const { name, members, bytes } = struct;
  const flaw = members.map(({ type }) => flawOfMember(type, name)).find(Boolean);
  if (flaw) return flaw;
  if (members.length === 0) return opaqueType(name, 'which is empty, and which C and C++ pass differently');
  const isInside = ({ bitOffset, type, bits = 8 * sizeOf(type) }: Member): boolean =>
    bitOffset >= 0 && bitOffset + bits <= 8 * bytes;
  if (!members.every(isInside)) return opaqueType(name, 'whose members lie outside it');
  return bytes > LARGEST_STRUCT_BYTES || partCountOf(struct) > MOST_PARTS
    ? opaqueType(name, 'which is too large to pass by value')
    : struct;
}

/** One part of a value: a member, a lane, an element, or half of a complex number. */
export interface Part {
  readonly key: string | number;
  readonly type: CType;
  readonly bitOffset: number;
  readonly bits: number;
}

/** Empty for a number or a pointer. */
export function partsOf(type: CType, vl: number): Part[] {
  if (isStruct(type))
    return type.members.flatMap(({ name, type: own, bitOffset, bits = 8 * sizeOf(own) }) =>
      name === undefined
        ? partsOf(own, vl).map((part) => ({ ...part, bitOffset: bitOffset + part.bitOffset }))
        : { key: name, type: own, bitOffset, bits },
    );
  if (!('of' in type)) return [];
  const bits = type.kind === 'scalable' && type.of.kind === 'bool' ? 1 : 8 * sizeOf(type.of, vl);
  return countTo((8 * sizeOf(type, vl)) / bits).map((index) => ({
    key: type.kind === 'complex' ? ['re', 'im'][index] : index,
    type: type.of,
    bitOffset: index * bits,
    bits,
  }));
}

/** The numbers and pointers in a value. The key of each is the way to it, such as `.rows[2]`. */
export function leavesOf(type: CType, vl: number): Part[] {
  const within = (whole: Part): Part[] =>
    hasParts(whole.type)
      ? partsOf(whole.type, vl).flatMap((part) =>
          within({
            ...part,
            key: `${whole.key}${typeof part.key === 'number' ? `[${part.key}]` : `.${part.key}`}`,
            bitOffset: whole.bitOffset + part.bitOffset,
          }),
        )
      : [whole];
  return type.kind === 'void' ? [] : within({ key: '', type, bitOffset: 0, bits: 8 * sizeOf(type, vl) });
}

/** Whether a function takes or gives SVE's vectors or predicates. */
export const usesScalable = (declaration: Declaration | undefined): boolean =>
  Boolean(declaration && [declaration.result, ...declaration.parameters.map(({ type }) => type)].some(isScalable));
