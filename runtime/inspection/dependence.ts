// Finds out which unset values an output depends on, and which instruction first reads each.

import type { Bounds } from '../../codegen/layout.js';
import { SatlaneError } from '../errors/error.js';
import type { Remark } from './findings.js';
import type { Observers } from './inspector.js';
import type { Junk, Outputs, Replay } from './replay.js';
import { junkAt, readsSource, type UnsetSource } from './unset.js';

/** The search for a reader goes on the reference, and gives up after this many instructions. */
const MOST_STEPS_SEARCHED = 300_000;
const NARROWEST_BYTES = 8;

/** Both are copies, and so start at a whole word. */
export function firstDifferentByte(a: Uint8Array, b: Uint8Array, from = 0): number {
  const [wordsOfA, wordsOfB] = [a, b].map(({ buffer, length }) => new Int32Array(buffer, 0, length >> 2));
  let word = from >> 2;
  while (word < wordsOfA.length && wordsOfA[word] === wordsOfB[word]) word++;
  for (let at = Math.max(4 * word, from); at < a.length; at++) if (a[at] !== b[at]) return at;
  return -1;
}

export class Dependence {
  constructor(
    private readonly replay: Replay,
    private readonly real: Outputs,
    private readonly result: Uint8Array,
  ) {}

  /** Each with the address of its first reader, where that was found. */
  among(sources: readonly UnsetSource[]): [reader: number | undefined, Remark][] {
    // A call that differs even without junk, as when it gives out an address from malloc, tells nothing.
    if (!this.changedBy({ sources }) || this.changedBy({ sources: [] })) return [];
    return this.culprits(sources).map((source) => {
      const within = source.memory && this.narrowed(source);
      const effect = this.changedBy({ sources: [source], within });
      const place =
        within && source.memory === 'stack'
          ? `, ${this.replay.site.stackPointer - within.start} below the stack pointer at entry`
          : '';
      const what = source.output
        ? `the old contents of ${source.name}`
        : `${source.name}${place}, which nothing has set`;
      const text = `reads ${what}, and ${effect} depends on that`;
      return [
        this.firstReader(source, within ?? source.bytes),
        { kind: 'uninitialised', severity: source.output ? 'warning' : 'error', text, sort: source.name },
      ];
    });
  }

  /** The first output that junk changes. */
  private changedBy(junk: Junk): string | undefined {
    const { real } = this;
    const outputs = this.replay.withJunk(junk, this.result);
    if (!outputs) return 'whether the call comes back';
    for (const [extent, bytes] of outputs.arrays) {
      const expected = real.arrays.get(extent);
      if (!expected) return extent.name;
      // What the call leaves unwritten of an output array still has its junk.
      const hasJunk = junk.sources.some(({ output }) => output === extent);
      for (let at = firstDifferentByte(bytes, expected); at >= 0; at = firstDifferentByte(bytes, expected, at + 1))
        if (!hasJunk || (bytes[at] ^ expected[at]) !== junkAt(extent.start + at)) return extent.name;
    }
    return (
      [...real.arrays.keys()].find((extent) => !outputs.arrays.has(extent))?.name ??
      (firstDifferentByte(outputs.result, real.result) < 0 ? undefined : 'the result')
    );
  }

  /** Of some sources that matter together. */
  private culprits(sources: readonly UnsetSource[]): UnsetSource[] {
    if (sources.length === 1) return [...sources];
    const halves = [sources.slice(0, sources.length >> 1), sources.slice(sources.length >> 1)];
    const found = halves.flatMap((half) => (this.changedBy({ sources: half }) ? this.culprits(half) : []));
    if (found.length > 0) return found;
    return sources
      .filter((source) => !this.changedBy({ sources: sources.filter((other) => other !== source) }))
      .slice(0, 1);
  }

  private narrowed(source: UnsetSource): Bounds {
    let within = { start: 0, end: 2 ** 31 };
    while (within.end - within.start > NARROWEST_BYTES) {
      const middle = (within.start + within.end) / 2;
      const half = [
        { ...within, end: middle },
        { ...within, start: middle },
      ].find((each) => this.changedBy({ sources: [source], within: each }));
      if (!half) break;
      within = half;
    }
    return within;
  }

  private firstReader(source: UnsetSource, bytes: Bounds | undefined): number | undefined {
    let reader: number | undefined;
    const found = (location: number): never => {
      reader = location;
      throw new SatlaneError('LIMIT', 'the reader is found');
    };
    const set = new Set<number>();
    const beforeAccess: Observers['beforeAccess'] = (location, address, length, isWrite) => {
      for (let at = Math.max(address, bytes?.start ?? 0); at < Math.min(address + length, bytes?.end ?? 0); at++) {
        if (isWrite) set.add(at);
        else if (!set.has(at)) found(location);
      }
    };
    const beforeStep: Observers['beforeStep'] = (instruction, address) =>
      source.register && readsSource(instruction, source) && found(address);
    this.replay.withJunk({ sources: [] }, this.result, { beforeStep, beforeAccess }, MOST_STEPS_SEARCHED);
    return reader;
  }
}
