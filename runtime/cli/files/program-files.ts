// The files that `call` and `functions` load.
import { basename } from 'node:path';
import type { Command } from 'commander';
import { once } from '../../../codegen/caches.js';
import { nameIn } from '../../calls/callee.js';
import { Process, type ProcessOptions } from '../../calls/process.js';
import { checkFileBytes, LIMITS } from '../../errors/limits.js';
import { Layout } from '../../link/layout.js';
import { readInput } from '../../link/inputs.js';
import { toolchainLibraryOf } from '../../link/missing.js';
import type { LinkInput } from '../../link/object.js';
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
  /** What is linked after them. */
  readonly further: readonly LinkInput[];
  /** They are read once, for every process that is made from them. */
  readonly layout: () => Layout;
}

export function programFiles(
  paths: readonly string[],
  contents: readonly Uint8Array[],
  further: readonly LinkInput[] = [],
): ProgramFiles {
  const read = (path: string, index: number): LinkInput =>
    within(path, () => readInput(basename(path), contents[index]));
  return { paths, contents, further, layout: once(() => new Layout([...paths.map(read), ...further])) };
}

export async function readProgramFiles(
  file: string,
  flags: ProgramFlags,
  further?: readonly LinkInput[],
): Promise<ProgramFiles> {
  const paths = [file, ...(flags.link ?? [])];
  const contents: Uint8Array[] = [];
  for (const path of paths) contents.push((await compiled(path, flags)) ?? (await readWhole(path)));
  return programFiles(paths, contents, further);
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
  const contents = await Promise.all(paths.map(readWhole));
  const more = programFiles([...files.paths, ...paths], [...files.contents, ...contents], files.further);
  return withToolchainLibraries(more, names, flags, [...tried, ...libraries]);
}

export const linkFiles = ({ layout }: ProgramFiles, options: LoadOptions & ProcessOptions): Process =>
  new Process(layout, options);
