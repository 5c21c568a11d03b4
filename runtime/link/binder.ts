// What a relocation's symbol stands for.

import { once } from '../../codegen/caches.js';
import { R } from '../../codegen/isa/relocations.js';
import { printable } from '../errors/arguments.js';
import type { Image } from './image.js';
import { whyMissing } from './missing.js';
import type { ObjectFile, ObjectSymbol, Relocation, Section } from './object.js';
import { addressOf, type Definition, type Resolver } from './resolver.js';
import type { HostFunction, ImportStub, Stubs } from './stubs.js';

export interface Binding {
  /** A weak symbol that nothing defines has 0. */
  readonly address: bigint;
  /** What must be in memory before the address is used. */
  readonly sections: readonly Section[];
  /** Where it lies outside the image. A branch goes to the stub's own address. */
  readonly stub?: ImportStub;
  /** The address is that of the function's resolver. */
  readonly isIndirect?: boolean;
}

/** What the linker needs of the host. */
export interface Host {
  functionNamed(name: string): HostFunction | undefined;
  /** Whether a name is an import, or a built-in function or variable. */
  provides(name: string): boolean;
  /** Calls the resolver of an indirect function, and leaves every register as it was. */
  callResolver(address: number): bigint;
}

export class Binder {
  readonly absentNames = new Set<string>();

  constructor(
    private readonly image: Image,
    private readonly resolver: Resolver,
    private readonly stubs: Stubs,
    private readonly host: Host,
  ) {}

  bind(file: ObjectFile, { symbol, type }: Relocation): Binding {
    if (!symbol)
      return { address: BigInt(this.image.placeOf(file).base), sections: [], isIndirect: type === R.IRELATIVE };
    const { name, binding, section, value, visibility } = symbol;
    const isKept = value !== undefined && !(section && this.resolver.discarded.has(section));
    const isOwn = binding === 'local' || (file.role === 'library' ? visibility !== undefined : binding === 'global');
    if (isKept && isOwn) return this.bindTo({ symbol, file });

    // Code of a shared library must see a function at the address that the executable takes for it.
    const canonical = file.role === 'library' && type !== R.JUMP_SLOT ? this.canonicalAddress(name) : undefined;
    if (canonical) return canonical;
    const found = binding === 'local' ? [] : this.resolver.resolve(symbol, file);
    if (found.length > 1)
      return this.outside(name, `is defined by both ${found[0].file.name} and ${found[1].file.name}`);
    if (found.length === 1 && !(found[0].file.isBuiltIn && this.host.functionNamed(name))) return this.bindTo(found[0]);
    return this.definedByLinker(file, name) ?? this.bindToHost(symbol);
  }

  bindTo(definition: Definition): Binding {
    const { section, value, kind } = definition.symbol;
    if (section) this.image.join(section);
    return {
      address: typeof value === 'bigint' ? value : BigInt(addressOf(definition)),
      sections: section ? [section] : [],
      isIndirect: kind === 'indirect',
    };
  }

  outside(name: string, problem: string, run?: HostFunction): Binding {
    const stub = this.stubs.get(name, name, problem, run);
    return { address: BigInt(this.stubs.pointerTo(stub)), sections: [], stub };
  }

  toHostFunction(name: string, run: HostFunction | undefined): Binding {
    return this.outside(name, 'is a function of the host, not data', run);
  }

  private bindToHost({ name, binding, version }: ObjectSymbol): Binding {
    const run = this.host.functionNamed(name);
    if (run) return this.toHostFunction(name, run);
    if (binding === 'weak') {
      this.absentNames.add(name);
      return { address: 0n, sections: [] };
    }
    if (binding === 'local') return this.outside(name || 'a local symbol', 'lies in a section that was not loaded');
    const problem = whyMissing(name, this.resolver.isInArchive);
    return this.outside(name, version ? `of version ${printable(version.name)} ${problem}` : problem);
  }

  private definedByLinker(file: ObjectFile, name: string): Binding | undefined {
    if (name === '_GLOBAL_OFFSET_TABLE_') return { address: BigInt(this.image.placeOf(file).table), sections: [] };
    const [, edge, sectionName] = /^__(start|stop)_(\w+)$/.exec(name) ?? [];
    const run = edge ? this.image.sectionsNamed(sectionName) : undefined;
    return run && run.sections.length > 0
      ? { address: BigInt(edge === 'start' ? run.start : run.next), sections: run.sections }
      : undefined;
  }

  private readonly canonicalAddresses = once(() => {
    const file = this.image.files.find(({ fixedAddress }) => fixedAddress !== undefined);
    const taken = file?.contents().externals.filter(({ canonicalOffset }) => canonicalOffset !== undefined) ?? [];
    return new Map(
      taken.map(({ name, canonicalOffset = 0 }) => [
        name,
        { address: BigInt((file?.fixedAddress ?? 0) + canonicalOffset), sections: file?.contents().sections ?? [] },
      ]),
    );
  });

  private canonicalAddress(name: string): Binding | undefined {
    return this.canonicalAddresses().get(name);
  }
}
