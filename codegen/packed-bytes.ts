// Bytes as printable text, for a module that stands alone. Base64 would hide repeats from gzip, so each byte has
// characters of its own here: a digit, and before it for a large byte a mark that says how many times to add the base.

const FIRST_DIGIT = 40;
const BASE = 87;
/** Marks lie below the digits, and count down from them. */
const HEAP_MARK = -3;

/** Set in the first byte of a LEB128 number, it adds the size of the heap to that. The number must have room. */
export const ADDS_HEAP = 256;

const characterOf = (code: number): string => String.fromCharCode(FIRST_DIGIT + code);

export function pack(bytes: Iterable<number>): string {
  let text = '';
  for (const each of bytes) {
    const byte = each % ADDS_HEAP;
    if (each >= ADDS_HEAP) text += characterOf(HEAP_MARK);
    if (byte >= BASE) text += characterOf(-Math.floor(byte / BASE));
    text += characterOf(byte % BASE);
  }
  return text;
}

/** Gives the offset after the last byte. `into` must be zero there. */
export function unpack(text: string, into: Uint8Array, offset: number, heapBytes = 0): number {
  const numbers: number[] = [];
  // Marks come at random, so a branch on them would be mispredicted.
  for (let at = 0; at < text.length; at++) {
    const code = text.charCodeAt(at) - FIRST_DIGIT;
    const sign = code >> 31;
    if (code === HEAP_MARK) numbers.push(offset);
    else into[offset] += code * ((sign & -BASE) | 1);
    offset += sign + 1;
  }
  for (let at of numbers) {
    for (let carry = heapBytes; carry > 0; carry >>= 7) {
      carry += into[at] & 127;
      into[at] = (into[at++] & 128) | (carry & 127);
    }
  }
  return offset;
}
