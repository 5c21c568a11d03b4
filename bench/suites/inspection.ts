// What a warm `inspect` costs beside a plain call.

import { readFileSync } from 'node:fs';
import type { Program } from '../../runtime/index.js';
import { Random } from '../../runtime/verification/random.js';
import type { Call } from '../functions/calls.js';
import { sveAssembly, sveCalls } from '../functions/own.js';
import { archiveOf, callOf, fullRows } from '../functions/routines.js';
import { buildPackage, checkResult, compare, geometricMean, sameBytes } from '../measure.js';
import { printTable, saveJson, targetRow, withProgress } from '../report.js';
import type { Suite } from '../suite.js';

/** A report has a fixed cost, so the calls work on about this many elements. */
const COUNT = 100_000;

async function overPlainCall(program: Program, { symbol, args }: Call): Promise<{ name: string; ratio: number }> {
  const given = args.map((value) => (typeof value === 'object' && !(value instanceof Uint8Array) ? value[0] : value));
  const placed = given.map((value) =>
    typeof value === 'object' ? program.cpu.alloc(Uint8Array, value.length) : value,
  );
  const arrays = placed.filter((value) => typeof value === 'object');
  const reset = (): void =>
    placed.forEach((value, index) => typeof value === 'object' && value.set(given[index] as Uint8Array));
  const call = program.function(symbol);
  const works = [(): unknown => call(...placed), (): unknown => program.inspect(symbol, ...placed)];
  const [plain, inspected] = await compare(
    works.map((work) => ({ work, reset, units: 1, warmup: 150 })),
    { rounds: 4, time: 15 },
  );
  const [expected, actual] = works.map((work) => (reset(), work(), Buffer.concat(arrays)));
  checkResult(sameBytes(actual, expected), `${symbol} under inspect`);
  for (const array of arrays) program.cpu.free(array);
  return { name: symbol, ratio: inspected.nanoseconds / plain.nanoseconds };
}

/** One row of many pixels, where every argument is an array or the width. */
const longRow = ({ symbol, args }: Call, random: Random): Call => ({
  symbol,
  args: args.map((value) =>
    typeof value === 'object' ? random.fill(new Uint8Array(8 * COUNT)) : Number(value) === 1920 ? COUNT : value,
  ),
});

export const inspection: Suite = async ({ out }) => {
  const random = new Random('rows');
  // Most of the fixed cost is JavaScript that makes closures, and tsx would slow each one down by naming it.
  buildPackage();
  const built = new URL('../../dist/node.js', import.meta.url).href;
  const { load } = (await import(built)) as typeof import('../../runtime/index.js');
  const groups = [
    ["libyuv's rows of 1920 pixels", load(readFileSync(archiveOf('yuv'))), fullRows().map(callOf), 25],
    [
      "libyuv's rows of 100,000",
      load(readFileSync(archiveOf('yuv'))),
      fullRows().map((row) => longRow(callOf(row), random)),
      15,
    ],
    ['Our SVE2 C at VL 512', load(sveAssembly(), { vl: 512 }), sveCalls(COUNT), 15],
  ] as const;
  const results = [];
  for (const [title, program, calls, target] of groups) {
    const ratios = await withProgress(title, calls, (call) => overPlainCall(program, call));
    const worst = ratios.reduce((a, b) => (a.ratio > b.ratio ? a : b));
    printTable(`${title}: the time of inspect over that of a plain call`, [
      targetRow(`geometric mean of ${ratios.length}`, geometricMean(ratios.map(({ ratio }) => ratio)), 'x', [
        '<=',
        target,
      ]),
      targetRow(`the most, for ${worst.name}`, worst.ratio, 'x'),
    ]);
    results.push({ title, ratios });
  }
  saveJson(out, 'inspection', results);
};
