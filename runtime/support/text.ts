// Bytes as text, with nothing but the language's own globals. An AudioWorklet has no `TextDecoder`.

/** One character for each byte, and back. */
export function byteText(bytes: Uint8Array): string {
  let text = '';
  // Spreading a typed array would go through its iterator, which is many times slower.
  for (let at = 0; at < bytes.length; at += 4096)
    text += Reflect.apply(String.fromCharCode, undefined, bytes.length > 4096 ? bytes.subarray(at, at + 4096) : bytes);
  return text;
}

export function textBytes(text: string): Uint8Array {
  const bytes = new Uint8Array(text.length);
  for (let at = 0; at < text.length; at++) bytes[at] = text.charCodeAt(at);
  return bytes;
}

/** A character past ASCII, or as much of one as is there, or a byte that starts none. */
const SEQUENCE =
  /(?:\xf0[\x90-\xbf]|[\xf1-\xf3][\x80-\xbf]|\xf4[\x80-\x8f])[\x80-\xbf]{0,2}|(?:[\xc2-\xdf]|\xe0[\xa0-\xbf]|\xed[\x80-\x9f]|[\xe1-\xec\xee\xef][\x80-\xbf])[\x80-\xbf]?|[\x80-\xff]/g;

function characterOf(sequence: string): string {
  try {
    return decodeURIComponent(escape(sequence));
  } catch {
    return '\ufffd';
  }
}

/** What is not UTF-8 is replaced as the web's decoder does. */
export const decodeUtf8 = (bytes: Uint8Array): string => byteText(bytes).replace(SEQUENCE, characterOf);

export const encodeUtf8 = (text: string): Uint8Array =>
  textBytes(unescape(encodeURIComponent(text.replace(/\p{Cs}/gu, '\ufffd'))));

/** How many bytes at the end may be the start of a character that is not complete. */
export function unfinishedBytes(bytes: Uint8Array): number {
  const [tail = ''] =
    /(?:[\xc2-\xf4]|[\xe0-\xf4][\x80-\xbf]|[\xf0-\xf4][\x80-\xbf]{2})$/.exec(byteText(bytes.subarray(-3))) ?? [];
  return tail.length;
}
