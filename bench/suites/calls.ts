// What a call costs beside its work: getting in, compiling, and warming up.
import { readFileSync } from 'node:fs';
import { once } from '../../codegen/caches.js';
import { finish } from '../../codegen/ir/flow.js';
import { buildGraph } from '../../codegen/ir/graph.js';
import * as s from '../../codegen/ir/scalar.js';
import type { Instruction } from '../../codegen/isa/types.js';
import { accessesMemory, needsProgram } from '../../codegen/isa/uses.js';
import { reachedAt } from '../../codegen/lift/reach.js';
import { moduleBytes } from '../../codegen/wasm/module.js';
import { WASM_TARGET } from '../../codegen/wasm/target.js';
import { stateNames } from '../../runtime/assembly/describe.js';
import type { Argument } from '../../runtime/calls/arguments.js';
import { Process } from '../../runtime/calls/process.js';
import { readInputs } from '../../runtime/link/inputs.js';
import type { Machine } from '../../runtime/machine/machine.js';
import { HOT_RUNS } from '../../runtime/machine/options.js';
import { load } from '../../runtime/program/program.js';
import { wordsOf } from '../../runtime/verification/blocks.js';
import { randomState } from '../../runtime/verification/cases.js';
import { Random } from '../../runtime/verification/random.js';
import { captureState, differingRegister, restoreState } from '../../runtime/verification/state.js';
import { sveAssembly } from '../functions/own.js';
import { archiveOf } from '../functions/routines.js';
import { checkResult, compare, median, millisecondsOf, sameBytes } from '../measure.js';
import { figure, printTable, saveJson, targetRow } from '../report.js';
import type { Suite } from '../suite.js';

type Add = (...args: Argument[]) => void;
const CALLS = 10_000;

/** Makes its arrays, and gives a loop of calls and the array of the sum. */
type CallLoop = (add: Add, cpu: Machine) => [() => void, Int32Array];

const sumAndOne = (cpu: Machine): Int32Array[] => [0, 1].map((value) => cpu.alloc(Int32Array, 1).fill(value));

/** A target is in bare calls. Each has its own loop, since an engine would not inline a call that had two callees. */
const TRIVIAL_CALLS: Readonly<Record<string, readonly [target: number, CallLoop]>> = {
  'three cpu.alloc arrays': [
    15,
    (add, cpu) => {
      const [sum, one] = sumAndOne(cpu);
      return [
        () => {
          for (let time = 0; time < CALLS; time++) add(sum, one, sum);
        },
        sum,
      ];
    },
  ],
  'the same, declared': [
    20,
    (add, cpu) => {
      const [sum, one] = sumAndOne(cpu);
      return [
        () => {
          for (let time = 0; time < CALLS; time++) add(sum, one, sum);
        },
        sum,
      ];
    },
  ],
  'the same with [array, index]': [
    30,
    (add, cpu) => {
      const [sum, ones] = [0, 1].map((value) => cpu.alloc(Int32Array, 16).fill(value));
      return [
        () => {
          for (let time = 0; time < CALLS; time++) add(sum, [ones, time & 15], sum);
        },
        sum,
      ];
    },
  ],
  'two ordinary arrays of 64 bytes': [
    150,
    (add) => {
      const [sum, ones] = [0, 1].map((value) => new Int32Array(16).fill(value));
      return [
        () => {
          for (let time = 0; time < CALLS; time++) add(sum, ones);
        },
        sum,
      ];
    },
  ],
};

/** The least that a call of WebAssembly can cost: the same sum on three addresses, with no guest. */
const bareCalls = once((): [() => void, Int32Array] => {
  const memory = new WebAssembly.Memory({ initial: 1 });
  const graph = buildGraph(WASM_TARGET, 3, (sum, one) => {
    const [first, second] = [sum, one].map((address) => reachedAt(address, 0));
    first.store(0, 4, s.add(first.load('i32', 0, 4), second.load('i32', 0, 4)));
    finish();
  });
  const { exports } = new WebAssembly.Instance(new WebAssembly.Module(moduleBytes(graph)), { machine: { memory } });
  const add = exports.run as (...addresses: number[]) => void;
  const words = new Int32Array(memory.buffer).fill(1);
  return [
    () => {
      for (let time = 0; time < CALLS; time++) add(0, 4, 0);
    },
    words,
  ];
});

/** In nanoseconds, and in bare calls that take turns with it. */
async function trivialCall(name: string): Promise<{ nanoseconds: number; bareCalls: number }> {
  const program = load('add: ldr w3, [x0]; ldr w4, [x1]; add w3, w3, w4; str w3, [x0]; ret');
  const add = name.includes('declared')
    ? program.function('void add(int *sum, const int *one, const int *unused)')
    : program.function('add', { returns: 'void' });
  const rivals = [TRIVIAL_CALLS[name][1](add, program.cpu), bareCalls()];
  const [own, bare] = await compare(
    rivals.map(([work, sum]) => ({ work, reset: () => (sum[0] = 0), units: CALLS, warmup: 300 })),
    { rounds: 8, time: 30 },
  );
  checkResult(
    rivals.every(([, sum]) => sum[0] === CALLS),
    `the trivial call of ${name}`,
  );
  return { nanoseconds: own.nanoseconds, bareCalls: own.nanoseconds / bare.nanoseconds };
}

/** Microseconds for each instruction in compiling and calling a function made of real ones' straight-line code. */
function compileTime(words: readonly number[], length: number, random: Random): number {
  const start = random.below(words.length - length);
  const text = `f: ${words
    .slice(start, start + length)
    .map((word) => `.inst ${word}`)
    .join('\n')}\nret`;
  const before = randomState([], 128, random);
  const [[milliseconds, actual], [, expected]] = (['wasm', 'reference'] as const).map((backend) => {
    const program = load(text, { backend, ...{ [HOT_RUNS]: 0 } });
    restoreState(program.cpu, before);
    return [millisecondsOf(program.function('f')), captureState(program.cpu)] as const;
  });
  checkResult(!differingRegister(actual, expected), `a function of ${length} instructions`);
  return (1000 * milliseconds) / length;
}

/** The instructions of a library that compute on registers, in their order. */
function computingWords(): number[] {
  const computes = (each: Instruction): boolean =>
    !accessesMemory(each.form) &&
    !needsProgram(each.form) &&
    !stateNames(each, 'writes').some((name) => /^(x30|sp)$/.test(name));
  return wordsOf(
    new Process(() => readInputs(readFileSync(archiveOf('vpx'))), {}).code.allInstructions().filter(computes),
  );
}

/** The times of a first call that takes about a second, of the same again, and of one on a tenth of the data. */
function longCalls(): number[] {
  const program = load(sveAssembly(), { vl: 512, heapBytes: 1200 << 20 });
  const random = new Random('long');
  const count = 300_000_000;
  const [samples, filtered, taps] = [count + 8, count, 8].map((length) =>
    program.cpu.alloc(Int16Array, length).fill(1),
  );
  random.fill(taps);
  for (let at = 0; at < count; at += 1000) samples[at] = random.word();
  const filter = program.function('fir_q15');
  const times = [count, count, count / 10].map((length) =>
    millisecondsOf(() => filter(filtered, samples, taps, length)),
  );
  const end = new Int16Array(2000);
  load(sveAssembly(), { backend: 'reference' }).function('fir_q15')(end, samples.subarray(-2008), taps, 2000);
  checkResult(sameBytes(end, filtered.subarray(-2000)), 'the long filter');
  return times;
}

export const calls: Suite = async ({ out }) => {
  const trivial: Record<string, { nanoseconds: number; bareCalls: number }> = {};
  for (const name of Object.keys(TRIVIAL_CALLS)) trivial[name] = await trivialCall(name);
  const words = computingWords();
  const random = new Random('compiling functions');
  // Each on a new program. The fastest of each is kept, as other load comes in spells.
  const tries = [0, 1, 2].map(longCalls);
  const [first, later, tenth] = tries[0].map((_, index) => Math.min(...tries.map((times) => times[index])));
  const compiling = [10_000, 1000, 100].map((length) => ({
    length,
    microseconds: median(Array.from({ length: 15 }, () => compileTime(words, length, random))),
  }));
  const results = { trivial, first, later, tenth, compiling };
  printTable('Calls', [
    ...Object.entries(TRIVIAL_CALLS).map(([name, [target]]) =>
      targetRow(
        `a trivial call of ${figure(trivial[name].nanoseconds)} ns: ${name}`,
        trivial[name].bareCalls,
        ' bare calls',
        ['<=', target],
      ),
    ),
    ...compiling.map(({ length, microseconds }) =>
      targetRow(`compiling ${length} instructions, each`, microseconds, ' µs'),
    ),
    targetRow(`a first call of ${figure(first)} ms, over a later one`, first / later, 'x', ['<=', 1.3]),
    targetRow('ten times the data', later / tenth, 'x'),
  ]);
  saveJson(out, 'calls', results);
};
