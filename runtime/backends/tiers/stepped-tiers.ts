// The same tiers with a dispatcher in JavaScript, and cold code run in steps: for the js backend, and for `inspect`.

import type { Flow } from '../../../codegen/isa/operations.js';
import type { Instruction } from '../../../codegen/isa/types.js';
import type { CompiledRegion, RegionRequest, RegionSummary } from '../../../codegen/lift/regions/request.js';
import {
  DEEPEST_CALL,
  FUEL_ADDRESS,
  GUEST_ADDRESS,
  INTERPRETED_ADDRESS,
  MUST_INTERPRET,
  MUST_STOP,
} from '../../../codegen/memory-map.js';
import type { Backend, Executor, Guest, Stepping } from '../backend.js';
import { steppingExecutor } from '../stepping.js';
import { FuelSlices, type Dispatch } from './fuel.js';
import { settleFlagsIn } from './lazy-flags.js';
import {
  approachFrom,
  LONGEST_BLOCK,
  TierPolicy,
  type Approach,
  type RegionShape,
  type Tier,
  type TierCosts,
} from './policy.js';

/** Returns where to go on. */
export type RunRegion = (depth: number, label: number) => number;
export type RegionCompiler = (request: RegionRequest, dispatch: Dispatch) => CompiledRegion<RunRegion> | undefined;

interface CountedBlock {
  readonly address: number;
  runs: number;
  due: number;
  region: RunRegion | undefined;
  label: number;
}

export class SteppedTiers implements Tier {
  readonly execute: Executor;
  private readonly words: Int32Array;
  private readonly blocks = new Map<number, CountedBlock>();
  private readonly policy: TierPolicy;
  private readonly fuel: FuelSlices;
  private readonly runBlock: Executor;
  /** Of the block that is being stepped through: how many instructions have run, and the flow of the last. */
  private length = 0;
  private flow: Flow | undefined;

  constructor(
    private readonly backend: Backend,
    private readonly guest: Guest,
    private readonly compiler: RegionCompiler,
    costs: TierCosts,
    private readonly stepping: Stepping = {},
  ) {
    this.words = new Int32Array(backend.buffer, 0, GUEST_ADDRESS / 4);
    this.policy = new TierPolicy(this, costs, backend.hotRuns);
    this.fuel = new FuelSlices(backend.buffer);
    const stopsAfter = ({ form }: Instruction, address: number): boolean => {
      this.flow = form.operation.flow;
      return ++this.length >= LONGEST_BLOCK || this.flow !== undefined || Boolean(stepping.mustStep?.(address));
    };
    this.runBlock = steppingExecutor(backend, guest, { ...stepping, stopsAfter });
    this.execute = this.fuel.executor(this.dispatch, guest, steppingExecutor(backend, guest, stepping));
    this.execute.prepare = (code) => this.policy.prepare(code);
  }

  runsOf(address: number): number {
    return this.blocks.get(address)?.runs ?? 0;
  }

  compile(shape: RegionShape): RegionSummary | undefined {
    const { vl, bounds } = this.backend;
    const instructionAt = (address: number): Instruction | undefined =>
      this.stepping.mustStep?.(address) ? undefined : this.guest.instructionAt(address);
    const region = this.compiler({ code: { instructionAt }, ...shape, vl, bounds }, this.dispatch);
    if (!region) return undefined;
    for (const address of [shape.entry, ...region.entries]) {
      const block = (this.blocks.get(address) ?? this.blockAt(address)) as CountedBlock;
      block.region = region.code;
      block.label = address === shape.entry ? 0 : address;
    }
    this.fuel.shorten();
    return region;
  }

  /** Does in JavaScript what codegen/interpreter/dispatcher.ts does in WebAssembly. */
  private readonly dispatch: Dispatch = (start, stop, depth) => {
    if (depth > DEEPEST_CALL) return start;
    const { words, policy } = this;
    let next = start;
    let previous: CountedBlock | undefined;
    let wasRegion = false;
    while (next !== stop && !(next & MUST_STOP)) {
      const address = next & ~MUST_INTERPRET;
      const block = this.blocks.get(address) ?? this.blockAt(address);
      if (block?.region && next === address) {
        next = block.region(depth, block.label);
        previous = block;
        wasRegion = true;
        continue;
      }
      settleFlagsIn(words);
      if (!block) next = this.fuel.callHost(this.guest, address) ?? address | MUST_STOP;
      else if (words[FUEL_ADDRESS / 4] < LONGEST_BLOCK) next = address | MUST_STOP;
      else if (block.runs >= block.due) {
        const approach: Approach = !previous
          ? { from: 'callOrBackEdge' }
          : wasRegion
            ? { from: 'region', entry: previous.address }
            : approachFrom(previous.address, this.flow, address);
        block.due = policy.onHot(address, block.runs, approach);
      } else {
        block.runs++;
        this.length = 0;
        next = this.runBlock(address);
        policy.earn(this.length + words[INTERPRETED_ADDRESS / 4]);
        words[INTERPRETED_ADDRESS / 4] = 0;
        previous = block;
        wasRegion = false;
      }
    }
    if (depth === 0) settleFlagsIn(words);
    return next;
  };

  private blockAt(address: number): CountedBlock | undefined {
    if (!this.guest.instructionAt(address)) return undefined;
    const due = this.stepping.mustStep?.(address) ? Infinity : this.policy.hotRuns;
    const block = { address, runs: 0, due, region: undefined, label: 0 };
    this.blocks.set(address, block);
    return block;
  }
}
