// What the linker adds to each file: veneers for far branches, and a global offset table.

import { memoize } from '../../codegen/caches.js';
import { R } from '../../codegen/isa/relocations.js';
import { damaged } from './elf/file.js';
import { VENEER_BYTES, type Image } from './image.js';
import type { LoadedSections } from './loaded-sections.js';
import type { ObjectFile } from './object.js';
import { PATCHES, type Addresses } from './relocations.js';

/** `ldr x16, .+8` and `br x16`, which the target's address follows. */
const LONG_VENEER = [0x58000050, 0xd61f0200];
const BRANCH = 0x14000000n;

/** The word of a `b`, or undefined where that cannot reach. */
export const branchTo = (target: bigint, place: bigint): bigint | undefined =>
  PATCHES.get(R.JUMP)?.apply(BRANCH, { target, place } as Addresses);

export class LinkTables {
  /** By file: the address of each veneer and of each entry, by what it holds. */
  private readonly veneersOf = memoize<ObjectFile, Map<bigint, bigint>>(() => new Map());
  private readonly entriesOf = memoize<ObjectFile, Map<string, bigint>>(() => new Map());

  constructor(
    private readonly image: Image,
    private readonly memory: LoadedSections,
  ) {}

  /** Code near a file's own that goes on to a target. Only a call may lose X16, which a long one needs. */
  veneerTo(file: ObjectFile, target: bigint, isLong: boolean): bigint | undefined {
    const { veneers } = this.image.placeOf(file);
    const made = this.veneersOf(file);
    const key = isLong ? target : -target;
    if (made.has(key) || !veneers || VENEER_BYTES * made.size >= veneers.size) return made.get(key);
    const address = veneers.address + VENEER_BYTES * made.size;
    const branch = isLong ? undefined : branchTo(target, BigInt(address));
    this.memory.copyIn(veneers);
    if (branch !== undefined) this.memory.write(veneers, address, 4, branch);
    else {
      LONG_VENEER.forEach((word, index) => this.memory.write(veneers, address + 4 * index, 4, BigInt(word)));
      this.memory.write(veneers, address + 8, 8, target);
    }
    return made.set(key, BigInt(address)).get(key);
  }

  entryFor(file: ObjectFile, held: readonly bigint[]): bigint {
    const entries = this.entriesOf(file);
    const { table, end } = this.image.placeOf(file);
    const key = held.join();
    // A pair takes two places, the second under a key that nothing asks for.
    const entry = entries.get(key) ?? BigInt(table + 8 * entries.size);
    if (Number(entry) + 8 * held.length > end) throw damaged('it has relocations that only an object may have');
    held.forEach((value, index) => {
      entries.set(index === 0 ? key : `${key} second`, entry);
      this.memory.view.setBigInt64(Number(entry) + 8 * index, value, true);
    });
    return entry;
  }
}
