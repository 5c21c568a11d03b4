// Finds out which unset values an output depends on, and which instruction first reads each.

import { once } from '../../codegen/caches.js';
import { readsMatrix } from '../../codegen/isa/uses.js';
import type { Bounds } from '../../codegen/memory-map.js';
import { liveState } from '../backends/reference-state.js';
import type { Extent } from '../calls/arguments.js';
import { partOfMatrix } from '../machine/tiles.js';
import { copyOf, discard, firstChange, overlap, type MemoryCopy } from './copies.js';
import type { Findings, Remark } from './findings.js';
import type { Search } from './inspector.js';
import type { MemoryWatch } from './memory-watch.js';
import type { Junk, Replay, Run } from './replay.js';
import { junkAt, readsSource, type UnsetSource } from './unset.js';

/** The search for a reader goes in steps, and gives up after this many instructions. */
const MOST_STEPS_SEARCHED = 300_000;
const NARROWEST_BYTES = 8;

/** The parts of the arguments' arrays that a run has stored to, as they were before it. */
export const storedArrays = ({ journal }: MemoryWatch, extents: readonly Extent[]): MemoryCopy[] =>
  journal.filter((copy) => extents.some((extent) => overlap(extent, copy)));

/** A finding, with the address of the instruction that first reads its source, where that was found. */
type Dependency = [reader: number | undefined, Remark];

export class Dependence {
  /** As the real run left them. */
  private readonly arrays: readonly MemoryCopy[];
  private readonly result: Uint8Array;

  /** Just after the run that others are compared with. That had junk in the `background`, and so have they. */
  constructor(
    private readonly replay: Replay,
    { memory }: Run,
    private readonly readResult: () => Uint8Array,
    private readonly background: readonly UnsetSource[] = [],
  ) {
    this.arrays = storedArrays(memory, replay.site.extents).map((each) => copyOf(replay.memory, each));
    this.result = readResult();
  }

  close(): void {
    this.arrays.forEach(discard);
  }

  /**
   * A store of zeros shows only in an array that holds something else. So where the old contents of the `blanks` do
   * not matter, the search is made with junk in those.
   */
  among(sources: readonly UnsetSource[], blanks: readonly UnsetSource[]): Dependency[] {
    const junk = { sources: blanks };
    const rebased = (run: Run): Dependence | undefined =>
      this.firstChanged(run, junk) ? undefined : new Dependence(this.replay, run, this.readResult, blanks);
    const onJunk = blanks.length > 0 ? this.replay.withJunk(junk, rebased) : undefined;
    const found = onJunk?.search(sources.filter(({ output }) => !output)) ?? this.search(sources);
    onJunk?.close();
    return found;
  }

  /** What changes if each load that may stop early does so. The errors of that run join `findings`. */
  onShortLoads(findings: Findings): string | undefined {
    const effect = this.changedBy({ sources: [], cutsLoads: true }, (run) => findings.addErrorsOf(run.findings));
    return effect && !this.changedBy({ sources: [] }) ? effect : undefined;
  }

  private search(sources: readonly UnsetSource[]): Dependency[] {
    // A call that differs even without junk, as when it gives out an address from malloc, tells nothing.
    if (!this.changedBy({ sources }) || this.changedBy({ sources: [] })) return [];
    return this.culprits(sources).map((source) => {
      const within = (source.memory ?? source.matrix) && this.narrowed(source);
      const effect = this.changedBy({ sources: [source], within });
      const location =
        within && source.memory === 'stack'
          ? `, ${this.replay.site.stackPointer - within.start} below the stack pointer at entry`
          : '';
      const what = source.output
        ? `the old contents of ${source.name}`
        : `${source.name}${location}, which nothing has set${source.matrix ? ' (SMSTART zeroes it only if the caller has ZA off)' : ''}`;
      const text = `reads ${what}, and ${effect} depends on that`;
      return [
        this.firstReader(source, within ?? source.bytes),
        { kind: 'uninitialised', severity: source.output ? 'warning' : 'error', text, sort: source.name },
      ];
    });
  }

  /** The first output that junk changes. */
  private changedBy(junk: Junk, onRun?: (run: Run) => void): string | undefined {
    const look = (run: Run): string => (onRun?.(run), this.firstChanged(run, junk) ?? '');
    const effect = this.replay.withJunk({ ...junk, sources: [...this.background, ...junk.sources] }, look);
    return (effect ?? 'whether the call comes back') || undefined;
  }

  /** Just after a run with junk. */
  private firstChanged(run: Run, junk: Junk): string | undefined {
    const { memory, site } = this.replay;
    const further = storedArrays(run.memory, site.extents).filter(
      (each) => !this.arrays.some((known) => overlap(known, each)),
    );
    for (const copy of [...this.arrays, ...further]) {
      const mayKeepJunk = !further.includes(copy);
      for (let at = firstChange(memory, copy); at >= 0; at = firstChange(memory, copy, at + 1)) {
        const extent = site.extents.find(({ start, end }) => at >= start && at < end);
        // What the call leaves unwritten of an output array still has its junk.
        const isOutput = extent && mayKeepJunk && junk.sources.some(({ output }) => output === extent);
        const end = isOutput ? Math.min(extent.end, copy.end) : at;
        const from = at;
        while (at < end && (memory[at] ^ copy.bytes[at - copy.start]) === junkAt(at)) at++;
        if (at > from) at--;
        else if (extent) return extent.name;
      }
    }
    return this.readResult().every((byte, at) => byte === this.result[at]) ? undefined : 'the result';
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
    const state = once(() => liveState(this.replay.site.process.cpu));
    const set = new Set<number>();
    const beforeAccess: Search['beforeAccess'] = (location, address, length, isWrite) => {
      for (let at = Math.max(address, bytes?.start ?? 0); at < Math.min(address + length, bytes?.end ?? 0); at++) {
        if (isWrite) set.add(at);
        else if (!set.has(at)) reader ??= location;
      }
    };
    const beforeStep: Search['beforeStep'] = (instruction, address) => {
      if (source.register && readsSource(instruction, source)) reader ??= address;
      if (source.matrix && readsMatrix(instruction.form) && instruction.form.operation.kind !== 'moveToMatrix')
        for (const { byteOffset, length } of partOfMatrix(state(), instruction)?.elements.flat() ?? [])
          beforeAccess(address, byteOffset, length, false);
    };
    const isDone = (): boolean => reader !== undefined;
    this.replay.withJunk({ sources: [] }, () => undefined, { beforeStep, beforeAccess, isDone }, MOST_STEPS_SEARCHED);
    return reader;
  }
}
