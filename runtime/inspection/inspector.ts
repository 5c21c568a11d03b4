// Runs a call for `inspect`: on instrumented code where the backend compiles that, and else on the reference.
import { memoize } from '../../codegen/caches.js';
import { addressRegisters } from '../../codegen/isa/provenance.js';
import { isStore } from '../../codegen/isa/uses.js';
import { JUMP_SOURCE_ADDRESS } from '../../codegen/layout.js';
import { xAddress } from '../../codegen/register-file.js';
import type { Backend, Executor, Stepping, Watcher } from '../backends/backend.js';
import { steppingExecutor } from '../backends/stepping.js';
import type { Extent } from '../calls/arguments.js';
import type { ProgramCode } from '../calls/code.js';
import type { Runner } from '../calls/runner.js';
import { SatlaneError } from '../errors/error.js';
import { builtInWrites } from '../libc/built-ins.js';
import type { Outcome } from '../reference/lanes.js';
import { Findings } from './findings.js';
import { Provenances } from './provenance.js';
import { Records } from './records.js';
import type { Inspection } from './report.js';
import { inputRegisters, markSavedRegisters } from './saved-registers.js';

/** X0 to X18, which a function need not keep. */
const SCRATCH_REGISTERS = 19;

export class Inspector {
  private readonly provenances: Provenances;
  private readonly records: Records;
  private readonly execute: Executor;
  private readonly inputsOf = memoize((entry: number) => inputRegisters(this.code, entry));
  private readonly locationOf = memoize((address: number) => this.code.locationOf(address));
  private findings: Findings | undefined;

  constructor(
    private readonly backend: Backend,
    private readonly code: ProgramCode,
    private readonly runner: Runner,
  ) {
    this.provenances = new Provenances(backend.buffer);
    this.records = new Records(backend);
    const guest = {
      ...runner.guest,
      callHost: (address: number) => runner.guest.callHost(this.passHostFunction(address)),
    };
    const stepping = this.stepping();
    this.execute =
      backend.probingExecutor?.(guest, this.records.probe, stepping) ?? steppingExecutor(backend, code, stepping);
  }

  /** The arguments are in place. With a `watch`, it goes one instruction at a time. */
  run(entry: number, extents: readonly Extent[], watch?: Watcher): Omit<Inspection, 'result'> {
    if (this.findings) throw new SatlaneError('ARGUMENT', 'an import cannot inspect a call while another is inspected');
    const execute = watch ? steppingExecutor(this.backend, this.code, this.stepping(watch)) : this.execute;
    this.provenances.start(extents);
    this.records.clear();
    const unmark = markSavedRegisters(this.backend.buffer, this.inputsOf(entry));
    const findings = (this.findings = new Findings());
    let instructions: number;
    let clobbered: string[];
    try {
      instructions = this.runner.run((from) => this.passHostFunction(execute(from)), entry);
    } finally {
      clobbered = unmark();
      this.findings = undefined;
    }
    this.records.addTo(findings, this.code);
    return { instructions, ...findings.lists(this.locationOf), clobbered };
  }

  private stepping(watch: Watcher = (_, __, execute) => execute()): Stepping {
    const { provenances: origins } = this;
    let accesses: [address: number, bytes: number][] = [];
    const watchOne: Watcher = (instruction, address, execute) => {
      const findings = this.findings as Findings;
      origins.follow(instruction, () => {
        accesses = [];
        const { computed, saturated } = execute() as Outcome;
        if (instruction.form.operation.saturates) findings.count(address, computed, saturated.length);
        for (const access of accesses)
          findings.overrun(
            address,
            isStore(instruction.form),
            origins.overrun(origins.sumOf(addressRegisters(instruction)), ...access),
          );
        return accesses[0]?.[0] ?? 0;
      });
    };
    return {
      watch: (instruction, address, execute) =>
        watch(instruction, address, () => void watchOne(instruction, address, execute)),
      onAccess: (...access) => accesses.push(access),
    };
  }

  /** Where the code is about to leave for a function of the host, does what that would for the report. */
  private passHostFunction(next: number): number {
    const stub = this.code.linker.stubAt(next);
    if (!stub?.run) return next;
    const { provenances: origins, backend } = this;
    const x = new BigUint64Array(backend.buffer, xAddress(0), 3);
    const caller = this.runner.callerOf(new Int32Array(backend.buffer)[JUMP_SOURCE_ADDRESS / 4]);
    const accesses = builtInWrites(stub.name);
    for (const [register, isWrite] of x[2] > 0n ? accesses.entries() : [])
      this.findings?.overrun(
        caller,
        isWrite,
        origins.overrun(origins.ofRegister[register], Number(x[register]), Number(x[2])),
      );
    // One that writes returns its destination.
    origins.ofRegister.fill(0, accesses[0] ? 1 : 0, SCRATCH_REGISTERS);
    return next;
  }
}
