// Static archives, as GNU and BSD `ar` write them.
import { SatlaneError } from '../errors/error.js';
import { checkMemberCount } from '../errors/limits.js';
import { alignUp } from '../support/numbers.js';

export interface Member {
  readonly name: string;
  readonly bytes: Uint8Array;
}

const MAGIC_BYTES = 8;
const HEADER_BYTES = 60;
const LONGEST_NAME = 1024;

const textOf = (bytes: Uint8Array): string => new TextDecoder().decode(bytes.subarray(0, LONGEST_NAME));

/** The members, without the index and the table of long names. */
export function archiveMembers(archive: Uint8Array): Member[] {
  const members: Member[] = [];
  let longNames = archive.subarray(0, 0);
  for (let at = MAGIC_BYTES; at < archive.length;) {
    const header = String.fromCharCode(...archive.subarray(at, at + HEADER_BYTES));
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
      members.push({ name: name.replace(/\/$/, ''), bytes });
    checkMemberCount(members.length);
    at = alignUp(end, 2);
  }
  return members;
}
