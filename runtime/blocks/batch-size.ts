// How much of each array a long stream copies at a time. The best size depends on the host's caches, and on where its
// `memcpy` changes method, so the first batches of a process try each. No result depends on the choice.

const CANDIDATES = [128, 256, 512, 1024].map((kibibytes) => 1024 * kibibytes);
/** The first turn warms the code up. Of the others the fastest counts, since other load only slows. */
const TURNS = 4;

const fastest = CANDIDATES.map(() => Infinity);
let trials = 0;

/** An AudioWorklet has no `performance`. */
const now = (): number => (globalThis.performance ?? Date).now();

export const LARGEST_BATCH = Math.max(...CANDIDATES);

/** Runs a batch of about the given size, which says how many bytes it did. */
export function runSizedBatch(run: (bytes: number) => number): void {
  if (trials >= TURNS * CANDIDATES.length) return void run(CANDIDATES[fastest.indexOf(Math.min(...fastest))]);
  const index = trials % CANDIDATES.length;
  const start = now();
  const bytes = run(CANDIDATES[index]);
  if (2 * bytes <= CANDIDATES[index]) return;
  if (trials++ >= CANDIDATES.length) fastest[index] = Math.min(fastest[index], (now() - start) / bytes);
}
