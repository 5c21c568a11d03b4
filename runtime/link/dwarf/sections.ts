// The debug sections of a file, and the forms in which they hold values.

import { memoize } from '../../../codegen/caches.js';
import { R } from '../../../codegen/isa/relocations.js';
import { SatlaneError } from '../../errors/error.js';
import { writeLane } from '../../reference/state.js';
import { joinedBytes } from '../../support/lists.js';
import { ByteReader } from '../byte-reader.js';
import type { Image } from '../image.js';
import { isLinked, type DebugSection, type ObjectFile } from '../object.js';
import { addressOf } from '../resolver.js';

export const unreadable = (reason: string): SatlaneError => new SatlaneError('ARGUMENT', reason);

export const readerOf = (bytes: Uint8Array, at = 0): ByteReader =>
  new ByteReader(bytes, () => unreadable('it is cut short'), at);

/** What the size of a value depends on. */
export interface UnitShape {
  readonly start: number;
  readonly version: number;
  readonly offsetBytes: number;
}

/** Gives a reader that ends with the unit and keeps the section's offsets, and moves past the unit. */
export function nextUnit(section: ByteReader): [ByteReader, UnitShape] {
  const start = section.at;
  const short = section.unsigned(4);
  const offsetBytes = short === 0xffffffff ? 8 : 4;
  const { length } = section.take(offsetBytes === 8 ? section.unsigned(8) : short);
  const unit = readerOf(section.bytes.subarray(0, section.at), section.at - length);
  const version = unit.unsigned(2);
  if (version < 2 || version > 5) throw unreadable(`it is of DWARF ${version}`);
  return [unit, { start, version, offsetBytes }];
}

/** A reference is an offset in `.debug_info`, or the signature of a type unit. A string or an address in another section is looked up when it is needed. */
export type FormValue =
  | number
  | string
  | undefined
  | { readonly table: 'str' | 'line_str' | 'str_offsets' | 'addr' | 'rnglists'; readonly index: number };

export const IMPLICIT_CONSTANT = 0x21;

/** By their codes, the forms that are a number of so many bytes. */
const FIXED_SIZES: Readonly<Record<number, number>> = { 0x01: 8, 0x05: 2, 0x06: 4, 0x0b: 1, 0x0c: 1 };
const PLUS_CONSTANT = 0x23;

export const readSignature = (reader: ByteReader): string => reader.take(8).join();

/** Old producers give a member's offset as an expression that adds it. Any other expression is not read. */
const offsetIn = (block: Uint8Array): number | undefined =>
  block[0] === PLUS_CONSTANT &&
  block.length > 1 &&
  block.subarray(1, -1).every((byte) => byte > 127) &&
  block[block.length - 1] < 128
    ? readerOf(block, 1).unsignedLeb()
    : undefined;

/** The bytes of an expression. Undefined where the attribute has a list of them, for several parts of the code. */
export function readExpression(reader: ByteReader, form: number, shape: UnitShape): Uint8Array | undefined {
  if (form === 0x0a || form === 0x18) return reader.take(form === 0x0a ? reader.unsigned(1) : reader.unsignedLeb());
  return void readForm(reader, form, shape);
}

export function readForm(reader: ByteReader, form: number, { start, offsetBytes, version }: UnitShape): FormValue {
  const skip = (bytes: number): undefined => void reader.take(bytes);
  if (form in FIXED_SIZES) return reader.unsigned(FIXED_SIZES[form]);
  if (form >= 0x11 && form <= 0x14) return start + reader.unsigned(1 << (form - 0x11));
  if (form >= 0x25 && form <= 0x28) return { table: 'str_offsets', index: reader.unsigned(form - 0x24) };
  if (form >= 0x29 && form <= 0x2c) return { table: 'addr', index: reader.unsigned(form - 0x28) };
  // prettier-ignore
  switch (form) {
    case 0x03: return skip(reader.unsigned(2));
    case 0x04: return skip(reader.unsigned(4));
    case 0x07: return reader.unsigned(4) + 2 ** 32 * (reader.unsigned(4) | 0);
    case 0x08: return reader.string();
    case 0x09: case 0x18: return skip(reader.unsignedLeb());
    case 0x0a: return offsetIn(reader.take(reader.unsigned(1)));
    case 0x0d: return Number(reader.signedLeb());
    case 0x0e: return { table: 'str', index: reader.unsigned(offsetBytes) };
    case 0x0f: case 0x22: return reader.unsignedLeb();
    case 0x10: return reader.unsigned(version === 2 ? 8 : offsetBytes);
    case 0x15: return start + reader.unsignedLeb();
    case 0x17: return reader.unsigned(offsetBytes);
    case 0x19: return 1;
    case 0x1a: return { table: 'str_offsets', index: reader.unsignedLeb() };
    case 0x1b: return { table: 'addr', index: reader.unsignedLeb() };
    case 0x1e: return skip(16);
    case 0x1f: return { table: 'line_str', index: reader.unsigned(offsetBytes) };
    case 0x20: return readSignature(reader);
    case 0x23: return { table: 'rnglists', index: reader.unsignedLeb() };
    default: throw unreadable(`it has a value of the form 0x${form.toString(16)}`);
  }
}

export class DebugSections {
  /** What to add to an address that the sections hold. */
  readonly shift: number;

  constructor(
    private readonly file: ObjectFile,
    private readonly image: Image,
  ) {
    this.shift = isLinked(file) ? image.placeOf(file).base - (file.contents().linkedStart ?? 0) : 0;
  }

  /** By the name after `.debug_`. Empty where there is none. An object has a further section for each type unit. */
  readonly bytes = memoize((name: string): Uint8Array => {
    const sections = this.image.contentsOf(this.file).debugSections?.(`.debug_${name}`) ?? [];
    return joinedBytes(sections.map((section) => this.relocated(section)));
  });

  private relocated(section: DebugSection): Uint8Array {
    if (section.isCompressed) throw unreadable('it is compressed, which `objcopy --decompress-debug-sections` undoes');
    if (!section.relocations.length) return section.bytes;
    const bytes = section.bytes.slice();
    for (let number = 0; number < section.relocations.length; number++) {
      const { offset, type, symbol, addend } = section.relocations.at(number);
      const size = type === R.ABS64 ? 8 : type === R.ABS32 ? 4 : 0;
      // The symbol of a debug section has no value, and stands for its start.
      const base = symbol?.value === undefined ? 0 : addressOf({ symbol, file: this.file });
      writeLane(readerOf(bytes, offset).take(size), 8 * size, 0, BigInt(base) + addend);
    }
    return bytes;
  }

  /** `offsets` is where the unit's table of strings starts. */
  text(value: FormValue, { offsetBytes }: UnitShape, offsets = 0): string | undefined {
    if (typeof value !== 'object') return typeof value === 'string' ? value : undefined;
    const { table, index } = value;
    if (table !== 'str_offsets') return readerOf(this.bytes(table), index).string();
    return readerOf(
      this.bytes('str'),
      readerOf(this.bytes(table), offsets + offsetBytes * index).unsigned(offsetBytes),
    ).string();
  }
}
