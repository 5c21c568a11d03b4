// The limit for a library: clang's build of the same C for WebAssembly, with no Arm code in between.

import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { sourceFolder } from '../functions/libraries.js';
import { runTool } from '../qemu/toolchain.js';
import { sourceOf } from './workloads.js';

/** By workload: its source package, the folder of its header, and its files. The others rest on Arm's vector code. */
const SOURCES: Readonly<Record<string, readonly [name: string, headers: string, files: RegExp]>> = {
  zlib: ['zlib', '.', /^(?!gz)\w+\.c$/],
  lz4: ['lz4', 'lib', /^lib\/lz4\.c$/],
  zstd: ['libzstd', 'lib', /^lib\/(common|compress|decompress)\/\w+\.c$/],
  bz2: ['bzip2', '.', /^(blocksort|huffman|crctable|randtable|compress|decompress|bzlib)\.c$/],
};

/** Gives the path of a module that exports `round_trip` and `malloc`, or undefined for a workload that has none. */
export function buildForWasm(workload: string, folder: string): string | undefined {
  if (!SOURCES[workload]) return undefined;
  const [name, headers, pattern] = SOURCES[workload];
  const root = sourceFolder(name);
  const files = readdirSync(root, { recursive: true, encoding: 'utf8' }).filter((path) => pattern.test(path));
  const output = join(folder, `${workload}.wasm`);
  const flags = '--target=wasm32-wasi -O2 -msimd128 -mbulk-memory -nostartfiles -DBZ_NO_STDIO -DZSTD_NO_TRACE -s';
  const linking = '-Wl,--no-entry,--allow-undefined,--export=round_trip,--export=malloc,-z,stack-size=1048576';
  runTool(
    'clang',
    [...flags.split(' '), linking, `-I${headers}`, sourceOf(workload), ...files, '-o', output],
    '',
    root,
  );
  return output;
}
