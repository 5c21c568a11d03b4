// Floating-point functions beside QEMU: on ordinary data, and on data and modes that leave the fast paths.

import { FPCR } from '../../codegen/register-file.js';
import { hostFusesMultiplyAdd } from '../../codegen/wasm/float/relaxed.js';
import type { Call } from '../functions/calls.js';
import { firstRound } from '../functions/first-round.js';
import { timeCalls } from '../functions/suite.js';
import { meanSpeedUp, speedUp, type CallTimings } from '../functions/timing.js';
import { printTable, saveJson, targetRow } from '../report.js';
import type { Suite } from '../suite.js';
import { floatCalls, floatPath } from './calls.js';

const COUNT = 4096;

/** Data and FPCR. On each, every function should have QEMU's speed at least. */
const HARD_CASES = [
  ['mostly zeros', 0],
  ['small integers', 0],
  ['half NaNs', 0],
  ['from -1 to 1', FPCR.FZ | FPCR.FZ16],
  ['from -1 to 1', FPCR.RMode],
] as const;

function slowestRow(title: string, timings: readonly CallTimings[]): string[] {
  const slowest = timings.reduce((a, b) => (speedUp(a) < speedUp(b) ? a : b));
  return targetRow(`${title}, ${slowest.name}`, speedUp(slowest), 'x', ['>=', 1]);
}

export const floats: Suite = async (options) => {
  const chosen = (calls: readonly Call[]): Call[] => calls.filter(({ symbol }) => options.filter?.test(symbol) ?? true);
  const usual = chosen(floatCalls(COUNT, 'from -1 to 1'));
  if (!options.qemu || usual.length === 0) return;

  const rows: string[][] = [];
  const results: Record<string, CallTimings[]> = {};
  for (const [name, title, vl, mean] of [
    ['advsimd', 'Floats as AdvSIMD', 128, 6],
    ['sve', 'Floats as SVE at VL 512', 512, 10],
  ] as const) {
    const file = floatPath(`${name}.s`);
    const first = await firstRound([file], usual, vl);
    const timings = (results[title] = await timeCalls(title, [file], usual, options, vl));
    rows.push(
      targetRow(title, meanSpeedUp(timings), 'x', ['>=', mean]),
      ...timings
        .filter((each) => each.name === 'matrix_f32')
        .map((each) => targetRow('  the matrix multiply of singles', speedUp(each), 'x', ['>=', 4])),
      slowestRow('  the slowest', timings),
      targetRow('  a first call of each', 1 / first, 'x'),
      ...(options.js ? [targetRow('  js', meanSpeedUp(timings, 'js'), 'x')] : []),
    );
    options.bars.push([title, meanSpeedUp(timings)]);
    for (const [data, fpcr] of HARD_CASES) {
      const how = fpcr === 0 ? data : fpcr === FPCR.RMode ? 'rounding to zero' : 'flushing to zero';
      const hard = (results[`${title}, ${how}`] = await timeCalls(
        `${title}, ${how}`,
        [file],
        chosen(floatCalls(COUNT, data, fpcr)),
        { ...options, js: false },
        vl,
      ));
      rows.push(targetRow(`  ${how}`, meanSpeedUp(hard), 'x'), slowestRow('    the slowest', hard));
    }
  }
  printTable(
    `Floating point ${hostFusesMultiplyAdd() ? 'with' : 'without'} relaxed_madd: speed as a multiple of QEMU's, geometric mean`,
    rows,
  );
  saveJson(options.out, 'floats', results);
};
