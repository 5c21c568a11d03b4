// The dynamic segment of a linked file: its symbols with their versions, and its relocations.

import { R } from '../../../codegen/isa/relocations.js';
import { ByteReader } from '../byte-reader.js';
import type { Relocation } from '../object.js';
import { StringTable } from '../string-table.js';
import { damaged, longAt, viewOf, type SectionHeader, type Segment } from './file.js';
import { checkTag, TAGS } from './known.js';
import { entriesOf, packedEntries, plainTable, relativeEntries, type ImplicitAddend } from './relocation-tables.js';
import { SYMBOL_BYTES, type SymbolSource, type SymbolTable } from './symbols.js';

const HIDDEN_VERSION = 0x8000;
/** Numbers below this say only that a symbol is local or has no version. */
const FIRST_VERSION = 2;

/** The bytes of a linked file, by the addresses that it was linked for. */
export class Mapping {
  constructor(readonly segments: readonly Segment[]) {}

  /** By default as far as the end of their segment. */
  bytesAt(address: number, size: number | undefined, what: string): Uint8Array {
    const segment = this.segments.find(
      (each) => address >= each.address && address + (size ?? 1) <= each.address + each.bytes.length,
    );
    if (!segment && size !== 0) throw damaged(`${what} lies outside it`);
    const start = address - (segment?.address ?? 0);
    return segment?.bytes.subarray(start, size === undefined ? undefined : start + size) ?? new Uint8Array();
  }

  readerAt(address: number, what: string): ByteReader {
    return new ByteReader(this.bytesAt(address, undefined, what), () => damaged(`${what} is cut short`));
  }

  /** The slot of a function holds the address of the loader's own code, which is no addend. */
  readonly implicitAddend: ImplicitAddend = (offset, type) =>
    [R.NONE, R.GLOB_DAT, R.JUMP_SLOT, R.COPY].includes(type as 0)
      ? 0n
      : viewOf(this.bytesAt(offset + (type === R.TLSDESC ? 8 : 0), 8, 'a relocation')).getBigInt64(0, true);
}

export class DynamicSegment {
  private readonly tags = new Map<number, number>();
  readonly names: StringTable;

  constructor(
    { bytes }: Segment,
    private readonly mapping: Mapping,
  ) {
    const view = viewOf(bytes);
    for (let at = 0; at + 16 <= bytes.length && longAt(view, at) !== 0; at += 16) {
      checkTag(longAt(view, at));
      this.tags.set(longAt(view, at), longAt(view, at + 8));
    }
    this.names = new StringTable(this.table('names', 'namesSize'));
  }

  /** Linkers leave room for a debugger's pointer in executables alone. */
  get isOfExecutable(): boolean {
    return this.get('debug') !== undefined;
  }

  get(tag: keyof typeof TAGS): number | undefined {
    return this.tags.get(TAGS[tag]);
  }

  /** A file without sections says how many symbols it has only through a hash table. */
  symbolEntries(header: SectionHeader | undefined): Uint8Array {
    const address = this.get('symbols');
    return address === undefined
      ? new Uint8Array()
      : this.mapping.bytesAt(address, header?.size ?? SYMBOL_BYTES * this.symbolCount(), 'its table of symbols');
  }

  versions(): SymbolSource['versionOf'] {
    const address = this.get('versions');
    if (address === undefined) return undefined;
    const numbers = this.mapping.readerAt(address, 'its table of versions');
    const names = this.versionNames();
    return (number, isDefined) => {
      numbers.at = 2 * number;
      const entry = numbers.unsigned(2);
      const name = (entry & ~HIDDEN_VERSION) < FIRST_VERSION ? undefined : names.get(entry & ~HIDDEN_VERSION);
      return name === undefined ? undefined : { name, isDefault: isDefined && entry < HIDDEN_VERSION };
    };
  }

  *relocations(symbols: SymbolTable): Generator<Relocation> {
    const { implicitAddend, segments } = this.mapping;
    yield* relativeEntries(this.table('relr', 'relrSize'), implicitAddend);
    yield* relativeEntries(this.table('androidRelr', 'androidRelrSize'), implicitAddend);
    const words = segments.reduce((sum, { bytes }) => sum + bytes.length / 4, 0);
    if (this.get('androidRela')) yield* packedEntries(this.table('androidRela', 'androidRelaSize'), symbols, words);
    if (this.get('androidRel'))
      yield* packedEntries(this.table('androidRel', 'androidRelSize'), symbols, words, implicitAddend);
    yield* entriesOf(plainTable(this.table('rela', 'relaSize'), symbols));
    yield* entriesOf(plainTable(this.table('rel', 'relSize'), symbols, implicitAddend));
    yield* entriesOf(
      plainTable(this.table('plt', 'pltSize'), symbols, this.get('pltKind') === TAGS.rel ? implicitAddend : undefined),
    );
  }

  private table(address: keyof typeof TAGS, size: keyof typeof TAGS): Uint8Array {
    return this.mapping.bytesAt(this.get(address) ?? 0, this.get(size) ?? 0, 'a table of its dynamic segment');
  }

  private symbolCount(): number {
    const hash = this.get('hash') ?? this.get('gnuHash');
    if (hash === undefined) throw damaged('it has neither sections nor a hash table');
    const reader = this.mapping.readerAt(hash, 'its hash table');
    const [buckets, count] = [0, 1].map(() => reader.unsigned(4));
    if (this.get('hash') !== undefined) return count;

    // GNU's table hashes the symbols from `count` on. The last chain ends at the last symbol, with its lowest bit set.
    reader.take(8 * reader.unsigned(4) + 4);
    let last = 0;
    for (let bucket = 0; bucket < buckets; bucket++) last = Math.max(last, reader.unsigned(4));
    if (last < count) return count;
    reader.take(4 * (last - count));
    while (!(reader.unsigned(4) & 1)) last++;
    return last + 1;
  }

  private versionNames(): Map<number, string> {
    const names = new Map<number, string>();
    let visits = 0;
    /** Goes along a list whose entries give the distance to the next at `link`. */
    const follow = (
      first: number | undefined,
      link: number,
      visit: (at: number, field: (offset: number, bytes: number) => number) => void,
    ): void => {
      for (let at = first; at !== undefined && visits++ < HIDDEN_VERSION;) {
        const reader = this.mapping.readerAt(at, 'its list of versions');
        const field = (offset: number, bytes: number): number => ((reader.at = offset), reader.unsigned(bytes));
        visit(at, field);
        at = field(link, 4) > 0 ? at + field(link, 4) : undefined;
      }
    };
    follow(this.get('definedVersions'), 16, (_, field) =>
      names.set(field(4, 2), this.names.at(field(field(12, 4), 4))),
    );
    follow(this.get('neededVersions'), 12, (at, field) =>
      follow(at + field(8, 4), 12, (_, each) => names.set(each(6, 2), this.names.at(each(8, 4)))),
    );
    return names;
  }
}
