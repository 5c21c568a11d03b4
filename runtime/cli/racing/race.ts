// Times one piece of work on several machines in turn, once they have agreed on its result.
import { bytesOf } from '../errors/arguments.js';
import { SatlaneError } from '../errors/error.js';
import { Progress } from './show/progress.js';

export interface Work {
  /** Puts the data back as it was given. It is not timed. */
  reset(): void;
  run(): void;
  /** What `run` left, by name. */
  results(): Record<string, ArrayBufferView>;
}

export interface Entrant {
  readonly name: string;
  readonly work: Work;
}

const ROUNDS = 6;

function checkAgreement(entrants: readonly Entrant[]): void {
  const [first, ...others] = entrants.map(({ name, work }) => {
    work.reset();
    work.run();
    return { name, results: work.results() };
  });
  for (const { name, results } of others)
    for (const [what, view] of Object.entries(results))
      if (Buffer.compare(bytesOf(what, view), bytesOf(what, first.results[what])) !== 0)
        throw new SatlaneError(
          'ARGUMENT',
          `${name} and ${first.name} disagree on ${what}: \`satlane verify\` shows whether a kernel is at fault`,
        );
}

/** The median of the runs that fit in some milliseconds. */
function medianTime({ reset, run }: Work, milliseconds: number): number {
  const times: number[] = [];
  for (const end = performance.now() + milliseconds; times.length === 0 || performance.now() < end;) {
    reset();
    const start = performance.now();
    run();
    times.push(performance.now() - start);
  }
  return times.sort((a, b) => a - b)[times.length >> 1];
}

/** Milliseconds for a run of each. Other load comes in spells, so each keeps its best round. */
export function race(entrants: readonly Entrant[], warmUp: number): number[] {
  checkAgreement(entrants);
  const progress = new Progress();
  const best = entrants.map(() => Infinity);
  for (let round = 0; round <= ROUNDS; round++) {
    entrants.forEach(({ name, work }, index) => {
      progress.show((round + index / entrants.length) / (ROUNDS + 1), name);
      best[index] = Math.min(best[index], medianTime(work, round === 0 ? warmUp : warmUp / ROUNDS / 2));
    });
  }
  progress.clear();
  return best;
}
