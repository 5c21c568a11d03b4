import { mix } from '../examples/mix.js';
import { checkResult, compare, millisecondsOf, sameBytes } from '../measure.js';
import { printTable, saveJson, targetRow } from '../report.js';
import type { Suite } from '../suite.js';
import { type Prepared, prepare } from '../workloads.js';

/** 32 MiB of Q15. */
const SAMPLES = 1 << 24;

function check({ output, plainLoop }: Prepared): void {
  const streamed = output.slice();
  plainLoop();
  checkResult(sameBytes(streamed, output), 'the streamed mix');
}

export const streams: Suite = async ({ out }) => {
  const [inHeap, ordinary] = (['alloc', 'ordinary'] as const).map((arrays) => prepare(mix, 'wasm', SAMPLES, arrays));
  const first = millisecondsOf(inHeap.stream);
  const [source, target] = [ordinary.inputs.z0, ordinary.outputs.z0] as Int16Array[];
  const large = prepare(mix, 'wasm', 10 * SAMPLES, 'ordinary');
  const residentBefore = process.memoryUsage.rss();
  large.stream();
  const extraMegabytes = Math.max(0, process.memoryUsage.rss() - residentBefore) / 1e6;
  const tasks = [() => target.set(source), inHeap.stream, ordinary.stream, large.stream].map((work) => ({
    work,
    units: 1e6,
    warmup: 50,
  }));
  const [copy, direct, staged, tenfold] = (await compare(tasks, { rounds: 12, time: 30 })).map(
    ({ nanoseconds }) => nanoseconds,
  );
  [inHeap, ordinary, large].forEach(check);

  printTable('Stream of a Q15 gain-and-mix over two 32 MiB arrays, on wasm', [
    targetRow('TypedArray.set of one array', copy, ' ms'),
    targetRow('cpu.alloc arrays, over that', direct / copy, 'x', ['<=', 2.2]),
    targetRow('ordinary arrays, over that', staged / copy, 'x', ['<=', 3.5]),
    targetRow('first call, over later ones', first / direct, 'x'),
    targetRow('ten times the data', tenfold / staged, 'x'),
    targetRow('extra memory for that', extraMegabytes, ' MB'),
  ]);
  saveJson(out, 'streams', { milliseconds: { copy, direct, staged, first, tenfold }, extraMegabytes });
};
