// Runs a program on the wasm backend: on the interpreter while code is cold, and on compiled regions once it is hot.
import { once } from '../../../codegen/caches.js';
import {
  FIXED_KERNELS,
  HEADER,
  jumpCacheAddress,
  jumpCacheKey,
  RECORD_BYTES,
  STEP,
} from '../../../codegen/interpreter/abi.js';
import type { Instruction } from '../../../codegen/isa/types.js';
import type { RegionSummary } from '../../../codegen/lift/regions/request.js';
import {
  BOUNDS_END_ADDRESS,
  BOUNDS_START_ADDRESS,
  INTERPRETED_ADDRESS,
  MUST_INTERPRET,
  MUST_STOP,
  NEXT_ADDRESS,
  VECTOR_BYTES_ADDRESS,
} from '../../../codegen/memory-map.js';
import { regionModule } from '../../../codegen/wasm/index.js';
import { KERNEL_COUNT } from '../../../generated/interpreter/count.js';
import { execute } from '../../reference/execute.js';
import type { ReferenceState } from '../../reference/state.js';
import type { Backend, DirectEntry, Executor, Guest } from '../backend.js';
import { importsOf } from '../imports.js';
import { referenceState } from '../reference-state.js';
import { steppingExecutor } from '../stepping.js';
import { DecodedBlocks } from './decoded-blocks.js';
import { FuelSlices, type Dispatch } from './fuel.js';
import { loadedGroup } from './kernel-groups.js';
import { approachFrom, NEVER, TierPolicy, type Approach, type Tier, type TierCosts } from './policy.js';

const COSTS: TierCosts = { hotRuns: 2048, start: 8_000_000, perRegion: 100_000, perInstruction: 5000 };
/** Floats and long vectors compile to far more code than other instructions, so each this many bytes cost as one. */
const BYTES_OF_INSTRUCTION = 64;
/** Each segment of an instruction on the reference takes as long as this many instructions on kernels. */
const HOST_SEGMENT_COST = 3000;
/** And it brings its block this many runs nearer to being compiled. */
const HOST_STEP_RUNS = 64;

/** A Wasm address above 2 GiB arrives as a negative number. */
const wordIndex = (address: number): number => address >>> 2;

export class WasmTiers implements Tier {
  readonly execute: Executor;
  private readonly words: Int32Array;
  private readonly table = new WebAssembly.Table({ element: 'anyfunc', initial: KERNEL_COUNT });
  private readonly imports: WebAssembly.Imports;
  private readonly blocks: DecodedBlocks;
  private readonly policy: TierPolicy;
  private readonly fuel: FuelSlices;
  private state: ReferenceState | undefined;
  private hostAddress = 0;

  constructor(
    private readonly backend: Backend,
    memory: WebAssembly.Memory,
    private readonly guest: Guest,
  ) {
    const { buffer, bounds, vl } = backend;
    const words = (this.words = new Int32Array(buffer));
    words[BOUNDS_START_ADDRESS / 4] = bounds.start;
    words[BOUNDS_END_ADDRESS / 4] = bounds.end;
    words[VECTOR_BYTES_ADDRESS / 4] = vl / 8;
    this.policy = new TierPolicy(this, COSTS, guest.hotRuns);
    this.fuel = new FuelSlices(buffer);

    const imports = importsOf(memory, {
      table: this.table,
      onMiss: this.onMiss,
      onHot: this.onHot,
      onHost: this.onHost,
    });
    const instantiate = (group: number): WebAssembly.Exports =>
      new WebAssembly.Instance(loadedGroup(group).module, imports).exports;
    const dispatch = instantiate(0).run as Dispatch;
    this.imports = importsOf(memory, { dispatch });
    this.blocks = new DecodedBlocks(backend, guest, (group) => {
      if (group > 0) instantiate(group);
      return loadedGroup(group);
    });
    const stepping = once(() => steppingExecutor(backend, guest));
    const { fuel } = this;
    const direct: DirectEntry = { fuel, enter: this.table.get(FIXED_KERNELS.entry) as DirectEntry['enter'] };
    this.execute = Object.assign(
      fuel.executor(dispatch, guest.returnAddress, (entry) => stepping()(entry)),
      { direct },
    );
  }

  runsOf(address: number): number {
    const header = this.blocks.headers.get(address);
    return header === undefined ? 0 : this.words[header + HEADER.runs];
  }

  compile(shape: Parameters<Tier['compile']>[0]): RegionSummary {
    const {
      words,
      table,
      backend: { vl, bounds },
    } = this;
    const region = regionModule({ ...shape, code: this.guest, vl, bounds });
    const { run } = new WebAssembly.Instance(new WebAssembly.Module(region.code), this.imports).exports;
    const slot = (this.blocks.headers.get(shape.entry) as number) + HEADER.region;
    words[slot] ||= table.grow(1);
    table.set(words[slot], run);
    this.fuel.shorten();
    return {
      ...region,
      instructionCount: Math.max(region.instructionCount, region.code.length / BYTES_OF_INSTRUCTION),
    };
  }

  private readonly onMiss = (next: number): number => {
    const { words, blocks, policy } = this;
    const address = next & ~MUST_INTERPRET;
    let header = blocks.headers.get(address);
    if (header === undefined) {
      const bulk = this.guest.bulkOperationAt(address);
      const after = bulk ? undefined : this.fuel.callHost(this.guest, address);
      if (after !== undefined) return after;
      if (blocks.isFull) {
        blocks.clear();
        policy.forgetAll();
      }
      header = bulk ? blocks.addBulkOperation(address, bulk) : blocks.decode(address, policy.hotRuns);
      if (header === undefined) return address | MUST_STOP;
    }
    words[jumpCacheAddress(address) / 4] = jumpCacheKey(address);
    words[jumpCacheAddress(address) / 4 + 1] = 4 * header;
    return next;
  };

  private readonly onHot = (headerAddress: number, previous: number): number => {
    const { words, policy } = this;
    const header = wordIndex(headerAddress);
    const address = words[header + HEADER.address];
    // A block that must stay with the interpreter starts its count again.
    if (words[header + HEADER.runs] >= NEVER || words[header + HEADER.length] === 0)
      return (words[header + HEADER.runs] = 0);
    const before = words[wordIndex(previous) + HEADER.address];
    const approach: Approach =
      previous === 0
        ? { from: 'callOrBackEdge' }
        : previous & 1
          ? { from: 'region', entry: before }
          : approachFrom(before, this.blocks.flows.get(wordIndex(previous)), address);
    policy.earn(words[INTERPRETED_ADDRESS / 4] >>> 0);
    words[INTERPRETED_ADDRESS / 4] = 0;
    return (words[header + HEADER.due] = policy.onHot(
      address,
      words[header + HEADER.runs],
      approach,
      HOST_STEP_RUNS * words[header + HEADER.hostSteps],
    ));
  };

  private readonly onHost = (stepAddress: number): number => {
    const { words } = this;
    const step = wordIndex(stepAddress);
    const address = (this.hostAddress = words[step + STEP.address]);
    const after = this.fuel.callHost(this.guest, address);
    if (after !== undefined) {
      words[NEXT_ADDRESS / 4] = after;
      return 0;
    }
    this.state ??= referenceState(this.backend, () => this.hostAddress);
    execute(this.guest.instructionAt(address) as Instruction, this.state, BigInt(address));
    this.policy.earn((HOST_SEGMENT_COST * this.backend.vl) / 128);
    const header = words[step + STEP.header];
    if (this.guest.hotRuns === undefined && words[header + HEADER.region] === 0) {
      words[header + HEADER.due] -= HOST_STEP_RUNS;
      words[header + HEADER.hostSteps]++;
    }
    return stepAddress + RECORD_BYTES;
  };
}
