import { badArgument, typedArrayName } from '../errors/arguments.js';
import { located } from '../errors/diagnostic.js';
import { SatlaneError } from '../errors/error.js';
import { checkSourceLength } from '../errors/limits.js';
import { decodeUtf8, encodeUtf8 } from '../support/text.js';

const startsWith = (bytes: Uint8Array, ...magic: number[]): boolean =>
  magic.every((byte, index) => bytes[index] === byte);

const MAGIC = {
  'an ELF object': ['7f454c46'],
  'an archive': ['213c617263683e'],
  'a thin archive': ['213c7468696e3e'],
  'a Mach-O object': ['cffaedfe', 'cefaedfe', 'cafebabe'],
  'LLVM bitcode': ['4243c0de', 'dec0170b'],
  'a Windows object': ['4d5a9000', '4d5a7800', '64aa'],
  'a compressed file': ['1f8b08', 'fd377a585a', '28b52ffd', '504b0304'],
} as const;
export type BinaryKind = keyof typeof MAGIC;

export function binaryKind(bytes: Uint8Array): BinaryKind | undefined {
  const start = Array.from(bytes.subarray(0, 8), (byte) => byte.toString(16).padStart(2, '0')).join('');
  return (Object.keys(MAGIC) as BinaryKind[]).find((kind) => MAGIC[kind].some((magic) => start.startsWith(magic)));
}

/** Refuses object files and archives, and says how to get a listing from them. */
export function refuseObjectFile(bytes: Uint8Array, fileName = 'FILE'): void {
  const kind = binaryKind(bytes);
  if (kind !== 'an ELF object' && kind !== 'an archive' && kind !== 'a Mach-O object') return;
  const remedy =
    kind === 'a Mach-O object'
      ? `pass the output of \`llvm-objdump -d ${fileName}\``
      : `run its functions with \`load\` or \`satlane call\`, or pass the output of \`aarch64-linux-gnu-objdump -d ${fileName}\``;
  throw new SatlaneError('ARGUMENT', `this is ${kind}, not assembly text: ${remedy}`);
}

export function utf16Encoding(bytes: Uint8Array): 'utf-16le' | 'utf-16be' | undefined {
  return startsWith(bytes, 0xff, 0xfe) ? 'utf-16le' : startsWith(bytes, 0xfe, 0xff) ? 'utf-16be' : undefined;
}

/** The text of a file in UTF-8, or in UTF-16 with a byte-order mark. */
export function decodeText(bytes: Uint8Array): string {
  refuseObjectFile(bytes);
  const encoding = utf16Encoding(bytes);
  checkSourceLength(encoding ? bytes.length / 2 : bytes.length);
  if (!encoding) return decodeUtf8(bytes).replace(/^\ufeff/, '');
  const units = new DataView(bytes.buffer, bytes.byteOffset + 2, bytes.length - 2);
  let text = '';
  for (let at = 0; at + 1 < units.byteLength; at += 2)
    text += String.fromCharCode(units.getUint16(at, encoding === 'utf-16le'));
  return bytes.length % 2 ? `${text}\ufffd` : text;
}

/** Catches a file that was read as UTF-8 when it is something else. */
function refuseBinaryText(text: string): void {
  if (text.startsWith('\x7fELF')) refuseObjectFile(encodeUtf8(text.slice(0, 4)));
  if (!text.includes('\0')) return;
  const message =
    'the text holds NUL characters, so it is binary or UTF-16: pass the bytes of a file with a byte-order mark, or for an object file the output of `objdump -d`';
  const before = text.slice(0, text.indexOf('\0'));
  const line = before.split('\n').length;
  const column = before.length - before.lastIndexOf('\n');
  throw located(new SatlaneError('SYNTAX', message, { line, column }), { kind: 'text', line, column });
}

/** A source that is given as a string, or as the bytes of a file. */
export function checkedText(source: unknown): string {
  const text = typedArrayName(source) === 'Uint8Array' ? decodeText(source as Uint8Array) : source;
  if (typeof text !== 'string') throw badArgument('the source', 'text, or the bytes of a text file', source);
  checkSourceLength(text.length);
  refuseBinaryText(text);
  return text;
}
