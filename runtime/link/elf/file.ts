// The tables of a 64-bit little-endian ELF file for AArch64. Every range is checked before it is read.

import { SatlaneError } from '../../errors/error.js';
import { LIMITS } from '../../errors/limits.js';
import { StringTable } from '../string-table.js';
import { SECTION_TYPES } from './known.js';

export const FILE_TYPES = { relocatable: 1, executable: 2, shared: 3 };
export const SECTION_FLAGS = {
  writable: 1,
  allocated: 2,
  code: 4,
  inGroup: 0x200,
  threadLocal: 0x400,
  compressed: 0x800,
};
export const SEGMENT_TYPES = { loaded: 1, dynamic: 2, threadLocal: 7 };
export const SEGMENT_FLAGS = { code: 1, writable: 2 };

export interface SectionHeader {
  /** An offset in the table of names. */
  readonly name: number;
  readonly type: number;
  readonly flags: number;
  readonly address: number;
  readonly offset: number;
  readonly size: number;
  readonly link: number;
  readonly info: number;
  readonly alignment: number;
}

export interface Segment {
  readonly type: number;
  readonly flags: number;
  readonly address: number;
  readonly size: number;
  readonly alignment: number;
  readonly bytes: Uint8Array;
}

const AARCH64 = 183;
const MACHINES: Readonly<Record<number, string>> = {
  3: '32-bit x86',
  8: 'MIPS',
  20: 'PowerPC',
  21: 'PowerPC',
  22: 's390',
  40: '32-bit Arm',
  62: 'x86-64',
  243: 'RISC-V',
};
const HEADER_BYTES = 64;
const SECTION_BYTES = 64;
const SEGMENT_BYTES = 56;
/** A number of a section that does not fit its field, and so stands elsewhere. */
export const EXTENDED_NUMBER = 0xffff;

export const damaged = (what: string): SatlaneError => new SatlaneError('ARGUMENT', `the ELF file is damaged: ${what}`);

export const viewOf = (bytes: Uint8Array): DataView => new DataView(bytes.buffer, bytes.byteOffset, bytes.length);

/** A value past 2^53 is inexact, and far past every limit. */
export const longAt = (view: DataView, at: number): number =>
  view.getUint32(at, true) + 2 ** 32 * view.getUint32(at + 4, true);

const hasBytes = ({ type }: SectionHeader): boolean => type !== SECTION_TYPES.noBits && type !== SECTION_TYPES.none;

export class ElfFile {
  readonly view: DataView;
  readonly type: number;
  readonly sections: SectionHeader[] = [];
  readonly segments: Segment[] = [];
  private readonly namesNumber: number;
  private names: StringTable | undefined;

  constructor(readonly bytes: Uint8Array) {
    const view = (this.view = viewOf(bytes));
    this.checkRange(0, 20, 'its header');
    this.checkIdentity();
    this.checkRange(0, HEADER_BYTES, 'its header');
    this.type = view.getUint16(16, true);
    this.readSections();
    this.readSegments();
    const number = view.getUint16(62, true);
    this.namesNumber = number === EXTENDED_NUMBER ? (this.sections[0]?.link ?? 0) : number;
  }

  bytesOf(section: SectionHeader): Uint8Array {
    return hasBytes(section) ? this.bytes.subarray(section.offset, section.offset + section.size) : new Uint8Array();
  }

  nameOf({ name }: SectionHeader): string {
    const table = this.sections[this.namesNumber];
    return table ? (this.names ??= new StringTable(this.bytesOf(table))).at(name) : '';
  }

  /** Whether a section's name starts with a dot, as all do that a compiler names. This needs no decoding. */
  hasUsualName({ name }: SectionHeader): boolean {
    return this.bytes[(this.sections[this.namesNumber]?.offset ?? 0) + name] === 0x2e;
  }

  ofType(type: number): SectionHeader[] {
    return this.sections.filter((each) => each.type === type);
  }

  private checkRange(start: number, size: number, what: string): void {
    const { length } = this.bytes;
    if (start + size > length)
      throw new SatlaneError('ARGUMENT', `the ELF file is truncated or damaged: ${what} runs past its ${length} bytes`);
  }

  private checkIdentity(): void {
    const { bytes, view } = this;
    const isBigEndian = bytes[5] === 2;
    const machine = view.getUint16(18, !isBigEndian);
    const kind =
      machine !== AARCH64
        ? (MACHINES[machine] ?? `machine ${machine}`)
        : isBigEndian
          ? 'big-endian AArch64'
          : bytes[4] !== 2
            ? '32-bit (ILP32) AArch64'
            : undefined;
    if (kind)
      throw new SatlaneError(
        'ARGUMENT',
        `this is an ELF file for ${kind}: build it for 64-bit little-endian Arm, with aarch64-linux-gnu-gcc or clang --target=aarch64-linux-gnu`,
      );
  }

  /** `sizeAt` is where the header gives the size of an entry. */
  private checkTable(start: number, count: number, sizeAt: number, size: number, what: string): void {
    if (count > 0 && this.view.getUint16(sizeAt, true) !== size) throw damaged(`${what} has entries of the wrong size`);
    if (count > 0) this.checkRange(start, count * size, what);
  }

  private readSections(): void {
    const { view, bytes } = this;
    const start = longAt(view, 40);
    let count = view.getUint16(60, true);
    if (count === 0 && start > 0) {
      this.checkRange(start, SECTION_BYTES, 'its table of sections');
      count = longAt(view, start + 32);
    }
    this.checkTable(start, count, 58, SECTION_BYTES, 'its table of sections');
    let total = 0;
    for (let at = start; at < start + count * SECTION_BYTES; at += SECTION_BYTES) {
      const section = {
        name: view.getUint32(at, true),
        type: view.getUint32(at + 4, true),
        flags: view.getUint32(at + 8, true),
        address: longAt(view, at + 16),
        offset: longAt(view, at + 24),
        size: longAt(view, at + 32),
        link: view.getUint32(at + 40, true),
        info: view.getUint32(at + 44, true),
        alignment: longAt(view, at + 48),
      };
      this.sections.push(section);
      if (!hasBytes(section)) continue;
      this.checkRange(section.offset, section.size, 'a section');
      total += section.size;
    }
    // Sections that overlapped could multiply the work of a small file.
    if (total > bytes.length) throw damaged('its sections overlap');
  }

  private readSegments(): void {
    const { view } = this;
    const start = longAt(view, 32);
    const count = view.getUint16(56, true);
    this.checkTable(start, count, 54, SEGMENT_BYTES, 'its table of segments');
    for (let at = start; at < start + count * SEGMENT_BYTES; at += SEGMENT_BYTES) {
      const type = view.getUint32(at, true);
      if (!Object.values(SEGMENT_TYPES).includes(type)) continue;
      const [offset, address, , length, size, alignment] = [8, 16, 24, 32, 40, 48].map((field) =>
        longAt(view, at + field),
      );
      if (length > 0) this.checkRange(offset, length, 'a segment');
      if (length > size) throw damaged('a segment is smaller than its contents');
      this.segments.push({
        type,
        flags: view.getUint32(at + 4, true),
        address,
        size,
        alignment,
        bytes: this.bytes.subarray(offset, offset + length),
      });
    }
  }
}

export function checkAlignment(alignment: number): number {
  if (alignment > LIMITS.alignment || alignment & (alignment - 1))
    throw damaged(`it asks for an alignment of ${alignment}`);
  return alignment || 1;
}
