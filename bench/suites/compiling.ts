import { saturatingForms } from '../../codegen/isa/table.js';
import { Machine, type BackendName, type Block } from '../../runtime/index.js';
import { HOT_RUNS } from '../../runtime/machine/options.js';
import { plainForms, randomBlock, wordsOf } from '../../runtime/verification/blocks.js';
import { randomInstruction, randomState } from '../../runtime/verification/cases.js';
import { Random } from '../../runtime/verification/random.js';
import { captureState, differingRegister, restoreState } from '../../runtime/verification/state.js';
import { stateAfter } from '../../runtime/verification/verify.js';
import { CHAIN_LENGTH } from '../chains.js';
import { checkResult, compare, median, millisecondsOf } from '../measure.js';
import { figure, printTable, saveJson, targetRow } from '../report.js';
import type { Suite } from '../suite.js';

const SVE_FORMS = plainForms().filter(({ isa }) => isa === 'sve');
const random = new Random('compiling');

/** Times an action on a new machine that fuses every block at once, and checks it against the reference. */
function timeChecked(backend: BackendName, vl: number, action: (cpu: Machine) => void): number {
  const before = randomState([], vl, random);
  const [cpu, reference] = [backend, 'reference' as const].map(
    (name) => new Machine({ vl, backend: name, ...{ [HOT_RUNS]: 0 } }),
  );
  for (const each of [cpu, reference]) restoreState(each, before);
  const milliseconds = millisecondsOf(() => action(cpu));
  action(reference);
  checkResult(!differingRegister(captureState(cpu), captureState(reference)), `code on ${backend} at VL ${vl}`);
  return milliseconds;
}

/** Checking after the timing checks the optimised code. */
function checkTimedBlock(cpu: Machine, block: Block, words: number[]): void {
  const { vl, backend } = cpu;
  const before = randomState([], vl, new Random('after timing'));
  const expected = stateAfter(new Machine({ vl, backend: 'reference' }), before, (each) => each.compile(words).run(2));
  const actual = stateAfter(cpu, before, () => block.run(2));
  checkResult(!differingRegister(actual, expected), `a timed block on ${backend} at VL ${vl}`);
}

const timeFirstRun = (backend: BackendName, vl: number, words: number[]): number =>
  timeChecked(backend, vl, (cpu) => cpu.compile(words).run());

/** Every block is new, since engines keep code that they have compiled before. */
function shortBlocks(backend: BackendName): number {
  return median(
    Array.from({ length: 200 }, () =>
      timeFirstRun(backend, 512, wordsOf(randomBlock(random, CHAIN_LENGTH, SVE_FORMS))),
    ),
  );
}

async function longBlock(
  backend: BackendName,
  vl: number,
  length: number,
): Promise<{ backend: string; vl: number; length: number; compile: number; run: number }> {
  const blocks = [0, 1, 2].map(() => wordsOf(randomBlock(random, length, SVE_FORMS, 8)));
  const compile = (median(blocks.map((words) => timeFirstRun(backend, vl, words))) * 1000) / length;
  const cpu = new Machine({ vl, backend });
  restoreState(cpu, randomState([], vl, random));
  const block = cpu.compile(blocks[0]);
  const times = Math.ceil(20_000 / length);
  const task = {
    work: () => block.run(times),
    units: times * blocks[0].length * (vl / 128),
    warmup: backend === 'js' ? 3000 : 1000,
  };
  const [{ nanoseconds }] = await compare([task], { rounds: 8, time: 50 });
  checkTimedBlock(cpu, block, blocks[0]);
  return { backend, vl, length, compile, run: nanoseconds };
}

/** The time of one long call on a new block, over that of the same call again. */
function coldOverWarm(): number {
  const cpu = new Machine({ vl: 512 });
  const words = wordsOf(randomBlock(random, CHAIN_LENGTH, SVE_FORMS));
  const block = cpu.compile(words);
  const ratio = millisecondsOf(() => block.run(5e6)) / millisecondsOf(() => block.run(5e6));
  checkTimedBlock(cpu, block, words);
  return ratio;
}

function newWords(count: number): number {
  const forms = saturatingForms();
  const words = new Set<number>();
  while (words.size < count) words.add(randomInstruction(random.pick(forms), random, 32).word);
  return (timeChecked('wasm', 512, (cpu) => words.forEach((word) => cpu.exec(word))) * 1000) / count;
}

export const compiling: Suite = async ({ out }) => {
  const short = {
    wasm: shortBlocks('wasm'),
    js: shortBlocks('js'),
    coldOverWarm: coldOverWarm(),
    newWord: newWords(100_000),
  };
  printTable('Compiling at VL 512', [
    targetRow('compile and first run of 16 instructions, wasm', short.wasm, ' ms', ['<=', 2]),
    targetRow('the same, js', short.js, ' ms'),
    targetRow('first run(5e6), over the second', short.coldOverWarm, 'x'),
    targetRow('exec of 100,000 different words, each', short.newWord, ' µs'),
  ]);
  const long = [];
  for (const [backend, vl] of [
    ['wasm', 512],
    ['wasm', 2048],
    ['js', 512],
  ] as const) {
    for (const length of [100, 1000, 10_000]) long.push(await longBlock(backend, vl, length));
  }
  printTable('Random SVE blocks, for each instruction', [
    ['backend', 'VL', 'length', 'compile and first run, µs', 'run, ns a segment'],
    ...long.map(({ backend, vl, length, compile, run }) => [
      backend,
      String(vl),
      String(length),
      figure(compile),
      figure(run),
    ]),
  ]);
  saveJson(out, 'compiling', { short, long });
};
