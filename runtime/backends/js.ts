import { BoundedCache, once } from '../../codegen/caches.js';
import type { FaultChecks } from '../../codegen/ir/memory.js';
import { countsLanes } from '../../codegen/isa/shapes.js';
import { isInFamily } from '../../codegen/isa/table.js';
import type { Instruction } from '../../codegen/isa/types.js';
import { accessesMemory, isVectorOnly } from '../../codegen/isa/uses.js';
import { blockSource, compileKernel } from '../../codegen/js/index.js';
import { viewsOf, type Kernel, type Views } from '../../codegen/js/kernel-abi.js';
import { regionSource } from '../../codegen/js/region.js';
import type { Strategy } from '../../codegen/js/strategy.js';
import { isForAnyLength, kernelArguments, kernelName, type Specialisation } from '../../codegen/kernel-call.js';
import { canFusePorts } from '../../codegen/lift/block.js';
import type { Bounds } from '../../codegen/memory-map.js';
import { QC_ADDRESS, SEGMENT_BYTES } from '../../codegen/register-file.js';
import { builtInKernel, hasBuiltInKernels } from '../../generated/index.js';
import { builtInKernel as builtInRareKernel } from '../../generated/rare/index.js';
import { SatlaneError } from '../errors/error.js';
import {
  boundTo,
  callSequence,
  KERNEL_CACHE_SIZE,
  type Backend,
  type BoundInstruction,
  type BoundKernel,
  type Compiled,
  type Executor,
  type Guest,
} from './backend.js';
import { recovering } from './faults.js';
import { instantiateSource } from './js-source.js';
import { streamLoops } from './js-streams.js';
import { generateCommand, type KernelModule } from './kernel-module.js';
import { ReferenceBackend } from './reference.js';
import { steppingExecutor } from './stepping.js';
import type { TierCosts } from './tiers/policy.js';
import { SteppedTiers, type RegionCompiler, type RunRegion } from './tiers/stepped-tiers.js';
import { tieredBlock } from './tiers/tiered-block.js';

const PART_LENGTH = 256;
/**
 * How many segments go through a long block before each further part is fused. A short block is fused at once, since
 * most of its kernels would have to be compiled too.
 */
const SEGMENTS_PER_PART = 1000;

let evalAllowed: boolean | undefined;

function canEval(): boolean {
  try {
    evalAllowed ??= new Function('return true')() as boolean;
  } catch {
    evalAllowed = false;
  }
  return evalAllowed;
}

function needsGenerating(what: string, vl: number): SatlaneError {
  return new SatlaneError(
    'UNSUPPORTED',
    `there is no ready ${what} for VL ${vl}, and this host forbids compiling code at run time: run ${generateCommand(vl)} and pass that module as the \`kernels\` option`,
  );
}

const compiledKernels = new BoundedCache<Kernel>(KERNEL_CACHE_SIZE);

function runTimeKernel(name: string, specialisation: Specialisation, strategy: Strategy | undefined): Kernel {
  if (!canEval()) throw needsGenerating(`${specialisation.instruction.form.mnemonic} kernel`, specialisation.vl);
  return compiledKernels.get(`${name} ${strategy?.name}`, () => compileKernel(name, specialisation, strategy));
}

/** In instructions of the reference. */
const COSTS: TierCosts = { hotRuns: 24, start: 1000, perRegion: 100, perInstruction: 10 };

export class JsBackend implements Backend {
  readonly name = 'js';
  private readonly views: Views;
  private readonly reference: Backend;
  private readonly bound = new BoundedCache<BoundKernel>(KERNEL_CACHE_SIZE);

  constructor(
    readonly vl: number,
    readonly buffer: ArrayBuffer,
    readonly bounds: Bounds,
    private readonly module: KernelModule | undefined,
    private readonly strategy: Strategy | undefined,
    readonly hotRuns?: number,
    readonly svl?: number,
  ) {
    if (strategy && !canEval())
      throw new SatlaneError(
        'UNSUPPORTED',
        `this host forbids compiling code at run time, which a strategy needs: add --strategy ${strategy.name} to ${generateCommand(vl)}, and pass that module as the \`kernels\` option`,
      );
    if (!module && !hasBuiltInKernels(vl) && !canEval()) throw needsGenerating('js kernel', vl);
    this.views = viewsOf(buffer);
    this.reference = new ReferenceBackend(vl, buffer, bounds, svl);
  }

  readonly streaming = once((): Backend => {
    const { svl, buffer, bounds, module, strategy, hotRuns } = this;
    return new JsBackend(svl as number, buffer, bounds, module, strategy, hotRuns, svl);
  });

  bind(instruction: Instruction, kernel = this.kernel(instruction)): BoundInstruction {
    // The reference alone says what faults.
    const run = accessesMemory(instruction.form) ? recovering(kernel, this.reference.bind(instruction).kernel) : kernel;
    return boundTo(instruction, run, kernelArguments(instruction, this.vl));
  }

  private kernel(instruction: Instruction): BoundKernel {
    const { views, vl } = this;
    const name = kernelName({ instruction, vl });
    const builtIn = instruction.form.isRare ? builtInRareKernel : builtInKernel;
    // Without eval, only the saturating family is promised a kernel.
    const ready = (): Kernel | undefined =>
      (this.module?.kernels[name] as Kernel | undefined) ?? (this.strategy ? undefined : builtIn(name));
    if (!canEval() && !isInFamily(instruction.form) && !ready()) return this.reference.bind(instruction).kernel;
    return this.bound.get(name, () => {
      if (accessesMemory(instruction.form))
        return compileKernel(name, { instruction, vl, guard: this.guard() }).bind(undefined, views);
      const kernel = ready() ?? runTimeKernel(name, { instruction, vl }, this.strategy);
      if (!isForAnyLength(instruction.form)) return kernel.bind(undefined, views);
      const { i32 } = views;
      return (d, n, m, g, imm, a) => {
        if (kernel(views, d, n, m, g, imm, a) !== 0) i32[QC_ADDRESS / 4] = 1;
        for (let word = SEGMENT_BYTES / 4; word < vl >> 5; word++) i32[(d >> 2) + word] = 0;
      };
    });
  }

  executor(guest: Guest): Executor {
    if (this.module || !canEval()) return steppingExecutor(this, guest, { usesKernel: isVectorOnly });
    const compile: RegionCompiler = (request, dispatch) => {
      const region = regionSource(request, this.strategy);
      return region && { ...region, code: instantiateSource<RunRegion>(region.code, { views: this.views, dispatch }) };
    };
    return new SteppedTiers(this, guest, compile, COSTS).execute;
  }

  compile(instructions: readonly Instruction[]): Compiled {
    // Fusing would bypass the kernels that the user chose.
    if (this.module || !canEval()) return callSequence(instructions.map((each) => this.bind(each)));
    const isLong = instructions.length > PART_LENGTH;
    const run = tieredBlock(this, instructions, {
      partLength: PART_LENGTH,
      runsBefore: (part) => (isLong ? (part + 1) * Math.ceil(SEGMENTS_PER_PART / (this.vl / 128)) : 0),
      bind: (instruction) => this.bind(instruction, this.bySegment(instruction)),
      fuse: (part) => this.fuse(part),
    });
    if (isLong || !instructions.every(({ form }) => isVectorOnly(form))) return { run };
    const plan = { instructions, vl: this.vl, guard: this.guard() };
    const loopFor = streamLoops(plan, this.views, this.strategy);
    return {
      run,
      direct: (ports) => (canFusePorts(instructions, ports) ? loopFor(ports) : undefined),
    };
  }

  private guard(): FaultChecks {
    return { bounds: this.bounds, checks: [] };
  }

  private fuse(instructions: readonly Instruction[]): Compiled['run'] {
    const source = blockSource({ instructions, vl: this.vl, guard: this.guard() }, this.strategy);
    return instantiateSource<Compiled['run']>(source, { views: this.views });
  }

  /** The VL 128 kernel on each segment in turn. A long block needs hundreds of kernels, and short ones warm up sooner. */
  private bySegment(instruction: Instruction): BoundKernel {
    const { form } = instruction;
    if (this.strategy || form.isa !== 'sve' || !isInFamily(form) || countsLanes(form)) return this.kernel(instruction);
    const { views, vl } = this;
    const name = kernelName({ instruction, vl: 128 });
    return this.bound.get(`${name} by segment`, () => {
      const kernel = builtInKernel(name) as Kernel;
      return (d, n, m, g, imm, a) => {
        for (let at = 0; at < vl >> 3; at += SEGMENT_BYTES)
          kernel(views, d + at, n + at, m + at, g + (at >> 3), imm, a);
      };
    });
  }
}
