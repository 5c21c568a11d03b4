import { readFileSync } from 'node:fs';
import { load } from '../../runtime/index.js';
import type { BackendName } from '../../runtime/machine/options.js';
import { printTable, saveJson, withProgress } from '../report.js';
import type { Suite } from '../suite.js';
import { qemuWith } from './calls.js';
import { archiveOf, callOf, fullRows, LIBRARIES, type Routine, ROUTINES } from './routines.js';
import { type CallTimings, printCalls, summaryRows, timeCall } from './timing.js';

/** A shorter call mostly times the way in and out. */
const LEAST_NANOSECONDS = 500;

async function timeRoutines(
  title: string,
  routines: readonly Routine[],
  backends: readonly BackendName[],
): Promise<CallTimings[]> {
  const all: CallTimings[] = [];
  for (const library of LIBRARIES) {
    const own = routines.filter((routine) => routine.library === library);
    if (own.length === 0) continue;
    const programs = backends.map((backend) => load(readFileSync(archiveOf(library)), { backend }));
    const { qemu, addresses } = qemuWith([archiveOf(library)]);
    try {
      all.push(
        ...(await withProgress(`${title}, ${library}`, own, (routine) =>
          timeCall(callOf(routine), programs, qemu, addresses.get(routine.symbol) as bigint),
        )),
      );
    } finally {
      qemu.close();
    }
  }
  printCalls(title, all);
  return all;
}

export const functions: Suite = async ({ qemu, out, filter, js }) => {
  if (!qemu) return;
  const backends: BackendName[] = js ? ['wasm', 'js'] : ['wasm'];
  const chosen = (routines: readonly Routine[]): Routine[] =>
    routines.filter(({ symbol }) => filter?.test(symbol) ?? true);
  const routines = await timeRoutines('Library functions', chosen(ROUTINES), backends);
  const rows = await timeRoutines("libyuv's rows at 1,920 pixels", chosen(fullRows()), backends);
  const long = routines.filter((each) => each.qemu.nanoseconds >= LEAST_NANOSECONDS);
  printTable("Whole functions: speed as a multiple of QEMU's, geometric mean", [
    ...summaryRows('library functions that take QEMU 0.5 µs or more', long, 6),
    ...summaryRows("libyuv's rows at 1,920 pixels", rows, 10),
  ]);
  saveJson(out, 'functions', { routines, rows });
};
