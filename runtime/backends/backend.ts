import type { BuiltInKernel } from '../../codegen/interpreter/abi.js';
import type { Form, Instruction, Isa } from '../../codegen/isa/types.js';
import type { Reachable } from '../../codegen/lift/ahead/reachable.js';
import type { Port } from '../../codegen/lift/block.js';
import type { Code, Probe } from '../../codegen/lift/regions/request.js';
import type { Bounds } from '../../codegen/memory-map.js';
import { STREAMING } from '../../codegen/register-file.js';
import type { MachineMemory } from '../memory/machine-memory.js';
import type { Outcome } from '../reference/lanes.js';
import { AccessFault } from './faults.js';

/** What runs the code: WebAssembly SIMD, JavaScript kernels, or the slow bigint reference. */
export type BackendName = 'wasm' | 'js' | 'reference';

/** Runs a program from an address until the fuel is negative or nothing can run, and returns the address then. */
export interface Executor {
  (entry: number): number;
  readonly direct?: DirectEntry;
  /** Compiles all of some code now, and none of it later. An executor that never compiles lacks this. */
  prepare?(code: Reachable): void;
}

/** A short way into a call whose arguments all fit an int32. */
export interface DirectEntry {
  readonly fuel: {
    /** Gives out the first slice of some fuel. */
    refuel(fuel: number): void;
    /** After a call that stopped short at `next`: gathers the fuel that is left, and gives the address to go on at. */
    suspend(next: number): number;
  };
  /** As `entryGraph` in codegen/interpreter/dispatcher.ts. */
  readonly enter: (start: number, stop: number, sp: number, count: number, ...values: number[]) => number;
}

export interface ModalCode extends Code {
  isLegal(instruction: Instruction, mode: number): boolean;
}

/** What a backend needs of a program in order to run it. */
export interface Guest extends ModalCode {
  /** The one mode of SME that an executor serves. It finds no instruction that is illegal there, or changes it. */
  readonly mode: number;
  /** Up to `most` words of code from an address on. They stop before one that could not be linked. */
  wordsFrom(address: number, most: number): Int32Array | undefined;
  readonly hasEveryFeature: boolean;
  /** Where a call from the host returns to. */
  readonly returnAddress: number;
  /** Runs the host's function at an address, if there is one, and gives the address to go on at. */
  callHost(address: number): number | undefined;
  /** The interpreter's kernel for that function, if it has one. */
  builtInKernelAt(address: number): BuiltInKernel | undefined;
}

/** Runs an instruction by calling `execute`, which gives the reference's outcome where the reference ran it. */
export type Watcher = (instruction: Instruction, address: number, execute: () => Outcome | undefined) => void;

export interface Stepping {
  /** Whether an instruction runs on the backend's kernel. Any other runs on the reference. */
  readonly usesKernel?: (form: Form) => boolean;
  /** Code must come back from a region to run an instruction at such an address. */
  readonly mustStep?: (address: number) => boolean;
  readonly watch?: Watcher;
  /** Ends a run early. */
  readonly stopsAfter?: (instruction: Instruction, address: number) => boolean;
  /** Hears of each access before it is made. A kernel's predicated vector may come as its first and last active lanes. */
  readonly onAccess?: (address: number, bytes: number) => void;
  /** How many of its active lanes a load that may stop early reads at most. */
  readonly mostLanesLoaded?: (active: number) => number;
}

/** A kernel that already knows its machine. It takes up to six numbers, whose meaning is the backend's own. */
export type BoundKernel = (...args: number[]) => void;

/** Runs `steps` steps of a stream whose ports' next pieces lie at these addresses of the machine's buffer. */
export type Stepper = (addresses: readonly number[], steps: number) => void;

export interface Compiled {
  /** `times` is at least 1. */
  run(times: number): void;
  /** A loop with the loads and stores fused in, where the backend has one. A plain step must follow it. */
  stepper?(ports: readonly Port[]): Stepper | undefined;
  /** The same on a copy of the registers in a memory with more room for arrays, from `STAGING_ADDRESS` on. */
  stager?(ports: readonly Port[]): { readonly buffer: ArrayBuffer; readonly step: Stepper } | undefined;
  /** The same straight on a piece of each port's array. Its `run` gives false, and does nothing, if it cannot. */
  direct?(ports: readonly Port[]): { run(pieces: readonly Uint8Array[], steps: number): boolean } | undefined;
}

/** What inspected code tells the host. Each first gets the address of the instruction. */
export interface ProbeListeners {
  onAccess(location: number, address: number, bytes: number, stackPointer: number, provenance: number): void;
  onNotFinite(location: number): void;
}

export interface Backend extends MachineMemory {
  readonly name: BackendName;
  /** How often code runs before it is compiled, for tests and `verify`, which need a tier. By default costs decide. */
  readonly hotRuns?: number;

  /** The same machine with its streaming length in force. */
  streaming(): Backend;
  /** This and what it compiles throw an `AccessFault` for an access outside the bounds. */
  bind(instruction: Instruction): BoundInstruction;
  compile(instructions: readonly Instruction[]): Compiled;
  executor(guest: Guest): Executor;
  /** For `inspect`, where the backend compiles code that fills in its records. `stepping` watches what is still cold. */
  probingExecutor?(guest: Guest, probe: Probe, stepping: Stepping, listeners: ProbeListeners): Executor;
  /** Ends it, and lets a later machine have its buffer, of which it has `changed` only these parts up to its bounds' end. */
  recycle?(changed: readonly Bounds[]): void;
}

export const backendIn = (backend: Backend, mode: number): Backend =>
  mode & STREAMING ? backend.streaming() : backend;

/** An instruction that is ready to execute. */
export interface BoundInstruction {
  readonly word: number;
  readonly isa: Isa;
  readonly kernel: BoundKernel;
  readonly args: readonly number[];
}

export const boundTo = (
  { word, form }: Instruction,
  kernel: BoundKernel,
  args: readonly number[],
): BoundInstruction => ({
  word,
  isa: form.isa,
  kernel,
  args,
});

/** Written out, since spreading the arguments would take longer than most kernels do. */
export const runBound = ({ kernel, args }: BoundInstruction): void =>
  args.length === 1 ? kernel(args[0]) : kernel(args[0], args[1], args[2], args[3], args[4], args[5]);

/** A block, or the part of one from index `start` on, as one kernel call for each instruction. */
export function callSequence(steps: readonly BoundInstruction[], start = 0): Compiled {
  return {
    run(times) {
      let index = 0;
      try {
        for (; times > 0; times--) for (index = 0; index < steps.length; index++) runBound(steps[index]);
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
