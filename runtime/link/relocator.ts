// Applies relocations: finds what each one names, and patches its place or records why that cannot be done.

import { memoize, once } from '../../codegen/caches.js';
import { R } from '../../codegen/isa/relocations.js';
import { describe } from '../errors/arguments.js';
import { SatlaneError } from '../errors/error.js';
import type { Binder, Binding, Host } from './binder.js';
import { DESCRIPTOR_FUNCTION } from './built-in-object.js';
import { damaged } from './elf/file.js';
import type { Image } from './image.js';
import type { LoadedSections } from './loaded-sections.js';
import { whyMissing } from './missing.js';
import { isLinked, type ObjectFile, type ObjectSymbol, type Relocation, type Section } from './object.js';
import { PATCHES, type Addresses } from './relocations.js';
import { addressOf, GLIBC_MARKER, type Resolver } from './resolver.js';
import type { HostFunction, ImportStub, Stubs } from './stubs.js';
import type { Symbols } from './symbols.js';
import { branchTo, LinkTables } from './tables.js';

const BRANCHES: ReadonlySet<number> = new Set([R.CALL, R.JUMP, R.CONDITIONAL, R.TEST_BRANCH, R.PLT32]);

export class Relocator {
  /** Instructions whose relocations could not be applied. */
  readonly failures = new Map<number, SatlaneError>();
  /** Instructions that name a symbol which nothing defines. */
  readonly missing = new Map<number, ImportStub>();
  private readonly relocated = new Set<ObjectFile>();
  private readonly tables: LinkTables;

  constructor(
    private readonly image: Image,
    private readonly memory: LoadedSections,
    private readonly symbols: Symbols,
    private readonly resolver: Resolver,
    private readonly binder: Binder,
    private readonly stubs: Stubs,
    private readonly host: Host,
  ) {
    this.tables = new LinkTables(image, memory);
  }

  relocate(section: Section, relocation: Relocation): void {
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
    if (!BRANCHES.has(type) || binding.isIndirect) for (const each of binding.sections) this.memory.copyIn(each);
    const target = this.targetOf(place, relocation, binding);
    const old = patch.bytes === 4 ? BigInt(this.memory.view.getUint32(place, true)) : 0n;
    const apply = (to: bigint): bigint | undefined =>
      patch.apply(old, this.addressesFor(file, place, to, relocation, binding));
    const isCode = stub
      ? Boolean(stub.run) || BRANCHES.has(type)
      : binding.sections[0]?.kind === 'code' && BRANCHES.has(type);
    const value =
      apply(target) ??
      (isCode ? apply(this.tables.veneerTo(file, target, type === R.CALL || type === R.JUMP) ?? target) : undefined);
    if (value !== undefined) this.memory.write(section, place, patch.bytes, value);
    else if (stub && !stub.run && section.kind === 'code')
      this.failures.set(place, new SatlaneError('UNDEFINED', `${name} ${stub.problem}`));
    else this.refuse(section, place, `cannot reach ${name}`, false);
  }

  relocateLinked(file: ObjectFile): void {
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
        this.memory.view.setBigInt64(place, BigInt(base) + relocation.addend, true);
      else this.relocate(section, { ...relocation, offset: place - section.address });
    }
    for (const { kind, address, offset = 0, bytes } of contents.sections)
      if (kind === 'threadLocal' && base + offset + bytes.length <= this.image.placeOf(file).end)
        this.memory.bytes.copyWithin(address, base + offset, base + offset + bytes.length);
    if (file.role === 'executable') this.replaceGlibcIn(file);
    this.relocated.add(file);
  }

  /**
   * A static executable calls glibc without relocations, so each function that is also built in is made to branch there.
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
      const target = this.binder.toHostFunction(name, run).address;
      const branch = branchTo(target, place);
      if (branch !== undefined) this.memory.write(section, Number(place), 4, branch);
    }
  }

  private targetOf(
    place: number,
    { type, addend, symbol }: Relocation,
    { address, stub, isIndirect }: Binding,
  ): bigint {
    if (isIndirect) return symbol ? this.indirectFunction(address) + addend : this.indirectFunction(address + addend);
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
      entry: (...held) => this.tables.entryFor(file, held),
      threadOffset: () => (symbol ? target : BigInt(ownBlock()) + addend) - BigInt(threadPointer),
      moduleOffset: () =>
        BigInt((isLinked(file) ? (sections[0]?.address ?? ownBlock()) : threadPointer) - threadPointer),
      descriptorFunction: () => BigInt(addressOf(this.symbols.named(DESCRIPTOR_FUNCTION))),
    };
  }

  /**
   * The one address of an indirect function, which is that of a veneer. Its resolver runs at the first call, as with
   * lazy binding, and the veneer then leads to what that chose.
   */
  readonly indirectFunction = memoize((resolver: bigint): bigint => {
    const file = this.image.sectionAt(Number(resolver))?.file;
    const isOwn = (symbol: ObjectSymbol): boolean =>
      symbol.kind === 'indirect' && BigInt(addressOf({ symbol, file: file as ObjectFile })) === resolver;
    const names =
      file
        ?.contents()
        .symbols.filter(isOwn)
        .map(({ name }) => name) ?? [];
    // glibc's resolvers assume its start-up code.
    const builtIn = file && isLinked(file) ? names.find((name) => this.host.functionNamed(name)) : undefined;
    if (builtIn) return this.binder.toHostFunction(builtIn, this.host.functionNamed(builtIn)).address;

    const choose = once(() => this.host.callResolver(Number(resolver)));
    const run: HostFunction = () => {
      if (run.indirect?.slot) this.memory.view.setBigUint64(run.indirect.slot, choose(), true);
      return choose();
    };
    const stub = this.stubs.get(`${resolver}`, names[0] ?? 'an indirect function', 'is a function, not data', run);
    const owner = this.image.files.find(({ isBuiltIn }) => isBuiltIn) as ObjectFile;
    const veneer = this.tables.veneerTo(owner, BigInt(stub.address), true);
    run.indirect = { resolver: Number(resolver), slot: veneer === undefined ? undefined : Number(veneer) + 8 };
    return veneer ?? BigInt(stub.address);
  });

  private copyVariable(place: number, symbol: ObjectSymbol): void {
    const source = this.resolver.resolveInLibraries(symbol) ?? this.symbols.builtIn(symbol.name);
    const { section, size = 0 } = source?.symbol ?? {};
    if (!source || !section) {
      const reason = `${describe(symbol.name)} is not defined, and the executable needs a copy of it: load the shared library that has it`;
      // A pointer, such as a stream of the C library, can wait until it is followed.
      if (symbol.size !== 8) throw new SatlaneError('UNDEFINED', reason);
      return this.memory.view.setBigUint64(
        place,
        this.binder.outside(symbol.name, whyMissing(symbol.name)).address,
        true,
      );
    }
    // The copy must hold its pointers as they are once the library is relocated.
    this.memory.copyIn(section);
    if (isLinked(source.file)) this.relocateLinked(source.file);
    this.memory.bytes.copyWithin(place, addressOf(source), addressOf(source) + Math.min(symbol.size, size));
  }

  /** An instruction fails when it is reached, and a pointer when it is followed. Other data cannot wait. */
  private refuse(section: Section, place: number, problem: string, mayBePointer: boolean): void {
    if (section.kind === 'code')
      this.failures.set(place, new SatlaneError('UNSUPPORTED', `the instruction ${problem}`));
    else if (mayBePointer && place + 8 <= section.address + section.size && isLinked(section.file as ObjectFile))
      this.memory.write(
        section,
        place,
        8,
        this.binder.outside(`a pointer at 0x${place.toString(16)}`, problem).address,
      );
    else throw new SatlaneError('UNSUPPORTED', `data in ${section.file?.name} ${problem}`);
  }
}
