// A program in memory, and the means to call into it. `Program` is its public face.

import type { Backend, Executor, Watcher } from '../backends/backend.js';
import { referenceState } from '../backends/reference-state.js';
import { steppingExecutor } from '../backends/stepping.js';
import { checkAccess } from '../decode/access.js';
import { badArgument, checkChoice, checkCount, checkKeys } from '../errors/arguments.js';
import { locating } from '../errors/error.js';
import { checkProgramBytes } from '../errors/limits.js';
import { Image, STACK_ADDRESS } from '../link/image.js';
import { Linker } from '../link/linker.js';
import type { ObjectFile } from '../link/object.js';
import { addressOf, Symbols } from '../link/symbols.js';
import { Core } from '../machine/core.js';
import { Machine } from '../machine/machine.js';
import { MACHINE_OPTIONS, readOptions } from '../machine/options.js';
import { ArgumentPasser } from './arguments.js';
import { ProgramCode } from './code.js';
import { hostFunction, readImports } from './imports.js';
import { Runner } from './runner.js';

/** An option of `load` for tests and benchmarks: how often a block runs before it is compiled. */
export const HOT_RUNS = Symbol.for('satlane.hotRuns');
type TierOption = { readonly [HOT_RUNS]?: number };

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
  constructor(readFiles: () => ObjectFile[], options: unknown) {
    const given = checkKeys('the options', options, [...MACHINE_OPTIONS, 'imports', 'maxSteps']);
    const { imports = {}, maxSteps, heapBytes = DEFAULT_HEAP_BYTES, ...rest } = given;
    const scope = checkChoice('scope', rest.scope ?? 'all', ['all']);
    const hostFunctions = readImports(imports);
    const limit = maxSteps === undefined || maxSteps === Infinity ? Infinity : checkCount('maxSteps', maxSteps);
    const image = new Image(readFiles());
    checkProgramBytes(image.end + checkCount('heapBytes', heapBytes));

    const core = new Core(readOptions({ ...rest, heapBytes, scope }), { start: STACK_ADDRESS, end: image.end });
    const { backend, heap } = core;
    const cpu = new Machine(core);
    const { memory } = referenceState(backend);
    const linker = new Linker(image, new Symbols(image), backend.buffer, (name) =>
      hostFunction(name, hostFunctions, cpu.x, memory),
    );
    this.cpu = cpu;
    this.backend = backend;
    this.code = new ProgramCode(linker, cpu.features);
    this.runner = new Runner(this.code, cpu.x, limit, (given as TierOption)[HOT_RUNS]);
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
    return addressOf(this.code.linker.symbols.named(name));
  }

  /** Throws unless there is code at the entry. */
  checkEntry(entry: number): true {
    return this.code.wordsFrom(entry, 1)?.length ? true : this.runner.refuse(entry);
  }

  /** Passes the arguments, lets `run` execute the function, and copies arrays back if that returns. */
  call<Result>(args: readonly unknown[], run: () => Result): Result {
    const outerStack = this.depth > 0 ? this.cpu.sp : undefined;
    const stackTop = outerStack === undefined ? this.stackTop : Math.min(Number(outerStack & ~15n), this.stackTop);
    const copies = this.passer.pass(args, stackTop);
    let hasReturned = false;
    this.depth++;
    try {
      const result = run();
      hasReturned = true;
      return result;
    } finally {
      this.depth--;
      if (outerStack !== undefined) this.cpu.sp = outerStack;
      if (copies.length > 0) this.passer.finish(copies, hasReturned);
    }
  }
}
