// From an ELF object, executable or shared library to what the linker takes.

import { SatlaneError } from '../../errors/error.js';
import type { ObjectFile } from '../object.js';
import { ElfFile, FILE_TYPES } from './file.js';
import { readLinked } from './linked.js';
import { readRelocatable } from './relocatable.js';

export function readElf(name: string, bytes: Uint8Array, role: 'object' | 'member'): ObjectFile {
  const file = new ElfFile(bytes);
  if (file.type === FILE_TYPES.relocatable) return readRelocatable(name, file, role);
  if (file.type === FILE_TYPES.executable || file.type === FILE_TYPES.shared) return readLinked(name, file);
  throw new SatlaneError('ARGUMENT', 'this ELF file is no object, executable or shared library');
}
