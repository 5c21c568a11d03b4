// Runs a call once for `inspect`. Cold code goes in steps, and hot code is compiled with its checks where the backend can.

import { memoize, once } from '../../codegen/caches.js';
import type { Form, Instruction } from '../../codegen/isa/types.js';
import { accessesMemory } from '../../codegen/isa/uses.js';
import { GUEST_ADDRESS, INTERPRETED_ADDRESS, JUMP_SOURCE_ADDRESS, RETURN_ADDRESS } from '../../codegen/memory-map.js';
import {
  FPSR_ADDRESS,
  REGISTER_BYTES,
  STACK_POINTER,
  STREAMING,
  xAddress,
  ZA_ON,
} from '../../codegen/register-file.js';
import { acrossModes } from '../backends/across-modes.js';
import type { Backend, Executor, Guest, ProbeListeners, Stepping, Watcher } from '../backends/backend.js';
import { steppingExecutor } from '../backends/stepping.js';
import type { Extent } from '../calls/arguments.js';
import type { Callee } from '../calls/callee.js';
import type { Process } from '../calls/process.js';
import type { Runner } from '../calls/runner.js';
import { trapReason } from '../decode/modes.js';
import { builtInNamed } from '../libc/names.js';
import { modeOf } from '../memory/modes.js';
import { Counters } from './counters.js';
import type { Findings } from './findings.js';
import { FrameEvents } from './locals/events.js';
import { LocalWatch } from './locals/watch.js';
import type { MemoryWatch } from './memory-watch.js';
import { Provenances } from './provenance.js';
import { savedRegisters } from './saved-registers.js';
import { factsOf, hasOwnKernel, type StepFacts } from './step-facts.js';

/** X0 to X18, which a function need not keep. */
const SCRATCH_REGISTERS = 19;
const RETURNS_DESTINATION = /^_*(arm_sc_)?(mem(p?cpy|move|set)|st[rp]n?c(py|at))/;
/** The reference takes as long for a lane as a kernel takes for this many steps. */
const STEPS_PER_LANE = 4;
const CONTIGUOUS = /^(load|store)(Active|Group|Slice|Quadwords)$/;
const FPSR = FPSR_ADDRESS / 4;
const SP = xAddress(STACK_POINTER) / 4;

/** Follows a run an instruction at a time. */
export interface Search {
  beforeStep(instruction: Instruction, address: number): void;
  beforeAccess(location: number, address: number, bytes: number, isWrite: boolean): void;
  /** Once this holds, the rest of the call does not run. */
  isDone(): boolean;
}

/** What one run is for. */
export interface Purpose {
  /** It is the first run of a call, whose findings the user gets. */
  readonly isReported?: boolean;
  readonly watchesLocals?: boolean;
  /** Each load that may stop early does so. */
  readonly cutsLoads?: boolean;
  readonly search?: Search;
  /** An instruction that is illegal in its mode ends it with a finding, in place of an error. */
  readonly notesTraps?: boolean;
}

/** What one run tells its observations to. */
export interface Observers extends Purpose {
  readonly findings: Findings;
  readonly memory: MemoryWatch;
  onZaStart(): void;
}

export class Inspector implements ProbeListeners {
  readonly locationOf = memoize((address: number) => this.process.code.locationOf(address));
  readonly savedRegistersOf = memoize((callee: Callee) => savedRegisters(callee));
  /** Room for a copy of the registers. */
  readonly spareRegisters = new Uint8Array(REGISTER_BYTES);
  isBusy = false;
  /** In the latest run. */
  hasTrapped = false;
  private readonly provenances: Provenances;
  private readonly frameEvents: FrameEvents;
  /** Only where the backend compiles inspected code. */
  private readonly counters: Counters | undefined;
  private readonly words: Int32Array;
  private readonly execute: Executor;
  private readonly executeInSteps: () => Executor;
  private observers!: Observers;
  private locals: LocalWatch | undefined;
  private loadsCut = 0;
  /** The instruction that is being stepped over, where it lies, and where its first access does, or else 0. */
  private current!: StepFacts;
  private location = 0;
  private accessAddress = 0;

  /** Without `knowsLocals` no run can watch them, and no DWARF is read. */
  constructor(
    private readonly process: Pick<Process, 'cpu' | 'backend' | 'code' | 'caller' | 'libc' | 'leeway'>,
    knowsLocals: boolean,
  ) {
    const { backend, code } = process;
    const { runner } = process.caller;
    this.provenances = new Provenances(backend.buffer);
    this.frameEvents = new FrameEvents(code);
    this.counters = backend.probingExecutor && new Counters(backend);
    this.words = new Int32Array(backend.buffer, 0, GUEST_ADDRESS / 4);
    const guest = {
      ...runner.guest,
      callHost: (address: number) => runner.guest.callHost(this.passHostFunction(address)),
    };
    const stepping: Stepping = {
      usesKernel: this.counters && this.usesKernel,
      mustStep: (address) => knowsLocals && this.frameEvents.at(address) !== undefined,
      watch: this.watch,
      onAccess: this.onSteppedAccess,
      mostLanesLoaded: this.mostLanesLoaded,
    };
    this.executeInSteps = once(() => steppingExecutor(backend, code, { ...stepping, stopsAfter: this.isDone }));
    const { onAccess, onNotFinite } = this;
    const { probe } = this.counters ?? {};
    const probing = (inMode: Backend, own: Guest): Executor =>
      (probe && inMode.probingExecutor?.(own, probe, stepping, { onAccess, onNotFinite })) ?? this.executeInSteps();
    this.execute = probe ? acrossModes(backend, guest, probing, stepping) : this.executeInSteps();
  }

  /** The arguments are in place. Gives how many instructions ran. */
  run(runner: Runner, entry: number, extents: readonly Extent[], observers: Observers): number {
    const { process, provenances } = this;
    const { isReported, search, cutsLoads, watchesLocals, findings, memory } = observers;
    const execute = search || cutsLoads || !process.caller.isEnabled ? this.executeInSteps() : this.execute;
    this.observers = observers;
    this.locals = watchesLocals ? new LocalWatch(process, provenances.ofRegister, memory, findings) : undefined;
    this.loadsCut = 0;
    this.hasTrapped = false;
    const counters = isReported ? this.counters : undefined;
    // A further run of a call saves the same pointers as the first did.
    if (isReported) provenances.forgetSaved();
    provenances.start(extents, process.leeway);
    counters?.clear();
    const instructions = runner.run((from) => {
      const next = this.isDone() ? from : execute(from);
      return this.isDone() || this.noteTrap(next) ? RETURN_ADDRESS : this.passHostFunction(next);
    }, entry);
    counters?.addTo(findings, process.code);
    return instructions;
  }

  private readonly isDone = (): boolean => this.observers.search?.isDone() ?? false;

  private noteTrap(address: number): boolean {
    const { code } = this.process;
    const instruction = this.observers.notesTraps && address !== RETURN_ADDRESS && code.instructionAt(address);
    const text = instruction && trapReason(instruction, modeOf(this.words), code.architecture);
    if (text) this.observers.findings.note(address, { kind: 'mode', severity: 'error', text });
    return (this.hasTrapped = Boolean(text));
  }

  readonly onAccess: ProbeListeners['onAccess'] = (location, address, bytes, stackPointer, provenance) => {
    const facts = factsOf(this.process.code.instructionAt(location) as Instruction);
    const { findings, memory } = this.observers;
    if (stackPointer % 16 !== 0 && facts.usesStackAsBase)
      findings.note(location, {
        kind: 'stack',
        severity: 'error',
        text: 'uses the stack pointer while that is not aligned to 16 bytes, which faults on hardware',
      });
    memory.access(location, address, bytes, facts.isWrite, facts.isPush ? undefined : stackPointer);
    this.locals?.access({ location, start: address, end: address + bytes, isWrite: facts.isWrite, provenance }, facts);
  };

  readonly onNotFinite = (location: number): void =>
    this.observers.findings.note(location, {
      kind: 'not-finite',
      severity: 'warning',
      text: 'makes a NaN or an infinity from finite numbers',
    });

  private readonly usesKernel = (form: Form): boolean =>
    hasOwnKernel(form) &&
    // No kernel counts saturated lanes.
    !(form.operation.saturates && this.observers.isReported) &&
    // A search must hear of every lane.
    !(this.observers.search && accessesMemory(form));

  /** The first load keeps one lane, the next two, and so on, but none keeps all. */
  private readonly mostLanesLoaded = (active: number): number =>
    this.observers.cutsLoads ? 1 + (this.loadsCut++ % Math.max(active - 1, 1)) : active;

  /** Watches a step as codegen/lift/regions/watch.ts watches compiled code. */
  private readonly watch: Watcher = (instruction, address, execute) => {
    const { words, provenances, locals } = this;
    const { caller } = this.process;
    const { findings, search } = this.observers;
    const facts = factsOf(instruction);
    const event = locals && this.frameEvents.at(address);
    const earlierFlags = words[FPSR] & facts.notFiniteFlags;
    search?.beforeStep(instruction, address);
    if (!caller.isEnabled) caller.checkAccess(instruction, address, () => undefined);
    if (event) locals.before(event, address);
    if (facts.looksBack) provenances.rememberRegisters();
    this.current = facts;
    this.location = address;
    this.accessAddress = 0;
    words[FPSR] &= ~facts.notFiniteFlags;

    const modeBefore = modeOf(words);
    const outcome = execute();

    if (modeOf(words) & ~modeBefore & ZA_ON) this.observers.onZaStart();
    if (words[FPSR] & facts.notFiniteFlags) this.onNotFinite(address);
    words[FPSR] |= earlierFlags;
    findings.ran(address, 1);
    if (outcome) words[INTERPRETED_ADDRESS / 4] += STEPS_PER_LANE * outcome.computed;
    if (outcome && instruction.form.operation.saturates)
      findings.count(address, outcome.computed, outcome.saturated.length);
    provenances.follow(facts.flows, this.accessAddress);
    if (event) locals.after(event, address);
  };

  private readonly onSteppedAccess = (address: number, reached: number): void => {
    const { provenances, location, current, observers } = this;
    const { findings, memory, search } = observers;
    const { faultsAt, size = 0, kind } = current.instruction.form.operation;
    const isFirst = this.accessAddress === 0;
    this.accessAddress ||= address;
    // A load that may stop early answers only for the lane at which it may not.
    if (faultsAt) memory.useStack(address);
    if (faultsAt && !(isFirst && faultsAt === 'first')) return;
    const bytes = faultsAt ? size / 8 : reached;
    const provenance = provenances.sumOf(current.addressRegisters);
    const stackPointer = this.words[SP];
    search?.beforeAccess(location, address, bytes, current.isWrite);
    findings.overrun(location, current.isWrite, provenances.overrun(provenance, address, bytes, current.isWrite));
    if (address >= stackPointer && stackPointer % 16 === 0 && memory.allows(address, bytes, current.isWrite)) return;
    // The lanes of a contiguous vector are one access.
    const start = CONTIGUOUS.test(kind) ? this.accessAddress : address;
    this.onAccess(location, start, address + bytes - start, stackPointer, provenance);
  };

  /** Where the code is about to leave for a function of the host, listens to what that accesses. */
  private passHostFunction(next: number): number {
    const { provenances, process, observers, locals } = this;
    const stub = process.code.linker.stubAt(next);
    if (!stub?.run) return next;
    const { x, sp } = process.cpu;
    const caller = process.caller.runner.callerOf(this.words[JUMP_SOURCE_ADDRESS / 4]);
    const pointers = [0, 1, 2].map((register) => [Number(x[register]), provenances.ofRegister[register]]);
    if (modeOf(this.words) & STREAMING && builtInNamed(stub.name) && !stub.name.includes('__arm_sc_'))
      observers.findings.note(caller, {
        kind: 'mode',
        severity: 'error',
        text: `calls ${stub.name} in streaming mode, where the C library may use instructions that are illegal`,
      });
    observers.memory.useStack(Number(sp));
    process.libc().call.onAccess = (address, bytes, isWrite) => {
      const provenance =
        (isWrite ? pointers : [pointers[1], ...pointers]).find(([pointer]) => pointer === address)?.[1] ?? 0;
      observers.search?.beforeAccess(caller, address, bytes, isWrite);
      observers.findings.overrun(caller, isWrite, provenances.overrun(provenance, address, bytes, isWrite));
      observers.memory.access(caller, address, bytes, isWrite, Number(sp));
      locals?.access({ location: caller, start: address, end: address + bytes, isWrite, provenance });
    };
    provenances.ofRegister.fill(0, RETURNS_DESTINATION.test(stub.name) ? 1 : 0, SCRATCH_REGISTERS);
    return next;
  }
}
