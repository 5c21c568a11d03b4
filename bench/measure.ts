import { Bench, type Fn } from 'tinybench';

export interface Timing {
  /** The median for one unit of work, which other load on the machine disturbs less than the mean. */
  readonly nanoseconds: number;
  /** The half-width of its 95% confidence interval, in percent. */
  readonly margin: number;
}

export interface Effort {
  /** In milliseconds. The warm-up must outlast the engine's optimiser. */
  readonly warmup: number;
  readonly time: number;
  /** Runs before each sample, untimed. */
  readonly reset?: () => void;
}

const LEAST_SAMPLES = 7;
/** For normal noise: 1.96 standard errors, each 1.253 deviations, each 1.483 median absolute deviations. */
const MEDIAN_INTERVAL = 1.96 * 1.253 * 1.483;

/** Times `work`, which does `units` of something. Async work reports its own `overriddenDuration`. */
export async function measure(work: Fn, units: number, { warmup, time, reset }: Effort): Promise<Timing> {
  const bench = new Bench({ time, warmupTime: warmup, iterations: LEAST_SAMPLES, warmupIterations: 1, throws: true });
  bench.add('work', work, { async: work.constructor.name === 'AsyncFunction', beforeEach: reset });
  const [{ result }] = await bench.run();
  if (result.state !== 'completed') throw new Error(`a measurement ended as ${result.state}`);
  const { p50, mad, samplesCount } = result.latency;
  return { nanoseconds: (p50 * 1e6) / units, margin: (100 * MEDIAN_INTERVAL * mad) / Math.sqrt(samplesCount) / p50 };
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
