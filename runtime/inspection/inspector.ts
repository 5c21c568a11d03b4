// Runs a call once for `inspect`: on instrumented code where the backend compiles that, and else on the reference.

import { memoize, once } from '../../codegen/caches.js';
import { addressRegisters } from '../../codegen/isa/provenance.js';
import type { Instruction } from '../../codegen/isa/types.js';
import { isPush, isStore, notFiniteFlags, usesStackAsBase } from '../../codegen/isa/uses.js';
import { GUEST_ADDRESS, JUMP_SOURCE_ADDRESS, RETURN_ADDRESS } from '../../codegen/memory-map.js';
import { FPSR_ADDRESS, STACK_POINTER, xAddress } from '../../codegen/register-file.js';
import type { Executor, ProbeListeners, Stepping, Watcher } from '../backends/backend.js';
import { steppingExecutor } from '../backends/stepping.js';
import type { Extent } from '../calls/arguments.js';
import type { Process } from '../calls/process.js';
import type { Runner } from '../calls/runner.js';
import type { Outcome } from '../reference/lanes.js';
import { Counters } from './counters.js';
import type { Findings } from './findings.js';
import type { MemoryWatch } from './memory-watch.js';
import { Provenances } from './provenance.js';
import { inputRegisters } from './saved-registers.js';

/** X0 to X18, which a function need not keep. */
const SCRATCH_REGISTERS = 19;
const RETURNS_DESTINATION = /^_*(mem(p?cpy|move|set)|st[rp]n?c(py|at))/;

/** Follows a run an instruction at a time. */
export interface Search {
  beforeStep(instruction: Instruction, address: number): void;
  beforeAccess(location: number, address: number, bytes: number, isWrite: boolean): void;
  /** Once this holds, the rest of the call does not run. */
  isDone(): boolean;
}

/** What one run tells its observations to. */
export interface Observers {
  readonly findings: Findings;
  readonly memory: MemoryWatch;
  readonly search: Search | undefined;
}

export class Inspector implements ProbeListeners {
  readonly inputsOf = memoize((entry: number) => inputRegisters(this.process.code, entry));
  readonly locationOf = memoize((address: number) => this.process.code.locationOf(address));
  isBusy = false;
  private readonly provenances: Provenances;
  /** Only where the backend compiles inspected code. */
  private readonly counters: Counters | undefined;
  private readonly words: Int32Array;
  private readonly execute: Executor;
  private readonly executeInSteps: () => Executor;
  private observers!: Observers;

  constructor(private readonly process: Pick<Process, 'cpu' | 'backend' | 'code' | 'caller' | 'libc'>) {
    const { backend, code } = process;
    const { runner } = process.caller;
    this.provenances = new Provenances(backend.buffer);
    this.counters = backend.probingExecutor && new Counters(backend);
    this.words = new Int32Array(backend.buffer, 0, GUEST_ADDRESS / 4);
    const guest = {
      ...runner.guest,
      callHost: (address: number) => runner.guest.callHost(this.passHostFunction(address)),
    };
    const stepping = this.stepping();
    this.executeInSteps = once(() => steppingExecutor(backend, code, { ...stepping, stopsAfter: this.isDone }));
    const { onAccess, onNotFinite } = this;
    this.execute =
      (this.counters && backend.probingExecutor?.(guest, this.counters.probe, stepping, { onAccess, onNotFinite })) ??
      this.executeInSteps();
  }

  /** The arguments are in place. Gives how many instructions ran. */
  run(runner: Runner, entry: number, extents: readonly Extent[], observers: Observers): number {
    const { process } = this;
    const execute = observers.search || !process.caller.isEnabled ? this.executeInSteps() : this.execute;
    this.observers = observers;
    this.provenances.start(extents);
    this.counters?.clear();
    const instructions = runner.run((from) => {
      const next = this.isDone() ? from : execute(from);
      return this.isDone() ? RETURN_ADDRESS : this.passHostFunction(next);
    }, entry);
    this.counters?.addTo(observers.findings, process.code);
    return instructions;
  }

  private readonly isDone = (): boolean => this.observers.search?.isDone() ?? false;

  readonly onAccess = (location: number, address: number, bytes: number, stackPointer: number): void => {
    const instruction = this.process.code.instructionAt(location) as Instruction;
    const { findings, memory } = this.observers;
    if (stackPointer % 16 !== 0 && usesStackAsBase(instruction))
      findings.note(location, {
        kind: 'stack',
        severity: 'error',
        text: 'uses the stack pointer while that is not aligned to 16 bytes, which faults on hardware',
      });
    memory.access(location, address, bytes, isStore(instruction.form), isPush(instruction) ? undefined : stackPointer);
  };

  readonly onNotFinite = (location: number): void =>
    this.observers.findings.note(location, {
      kind: 'not-finite',
      severity: 'warning',
      text: 'makes a NaN or an infinity from finite numbers',
    });

  /** Watches the reference as codegen/lift/regions/watch.ts watches compiled code. */
  private stepping(): Stepping {
    const { provenances, process, words } = this;
    let current: [Instruction, number];
    let accessAddress = 0;
    const onAccess = (address: number, bytes: number): void => {
      const [instruction, location] = current;
      const isWrite = isStore(instruction.form);
      accessAddress ||= address;
      if (instruction.form.operation.faultsAt) return this.observers.memory.useStack(address);
      this.observers.search?.beforeAccess(location, address, bytes, isWrite);
      this.observers.findings.overrun(
        location,
        isWrite,
        provenances.overrun(provenances.sumOf(addressRegisters(instruction)), address, bytes),
      );
      this.onAccess(location, address, bytes, words[xAddress(STACK_POINTER) / 4]);
    };
    const observe = (instruction: Instruction, address: number, execute: () => Outcome | undefined): number => {
      const { findings } = this.observers;
      const watched = notFiniteFlags(instruction.form);
      const earlier = words[FPSR_ADDRESS / 4];
      current = [instruction, address];
      accessAddress = 0;
      words[FPSR_ADDRESS / 4] &= ~watched;
      const { computed, saturated } = execute() as Outcome;
      if (words[FPSR_ADDRESS / 4] & watched) this.onNotFinite(address);
      words[FPSR_ADDRESS / 4] |= earlier & watched;
      findings.ran(address, 1);
      if (instruction.form.operation.saturates) findings.count(address, computed, saturated.length);
      return accessAddress;
    };
    const watch: Watcher = (instruction, address, execute) => {
      this.observers.search?.beforeStep(instruction, address);
      const follow = (): undefined =>
        void provenances.follow(instruction, () => observe(instruction, address, execute));
      if (process.caller.isEnabled) follow();
      else process.caller.checkAccess(instruction, address, follow);
    };
    return { watch, onAccess };
  }

  /** Where the code is about to leave for a function of the host, listens to what that accesses. */
  private passHostFunction(next: number): number {
    const { provenances, process, observers } = this;
    const stub = process.code.linker.stubAt(next);
    if (!stub?.run) return next;
    const { x, sp } = process.cpu;
    const caller = process.caller.runner.callerOf(this.words[JUMP_SOURCE_ADDRESS / 4]);
    const pointers = [0, 1, 2].map((register) => [Number(x[register]), provenances.ofRegister[register]]);
    observers.memory.useStack(Number(sp));
    process.libc().call.onAccess = (address, bytes, isWrite) => {
      const provenance =
        (isWrite ? pointers : [pointers[1], ...pointers]).find(([pointer]) => pointer === address)?.[1] ?? 0;
      observers.search?.beforeAccess(caller, address, bytes, isWrite);
      observers.findings.overrun(caller, isWrite, provenances.overrun(provenance, address, bytes));
      observers.memory.access(caller, address, bytes, isWrite, Number(sp));
    };
    provenances.ofRegister.fill(0, RETURNS_DESTINATION.test(stub.name) ? 1 : 0, SCRATCH_REGISTERS);
    return next;
  }
}
