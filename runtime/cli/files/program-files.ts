// The files that `call` and `functions` load.
import { basename } from 'node:path';
import type { Command } from 'commander';
import { nameIn } from '../../calls/callee.js';
import { Process, type ProcessOptions } from '../../calls/process.js';
import { checkFileBytes, LIMITS } from '../../errors/limits.js';
import { readInput } from '../../link/inputs.js';
import { toolchainLibraryOf } from '../../link/missing.js';
import type { LoadOptions } from '../../program/program.js';
import { collect } from '../flags.js';
import { addCompilerOptions, compiled, toolchainFile, type CompilerFlags } from './compiler.js';
import { readAtMost } from './descriptors.js';
import { builtInNamed } from '../../libc/names.js';
import { within } from '../../errors/diagnostic.js';

export interface ProgramFlags extends CompilerFlags {
  readonly link?: string[];
}

export const addLinkOptions = (command: Command): Command =>
  addCompilerOptions(command).option('--link <file>', 'a further file to link with it; may be repeated', collect);

export const addProgramOptions = (command: Command): Command =>
  addLinkOptions(command).argument(
    '<file>',
    'an object, archive, shared library or executable, C, assembly or a listing; - is standard input',
  );

/** All of a file or a pipe, or a `LIMIT` error. */
export async function readWhole(path: string): Promise<Uint8Array> {
  const bytes = await readAtMost(path, LIMITS.fileBytes + 1);
  within(path, () => checkFileBytes(bytes.length));
  return bytes;
}

export interface ProgramFiles {
  readonly paths: readonly string[];
  readonly contents: readonly Uint8Array[];
}

export async function readProgramFiles(file: string, flags: ProgramFlags): Promise<ProgramFiles> {
  const paths = [file, ...(flags.link ?? [])];
  const contents: Uint8Array[] = [];
  for (const path of paths) contents.push((await compiled(path, flags)) ?? (await readWhole(path)));
  return { paths, contents };
}

/** Adds those of libstdc++.a, libm.a and libgcc.a that are installed, and that the functions need. */
export async function withToolchainLibraries(
  files: ProgramFiles,
  names: readonly string[],
  flags: ProgramFlags,
  tried: readonly string[] = [],
): Promise<ProgramFiles> {
  const process = linkFiles(files, { heapBytes: 0, backend: 'reference' });
  const { linker } = process.code;
  for (const name of names) linker.link(linker.symbols.named(nameIn(process, name)), 'pointer');
  const isLacking = (name: string): boolean => toolchainLibraryOf(name) !== undefined && !builtInNamed(name);
  const libraries = [
    ...new Set([...linker.undefinedNames].filter(isLacking).flatMap((name) => toolchainLibraryOf(name) ?? [])),
  ].filter((each) => !tried.includes(each));
  const paths = libraries.flatMap((library) => toolchainFile(library, flags) ?? []);
  if (paths.length === 0) return files;
  const more = {
    paths: [...files.paths, ...paths],
    contents: [...files.contents, ...(await Promise.all(paths.map(readWhole)))],
  };
  return withToolchainLibraries(more, names, flags, [...tried, ...libraries]);
}

export function linkFiles({ paths, contents }: ProgramFiles, options: LoadOptions & ProcessOptions): Process {
  return new Process(
    () => contents.map((bytes, index) => within(paths[index], () => readInput(basename(paths[index]), bytes))),
    options,
  );
}
