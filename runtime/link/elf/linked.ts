// An executable or a shared library. As a loader does, it goes by the program headers, and needs no sections.

import { once } from '../../../codegen/caches.js';
import { R } from '../../../codegen/isa/relocations.js';
import { checkSymbolCount } from '../../errors/limits.js';
import { lastAtMost } from '../../support/numbers.js';
import {
  NO_RELOCATIONS,
  type Contents,
  type Initialiser,
  type ObjectFile,
  type Relocation,
  type Section,
} from '../object.js';
import { StringTable } from '../string-table.js';
import { DynamicSegment, Mapping } from './dynamic.js';
import {
  checkAlignment,
  damaged,
  FILE_TYPES,
  SECTION_FLAGS,
  SEGMENT_FLAGS,
  SEGMENT_TYPES,
  type ElfFile,
  type SectionHeader,
  type Segment,
} from './file.js';
import { checkSectionType, SECTION_TYPES } from './known.js';
import { entriesOf, plainTable, relativeEntries } from './relocation-tables.js';
import { namesOf, SYMBOL_TYPES, SymbolTable, type SymbolSource } from './symbols.js';

const PAGE_BYTES = 1 << 16;

function sectionOf({ type, flags, address, size, alignment, bytes }: Segment, start: number): Section {
  const isThreadLocal = type === SEGMENT_TYPES.threadLocal;
  const kind = isThreadLocal
    ? 'threadLocal'
    : flags & SEGMENT_FLAGS.code
      ? 'code'
      : flags & SEGMENT_FLAGS.writable
        ? 'data'
        : 'constant';
  return {
    name: '',
    kind,
    size,
    alignment: isThreadLocal ? checkAlignment(alignment) : 1,
    bytes,
    relocations: NO_RELOCATIONS,
    offset: address - start,
    address: 0,
  };
}

/** A static executable lists its few relocations in sections alone. */
function* relocationsInSections(
  file: ElfFile,
  symbols: SymbolTable,
  { implicitAddend }: Mapping,
): Generator<Relocation> {
  for (const header of file.sections) {
    const bytes = file.bytesOf(header);
    if (header.type === SECTION_TYPES.relr) yield* relativeEntries(bytes, implicitAddend);
    else if (
      header.flags & SECTION_FLAGS.allocated &&
      (header.type === SECTION_TYPES.rela || header.type === SECTION_TYPES.rel)
    )
      yield* entriesOf(plainTable(bytes, symbols, header.type === SECTION_TYPES.rel ? implicitAddend : undefined));
  }
}

type ListedRoutines = [when: Initialiser['when'], kind: Initialiser['kind'], address?: number, size?: number];

/** In the order that they run at start-up, and in the reverse of that at `exit`. */
function startUpCode(file: ElfFile, dynamic: DynamicSegment | undefined): ListedRoutines[] {
  const tables = (when: Initialiser['when'], ...types: number[]): ListedRoutines[] =>
    types.flatMap((type) => file.ofType(type)).map(({ address, size }) => [when, 'table', address, size]);
  if (!dynamic)
    return [
      ...tables('start', SECTION_TYPES.preinitArray, SECTION_TYPES.initArray),
      ...tables('exit', SECTION_TYPES.finiArray),
    ];
  return [
    ['start', 'table', dynamic.get('preinitArray'), dynamic.get('preinitArraySize')],
    ['start', 'function', dynamic.get('init'), 4],
    ['start', 'table', dynamic.get('initArray'), dynamic.get('initArraySize')],
    ['exit', 'function', dynamic.get('fini'), 4],
    ['exit', 'table', dynamic.get('finiArray'), dynamic.get('finiArraySize')],
  ];
}

export function readLinked(name: string, file: ElfFile): ObjectFile {
  const ofType = (type: number): Segment[] => file.segments.filter((each) => each.type === type);
  const loaded = ofType(SEGMENT_TYPES.loaded);
  if (loaded.some(({ address }, index) => index > 0 && address < loaded[index - 1].address + loaded[index - 1].size))
    throw damaged('its segments overlap');
  for (const { type } of file.sections) checkSectionType(type);
  const isExecutable = file.type === FILE_TYPES.executable;
  const alignment = isExecutable
    ? PAGE_BYTES
    : loaded.reduce((most, each) => Math.max(most, checkAlignment(each.alignment)), PAGE_BYTES);
  const first = loaded[0]?.address ?? 0;
  const start = first - (first % alignment);
  const sections = loaded.map((segment) => sectionOf(segment, start));
  const threadLocal = ofType(SEGMENT_TYPES.threadLocal)
    .slice(0, 1)
    .map((segment) => sectionOf(segment, start));

  const at = (address: number): [Section, number] | undefined => {
    const section = lastAtMost(sections, ({ offset = 0 }) => offset, address - start) ?? sections[0];
    return section && [section, address - start - (section.offset ?? 0)];
  };
  const locate: SymbolSource['locate'] = ({ type, value }) =>
    type !== SYMBOL_TYPES.threadLocal ? at(value) : threadLocal[0] && [threadLocal[0], value];
  const tableIn = (header: SectionHeader | undefined): SymbolTable =>
    new SymbolTable({
      entries: header ? file.bytesOf(header) : new Uint8Array(),
      names: header ? namesOf(file, header) : new StringTable(new Uint8Array()),
      locate,
    });

  const mapping = new Mapping(loaded);
  const [dynamic] = ofType(SEGMENT_TYPES.dynamic).map((segment) => new DynamicSegment(segment, mapping));
  const [dynamicHeader] = file.ofType(SECTION_TYPES.dynamicSymbols);
  const exported = dynamic
    ? new SymbolTable({
        entries: dynamic.symbolEntries(dynamicHeader),
        names: dynamic.names,
        locate,
        versionOf: dynamic.versions(),
        executableStart: isExecutable ? start : undefined,
      })
    : tableIn(dynamicHeader);
  const full = tableIn(file.ofType(SECTION_TYPES.symbols)[0]);
  checkSymbolCount(exported.length + full.length);
  const dynamicExternals = exported.externals();
  const known = new Set(dynamicExternals.map((each) => each.name));
  const all = once(() => (full.length > 0 ? full : exported).all());

  const contents: Contents = {
    sections: [...sections, ...threadLocal],
    get symbols() {
      return all();
    },
    // An executable exports little, but other inputs may use all that it defines.
    externals: [
      ...dynamicExternals,
      ...full.externals().filter((each) => each.value !== undefined && !known.has(each.name)),
    ],
    initialisers: startUpCode(file, dynamic).flatMap(([when, kind, address, size = 0]) => {
      const located = address ? at(address) : undefined;
      return located ? { when, priority: 0, kind, section: located[0], offset: located[1], size } : [];
    }),
    *dynamicRelocations() {
      for (const each of dynamic?.relocations(exported) ?? relocationsInSections(file, exported, mapping)) {
        const isAddress = !each.symbol && (each.type === R.RELATIVE || each.type === R.IRELATIVE);
        yield start === 0
          ? each
          : { ...each, offset: each.offset - start, addend: isAddress ? each.addend - BigInt(start) : each.addend };
      }
    },
    debugSections: (wanted) =>
      file.sections
        .filter((header) => file.nameOf(header) === wanted)
        .map((header) => ({
          bytes: file.bytesOf(header),
          isCompressed: (header.flags & SECTION_FLAGS.compressed) > 0,
          relocations: NO_RELOCATIONS,
        })),
    linkedStart: start,
  };
  const last = sections.at(-1);
  return {
    name,

    role: isExecutable || dynamic?.isOfExecutable ? 'executable' : 'library',
    footprint: { bytes: last ? (last.offset ?? 0) + last.size : 0, alignment, veneers: 0, entries: 0, isPlain: false },
    fixedAddress: isExecutable ? start : undefined,
    contents: () => contents,
  };
}
