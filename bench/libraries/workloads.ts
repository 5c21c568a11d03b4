// Rounds of whole libraries' public calls, built alike for satlane and for QEMU.

import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { Random } from '../../runtime/verification/random.js';
import { includeFlags, libraryPath } from '../functions/libraries.js';
import { crossTool, QEMU_FLAGS, qemuCommand, runTool, toolchainPath } from '../qemu/toolchain.js';

/** Each has a C file here, and an archive. */
export const WORKLOADS: Readonly<Record<string, string>> = {
  zlib: 'libz.a',
  yuv: 'libyuv.a',
  jpeg: 'libjpeg.a',
  opus: 'libopus.a',
  lz4: 'liblz4.a',
  zstd: 'libzstd.a',
  bz2: 'libbz2.a',
};

const INPUT_BYTES = 192 * 1024;

export const sourceOf = (name: string): string => fileURLToPath(new URL(`${name}.c`, import.meta.url));

/** Words from a small vocabulary, some of them common, which compress about as well as prose. */
function workloadInput(): Uint8Array {
  const random = new Random('workload');
  const vocabulary = Array.from({ length: 2000 }, () =>
    Array.from({ length: 2 + random.below(8) }, () => 97 + random.below(26)),
  );
  const bytes: number[] = [];
  while (bytes.length < INPUT_BYTES)
    bytes.push(...vocabulary[random.below(1 + random.below(1 + random.below(2000)))], 32);
  return Uint8Array.from(bytes.slice(0, INPUT_BYTES));
}

export interface Workload {
  /** For `load`. */
  readonly files: readonly string[];
  readonly inputPath: string;
  /** In a new QEMU process. */
  runInQemu(rounds: number): { result: number; milliseconds: number[]; output: Uint8Array };
}

export function buildWorkload(name: string, folder: string): Workload {
  const objectOf = (source: string): string => {
    const object = join(folder, `${source}.o`);
    runTool(crossTool('gcc'), ['-O2', '-fno-builtin', '-c', ...includeFlags(), sourceOf(source), '-o', object]);
    return object;
  };
  const files = [objectOf(name), libraryPath(WORKLOADS[name]), ...(name === 'opus' ? [toolchainPath('libm.a')] : [])];
  const [program, inputPath, outputPath] = ['main', 'input', 'output'].map((file) => join(folder, `${name}.${file}`));
  runTool(crossTool('gcc'), ['-O2', '-static', sourceOf('main'), ...files, '-lm', '-o', program]);
  writeFileSync(inputPath, workloadInput());
  return {
    files,
    inputPath,
    runInQemu(rounds) {
      const printed = runTool(qemuCommand(), [...QEMU_FLAGS, program, inputPath, outputPath, String(rounds)]).stdout;
      const [result, ...milliseconds] = printed.split(' ').map(Number);
      return { result, milliseconds, output: readFileSync(outputPath) };
    },
  };
}
