import { decodeInstruction, encode } from '../../codegen/isa/decoder.js';
import { isRegister, widestLane } from '../../codegen/isa/shapes.js';
import { saturatingForms } from '../../codegen/isa/table.js';
import type { Form, Instruction } from '../../codegen/isa/types.js';
import { viewsOf, type Kernel, type Views } from '../../codegen/js/kernel-abi.js';
import { compileKernel } from '../../codegen/js/kernel.js';
import { STRATEGIES, strategyFor } from '../../codegen/js/strategies/index.js';
import type { Strategy } from '../../codegen/js/strategy.js';
import { panelChart } from '../charts.js';
import { checkResult, compare, geometricMean, sameBytes, type Task, type Timing } from '../measure.js';
import { printTable, saveFile, saveJson, withMargin, withProgress } from '../report.js';
import type { Suite } from '../suite.js';
import { laneData, type LaneData } from './data.js';

/** One instruction for each operation that saturates. */
const OPERATIONS =
  /^((sqadd|uqsub|sqrdmlah|sqdmlalb)_z.|(sqabs|sqrshl)_z._merging|sqshl_z._immediate_merging|sqrshrnb_z._immediate)$/;
const RATES = [0, 0.01, 0.5];
const RATE_NAMES = ['none', '1%', 'half'];
/** Too many for a branch predictor to learn by heart. */
const LANES = 1 << 17;
const WARMUP = 100;
const EFFORT = { rounds: 6, time: 10 };

interface Row {
  readonly form: Form;
  readonly strategy: Strategy;
  readonly timings: readonly Timing[];
}

/** Kernels take addresses, so they can walk long arrays as if each vector were a register. */
function sweep(kernel: Kernel, views: Views, bytes: number, stride: number, [n, m, immediate]: number[]): void {
  for (let at = 0; at < bytes; at += stride) kernel(views, at, n + at, m + at, 3 * bytes, immediate, 0);
}

function kernelTask(
  instruction: Instruction,
  strategy: Strategy,
  vl: number,
  { sources, expected }: LaneData,
): Task & { check(): void } {
  const { form, immediate } = instruction;
  const bytes = expected.length;
  const [n = 0, m = 0] = form.shape.sources.filter(isRegister).map(({ from }) => instruction[from] * bytes);
  const views = viewsOf(new ArrayBuffer(3 * bytes + vl / 64));
  sources.forEach((source, index) => views.u8.set(source, index * bytes));
  views.u8.fill(0xff, 3 * bytes);
  // A name of its own keeps the engine from reusing code that it optimised for other data.
  const name = `kernel${Math.floor(performance.now() * 1000)}`;
  const kernel = compileKernel(name, { instruction, vl }, strategy);
  return {
    work: () => sweep(kernel, views, bytes, vl / 8, [n, m, Number(immediate)]),
    units: (bytes * 8) / widestLane(form),
    warmup: WARMUP,
    reset: () => views.u8.set(sources[0]),
    check: () => checkResult(sameBytes(views.u8.subarray(0, bytes), expected), `${form.name} with ${strategy.name}`),
  };
}

/** The two ways to rank: by the mean of the first two rates, and by the last. */
const RANKINGS: Readonly<Record<string, (row: Row) => number>> = {
  rare: ({ timings }) => geometricMean(timings.slice(0, 2).map(({ nanoseconds }) => nanoseconds)),
  half: ({ timings }) => timings[2].nanoseconds,
};

function chart(groups: readonly (readonly Row[])[]): Promise<string> {
  const forms = groups.map(([{ form }]) => form);
  const mnemonics = [...new Set(forms.map(({ mnemonic }) => mnemonic))];
  const sizes = [...new Set(forms.map(widestLane))].sort((a, b) => a - b);
  const panels = groups.map((rows, index) => ({
    title: `${forms[index].mnemonic}, ${widestLane(forms[index])}-bit lanes`,
    row: mnemonics.indexOf(forms[index].mnemonic),
    column: sizes.indexOf(widestLane(forms[index])),
    series: new Map(
      rows.map(({ strategy, timings }) => [strategy.name, timings.map(({ nanoseconds }) => nanoseconds)]),
    ),
  }));
  return panelChart(
    'Nanoseconds for each lane, by how many lanes saturate',
    RATE_NAMES,
    STRATEGIES.map(({ name }) => name),
    panels,
  );
}

export const strategies: Suite = async ({ selects, strategy: names, vl: [vl] = [256], out }) => {
  const chosen = STRATEGIES.filter(({ name }) => names?.includes(name) ?? true);
  const forms = saturatingForms().filter(
    (form) => OPERATIONS.test(form.name) && selects(form) && chosen.some(({ covers }) => covers(form)),
  );
  if (forms.length === 0) throw new Error('no operation matches the filters: names look like sqadd_zh');
  const groups = await withProgress('strategies', forms, async (form) => {
    const instruction = decodeInstruction(encode(form, { d: 0, n: 1, m: 2, k: 3 })) as Instruction;
    const lanesPerVector = vl / widestLane(form);
    const data = laneData(instruction, Math.ceil(LANES / lanesPerVector) * lanesPerVector, RATES);
    const rivals = chosen.filter(({ covers }) => covers(form));
    const tasks = rivals.flatMap((strategy) => data.map((each) => kernelTask(instruction, strategy, vl, each)));
    const timings = await compare(tasks, EFFORT);
    for (const { check } of tasks) check();
    return rivals.map((strategy): Row => ({ form, strategy, timings: timings.splice(0, RATES.length) }));
  });
  const lines = groups.flatMap((rows) =>
    rows.map((row) => {
      const wins = Object.entries(RANKINGS).filter(([, score]) => score(row) === Math.min(...rows.map(score)));
      const name = row.strategy.name + (strategyFor(row.form) === row.strategy ? ' (default)' : '');
      return [row.form.name, name, ...row.timings.map(withMargin), wins.map(([ranking]) => ranking).join(', ')];
    }),
  );
  printTable(
    `Nanoseconds for each lane at VL ${vl}, by how many lanes saturate`,
    [['form', 'strategy', ...RATE_NAMES, 'fastest when'], ...lines],
    2,
  );
  const results = groups.flat().flatMap(({ form, strategy, timings }) =>
    timings.map((timing, index) => ({
      form: form.name,
      strategy: strategy.name,
      vl,
      saturating: RATES[index],
      ...timing,
    })),
  );
  saveJson(out, 'strategies', results);
  saveFile(out, 'strategies.svg', await chart(groups));
};
