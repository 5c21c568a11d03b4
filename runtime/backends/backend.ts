import type { Instruction, Isa } from '../../codegen/isa/types.js';
import { kernelArguments, type KernelArguments } from '../../codegen/kernel-call.js';
import type { Port } from '../../codegen/layout.js';
import type { Code } from '../../codegen/lift/region.js';
import type { Probe } from '../../codegen/lift/watch.js';
import type { MachineMemory } from '../memory/machine-memory.js';
import { AccessFault } from './faults.js';

/** What runs the code: WebAssembly SIMD, JavaScript kernels, or the slow bigint reference. */
export type BackendName = 'wasm' | 'js' | 'reference';

/**
 * Runs a program from an address that holds an instruction, until the fuel runs out or it comes to an address that it
 * leaves to its caller, which it returns.
 */
export type Executor = (entry: number) => number;

/** A kernel that already knows its machine. */
export type BoundKernel = (...args: KernelArguments) => void;

/** Runs `steps` steps of a stream whose ports' next pieces lie at these addresses of the machine's buffer. */
export type Stepper = (addresses: readonly number[], steps: number) => void;

export interface Compiled {
  /** `times` is at least 1. */
  run(times: number): void;
  /** A loop with the loads and stores fused in, where the backend has one. A plain step must follow it. */
  stepper?(ports: readonly Port[]): Stepper | undefined;
  /** The same straight on a piece of each port's array. Its `run` gives false, and does nothing, if it cannot. */
  direct?(ports: readonly Port[]): { run(pieces: readonly Uint8Array[], steps: number): boolean } | undefined;
}

export interface Backend extends MachineMemory {
  readonly name: BackendName;

  /** This and what it compiles throw an `AccessFault` for an access outside the bounds. */
  kernel(instruction: Instruction): BoundKernel;
  compile(instructions: readonly Instruction[]): Compiled;
  executor(code: Code): Executor;
  /** One that fills in the records of `inspect`, where the backend compiles those. */
  probingExecutor?(code: Code, probe: Probe): Executor;
}

/** An instruction that is ready to execute. */
export interface BoundInstruction {
  readonly word: number;
  readonly isa: Isa;
  readonly kernel: BoundKernel;
  readonly d: number;
  readonly n: number;
  readonly m: number;
  readonly g: number;
  readonly imm: number;
  readonly a: number;
}

export function bindInstruction(instruction: Instruction, vl: number, kernel: BoundKernel): BoundInstruction {
  const [d, n, m, g, imm, a] = kernelArguments(instruction, vl);
  return { word: instruction.word, isa: instruction.form.isa, kernel, d, n, m, g, imm, a };
}

/** A block, or the part of one from index `start` on, as one kernel call for each instruction. */
export function callSequence(
  vl: number,
  instructions: readonly Instruction[],
  kernelOf: Backend['kernel'],
  start = 0,
): Compiled {
  const steps = instructions.map((instruction) => bindInstruction(instruction, vl, kernelOf(instruction)));
  return {
    run(times) {
      let index = 0;
      try {
        for (; times > 0; times--) {
          for (index = 0; index < steps.length; index++) {
            const { kernel, d, n, m, g, imm, a } = steps[index];
            kernel(d, n, m, g, imm, a);
          }
        }
      } catch (error) {
        throw error instanceof AccessFault ? Object.assign(error, { location: start + index }) : error;
      }
    },
  };
}

/** More than the kernels of one VL, so a machine never compiles one twice. */
export const KERNEL_CACHE_SIZE = 16_384;

export const layoutName = (ports: readonly Port[]): string =>
  ports.map(({ direction, bank, register, width }) => `${direction} ${bank}${register} ${width}`).join();
