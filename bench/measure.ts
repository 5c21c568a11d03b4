import { Bench, type Fn } from 'tinybench';
import { once } from '../codegen/caches.js';
import { runTool } from './qemu/toolchain.js';

export interface Timing {
  /** The median for one unit of work. */
  readonly nanoseconds: number;
  /** The half-width of its 95% confidence interval, in percent. */
  readonly margin: number;
}

export interface Task {
  /** Async work reports its own `overriddenDuration`. */
  readonly work: Fn;
  /** How many of whatever is being counted one call does. */
  readonly units: number;
  /** In milliseconds. It must outlast the engine's optimiser. */
  readonly warmup: number;
  /** Runs before each sample, untimed. */
  readonly reset?: () => void;
}

export interface Effort {
  readonly rounds: number;
  /** Milliseconds for each task in each round. */
  readonly time: number;
}

const LEAST_SAMPLES = 5;
/** For normal noise: 1.96 standard errors, each 1.253 deviations, each 1.483 median absolute deviations. */
const MEDIAN_INTERVAL = 1.96 * 1.253 * 1.483;

async function sample({ work, units, reset }: Task, time: number, warmupTime: number): Promise<Timing> {
  const bench = new Bench({
    time,
    warmup: warmupTime > 0,
    warmupTime,
    iterations: LEAST_SAMPLES,
    warmupIterations: 1,
    throws: true,
  });
  bench.add('work', work, { async: work.constructor.name === 'AsyncFunction', beforeEach: reset });
  const [{ result }] = await bench.run();
  if (result.state !== 'completed') throw new Error(`a measurement ended as ${result.state}`);
  const { p50, mad, samplesCount } = result.latency;
  return { nanoseconds: (p50 * 1e6) / units, margin: (100 * MEDIAN_INTERVAL * mad) / Math.sqrt(samplesCount) / p50 };
}

/**
 * Times tasks in turn for several rounds, and keeps each one's fastest round. Other load on a shared machine
 * comes in spells that can halve its speed, and this keeps a spell from falling on one side of a ratio.
 */
export async function compare(tasks: readonly Task[], { rounds, time }: Effort): Promise<Timing[]> {
  const best: Timing[] = [];
  for (let round = 0; round < rounds; round++) {
    for (const [index, task] of tasks.entries()) {
      const timing = await sample(task, time, round === 0 ? task.warmup : 0);
      if (round === 0 || timing.nanoseconds < best[index].nanoseconds) best[index] = timing;
    }
  }
  return best;
}

export function millisecondsOf(work: () => void): number {
  const start = performance.now();
  work();
  return performance.now() - start;
}

export const geometricMean = (values: readonly number[]): number =>
  Math.exp(values.reduce((sum, value) => sum + Math.log(value), 0) / values.length);

export const median = (values: readonly number[]): number => [...values].sort((a, b) => a - b)[values.length >> 1];

/** A benchmark that computed the wrong thing has no figure. */
export function checkResult(isRight: boolean, what: string): void {
  if (!isRight) throw new Error(`wrong result: ${what}`);
}

export function sameBytes(a: ArrayBufferView, b: ArrayBufferView): boolean {
  const [first, second] = [a, b].map((view) => Buffer.from(view.buffer, view.byteOffset, view.byteLength));
  return first.equals(second);
}

/** What runs in a new process is the package as users get it. */
export const buildPackage = once(
  () => Boolean(process.env.SATLANE_IS_BUILT) || runTool('npm', ['run', '--silent', 'build']),
);
