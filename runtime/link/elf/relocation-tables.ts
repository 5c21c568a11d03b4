// The formats in which ELF lists relocations.

import { R } from '../../../codegen/isa/relocations.js';
import { ByteReader } from '../byte-reader.js';
import type { Relocation, RelocationTable } from '../object.js';
import { damaged, longAt, viewOf } from './file.js';
import type { SymbolTable } from './symbols.js';

const RELA_BYTES = 24;
export const REL_BYTES = 16;

/** For formats that list no addend: what the bytes at an offset hold for one. */
export type ImplicitAddend = (offset: number, type: number) => bigint;

/** RELA, or with `implicit` REL. */
export function plainTable(bytes: Uint8Array, symbols: SymbolTable, implicit?: ImplicitAddend): RelocationTable {
  const view = viewOf(bytes);
  const size = implicit ? REL_BYTES : RELA_BYTES;
  const offsetAt = (index: number): number => longAt(view, index * size);
  const typeAt = (index: number): number => view.getUint32(index * size + 8, true);
  return {
    length: Math.floor(bytes.length / size),
    offsetAt,
    typeAt,
    at(index) {
      const offset = offsetAt(index);
      const type = typeAt(index);
      const number = view.getUint32(index * size + 12, true);
      return {
        offset,
        type,
        symbol: number > 0 ? symbols.at(number) : undefined,
        addend: implicit ? implicit(offset, type) : view.getBigInt64(index * size + 16, true),
      };
    },
  };
}

export function* entriesOf(table: RelocationTable): Generator<Relocation> {
  for (let index = 0; index < table.length; index++) yield table.at(index);
}

/** RELR: addresses, and bit maps of the 63 words after the last. */
export function* relativeEntries(bytes: Uint8Array, implicit: ImplicitAddend): Generator<Relocation> {
  const view = viewOf(bytes);
  for (let at = 0, next = 0; at + 8 <= bytes.length; at += 8) {
    const entry = view.getBigUint64(at, true);
    if (!(entry & 1n)) next = Number(entry);
    for (let bits = entry & 1n ? entry >> 1n : 1n, offset = next; bits > 0n; bits >>= 1n, offset += 8)
      if (bits & 1n) yield { offset, type: R.RELATIVE, symbol: undefined, addend: implicit(offset, R.RELATIVE) };
    next += entry & 1n ? 63 * 8 : 8;
  }
}

/** Which fields all members of a group of Android's format share, and whether they have addends at all. */
const GROUP = { sharesInfo: 1, sharesStep: 2, sharesAddend: 4, hasAddend: 8 };

/** Android's APS2: groups of relocations as differences, in signed LEB128. There can be at most `most`. */
export function* packedEntries(
  bytes: Uint8Array,
  symbols: SymbolTable,
  most: number,
  implicit?: ImplicitAddend,
): Generator<Relocation> {
  if (String.fromCharCode(...bytes.subarray(0, 4)) !== 'APS2')
    throw damaged('its packed relocations are in an unknown format');
  const reader = new ByteReader(bytes, () => damaged('its packed relocations are cut short'), 4);
  let left = Number(reader.signedLeb());
  let offset = reader.signedLeb();
  let addend = 0n;
  if (left > most) throw damaged('it has more relocations than words');
  while (left > 0) {
    const count = Number(reader.signedLeb());
    const flags = Number(reader.signedLeb() & 15n);
    if (count <= 0 || count > left) throw damaged('a group of packed relocations has an impossible size');
    const step = flags & GROUP.sharesStep ? reader.signedLeb() : undefined;
    const sharedInfo = flags & GROUP.sharesInfo ? reader.signedLeb() : undefined;
    if (!(flags & GROUP.hasAddend)) addend = 0n;
    else if (flags & GROUP.sharesAddend) addend += reader.signedLeb();
    for (let member = 0; member < count; member++) {
      offset = BigInt.asUintN(64, offset + (step ?? reader.signedLeb()));
      const info = BigInt.asUintN(64, sharedInfo ?? reader.signedLeb());
      if (flags & GROUP.hasAddend && !(flags & GROUP.sharesAddend)) addend += reader.signedLeb();
      const type = Number(info & 0xffffffffn);
      const symbol = info >> 32n ? symbols.at(Number(info >> 32n)) : undefined;
      yield { offset: Number(offset), type, symbol, addend: implicit ? implicit(Number(offset), type) : addend };
    }
    left -= count;
  }
}
