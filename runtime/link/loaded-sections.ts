// The sections that have been copied into the machine's memory.

import { writeLane } from '../reference/state.js';
import type { Image } from './image.js';
import { isLinked, type ObjectFile, type Section } from './object.js';
import type { Resolver } from './resolver.js';

export interface LoadedCode {
  /** Instructions are fetched from here, so that nothing can rewrite them. */
  readonly words: Int32Array;
  /** The numbers of the relocations that still wait, by their piece. */
  readonly waiting: Map<number, number[]>;
}

export class LoadedSections {
  readonly loaded = new Map<Section, LoadedCode | undefined>();
  /** Sections that are in memory, and whose data is not yet relocated. */
  readonly pending = new Set<Section>();
  readonly bytes: Uint8Array;
  readonly view: DataView;
  private readonly words: Int32Array;

  constructor(
    private readonly image: Image,
    private readonly resolver: Resolver,
    buffer: ArrayBuffer,
  ) {
    this.bytes = new Uint8Array(buffer);
    this.view = new DataView(buffer);
    this.words = new Int32Array(buffer);
  }

  copyIn(wanted: Section): void {
    if (this.loaded.has(wanted)) return;
    const file = wanted.file as ObjectFile;
    this.resolver.include(file);
    for (const section of isLinked(file) ? file.contents().sections : [wanted]) {
      const { address, bytes, kind, size } = section;
      this.bytes.set(bytes, address);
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

  write(section: Section, place: number, bytes: number, value: bigint): void {
    if (bytes === 4) this.view.setInt32(place, Number(BigInt.asIntN(32, value)), true);
    else writeLane(this.bytes.subarray(place, place + bytes), 8 * bytes, 0, value);
    const words = this.loaded.get(section)?.words;
    for (let at = place >> 2; words && at << 2 < place + bytes; at++)
      words[at - ((section.address + 3) >> 2)] = this.words[at];
  }
}
