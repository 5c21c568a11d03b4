// The ways to run a round of a library in a new process.

import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { runTool } from '../qemu/toolchain.js';
import { buildForWasm } from './wasm32.js';
import type { Workload } from './workloads.js';

/** A large library is still being compiled after a dozen. */
export const ROUNDS = 24;
const WARM_MILLISECONDS = 1000;

/** In milliseconds. */
export interface Rounds {
  readonly first: number;
  readonly warm: number;
}

export type Engine = () => Rounds & { readonly result: number; readonly output: Uint8Array };

/** `before` runs off the clock, as QEMU's start does. `start` must define `round`, and `alloc` for arrays of bytes. */
function engineOf(inputPath: string, folder: string, before: string, start: string, args: readonly string[]): Engine {
  const outputPath = join(folder, 'ours');
  const script = `import { readFileSync, writeFileSync } from 'node:fs';
    const [inputPath, outputPath, ...args] = process.argv.slice(1);
    const bytes = readFileSync(inputPath);
    ${before}
    let start = performance.now();
    ${start}
    const [input, output] = [bytes.length, 4 * bytes.length].map(alloc);
    input().set(bytes);
    const [to, from] = [output(), input()];
    const result = round(to, from, bytes.length);
    const first = performance.now() - start;
    let warm = Infinity;
    for (let spent = 0, rounds = 0; spent < ${WARM_MILLISECONDS} || rounds < ${ROUNDS}; rounds++) {
      const [to, from] = [output(), input()];
      start = performance.now();
      round(to, from, bytes.length);
      const took = performance.now() - start;
      warm = Math.min(warm, took);
      spent += took;
    }
    writeFileSync(outputPath, output());
    console.log(JSON.stringify({ result, first, warm }));`;
  return () => {
    const printed = runTool(process.execPath, ['--input-type=module', '-e', script, inputPath, outputPath, ...args]);
    return { ...(JSON.parse(printed.stdout) as Rounds & { result: number }), output: readFileSync(outputPath) };
  };
}

/** An array is fetched for each use, since the memory of clang's module grows. */
const allocOn = (owner: string): string =>
  `const alloc = (length) => ((array) => () => array)(${owner}.alloc(Uint8Array, length));`;

export const loaded = ({ files, inputPath }: Workload, folder: string, backend: string): Engine =>
  engineOf(
    inputPath,
    folder,
    "import { load } from 'satlane'; const files = args.slice(1).map((path) => readFileSync(path));",
    `const program = load(files, { backend: args[0] });
     const round = program.function('round_trip', { returns: 'i32' });
     ${allocOn('program.cpu')}`,
    [backend, ...files],
  );

/** The arguments of the command that writes a workload as a module. */
export const compileArguments = ({ files: [own, ...libraries] }: Workload, out: string, backend = 'wasm'): string[] => [
  ...['dist/cli.js', 'compile', own, ...libraries.flatMap((path) => ['--link', path])],
  ...['--function', 'int round_trip(void *, const void *, long)', '--backend', backend, '--out', out],
];

export function asModule(workload: Workload, folder: string, backend: string): Engine {
  const out = join(folder, `module-${backend}`);
  runTool(process.execPath, compileArguments(workload, out, backend));
  return engineOf(
    workload.inputPath,
    folder,
    '',
    `const instance = (await import(args[0])).instantiate();
     const round = instance.functions.round_trip;
     ${allocOn('instance')}`,
    [pathToFileURL(join(out, 'index.js')).href],
  );
}

export function builtByClang(name: string, { inputPath }: Workload, folder: string): Engine | undefined {
  const path = buildForWasm(name, folder);
  const start = `const imports = { env: { bz_internal_error: () => process.exit(1) } };
    const { memory, malloc, round_trip } = new WebAssembly.Instance(new WebAssembly.Module(readFileSync(args[0])), imports).exports;
    const alloc = (length) => ((address) => () => new Uint8Array(memory.buffer, address, length))(malloc(length));
    const round = (to, from, length) => round_trip(to.byteOffset, from.byteOffset, length);`;
  return path === undefined ? undefined : engineOf(inputPath, folder, '', start, [path]);
}
