// What `satlane compile` writes: its size, how soon it gives a first result, and what writing it costs.

import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { gzipSync } from 'node:zlib';
import { buildSync } from 'esbuild';
import { libraryPath } from '../functions/libraries.js';
import { compileArguments } from '../libraries/engines.js';
import { buildWorkload } from '../libraries/workloads.js';
import { buildPackage, checkResult, median } from '../measure.js';
import { inScratchFolder, runTool } from '../qemu/toolchain.js';
import { printTable, saveJson, targetRow } from '../report.js';
import type { Suite } from '../suite.js';

const MIX = 'void mix(int16_t *out, const int16_t *music, const int16_t *voice, long count)';
const ZLIB = [
  'int compress2(uint8_t *, unsigned long *, const uint8_t *, unsigned long, int)',
  'int uncompress(uint8_t *, unsigned long *, const uint8_t *, unsigned long)',
];

const node = (...args: string[]): string => runTool(process.execPath, args).stdout;

function compiled(out: string, file: string, functions: readonly string[], ...flags: string[]): string {
  node('dist/cli.js', 'compile', file, ...functions.flatMap((each) => ['--function', each]), '--out', out, ...flags);
  return join(out, 'index.js');
}

/** Minified and gzipped. */
function kilobytesOf(path: string): number {
  const { outputFiles } = buildSync({ entryPoints: [path], minify: true, charset: 'utf8', write: false });
  return gzipSync(outputFiles[0].contents).length / 1000;
}

/** Node's first import of any file starts its loader, so an empty module goes first, off the clock. */
const FIRST_CALL = `await import('data:text/javascript,'); await import(process.argv[2]);
  const [out, music, voice] = [[0, 0, 0], [1, 30000, -30000], [1000, 9000, -9000]].map((each) => Int16Array.from(each));
  const start = performance.now();
  (await import(process.argv[1])).instantiate().functions.mix(out, music, voice, 3);
  console.log(JSON.stringify([performance.now() - start, out.join()]));`;

function firstCall(path: string, folder: string): number {
  const empty = join(folder, 'empty.mjs');
  buildSync({ stdin: { contents: '' }, outfile: empty });
  const urls = [path, empty].map((each) => pathToFileURL(each).href);
  return median(
    Array.from({ length: 21 }, () => {
      const [milliseconds, out] = JSON.parse(node('--input-type=module', '-e', FIRST_CALL, ...urls)) as [
        number,
        string,
      ];
      checkResult(out === '708,32767,-32768', 'the first call of a module');
      return milliseconds;
    }),
  );
}

/** maxRSS would count the memory of the process that started this one. */
const REPORT_PEAK = `data:text/javascript,import { readFileSync } from 'node:fs';
  process.on('exit', () => console.error(/VmHWM:\\s*(\\d+)/.exec(readFileSync('/proc/self/status', 'utf8'))[1]));`;

function costOf(name: string, folder: string): { seconds: number; megabytes: number; instructions: number } {
  const args = compileArguments(buildWorkload(name, folder), join(folder, name));
  const start = performance.now();
  const { stdout, stderr } = runTool(process.execPath, ['--import', REPORT_PEAK, ...args, '--json']);
  const { instructions } = JSON.parse(stdout) as { instructions: number };
  return { seconds: (performance.now() - start) / 1000, megabytes: (Number(stderr) * 1024) / 1e6, instructions };
}

export const modules: Suite = async ({ out }) => {
  buildPackage();
  const results = inScratchFolder((folder) => {
    const mixers = ['wasm', 'js'].map((backend) =>
      compiled(join(folder, backend), 'examples/mix.s', [MIX], '--vl', '512', '--backend', backend),
    );
    return {
      mixKilobytes: mixers.map(kilobytesOf),
      firstCalls: mixers.map((path) => firstCall(path, folder)),
      zlibKilobytes: kilobytesOf(compiled(join(folder, 'two'), libraryPath('libz.a'), ZLIB)),
      costs: ['zlib', 'zstd', 'opus'].map((name) => ({ name, ...costOf(name, folder) })),
    };
  });
  printTable('Modules', [
    targetRow('mix.s as wasm, minified and gzipped', results.mixKilobytes[0], ' kB', ['<=', 6]),
    targetRow('  as js', results.mixKilobytes[1], ' kB', ['<=', 8]),
    targetRow('its import, instantiate and first call, as wasm', results.firstCalls[0], ' ms', ['<=', 3]),
    targetRow('  as js', results.firstCalls[1], ' ms', ['<=', 3]),
    targetRow("zlib's compress2 and uncompress", results.zlibKilobytes, ' kB', ['<=', 90]),
    ...results.costs.flatMap(({ name, seconds, megabytes, instructions }) => [
      targetRow(`compiling ${instructions} instructions of ${name}`, seconds, ' s', ['<=', 30]),
      targetRow('  each', (seconds * 1e6) / instructions, ' µs'),
      targetRow('  peak memory', megabytes, ' MB', ['<=', 1074]),
    ]),
  ]);
  saveJson(out, 'modules', results);
};
