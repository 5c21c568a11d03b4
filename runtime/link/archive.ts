// Static archives, as GNU and BSD `ar` write them.
import { SatlaneError } from '../errors/error.js';
import { checkMemberCount, checkSymbolCount } from '../errors/limits.js';
import { addTo } from '../support/lists.js';
import { alignUp } from '../support/numbers.js';
import { decodeUtf8 } from '../support/text.js';

export interface Member {
  readonly name: string;
  readonly bytes: Uint8Array;
  /** Of its header, by which the index names it. */
  readonly offset: number;
}

const MAGIC_BYTES = 8;
const HEADER_BYTES = 60;
const LONGEST_NAME = 1024;

const textOf = (bytes: Uint8Array): string => decodeUtf8(bytes.subarray(0, LONGEST_NAME));

/** The members, without the index and the table of long names. */
export function archiveMembers(archive: Uint8Array): Member[] {
  const members: Member[] = [];
  let longNames = archive.subarray(0, 0);
  for (let at = MAGIC_BYTES; at < archive.length;) {
    const header = String.fromCharCode.apply(null, archive.subarray(at, at + HEADER_BYTES) as unknown as number[]);
    const [, field, digits] = /^(.{16}).{32}(?=.{10}`\n$)(\d+) *`/s.exec(header) ?? [];
    const start = at + HEADER_BYTES;
    const end = at + HEADER_BYTES + Number(digits);
    if (start > archive.length || end > archive.length)
      throw new SatlaneError('ARGUMENT', `the archive is truncated: its member at byte ${at} runs past its end`);
    if (field === undefined)
      throw new SatlaneError('ARGUMENT', `the archive is damaged: no member starts at byte ${at}`);
    let name = field.trimEnd();
    let bytes = archive.subarray(start, end);
    if (name === '//') longNames = bytes;
    else if (/^\/\d+$/.test(name)) [name] = textOf(longNames.subarray(Number(name.slice(1)))).split('\n');
    else if (/^#1\/\d+$/.test(name))
      [name, bytes] = [
        textOf(bytes.subarray(0, Number(name.slice(3)))).split('\0')[0],
        bytes.subarray(Number(name.slice(3))),
      ];
    if (!/^(\/\/?|\/SYM64\/|__\.SYMDEF.*|__\.LIBDEP\/?)$/.test(name))
      members.push({ name: name.replace(/\/$/, ''), bytes, offset: at });
    checkMemberCount(members.length);
    at = alignUp(end, 2);
  }
  return members;
}

/** The numbers of the members that define each name, from GNU's index. Undefined where there is none, or a stale one. */
export function archiveIndex(archive: Uint8Array, members: readonly Member[]): Map<string, number[]> | undefined {
  const table = archive.subarray(MAGIC_BYTES + HEADER_BYTES, members[0]?.offset);
  if (textOf(archive.subarray(MAGIC_BYTES, MAGIC_BYTES + 2)) !== '/ ' || table.length < 4) return undefined;
  const view = new DataView(table.buffer, table.byteOffset, table.length);
  const count = view.getUint32(0);
  const names = decodeUtf8(table.subarray(4 + 4 * count)).split('\0');
  if (names.length <= count) return undefined;
  checkSymbolCount(count);
  const numbers = new Map(members.map(({ offset }, number) => [offset, number]));
  const index = new Map<string, number[]>();
  for (let entry = 0; entry < count; entry++) {
    const number = numbers.get(view.getUint32(4 + 4 * entry));
    if (number === undefined) return undefined;
    addTo(index, names[entry].includes('@@') ? names[entry].split('@@')[0] : names[entry], number);
  }
  return index;
}
