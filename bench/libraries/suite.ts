// Whole libraries in a new process: the first round, `load` included, and then warm ones.

import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { BackendName } from '../../runtime/backends/backend.js';
import { buildPackage, checkResult, geometricMean, median, sameBytes } from '../measure.js';
import { inScratchFolder, runTool } from '../qemu/toolchain.js';
import { figure, printTable, saveJson, targetRow, withProgress } from '../report.js';
import type { Suite } from '../suite.js';
import { allocationRows } from './allocation.js';
import { emittedBytes } from './emitted.js';
import { buildWorkload, WORKLOADS } from './workloads.js';

const PROCESSES = 3;
/** These have next to no vector code. */
const SCALAR = ['zlib', 'lz4', 'zstd', 'bz2'];
/** A large library is still being compiled after a dozen. */
const ROUNDS = 24;
const WARM_MILLISECONDS = 1000;

/** It reads its files and imports the package before the clock starts, as QEMU has started and mapped its program. */
const SCRIPT = `import { readFileSync, writeFileSync } from 'node:fs';
import { load } from 'satlane';
const [backend, outputPath, ...paths] = process.argv.slice(1);
const [bytes, ...files] = paths.map((path) => readFileSync(path));
let start = performance.now();
const program = load(files, { backend });
const [input, output] = [1, 4].map((times) => program.cpu.alloc(Uint8Array, times * bytes.length));
input.set(bytes);
const round = program.function('round_trip', { returns: 'i32' });
const result = round(output, input, bytes.length);
const first = performance.now() - start;
let warm = Infinity;
for (let spent = 0, rounds = 0; spent < ${WARM_MILLISECONDS} || rounds < ${ROUNDS}; rounds++) {
  start = performance.now();
  round(output, input, bytes.length);
  const took = performance.now() - start;
  warm = Math.min(warm, took);
  spent += took;
}
writeFileSync(outputPath, output);
console.log(JSON.stringify({ result, first, warm }));`;

/** In milliseconds. */
interface Rounds {
  readonly first: number;
  readonly warm: number;
}

const best = (all: readonly Rounds[]): Rounds => ({
  first: median(all.map(({ first }) => first)),
  warm: Math.min(...all.map(({ warm }) => warm)),
});

function timeWorkload(name: string, backends: readonly BackendName[], folder: string): Record<string, Rounds> {
  const { files, inputPath, runInQemu } = buildWorkload(name, folder);
  const outputPath = join(folder, 'ours');
  const turns = Array.from({ length: PROCESSES }, () => {
    const {
      result,
      milliseconds: [first, ...later],
      output,
    } = runInQemu(ROUNDS);
    const ours = backends.map((backend) => {
      const printed = runTool(process.execPath, [
        '--input-type=module',
        '-e',
        SCRIPT,
        backend,
        outputPath,
        inputPath,
        ...files,
      ]).stdout;
      const rounds = JSON.parse(printed) as Rounds & { result: number };
      checkResult(
        result > 0 && rounds.result === result && sameBytes(readFileSync(outputPath), output),
        `${name} on ${backend}`,
      );
      return rounds;
    });
    return [{ first, warm: Math.min(...later) }, ...ours];
  });
  return Object.fromEntries(
    ['qemu', ...backends].map((engine, index) => [engine, best(turns.map((turn) => turn[index]))]),
  );
}

export const libraries: Suite = async ({ qemu, out, filter, js, bars }) => {
  const names = Object.keys(WORKLOADS).filter((name) => filter?.test(name) ?? true);
  if (!qemu || names.length === 0) return;
  buildPackage();
  const backends: BackendName[] = js ? ['wasm', 'js'] : ['wasm'];
  const results = await withProgress('libraries', names, async (name) => ({
    name,
    times: inScratchFolder((folder) => timeWorkload(name, backends, folder)),
  }));
  const engines = ['qemu', ...backends];
  printTable('Libraries: milliseconds for a round', [
    ['library', ...engines.flatMap((engine) => [`${engine}, first`, 'warm'])],
    ...results.map(({ name, times }) => [
      name,
      ...engines.flatMap((engine) => [figure(times[engine].first), figure(times[engine].warm)]),
    ]),
  ]);
  const meanOver = (engine: string, round: keyof Rounds): number =>
    geometricMean(results.map(({ times }) => times[engine][round] / times.qemu[round]));
  printTable(
    'Geometric means',
    backends.flatMap((backend) => [
      targetRow(
        `${backend}: the first round, over QEMU's time`,
        meanOver(backend, 'first'),
        'x',
        backend === 'wasm' ? ['<=', 5] : undefined,
      ),
      targetRow(
        "  warm, as a multiple of QEMU's speed",
        1 / meanOver(backend, 'warm'),
        'x',
        backend === 'wasm' ? ['>=', 3] : undefined,
      ),
    ]),
  );
  const sizes = names.map((name) => ({
    name,
    ...inScratchFolder((folder) => emittedBytes(buildWorkload(name, folder))),
  }));
  printTable(
    'Wasm emitted, over the guest code that it stands for',
    sizes.map(({ name, wasm, guest }) =>
      targetRow(`${name}, ${figure(wasm / 1000)} kB`, wasm / guest, 'x', SCALAR.includes(name) ? ['<=', 4] : undefined),
    ),
  );
  printTable('malloc and free', allocationRows());
  bars.push(
    ['Whole libraries, warm', 1 / meanOver('wasm', 'warm')],
    ['Whole libraries, first round', 1 / meanOver('wasm', 'first')],
  );
  saveJson(out, 'libraries', { results, sizes });
};
