import { reachableFrom } from '../../codegen/lift/ahead/reachable.js';
import type { DeclaredArgument } from '../calls/arguments.js';
import { Callee, checkName, nameIn } from '../calls/callee.js';
import type { CodeLocation } from '../calls/code.js';
import { bytesAt, stringAt } from '../calls/guest-memory.js';
import type { Import } from '../calls/imports.js';
import type { Print } from '../calls/printing.js';
import { Process } from '../calls/process.js';
import { RETURNS, type ResultOf, type Results, type Returns } from '../calls/results.js';
import { staticCodeOf } from '../calls/static-code.js';
import { traceCall, type TracedStep } from '../calls/trace.js';
import type { FittingArguments } from '../calls/typed.js';
import { declarationText } from '../declarations/spelling.js';
import { badArgument, checkChoice, checkKeys } from '../errors/arguments.js';
import { inspectCall } from '../inspection/inspect.js';
import type { Inspection } from '../inspection/report.js';
import { readInputs, type Input } from '../link/inputs.js';
import type { Machine } from '../machine/machine.js';
import type { MachineOptions } from '../machine/options.js';

/** The options of a machine, and those of linking and calling. `heapBytes` is 256 MiB by default. */
export interface LoadOptions<Name extends string = string> extends Omit<MachineOptions<Name>, 'scope' | 'memory'> {
  /** Functions for symbols that the code does not define. */
  readonly imports?: Readonly<Record<string, Import>>;
  /** A call that runs about this many instructions stops with `LIMIT`. Default none. */
  readonly maxSteps?: number;
  /** Takes what the code writes to its two standard streams. By default the console does. */
  readonly print?: Print;
  /** Bytes past the end of an array that `inspect` lets the code read. Default 0. */
  readonly overread?: number;
  /** `inspect` lets the code read all of each aligned block of this many bytes that holds part of an array. */
  readonly alignedReads?: number;
  /** A program runs every instruction that satlane has. */
  readonly scope?: 'all';
}

/** Linked code on a machine of its own. */
export class Program {
  /** Vector arguments and results go through its `v` and `z`. */
  readonly cpu: Machine;

  readonly #process: Process;
  #symbols: readonly string[] | undefined;
  readonly #callees = new Map<string, Callee>();

  /** @internal */
  constructor(process: Process) {
    this.#process = process;
    this.cpu = process.cpu;
  }

  /** The names of its functions, static ones too. */
  get symbols(): readonly string[] {
    return (this.#symbols ??= Object.freeze(this.#process.code.linker.symbols.functionNames()));
  }

  /** What a user should know, and did not stop a call. */
  get warnings(): readonly string[] {
    return this.#process.allWarnings();
  }

  /** A JavaScript function that calls one of the program's, with the arguments and the result that its C declaration gives. */
  function<Text extends `${string}(${string}`>(
    declaration: Text,
  ): <Args extends DeclaredArgument[]>(...args: Args & FittingArguments<Args, Text>) => ResultOf<Text>;
  /**
   * A JavaScript function that calls one of the program's. With a bare name it returns X0, by default as an unsigned
   * bigint. A string that is not written out may be a declaration, so its result is unknown.
   */
  function<Text extends string>(name: Text): (...args: DeclaredArgument[]) => string extends Text ? unknown : bigint;
  /** The same, where `returns` says how to read X0. */
  function<Name extends Returns = 'u64'>(
    name: string,
    options?: { readonly returns?: Name },
  ): (...args: DeclaredArgument[]) => Results[Name];
  function(name: string, options: unknown = {}): (...args: never[]) => unknown {
    const { returns } = checkKeys('the options', options, ['returns']);
    const checked = returns === undefined || returns === null ? undefined : checkChoice('returns', returns, RETURNS);
    return this.#callee(name).caller(checked);
  }

  /** Compiles now all that a function can reach, so that no later call of it compiles anything. */
  prepare(nameOrDeclaration: string): void {
    const { code, backend, caller } = this.#process;
    const { entry } = this.#callee(nameOrDeclaration);
    caller.checkEntry(entry);
    caller.prepare(() => reachableFrom(staticCodeOf(code, backend.buffer), [entry]));
  }

  /** The C declaration of a function, from the DWARF of its file. */
  declaration(name: string): string | undefined {
    const { code } = this.#process;
    const declaration = code.declarationOf(code.linker.symbols.named(checkName(name)));
    return declaration && declarationText(declaration);
  }

  /** Of a function or a variable. */
  address(symbol: string): bigint {
    const process = this.#process;
    return BigInt(process.start(process.code.linker.symbols.anyNamed(checkName(symbol)), 'pointer'));
  }

  /** A live view of the program's memory. */
  bytes(address: bigint | number, length: bigint | number): Uint8Array {
    return bytesAt(this.#process.backend, address, length);
  }

  /** The UTF-8 text at an address, up to its final zero. */
  string(address: bigint | number): string {
    return stringAt(this.#process.backend, address);
  }

  /** Calls a function, and reports where it saturated and what it did wrong. */
  inspect(name: string, ...args: DeclaredArgument[]): Inspection {
    return inspectCall(this.#callee(name), args).report;
  }

  /** Calls a function on the reference, and shows each step to `onStep` until that returns false. Returns X0. */
  trace(name: string, onStep: (step: TracedStep) => boolean | void, ...args: DeclaredArgument[]): bigint {
    const callee = this.#callee(name);
    if (typeof onStep !== 'function') throw badArgument('onStep', 'a function', onStep);
    traceCall(callee, args, onStep);
    return this.cpu.x[0];
  }

  /** The instructions of a function. */
  listing(name: string): CodeLocation[] {
    const { code } = this.#process;
    return code.listing(code.linker.link(code.linker.symbols.named(nameIn(this.#process, name))));
  }

  #callee(name: string): Callee {
    if (!this.#callees.has(name)) this.#callees.set(name, new Callee(this.#process, name));
    return this.#callees.get(name) as Callee;
  }
}

/** Links objects, archives, shared libraries, executables and assembly text, to call their functions. */
export function load<Name extends string = string>(
  code: Input | readonly Input[],
  options: LoadOptions<Name> = {},
): Program {
  return new Program(new Process(() => readInputs(code), options));
}
