// Copies sections into memory and relocates them, when a call first needs them. Instructions are relocated later
// still, a few at a time as they are fetched, since most of a library's code never runs.

import type { SatlaneError } from '../errors/error.js';
import { addTo, countTo } from '../support/lists.js';
import { Binder, type Host } from './binder.js';
import type { Image } from './image.js';
import type { Layout } from './layout.js';
import { LoadedSections, type LoadedCode } from './loaded-sections.js';
import { isLinked, type Initialiser, type ObjectFile, type Section } from './object.js';
import { isOfInstruction } from './relocations.js';
import { Relocator } from './relocator.js';
import { Resolver, type Definition } from './resolver.js';
import { Stubs, type ImportStub } from './stubs.js';
import type { Symbols } from './symbols.js';

/** Instructions are relocated in pieces of 2^8 bytes. */
const PIECE_BITS = 8;

export interface Routine {
  readonly priority: number;
  readonly slot: number;
  readonly address: bigint;
}

export class Linker {
  readonly image: Image;
  readonly symbols: Symbols;
  readonly stubs = new Stubs();
  /** Both by the address of an instruction, as `Relocator` finds them. */
  readonly failures: ReadonlyMap<number, SatlaneError>;
  readonly missing: ReadonlyMap<number, ImportStub>;
  private readonly resolver: Resolver;
  private readonly binder: Binder;
  private readonly memory: LoadedSections;
  private readonly relocator: Relocator;

  constructor(
    readonly layout: Layout,
    buffer: ArrayBuffer,
    private readonly host: Host,
  ) {
    const { inputs, image } = layout;
    this.image = image;
    this.symbols = layout.symbols;
    this.resolver = new Resolver(inputs, image, (name) => host.provides(name));
    this.binder = new Binder(image, this.resolver, this.stubs, host);
    this.memory = new LoadedSections(image, this.resolver, buffer);
    this.relocator = new Relocator(image, this.memory, this.symbols, this.resolver, this.binder, this.stubs, host);
    ({ failures: this.failures, missing: this.missing } = this.relocator);
  }

  /** The files that have been linked, in order. */
  get included(): ReadonlySet<ObjectFile> {
    return this.resolver.included;
  }

  /** The sections that are in memory. */
  get loadedSections(): Iterable<Section> {
    return this.memory.loaded.keys();
  }

  /** The weak symbols that nothing defines, and that were therefore taken for null. */
  get absentNames(): ReadonlySet<string> {
    return this.binder.absentNames;
  }

  /** The names that those files use, and no file defines. */
  get undefinedNames(): ReadonlySet<string> {
    return this.resolver.wanted;
  }

  /**
   * Links the file of a definition, and gives its address. For an indirect function, that is either the code that its
   * resolver chooses, or what a pointer to it holds.
   */
  link(definition: Definition, wanted: 'code' | 'pointer' = 'code'): number {
    const { symbol, file } = definition;
    this.resolver.include(file);
    const [chosen = definition] =
      symbol.binding === 'weak' || symbol.binding === 'common' || symbol.section?.group
        ? this.resolver.resolve(symbol, file)
        : [];
    const binding = this.binder.bindTo(chosen);
    this.load(binding.sections);
    if (!binding.isIndirect) return Number(binding.address);
    return Number(
      wanted === 'code'
        ? this.host.callResolver(Number(binding.address))
        : this.relocator.indirectFunction(binding.address),
    );
  }

  /** A linked file's constructors or destructors, in the order of its tables. A slot is where one is listed. */
  routinesOf(file: ObjectFile, when: Initialiser['when']): Routine[] {
    // glibc's own would need its loader.
    if (this.resolver.glibc.has(file)) return [];
    return file.contents().initialisers.flatMap(({ when: own, priority, section, offset, size, kind }) => {
      if (own !== when || this.resolver.discarded.has(section) || offset + size > section.size) return [];
      this.load([section]);
      const start = section.address + offset;
      const slots = kind === 'function' ? [start] : countTo(size >> 3).map((index) => start + 8 * index);
      return (kind === 'reversedTable' ? slots.reverse() : slots)
        .map((slot) => ({
          priority,
          slot,
          address: kind === 'function' ? BigInt(slot) : this.memory.view.getBigInt64(slot, true),
        }))
        .filter(({ address }) => address !== 0n && address !== -1n);
    });
  }

  stubAt(address: number): ImportStub | undefined {
    return this.stubs.at(address);
  }

  /** Undefined where there is no code. */
  wordAt(address: number): number | undefined {
    const word = this.wordsFrom(address, 1)?.[0];
    return word === undefined ? undefined : word >>> 0;
  }

  /** Up to `most` words, as far as the end of their section. */
  wordsFrom(address: number, most: number): Int32Array | undefined {
    const section = address % 4 === 0 ? this.image.sectionAt(address) : undefined;
    if (section?.kind !== 'code') return undefined;
    if (!this.memory.loaded.has(section) || this.memory.pending.size > 0) this.load([section]);
    const { words, waiting } = this.memory.loaded.get(section) as LoadedCode;
    const offset = address - section.address;
    for (
      let piece = offset >> PIECE_BITS;
      waiting.size > 0 && piece <= (offset + 4 * most - 1) >> PIECE_BITS;
      piece++
    ) {
      const numbers = waiting.get(piece);
      if (!numbers) continue;
      for (const number of numbers) this.relocator.relocate(section, section.relocations.at(number));
      this.load([]);
      waiting.delete(piece);
    }
    const first = (address >> 2) - ((section.address + 3) >> 2);
    return words.subarray(first, first + most);
  }

  /** Loads sections, and all whose addresses their data holds. After an error the work stays, and so fails again. */
  private load(sections: readonly Section[]): void {
    for (const section of sections) this.memory.copyIn(section);
    for (const section of this.memory.pending) {
      const file = section.file as ObjectFile;
      if (isLinked(file)) this.relocator.relocateLinked(file);
      else this.relocateData(section);
      this.memory.pending.delete(section);
    }
  }

  private relocateData(section: Section): void {
    const { relocations, size } = section;
    const waiting = this.memory.loaded.get(section)?.waiting;
    waiting?.clear();
    for (let number = 0; number < relocations.length; number++) {
      const offset = relocations.offsetAt(number);
      if (waiting && isOfInstruction(relocations.typeAt(number)) && offset < size)
        addTo(waiting, offset >> PIECE_BITS, number);
      else this.relocator.relocate(section, relocations.at(number));
    }
  }
}
