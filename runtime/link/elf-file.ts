// The tables of a 64-bit little-endian ELF file for AArch64. Every range is checked before it is read.
import { SatlaneError } from '../errors/error.js';

export const RELOCATABLE = 1;
export const EXECUTABLE = 2;
export const SHARED = 3;
export const SECTION_TYPES = { symbols: 2, relocations: 4, noBits: 8, dynamicSymbols: 11, relative: 19 };
export const SECTION_FLAGS = { allocated: 2, code: 4, threadLocal: 0x400 };

export interface SectionHeader {
  readonly name: number;
  readonly type: number;
  readonly flags: number;
  readonly address: number;
  readonly size: number;
  readonly link: number;
  readonly info: number;
  readonly alignment: number;
  readonly bytes: Uint8Array;
}

export interface Segment {
  readonly address: number;
  readonly size: number;
  readonly isCode: boolean;
  readonly bytes: Uint8Array;
}

export interface ElfFile {
  readonly type: number;
  readonly sections: readonly SectionHeader[];
  readonly segments: readonly Segment[];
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
const LOADED = 1;

export const damaged = (what: string): SatlaneError => new SatlaneError('ARGUMENT', `the ELF file is damaged: ${what}`);

export const viewOf = (bytes: Uint8Array): DataView => new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
/** A value past 2^53 is inexact, and far past every limit. */
export const longAt = (view: DataView, at: number): number =>
  view.getUint32(at, true) + 2 ** 32 * view.getUint32(at + 4, true);

function checkIdentity(bytes: Uint8Array, view: DataView): void {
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

export function readElfFile(bytes: Uint8Array): ElfFile {
  const range = (start: number, size: number, what: string): Uint8Array => {
    if (start + size <= bytes.length) return bytes.subarray(start, start + size);
    throw new SatlaneError(
      'ARGUMENT',
      `the ELF file is truncated or damaged: ${what} runs past its ${bytes.length} bytes`,
    );
  };
  checkIdentity(bytes, viewOf(range(0, 20, 'its header')));
  const header = viewOf(range(0, HEADER_BYTES, 'its header'));
  function table<Entry>(
    startAt: number,
    countAt: number,
    size: number,
    what: string,
    read: (view: DataView, at: number) => Entry,
  ): Entry[] {
    const count = header.getUint16(countAt, true);
    if (count > 0 && header.getUint16(countAt - 2, true) !== size)
      throw damaged(`${what} has entries of the wrong size`);
    const view = viewOf(range(count > 0 ? longAt(header, startAt) : 0, count * size, what));
    return Array.from({ length: count }, (_, index) => read(view, index * size));
  }

  const sections = table(40, 60, SECTION_BYTES, 'its table of sections', (view, at) => {
    const type = view.getUint32(at + 4, true);
    const size = longAt(view, at + 32);
    return {
      name: view.getUint32(at, true),
      type,
      flags: view.getUint32(at + 8, true),
      address: longAt(view, at + 16),
      size,
      link: view.getUint32(at + 40, true),
      info: view.getUint32(at + 44, true),
      alignment: longAt(view, at + 48),
      bytes:
        type === SECTION_TYPES.noBits || type === 0
          ? bytes.subarray(0, 0)
          : range(longAt(view, at + 24), size, 'a section'),
    };
  });
  if (sections.length === 0)
    throw new SatlaneError('UNSUPPORTED', 'the ELF file has no table of sections, or more than 65,279 of them');
  // Sections that overlapped could multiply the work of a small file.
  if (sections.reduce((sum, each) => sum + each.bytes.length, 0) > bytes.length) throw damaged('its sections overlap');
  const segments = table(32, 56, SEGMENT_BYTES, 'its table of segments', (view, at) => {
    if (view.getUint32(at, true) !== LOADED) return [];
    const segment = {
      address: longAt(view, at + 16),
      size: longAt(view, at + 40),
      isCode: (view.getUint32(at + 4, true) & 1) === 1,
      bytes: range(longAt(view, at + 8), longAt(view, at + 32), 'a segment'),
    };
    if (segment.bytes.length > segment.size) throw damaged('a segment is smaller than its contents');
    return [segment];
  });
  return { type: header.getUint16(16, true), sections, segments: segments.flat() };
}
