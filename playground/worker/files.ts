// Says what a file is, where that is nothing which can run.

import { fileTypeFromBuffer } from 'file-type';

const WANTED = 'Open an Arm object, archive, shared library or assembly file.';
/** satlane takes these, or has its own advice for them. */
const PROGRAMS = ['elf', 'ar', 'macho', 'exe'];
const C_NAME = /\.(c|h|cc|cpp|cxx|hpp)$/i;
/** The head of a function's definition. */
const C_TEXT = /^(?:static|void|int|long|float|double|unsigned|char|u?int\d+_t)\b[^\n(]{1,200}\(/m;

async function complaintOf(name: string, bytes: Uint8Array): Promise<string | undefined> {
  if (bytes.length === 0) return `is empty. Build it again. ${WANTED}`;
  const type = await fileTypeFromBuffer(bytes).catch(() => undefined);
  if (type)
    return PROGRAMS.includes(type.ext)
      ? undefined
      : `is a ${type.ext.toUpperCase()} file (${type.mime}), and no code. ${WANTED}`;
  if (!C_NAME.test(name) && !C_TEXT.test(new TextDecoder().decode(bytes.subarray(0, 1 << 16)))) return undefined;
  return 'is C or C++, and this page has no compiler. Make an object with `aarch64-linux-gnu-gcc -O2 -g -march=armv9-a -c`, and open that.';
}

export async function readFile(file: File): Promise<Uint8Array> {
  const bytes = new Uint8Array(await file.arrayBuffer());
  const complaint = await complaintOf(file.name, bytes);
  if (complaint) throw new Error(`${file.name} ${complaint}`);
  return bytes;
}
