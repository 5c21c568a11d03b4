// Copies sections into memory and relocates them, when a call first needs them. Instructions are relocated later
// still, a few at a time as they are fetched, since most of a library's code never runs.

import { memoize, once } from '../../codegen/caches.js';
import { R } from '../../codegen/isa/relocations.js';
import { describe } from '../errors/arguments.js';
import { SatlaneError } from '../errors/error.js';
import { writeLane } from '../reference/state.js';
import { addTo } from '../support/lists.js';
import { Binder, type Binding, type Host } from './binder.js';
import { DESCRIPTOR_FUNCTION } from './built-in-object.js';
import { damaged } from './elf/file.js';
import { VENEER_BYTES, type Image } from './image.js';
import { whyMissing } from './missing.js';
import {
  isLinked,
  type LinkInput,
  type ObjectFile,
  type ObjectSymbol,
  type Relocation,
  type Section,
} from './object.js';
import { isOfInstruction, PATCHES, type Addresses } from './relocations.js';
import { addressOf, GLIBC_MARKER, Resolver, type Definition } from './resolver.js';
import { Stubs, type ImportStub } from './stubs.js';
import { Symbols } from './symbols.js';

/** Instructions are relocated in pieces of 2^8 bytes. */
const PIECE_BITS = 8;

interface LoadedCode {
  /** Instructions are fetched from here, so that nothing can rewrite them. */
  readonly words: Int32Array;
  /** The numbers of the relocations that still wait, by their piece. */
  readonly waiting: Map<number, number[]>;
}

const BRANCHES: ReadonlySet<number> = new Set([R.CALL, R.JUMP, R.CONDITIONAL, R.TEST_BRANCH, R.PLT32]);

/** `ldr x16, .+8` and `br x16`, which the target's address follows. */
const LONG_VENEER = [0x58000050, 0xd61f0200];
const BRANCH = 0x14000000;

export class Linker {
  readonly symbols: Symbols;
  readonly stubs = new Stubs();
  /** Instructions whose relocations could not be applied. */
  readonly failures = new Map<number, SatlaneError>();
  /** Instructions that name a symbol which nothing defines. */
  readonly missing = new Map<number, ImportStub>();
  private readonly resolver: Resolver;
  private readonly binder: Binder;
  private readonly loaded = new Map<Section, LoadedCode | undefined>();
  /** Sections that are in memory, and whose data is not yet relocated. */
  private readonly pending = new Set<Section>();
  private readonly relocated = new Set<ObjectFile>();
  /** By file: the address of each veneer and of each entry of the global offset table, by what it holds. */
  private readonly veneersOf = memoize<ObjectFile, Map<bigint, bigint>>(() => new Map());
  private readonly entriesOf = memoize<ObjectFile, Map<string, bigint>>(() => new Map());
  private readonly memory: Uint8Array;
  private readonly words: Int32Array;
  private readonly view: DataView;

  constructor(
    inputs: readonly LinkInput[],
    readonly image: Image,
    buffer: ArrayBuffer,
    private readonly host: Host,
  ) {
    this.memory = new Uint8Array(buffer);
    this.words = new Int32Array(buffer);
    this.view = new DataView(buffer);
    this.symbols = new Symbols(inputs, image);
    this.resolver = new Resolver(inputs, image, (name) => host.provides(name));
    this.binder = new Binder(image, this.resolver, this.stubs, host);
  }

  /** The files that have been linked, in order. */
  get included(): ReadonlySet<ObjectFile> {
    return this.resolver.included;
  }

  /** The names that those files use, and no file defines. */
  get undefinedNames(): ReadonlySet<string> {
    return this.resolver.wanted;
  }

  /** Links the file of a definition, and gives the address that code would take for it. */
  link(definition: Definition): number {
    const { symbol, file } = definition;
    this.resolver.include(file);
    const [chosen = definition] =
      symbol.binding === 'weak' || symbol.binding === 'common' || symbol.section?.group
        ? this.resolver.resolve(symbol, file)
        : [];
    const binding = this.binder.bindTo(chosen);
    this.load(binding.sections);
    return Number(binding.isIndirect ? this.host.callResolver(Number(binding.address)) : binding.address);
  }

  /** The addresses of a linked file's constructors, in the order of its tables. */
  constructorsOf(file: ObjectFile): { priority: number; address: bigint }[] {
    // glibc's own would need its loader.
    if (this.resolver.glibc.has(file)) return [];
    return file.contents().initialisers.flatMap(({ priority, section, offset, size, kind }) => {
      if (this.resolver.discarded.has(section) || offset + size > section.size) return [];
      this.load([section]);
      const start = section.address + offset;
      const addresses =
        kind === 'function'
          ? [BigInt(start)]
          : Array.from({ length: size >> 3 }, (_, index) => this.view.getBigInt64(start + 8 * index, true));
      return (kind === 'reversedTable' ? addresses.reverse() : addresses)
        .filter((address) => address !== 0n && address !== -1n)
        .map((address) => ({ priority, address }));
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
    if (!this.loaded.has(section) || this.pending.size > 0) this.load([section]);
    const { words, waiting } = this.loaded.get(section) as LoadedCode;
    const offset = address - section.address;
    for (
      let piece = offset >> PIECE_BITS;
      waiting.size > 0 && piece <= (offset + 4 * most - 1) >> PIECE_BITS;
      piece++
    ) {
      const numbers = waiting.get(piece);
      if (!numbers) continue;
      for (const number of numbers) this.relocate(section, section.relocations.at(number));
      this.load([]);
      waiting.delete(piece);
    }
    const first = (address >> 2) - ((section.address + 3) >> 2);
    return words.subarray(first, first + most);
  }

  /** Loads sections, and all whose addresses their data holds. After an error the work stays, and so fails again. */
  private load(sections: readonly Section[]): void {
    for (const section of sections) this.copyIn(section);
    for (const section of this.pending) {
      const file = section.file as ObjectFile;
      if (isLinked(file)) this.relocateLinked(file);
      else this.relocateData(section);
      this.pending.delete(section);
    }
  }

  private copyIn(wanted: Section): void {
    if (this.loaded.has(wanted)) return;
    const file = wanted.file as ObjectFile;
    this.resolver.include(file);
    for (const section of isLinked(file) ? file.contents().sections : [wanted]) {
      const { address, bytes, kind, size } = section;
      this.memory.set(bytes, address);
      const length = section === this.image.placeOf(file).veneers ? size : bytes.length;
      this.loaded.set(
        section,
        kind === 'code'
          ? { words: this.words.slice((address + 3) >> 2, (address + length) >> 2), waiting: new Map() }
          : undefined,
      );
    }
    this.pending.add(wanted);
  }

  private relocateData(section: Section): void {
    const { relocations, size } = section;
    const waiting = this.loaded.get(section)?.waiting;
    waiting?.clear();
    for (let number = 0; number < relocations.length; number++) {
      const offset = relocations.offsetAt(number);
      if (waiting && isOfInstruction(relocations.typeAt(number)) && offset < size)
        addTo(waiting, offset >> PIECE_BITS, number);
      else this.relocate(section, relocations.at(number));
    }
  }

  private relocateLinked(file: ObjectFile): void {
    if (this.relocated.has(file)) return;
    const { base } = this.image.placeOf(file);
    const contents = file.contents();
    let section: Section | undefined;
    for (const relocation of contents.dynamicRelocations?.() ?? []) {
      const place = base + relocation.offset;
      if (!section || place < section.address || place >= section.address + section.size)
        section = this.image.sectionAt(place);
      if (section?.file !== file && relocation.type !== R.NONE) throw damaged('a relocation lies outside its section');
      if (!section) continue;
      // Nearly all are of this kind.
      if (relocation.type === R.RELATIVE && section.kind !== 'code' && place + 8 <= section.address + section.size)
        this.view.setBigInt64(place, BigInt(base) + relocation.addend, true);
      else this.relocate(section, { ...relocation, offset: place - section.address });
    }
    for (const { kind, address, offset = 0, bytes } of contents.sections)
      if (kind === 'threadLocal' && base + offset + bytes.length <= this.image.placeOf(file).end)
        this.memory.copyWithin(address, base + offset, base + offset + bytes.length);
    if (file.role === 'executable') this.replaceGlibcIn(file);
    this.relocated.add(file);
  }

  /**
   * A static executable calls glibc without relocations, so each function that has a built-in twin is made to branch there.
   * glibc's code starts with its start-up routine, and follows all of the user's but for `abort`, which is cold.
   */
  private replaceGlibcIn(file: ObjectFile): void {
    const { externals } = file.contents();
    const first = externals.find(({ name, value }) => name === GLIBC_MARKER && value !== undefined);
    for (const symbol of first ? externals : []) {
      const { name, kind, section, value } = symbol;
      const isOfGlibc = kind === 'function' && (Number(value) >= Number(first?.value) || name === 'abort');
      const run = isOfGlibc && this.host.functionNamed(name);
      if (!run || !section) continue;
      const place = BigInt(addressOf({ symbol, file }));
      const target = this.binder.outside(name, 'is a function of the host, not data', run).address;
      const branch = PATCHES.get(R.JUMP)?.apply(BigInt(BRANCH), { target, place } as Addresses);
      if (branch !== undefined) this.write(section, Number(place), 4, branch);
    }
  }

  private relocate(section: Section, relocation: Relocation): void {
    const { offset, type, symbol } = relocation;
    if (type === R.NONE) return;
    const file = section.file as ObjectFile;
    const place = section.address + offset;
    const patch = PATCHES.get(type);
    if (section.size - offset < (type === R.COPY ? (symbol?.size ?? 1) : (patch?.bytes ?? 1)))
      throw damaged('a relocation lies outside its section');
    if (type === R.COPY && symbol) return this.copyVariable(place, symbol);
    const name = symbol?.name ? describe(symbol.name) : 'a local symbol';
    if (!patch) return this.refuse(section, place, `needs relocation ${type} of ${name}, which satlane lacks`, true);

    const binding = this.binder.bind(file, relocation);
    const { stub } = binding;
    if (stub && !stub.run) this.missing.set(place, stub);
    // Where code only branches can wait.
    if (!BRANCHES.has(type) || binding.isIndirect) for (const each of binding.sections) this.copyIn(each);
    const target = this.targetOf(section, place, relocation, binding);
    const old = patch.bytes === 4 ? BigInt(this.view.getUint32(place, true)) : 0n;
    const apply = (to: bigint): bigint | undefined =>
      patch.apply(old, this.addressesFor(file, place, to, relocation, binding));
    const isCode = stub
      ? Boolean(stub.run) || BRANCHES.has(type)
      : binding.sections[0]?.kind === 'code' && BRANCHES.has(type);
    const value =
      apply(target) ??
      (isCode ? apply(this.veneerTo(file, target, type === R.CALL || type === R.JUMP) ?? target) : undefined);
    if (value !== undefined) this.write(section, place, patch.bytes, value);
    else if (stub && !stub.run && section.kind === 'code')
      this.failures.set(place, new SatlaneError('UNDEFINED', `${name} ${stub.problem}`));
    else this.refuse(section, place, `cannot reach ${name}`, false);
  }

  private targetOf(
    section: Section,
    place: number,
    { type, addend, symbol }: Relocation,
    { address, stub, isIndirect }: Binding,
  ): bigint {
    if (isIndirect)
      return (
        this.indirectFunction(section, place, symbol ? address : address + addend, symbol) + (symbol ? addend : 0n)
      );
    if (!BRANCHES.has(type) && type !== R.JUMP_SLOT) return BigInt.asIntN(64, address + addend);
    // A call of a weak symbol that nothing defines does nothing.
    if (address === 0n && symbol?.binding === 'weak' && type !== R.JUMP_SLOT) return BigInt(place + 4);
    return (stub ? BigInt(stub.address) : address) + addend;
  }

  private addressesFor(
    file: ObjectFile,
    place: number,
    target: bigint,
    { symbol, addend }: Relocation,
    { sections }: Binding,
  ): Addresses {
    const { threadPointer } = this.image;
    const ownBlock = (): number =>
      file.contents().sections.find(({ kind }) => kind === 'threadLocal')?.address ?? threadPointer;
    return {
      target,
      place: BigInt(place),
      table: BigInt(this.image.placeOf(file).table),
      entry: (...held) => this.entryFor(file, held),
      threadOffset: () => (symbol ? target : BigInt(ownBlock()) + addend) - BigInt(threadPointer),
      moduleOffset: () =>
        BigInt((isLinked(file) ? (sections[0]?.address ?? ownBlock()) : threadPointer) - threadPointer),
      descriptorFunction: () => BigInt(addressOf(this.symbols.named(DESCRIPTOR_FUNCTION))),
    };
  }

  /** Its code runs on the first call, as with lazy binding. The pointer that led there is then set to what it chose. */
  private indirectFunction(section: Section, place: number, chooser: bigint, symbol: ObjectSymbol | undefined): bigint {
    const file = section.file as ObjectFile;
    const names = symbol
      ? [symbol.name]
      : file
          .contents()
          .symbols.flatMap((each) =>
            each.kind === 'indirect' && BigInt(addressOf({ symbol: each, file })) === chooser ? each.name : [],
          );
    // glibc's choices assume its start-up code.
    const builtIn = isLinked(file) ? names.find((name) => this.host.functionNamed(name)) : undefined;
    if (builtIn)
      return this.binder.outside(builtIn, 'is a function of the host, not data', this.host.functionNamed(builtIn))
        .address;

    const choose = once(() => this.host.callResolver(Number(chooser)));
    let slot = place;
    const stub = this.stubs.get(
      `${isLinked(file) ? place : file.name} ${chooser}`,
      names[0] ?? 'an indirect function',
      'is a function, not data',
      () => {
        this.view.setBigUint64(slot, choose(), true);
        return choose();
      },
    );
    const veneer = isLinked(file) ? undefined : this.veneerTo(file, BigInt(stub.address), true);
    if (veneer !== undefined) slot = Number(veneer) + 8;
    return veneer ?? BigInt(stub.address);
  }

  private copyVariable(place: number, symbol: ObjectSymbol): void {
    const source = this.resolver.resolveInLibraries(symbol) ?? this.symbols.builtIn(symbol.name);
    const { section, size = 0 } = source?.symbol ?? {};
    if (!source || !section) {
      const reason = `${describe(symbol.name)} is not defined, and the executable needs a copy of it: load the shared library that has it`;
      // A pointer, such as a stream of the C library, can wait until it is followed.
      if (symbol.size !== 8) throw new SatlaneError('UNDEFINED', reason);
      return this.view.setBigUint64(place, this.binder.outside(symbol.name, whyMissing(symbol.name)).address, true);
    }
    // The copy must hold its pointers as they are once the library is relocated.
    this.copyIn(section);
    if (isLinked(source.file)) this.relocateLinked(source.file);
    this.memory.copyWithin(place, addressOf(source), addressOf(source) + Math.min(symbol.size, size));
  }

  /** Code near a file's own that goes on to a target. Only a call may lose X16, which a long one needs. */
  private veneerTo(file: ObjectFile, target: bigint, isLong: boolean): bigint | undefined {
    const { veneers } = this.image.placeOf(file);
    const made = this.veneersOf(file);
    const key = isLong ? target : -target;
    if (made.has(key) || !veneers || VENEER_BYTES * made.size >= veneers.size) return made.get(key);
    const address = veneers.address + VENEER_BYTES * made.size;
    const branch = isLong
      ? undefined
      : PATCHES.get(R.JUMP)?.apply(BigInt(BRANCH), { target, place: BigInt(address) } as Addresses);
    this.copyIn(veneers);
    if (branch !== undefined) this.write(veneers, address, 4, branch);
    else {
      LONG_VENEER.forEach((word, index) => this.write(veneers, address + 4 * index, 4, BigInt(word)));
      this.write(veneers, address + 8, 8, target);
    }
    return made.set(key, BigInt(address)).get(key);
  }

  private entryFor(file: ObjectFile, held: readonly bigint[]): bigint {
    const entries = this.entriesOf(file);
    const { table, end } = this.image.placeOf(file);
    const key = held.join();
    // A pair takes two places, the second under a key that nothing asks for.
    const entry = entries.get(key) ?? BigInt(table + 8 * entries.size);
    if (Number(entry) + 8 * held.length > end) throw damaged('it has relocations that only an object may have');
    held.forEach((value, index) => {
      entries.set(index === 0 ? key : `${key} second`, entry);
      this.view.setBigInt64(Number(entry) + 8 * index, value, true);
    });
    return entry;
  }

  private write(section: Section, place: number, bytes: number, value: bigint): void {
    if (bytes === 4) this.view.setInt32(place, Number(BigInt.asIntN(32, value)), true);
    else writeLane(this.memory.subarray(place, place + bytes), 8 * bytes, 0, value);
    const words = this.loaded.get(section)?.words;
    for (let at = place >> 2; words && at << 2 < place + bytes; at++)
      words[at - ((section.address + 3) >> 2)] = this.words[at];
  }

  /** An instruction fails when it is reached, and a pointer when it is followed. Other data cannot wait. */
  private refuse(section: Section, place: number, problem: string, mayBePointer: boolean): void {
    if (section.kind === 'code')
      this.failures.set(place, new SatlaneError('UNSUPPORTED', `the instruction ${problem}`));
    else if (mayBePointer && place + 8 <= section.address + section.size && isLinked(section.file as ObjectFile))
      this.write(section, place, 8, this.binder.outside(`a pointer at 0x${place.toString(16)}`, problem).address);
    else throw new SatlaneError('UNSUPPORTED', `data in ${section.file?.name} ${problem}`);
  }
}
