// Bytes as printable text, for a module that stands alone. Base64 would hide repeats from gzip, so each byte has
// characters of its own here: a digit, and before it for a large byte a mark that says how many times to add the base.

const MARK = 35;
const FIRST_DIGIT = 40;
const BASE = 87;
/** A backslash would need escaping, and `<` could end a script in a page. Each has a stand-in below the marks. */
const BACKSLASH = 92;
const LESS_THAN = 60;

/** Set in the first byte of a LEB128 number, it adds the size of the heap to that. The number must have room. */
export const ADDS_HEAP = 256;

const characterOf = (code: number): string =>
  String.fromCharCode(code === BACKSLASH ? 32 : code === LESS_THAN ? 33 : code);

export function pack(bytes: Iterable<number>): string {
  let text = '';
  for (const each of bytes) {
    const byte = each % ADDS_HEAP;
    if (each >= ADDS_HEAP) text += characterOf(MARK);
    if (byte >= BASE) text += characterOf(MARK + Math.floor(byte / BASE));
    text += characterOf(FIRST_DIGIT + (byte % BASE));
  }
  return text;
}

/** Gives the offset after the last byte. */
export function unpack(text: string, into: Uint8Array, offset: number, heapBytes = 0): number {
  for (let at = 0, byte = 0, carry = 0; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code === MARK) carry = heapBytes;
    else if (code > MARK && code < FIRST_DIGIT) byte = BASE * (code - MARK);
    else {
      byte += (code > MARK ? code : code === 32 ? BACKSLASH : LESS_THAN) - FIRST_DIGIT;
      carry += byte & 127;
      into[offset++] = (byte & 128) | (carry & 127);
      carry >>= 7;
      byte = 0;
    }
  }
  return offset;
}
