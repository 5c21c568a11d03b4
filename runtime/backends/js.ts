import { BoundedCache } from '../../codegen/caches.js';
import { countsLanes } from '../../codegen/isa/shapes.js';
import { isInFamily } from '../../codegen/isa/table.js';
import type { Instruction } from '../../codegen/isa/types.js';
import { accessesMemory } from '../../codegen/isa/uses.js';
import { blockSource, compileKernel } from '../../codegen/js/index.js';
import { type Kernel, type Views, viewsOf } from '../../codegen/js/kernel-abi.js';
import { isForAnyLength, kernelName, type Specialisation } from '../../codegen/kernel-call.js';
import { type Bounds, QC_ADDRESS, SEGMENT_BYTES } from '../../codegen/layout.js';
import type { Code } from '../../codegen/lift/region.js';
import { builtInKernel, hasBuiltInKernels } from '../../generated/index.js';
import { SatlaneError } from '../errors/error.js';
import { type Backend, type BoundKernel, callSequence, type Compiled, KERNEL_CACHE_SIZE } from './backend.js';
import { type Executor, jsExecutor, steppingExecutor } from './executors.js';
import { guarded } from './faults.js';
import { generateCommand, type KernelModule } from './kernel-module.js';
import { ReferenceBackend } from './reference.js';

/** Longer blocks call kernels, which the engine has long optimised, rather than wait for it to optimise them. */
const LONGEST_FUSED = 256;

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

function runTimeKernel(name: string, specialisation: Specialisation): Kernel {
  if (!canEval()) throw needsGenerating(`${specialisation.instruction.form.mnemonic} kernel`, specialisation.vl);
  return compiledKernels.get(name, () => compileKernel(name, specialisation));
}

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
  ) {
    if (!module && !hasBuiltInKernels(vl) && !canEval()) throw needsGenerating('js kernel', vl);
    this.views = viewsOf(buffer);
    this.reference = new ReferenceBackend(vl, buffer, bounds);
  }

  kernel(instruction: Instruction): BoundKernel {
    const { views, vl } = this;
    const name = kernelName({ instruction, vl });
    // Without eval, only the saturating family is promised a kernel.
    const ready = (): Kernel | undefined => (this.module?.kernels[name] as Kernel | undefined) ?? builtInKernel(name);
    if (!canEval() && !isInFamily(instruction.form) && !ready()) return this.reference.kernel(instruction);
    return this.bound.get(name, () => {
      if (accessesMemory(instruction.form))
        return guarded(this, (guard) => compileKernel(name, { instruction, vl, guard }).bind(undefined, views));
      const kernel = ready() ?? runTimeKernel(name, { instruction, vl });
      if (!isForAnyLength(instruction.form)) return kernel.bind(undefined, views);
      const { i32 } = views;
      return (d, n, m, g, imm, a) => {
        if (kernel(views, d, n, m, g, imm, a) !== 0) i32[QC_ADDRESS / 4] = 1;
        for (let word = SEGMENT_BYTES / 4; word < vl >> 5; word++) i32[(d >> 2) + word] = 0;
      };
    });
  }

  executor(code: Code): Executor {
    return this.module || !canEval() ? steppingExecutor(this, code, true) : jsExecutor(this, this.views, code);
  }

  compile(instructions: readonly Instruction[]): Compiled {
    // Fusing would bypass the kernels that the user chose.
    if (this.module || !canEval()) return callSequence(this.vl, instructions, (each) => this.kernel(each));
    if (instructions.length > LONGEST_FUSED) return callSequence(this.vl, instructions, (each) => this.bySegment(each));
    return {
      run: guarded(
        this,
        (guard) =>
          new Function('views', blockSource({ instructions, vl: this.vl, guard, start: 0 }))(
            this.views,
          ) as Compiled['run'],
      ),
    };
  }

  /** The VL 128 kernel on each segment in turn. A long block needs hundreds of kernels, and short ones warm up sooner. */
  private bySegment(instruction: Instruction): BoundKernel {
    const { form } = instruction;
    if (form.isa !== 'sve' || !isInFamily(form) || countsLanes(form)) return this.kernel(instruction);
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
