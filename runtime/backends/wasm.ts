import { BoundedCache, once } from '../../codegen/caches.js';
import type { Instruction } from '../../codegen/isa/types.js';
import type { Port } from '../../codegen/lift/block.js';
import type { Probe } from '../../codegen/lift/regions/request.js';
import { portAddress, type Bounds } from '../../codegen/memory-map.js';
import { blockModule, canFusePorts } from '../../codegen/wasm/index.js';
import { regionModule } from '../../codegen/wasm/module.js';
import {
  layoutName,
  type Backend,
  type BoundInstruction,
  type Compiled,
  type Executor,
  type Guest,
  type ProbeListeners,
  type Stepper,
  type Stepping,
} from './backend.js';
import { importsOf } from './imports.js';
import { Interpreter, SEGMENTS_BEFORE_KERNEL } from './interpreter/interpreter.js';
import type { KernelSources } from './interpreter/kernel-groups.js';
import type { TierCosts } from './tiers/policy.js';
import { SteppedTiers, type RegionCompiler, type RunRegion } from './tiers/stepped-tiers.js';
import { tieredBlock } from './tiers/tiered-block.js';
import { WasmTiers } from './tiers/wasm-tiers.js';
import { recycleMemory } from './wasm-memory.js';

/** The optimiser's time grows faster than a function's length, so long blocks are cut into modules of this many. */
const PART_LENGTH = 128;
/** Fusing an instruction takes about as long as running its kernel this many times. */
export const RUNS_BEFORE_FUSING = 2048;
const STEPPERS_PER_BLOCK = 8;
/** A check makes many short runs, each in a new process, so even the first region must be earned. */
const INSPECTION_COSTS: TierCosts = {
  hotRuns: 64,
  start: 200_000,
  reserve: 40_000,
  perRegion: 10_000,
  perInstruction: 600,
};

/** Four segments hide most latency. Shifts by lane hold so many values that four would spill registers. */
function bestInterleave(instructions: readonly Instruction[]): number {
  return instructions.length > 32 || instructions.some(({ form }) => form.operation.float)
    ? 1
    : instructions.some(({ form }) => form.operation.kind === 'shiftByLane')
      ? 2
      : 4;
}

const STAGING_PAGES = 65;

/** All machines stream long ordinary arrays through this one, so that none needs the room itself. */
const stagingMemory = once(() => {
  try {
    return new WebAssembly.Memory({ initial: STAGING_PAGES, maximum: STAGING_PAGES });
  } catch {
    return false;
  }
});

/** A memory that is recycled keeps its interpreter, whose kernels serve every length. */
const interpreters = new WeakMap<WebAssembly.Memory, Interpreter>();

export class WasmBackend implements Backend {
  readonly name = 'wasm';
  readonly buffer: ArrayBuffer;
  private readonly interpreter = once((): Interpreter => {
    if (this.plain) return this.plain.interpreter();
    const interpreter = interpreters.get(this.memory) ?? new Interpreter(this.memory, this.readyKernels);
    interpreters.set(this.memory, interpreter);
    interpreter.serve(this, this.hotRuns === undefined ? SEGMENTS_BEFORE_KERNEL : 0);
    return interpreter;
  });

  constructor(
    readonly vl: number,
    private readonly memory: WebAssembly.Memory,
    readonly bounds: Bounds,
    private readonly readyKernels: KernelSources,
    readonly hotRuns?: number,
    readonly svl?: number,
    /** The backend that this one is the streaming side of. */
    private readonly plain?: WasmBackend,
  ) {
    this.buffer = memory.buffer;
  }

  readonly streaming = once((): Backend => {
    const { svl, memory, bounds, readyKernels, hotRuns } = this;
    return new WasmBackend(svl as number, memory, bounds, readyKernels, hotRuns, svl, this);
  });

  bind(instruction: Instruction): BoundInstruction {
    return this.interpreter().bind(instruction, this.vl);
  }

  executor(guest: Guest): Executor {
    return new WasmTiers(this, this.memory, this.interpreter(), guest).execute;
  }

  probingExecutor(guest: Guest, probe: Probe, stepping: Stepping, listeners: ProbeListeners): Executor {
    const compile: RegionCompiler = (request, dispatch) => {
      const region = regionModule({ ...request, probe });
      if (!region) return undefined;
      const { exports } = new WebAssembly.Instance(
        new WebAssembly.Module(region.code),
        importsOf(this.memory, { dispatch, ...listeners }),
      );
      return { ...region, code: exports.run as RunRegion };
    };
    return new SteppedTiers(this, guest, compile, INSPECTION_COSTS, stepping).execute;
  }

  recycle(changed: readonly Bounds[]): void {
    recycleMemory(this.memory, changed, this.bounds.end);
  }

  compile(instructions: readonly Instruction[]): Compiled {
    const run = tieredBlock(this, instructions, {
      partLength: PART_LENGTH,
      runsBefore: () => RUNS_BEFORE_FUSING,
      bind: (instruction) => this.bind(instruction),
      fuse: (part, isWhole) => this.fuse(part, isWhole),
    });
    if (instructions.length > PART_LENGTH) return { run };
    const steppers = new BoundedCache<Stepper>(STEPPERS_PER_BLOCK);
    return {
      run,
      stepper: (ports) => {
        if (!canFusePorts(instructions, ports)) return undefined;
        return steppers.get(layoutName(ports), () => this.stepper(instructions, ports, this.memory));
      },
      stager: (ports) => {
        const memory = canFusePorts(instructions, ports) && stagingMemory();
        return memory
          ? {
              buffer: memory.buffer,
              step: steppers.get(`staged ${layoutName(ports)}`, () => this.stepper(instructions, ports, memory)),
            }
          : undefined;
      },
    };
  }

  private fuse(instructions: readonly Instruction[], isWhole: boolean): Compiled['run'] {
    return this.loop(instructions, [], isWhole ? bestInterleave(instructions) : 1);
  }

  private stepper(instructions: readonly Instruction[], ports: readonly Port[], memory: WebAssembly.Memory): Stepper {
    const run = this.loop(instructions, ports, bestInterleave(instructions), memory);
    const cursors = new Int32Array(memory.buffer, portAddress(0), ports.length);
    return (addresses, steps) => {
      cursors.set(addresses);
      run(steps);
    };
  }

  private loop(
    instructions: readonly Instruction[],
    ports: readonly Port[],
    interleave: number,
    memory = this.memory,
  ): (times: number) => void {
    const plan = { instructions, vl: this.vl, ports, interleave, guard: { bounds: this.bounds, checks: [] } };
    const module = new WebAssembly.Module(blockModule(plan));
    return new WebAssembly.Instance(module, importsOf(memory)).exports.run as (times: number) => void;
  }
}
