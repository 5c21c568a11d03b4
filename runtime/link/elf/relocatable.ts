// An object that a compiler wrote, on its own or in an archive.

import { once } from '../../../codegen/caches.js';
import { R } from '../../../codegen/isa/relocations.js';
import { describe } from '../../errors/arguments.js';
import { within } from '../../errors/diagnostic.js';
import { SatlaneError } from '../../errors/error.js';
import { readLane } from '../../reference/state.js';
import {
  initialisersOf,
  isLarge,
  NO_RELOCATIONS,
  type Contents,
  type Footprint,
  type ObjectFile,
  type RelocationTable,
  type Section,
} from '../object.js';
import { StringTable } from '../string-table.js';
import {
  checkAlignment,
  damaged,
  EXTENDED_NUMBER,
  SECTION_FLAGS,
  viewOf,
  type ElfFile,
  type SectionHeader,
} from './file.js';
import { checkSectionType, SECTION_TYPES } from './known.js';
import { plainTable, REL_BYTES, type ImplicitAddend } from './relocation-tables.js';
import { namesOf, SPECIAL_SECTIONS, SYMBOL_BYTES, SYMBOL_TYPES, SymbolTable } from './symbols.js';

const COMDAT = 1;

const isLoaded = ({ flags }: SectionHeader): boolean => (flags & SECTION_FLAGS.allocated) > 0;

function kindOf({ flags }: SectionHeader): Section['kind'] {
  if (flags & SECTION_FLAGS.threadLocal) return 'threadLocal';
  return flags & SECTION_FLAGS.code ? 'code' : flags & SECTION_FLAGS.writable ? 'data' : 'constant';
}

const alignmentOf = (header: SectionHeader): number =>
  Math.max(checkAlignment(header.alignment), header.flags & SECTION_FLAGS.code ? 4 : 1);

/** Of the common symbols of one name the largest is kept, whichever asks for most alignment. So all get plenty. */
const commonAlignment = (wanted: number): number => Math.max(checkAlignment(wanted), 64);

/** It looks at each header and symbol once, and makes nothing: most members of an archive are never needed. */
function footprintOf(file: ElfFile): Footprint {
  const footprint = { bytes: 0, alignment: 16, veneers: 0, entries: 0, isPlain: true };
  const addNear = (size: number, alignment: number): void => {
    footprint.bytes += size + alignment;
    footprint.alignment = Math.max(footprint.alignment, alignment);
  };
  for (const header of file.sections) {
    const { type, size, flags, offset } = header;
    checkSectionType(type);
    if (isLoaded(header)) {
      const alignment = alignmentOf(header);
      const isApart = !(flags & SECTION_FLAGS.code) && isLarge(size, alignment);
      if (isApart || flags & SECTION_FLAGS.threadLocal || !file.hasUsualName(header)) footprint.isPlain = false;
      if (!isApart) addNear(size, alignment);
    } else if (type === SECTION_TYPES.rela || type === SECTION_TYPES.rel) {
      if (file.sections[header.info]?.flags & SECTION_FLAGS.allocated) footprint.entries += Math.ceil(size / REL_BYTES);
    } else if (type === SECTION_TYPES.symbols) {
      for (let at = offset; at + SYMBOL_BYTES <= offset + size; at += SYMBOL_BYTES) {
        const number = file.view.getUint16(at + 6, true);
        if (number === SPECIAL_SECTIONS.common) {
          // The value of a common symbol is its alignment.
          const [alignment, bytes] = [8, 16].map((field) => Number(file.view.getBigUint64(at + field, true)));
          if (!isLarge(bytes, commonAlignment(alignment))) addNear(bytes, commonAlignment(alignment));
          footprint.isPlain = false;
        }
        // Any symbol that is not local may be bound to another file.
        if (file.bytes[at + 4] >= SYMBOL_TYPES.indirect) footprint.veneers++;
      }
    }
  }
  return footprint;
}

const DATA_BYTES: Readonly<Record<number, number>> = {
  [R.NONE]: 0,
  [R.ABS64]: 8,
  [R.PREL64]: 8,
  [R.ABS32]: 4,
  [R.PREL32]: 4,
  [R.PLT32]: 4,
  [R.ABS16]: 2,
  [R.PREL16]: 2,
};

const implicitAddendsIn =
  (bytes: Uint8Array): ImplicitAddend =>
  (offset, type) => {
    const size = DATA_BYTES[type];
    if (size === undefined)
      throw new SatlaneError(
        'UNSUPPORTED',
        `satlane does not read REL relocations of type ${type} in an object: build it with RELA`,
      );
    if (offset + size > bytes.length) throw damaged('a relocation lies outside its section');
    return BigInt.asIntN(8 * size, readLane(bytes.subarray(offset), 8 * size, 0));
  };

/** The signature of each section that lies in a COMDAT group, by its number. */
function groupsOf(file: ElfFile, symbolTable: SectionHeader | undefined, names: StringTable): Map<number, string> {
  const groups = new Map<number, string>();
  for (const header of file.ofType(SECTION_TYPES.group)) {
    const view = viewOf(file.bytesOf(header));
    if (view.byteLength < 4 || !(view.getUint32(0, true) & COMDAT)) continue;
    if (!symbolTable || (header.info + 1) * SYMBOL_BYTES > symbolTable.size)
      throw damaged('a group names a symbol that it lacks');
    const at = symbolTable.offset + header.info * SYMBOL_BYTES;
    const signature =
      names.at(file.view.getUint32(at, true)) ||
      file.nameOf(file.sections[file.view.getUint16(at + 6, true)] ?? header);
    for (let member = 4; member + 4 <= view.byteLength; member += 4)
      groups.set(view.getUint32(member, true), signature);
  }
  return groups;
}

function contentsOf(file: ElfFile): Contents {
  const [table] = file.ofType(SECTION_TYPES.symbols);
  const names = table ? namesOf(file, table) : new StringTable(new Uint8Array());
  const [extended] = file.ofType(SECTION_TYPES.extendedNumbers);
  const commons: Section[] = [];
  const symbols: SymbolTable = new SymbolTable({
    entries: table ? file.bytesOf(table) : new Uint8Array(),
    names,
    locate({ number, sectionNumber, value, size }) {
      if (sectionNumber === SPECIAL_SECTIONS.common) {
        commons.push({
          name: '.bss',
          kind: 'data',
          size,
          alignment: commonAlignment(value),
          bytes: new Uint8Array(),
          relocations: NO_RELOCATIONS,
          address: 0,
        });
        return [commons[commons.length - 1], 0];
      }
      const isExtended = sectionNumber === EXTENDED_NUMBER && extended && 4 * number + 4 <= extended.size;
      const section = byNumber[isExtended ? file.view.getUint32(extended.offset + 4 * number, true) : sectionNumber];
      return section ? [section, value] : undefined;
    },
  });

  const tables = new Map<number, SectionHeader>();
  for (const header of file.sections) {
    if (header.type !== SECTION_TYPES.rela && header.type !== SECTION_TYPES.rel) continue;
    if (tables.has(header.info))
      throw new SatlaneError('UNSUPPORTED', 'satlane does not read two tables of relocations for one section');
    tables.set(header.info, header);
  }
  const relocationsOf = (number: number, bytes: Uint8Array): RelocationTable => {
    const header = tables.get(number);
    return header
      ? plainTable(
          file.bytesOf(header),
          symbols,
          header.type === SECTION_TYPES.rel ? implicitAddendsIn(bytes) : undefined,
        )
      : NO_RELOCATIONS;
  };
  const groups = groupsOf(file, table, names);
  const byNumber = file.sections.map((header, number): Section | undefined => {
    if (!isLoaded(header)) return undefined;
    const name = file.nameOf(header);
    const bytes = file.bytesOf(header);
    const group = groups.get(number) ?? (name.startsWith('.gnu.linkonce.') ? name : undefined);
    return {
      name,
      kind: kindOf(header),
      size: header.size,
      alignment: alignmentOf(header),
      bytes,
      relocations: relocationsOf(number, bytes),
      group,
      address: 0,
    };
  });

  const externals = symbols.externals();
  if (externals.some(({ name }) => name === '__gnu_lto_slim'))
    throw new SatlaneError('ARGUMENT', "this object holds only GCC's link-time code: compile it without -flto");
  const sections = [...byNumber.filter((each) => each !== undefined), ...commons];
  const all = once(() => symbols.all());
  return {
    sections,
    get symbols() {
      return all();
    },
    externals,
    initialisers: initialisersOf(sections),
    debugSections(name) {
      const named = [...file.sections.entries()].filter(([, header]) => file.nameOf(header) === name);
      // Offsets into a section count from the one that is in no group.
      named.sort(([, a], [, b]) => (a.flags & SECTION_FLAGS.inGroup) - (b.flags & SECTION_FLAGS.inGroup));
      return named.map(([number, header]) => ({
        bytes: file.bytesOf(header),
        isCompressed: (header.flags & SECTION_FLAGS.compressed) > 0,
        relocations: relocationsOf(number, file.bytesOf(header)),
      }));
    },
  };
}

export function readRelocatable(name: string, file: ElfFile, role: 'object' | 'member'): ObjectFile {
  if (file.sections.length === 0) throw new SatlaneError('UNSUPPORTED', 'the ELF object has no table of sections');
  const read = (): Contents => contentsOf(file);
  return {
    name,
    role,
    footprint: footprintOf(file),
    contents: once(role === 'member' ? () => within(`member ${describe(name)}`, read) : read),
  };
}
