// Turns C, C++ and assembly with macros into an object, with a compiler that the user has installed.
import { spawnSync } from 'node:child_process';
import { existsSync, mkdtempSync, readFileSync, rmSync, statSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, isAbsolute, join } from 'node:path';
import type { Command } from 'commander';
import { once } from '../../../codegen/caches.js';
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
  readonly svl?: string;
}

const COMPILERS = ['aarch64-linux-gnu-gcc', 'clang', 'aarch64-conda-linux-gnu-gcc'];
const CPP_COMPILERS = ['aarch64-linux-gnu-g++', 'clang++', 'aarch64-conda-linux-gnu-g++'];
const isCpp = (path: string): boolean => /\.(cc|cpp|cxx|c\+\+|C)$/.test(path);
export const isHighLevelSource = (path: string): boolean => isCpp(path) || path.endsWith('.c');
const ARCHITECTURE = '-march=armv8.6-a+sve2+sve2-bitperm';
const DEFAULT_FLAGS = ['-O2', ARCHITECTURE];
/** What is added to that for code that needs it. GCC 14 knows SME2, and not yet SVE2.1. */
const NEWER_EXTENSIONS = ['+sme2+sme-i16i64+sme-f64f64+sve2p1', '+sme2+sme-i16i64+sme-f64f64'];
const NEEDS_NEWER = /arm_sme\.h|\bsme2?\b|sve2p1|__arm_(locally_)?streaming|__arm_new|svcount_t|smstart/i;
const NEWER_ADVICE =
  'SME needs GCC 14 or clang 18, and SVE2.1 GCC 15 or clang 18: install one, such as gcc_impl_linux-aarch64 from conda-forge, or name one with --cc';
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

interface Attempt {
  readonly compiler: string;
  readonly isOk: boolean;
  readonly messages: string;
}

/** Undefined where there is no such compiler. */
function run(compiler: string, args: readonly string[]): Attempt | undefined {
  const own = basename(compiler).includes('clang') ? CLANG_FLAGS : [];
  const { error, status, stderr } = spawnSync(compiler, [...own, ...args], {
    encoding: 'utf8',
    input: '',
    maxBuffer: 1 << 26,
  });
  return errorCode(error) === 'ENOENT'
    ? undefined
    : { compiler, isOk: status === 0, messages: error?.message ?? stderr };
}

/** Code is compiled for SVE2, unless it then fails or `--svl` asks for SME. `rest` are the arguments after the default ones. */
function compile(compilers: readonly string[], rest: readonly string[], wantsSme: boolean): Attempt | undefined {
  const withNewer = once((): Attempt | false => {
    for (const architecture of NEWER_EXTENSIONS.map((extensions) => ARCHITECTURE + extensions))
      for (const compiler of compilers)
        if (run(compiler, [architecture, '-fsyntax-only', '-xc', '-'])?.isOk)
          return run(compiler, [...DEFAULT_FLAGS, architecture, ...rest]) ?? false;
    return false;
  });
  if (wantsSme && withNewer()) return withNewer() as Attempt;
  for (const compiler of compilers) {
    const plain = run(compiler, [...DEFAULT_FLAGS, ...rest]);
    if (!plain) continue;
    if (plain.isOk) return plain;
    const newer = withNewer();
    if (!NEEDS_NEWER.test(plain.messages)) return newer && newer.isOk ? newer : plain;
    return newer || { ...plain, messages: plain.messages + NEWER_ADVICE };
  }
  return undefined;
}

/** Undefined for a file that is loaded as it is. */
export async function compiled(
  path: string,
  { cc, cflags = [], include = [], define = [], svl }: CompilerFlags,
): Promise<Uint8Array | undefined> {
  if (!isHighLevelSource(path) && !path.endsWith('.S')) return undefined;
  await attempt(`read ${path}`, () => statSync(path));
  const folder = mkdtempSync(join(tmpdir(), 'satlane-'));
  try {
    const object = join(folder, 'code.o');
    const args = [
      ...(isHighLevelSource(path) ? ['-g'] : []),
      ...include.map((each) => `-I${each}`),
      ...define.map((each) => `-D${each}`),
      ...cflags,
      // A compiler would take these for a flag, or for a file of flags.
      ...['-c', /^[-@]/.test(path) ? `./${path}` : path, '-o', object],
    ];
    const made = compile(cc !== undefined ? [cc] : isCpp(path) ? CPP_COMPILERS : COMPILERS, args, svl !== undefined);
    if (made) {
      const { compiler, isOk, messages } = made;
      if (!isOk) throw new SatlaneError('SYNTAX', `${compiler} cannot compile ${path}\n${messages.trimEnd()}`);
      await writeFully(STANDARD_ERROR, Buffer.from(messages));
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
