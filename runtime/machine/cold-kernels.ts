// Compiling a kernel takes as long as the reference needs for some dozens of instructions, and starting the compiler
// far longer. So `exec` runs a form on the reference the first few times.

import type { Form, Instruction } from '../../codegen/isa/types.js';
import type { Backend, BoundKernel } from '../backends/backend.js';
import { ReferenceBackend } from '../backends/reference.js';

const COLD_RUNS = 8;

export class ColdKernels {
  private readonly runs = new Map<Form, number>();
  private reference: Backend | undefined;

  constructor(
    private readonly backend: Backend,
    private readonly coldRuns = COLD_RUNS,
  ) {}

  /** The kernel for one run of an instruction whose form is still cold, or else undefined. */
  take(instruction: Instruction): BoundKernel | undefined {
    const {
      backend: { name, vl, buffer, bounds },
      runs,
    } = this;
    const count = runs.get(instruction.form) ?? 0;
    if (name !== 'wasm' || count >= this.coldRuns) return undefined;
    runs.set(instruction.form, count + 1);
    return (this.reference ??= new ReferenceBackend(vl, buffer, bounds)).kernel(instruction);
  }
}
