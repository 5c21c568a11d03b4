// From an ELF object, executable or shared library to what the linker takes.
import { R } from '../../codegen/isa/relocations.js';
import { SatlaneError } from '../errors/error.js';
import { checkSymbolCount } from '../errors/limits.js';
import { alignUp } from '../support/numbers.js';
import {
  damaged,
  EXECUTABLE,
  longAt,
  readElfFile,
  RELOCATABLE,
  SECTION_FLAGS,
  SECTION_TYPES,
  SHARED,
  viewOf,
  type ElfFile,
  type SectionHeader,
} from './elf-file.js';
import type { ObjectFile, ObjectSymbol, Relocation, Section } from './object.js';

const SYMBOL_BYTES = 24;
const RELOCATION_BYTES = 24;
const UNDEFINED_SECTION = 0;
const ABSOLUTE = 0xfff1;
const COMMON = 0xfff2;
const KINDS: Readonly<Record<number, ObjectSymbol['kind']>> = { 0: 'label', 2: 'function', 10: 'indirect' };
const LONGEST_NAME = 4096;
const LARGEST_ALIGNMENT = 1 << 16;

const decoder = new TextDecoder();

/** Most names are never needed, so each is decoded on first use. */
class ElfSymbol implements ObjectSymbol {
  readonly kind: ObjectSymbol['kind'];
  readonly binding: ObjectSymbol['binding'];
  private decoded: string | undefined;

  constructor(
    private readonly names: Uint8Array,
    private readonly start: number,
    info: number,
    readonly value: ObjectSymbol['value'],
    readonly size: number,
  ) {
    this.kind = KINDS[info & 15] ?? 'other';
    this.binding = info >> 4 === 0 ? 'local' : info >> 4 === 1 ? 'global' : 'weak';
  }

  get name(): string {
    if (this.decoded === undefined) {
      const bytes = this.names.subarray(this.start, this.start + LONGEST_NAME);
      // What follows an @ is a version.
      [this.decoded] = decoder.decode(bytes.subarray(0, bytes.indexOf(0))).split('@');
    }
    return this.decoded;
  }
}

/** `locate` turns a section's number and a value into an offset. */
function readSymbols(
  file: ElfFile,
  table: SectionHeader | undefined,
  locate: (section: number, value: number, size: number) => number | undefined,
): ObjectSymbol[] {
  if (!table) return [];
  const view = viewOf(table.bytes);
  const names = file.sections[table.link]?.bytes;
  if (!names) throw damaged('its symbols have no names');
  checkSymbolCount(table.bytes.length / SYMBOL_BYTES);
  return Array.from({ length: table.bytes.length / SYMBOL_BYTES }, (_, index) => {
    const at = index * SYMBOL_BYTES;
    const section = view.getUint16(at + 6, true);
    const size = longAt(view, at + 16);
    const value =
      section === ABSOLUTE
        ? view.getBigUint64(at + 8, true)
        : section === UNDEFINED_SECTION
          ? undefined
          : locate(section, longAt(view, at + 8), size);
    // The compiler's common symbols are one variable, however many objects have them.
    const info = section === COMMON ? 0x21 : view.getUint8(at + 4);
    return new ElfSymbol(names, view.getUint32(at, true), info, value, size);
  });
}

function* readRelocations(
  { bytes }: SectionHeader,
  symbols: readonly ObjectSymbol[],
  start: number,
): Generator<Relocation> {
  const view = viewOf(bytes);
  for (let at = 0; at + RELOCATION_BYTES <= bytes.length; at += RELOCATION_BYTES) {
    const number = view.getUint32(at + 12, true);
    if (number > 0 && number >= symbols.length) throw damaged('a relocation names a symbol that it lacks');
    yield {
      offset: start + longAt(view, at),
      type: view.getUint32(at + 8, true),
      symbol: number > 0 ? symbols[number] : undefined,
      addend: view.getBigInt64(at + 16, true),
    };
  }
}

/** Addresses, and bit maps of the 63 words after the last. Each word holds its own addend. */
function* readRelative({ bytes }: SectionHeader, wordAt: (offset: number) => bigint): Generator<Relocation> {
  const view = viewOf(bytes);
  for (let at = 0, next = 0; at + 8 <= bytes.length; at += 8) {
    const entry = view.getBigUint64(at, true);
    if (!(entry & 1n)) next = Number(entry);
    for (let bits = entry & 1n ? entry >> 1n : 1n, offset = next; bits > 0n; bits >>= 1n, offset += 8)
      if (bits & 1n) yield { offset, type: R.RELATIVE, symbol: undefined, addend: wordAt(offset) };
    next += entry & 1n ? 63 * 8 : 8;
  }
}

const ofType = ({ sections }: ElfFile, type: number): SectionHeader[] => sections.filter((each) => each.type === type);

function readRelocatable(name: string, file: ElfFile): ObjectFile {
  let size = 0;
  let alignment = 16;
  const take = (bytes: number, wanted: number): number => {
    if (wanted > LARGEST_ALIGNMENT || wanted & (wanted - 1)) throw damaged(`it asks for an alignment of ${wanted}`);
    alignment = Math.max(alignment, wanted);
    size = alignUp(size, wanted || 1) + bytes;
    return size - bytes;
  };
  const isLoaded = ({ flags }: SectionHeader): boolean =>
    (flags & (SECTION_FLAGS.allocated | SECTION_FLAGS.threadLocal)) === SECTION_FLAGS.allocated;
  const offsets = file.sections.map((each) =>
    isLoaded(each)
      ? take(each.size, each.flags & SECTION_FLAGS.code ? Math.max(4, each.alignment) : each.alignment)
      : undefined,
  );
  const symbols = readSymbols(file, ofType(file, SECTION_TYPES.symbols)[0], (section, value, bytes) =>
    section === COMMON ? take(bytes, value) : offsets[section] === undefined ? undefined : offsets[section] + value,
  );
  const tables = new Map(ofType(file, SECTION_TYPES.relocations).map((table) => [table.info, table]));
  let relocationCount = 0;
  const sections = file.sections.flatMap(({ size: length, bytes, flags }, number): Section[] => {
    const offset = offsets[number];
    const table = tables.get(number);
    if (offset === undefined || length === 0) return [];
    relocationCount += Math.ceil((table?.size ?? 0) / RELOCATION_BYTES);
    return [
      {
        offset,
        size: length,
        bytes,
        isCode: (flags & SECTION_FLAGS.code) > 0,
        relocations: () => (table ? readRelocations(table, symbols, offset) : []),
      },
    ];
  });
  if (sections.length === 0 && symbols.some((symbol) => symbol.name === '__gnu_lto_slim'))
    throw new SatlaneError('ARGUMENT', "this object holds only GCC's link-time code: compile it without -flto");
  return { name, size, alignment, sections, symbols, relocationCount };
}

function readLinked(name: string, file: ElfFile): ObjectFile {
  const { segments, type } = file;
  const first = segments[0]?.address ?? 0;
  const start = first - (first % LARGEST_ALIGNMENT);
  if (
    segments.some(({ address }, index) => index > 0 && address < segments[index - 1].address + segments[index - 1].size)
  )
    throw damaged('its segments overlap');
  const isThreadLocal = (section: number): boolean => (file.sections[section]?.flags & SECTION_FLAGS.threadLocal) > 0;
  const [all, dynamic] = [SECTION_TYPES.symbols, SECTION_TYPES.dynamicSymbols].map((kind) =>
    readSymbols(file, ofType(file, kind)[0], (section, value) => (isThreadLocal(section) ? undefined : value - start)),
  );
  function wordAt(address: number): bigint {
    const segment = segments.find((each) => address >= each.address && address + 8 <= each.address + each.bytes.length);
    if (!segment) throw damaged('a relocation lies outside it');
    return viewOf(segment.bytes).getBigInt64(address - segment.address, true);
  }
  function* relocations(): Generator<Relocation> {
    const listed = ofType(file, SECTION_TYPES.relocations).filter(({ flags }) => flags & SECTION_FLAGS.allocated);
    for (const table of [
      ...listed.map((each) => readRelocations(each, dynamic, 0)),
      ...ofType(file, SECTION_TYPES.relative).map((each) => readRelative(each, wordAt)),
    ])
      for (const each of table)
        yield { ...each, offset: each.offset - start, addend: each.symbol ? each.addend : each.addend - BigInt(start) };
  }
  // All segments are linked together, so the last one may as well bring all relocations.
  const sections = segments.map(({ address, size, bytes, isCode }, index) => ({
    ...{ offset: address - start, size, bytes, isCode },
    relocations: index === segments.length - 1 ? relocations : () => [],
  }));
  const last = sections.at(-1);
  return {
    name,
    size: last ? last.offset + last.size : 0,
    alignment: LARGEST_ALIGNMENT,
    sections,
    symbols: all.length > 0 ? all : dynamic,
    relocationCount: 0,
    isLinked: true,
    isLibrary: type === SHARED,
    fixedAddress: type === EXECUTABLE ? start : undefined,
  };
}

export function readElf(name: string, bytes: Uint8Array): ObjectFile {
  const file = readElfFile(bytes);
  if (file.type === RELOCATABLE) return readRelocatable(name, file);
  if (file.type === EXECUTABLE || file.type === SHARED) return readLinked(name, file);
  throw new SatlaneError('ARGUMENT', 'this ELF file is no object, executable or shared library');
}
