// Turns C, C++ and assembly with macros into an object, with a compiler that the user has installed.
import { spawnSync } from 'node:child_process';
import { existsSync, mkdtempSync, readFileSync, rmSync, statSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, isAbsolute, join } from 'node:path';
import type { Command } from 'commander';
import { describe } from '../../errors/arguments.js';
import { SatlaneError } from '../../errors/error.js';
import { attempt, errorCode } from '../failure.js';
import { collect } from '../flags.js';
import { STANDARD_ERROR, writeFully } from './descriptors.js';

export interface CompilerFlags {
  readonly cc?: string;
  readonly cflags?: string[];
  readonly include?: string[];
  readonly define?: string[];
}

const COMPILERS = ['aarch64-linux-gnu-gcc', 'clang'];
const CPP_COMPILERS = ['aarch64-linux-gnu-g++', 'clang++'];
const isCpp = (path: string): boolean => /\.(cc|cpp|cxx|c\+\+|C)$/.test(path);
export const isHighLevelSource = (path: string): boolean => isCpp(path) || path.endsWith('.c');
const DEFAULT_FLAGS = ['-O2', '-march=armv8.6-a+sve2+sve2-bitperm'];
/** Without the C library of the target, clang has only its own headers. */
const CLANG_FLAGS = ['--target=aarch64-linux-gnu', '-ffreestanding', '-fbuiltin', '-Wno-unused-command-line-argument'];

/** At spaces outside quotes. Nothing is expanded. */
const splitFlags = (text: string, earlier: string[] = []): string[] => [
  ...earlier,
  ...(text.match(/(?:"[^"]*"|'[^']*'|\S)+/g) ?? []).map((flag) => flag.replace(/"([^"]*)"|'([^']*)'/g, '$1$2')),
];

export const addCompilerOptions = (command: Command): Command =>
  command
    .option('--cc <program>', `compiles C, C++ and .S files; by default the cross GCC or clang`)
    .option('-I, --include <folder>', 'where the compiler looks for headers; may be repeated', collect)
    .option('-D, --define <name[=value]>', 'a macro for the compiler; may be repeated', collect)
    .option('--cflags <flags>', `added to ${DEFAULT_FLAGS.join(' ')}; may be repeated`, splitFlags);

/** The path of a library of the cross toolchain, such as `libm.a`, where that is installed. */
export function toolchainFile(name: string, { cc }: CompilerFlags): string | undefined {
  for (const compiler of new Set([cc ?? COMPILERS[0], ...COMPILERS])) {
    const target = basename(compiler).includes('clang') ? CLANG_FLAGS.slice(0, 1) : [];
    const path = spawnSync(compiler, [...target, `-print-file-name=${name}`], { encoding: 'utf8' }).stdout?.trim();
    if (path && isAbsolute(path) && existsSync(path)) return path;
  }
  return undefined;
}

/** Undefined for a file that is loaded as it is. */
export async function compiled(
  path: string,
  { cc, cflags = [], include = [], define = [] }: CompilerFlags,
): Promise<Uint8Array | undefined> {
  if (!isHighLevelSource(path) && !path.endsWith('.S')) return undefined;
  await attempt(`read ${path}`, () => statSync(path));
  const folder = mkdtempSync(join(tmpdir(), 'satlane-'));
  try {
    const object = join(folder, 'code.o');
    // A compiler would take these for a flag, or for a file of flags.
    const source = /^[-@]/.test(path) ? `./${path}` : path;
    for (const compiler of cc !== undefined ? [cc] : isCpp(path) ? CPP_COMPILERS : COMPILERS) {
      const flags = [
        ...(basename(compiler).includes('clang') ? CLANG_FLAGS : []),
        ...DEFAULT_FLAGS,
        ...(isHighLevelSource(path) ? ['-g'] : []),
        ...include.map((each) => `-I${each}`),
        ...define.map((each) => `-D${each}`),
        ...cflags,
      ];
      const { error, status, stderr } = spawnSync(compiler, [...flags, '-c', source, '-o', object], {
        encoding: 'utf8',
        maxBuffer: 1 << 26,
      });
      if (errorCode(error) === 'ENOENT') continue;
      if (status !== 0)
        throw new SatlaneError('SYNTAX', `${compiler} cannot compile ${path}\n${(error?.message ?? stderr).trimEnd()}`);
      await writeFully(STANDARD_ERROR, Buffer.from(stderr));
      return await attempt(`read what ${compiler} made of ${path}`, () => readFileSync(object));
    }
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
  if (cc !== undefined) throw new SatlaneError('ARGUMENT', `there is no compiler ${describe(cc)}`);
  // Assembly may do without, and the assembler says so if it cannot.
  if (path.endsWith('.S')) return undefined;
  throw new SatlaneError(
    'UNSUPPORTED',
    `${path} needs a compiler: install clang or the cross GCC (on Debian and Ubuntu, \`apt install ${isCpp(path) ? 'g++' : 'gcc'}-aarch64-linux-gnu\`), or name one with --cc`,
  );
}
