// The variables that a function keeps on the stack, and where.

import type { Bounds } from '../../../codegen/memory-map.js';
import { TAG, type DebugEntry } from './entries.js';
import { readerOf, type FormValue } from './sections.js';
import type { DebugTree } from './tree.js';

/** `entry` is the stack pointer as it was at the function's first instruction. */
export type FrameBase = 'entry' | 'sp' | 'x29';

/** So many bytes, and so many more for each 64 bits of the vector length. */
type Distance = readonly [bytes: number, perDoubleword: number];

export interface FrameVariable {
  readonly name: string;
  readonly base: FrameBase;
  readonly offset: Distance;
  /** NaN where that is not constant, as for SVE's types. */
  readonly bytes: number;
  /** A struct may hold an array. Only those two can be indexed past their ends. */
  readonly kind: 'array' | 'holder' | 'plain';
  readonly scope: readonly Bounds[];
  /** Where it is declared, and within how many inlined calls. */
  readonly line: number;
  readonly depth: number;
}

export interface FunctionFrame {
  /** The function starts at the first. */
  readonly ranges: readonly Bounds[];
  readonly variables: readonly FrameVariable[];
  readonly isByGcc: boolean;
}

// prettier-ignore
const OP = {
  constant1: 0x08, signed2: 0x0b, unsigned: 0x10, signed: 0x11, minus: 0x1c, times: 0x1e, plus: 0x22, plusConstant: 0x23,
  literal: 0x30, fromFrameBase: 0x91, fromNumberedRegister: 0x92,
};
const LITERALS = 32;
const FRAME_BASES: Readonly<Record<number, FrameBase>> = { 0x9c: 'entry', 0x6d: 'x29', 0x6f: 'sp' };
const FROM_REGISTER: Readonly<Record<number, FrameBase>> = { 0x8d: 'x29', 0x8f: 'sp' };
/** DWARF's register that holds the vector length in doublewords. */
const VG = 46;

/** By its place among the operations for an unsigned byte, a signed byte, and the same for two bytes. */
function smallConstant(reader: ReturnType<typeof readerOf>, rank: number): number {
  const bits = 8 << (rank >> 1);
  const value = reader.unsigned(bits / 8);
  return rank & 1 ? (value << (32 - bits)) >> (32 - bits) : value;
}

/** Undefined for any expression but a base plus a distance. */
function placeOf(expression: Uint8Array, frameBase?: FrameBase): Pick<FrameVariable, 'base' | 'offset'> | undefined {
  const reader = readerOf(expression, 1);
  const base = expression[0] === OP.fromFrameBase ? frameBase : FROM_REGISTER[expression[0]];
  if (!base) return undefined;
  const stack: Distance[] = [[Number(reader.signedLeb()), 0]];
  while (!reader.isDone) {
    const op = reader.unsigned(1);
    if (op >= OP.literal && op < OP.literal + LITERALS) stack.push([op - OP.literal, 0]);
    else if (op >= OP.constant1 && op <= OP.signed2) stack.push([smallConstant(reader, op - OP.constant1), 0]);
    else if (op === OP.unsigned || op === OP.plusConstant) stack.push([reader.unsignedLeb(), 0]);
    else if (op === OP.signed) stack.push([Number(reader.signedLeb()), 0]);
    else if (op === OP.fromNumberedRegister && reader.unsignedLeb() === VG) stack.push([Number(reader.signedLeb()), 1]);
    else if (op !== OP.plus && op !== OP.minus && op !== OP.times) return undefined;
    if (![OP.plus, OP.plusConstant, OP.minus, OP.times].includes(op)) continue;
    if (stack.length < 2) return undefined;
    const [a, b] = stack.splice(-2);
    const sign = op === OP.minus ? -1 : 1;
    stack.push(op === OP.times ? [a[0] * b[0], a[0] * b[1] + a[1] * b[0]] : [a[0] + sign * b[0], a[1] + sign * b[1]]);
  }
  return stack.length === 1 ? { base, offset: stack[0] } : undefined;
}

const DEEPEST = 50;
const POINTER_BYTES = 8;
const POINTERS: readonly number[] = [TAG.pointer, TAG.reference, TAG.rvalueReference];

/** NaN where the size is not constant. */
function bytesOfType(tree: DebugTree, type: FormValue, depth = 0): number {
  const entry = tree.at(type);
  if (!entry || depth > DEEPEST) return NaN;
  if (typeof entry.byteSize === 'number') return entry.byteSize;
  if (POINTERS.includes(entry.tag)) return POINTER_BYTES;
  const lengths = entry.tag === TAG.array ? entry.children : [];
  return lengths.reduce(
    (bytes, { count, upperBound }) => bytes * Number(count ?? Number(upperBound) + 1),
    bytesOfType(tree, entry.type, depth + 1),
  );
}

/** `seen` keeps a type that holds itself, which only a damaged file has, from being followed for ever. */
function kindOfType(tree: DebugTree, type: FormValue, seen = new Set<DebugEntry>()): FrameVariable['kind'] {
  const entry = tree.at(type);
  if (!entry || seen.has(entry) || seen.size > DEEPEST ** 2 || POINTERS.includes(entry.tag)) return 'plain';
  seen.add(entry);
  if (entry.tag === TAG.array) return entry.isVector ? 'plain' : 'array';
  if (entry.type !== undefined) return kindOfType(tree, entry.type, seen);
  const holds = (member: DebugEntry): boolean =>
    member.tag === TAG.member && kindOfType(tree, member.type, seen) !== 'plain';
  return entry.children.some(holds) ? 'holder' : 'plain';
}

export function frameOf(tree: DebugTree, subprogram: DebugEntry): FunctionFrame {
  const { frameBase, unit } = subprogram;
  const base = frameBase?.length === 1 ? FRAME_BASES[frameBase[0]] : undefined;
  const variables: FrameVariable[] = [];
  const scopes: [DebugEntry, depth: number][] = [[subprogram, 0]];
  for (const [owner, depth] of scopes) {
    for (const entry of owner.children) {
      if (entry.tag === TAG.block || entry.tag === TAG.inlined)
        scopes.push([entry, depth + Number(entry.tag === TAG.inlined)]);
      const isVariable = entry.tag === TAG.variable || entry.tag === TAG.parameter;
      const place = isVariable && entry.location && placeOf(entry.location, base);
      const declared = place && tree.lineage(entry).find(({ type }) => type !== undefined);
      const bytes = declared ? bytesOfType(tree, declared.type) : NaN;
      if (!declared || bytes <= 0) continue;
      const line = Number(declared.declarationLine ?? 0);
      const kind = Number.isNaN(bytes) ? 'plain' : kindOfType(tree, declared.type);
      variables.push({
        name: tree.nameOf(declared) ?? '',
        ...place,
        bytes,
        kind,
        scope: tree.rangesOf(owner),
        line,
        depth,
      });
    }
  }
  const producer = unit.root && tree.text(unit.root, unit.root.producer);
  return { ranges: tree.rangesOf(subprogram), variables, isByGcc: producer?.startsWith('GNU') ?? false };
}
