// Tells what each input of `load` is, and reads it.
import { binaryKind, checkedText, type BinaryKind } from '../assembly/text.js';
import { badArgument, bytesOf, describe } from '../errors/arguments.js';
import { locating, located, within } from '../errors/diagnostic.js';
import { SatlaneError } from '../errors/error.js';
import { checkFileBytes } from '../errors/limits.js';
import { addTo } from '../support/lists.js';
import { archiveIndex, archiveMembers } from './archive.js';
import { readElf } from './elf/index.js';
import { Layout } from './layout.js';
import type { LinkInput, ObjectFile } from './object.js';
import { objectOfText } from './text.js';

/** The bytes of an ELF object, archive, shared library or executable; or assembly or a listing, as text or bytes. */
export type Input = string | ArrayBufferView | ArrayBuffer;

const BUILD_FOR_LINUX = 'build it with `clang --target=aarch64-linux-gnu -ffreestanding -O2 -c FILE.c`';
const REMEDIES: Partial<Record<BinaryKind, string>> = {
  'a Mach-O object': `${BUILD_FOR_LINUX}, or load the assembly from \`clang --target=arm64-apple-macos -ffreestanding -O2 -S FILE.c\``,
  'a Windows object': BUILD_FOR_LINUX,
  'LLVM bitcode': 'compile it without -flto and -emit-llvm',
  'a thin archive': 'load the objects that it names',
};

function readObject(name: string, bytes: Uint8Array, role: 'object' | 'member'): ObjectFile {
  if (bytes[0] === 0x7f && bytes[1] === 0x45 && bytes[2] === 0x4c && bytes[3] === 0x46)
    return readElf(name, bytes, role);
  const kind = binaryKind(bytes);
  throw new SatlaneError(
    'ARGUMENT',
    kind ? `this is ${kind}, not an ELF object: ${REMEDIES[kind] ?? 'unpack it first'}` : 'this is not an ELF object',
  );
}

function indexOf(files: readonly ObjectFile[]): Map<string, number[]> {
  const index = new Map<string, number[]>();
  files.forEach((file, number) => {
    for (const symbol of file.contents().externals) if (symbol.value !== undefined) addTo(index, symbol.name, number);
  });
  return index;
}

function readArchive(bytes: Uint8Array): LinkInput {
  const counts = new Map<string, number>();
  const members = archiveMembers(bytes);
  const files = members.map((member) => {
    const count = (counts.get(member.name) ?? 0) + 1;
    counts.set(member.name, count);
    const name = count > 1 ? `${member.name}#${count}` : member.name;
    return locating(
      (error) => located(error, { kind: 'input', name: `member ${describe(name)}` }),
      () => readObject(name, member.bytes, 'member'),
    );
  });
  return { files, index: archiveIndex(bytes, members) ?? indexOf(files) };
}

/** Reads its contents at once, so that a fault in them is found by `load`. */
const alone = (file: ObjectFile): LinkInput => (file.contents(), { files: [file] });

/** @internal */
export function readInput(name: string, input: unknown): LinkInput {
  if (
    typeof input === 'string' &&
    /^[^\n;,]{1,400}\.(o|a|so(\.\d+)*|obj|elf|[sScC]|asm|cc|cpp)$/.test(input) &&
    !/^\S+:?\s+[vz]\d/.test(input) &&
    (!/\s/.test(input) || /[\\/]/.test(input))
  )
    throw new SatlaneError(
      'ARGUMENT',
      `${describe(input)} looks like a path, and load takes the code itself: pass readFileSync(path)`,
    );
  if (typeof input === 'string') return alone(objectOfText(name, checkedText(input)));
  const isBuffer = Object.prototype.toString.call(input) === '[object ArrayBuffer]';
  if (!isBuffer && !ArrayBuffer.isView(input))
    throw badArgument('the code', 'the bytes of a file, assembly text, or an array of these', input);
  const given = isBuffer ? new Uint8Array(input as ArrayBuffer) : bytesOf('the code', input);
  checkFileBytes(given.length);
  const kind = binaryKind(given);
  if (!kind) return alone(objectOfText(name, checkedText(given)));
  // Linking is put off, and by then the caller may have changed its bytes.
  const bytes = new Uint8Array(given);
  return kind === 'an archive' ? readArchive(bytes) : alone(readObject(name, bytes, 'object'));
}

/** @internal */
export function readInputs(code: unknown, further: readonly LinkInput[] = []): Layout {
  const inputs = Array.isArray(code)
    ? Array.from(code, (input, index) => within(`input ${index}`, () => readInput(`input${index}`, input)))
    : [readInput('input', code)];
  return new Layout([...inputs, ...further]);
}
