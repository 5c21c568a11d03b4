import type { Watcher } from '../backends/backend.js';
import { referenceState } from '../backends/reference-state.js';
import { steppingExecutor } from '../backends/stepping.js';
import type { Argument } from '../calls/arguments.js';
import type { CodeLocation } from '../calls/code.js';
import type { Import } from '../calls/imports.js';
import { Process } from '../calls/process.js';
import { resultReaders, RETURNS, type Results, type Returns } from '../calls/results.js';
import { badArgument, checkChoice, checkKeys } from '../errors/arguments.js';
import { Inspector } from '../inspection/inspector.js';
import type { Inspection } from '../inspection/report.js';
import { readInputs, type Input } from '../link/inputs.js';
import { effectOf, type Effect } from '../machine/lanes.js';
import type { Machine } from '../machine/machine.js';
import type { MachineOptions } from '../machine/options.js';
import type { Outcome } from '../reference/lanes.js';

/** The options of a machine, and those of linking and calling. `heapBytes` is 256 MiB by default. */
export interface LoadOptions extends Omit<MachineOptions, 'scope'> {
  /** Functions for symbols that the code does not define. */
  readonly imports?: Readonly<Record<string, Import>>;
  /** A call that runs about this many instructions stops with `LIMIT`. Default none. */
  readonly maxSteps?: number;
  /** A program runs every instruction that satlane has. */
  readonly scope?: 'all';
}

/** An instruction that has just run. */
export interface TracedStep extends CodeLocation, Effect {
  /** The 32 bits of the instruction, unsigned. */
  readonly word: number;
}

/** Linked code on a machine of its own. */
export class Program {
  /** Vector arguments and results go through its `v` and `z`. */
  readonly cpu: Machine;

  readonly #process: Process;
  #symbols: readonly string[] | undefined;
  #inspector: Inspector | undefined;

  /** @internal */
  constructor(process: Process) {
    this.#process = process;
    this.cpu = process.cpu;
  }

  /** The names of its functions, static ones too. */
  get symbols(): readonly string[] {
    return (this.#symbols ??= Object.freeze(this.#process.code.linker.symbols.functionNames()));
  }

  /** A JavaScript function that calls one of the program's. By default it returns X0 as an unsigned bigint. */
  function<Name extends Returns = 'u64'>(
    name: string,
    options: { readonly returns?: Name } = {},
  ): (...args: Argument[]) => Results[Name] {
    const readers = resultReaders(this.cpu.x);
    const returns = checkChoice('returns', checkKeys('the options', options, ['returns']).returns ?? 'u64', RETURNS);
    return this.#process.caller(this.#process.entryOf(name), readers[returns as Name]);
  }

  /** Calls a function, and reports where it saturated, what it overran and which registers it did not restore. */
  inspect(name: string, ...args: Argument[]): Inspection {
    const process = this.#process;
    const entry = process.entryOf(name);
    process.checkEntry(entry);
    process.checkStackArguments(entry, args);
    const inspector = (this.#inspector ??= new Inspector(process.backend, process.code, process.runner));
    const watch = process.isEnabled ? undefined : process.checkAccess;
    const report = process.call(args, () => inspector.run(entry, process.passer.extentsOf(args), watch));
    return { result: this.cpu.x[0], ...report };
  }

  /** Calls a function on the reference, and shows each step to `onStep` until that returns false. Returns X0. */
  trace(name: string, onStep: (step: TracedStep) => boolean | void, ...args: Argument[]): bigint {
    const process = this.#process;
    const entry = process.entryOf(name);
    if (typeof onStep !== 'function') throw badArgument('onStep', 'a function', onStep);
    process.checkEntry(entry);
    process.checkStackArguments(entry, args);
    const { backend, code, runner } = process;
    const state = referenceState(backend);
    let isWanted = true;
    const watch: Watcher = (instruction, address, execute) =>
      process.checkAccess(instruction, address, () => {
        const effect = effectOf(state, instruction, execute as () => Outcome);
        isWanted = onStep({ ...code.locationOf(address), word: instruction.word, ...effect }) !== false;
        return undefined;
      });
    const stepping = steppingExecutor(backend, code, { watch, stopsAfter: () => !isWanted });
    const rest = process.executor;
    process.call(args, () => runner.run((from) => (isWanted ? stepping : rest)(from), entry));
    return this.cpu.x[0];
  }

  /** The instructions of a function. */
  listing(name: string): CodeLocation[] {
    return this.#process.code.listing(this.#process.entryOf(name));
  }
}

/** Links objects, archives, shared libraries, executables and assembly text, to call their functions. */
export function load(code: Input | readonly Input[], options: LoadOptions = {}): Program {
  return new Program(new Process(() => readInputs(code), options));
}
