// Whole libraries in a new process: the first round, `load` or a module's import included, and then warm ones.

import { buildPackage, checkResult, geometricMean, median, sameBytes } from '../measure.js';
import { inScratchFolder } from '../qemu/toolchain.js';
import { figure, printTable, saveJson, targetRow, withProgress } from '../report.js';
import type { Suite } from '../suite.js';
import { allocationRows } from './allocation.js';
import { emittedBytes } from './emitted.js';
import { asModule, builtByClang, loaded, ROUNDS, type Engine, type Rounds } from './engines.js';
import { buildWorkload, WORKLOADS } from './workloads.js';

const PROCESSES = 3;
/** These have next to no vector code. */
const SCALAR = ['zlib', 'lz4', 'zstd', 'bz2'];
const FIRST_ROUND_TARGETS: Readonly<Record<string, number>> = { load: 5, module: 1.5 };

const best = (all: readonly Rounds[]): Rounds => ({
  first: median(all.map(({ first }) => first)),
  warm: Math.min(...all.map(({ warm }) => warm)),
});

function timeWorkload(name: string, folder: string, withJs = false): Record<string, Rounds> {
  const workload = buildWorkload(name, folder);
  const engines = Object.entries({
    load: loaded(workload, folder, 'wasm'),
    module: asModule(workload, folder, 'wasm'),
    clang: builtByClang(name, workload, folder),
    ...(withJs && { 'load on js': loaded(workload, folder, 'js'), 'module as js': asModule(workload, folder, 'js') }),
  }).filter((entry): entry is [string, Engine] => entry[1] !== undefined);
  const turns = Array.from({ length: PROCESSES }, (): Rounds[] => {
    const { result, milliseconds, output } = workload.runInQemu(ROUNDS);
    const ours = engines.map(([title, engine]) => {
      const { first, warm, ...own } = engine();
      // A compressor may pack otherwise with 32-bit words, and must still give the input back.
      const compared = title === 'clang' ? output.length / 4 : output.length;
      const isSame = sameBytes(own.output.subarray(0, compared), output.subarray(0, compared));
      checkResult(isSame && own.result > 0 && (title === 'clang' || own.result === result), `${name} by ${title}`);
      return { first, warm };
    });
    return [{ first: milliseconds[0], warm: Math.min(...milliseconds.slice(1)) }, ...ours];
  });
  return Object.fromEntries(
    ['qemu', ...engines.map(([title]) => title)].map((title, index) => [title, best(turns.map((turn) => turn[index]))]),
  );
}

export const libraries: Suite = async ({ qemu, out, filter, js, bars }) => {
  const names = Object.keys(WORKLOADS).filter((name) => filter?.test(name) ?? true);
  if (!qemu || names.length === 0) return;
  buildPackage();
  const results = await withProgress('libraries', names, async (name) => ({
    name,
    times: inScratchFolder((folder) => timeWorkload(name, folder, js)),
  }));
  const engines = [...new Set(results.flatMap(({ times }) => Object.keys(times)))];
  printTable('Libraries: milliseconds for a round', [
    ['library', ...engines.flatMap((engine) => [`${engine}, first`, 'warm'])],
    ...results.map(({ name, times }) => [
      name,
      ...engines.flatMap((engine) =>
        times[engine] ? [times[engine].first, times[engine].warm].map(figure) : ['-', '-'],
      ),
    ]),
  ]);
  const meanOver = (engine: string, round: keyof Rounds, other = 'qemu'): number =>
    geometricMean(results.flatMap(({ times }) => (times[engine] ? times[engine][round] / times[other][round] : [])));
  printTable('Geometric means', [
    ...engines.slice(1).flatMap((engine) => {
      const most = FIRST_ROUND_TARGETS[engine];
      return [
        targetRow(
          `${engine}: the first round, over QEMU's time`,
          meanOver(engine, 'first'),
          'x',
          most ? ['<=', most] : undefined,
        ),
        targetRow(
          "  warm, as a multiple of QEMU's speed",
          1 / meanOver(engine, 'warm'),
          'x',
          engine === 'load' ? ['>=', 3] : undefined,
        ),
      ];
    }),
    targetRow('a module warm, over the time of load', meanOver('module', 'warm', 'load'), 'x', ['<=', 1]),
  ]);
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
    ['Whole libraries, warm', 1 / meanOver('load', 'warm')],
    ['Whole libraries, first round', 1 / meanOver('load', 'first')],
  );
  saveJson(out, 'libraries', { results, sizes });
};
