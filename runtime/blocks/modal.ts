// The code of `exec` and of blocks, for whichever of SME's modes the machine is in when it runs.

import { memoize, once } from '../../codegen/caches.js';
import { modeAfter } from '../../codegen/isa/modes.js';
import type { Instruction } from '../../codegen/isa/types.js';
import { changesMode, usesMatrix } from '../../codegen/isa/uses.js';
import { MODE_BITS, REGISTER_BYTES, STREAMING } from '../../codegen/register-file.js';
import { backendIn, callSequence, type Backend, type BoundInstruction, type Compiled } from '../backends/backend.js';
import type { HostMemory } from '../backends/host-memory/host.js';
import { HostedCode } from '../backends/host-memory/index.js';
import { ReferenceBackend } from '../backends/reference.js';
import type { Architecture } from '../decode/executable.js';
import { checkMode, trapReason } from '../decode/modes.js';
import { modeOf } from '../memory/modes.js';

/** Gives the code for the present mode, and the backend with that mode's length. It throws where that is illegal. */
export type InForce = () => { readonly compiled: Compiled; readonly backend: Backend };

export class ModalCompiler {
  private readonly words: Int32Array;
  private readonly codeAt = memoize((streaming: number): Pick<Backend, 'bind' | 'compile'> => {
    const backend = backendIn(this.backend, streaming);
    return this.settings.memory ? new HostedCode(backend, this.settings.memory) : backend;
  });
  private readonly reference = once(() => {
    const { vl, buffer, bounds, svl } = this.backend;
    return new ReferenceBackend(vl, buffer, bounds, svl);
  });

  constructor(
    private readonly backend: Backend,
    private readonly settings: Architecture & { readonly memory?: HostMemory },
  ) {
    this.words = new Int32Array(backend.buffer, 0, REGISTER_BYTES / 4);
  }

  bind(instruction: Instruction, mode: number): BoundInstruction {
    checkMode(instruction, mode, this.settings);
    return (changesMode(instruction.form) ? this.reference() : this.codeAt(mode & STREAMING)).bind(instruction);
  }

  /** A kernel on ZA is a loop already, and gains nothing from being fused. */
  compile(instructions: readonly Instruction[], mayFuse: boolean): InForce {
    const { words, settings } = this;
    const isFused = mayFuse && !instructions.some(({ form }) => usesMatrix(form));
    const isModal = instructions.some(({ form }) => changesMode(form));
    const inMode = memoize((mode: number) => {
      const backend = backendIn(this.backend, mode);
      if (isModal) return { backend, compiled: this.changingModes(instructions) };
      if (!isFused) return { backend, compiled: callSequence(instructions.map((each) => this.bind(each, mode))) };
      for (const instruction of instructions) checkMode(instruction, mode, settings);
      return { backend, compiled: this.codeAt(mode & STREAMING).compile(instructions) };
    });
    if (!settings.svl) {
      const only = inMode(0);
      return () => only;
    }
    const inForce: InForce = () => inMode(modeOf(words));
    // Code may be meant for a mode that comes later. Any other shows its errors now.
    if (!instructions.some((each) => trapReason(each, modeOf(words), settings))) inForce();
    return inForce;
  }

  /** Each stretch is checked before it runs, and goes on to the end or to a mode that comes from a register. */
  private changingModes(instructions: readonly Instruction[]): Compiled {
    const modes = MODE_BITS + 1;
    const stretchAt = memoize((key: number) => {
      const start = Math.floor(key / modes);
      const steps: BoundInstruction[] = [];
      let mode: number | undefined = key % modes;
      while (mode !== undefined && start + steps.length < instructions.length) {
        const instruction = instructions[start + steps.length];
        steps.push(this.bind(instruction, mode));
        if (changesMode(instruction.form)) mode = modeAfter(instruction.form, mode);
      }
      return { run: callSequence(steps, start).run, end: start + steps.length };
    });
    const run = (times: number): void => {
      for (; times > 0; times--)
        for (let next = 0; next < instructions.length;) {
          const stretch = stretchAt(modes * next + modeOf(this.words));
          stretch.run(1);
          next = stretch.end;
        }
    };
    return { run };
  }
}
