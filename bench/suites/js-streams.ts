// The js backend's streams beside the loop that a user would write, on ordinary arrays.
import type { Example } from '../examples/example.js';
import { filter } from '../examples/filter.js';
import { mix } from '../examples/mix.js';
import { requantize } from '../examples/requantize.js';
import { subtract } from '../examples/subtract.js';
import { checkResult, compare, sameBytes } from '../measure.js';
import { printTable, saveJson, targetRow, withProgress } from '../report.js';
import type { Suite } from '../suite.js';
import { prepare } from '../workloads.js';

const SAMPLES = 1 << 20;

async function overPlainLoop(example: Example, isQuiet: boolean): Promise<number> {
  const [plain, js] = [0, 1].map(() => prepare(example, 'js', SAMPLES, 'ordinary'));
  for (const input of isQuiet ? [plain, js].flatMap(({ inputs }) => Object.values(inputs) as Int16Array[]) : [])
    input.set(input.map((sample) => sample >> 2));
  const [byLoop, byStream] = await compare(
    [plain.plainLoop, js.stream].map((work) => ({ work, units: SAMPLES, warmup: 400 })),
    { rounds: 10, time: 30 },
  );
  checkResult(sameBytes(js.output, plain.output), example.name);
  return byLoop.nanoseconds / byStream.nanoseconds;
}

export const jsStreams: Suite = async ({ out }) => {
  const cases = [
    ...[mix, subtract].flatMap(
      (example) =>
        [
          [example, false, 1.4],
          [example, true, 0.8],
        ] as const,
    ),
    ...[filter, requantize].map((example) => [example, false, 1] as const),
  ];
  const results = await withProgress('js streams', cases, async ([example, isQuiet, target]) => ({
    name: `${example.name}, ${isQuiet ? 'quiet' : 'full scale'}`,
    ratio: await overPlainLoop(example, isQuiet),
    target,
  }));
  printTable(
    "js streams: speed as a multiple of a plain loop's",
    results.map(({ name, ratio, target }) => targetRow(name, ratio, 'x', ['>=', target])),
  );
  saveJson(out, 'js-streams', results);
};
