// The functions of ctype.h in the "C" locale, and the tables that glibc's macros read in their place.

import { countTo } from '../support/lists.js';
import { ROOM, type BuiltIn, type BuiltIns } from './call.js';

/** In the order of their bits in the table, whose two bytes are swapped. */
const CLASSES = Object.entries({
  upper: /[A-Z]/,
  lower: /[a-z]/,
  alpha: /[a-z]/i,
  digit: /\d/,
  xdigit: /[\da-f]/i,
  space: /[\t-\r ]/,
  print: /[ -~]/,
  graph: /[!-~]/,
  blank: /[\t ]/,
  cntrl: /[^ -~]/,
  punct: /[!-/:-@[-`{-~]/,
  alnum: /[a-z\d]/i,
});

const isAscii = (code: number): boolean => code >= 0 && code < 128;

const classBits = (code: number): number =>
  CLASSES.reduce(
    (bits, [, members], index) =>
      isAscii(code) && members.test(String.fromCharCode(code)) ? bits | (1 << (index ^ 8)) : bits,
    0,
  );

const toUpper = (code: number): number => (code >= 97 && code <= 122 ? code - 32 : code);
export const toLower = (code: number): number => (code >= 65 && code <= 90 ? code + 32 : code);

/** A table has entries from -128 to 255, so that a signed `char` may index it. Only -1, the end of a file, stays negative. */
const table =
  (room: number, type: typeof Uint16Array | typeof Int32Array, entryOf: (code: number) => number): BuiltIn =>
  (call) => {
    const address = call.ownRoom(room);
    const { buffer } = call.environment.backend;
    const pointer = new Uint32Array(buffer, address, 1);
    if (pointer[0] === 0) {
      new type(buffer, address + 8, 384).set(
        countTo(384).map((index) => entryOf(index === 127 ? -1 : (index - 128) & 0xff)),
      );
      pointer[0] = address + 8 + 128 * type.BYTES_PER_ELEMENT;
    }
    return address;
  };

const isOf =
  (wanted: string): BuiltIn =>
  (call) =>
    classBits(call.int(0)) & (1 << (CLASSES.findIndex(([name]) => name === wanted) ^ 8));

export const CHARACTERS: BuiltIns = {
  isupper: isOf('upper'),
  islower: isOf('lower'),
  isalpha: isOf('alpha'),
  isdigit: isOf('digit'),
  isxdigit: isOf('xdigit'),
  isspace: isOf('space'),
  isprint: isOf('print'),
  isgraph: isOf('graph'),
  isblank: isOf('blank'),
  iscntrl: isOf('cntrl'),
  ispunct: isOf('punct'),
  isalnum: isOf('alnum'),
  isascii: (call) => isAscii(call.int(0)),
  toupper: (call) => toUpper(call.int(0)),
  tolower: (call) => toLower(call.int(0)),
  __ctype_b_loc: table(ROOM.classes, Uint16Array, classBits),
  __ctype_toupper_loc: table(ROOM.upper, Int32Array, toUpper),
  __ctype_tolower_loc: table(ROOM.lower, Int32Array, toLower),
};
