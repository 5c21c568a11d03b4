// The functions of string.h and strings.h.

import { allocate } from './allocation.js';
import { checkRoom, ROOM, type BuiltIn, type BuiltIns, type CCall } from './call.js';
import { toLower } from './characters.js';

const byteOf = (value: bigint): number => Number(value & 0xffn);

/** The address of what was found, or null. */
const found = (start: bigint, index: number): bigint => (index < 0 ? 0n : start + BigInt(index));

function move(call: CCall, to: bigint, from: bigint, length: bigint): bigint {
  const source = call.bytes(from, length);
  call.bytes(to, length, true).set(source);
  return to;
}

function compareBytes(a: Uint8Array, b: Uint8Array, fold: (byte: number) => number = Number): number {
  for (let at = 0; at < Math.max(a.length, b.length); at++) {
    const difference = fold(a[at] ?? 0) - fold(b[at] ?? 0);
    if (difference !== 0) return difference;
  }
  return 0;
}

/** It reads no further than the first difference, as an array need not end with a zero. */
const comparing =
  (isBounded: boolean, fold: (byte: number) => number = Number): BuiltIn =>
  (call) => {
    const [first, second, limit] = call.x;
    const { memory } = call;
    const a = Number(first);
    const b = Number(second);
    const most = isBounded ? Number(limit) : Infinity;
    let length = 0;
    while (length < most && memory[a + length] && fold(memory[a + length]) === fold(memory[b + length])) length++;
    length = Math.min(length + 1, most);
    return compareBytes(call.bytes(first, length), call.bytes(second, length), fold);
  };

function indexOfBytes(text: Uint8Array, wanted: Uint8Array): number {
  if (wanted.length === 0) return 0;
  for (let at = 0; at + wanted.length <= text.length; at++) {
    let matched = 0;
    while (matched < wanted.length && text[at + matched] === wanted[matched]) matched++;
    if (matched === wanted.length) return at;
  }
  return -1;
}

/** Marks the members of a set while `span` runs, and is clear otherwise. */
const isMember = new Uint8Array(256);

/** How many bytes at the start of a string are in a set, or else are not. */
function span(call: CCall, start: bigint, members: bigint, areIn: boolean): number {
  const { memory } = call;
  const set = call.string(members);
  const first = Number(start);
  let end = first;
  for (let at = 0; at < set.length; at++) isMember[set[at]] = 1;
  while (memory[end] && isMember[memory[end]] === Number(areIn)) end++;
  for (let at = 0; at < set.length; at++) isMember[set[at]] = 0;
  call.checked(start, end - first + 1, false);
  return end - first;
}

/** `cursor` holds where the last token ended. */
function nextToken(call: CCall, cursor: bigint): bigint {
  const [given, delimiters] = call.x;
  const from = given || call.load(cursor);
  const start = from + BigInt(span(call, from, delimiters, true));
  const end = start + BigInt(span(call, start, delimiters, false));
  const isLast = call.load(end, 1) === 0n;
  if (!isLast) call.store(end, 0, 1);
  call.store(cursor, isLast ? end : end + 1n);
  return end > start ? start : 0n;
}

function duplicate(call: CCall, most?: number): bigint {
  const text = call.string(call.x[0], most);
  const copy = allocate(call, text.length + 1);
  return copy && call.putString(copy, text);
}

/** A function that writes to its first argument, and is told how much room that has. */
type Writer = (call: CCall, room: bigint) => bigint;

const copyingString =
  (appends: boolean, isBounded: boolean, givesEnd = false): Writer =>
  (call, room) => {
    const [to, from, limit] = call.x;
    const text = call.string(from, isBounded ? Number(limit) : undefined);
    const start = appends ? call.string(to).length : 0;
    const pads = isBounded && !appends;
    checkRoom(room, pads ? limit : start + text.length + 1);
    if (pads) call.bytes(to, limit, true).fill(0, text.length).set(text);
    else call.putString(to + BigInt(start), text);
    return givesEnd ? to + BigInt(text.length) : to;
  };

const moving =
  (givesEnd: boolean): Writer =>
  (call, room) => {
    const [to, from, length] = call.x;
    checkRoom(room, length);
    return move(call, to, from, length) + (givesEnd ? length : 0n);
  };

const fill: Writer = (call, room) => {
  const [to, value, length] = call.x;
  checkRoom(room, length);
  call.bytes(to, length, true).fill(byteOf(value));
  return to;
};

const unchecked =
  (write: Writer): BuiltIn =>
  (call) =>
    write(call, 1n << 64n);

/** A `_chk` form takes the room after its other arguments, of which there are `count`. */
const checked =
  (write: Writer, count: number): BuiltIn =>
  (call) =>
    write(call, call.x[count]);

const withZero = (call: CCall): Uint8Array => call.bytes(call.x[0], call.string(call.x[0]).length + 1);

/** The offset of a byte in a string, or else of its end. No later byte counts as read. */
function byteOrEnd(call: CCall): number {
  const { memory } = call;
  const start = call.unsigned(0);
  const wanted = call.int(1) & 255;
  let length = 0;
  while (memory[start + length] && memory[start + length] !== wanted) length++;
  call.checked(call.x[0], length + 1, false);
  return length;
}

function findByte(call: CCall, start: bigint, value: bigint, most: bigint): bigint {
  const { length } = call.upTo(start, byteOf(value), Number(most));
  return found(start, length < most ? length : -1);
}

export const STRINGS: BuiltIns = {
  'memcpy memmove __arm_sc_memcpy __arm_sc_memmove': unchecked(moving(false)),
  '__memcpy_chk __memmove_chk': checked(moving(false), 3),
  mempcpy: unchecked(moving(true)),
  __mempcpy_chk: checked(moving(true), 3),
  'memset __arm_sc_memset': unchecked(fill),
  __memset_chk: checked(fill, 3),
  strcpy: unchecked(copyingString(false, false)),
  __strcpy_chk: checked(copyingString(false, false), 2),
  stpcpy: unchecked(copyingString(false, false, true)),
  __stpcpy_chk: checked(copyingString(false, false, true), 2),
  strncpy: unchecked(copyingString(false, true)),
  __strncpy_chk: checked(copyingString(false, true), 3),
  stpncpy: unchecked(copyingString(false, true, true)),
  __stpncpy_chk: checked(copyingString(false, true, true), 3),
  strcat: unchecked(copyingString(true, false)),
  __strcat_chk: checked(copyingString(true, false), 2),
  strncat: unchecked(copyingString(true, true)),
  __strncat_chk: checked(copyingString(true, true), 3),
  'memcmp bcmp __memcmpeq': (call) => compareBytes(call.bytes(call.x[0], call.x[2]), call.bytes(call.x[1], call.x[2])),
  'bzero explicit_bzero __explicit_bzero_chk': (call) => void call.bytes(call.x[0], call.x[1], true).fill(0),
  'strcmp strcoll': comparing(false),
  'strchr index': (call) => {
    const address = call.unsigned(0) + byteOrEnd(call);
    return call.memory[address] === (call.int(1) & 255) ? address : 0;
  },
  'strrchr rindex': (call) => found(call.x[0], withZero(call).lastIndexOf(byteOf(call.x[1]))),
  strncmp: comparing(true),
  strcasecmp: comparing(false, toLower),
  strncasecmp: comparing(true, toLower),
  bcopy: (call) => void move(call, call.x[1], call.x[0], call.x[2]),
  'memchr __arm_sc_memchr': (call) => findByte(call, call.x[0], call.x[1], call.x[2]),
  rawmemchr: (call) => findByte(call, call.x[0], call.x[1], 1n << 64n),
  memrchr: (call) => found(call.x[0], call.bytes(call.x[0], call.x[2]).lastIndexOf(byteOf(call.x[1]))),
  memmem: (call) => found(call.x[0], indexOfBytes(call.bytes(call.x[0], call.x[1]), call.bytes(call.x[2], call.x[3]))),
  memccpy(call) {
    const [to, from, value, most] = call.x;
    const last = findByte(call, from, value, most);
    move(call, to, from, last ? last - from + 1n : most);
    return last && to + last - from + 1n;
  },
  strlen: (call) => call.string(call.x[0]).length,
  strnlen: (call) => call.string(call.x[0], Number(call.x[1])).length,
  strchrnul: (call) => call.unsigned(0) + byteOrEnd(call),
  strstr: (call) => found(call.x[0], indexOfBytes(call.string(call.x[0]), call.string(call.x[1]))),
  strspn: (call) => span(call, call.x[0], call.x[1], true),
  strcspn: (call) => span(call, call.x[0], call.x[1], false),
  strpbrk(call) {
    const end = call.x[0] + BigInt(span(call, call.x[0], call.x[1], false));
    return call.load(end, 1) && end;
  },
  strtok: (call) => nextToken(call, BigInt(call.ownRoom(ROOM.tokenCursor))),
  strtok_r: (call) => nextToken(call, call.x[2]),
  strsep(call) {
    const [cursor, delimiters] = call.x;
    const start = call.load(cursor);
    if (start === 0n) return 0;
    const end = start + BigInt(span(call, start, delimiters, false));
    const isLast = call.load(end, 1) === 0n;
    if (!isLast) call.store(end, 0, 1);
    call.store(cursor, isLast ? 0n : end + 1n);
    return start;
  },
  strdup: (call) => duplicate(call),
  strndup: (call) => duplicate(call, Number(call.x[1])),
  strxfrm(call) {
    const text = call.string(call.x[1]);
    if (text.length < call.x[2]) call.putString(call.x[0], text);
    return text.length;
  },
};
