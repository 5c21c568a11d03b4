import { SatlaneError } from '../errors/error.js';
import { checkSourceLength } from '../errors/limits.js';

const startsWith = (bytes: Uint8Array, ...magic: number[]): boolean =>
  magic.every((byte, place) => bytes[place] === byte);

/** Refuses object files and archives, and says how to get a listing from them. */
export function refuseObjectFile(bytes: Uint8Array, fileName = 'FILE'): void {
  const isElf = startsWith(bytes, 0x7f, 0x45, 0x4c, 0x46);
  const isArchive = startsWith(bytes, 0x21, 0x3c, 0x61, 0x72, 0x63, 0x68, 0x3e);
  const isMachO =
    startsWith(bytes, 0xcf, 0xfa, 0xed, 0xfe) ||
    startsWith(bytes, 0xce, 0xfa, 0xed, 0xfe) ||
    startsWith(bytes, 0xca, 0xfe, 0xba, 0xbe);
  if (!isElf && !isArchive && !isMachO) return;
  const [kind, tool] = isMachO
    ? ['a Mach-O object', 'llvm-objdump']
    : [isElf ? 'an ELF object' : 'an archive', 'aarch64-linux-gnu-objdump'];
  throw new SatlaneError(
    'ARGUMENT',
    `this is ${kind}, not assembly text: pass the output of \`${tool} -d ${fileName}\``,
  );
}

export function utf16Encoding(bytes: Uint8Array): 'utf-16le' | 'utf-16be' | undefined {
  return startsWith(bytes, 0xff, 0xfe) ? 'utf-16le' : startsWith(bytes, 0xfe, 0xff) ? 'utf-16be' : undefined;
}

/** The text of a file in UTF-8, or in UTF-16 with a byte-order mark. */
export function decodeText(bytes: Uint8Array): string {
  refuseObjectFile(bytes);
  const encoding = utf16Encoding(bytes);
  checkSourceLength(encoding ? bytes.length / 2 : bytes.length);
  // The copy is for browsers, which refuse to decode shared memory.
  return new TextDecoder(encoding ?? 'utf-8').decode(new Uint8Array(bytes));
}

/** Catches a file that was read as UTF-8 when it is something else. */
export function refuseBinaryText(text: string): void {
  if (text.startsWith('\x7fELF')) refuseObjectFile(new TextEncoder().encode(text.slice(0, 4)));
  if (!text.includes('\0')) return;
  const message =
    'the text holds NUL characters, so it is binary or UTF-16: pass the bytes of a file with a byte-order mark, or for an object file the output of `objdump -d`';
  const before = text.slice(0, text.indexOf('\0'));
  const line = before.split('\n').length;
  const column = before.length - before.lastIndexOf('\n');
  throw new SatlaneError('SYNTAX', `line ${line}, column ${column}: ${message}`, { line, column });
}
