// Tells what each input of `load` is, and reads it.
import { binaryKind, checkedText, type BinaryKind } from '../assembly/text.js';
import { badArgument, bytesOf, describe } from '../errors/arguments.js';
import { SatlaneError, within } from '../errors/error.js';
import { checkFileBytes } from '../errors/limits.js';
import { archiveMembers } from './archive.js';
import { readElf } from './elf.js';
import type { ObjectFile } from './object.js';
import { objectOfText } from './text.js';

/** The bytes of an ELF object, archive, shared library or executable; or assembly or a listing, as text or bytes. */
export type Input = string | ArrayBufferView | ArrayBuffer;

const BUILD_FOR_LINUX = 'build it with clang --target=aarch64-linux-gnu';
const REMEDIES: Partial<Record<BinaryKind, string>> = {
  'a Mach-O object': `${BUILD_FOR_LINUX}, or load the output of \`llvm-objdump -d\``,
  'a Windows object': BUILD_FOR_LINUX,
  'LLVM bitcode': 'compile it without -flto and -emit-llvm',
  'a thin archive': 'load the objects that it names',
};

function readObject(name: string, bytes: Uint8Array): ObjectFile {
  const kind = binaryKind(bytes);
  if (kind === 'an ELF object') return readElf(name, bytes);
  throw new SatlaneError(
    'ARGUMENT',
    kind ? `this is ${kind}, not an ELF object: ${REMEDIES[kind] ?? 'unpack it first'}` : 'this is not an ELF object',
  );
}

function readArchive(bytes: Uint8Array): ObjectFile[] {
  const counts = new Map<string, number>();
  return archiveMembers(bytes).map((member) => {
    const count = (counts.get(member.name) ?? 0) + 1;
    counts.set(member.name, count);
    const name = count > 1 ? `${member.name}#${count}` : member.name;
    return { ...within(`member ${describe(name)}`, () => readObject(name, member.bytes)), isLibrary: true };
  });
}

/** @internal */
export function readInput(name: string, input: unknown): ObjectFile[] {
  if (typeof input === 'string') return [objectOfText(name, checkedText(input))];
  const isBuffer = Object.prototype.toString.call(input) === '[object ArrayBuffer]';
  if (!isBuffer && !ArrayBuffer.isView(input))
    throw badArgument('the code', 'the bytes of a file, assembly text, or an array of these', input);
  const given = isBuffer ? new Uint8Array(input as ArrayBuffer) : bytesOf('the code', input);
  checkFileBytes(given.length);
  const kind = binaryKind(given);
  if (!kind) return [objectOfText(name, checkedText(given))];
  // Linking is put off, and by then the caller may have changed its bytes.
  const bytes = new Uint8Array(given);
  return kind === 'an archive' ? readArchive(bytes) : [readObject(name, bytes)];
}

/** @internal */
export function readInputs(code: unknown): ObjectFile[] {
  if (!Array.isArray(code)) return readInput('input', code);
  return Array.from(code, (input, index) => within(`input ${index}`, () => readInput(`input${index}`, input))).flat();
}
