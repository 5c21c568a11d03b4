import { mix } from '../examples/mix.js';
import { checkResult, compare, millisecondsOf, sameBytes } from '../measure.js';
import { printTable, saveJson, targetRow } from '../report.js';
import type { Suite } from '../suite.js';
import { prepare, type Prepared } from '../workloads.js';

/** 32 MiB of Q15. */
const SAMPLES = 1 << 24;

function check({ output, plainLoop }: Prepared): void {
  const streamed = output.slice();
  plainLoop();
  checkResult(sameBytes(streamed, output), 'the streamed mix');
}

/** Wasm reaches only its own memory, so ordinary arrays cost at least these copies through a buffer in cache. */
function copiesAlone({ inputs, outputs }: Prepared): () => void {
  const music = inputs.z0 as Int16Array;
  const voice = inputs.z1 as Int16Array;
  const mixed = outputs.z0 as Int16Array;
  const [first, second] = [0, 1].map(() => new Int16Array(1 << 16));
  return () => {
    for (let at = 0; at < SAMPLES; at += first.length) {
      first.set(music.subarray(at, at + first.length));
      second.set(voice.subarray(at, at + first.length));
      mixed.set(first, at);
    }
  };
}

export const streams: Suite = async ({ out }) => {
  const [inHeap, ordinary] = (['alloc', 'ordinary'] as const).map((arrays) => prepare(mix, 'wasm', SAMPLES, arrays));
  const source = ordinary.inputs.z0 as Int16Array;
  const target = ordinary.outputs.z0 as Int16Array;
  const large = prepare(mix, 'wasm', 10 * SAMPLES, 'ordinary');
  const residentBefore = process.memoryUsage.rss();
  const first = millisecondsOf(large.stream);
  const extraMegabytes = Math.max(0, process.memoryUsage.rss() - residentBefore) / 1e6;
  const tasks = [() => target.set(source), inHeap.stream, ordinary.stream, large.stream, copiesAlone(ordinary)].map(
    (work) => ({
      work,
      units: 1e6,
      warmup: 50,
    }),
  );
  const [copy, direct, staged, tenfold, copies] = (await compare(tasks, { rounds: 12, time: 30 })).map(
    ({ nanoseconds }) => nanoseconds,
  );
  ordinary.stream();
  [inHeap, ordinary, large].forEach(check);

  printTable('Stream of a Q15 gain-and-mix over two 32 MiB arrays, on wasm', [
    targetRow('TypedArray.set of one array', copy, ' ms'),
    targetRow('cpu.alloc arrays, over that', direct / copy, 'x', ['<=', 2.2]),
    targetRow('ordinary arrays, over that', staged / copy, 'x', ['<=', 3.5]),
    targetRow('of which copying in and out', copies / copy, 'x'),
    targetRow('first call on ten times the data, over later ones', first / tenfold, 'x'),
    targetRow('ten times the data', tenfold / staged, 'x'),
    targetRow('extra memory for that', extraMegabytes, ' MB'),
  ]);
  saveJson(out, 'streams', { milliseconds: { copy, copies, direct, staged, first, tenfold }, extraMegabytes });
};
