import { BoundedCache, once } from '../../codegen/caches.js';
import type { FaultChecks } from '../../codegen/ir/memory.js';
import type { Instruction } from '../../codegen/isa/types.js';
import { accessesMemory } from '../../codegen/isa/uses.js';
import { kernelName } from '../../codegen/kernel-call.js';
import type { Port } from '../../codegen/lift/block.js';
import type { Probe } from '../../codegen/lift/regions/request.js';
import { portAddress, type Bounds } from '../../codegen/memory-map.js';
import { blockModule, canFusePorts, kernelModule } from '../../codegen/wasm/index.js';
import { regionModule } from '../../codegen/wasm/module.js';
import {
  KERNEL_CACHE_SIZE,
  layoutName,
  type Backend,
  type BoundKernel,
  type Compiled,
  type Executor,
  type Guest,
  type ProbeListeners,
  type Stepper,
  type Stepping,
} from './backend.js';
import { guarded } from './faults.js';
import { importsOf } from './imports.js';
import { SteppedTiers, type RegionCompiler, type RunRegion } from './tiers/stepped-tiers.js';
import { WasmTiers } from './tiers/wasm-tiers.js';

/** The optimiser's time grows faster than a function's length, so long blocks are cut into modules of this many. */
const PART_LENGTH = 128;
/** A running call is never moved to optimised code, so a call does about this many instructions times segments. */
const WORK_PER_CALL = 1 << 15;
const STEPPERS_PER_BLOCK = 8;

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

const kernelModules = new BoundedCache<WebAssembly.Module>(KERNEL_CACHE_SIZE);

export class WasmBackend implements Backend {
  readonly name = 'wasm';
  readonly buffer: ArrayBuffer;
  private readonly kernels = new BoundedCache<BoundKernel>(KERNEL_CACHE_SIZE);

  constructor(
    readonly vl: number,
    private readonly memory: WebAssembly.Memory,
    readonly bounds: Bounds,
  ) {
    this.buffer = memory.buffer;
  }

  kernel(instruction: Instruction): BoundKernel {
    const specialisation = { instruction, vl: this.vl };
    const name = kernelName(specialisation);
    const compile = (guard?: FaultChecks): WebAssembly.Module =>
      new WebAssembly.Module(kernelModule({ ...specialisation, guard }));
    return this.kernels.get(name, () =>
      accessesMemory(instruction.form)
        ? guarded(this, (guard) => this.instantiate(compile(guard)))
        : this.instantiate(kernelModules.get(`${name} ${this.vl}`, compile)),
    );
  }

  executor(guest: Guest): Executor {
    return new WasmTiers(this, this.memory, guest).execute;
  }

  probingExecutor(guest: Guest, probe: Probe, stepping: Stepping, listeners: ProbeListeners): Executor {
    const compile: RegionCompiler = (request, dispatch) => {
      const region = regionModule({ ...request, probe });
      const { exports } = new WebAssembly.Instance(
        new WebAssembly.Module(region.code),
        importsOf(this.memory, { dispatch, ...listeners }),
      );
      return { ...region, code: exports.run as RunRegion };
    };
    return new SteppedTiers(this, guest, compile, stepping).execute;
  }

  compile(instructions: readonly Instruction[]): Compiled {
    if (instructions.length > PART_LENGTH) return this.compileInParts(instructions);
    const run = this.loop(instructions, [], bestInterleave(instructions));
    const timesPerCall = Math.ceil(WORK_PER_CALL / (instructions.length + 1) / (this.vl / 128));
    const steppers = new BoundedCache<Stepper>(STEPPERS_PER_BLOCK);
    return {
      run(times) {
        for (; times > timesPerCall; times -= timesPerCall) run(timesPerCall);
        run(times);
      },
      stepper: (ports) => {
        if (!canFusePorts(instructions, ports)) return undefined;
        return steppers.get(layoutName(ports), () => this.stepper(instructions, ports, this.memory));
      },
      stager: (ports) => {
        const memory =
          canFusePorts(instructions, ports) &&
          !instructions.some(({ form }) => accessesMemory(form)) &&
          stagingMemory();
        return memory
          ? {
              buffer: memory.buffer,
              step: steppers.get(`staged ${layoutName(ports)}`, () => this.stepper(instructions, ports, memory)),
            }
          : undefined;
      },
    };
  }

  private compileInParts(instructions: readonly Instruction[]): Compiled {
    const parts = Array.from({ length: Math.ceil(instructions.length / PART_LENGTH) }, (_, part) =>
      this.loop(instructions.slice(part * PART_LENGTH, (part + 1) * PART_LENGTH), [], 1, part * PART_LENGTH),
    );
    return {
      run(times) {
        for (; times > 0; times--) for (const part of parts) part(1);
      },
    };
  }

  private stepper(instructions: readonly Instruction[], ports: readonly Port[], memory: WebAssembly.Memory): Stepper {
    const run = this.loop(instructions, ports, bestInterleave(instructions), 0, memory);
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
    start = 0,
    memory = this.memory,
  ): (times: number) => void {
    const plan = { instructions, vl: this.vl, ports, interleave, start };
    return guarded(this, (guard) => this.instantiate(new WebAssembly.Module(blockModule({ ...plan, guard })), memory));
  }

  private instantiate(module: WebAssembly.Module, memory = this.memory): (...args: number[]) => void {
    return new WebAssembly.Instance(module, importsOf(memory)).exports.run as () => void;
  }
}
