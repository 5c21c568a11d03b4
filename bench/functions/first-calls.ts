// One call each of a library's functions in a new process, as a test suite makes them.
import { createHash } from 'node:crypto';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { load } from '../../runtime/program/program.js';
import { buildPackage, checkResult, geometricMean, median } from '../measure.js';
import { inScratchFolder, runTool } from '../qemu/toolchain.js';
import { figure, printTable, saveJson, targetRow, withProgress } from '../report.js';
import type { Suite } from '../suite.js';
import { callInQemu, prepareCall, qemuWith } from './calls.js';
import { archiveOf, callOf, LIBRARIES, ROUTINES } from './routines.js';

const PROCESSES = 5;

/** The clock covers `load`, finding each function and calling it. Filling its arrays is the user's own work. */
const SCRIPT = `import { readFileSync } from 'node:fs';
import { createHash } from 'node:crypto';
import { load } from 'satlane';
const [archive, calls, initial] = process.argv.slice(1).map((path) => readFileSync(path));
let start = performance.now();
const program = load(archive);
const milliseconds = [performance.now() - start];
const hashes = [];
let at = 0;
for (const { symbol, bytes, args } of JSON.parse(calls)) {
  const memory = program.cpu.alloc(Uint8Array, bytes);
  memory.set(initial.subarray(at, (at += bytes)));
  program.cpu.reset();
  const values = args.map((each) => (typeof each === 'string' ? (Number.isSafeInteger(+each) ? +each : BigInt(each)) : memory.subarray(each)));
  start = performance.now();
  program.function(symbol)(...values);
  milliseconds.push(performance.now() - start);
  hashes.push(createHash('sha1').update(memory).digest('hex'));
  program.cpu.free(memory);
}
console.log(JSON.stringify([milliseconds, hashes]));`;

interface FirstCalls {
  readonly library: string;
  readonly count: number;
  /** In milliseconds, for all of them. */
  readonly qemu: number;
  readonly wasm: number;
  readonly load: number;
  /** For each function, its time over QEMU's. */
  readonly ratios: readonly number[];
}

const sum = (times: readonly number[]): number => times.reduce((a, b) => a + b, 0);

async function timeLibrary(library: string): Promise<FirstCalls> {
  const archive = archiveOf(library);
  const program = load(readFileSync(archive));
  const calls = ROUTINES.filter((routine) => routine.library === library).map(callOf);
  const prepared = calls.map((call) => prepareCall(program, call));
  const described = calls.map(({ symbol, args }, index) => {
    const { memory, values } = prepared[index];
    return {
      symbol,
      bytes: memory.length,
      args: args.map((each, number) =>
        typeof each === 'object' ? Number(values[number]) - memory.byteOffset : String(each),
      ),
    };
  });
  const { qemu, addresses } = qemuWith([archive]);
  const addressAt = (index: number): bigint => addresses.get(calls[index].symbol) as bigint;
  try {
    const turns: { byQemu: number[]; byWasm: number[]; loading: number }[] = [];
    const expected: Uint8Array[] = [];
    while (turns.length < PROCESSES) {
      qemu.restart();
      const byQemu: number[] = [];
      for (const [index, call] of prepared.entries()) {
        const { memory, nanoseconds } = await callInQemu(qemu, addressAt(index), call);
        expected[index] = memory;
        byQemu.push(nanoseconds / 1e6);
      }
      const [[loading, ...byWasm], hashes] = inScratchFolder((folder) => {
        const paths = ['calls', 'initial'].map((name) => join(folder, name));
        writeFileSync(paths[0], JSON.stringify(described));
        writeFileSync(paths[1], Buffer.concat(prepared.map(({ initial }) => initial)));
        return JSON.parse(
          runTool(process.execPath, ['--input-type=module', '-e', SCRIPT, archive, ...paths]).stdout,
        ) as [number[], string[]];
      });
      for (const [index, { symbol }] of calls.entries())
        checkResult(
          hashes[index] === createHash('sha1').update(expected[index]).digest('hex'),
          `the first call of ${symbol}`,
        );
      turns.push({ byQemu, byWasm, loading });
    }
    return {
      library,
      count: calls.length,
      qemu: median(turns.map(({ byQemu }) => sum(byQemu))),
      wasm: median(turns.map(({ byWasm }) => sum(byWasm))),
      load: median(turns.map(({ loading }) => loading)),
      ratios: calls.map((_, index) => median(turns.map(({ byQemu, byWasm }) => byWasm[index] / byQemu[index]))),
    };
  } finally {
    qemu.close();
  }
}

export const firstCalls: Suite = async ({ qemu, out, bars }) => {
  if (!qemu) return;
  buildPackage();
  const results = await withProgress('first calls', LIBRARIES, timeLibrary);
  printTable('One call of each function in a new process: milliseconds for all', [
    ['library', 'functions', 'qemu', 'wasm', 'and load'],
    ...results.map((each) => [
      each.library,
      String(each.count),
      ...[each.qemu, each.wasm, each.load].map((time) => figure(time)),
    ]),
  ]);
  const total = (time: (each: FirstCalls) => number): number => sum(results.map(time));
  const withLoad = total(({ wasm, load: loading }) => wasm + loading);
  const mean = geometricMean(results.flatMap(({ ratios }) => ratios));
  printTable('First calls', [
    targetRow("a call over QEMU's time, geometric mean", mean, 'x', ['<=', 2]),
    targetRow("all calls and loads, over QEMU's time", withLoad / total((each) => each.qemu), 'x'),
  ]);
  bars.push(['Codec functions, first calls', 1 / mean]);
  saveJson(out, 'first-calls', results);
};
