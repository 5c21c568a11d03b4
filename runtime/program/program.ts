import type { Executor } from '../backends/backend.js';
import { steppingExecutor, type Watcher } from '../backends/executors.js';
import { referenceState } from '../backends/reference-state.js';
import { type Argument, ArgumentPasser } from '../calls/arguments.js';
import { type Place, ProgramCode } from '../calls/code.js';
import { hostFunction, type Import, readImports } from '../calls/imports.js';
import { Runner } from '../calls/runner.js';
import { checkAccess } from '../decode/access.js';
import { badArgument, checkChoice, checkCount, checkKeys } from '../errors/arguments.js';
import { locating } from '../errors/error.js';
import { checkProgramBytes } from '../errors/limits.js';
import { Inspector } from '../inspection/inspector.js';
import type { Inspection } from '../inspection/report.js';
import { Image, STACK_ADDRESS } from '../link/image.js';
import { type Input, readInputs } from '../link/inputs.js';
import { Linker } from '../link/linker.js';
import type { ObjectFile } from '../link/object.js';
import { addressOf, Symbols } from '../link/symbols.js';
import { type Effect, effectOf } from '../machine/lanes.js';
import { internalsOf, Machine, reservedMemory } from '../machine/machine.js';
import { MACHINE_OPTIONS, type MachineOptions } from '../machine/options.js';
import type { Outcome } from '../reference/lanes.js';

export interface LoadOptions extends Omit<MachineOptions, 'scope'> {
  /** Functions for symbols that the code does not define. */
  readonly imports?: Readonly<Record<string, Import>>;
  /** A call that runs about this many instructions stops with `LIMIT`. Default none. */
  readonly maxSteps?: number;
  readonly scope?: 'all';
}

/** How to read X0. */
export type Returns = keyof Results;
export interface Results {
  void: undefined;
  bool: boolean;
  i8: number;
  u8: number;
  i16: number;
  u16: number;
  i32: number;
  u32: number;
  i64: bigint;
  u64: bigint;
}

/** @internal */
export const RETURNS: readonly Returns[] = ['void', 'bool', 'i8', 'u8', 'i16', 'u16', 'i32', 'u32', 'i64', 'u64'];
const DEFAULT_HEAP_BYTES = 256 << 20;

/** @internal */
export function resultReaders(x: BigUint64Array): { [Name in Returns]: () => Results[Name] } {
  const word = new Int32Array(x.buffer, x.byteOffset, 1);
  return {
    void: () => undefined,
    bool: () => (word[0] & 0xff) !== 0,
    i8: () => (word[0] << 24) >> 24,
    u8: () => word[0] & 0xff,
    i16: () => (word[0] << 16) >> 16,
    u16: () => word[0] & 0xffff,
    i32: () => word[0],
    u32: () => word[0] >>> 0,
    i64: () => BigInt.asIntN(64, x[0]),
    u64: () => x[0],
  };
}

/** @internal What the command line needs of a program. */
export let codeOf: (program: Program) => ProgramCode;

/** An instruction that has just run. */
export interface TracedStep extends Place, Effect {
  readonly word: number;
}

/** Linked code on a machine of its own. */
export class Program {
  /** Vector arguments and results go through its `v` and `z`. */
  readonly cpu: Machine;

  readonly #code: ProgramCode;
  readonly #runner: Runner;
  readonly #passer: ArgumentPasser;
  readonly #execute: Executor;
  /** Slower, for when an access check is off. */
  readonly #executeChecked: Executor;
  readonly #stackTop: number;
  /** Calls in progress. An import may make another. */
  #depth = 0;
  #symbols: readonly string[] | undefined;
  #inspector: Inspector | undefined;

  readonly #checkAccess: Watcher = ({ form }, address, execute) => {
    locating(
      (error) => this.#code.locatedAt(address, error),
      () => checkAccess(this.cpu.enabled, form.isa),
    );
    execute();
  };

  static {
    codeOf = (program) => program.#code;
  }

  /** @internal */
  constructor(readFiles: () => ObjectFile[], options: unknown) {
    const {
      imports = {},
      maxSteps,
      heapBytes = DEFAULT_HEAP_BYTES,
      ...rest
    } = checkKeys('the options', options, [...MACHINE_OPTIONS, 'imports', 'maxSteps']);
    const machineOptions = {
      ...rest,
      heapBytes,
      scope: checkChoice('scope', rest.scope ?? 'all', ['all']),
    } as MachineOptions;
    const [hostFunctions, limit] = [
      readImports(imports),
      maxSteps === undefined || maxSteps === Infinity ? Infinity : checkCount('maxSteps', maxSteps),
    ];
    const image = new Image(readFiles());
    checkProgramBytes(image.end + checkCount('heapBytes', heapBytes));
    reservedMemory.set(machineOptions, { start: STACK_ADDRESS, end: image.end });
    const cpu = (this.cpu = new Machine(machineOptions));
    const { backend, heap } = internalsOf(cpu);
    const { memory } = referenceState(backend);
    const linker = new Linker(image, new Symbols(image), backend.buffer, (name) =>
      hostFunction(name, hostFunctions, cpu.x, memory),
    );
    const code = (this.#code = new ProgramCode(linker, cpu.features));
    this.#runner = new Runner(code, cpu.x, limit);
    this.#passer = new ArgumentPasser(backend.buffer, heap);
    this.#execute = backend.executor(code);
    this.#executeChecked = steppingExecutor(backend, code, { usesKernels: true, watch: this.#checkAccess });
    this.#stackTop = image.stackTop;
  }

  /** The names of its functions, static ones too. */
  get symbols(): readonly string[] {
    return (this.#symbols ??= Object.freeze(this.#code.linker.symbols.functionNames()));
  }

  /** A JavaScript function that calls one of the program's. By default it returns X0 as an unsigned bigint. */
  function<Name extends Returns = 'u64'>(
    name: string,
    options: { readonly returns?: Name } = {},
  ): (...args: Argument[]) => Results[Name] {
    const readers = resultReaders(this.cpu.x);
    const returns = checkChoice('returns', checkKeys('the options', options, ['returns']).returns ?? 'u64', RETURNS);
    const [entry, result] = [this.#entryOf(name), readers[returns as Name]];
    const run = (): unknown => this.#runner.run(this.#isEnabled() ? this.#execute : this.#executeChecked, entry);
    let isReady = false;
    return (...args) => {
      isReady ||= this.#checkEntry(entry);
      this.#call(args, run);
      return result();
    };
  }

  /** Calls a function, and reports where it saturated, what it overran and which registers it did not restore. */
  inspect(name: string, ...args: Argument[]): Inspection {
    const entry = this.#entryOf(name);
    this.#checkEntry(entry);
    const inspector = (this.#inspector ??= new Inspector(internalsOf(this.cpu).backend, this.#code, this.#runner));
    const watch = this.#isEnabled() ? undefined : this.#checkAccess;
    const report = this.#call(args, () => inspector.run(entry, this.#passer.extentsOf(args), watch));
    return { result: this.cpu.x[0], ...report };
  }

  /** Calls a function on the reference, and shows each step to `onStep` until that returns false. Returns X0. */
  trace(name: string, onStep: (step: TracedStep) => boolean | void, ...args: Argument[]): bigint {
    const entry = this.#entryOf(name);
    if (typeof onStep !== 'function') throw badArgument('onStep', 'a function', onStep);
    this.#checkEntry(entry);
    const { backend } = internalsOf(this.cpu);
    const state = referenceState(backend);
    let isWanted = true;
    const watch: Watcher = (instruction, address, execute) =>
      this.#checkAccess(instruction, address, () => {
        const effect = effectOf(state, instruction, execute as () => Outcome);
        isWanted = onStep({ ...this.#code.placeOf(address), word: instruction.word, ...effect }) !== false;
        return undefined;
      });
    const stepping = steppingExecutor(backend, this.#code, { watch, stopsAfter: () => !isWanted });
    const rest = this.#isEnabled() ? this.#execute : this.#executeChecked;
    this.#call(args, () => this.#runner.run((from) => (isWanted ? stepping : rest)(from), entry));
    return this.cpu.x[0];
  }

  /** The instructions of a function. */
  listing(name: string): Place[] {
    return this.#code.listing(this.#entryOf(name));
  }

  #isEnabled(): boolean {
    return this.cpu.enabled.advsimd && this.cpu.enabled.sve;
  }

  #entryOf(name: unknown): number {
    if (typeof name !== 'string') throw badArgument('the name', 'a string', name);
    return addressOf(this.#code.linker.symbols.named(name));
  }

  #checkEntry(entry: number): true {
    return this.#code.instructionAt(entry) ? true : this.#runner.refuse(entry);
  }

  #call<Result>(args: readonly unknown[], run: () => Result): Result {
    const outerStack = this.#depth > 0 ? this.cpu.sp : undefined;
    const copies = this.#passer.pass(
      args,
      outerStack === undefined ? this.#stackTop : Math.min(Number(outerStack & ~15n), this.#stackTop),
    );
    let hasReturned = false;
    this.#depth++;
    try {
      const result = run();
      hasReturned = true;
      return result;
    } finally {
      this.#depth--;
      if (outerStack !== undefined) this.cpu.sp = outerStack;
      if (copies.length > 0) this.#passer.finish(copies, hasReturned);
    }
  }
}

/** Links objects, archives, shared libraries, executables and assembly text, to call their functions. */
export function load(code: Input | readonly Input[], options: LoadOptions = {}): Program {
  return new Program(() => readInputs(code), options);
}
