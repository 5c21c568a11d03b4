// A program in memory, and the means to call into it. `Program` is its public face.

import { ENTRY_ARGUMENTS } from '../../codegen/interpreter/abi.js';
import { REGISTER_BYTES } from '../../codegen/register-file.js';
import type { Backend, Executor, Watcher } from '../backends/backend.js';
import { referenceState } from '../backends/reference-state.js';
import { steppingExecutor } from '../backends/stepping.js';
import { checkAccess } from '../decode/access.js';
import { badArgument, checkChoice, checkCount, checkKeys } from '../errors/arguments.js';
import { locating, SatlaneError } from '../errors/error.js';
import { checkProgramBytes } from '../errors/limits.js';
import { builtInObject, isBuiltInSymbol } from '../link/built-in-object.js';
import { Image, STACK_ADDRESS } from '../link/image.js';
import { Linker } from '../link/linker.js';
import type { LinkInput } from '../link/object.js';
import { Core } from '../machine/core.js';
import { Machine } from '../machine/machine.js';
import { MACHINE_OPTIONS, readOptions } from '../machine/options.js';
import { ArgumentPasser, NOT_DIRECT } from './arguments.js';
import { ProgramCode } from './code.js';
import { hostFunction, readImports } from './imports.js';
import { RETURN_ADDRESS, Runner } from './runner.js';

const DEFAULT_HEAP_BYTES = 256 << 20;

export class Process {
  readonly cpu: Machine;
  readonly backend: Backend;
  readonly code: ProgramCode;
  readonly runner: Runner;
  readonly passer: ArgumentPasser;
  private readonly execute: Executor;
  /** Slower, for when an access check is off. */
  private executeChecked: Executor | undefined;
  private readonly stackTop: number;
  /** Calls in progress. An import may make another. */
  private depth = 0;

  /** The options are checked before the files are read, which takes longer. */
  constructor(readFiles: () => LinkInput[], options: unknown) {
    const given = checkKeys('the options', options, [...MACHINE_OPTIONS, 'imports', 'maxSteps']);
    const { imports = {}, maxSteps, heapBytes = DEFAULT_HEAP_BYTES, ...rest } = given;
    const scope = checkChoice('scope', rest.scope ?? 'all', ['all']);
    const hostFunctions = readImports(imports);
    const limit = maxSteps === undefined || maxSteps === Infinity ? Infinity : checkCount('maxSteps', maxSteps);
    const inputs = [...readFiles(), { files: [builtInObject()] }];
    const image = new Image(inputs.flatMap(({ files }) => files));
    checkProgramBytes(image.end + checkCount('heapBytes', heapBytes));

    const core = new Core(readOptions({ ...rest, heapBytes, scope }), { start: STACK_ADDRESS, end: image.end });
    const { backend, heap } = core;
    const cpu = new Machine(core);
    const { memory } = referenceState(backend);
    const linker = new Linker(inputs, image, backend.buffer, {
      functionNamed: (name) => hostFunction(name, hostFunctions, cpu.x, memory),
      provides: (name) => isBuiltInSymbol(name) || hostFunction(name, hostFunctions, cpu.x, memory) !== undefined,
      callResolver: (address) =>
        this.keepingRegisters(() => this.call([0n, 0n], () => (this.runner.run(this.executor, address), cpu.x[0]))),
    });
    this.cpu = cpu;
    this.backend = backend;
    this.code = new ProgramCode(linker, cpu.features);
    this.runner = new Runner(this.code, cpu.x, limit, core.settings.hotRuns);
    this.passer = new ArgumentPasser(backend.buffer, heap);
    this.execute = backend.executor(this.runner.guest);

    this.stackTop = image.stackTop;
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
          usesKernels: true,
          watch: this.checkAccess,
        }));
  }

  entryOf(name: unknown): number {
    if (typeof name !== 'string') throw badArgument('the name', 'a string', name);
    const { linker } = this.code;
    return linker.link(linker.symbols.named(name));
  }

  /** Runs code that the caller knows nothing of, and puts every register back. */
  private keepingRegisters<Result>(action: () => Result): Result {
    const registers = new Uint8Array(this.backend.buffer, 0, REGISTER_BYTES);
    const before = registers.slice();
    try {
      return action();
    } finally {
      registers.set(before);
    }
  }

  /** Throws unless there is code at the entry. */
  checkEntry(entry: number): true {
    return this.code.wordsFrom(entry, 1)?.length ? true : this.runner.refuse(entry);
  }

  /** Apple packs stack arguments at their own sizes, so two numbers in a row could lie in several ways. */
  checkStackArguments(entry: number, args: readonly unknown[]): void {
    const isNumber = (argument: unknown): boolean => typeof argument !== 'object' && argument !== undefined;
    const isUnclear = args.some(
      (argument, number) => number >= ENTRY_ARGUMENTS && isNumber(argument) && isNumber(args[number + 1]),
    );
    if (isUnclear && this.code.linker.image.sectionAt(entry)?.file?.isApple)
      throw new SatlaneError(
        'UNSUPPORTED',
        "this is Apple's assembly, where arguments past the eighth lie on the stack at their own sizes: give the function's C declaration in place of its name",
      );
  }

  /** A JavaScript function that calls the code at an entry, and gives what `result` reads afterwards. */
  caller<Result>(entry: number, result: () => Result): (...args: unknown[]) => Result {
    const {
      passer,
      runner,
      execute,
      stackTop,
      cpu: { enabled },
    } = this;
    const run = (): number => runner.run(this.executor, entry);
    let isChecked = false;
    const callInFull = (...args: unknown[]): Result => {
      isChecked ||= this.checkEntry(entry);
      if (args.length > ENTRY_ARGUMENTS) this.checkStackArguments(entry, args);
      this.call(args, run);
      return result();
    };
    if (!execute.direct) return callInFull;
    const { fuel, enter } = execute.direct;

    // Written out, since an engine allocates no array for arguments that are read at fixed places.
    return (...args) => {
      const count = args.length;
      if (!isChecked || count > ENTRY_ARGUMENTS || this.depth > 0 || !enabled.advsimd || !enabled.sve)
        return callInFull(...args);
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

      this.depth = 1;
      try {
        fuel.refuel(runner.firstFuel);
        const next = enter(entry, RETURN_ADDRESS, stackTop, count, x0, x1, x2, x3, x4, x5, x6, x7);
        if (next !== RETURN_ADDRESS) runner.finish(execute, fuel.suspend(next));
      } catch (error) {
        this.depth = 0;
        throw runner.explained(error);
      }
      this.depth = 0;
      return result();
    };
  }

  /** Passes the arguments, lets `run` execute the function, and copies arrays back if that returns. */
  call<Result>(args: readonly unknown[], run: () => Result): Result {
    return this.depth > 0 ? this.callFromHostFunction(args, run) : this.callOn(this.stackTop, args, run);
  }

  /** The caller of the host function must find its stack as it was, and after an error its registers too. */
  private callFromHostFunction<Result>(args: readonly unknown[], run: () => Result): Result {
    const { sp } = this.cpu;
    const registers = new Uint8Array(this.backend.buffer, 0, REGISTER_BYTES);
    const before = registers.slice();
    try {
      return this.callOn(Math.min(Number(sp & ~15n), this.stackTop), args, run);
    } catch (error) {
      registers.set(before);
      throw error;
    } finally {
      this.cpu.sp = sp;
    }
  }

  private callOn<Result>(stackTop: number, args: readonly unknown[], run: () => Result): Result {
    const copies = this.passer.pass(args, stackTop);
    let hasReturned = false;
    this.depth++;
    try {
      const result = run();
      hasReturned = true;
      return result;
    } finally {
      this.depth--;
      if (copies) this.passer.finish(copies, hasReturned);
    }
  }
}
