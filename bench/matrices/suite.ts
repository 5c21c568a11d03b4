// SME: matrix products by outer products and by groups of vectors, from GCC 15's intrinsics.

import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { load } from '../../runtime/index.js';
import { prepareCall, type Call } from '../functions/calls.js';
import { firstRound } from '../functions/first-round.js';
import { timeCalls } from '../functions/suite.js';
import { summaryRows, type CallTimings } from '../functions/timing.js';
import { millisecondsOf } from '../measure.js';
import { printTable, saveJson, targetRow } from '../report.js';
import type { Suite } from '../suite.js';
import { compileMatrixKernels, matrixCalls, type Sizes } from './calls.js';

const GROUPS: readonly { readonly sizes: Sizes; readonly svl: number; readonly target?: number }[] = [
  { sizes: [32, 256, 128], svl: 512, target: 10 },
  // Most of its tiles have inactive rows or columns.
  { sizes: [21, 256, 75], svl: 512, target: 10 },
  { sizes: [32, 256, 128], svl: 128 },
  { sizes: [32, 256, 128], svl: 2048 },
];
const CALLS_WATCHED = 300;

/** In milliseconds, on a new program, and so with all the compiling that any call does. */
function longestCall(object: string, calls: readonly Call[]): number {
  const program = load(readFileSync(object), { svl: calls[0].svl });
  return Math.max(
    ...calls.flatMap((call) => {
      const { runVoid } = prepareCall(program, call);
      return Array.from({ length: CALLS_WATCHED }, () => millisecondsOf(runVoid));
    }),
  );
}

export const matrices: Suite = async (options) => {
  if (!options.qemu) return;
  const folder = mkdtempSync(join(tmpdir(), 'satlane-matrices-'));
  const results: Record<string, CallTimings[]> = {};
  const rows: string[][] = [];
  try {
    const object = compileMatrixKernels(folder);
    for (const { sizes, svl, target } of GROUPS) {
      const title = `${sizes.join(' by ')} at SVL ${svl}`;
      const calls = matrixCalls(sizes, svl).filter(({ symbol }) => options.filter?.test(`${symbol} ${title}`) ?? true);
      if (calls.length === 0) continue;
      const first = await firstRound([object], calls, 128);
      results[title] = await timeCalls(title, [object], calls, options);
      rows.push(
        ...summaryRows(title, results[title], { qemu: target }),
        targetRow('  a first call of each', 1 / first, 'x'),
        targetRow('  the longest call', longestCall(object, calls), ' ms', ['<=', 300]),
      );
    }
  } finally {
    rmSync(folder, { recursive: true });
  }
  printTable("Matrices: speed as a multiple of QEMU's, geometric mean", rows);
  saveJson(options.out, 'matrices', results);
};
