// What the linker takes, whether it came from ELF or from text.

import type { SatlaneError } from '../errors/error.js';
import type { CallingConvention } from '../support/conventions.js';

export interface Section {
  readonly name: string;
  readonly kind: 'code' | 'constant' | 'data' | 'threadLocal';
  readonly size: number;
  readonly alignment: number;
  /** Zeros follow, up to the size. */
  readonly bytes: Uint8Array;
  /** Their offsets count from the start of the section. */
  readonly relocations: RelocationTable;
  /** Of all sections that name one COMDAT group, only those of the first object are kept. */
  readonly group?: string;
  /** In a linked file, where it lies from the file's base. Thread-local data is copied from there. */
  readonly offset?: number;
  /** For text: the line of the instruction at an offset, and why it cannot run. */
  readonly lines?: ReadonlyMap<number, number>;
  readonly failures?: ReadonlyMap<number, SatlaneError>;
  /** The image sets these. The address is 0 until the section has one. */
  address: number;
  file?: ObjectFile;
}

export interface Relocation {
  readonly offset: number;
  readonly type: number;
  /** Without one, the addend is an offset from the file's base. */
  readonly symbol: ObjectSymbol | undefined;
  readonly addend: bigint;
}

/** Most relocations of code are never applied, so they are looked at without being made. */
export interface RelocationTable {
  readonly length: number;
  offsetAt(index: number): number;
  typeAt(index: number): number;
  at(index: number): Relocation;
}

export const tableOf = (relocations: readonly Relocation[]): RelocationTable => ({
  length: relocations.length,
  offsetAt: (index) => relocations[index].offset,
  typeAt: (index) => relocations[index].type,
  at: (index) => relocations[index],
});

export const NO_RELOCATIONS = tableOf([]);

export interface ObjectSymbol {
  readonly name: string;
  /** A `label` has no type. An `indirect` function is chosen by running its code. */
  readonly kind: 'function' | 'label' | 'indirect' | 'other';
  /** Common symbols of one name are one variable, as large as the largest. */
  readonly binding: 'local' | 'global' | 'weak' | 'common';
  readonly section: Section | undefined;
  /** An offset in the section, a number that stands for itself, or undefined where another object must define it. */
  readonly value: number | bigint | undefined;
  readonly size: number;
  /** A reference without a version finds only a definition that `isDefault`. */
  readonly version?: { readonly name: string; readonly isDefault: boolean };
  /** Shared libraries do not see a hidden symbol. Nothing overrides a library's protected one. */
  readonly visibility?: 'hidden' | 'protected';
  /** It follows the SVE convention for saving registers. */
  readonly isVariantPcs?: boolean;
  /** For a function that an executable imports, the offset that it takes for the function's address. */
  readonly canonicalOffset?: number;
}

/** Functions to run at start-up or at `exit`: a table of their addresses, or one function. */
export interface Initialiser {
  readonly when: 'start' | 'exit';
  /** Lower ones run first at start-up. At `exit` the whole order is reversed. */
  readonly priority: number;
  readonly section: Section;
  readonly offset: number;
  readonly kind: 'function' | 'table' | 'reversedTable';
  readonly size: number;
}

export interface Contents {
  readonly sections: readonly Section[];
  readonly symbols: readonly ObjectSymbol[];
  /** Those that are not local. */
  readonly externals: readonly ObjectSymbol[];
  readonly initialisers: readonly Initialiser[];
  /** Of a linked file. Their offsets count from its base. */
  dynamicRelocations?(): Iterable<Relocation>;
  /** The address that a linked file's base had when it was linked. */
  readonly linkedStart?: number;
  /** Sections that are not loaded, such as `.debug_info`. */
  debugSections?(name: string): DebugSection[];
}

export interface DebugSection {
  readonly bytes: Uint8Array;
  readonly isCompressed: boolean;
  readonly relocations: RelocationTable;
}

/** What the image needs in order to leave room for a file, which is cheaper to find than its contents. */
export interface Footprint {
  /** At most, for its sections with their alignment. */
  readonly bytes: number;
  readonly alignment: number;
  /** The most veneers, and entries of the global offset table, that it can need. */
  readonly veneers: number;
  readonly entries: number;
  /** All its sections lie together, so its contents can wait until they are needed. */
  readonly isPlain: boolean;
}

export interface ObjectFile {
  /** That of an archive's member, or of the input. */
  readonly name: string;
  readonly role: 'object' | 'member' | 'executable' | 'library';
  readonly footprint: Footprint;
  readonly fixedAddress?: number;
  readonly isText?: boolean;
  /** It is satlane's own, and every other definition comes before its symbols. */
  readonly isBuiltIn?: boolean;
  /** By default AAPCS64. */
  readonly convention?: CallingConvention;
  /** The same each time. */
  contents(): Contents;
}

/** One argument of `load`. */
export interface LinkInput {
  readonly files: readonly ObjectFile[];
  /** For an archive: the members that define each name, by their numbers. */
  readonly index?: ReadonlyMap<string, readonly number[]>;
}

/** An executable or a shared library, whose parts refer to each other without relocations. */
export const isLinked = ({ role }: ObjectFile): boolean => role === 'executable' || role === 'library';

/** Data this large lies after all objects, so that it parts no code from what that code must reach. */
const LARGE_BYTES = 256 * 1024;
const LARGE_ALIGNMENT = 1 << 16;

export const isLarge = (size: number, alignment: number): boolean => size >= LARGE_BYTES || alignment > LARGE_ALIGNMENT;

/** Sections of such a name lie together, between the symbols `__start_NAME` and `__stop_NAME`. */
export const isCIdentifier = (name: string): boolean => /^[a-z_]\w*$/i.test(name);

const DEFAULT_PRIORITY = 65536;

/** Those of an object, which its sections' names give. */
export const initialisersOf = (sections: readonly Section[]): Initialiser[] =>
  sections.flatMap((section) => {
    const [, stem, digits] =
      /^(?:\.(preinit_array|init_array|fini_array|ctors|dtors)(?:\.(\d+))?|__DATA,__mod_(?:init|term)_func)$/.exec(
        section.name,
      ) ?? [undefined, 'none'];
    if (stem === 'none') return [];
    const isReversed = stem === 'ctors' || stem === 'dtors';
    const given =
      digits === undefined ? DEFAULT_PRIORITY : isReversed ? DEFAULT_PRIORITY - 1 - Number(digits) : Number(digits);
    return {
      when: /fini|dtors|term/.test(section.name) ? 'exit' : 'start',
      priority: stem === 'preinit_array' ? -1 : given,
      section,
      offset: 0,
      size: section.size,
      kind: isReversed ? 'reversedTable' : 'table',
    } as const;
  });
