import { readFileSync } from 'node:fs';
import type { BackendName } from '../../runtime/backends/backend.js';
import { load } from '../../runtime/index.js';
import { geometricMean } from '../measure.js';
import { printTable, saveJson, targetRow, withProgress } from '../report.js';
import type { Suite, SuiteOptions } from '../suite.js';
import { qemuWith, type Call } from './calls.js';
import { firstRound } from './first-round.js';
import { nativeTimes } from './native.js';
import { SVE_FILES, sveCalls, svePath } from './own.js';
import { archiveOf, callOf, fullRows, LIBRARIES, ROUTINES } from './routines.js';
import { meanSpeedUp, printCalls, summaryRows, timeCall, type CallTimings, type Targets } from './timing.js';

const SVE_COUNT = 4001;
const SVE_TARGETS = new Map<number, Targets>([
  [512, { qemu: 10 }],
  [128, {}],
  [2048, { qemu: 6, js: 0.8 }],
]);

export async function timeCalls(
  title: string,
  files: readonly string[],
  calls: readonly Call[],
  { js }: SuiteOptions,
  vl = 128,
): Promise<CallTimings[]> {
  if (calls.length === 0) return [];
  const backends: BackendName[] = js ? ['wasm', 'js'] : ['wasm'];
  const programs = backends.map((backend) =>
    load(
      files.map((file) => readFileSync(file)),
      { backend, vl, svl: calls[0].svl },
    ),
  );
  const { qemu, addresses } = qemuWith(files);
  try {
    const timings = await withProgress(title, calls, (call) =>
      timeCall(
        call,
        programs,
        qemu,
        addresses.get(call.symbol) as bigint,
        files.every((file) => file.endsWith('.a')),
      ),
    );
    printCalls(title, timings);
    return timings;
  } finally {
    qemu.close();
  }
}

export const functions: Suite = async (options) => {
  const { qemu, out, filter, vl: lengths = [...SVE_TARGETS.keys()] } = options;
  if (!qemu) return;
  const chosen = (calls: readonly Call[]): Call[] => calls.filter(({ symbol }) => filter?.test(symbol) ?? true);
  const routines: CallTimings[] = [];
  for (const library of LIBRARIES) {
    const calls = chosen(ROUTINES.filter((routine) => routine.library === library).map(callOf));
    routines.push(...(await timeCalls(`lib${library}`, [archiveOf(library)], calls, options)));
  }
  const rowTitle = "libyuv's rows at 1,920 pixels";
  const rowCalls = chosen(fullRows().map(callOf));
  const rows = await timeCalls(rowTitle, [archiveOf('yuv')], rowCalls, options);
  const groups: [title: string, timings: CallTimings[], targets: Targets][] = [
    ['Codec functions', routines, { qemu: 4, dynarmic: 1.5 }],
    [rowTitle, rows, { qemu: 15 }],
  ];
  const firstRows: string[][] = [];
  for (const vl of lengths) {
    const title = `Our SVE2 C at VL ${vl}`;
    const files = SVE_FILES.map((name) => svePath(`${name}.s`));
    const calls = chosen(sveCalls(SVE_COUNT));
    if (calls.length > 0)
      firstRows.push(targetRow(`${title}, a first call of each`, 1 / (await firstRound(files, calls, vl)), 'x'));
    const timings = await timeCalls(title, files, calls, options, vl);
    const targets = SVE_TARGETS.get(vl) ?? {};
    groups.push([title, timings, targets]);
  }
  const native = nativeTimes(load(readFileSync(archiveOf('yuv'))), rowCalls);
  const ported = rows.filter(({ name }) => native.has(name));
  const nativeSpeed = geometricMean(
    ported.map(({ name, qemu: { nanoseconds } }) => nanoseconds / (native.get(name) as number)),
  );
  printTable("Whole functions: speed as a multiple of QEMU's, geometric mean", [
    ...groups.flatMap((group) => summaryRows(...group)),
    ...firstRows,
    ...(ported.length > 0
      ? [
          targetRow(`libyuv's own 128-bit x86 code for ${ported.length} of the rows`, nativeSpeed, 'x'),
          targetRow('  wasm on those', meanSpeedUp(ported), 'x'),
        ]
      : []),
  ]);
  saveJson(out, 'functions', { routines, groups, native: Object.fromEntries(native) });
  for (const [title, timings] of groups) if (timings.length > 0) options.bars.push([title, meanSpeedUp(timings)]);
};
