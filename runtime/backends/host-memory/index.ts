// A machine whose loads and stores go to its host. All other instructions stay with the backend.

import type { Instruction } from '../../../codegen/isa/types.js';
import { accessesMemory, isStore } from '../../../codegen/isa/uses.js';
import { announceAccesses, execute } from '../../reference/execute.js';
import type { ReferenceState } from '../../reference/state.js';
import { boundTo, callSequence, type Backend, type BoundInstruction, type Compiled } from '../backend.js';
import { referenceState } from '../reference-state.js';
import { contiguousAccess } from './contiguous.js';
import { transfer, TRANSFER_BYTES, type HostMemory } from './host.js';

/** Bytes of the host's memory, and where they lie in the window. */
interface Run {
  readonly address: bigint;
  readonly start: number;
  end: number;
}

export class HostedCode implements Pick<Backend, 'bind' | 'compile'> {
  private readonly window: Uint8Array;
  private readonly state: ReferenceState;
  /** What the reference has asked for so far. Each lane gets the next bytes of the window. */
  private runs: Run[] = [];

  constructor(
    private readonly backend: Backend,
    private readonly host: HostMemory,
  ) {
    this.window = new Uint8Array(backend.buffer, backend.bounds.start, TRANSFER_BYTES);
    this.state = Object.assign(referenceState(backend), { isSparse: true, memory: this.nextLane });
  }

  bind(instruction: Instruction): BoundInstruction {
    if (!accessesMemory(instruction.form)) return this.backend.bind(instruction);
    const quick = instruction.form.isRare
      ? undefined
      : contiguousAccess(instruction, this.mostBytesOf(instruction), this.backend, this.host);
    return boundTo(instruction, quick ?? (() => this.runOnReference(instruction)), []);
  }

  /** What lies between two accesses is fused. */
  compile(instructions: readonly Instruction[]): Compiled {
    if (!instructions.some(({ form }) => accessesMemory(form))) return this.backend.compile(instructions);
    const isAccess = (index: number): boolean =>
      index < 0 || index === instructions.length || accessesMemory(instructions[index].form);
    const steps = instructions.map((instruction, index) => {
      if (isAccess(index)) return this.bind(instruction);
      if (!isAccess(index - 1)) return boundTo(instruction, () => undefined, []);
      let end = index;
      while (!isAccess(end)) end++;
      const { run } = this.backend.compile(instructions.slice(index, end));
      return boundTo(instruction, run, [1]);
    });
    return callSequence(steps);
  }

  private readonly nextLane = (address: bigint, bytes: number): Uint8Array => {
    const last = this.runs.at(-1);
    const start = last?.end ?? 0;
    if (last && last.address + BigInt(last.end - last.start) === address) last.end += bytes;
    else this.runs.push({ address, start, end: start + bytes });
    return this.window.subarray(start, start + bytes);
  };

  /** With every lane active. */
  private mostBytesOf(instruction: Instruction): number {
    const allTrue = new Uint8Array(this.backend.vl / 64).fill(0xff);
    this.runs = [];
    announceAccesses(instruction, { ...this.state, p: () => allTrue });
    return this.runs.at(-1)?.end ?? 0;
  }

  private runOnReference(instruction: Instruction): void {
    const { state, window, host } = this;
    const { form, n } = instruction;
    const moveRuns = (runs: readonly Run[], isWrite: boolean): void =>
      runs.forEach(({ address, start, end }) => transfer(host, address, window.subarray(start, end), isWrite));
    this.runs = [];
    if (isStore(form)) {
      const base = state.x[n];
      execute(instruction, state);
      const moved = state.x[n];
      state.x[n] = base;
      moveRuns(this.runs, true);
      state.x[n] = moved;
      return;
    }
    announceAccesses(instruction, state);
    const { runs } = this;
    // Every lane of a broadcast asks for the same element.
    const isBroadcast = form.operation.kind === 'loadElement';
    moveRuns(isBroadcast ? runs.slice(0, 1) : runs, false);
    if (isBroadcast) for (const { start } of runs) window.copyWithin(start, 0, runs[0].end);
    this.runs = [];
    execute(instruction, state);
  }
}
