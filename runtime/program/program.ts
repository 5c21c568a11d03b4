import { type Executor, steppingExecutor } from '../backends/executors.js';
import { referenceState } from '../backends/reference.js';
import { badArgument, checkChoice, checkCount, checkKeys } from '../errors/arguments.js';
import { SatlaneError } from '../errors/error.js';
import { checkProgramBytes } from '../errors/limits.js';
import { checkAccess } from '../machine/access.js';
import { internalsOf, Machine, reservedMemory } from '../machine/machine.js';
import { MACHINE_OPTIONS, type MachineOptions } from '../machine/options.js';
import { type Argument, ArgumentPasser } from './arguments.js';
import { ProgramCode } from './code.js';
import { hostFunction, type Import, readImports } from './host.js';
import { Image, STACK_ADDRESS } from './image.js';
import { type Input, readInputs } from './inputs.js';
import { Linker } from './linker.js';
import type { ObjectFile } from './object.js';
import { Runner } from './runner.js';
import { addressOf, Symbols } from './symbols.js';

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

function resultReaders(x: BigUint64Array): { [Name in Returns]: () => Results[Name] } {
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
export let partsOf: (program: Program) => {
  code: ProgramCode;
  call(execute: Executor, entry: number, args: readonly unknown[]): void;
};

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

  static {
    partsOf = (program) => ({ code: program.#code, call: (...call) => program.#call(...call) });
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
    this.#executeChecked = steppingExecutor(backend, code, true, ({ form }, address, execute) => {
      try {
        checkAccess(cpu.enabled, form.isa);
      } catch (error) {
        throw code.errorAt(address, 'TRAPPED', (error as SatlaneError).message);
      }
      execute();
    });
    this.#stackTop = image.stackTop;
  }

  /** The names of its functions, static ones too. */
  get symbols(): readonly string[] {
    return (this.#symbols ??= Object.freeze([
      ...new Set(this.#code.linker.symbols.allFunctions().map(({ symbol }) => symbol.name)),
    ]));
  }

  /** A JavaScript function that calls one of the program's. By default it returns X0 as an unsigned bigint. */
  function<Name extends Returns = 'u64'>(
    name: string,
    options: { readonly returns?: Name } = {},
  ): (...args: Argument[]) => Results[Name] {
    const readers = resultReaders(this.cpu.x);
    const returns = checkChoice('returns', checkKeys('the options', options, ['returns']).returns ?? 'u64', RETURNS);
    const [entry, result] = [this.#entryOf(name), readers[returns as Name]];
    const { cpu } = this;
    let isReady = false;
    return (...args) => {
      isReady ||= Boolean(this.#code.instructionAt(entry)) || this.#runner.refuse(entry);
      this.#call(cpu.enabled.advsimd && cpu.enabled.sve ? this.#execute : this.#executeChecked, entry, args);
      return result();
    };
  }

  #entryOf(name: unknown): number {
    if (typeof name !== 'string') throw badArgument('the name', 'a string', name);
    return addressOf(this.#code.linker.symbols.named(name));
  }

  #call(execute: Executor, entry: number, args: readonly unknown[]): void {
    const outerStack = this.#depth > 0 ? this.cpu.sp : undefined;
    const copies = this.#passer.pass(
      args,
      outerStack === undefined ? this.#stackTop : Math.min(Number(outerStack & ~15n), this.#stackTop),
    );
    let hasReturned = false;
    this.#depth++;
    try {
      this.#runner.run(execute, entry);
      hasReturned = true;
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
