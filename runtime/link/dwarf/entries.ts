// The tree of `.debug_info`, with only those attributes that declarations need.

import { memoize } from '../../../codegen/caches.js';
import { LIMITS } from '../../errors/limits.js';
import type { ByteReader } from '../byte-reader.js';
import {
  IMPLICIT_CONSTANT,
  nextUnit,
  readerOf,
  readForm,
  unreadable,
  type DebugSections,
  type FormValue,
  type UnitShape,
} from './sections.js';

// prettier-ignore
export const TAG = {
  array: 0x01, class: 0x02, enumeration: 0x04, parameter: 0x05, pointer: 0x0f, reference: 0x10, structure: 0x13,
  typedef: 0x16, union: 0x17, ellipsis: 0x18, base: 0x24, const: 0x26, subprogram: 0x2e, volatile: 0x35, restrict: 0x37,
  rvalueReference: 0x42, atomic: 0x47,
} as const;

// prettier-ignore
const ATTRIBUTES = {
  name: 0x03, byteSize: 0x0b, lowPc: 0x11, language: 0x13, prototyped: 0x27, origin: 0x31, convention: 0x36,
  encoding: 0x3e, specification: 0x47, type: 0x49, ranges: 0x55, linkageName: 0x6e, stringsBase: 0x72, addressesBase: 0x73,
} as const;

type AttributeName = keyof typeof ATTRIBUTES;
const NAMES = new Map<number, AttributeName>(
  Object.entries(ATTRIBUTES).map(([name, code]) => [code, name as AttributeName]),
);

export interface DebugUnit extends UnitShape {
  root?: DebugEntry;
  /** With -g1 a unit names its functions, and says nothing of their types. */
  hasTypes: boolean;
}

export interface DebugEntry extends Partial<Record<AttributeName, FormValue>> {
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

const COMPILE_UNIT = 1;

/** By their offsets. */
export function debugEntries(sections: DebugSections): Map<number, DebugEntry> {
  const entries = new Map<number, DebugEntry>();
  const tableAt = memoize((offset: number) => abbreviationsAt(readerOf(sections.bytes('abbrev'), offset)));
  for (const section = readerOf(sections.bytes('info')); !section.isDone;) {
    const [reader, shape] = nextUnit(section);
    if (shape.version === 5 && reader.take(2)[0] !== COMPILE_UNIT) continue;
    const abbreviations = tableAt(reader.unsigned(shape.offsetBytes));
    if (shape.version < 5) reader.take(1);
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
        const value = constant ?? readForm(reader, form, shape);
        if (name) entry[name] = value;
      }
      unit.root ??= entry;
      unit.hasTypes ||= entry.type !== undefined || entry.prototyped !== undefined;
      parents.at(-1)?.children.push(entry);
      entries.set(offset, entry);
      if (abbreviation.hasChildren) parents.push(entry);
    }
  }
  return entries;
}
