// A table of symbols, of an object or of a linked file.

import type { ObjectSymbol, Section } from '../object.js';
import { StringTable } from '../string-table.js';
import { damaged, longAt, viewOf, type ElfFile, type SectionHeader } from './file.js';

export const SYMBOL_BYTES = 24;
export const SPECIAL_SECTIONS = { undefined: 0, absolute: 0xfff1, common: 0xfff2 };
export const SYMBOL_TYPES = { function: 2, threadLocal: 6, indirect: 10 };

const KINDS: Readonly<Record<number, ObjectSymbol['kind']>> = { 0: 'label', 2: 'function', 10: 'indirect' };
const VISIBILITIES = [undefined, 'hidden', 'hidden', 'protected'] as const;
const VARIANT_PCS = 0x80;
const LOCAL = 0;
const GLOBAL = 1;

export interface SymbolSource {
  readonly entries: Uint8Array;
  readonly names: StringTable;
  /** The section that a defined symbol lies in, and its offset there. */
  locate(entry: {
    number: number;
    sectionNumber: number;
    type: number;
    value: number;
    size: number;
  }): [Section, number] | undefined;
  versionOf?(number: number, isDefined: boolean): ObjectSymbol['version'];
  /** What to take from an address to get an offset, in an executable. */
  readonly executableStart?: number;
}

/** Each symbol is made when it is first asked for. Most local ones never are. */
export class SymbolTable {
  readonly length: number;
  private readonly view: DataView;
  private readonly made = new Map<number, ObjectSymbol>();

  constructor(private readonly source: SymbolSource) {
    this.view = viewOf(source.entries);
    this.length = Math.floor(source.entries.length / SYMBOL_BYTES);
  }

  at(number: number): ObjectSymbol {
    if (number >= this.length) throw damaged('a relocation names a symbol that it lacks');
    let symbol = this.made.get(number);
    if (!symbol) this.made.set(number, (symbol = this.read(number)));
    return symbol;
  }

  all(): ObjectSymbol[] {
    return Array.from({ length: this.length }, (_, number) => this.at(number));
  }

  externals(): ObjectSymbol[] {
    const { entries } = this.source;
    const found: ObjectSymbol[] = [];
    for (let number = 0; number < this.length; number++)
      if (entries[number * SYMBOL_BYTES + 4] >> 4 !== LOCAL) found.push(this.at(number));
    return found;
  }

  private read(number: number): ObjectSymbol {
    const { view, source } = this;
    const at = number * SYMBOL_BYTES;
    const info = view.getUint8(at + 4);
    const other = view.getUint8(at + 5);
    const sectionNumber = view.getUint16(at + 6, true);
    const value = longAt(view, at + 8);
    const size = longAt(view, at + 16);
    const isDefined = sectionNumber !== SPECIAL_SECTIONS.undefined;
    const isAbsolute = sectionNumber === SPECIAL_SECTIONS.absolute;
    const located =
      isDefined && !isAbsolute ? source.locate({ number, sectionNumber, type: info & 15, value, size }) : undefined;

    // Outside the dynamic table a version follows the name: after @@ if it is the default, and else after @.
    const spelled = source.names.at(view.getUint32(at, true));
    const mark = spelled.indexOf('@');
    const isDefault = spelled[mark + 1] === '@';
    const { executableStart } = source;
    return {
      name: mark > 0 ? spelled.slice(0, mark) : spelled,
      kind: KINDS[info & 15] ?? 'other',
      // GNU's unique symbols are one for all objects, as weak ones are.
      binding:
        sectionNumber === SPECIAL_SECTIONS.common
          ? 'common'
          : info >> 4 === LOCAL
            ? 'local'
            : info >> 4 === GLOBAL
              ? 'global'
              : 'weak',
      section: located?.[0],
      value: isAbsolute ? view.getBigUint64(at + 8, true) : located?.[1],
      size,
      version:
        mark > 0
          ? { name: spelled.slice(mark + (isDefault ? 2 : 1)), isDefault }
          : source.versionOf?.(number, isDefined),
      visibility: VISIBILITIES[other & 3],
      isVariantPcs: (other & VARIANT_PCS) > 0,
      canonicalOffset: !isDefined && value > 0 && executableStart !== undefined ? value - executableStart : undefined,
    };
  }
}

export function namesOf(file: ElfFile, table: SectionHeader): StringTable {
  const names = file.sections[table.link];
  if (!names) throw damaged('its symbols have no names');
  return new StringTable(file.bytesOf(names));
}
