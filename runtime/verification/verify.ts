import { STREAMING_LENGTHS } from '../../codegen/isa/lanes.js';
import { leastStreamingLength } from '../../codegen/isa/modes.js';
import type { Form, Instruction } from '../../codegen/isa/types.js';
import { isOfSme, isPrefix, isVectorOnly } from '../../codegen/isa/uses.js';
import { Machine } from '../machine/machine.js';
import { HOT_RUNS, type MachineOptions } from '../machine/options.js';
import { randomBlock, wordsOf } from './blocks.js';
import { CASE_MEMORY_BYTES, fieldCases, randomCases, randomState } from './cases.js';
import { Random } from './random.js';
import { captureState, differingRegister, restoreState, type State } from './state.js';

export interface Mismatch {
  readonly instructions: readonly Instruction[];
  readonly before: State;
  readonly path: 'exec' | 'block' | 'stream';
  readonly expected: State;
  /** Undefined where the machine threw. */
  readonly actual: State | undefined;
  /** The first register that differs, or what was thrown. */
  readonly fault: string;
}

/** Each fused case costs a compilation, so only the first few are also run as blocks. */
const FUSED_CASES = 2;
const STREAM_STEPS = 5;

/** SME's forms are checked with the same length in both modes, where that can be a streaming length. */
export const runsAt = (form: Form, vl: number): boolean =>
  !isOfSme(form) || (STREAMING_LENGTHS.includes(vl) && vl >= leastStreamingLength(form));

/** One that can run any random case, and uses its kernels from the first. */
export const checkingMachine = (options: MachineOptions): Machine =>
  new Machine({
    svl: STREAMING_LENGTHS.find((svl) => svl === options.vl),
    ...options,
    scope: 'all',
    heapBytes: CASE_MEMORY_BYTES,
    ...{ [HOT_RUNS]: 0 },
  });

export function stateAfter(cpu: Machine, before: State, action: (cpu: Machine) => void): State {
  restoreState(cpu, before);
  action(cpu);
  return captureState(cpu, before.memory?.length, before.sme !== undefined);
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

  /** On `count` random cases, and on every shift, index and rotation. */
  firstMismatch(form: Form, count: number, seed: string): Mismatch | undefined {
    const { vl } = this.cpu;
    let made = 0;
    for (const cases of [randomCases(form, vl, count, seed), count > 0 ? fieldCases(form, vl, seed) : []]) {
      for (const { instruction, before } of cases) {
        if (!this.includes(instruction)) continue;
        const { word } = instruction;
        const isFused = made++ < FUSED_CASES && !isPrefix(form);
        const mismatch =
          this.compare([instruction], before, 'exec', (cpu) => cpu.exec(word)) ??
          (isFused ? this.compare([instruction], before, 'block', (cpu) => cpu.compile([word]).run()) : undefined);
        if (mismatch) return mismatch;
      }
    }
    return undefined;
  }

  /** On `count` blocks of several vector instructions, each run once and then as a stream. */
  firstBlockMismatch(forms: readonly Form[], count: number, seed: string): Mismatch | undefined {
    const { vl } = this.cpu;
    const random = new Random(`${seed} blocks ${vl}`);
    const plain = forms.filter((form) => isVectorOnly(form) && !isPrefix(form) && !form.needs);
    for (let made = 0; made < count && plain.length > 0; made++) {
      const block = randomBlock(random, 4, plain);
      const before = randomState(block, vl, random);
      const words = wordsOf(block);
      const input = random.fill(new Uint8Array((STREAM_STEPS * vl) / 8 - 1));
      const stream = (cpu: Machine): Uint8Array => {
        const output = new Uint8Array(input.length);
        cpu
          .compile(words)
          .stream({ inputs: { [`z${block[0].n}`]: input }, outputs: { [`z${block[block.length - 1].d}`]: output } });
        return output;
      };
      const mismatch =
        this.compare(block, before, 'block', (cpu) => cpu.compile(words).run()) ??
        this.compare(block, before, 'stream', stream);
      if (mismatch) return mismatch;
    }
    return undefined;
  }

  private compare(
    instructions: readonly Instruction[],
    before: State,
    path: Mismatch['path'],
    action: (cpu: Machine) => Uint8Array | void,
  ): Mismatch | undefined {
    const outcomeOf = (cpu: Machine): State => {
      let output: Uint8Array | undefined;
      const after = stateAfter(cpu, before, () => (output = action(cpu) ?? undefined));
      return { ...after, memory: output ?? after.memory };
    };
    const expected = outcomeOf(this.reference);
    let fault: string | undefined;
    let actual: State | undefined;
    this.checked++;
    try {
      actual = outcomeOf(this.cpu);
      const register = differingRegister(actual, expected);
      fault = register && `${register} differs from the reference`;
    } catch (error) {
      fault = `it threw ${String(error)}`;
    }
    return fault ? { instructions, before, path, expected, actual, fault } : undefined;
  }
}
