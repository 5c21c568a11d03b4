// The trees of `.debug_info` and `.debug_types`, with only the attributes that declarations and scopes need.

import { memoize } from '../../../codegen/caches.js';
import { LIMITS } from '../../errors/limits.js';
import { joinedBytes } from '../../support/lists.js';
import type { ByteReader } from '../byte-reader.js';
import {
  IMPLICIT_CONSTANT,
  nextUnit,
  readerOf,
  readExpression,
  readForm,
  readSignature,
  unreadable,
  type DebugSections,
  type FormValue,
  type UnitShape,
} from './sections.js';

// prettier-ignore
export const TAG = {
  array: 0x01, class: 0x02, enumeration: 0x04, parameter: 0x05, block: 0x0b, member: 0x0d, pointer: 0x0f, reference: 0x10,
  structure: 0x13, typedef: 0x16, union: 0x17, ellipsis: 0x18, inheritance: 0x1c, inlined: 0x1d, base: 0x24, const: 0x26,
  subprogram: 0x2e, variantPart: 0x33, variable: 0x34, volatile: 0x35, restrict: 0x37, rvalueReference: 0x42, atomic: 0x47,
  parameterPack: 0x4108,
} as const;

// prettier-ignore
const ATTRIBUTES = {
  name: 0x03, byteSize: 0x0b, bitOffset: 0x0c, bitSize: 0x0d, lowPc: 0x11, language: 0x13, prototyped: 0x27,
  upperBound: 0x2f, origin: 0x31, isArtificial: 0x34, convention: 0x36, count: 0x37, memberLocation: 0x38,
  isDeclaration: 0x3c, encoding: 0x3e, isExternal: 0x3f, specification: 0x47, type: 0x49, virtuality: 0x4c, ranges: 0x55,
  signature: 0x69, dataBitOffset: 0x6b, linkageName: 0x6e, stringsBase: 0x72, addressesBase: 0x73, alignment: 0x88,
  defaulted: 0x8b, isVector: 0x2107, lineTable: 0x10, highPc: 0x12, producer: 0x25, declarationLine: 0x3b, callFile: 0x58,
  callLine: 0x59, rangesBase: 0x74,
} as const;
const EXPRESSIONS = { location: 0x02, frameBase: 0x40 } as const;

type ValueName = keyof typeof ATTRIBUTES;
type ExpressionName = keyof typeof EXPRESSIONS;
type AttributeName = ValueName | ExpressionName;
const NAMES = new Map<number, AttributeName>(
  Object.entries({ ...ATTRIBUTES, ...EXPRESSIONS }).map(([name, code]) => [code, name as AttributeName]),
);

export interface DebugUnit extends UnitShape {
  root?: DebugEntry;
  /** With -g1 a unit names its functions, and says nothing of their types. */
  hasTypes: boolean;
}

export interface DebugEntry extends Partial<Record<ValueName, FormValue> & Record<ExpressionName, Uint8Array>> {
  readonly tag: number;
  readonly unit: DebugUnit;
  readonly children: DebugEntry[];
}

interface Abbreviation {
  readonly tag: number;
  readonly hasChildren: boolean;
  readonly attributes: readonly (readonly [
    name: AttributeName | undefined,
    form: number,
    constant: number | undefined,
  ])[];
}

/** Some forms take no bytes, so without this a small file could ask for endless work. */
const MOST_ATTRIBUTES = 100;

function abbreviationsAt(reader: ByteReader): Map<number, Abbreviation> {
  const table = new Map<number, Abbreviation>();
  for (let code = reader.unsignedLeb(); code !== 0; code = reader.unsignedLeb()) {
    const tag = reader.unsignedLeb();
    const hasChildren = reader.unsigned(1) > 0;
    const attributes: Abbreviation['attributes'][number][] = [];
    for (
      let name = reader.unsignedLeb(), form = reader.unsignedLeb();
      name || form;
      name = reader.unsignedLeb(), form = reader.unsignedLeb()
    )
      attributes.push([NAMES.get(name), form, form === IMPLICIT_CONSTANT ? Number(reader.signedLeb()) : undefined]);
    if (attributes.length > MOST_ATTRIBUTES) throw unreadable(`an entry has more than ${MOST_ATTRIBUTES} attributes`);
    table.set(code, { tag, hasChildren, attributes });
  }
  return table;
}

const UNIT_KINDS = { compile: 1, type: 2, partial: 3 };

/** By their offsets. The main type of a type unit is there by its signature too. */
export function debugEntries(sections: DebugSections): Map<number | string, DebugEntry> {
  const entries = new Map<number | string, DebugEntry>();
  const tableAt = memoize((offset: number) => abbreviationsAt(readerOf(sections.bytes('abbrev'), offset)));
  const info = sections.bytes('info');
  for (const section = readerOf(joinedBytes([info, sections.bytes('types')])); !section.isDone;) {
    const [reader, shape] = nextUnit(section);
    const kind =
      shape.version === 5 ? reader.take(2)[0] : shape.start < info.length ? UNIT_KINDS.compile : UNIT_KINDS.type;
    if (!Object.values(UNIT_KINDS).includes(kind)) continue;
    const abbreviations = tableAt(reader.unsigned(shape.offsetBytes));
    if (shape.version < 5) reader.take(1);
    const signature = kind === UNIT_KINDS.type ? readSignature(reader) : undefined;
    const mainType = signature && shape.start + reader.unsigned(shape.offsetBytes);
    const unit: DebugUnit = { ...shape, hasTypes: false };
    for (const parents: DebugEntry[] = []; !reader.isDone;) {
      const offset = reader.at;
      const code = reader.unsignedLeb();
      if (code === 0) {
        parents.pop();
        continue;
      }
      const abbreviation = abbreviations.get(code);
      if (!abbreviation) throw unreadable('an entry has no abbreviation');
      if (entries.size === LIMITS.debugEntries) throw unreadable(`it has more than ${LIMITS.debugEntries} entries`);
      const entry: DebugEntry = { tag: abbreviation.tag, unit, children: [] };
      for (const [name, form, constant] of abbreviation.attributes) {
        if (name === 'location' || name === 'frameBase') entry[name] = readExpression(reader, form, shape);
        else {
          const value = constant ?? readForm(reader, form, shape);
          if (name) entry[name] = value;
        }
      }
      unit.root ??= entry;
      unit.hasTypes ||= entry.type !== undefined || entry.prototyped !== undefined;
      parents.at(-1)?.children.push(entry);
      entries.set(offset, entry);
      if (signature && offset === mainType) entries.set(signature, entry);
      if (abbreviation.hasChildren) parents.push(entry);
    }
  }
  return entries;
}
