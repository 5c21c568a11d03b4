// What a call costs beside its work: getting in, compiling, and warming up.
import { readFileSync } from 'node:fs';
import type { Instruction } from '../../codegen/isa/types.js';
import { accessesMemory, needsAddress } from '../../codegen/isa/uses.js';
import { stateNames } from '../../runtime/assembly/describe.js';
import { Process } from '../../runtime/calls/process.js';
import { wordsOf } from '../../runtime/checking/blocks.js';
import { randomState } from '../../runtime/checking/cases.js';
import { Random } from '../../runtime/checking/random.js';
import { captureState, differingRegister, restoreState } from '../../runtime/checking/state.js';
import { readInputs } from '../../runtime/link/inputs.js';
import { load } from '../../runtime/program/program.js';
import { sveAssembly } from '../functions/own.js';
import { archiveOf } from '../functions/routines.js';
import { checkResult, compare, median, millisecondsOf, sameBytes } from '../measure.js';
import { figure, printTable, saveJson, targetRow } from '../report.js';
import type { Suite } from '../suite.js';

async function trivialCall(): Promise<number> {
  const program = load('add: ldr w3, [x1]; ldr w4, [x2]; add w3, w3, w4; str w3, [x0]; ret');
  const add = program.function('add', { returns: 'void' });
  const [sum, one] = [0, 1].map((value) => program.cpu.alloc(Int32Array, 1).fill(value));
  const work = (): void => {
    sum[0] = 0;
    for (let time = 0; time < 10_000; time++) add(sum, sum, one);
  };
  const [{ nanoseconds }] = await compare([{ work, units: 10_000, warmup: 200 }], { rounds: 8, time: 30 });
  checkResult(sum[0] === 10_000, 'the trivial call');
  return nanoseconds;
}

/** Microseconds for each instruction in the first call of a function made of real ones' straight-line code. */
function compileTime(words: readonly number[], length: number, random: Random): number {
  const start = random.below(words.length - length);
  const text = `f: ${words
    .slice(start, start + length)
    .map((word) => `.inst ${word}`)
    .join('\n')}\nret`;
  const before = randomState([], 128, random);
  const [[milliseconds, actual], [, expected]] = (['wasm', 'reference'] as const).map((backend) => {
    const program = load(text, { backend });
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
    !needsAddress(each.form) &&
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
  const words = computingWords();
  const random = new Random('compiling functions');
  // Each on a new program. The fastest of each is kept, as other load comes in spells.
  const tries = [0, 1, 2].map(longCalls);
  const [first, later, tenth] = tries[0].map((_, index) => Math.min(...tries.map((times) => times[index])));
  const compiling = [10_000, 1000, 100].map((length) => ({
    length,
    microseconds: median(Array.from({ length: 15 }, () => compileTime(words, length, random))),
  }));
  const results = { trivial: await trivialCall(), first, later, tenth, compiling };
  printTable('Calls', [
    targetRow('a trivial function of three cpu.alloc arrays', results.trivial, ' ns', ['<=', 100]),
    ...compiling.map(({ length, microseconds }) =>
      targetRow(`the first call of ${length} instructions, each`, microseconds, ' µs', ['<=', 30]),
    ),
    targetRow(`a first call of ${figure(first)} ms, over a later one`, first / later, 'x', ['<=', 1.3]),
    targetRow('ten times the data', later / tenth, 'x'),
  ]);
  saveJson(out, 'calls', results);
};
