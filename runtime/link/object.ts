// What the linker takes, whether it came from ELF or from text. Offsets count from the start of the object.
import type { SatlaneError } from '../errors/error.js';
import { lastAtMost } from '../support/numbers.js';

export interface Section {
  readonly offset: number;
  readonly size: number;
  /** Zeros follow, up to the size. */
  readonly bytes: Uint8Array;
  readonly isCode: boolean;
  relocations(): Iterable<Relocation>;
}

export interface Relocation {
  readonly offset: number;
  readonly type: number;
  /** Without one, the addend is an offset. */
  readonly symbol: ObjectSymbol | undefined;
  readonly addend: bigint;
}

export interface ObjectSymbol {
  readonly name: string;
  /** A `label` has no type. An `indirect` function is chosen by code that runs at start-up. */
  readonly kind: 'function' | 'label' | 'indirect' | 'other';
  readonly binding: 'local' | 'global' | 'weak';
  /** An offset, a number that stands for itself, or undefined where another object must define it. */
  readonly value: number | bigint | undefined;
  readonly size: number;
}

export interface ObjectFile {
  /** That of an archive's member, or of the input. */
  readonly name: string;
  readonly size: number;
  readonly alignment: number;
  /** In ascending order. */
  readonly sections: readonly Section[];
  readonly symbols: readonly ObjectSymbol[];
  /** The most entries that it can add to the global offset table. */
  readonly relocationCount: number;
  /** An executable or a shared library, whose parts refer to each other without relocations. */
  readonly isLinked?: boolean;
  readonly fixedAddress?: number;
  /** Members of archives and shared libraries may repeat what others define. */
  readonly isLibrary?: boolean;
  /** For text: the line of the instruction at an offset, and why it cannot run. */
  readonly lines?: ReadonlyMap<number, number>;
  readonly failures?: ReadonlyMap<number, SatlaneError>;
}

export function sectionAt({ sections }: ObjectFile, offset: number): Section | undefined {
  const section = lastAtMost(sections, (each) => each.offset, offset);
  return section && offset < section.offset + section.size ? section : undefined;
}
