// What to expect of your own C: tiles, plain loops and fixed-point code, from GCC and from clang, on long and short arrays.

import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { Random } from '../../runtime/verification/random.js';
import { FLOAT_DATA, FLOAT_TARGETS } from '../floats/calls.js';
import type { Call } from '../functions/calls.js';
import { firstRound } from '../functions/first-round.js';
import { COMPILERS, SVE_FILES, SVE_FLAGS, sveCalls, svePath } from '../functions/own.js';
import { timeCalls } from '../functions/suite.js';
import { summaryRows, type CallTimings } from '../functions/timing.js';
import { crossTool, runTool } from '../qemu/toolchain.js';
import { printTable, saveJson, targetRow } from '../report.js';
import type { Suite } from '../suite.js';

interface Group {
  readonly title: string;
  readonly sources: readonly string[];
  readonly flags: readonly string[];
  readonly vl: number;
  readonly target?: number;
  callsOf(symbols: readonly string[]): Call[];
}

const sourceOf = (name: string): string => fileURLToPath(new URL(name, import.meta.url));

/** Integer functions take the bits of the same floats. */
const onFloats =
  (length: number, count: number) =>
  (symbols: readonly string[]): Call[] =>
    symbols.map((symbol) => {
      const random = new Random(symbol);
      const input = (): Uint8Array =>
        new Uint8Array(Float32Array.from({ length }, () => FLOAT_DATA['from -1 to 1'](random)).buffer);
      return { symbol, args: [new Uint8Array(4 * length), input(), input(), count] };
    });

const BUILDS = [
  { name: 'AdvSIMD', flag: `${FLOAT_TARGETS.advsimd}+dotprod`, vl: 128, floatTarget: 6 },
  { name: 'SVE at VL 512', flag: FLOAT_TARGETS.sve, vl: 512, floatTarget: 10 },
];
const ESTIMATES: Readonly<Record<string, readonly string[]>> = {
  gcc: ['-mlow-precision-recip-sqrt', '-mlow-precision-div'],
  clang: ['-mrecip'],
};

const groupsFor = (compiler: string): Group[] => [
  ...BUILDS.flatMap(({ name, flag, vl, floatTarget }) => [
    {
      title: `Tiles, ${name}`,
      sources: [sourceOf('tiles.c')],
      flags: ['-O2', flag],
      vl,
      target: 15,
      callsOf: onFloats(8448, 0),
    },
    ...[1003, 37].map((count) => ({
      title: `Float loops of ${count}, ${name}`,
      sources: [sourceOf('loops.c')],
      flags: ['-O3', '-ffast-math', flag, ...ESTIMATES[compiler]],
      vl,
      target: count > 1000 ? floatTarget : undefined,
      callsOf: onFloats(2 * count, count),
    })),
  ]),
  ...[
    [1003, 512, 10],
    [1003, 2048, 6],
    [37, 512],
  ].map(([count, vl, target]) => ({
    title: `Fixed-point loops of ${count}, SVE2 at VL ${vl}`,
    sources: SVE_FILES.map((name) => svePath(`${name}.c`)),
    flags: SVE_FLAGS,
    vl,
    target,
    callsOf: () => sveCalls(count),
  })),
];

function functionsIn(object: string): string[] {
  return runTool(crossTool('nm'), ['--defined-only', '-g', object]).stdout.match(/(?<= T )\w+/g) ?? [];
}

export const kernels: Suite = async (options) => {
  if (!options.qemu) return;
  const folder = mkdtempSync(join(tmpdir(), 'satlane-kernels-'));
  const results: Record<string, CallTimings[]> = {};
  const rows: string[][] = [];
  try {
    for (const [compiler, [command, ...own]] of Object.entries(COMPILERS)) {
      for (const { title: what, sources, flags, vl, target, callsOf } of groupsFor(compiler)) {
        const title = `${what}, ${compiler}`;
        const objects = sources.map((source, index) => {
          const object = join(folder, `${index}.o`);
          runTool(command, [...own, ...flags, '-c', source, '-o', object]);
          return object;
        });
        const calls = callsOf(objects.flatMap(functionsIn)).filter(
          ({ symbol }) => options.filter?.test(`${symbol} ${title}`) ?? true,
        );
        if (calls.length === 0) continue;
        const first = await firstRound(objects, calls, vl);
        results[title] = await timeCalls(title, objects, calls, options, vl);
        rows.push(
          ...summaryRows(title, results[title], { qemu: target }),
          targetRow('  a first call of each', 1 / first, 'x'),
        );
      }
    }
  } finally {
    rmSync(folder, { recursive: true });
  }
  printTable("Kernels: speed as a multiple of QEMU's, geometric mean", rows);
  saveJson(options.out, 'kernels', results);
};
