// Decides when code is compiled, and how much of it. Compiling an instruction costs as much as interpreting it
// thousands of times, so the interpreter's work earns credit and each region spends it. The time spent compiling then
// stays near that spent interpreting, whatever the program. All is counted in instructions, never by the clock.

import type { Flow } from '../../../codegen/isa/operations.js';
import type { Reachable } from '../../../codegen/lift/ahead/reachable.js';
import { compileUnits } from '../../../codegen/lift/ahead/units.js';
import type { RegionRequest, RegionSummary } from '../../../codegen/lift/regions/request.js';

/** The longest basic block that a cold tier counts as one. */
export const LONGEST_BLOCK = 64;

/** Costs are in interpreted instructions. */
export interface TierCosts {
  /** How often a block runs before it may be compiled. */
  readonly hotRuns: number;
  /** Of loading the compiler and running it for the first time. */
  readonly start: number;
  /** The credit that a region needs once that is paid. By default it may be compiled on debt. */
  readonly reserve?: number;
  readonly perRegion: number;
  readonly perInstruction: number;
}

/** How the code came to a block. */
export type Approach =
  | { readonly from: 'region'; readonly entry: number }
  /** By a call, a backward branch or an indirect one: a function or a loop starts here. */
  | { readonly from: 'callOrBackEdge' }
  | { readonly from: 'fallThrough' };

export type RegionShape = Pick<RegionRequest, 'entry' | 'isWarm' | 'isTaken'> &
  Partial<Pick<RegionRequest, 'code' | 'unit'>>;

export interface Tier {
  /** How often the cold tier has run a block that starts at an address. */
  runsOf(address: number): number;
  /** From now on, the code at each entry runs as this region. It gives undefined only for a unit that is too large. */
  compile(shape: RegionShape): RegionSummary | undefined;
}

/** A block is compiled with an entry that ran at most this many times as often. */
const WARM_RATIO = 32;
/** A region grows by its hot exits this many times. Later ones get regions of their own. */
const MOST_RECOMPILATIONS = 4;
/** A block in the middle of a loop or a function waits this many times as long, for the head to be compiled with it. */
const PATIENCE = 3;
/** A count of runs that a block reaches only after minutes. */
export const NEVER = 2 ** 31 - 1;

/** The compilers that this process has paid to start, by their costs. */
const started = new Set<TierCosts>();

export class TierPolicy {
  readonly hotRuns: number;
  private credit = 0;
  private readonly regions = new Map<
    number,
    { coldExits: ReadonlySet<number>; compilations: number; stopsAtOthers: boolean }
  >();

  /** The instructions that were compiled ahead, and the entries among them. */
  private readonly prepared = new Set<number>();
  private readonly preparedEntries = new Set<number>();

  /** With `forcedRuns`, a block is compiled after just that many runs. */
  constructor(
    private readonly tier: Tier,
    private readonly costs: TierCosts,
    private readonly forcedRuns?: number,
  ) {
    this.hotRuns = Math.min(forcedRuns ?? costs.hotRuns, NEVER);
  }

  earn(instructions: number): void {
    this.credit += instructions;
  }

  forgetAll(): void {
    this.regions.clear();
    this.prepared.clear();
    this.preparedEntries.clear();
  }

  prepare(code: Reachable): void {
    const { preparedEntries } = this;
    compileUnits(code, { entersLoops: true }, (shape) => {
      const wanted = [shape.entry, ...shape.unit.entries];
      if (wanted.every((each) => preparedEntries.has(each))) return true;
      if (!this.tier.compile(shape)) return false;
      for (const each of wanted) preparedEntries.add(each);
      return true;
    });
    for (const address of code.instructions.keys()) this.prepared.add(address);
  }

  /** For a block that has come due. Gives the count of runs at which it is due again. */
  onHot(address: number, runs: number, approach: Approach): number {
    const { costs, regions, hotRuns } = this;
    if (regions.has(address) || this.prepared.has(address)) return NEVER;
    if (this.forcedRuns === undefined) {
      const isAffordable = this.credit >= (started.has(costs) ? (costs.reserve ?? 0) : costs.start);
      const isHead = approach.from !== 'fallThrough' || runs >= PATIENCE * hotRuns;
      if (!isAffordable || !isHead) return runs + Math.ceil(hotRuns / (isHead ? 8 : 2));
      if (!started.has(costs)) this.credit -= costs.start;
      started.add(costs);
    }

    const owner = approach.from === 'region' ? regions.get(approach.entry) : undefined;
    if (approach.from === 'region' && owner?.coldExits.has(address) && owner.compilations <= MOST_RECOMPILATIONS) {
      this.compile(approach.entry, runs, owner.stopsAtOthers, owner.compilations);
      return runs + hotRuns;
    }
    // What follows a region, or returns into the middle of a function, does not take in that region's code again.
    this.compile(address, runs, approach.from !== 'callOrBackEdge', 0);
    return NEVER;
  }

  private compile(entry: number, runs: number, stopsAtOthers: boolean, compilations: number): void {
    const { tier, regions, costs } = this;
    const leastRuns = Math.ceil(Math.min(runs, this.hotRuns) / WARM_RATIO);
    const {
      coldExits,
      instructionCount,
      cost = instructionCount,
    } = tier.compile({
      entry,
      isWarm: (address) => tier.runsOf(address) >= leastRuns,
      isTaken: (address) => stopsAtOthers && regions.has(address),
    }) as RegionSummary;
    regions.set(entry, { coldExits, compilations: compilations + 1, stopsAtOthers });
    this.credit -= costs.perRegion + costs.perInstruction * cost;
  }
}

/** From the block that ran before, and the flow of its last instruction. */
export function approachFrom(start: number, flow: Flow | null | undefined, address: number): Approach {
  return {
    from: flow === 'call' || (flow && flow !== 'return' && address <= start) ? 'callOrBackEdge' : 'fallThrough',
  };
}
