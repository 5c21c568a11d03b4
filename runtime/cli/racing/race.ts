// Times one piece of work on several machines in turn, once they have agreed on its result.

import { bytesOf } from '../../errors/arguments.js';
import { SatlaneError } from '../../errors/error.js';
import { Progress } from '../show/progress.js';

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

/** In milliseconds for a run. */
export interface Times {
  readonly best: number;
  /** The median of the rounds. */
  readonly typical: number;
}

const ROUNDS = 7;

/** Differences below this share are not worth a choice, and alignment alone can cause them. */
const LEAST_DIFFERENCE = 0.05;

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

/**
 * Gives the times of the entrants on each set of data, which a function puts in place. Other load comes in spells, so
 * the entrants and the sets take turns. The first turn only warms up.
 */
export function race(
  entrants: readonly Entrant[],
  warmUp: number,
  sets: readonly (() => void)[] = [() => undefined],
): Times[][] {
  const progress = new Progress();
  const rounds = sets.map(() => entrants.map((): number[] => []));
  for (let round = 0; round <= ROUNDS; round++) {
    sets.forEach((prepare, set) => {
      prepare();
      if (round === 0) checkAgreement(entrants);
      entrants.forEach(({ name, work }, index) => {
        progress.show((round + (set + index / entrants.length) / sets.length) / (ROUNDS + 1), name);
        const time = medianTime(work, (round === 0 ? warmUp : warmUp / ROUNDS / 2) / (set < 2 ? 1 : 2));
        if (round > 0) rounds[set][index].push(time);
      });
    });
  }
  progress.clear();
  const summary = (times: number[]): Times => ({
    best: Math.min(...times),
    typical: times.sort((a, b) => a - b)[ROUNDS >> 1],
  });
  return rounds.map((set) => set.map(summary));
}

/** For times in order of `best`. One ties with the leader of its group where that one's spread reaches it. */
export function ranksOf(times: readonly Times[]): number[] {
  let leader = 0;
  return times.map(({ best }, index) => {
    if (best > Math.max(times[leader].typical, times[leader].best * (1 + LEAST_DIFFERENCE))) leader = index;
    return leader + 1;
  });
}
