// Makes the calls from the host into a program: passes the arguments, runs the code to its end, and lets calls nest.

import { ENTRY_ARGUMENTS } from '../../codegen/interpreter/abi.js';
import { isVectorOnly } from '../../codegen/isa/uses.js';
import type { Reachable } from '../../codegen/lift/ahead/reachable.js';
import { MONITOR_ADDRESS, RETURN_ADDRESS, STAGING_ADDRESS } from '../../codegen/memory-map.js';
import { FPCR_ADDRESS, TPIDR2_ADDRESS } from '../../codegen/register-file.js';
import { acrossModes } from '../backends/across-modes.js';
import type { Backend, Executor, Watcher } from '../backends/backend.js';
import { steppingExecutor } from '../backends/stepping.js';
import { checkAccess } from '../decode/access.js';
import { locating } from '../errors/diagnostic.js';
import type { Core } from '../machine/core.js';
import type { Machine } from '../machine/machine.js';
import { keepRegisters } from '../memory/machine-memory.js';
import { modeOf, setMode } from '../memory/modes.js';
import { alignUp } from '../support/numbers.js';
import { ArgumentPasser, checkStack, checkStackArguments, NOT_DIRECT, type Extent } from './arguments.js';
import type { ProgramCode } from './code.js';
import { Runner } from './runner.js';

/** A whole call with little to set up. */
export interface ShortWay {
  isOpen(): boolean;
  /** The first `count` values are int32 for X0 and on. */
  enter(count: number, ...values: number[]): void;
}

export class Caller {
  readonly runner: Runner;
  private readonly passer: ArgumentPasser;
  private readonly execute: Executor;
  /** Slower, for when an access check is off. */
  private executeChecked: Executor | undefined;
  private readonly stackTop: number;
  /** Calls in progress. An import may make another. */
  private depth = 0;
  /** Calls are numbered as they begin. This is the latest. */
  callNumber = 0;
  private readonly backend: Backend;
  private readonly words: Int32Array;

  constructor(
    private readonly cpu: Machine,
    private readonly core: Core,
    private readonly code: ProgramCode,
    private readonly maxSteps: number,
    private readonly onFailure: (callNumber: number) => void,
  ) {
    const { backend, heap } = core;
    this.backend = backend;
    this.words = new Int32Array(backend.buffer, 0, STAGING_ADDRESS / 4);
    this.runner = new Runner(code, cpu.x, maxSteps);
    this.passer = new ArgumentPasser(backend.buffer, heap);
    this.execute = acrossModes(backend, this.runner.guest, (inMode, guest) => inMode.executor(guest));
    this.stackTop = code.linker.image.stackTop;
  }

  /** Runs a function whose arguments are in place. Gives how many instructions ran. */
  run(entry: number): number {
    return this.runner.run(this.executor, entry);
  }

  /** Compiles some code now, on a backend that compiles any. */
  prepare(find: () => Reachable): void {
    this.execute.prepare?.(find());
  }

  /** Where the arrays of the call that was just passed lie. */
  extentsOf(args: readonly unknown[]): Extent[] {
    return this.passer.extentsOf(args);
  }

  /** Traps an instruction that `cpu.enabled` forbids. */
  readonly checkAccess: Watcher = ({ form }, address, execute) => {
    locating(
      (error) => this.code.locatedAt(address, error),
      () => checkAccess(this.cpu.enabled, form.isa),
    );
    execute();
  };

  get isEnabled(): boolean {
    return this.cpu.enabled.advsimd && this.cpu.enabled.sve;
  }

  /** The fastest that honours `cpu.enabled` as it is now. */
  get executor(): Executor {
    return this.isEnabled
      ? this.execute
      : (this.executeChecked ??= steppingExecutor(this.backend, this.code, {
          usesKernel: isVectorOnly,
          watch: this.checkAccess,
        }));
  }

  /** Runs code that the caller knows nothing of, and puts every register back but FPCR, which a constructor may mean to set. */
  callAside(address: number, args: readonly bigint[], mostSteps = Infinity): bigint {
    const { cpu } = this;
    const runner = new Runner(this.code, cpu.x, Math.min(this.maxSteps, mostSteps));
    const putBack = keepRegisters(this.backend.buffer);
    const { modeToRestore } = this.core;
    // Such code expects no streaming mode.
    cpu.streaming = false;
    try {
      return this.call(args, () => (runner.run(this.executor, address), cpu.x[0]));
    } finally {
      const fpcr = this.core.fpcrToRestore ?? cpu.fpcr;
      putBack();
      this.core.modeToRestore = modeToRestore;
      cpu.fpcr = fpcr;
    }
  }

  /** Throws unless there is code at the entry. */
  checkEntry(entry: number): true {
    return this.code.wordsFrom(entry, 1)?.length ? true : this.runner.refuse(entry);
  }

  /** A JavaScript function that calls the code at an entry, and gives what `result` reads afterwards. */
  functionAt<Result>(entry: number, result: () => Result): (...args: unknown[]) => Result {
    const { passer } = this;
    const { isOpen, enter } = this.shortWayIn(entry);
    const run = (): number => this.run(entry);
    let isChecked = false;
    const callInFull = (...args: unknown[]): Result => {
      isChecked ||= this.checkEntry(entry);
      if (args.length > ENTRY_ARGUMENTS) checkStackArguments(this.code.conventionAt(entry), args);
      this.call(args, run);
      return result();
    };

    // Written out, since an engine allocates no array for arguments that are read at fixed places.
    return (...args) => {
      const count = args.length;
      if (!isChecked || count > ENTRY_ARGUMENTS || !isOpen()) return callInFull(...args);
      const x0 = count > 0 ? passer.directValue(0, args[0]) : 0;
      const x1 = count > 1 ? passer.directValue(1, args[1]) : 0;
      const x2 = count > 2 ? passer.directValue(2, args[2]) : 0;
      const x3 = count > 3 ? passer.directValue(3, args[3]) : 0;
      const x4 = count > 4 ? passer.directValue(4, args[4]) : 0;
      const x5 = count > 5 ? passer.directValue(5, args[5]) : 0;
      const x6 = count > 6 ? passer.directValue(6, args[6]) : 0;
      const x7 = count > 7 ? passer.directValue(7, args[7]) : 0;
      if (x0 === NOT_DIRECT || x1 === NOT_DIRECT || x2 === NOT_DIRECT || x3 === NOT_DIRECT) return callInFull(...args);
      if (x4 === NOT_DIRECT || x5 === NOT_DIRECT || x6 === NOT_DIRECT || x7 === NOT_DIRECT) return callInFull(...args);

      enter(count, x0, x1, x2, x3, x4, x5, x6, x7);
      return result();
    };
  }

  /** Closures, since an engine takes what they capture for constants, and then calls into Wasm much faster. */
  shortWayIn(entry: number): ShortWay {
    const { runner, execute, stackTop, core, words } = this;
    const { enabled } = this.cpu;
    if (!execute.direct) return { isOpen: () => false, enter: () => undefined };
    const { fuel, enter } = execute.direct;
    return {
      isOpen: () =>
        this.depth === 0 &&
        enabled.advsimd &&
        enabled.sve &&
        core.fpcrToRestore === undefined &&
        core.modeToRestore === undefined &&
        modeOf(words) === 0,
      enter: (count, x0, x1, x2, x3, x4, x5, x6, x7) => {
        const fpcr = words[FPCR_ADDRESS / 4];
        const callNumber = ++this.callNumber;
        this.depth = 1;
        try {
          fuel.refuel(runner.firstFuel);
          const next = enter(entry, RETURN_ADDRESS, stackTop, count, x0, x1, x2, x3, x4, x5, x6, x7);
          if (next !== RETURN_ADDRESS) runner.finish(execute, fuel.suspend(next));
        } catch (error) {
          this.depth = 0;
          this.failed(callNumber, fpcr, 0);
          throw runner.explained(error);
        }
        this.depth = 0;
      },
    };
  }

  /** Passes the arguments, lets `run` execute the function, and copies arrays back if that returns. */
  call<Result>(args: readonly unknown[], run: () => Result, gap = 0): Result {
    return this.nested(gap, (stackTop) => {
      const copies = this.passer.pass(args, stackTop);
      let hasReturned = false;
      try {
        const result = this.begun(run);
        hasReturned = true;
        return result;
      } finally {
        if (copies) this.passer.finish(copies, hasReturned);
      }
    });
  }

  /** The same for a caller that puts the arguments in place itself, in so many bytes from the stack pointer up. */
  onFrame<Result>(bytes: number, gap: number, run: (stackPointer: number) => Result): Result {
    return this.nested(gap, (stackTop) => {
      const stackPointer = stackTop - alignUp(bytes, 16);
      checkStack(stackPointer);
      this.cpu.sp = BigInt(stackPointer);
      this.cpu.x[30] = BigInt(RETURN_ADDRESS);
      return this.begun(() => run(stackPointer));
    });
  }

  /** The caller of a host function that calls back must find its stack as it was, and after an error its registers too. */
  private nested<Result>(gap: number, call: (stackTop: number) => Result): Result {
    this.restoreMode();
    if (this.depth === 0) return call(this.stackTop - gap);
    const { sp } = this.cpu;
    const putBack = keepRegisters(this.backend.buffer);
    try {
      return call(Math.min(Number(sp & ~15n), this.stackTop) - gap);
    } catch (error) {
      putBack();
      this.core.fpcrToRestore = this.core.modeToRestore = undefined;
      throw error;
    } finally {
      this.cpu.sp = sp;
    }
  }

  /** After a failed call. This comes before the arguments are passed, since it zeroes the vector registers. */
  private restoreMode(): void {
    const { core, words } = this;
    if (core.modeToRestore === undefined) return;
    setMode(words, core.modeToRestore);
    words.fill(0, TPIDR2_ADDRESS / 4, TPIDR2_ADDRESS / 4 + 2);
    core.modeToRestore = undefined;
  }

  private begun<Result>(run: () => Result): Result {
    const { cpu, core } = this;
    if (core.fpcrToRestore !== undefined) cpu.fpcr = core.fpcrToRestore;
    const { fpcr } = cpu;
    const mode = modeOf(this.words);
    const callNumber = ++this.callNumber;
    this.depth++;
    try {
      return run();
    } catch (error) {
      this.failed(callNumber, fpcr, mode);
      throw error;
    } finally {
      this.depth--;
    }
  }

  /** Keeps a failed call from spoiling the next. Its registers stay to be looked at until that begins. */
  failed(callNumber: number, fpcrBefore: number, modeBefore: number): void {
    if (modeOf(this.words) !== modeBefore) this.core.modeToRestore = modeBefore;
    if (this.cpu.fpcr !== fpcrBefore) this.core.fpcrToRestore = fpcrBefore;
    this.words.fill(0, MONITOR_ADDRESS / 4, MONITOR_ADDRESS / 4 + 2);
    this.onFailure(callNumber);
  }
}
