import type { Form, Instruction } from '../../codegen/isa/types.js';
import { isPrefix } from '../blocks/movprfx.js';
import { Machine } from '../machine/machine.js';
import type { MachineOptions } from '../machine/options.js';
import { type Case, CASE_MEMORY_BYTES, randomCases } from './cases.js';
import { captureState, differingRegister, restoreState, type State } from './state.js';

export interface Mismatch extends Case {
  readonly path: 'exec' | 'block';
  readonly expected: State;
  /** The first register that differs, or what was thrown. */
  readonly fault: string;
}

/** Each fused case costs a compilation, so only the first few are also run as blocks. */
const FUSED_CASES = 2;

/** One that can run any random case. */
export const checkingMachine = (options: MachineOptions): Machine =>
  new Machine({ ...options, scope: 'all', heapBytes: CASE_MEMORY_BYTES });

export function stateAfter(cpu: Machine, before: State, action: (cpu: Machine) => void): State {
  restoreState(cpu, before);
  action(cpu);
  return captureState(cpu, before.memory?.length);
}

/** Compares a machine with the reference on whole states. */
export class Verifier {
  checked = 0;
  private readonly reference: Machine;

  constructor(
    private readonly cpu: Machine,
    private readonly includes: (instruction: Instruction) => boolean = () => true,
  ) {
    this.reference = checkingMachine({ vl: cpu.vl, backend: 'reference' });
  }

  firstMismatch(form: Form, count: number, seed: string): Mismatch | undefined {
    let made = 0;
    for (const each of randomCases(form, this.cpu.vl, count, seed)) {
      if (!this.includes(each.instruction)) continue;
      this.checked++;
      const expected = stateAfter(this.reference, each.before, (cpu) => cpu.exec(each.instruction.word));
      for (const path of made++ < FUSED_CASES && !isPrefix(form) ? (['exec', 'block'] as const) : (['exec'] as const)) {
        const fault = this.faultOf(each, path, expected);
        if (fault) return { ...each, path, expected, fault };
      }
    }
    return undefined;
  }

  private faultOf(
    { instruction: { word }, before }: Case,
    path: Mismatch['path'],
    expected: State,
  ): string | undefined {
    try {
      const actual = stateAfter(this.cpu, before, (cpu) =>
        path === 'exec' ? cpu.exec(word) : cpu.compile([word]).run(),
      );
      const register = differingRegister(actual, expected);
      return register && `${register} differs from the reference`;
    } catch (error) {
      return `it threw ${String(error)}`;
    }
  }
}
