// What a module that stands alone runs outside its own code: imports, built-in functions, resolvers and constructors.

import type { Feature } from '../../codegen/isa/types.js';
import { OVERRIDDEN_ADDRESS, STUBS_END } from '../../codegen/memory-map.js';
import { FPCR_ADDRESS, QC_ADDRESS, STACK_POINTER, xAddress } from '../../codegen/register-file.js';
import { AccessFault } from '../backends/faults.js';
import { addressToGoOn } from '../backends/stepping.js';
import { importedFunction, readImports } from '../calls/imports.js';
import { consolePrinter, textOutput, type Print } from '../calls/printing.js';
import { badArgument, describe } from '../errors/arguments.js';
import { SatlaneError, type ErrorCode } from '../errors/error.js';
import type { BuiltIn } from '../libc/call.js';
import { CLibrary } from '../libc/library.js';
import { resolverArguments } from '../libc/system.js';
import { lookUpCName } from '../link/missing.js';
import type { HostFunction } from '../link/stubs.js';
import type { CallingConvention } from '../support/conventions.js';
import type { Core } from './instance.js';

/** A symbol outside the program. An import of its name comes before all else here. */
export interface OuterSymbol {
  readonly name: string;
  readonly address: number;
  /** What a pointer to it holds, where that is another address. */
  readonly pointer?: number;
  /** Why it cannot be read, or with nothing to run, called. */
  readonly problem: string;
  readonly code: ErrorCode;
  run?(host: Host): HostFunction;
}

export interface HostDescription {
  /** Why nothing can run at an address. */
  readonly refusals: Readonly<Record<number, readonly [ErrorCode, string]>>;
  readonly symbols: readonly OuterSymbol[];
  /** The weak symbols that were taken for null, which no import can change. */
  readonly absent: readonly string[];
  /** The branches that only pass a call on. */
  readonly trampolines: readonly number[];
  readonly constructors: readonly number[];
  /** Only code that reaches the C library has this. */
  library?(host: Host): CLibrary;
}

export interface LibraryDescription {
  readonly vl: number;
  readonly features: readonly Feature[];
  readonly variables: Readonly<Record<string, number>>;
  readonly destructors: readonly (readonly [slot: number, address: number])[];
}

/** No stub of the linker lies here. */
const RESUME_ADDRESS = STUBS_END;

export class Host {
  readonly warnings: string[] = [];
  /** Calls are numbered as they begin. This is the latest. */
  callNumber = 0;
  readonly x: BigUint64Array;
  readonly library: CLibrary | undefined;
  /** By each address that stands for one. */
  readonly functions = new Map<number, { readonly name: string; readonly run: HostFunction }>();
  /** Writes what is left of a character, after a call has failed. */
  flush: (() => void) | undefined;
  readonly view: DataView;

  constructor(
    readonly core: Core,
    readonly options: Record<string, unknown>,
    private readonly description: HostDescription,
  ) {
    const imports = readImports(options.imports ?? {});
    const absent = description.absent.find((name) => lookUpCName(imports, name));
    if (absent !== undefined)
      throw new SatlaneError(
        'ARGUMENT',
        `${describe(absent)} is weak, and this module was compiled without it: add it to \`satlane compile\` with --import`,
      );
    this.x = new BigUint64Array(core.buffer, xAddress(0), 32);

    this.view = new DataView(core.buffer);
    this.library = description.library?.(this);
    for (const { name, address, pointer = address, run: own } of description.symbols) {
      const imported = lookUpCName(imports, name);
      const run = imported
        ? importedFunction(name, (...args) => this.keepingRegisters(() => imported(...args)), this.x)
        : own?.(this);
      if (imported && own) core.words[OVERRIDDEN_ADDRESS / 4] = 1;
      if (run) this.functions.set(address, { name, run }).set(pointer, { name, run });
    }
    const { run, leave, fault } = core;
    core.run = (entry, stackPointer) => {
      const callNumber = ++this.callNumber;
      try {
        run(entry, stackPointer);
      } catch (error) {
        this.library?.abandon(callNumber);
        this.flush?.();
        throw error;
      }
    };
    core.leave = (target, source) => this.call(Number(target), source) ?? leave(target, source);
    core.fault = (...about) => this.explain(...about) ?? fault(...about);
    for (const address of description.constructors) this.construct(address);
  }

  /** Runs code that the caller knows nothing of. */
  callAside(address: number, args: readonly bigint[]): bigint {
    const { core, x } = this;
    return this.keepingRegisters(() => (x.set(args), core.run(address, core.top), x[0]));
  }

  /** For an action that may call into the module while another call waits. It may change FPCR and FPSR. */
  private keepingRegisters<Result>(action: () => Result): Result {
    const { core } = this;
    const { words, top } = core;
    const before = words.slice(0, FPCR_ADDRESS / 4);
    core.top = Math.min(words[xAddress(STACK_POINTER) / 4] & -16 || top, top);
    try {
      return action();
    } finally {
      core.top = top;
      before[QC_ADDRESS / 4] = words[QC_ADDRESS / 4];
      words.set(before);
    }
  }

  /** A call may well do without what a constructor would have set up. */
  private construct(address: number): void {
    try {
      this.callAside(address, [0n, 0n, 0n]);
    } catch (error) {
      if (!(error instanceof Error)) throw error;
      this.warnings.push(`a constructor could not finish: ${error.message}`);
    }
  }

  /** Runs the function at an address, and gives where to go on. Undefined where nothing is known of that address. */
  private call(target: number, source: number): number | undefined {
    const { core, x, description } = this;
    const found = this.functions.get(target);
    const back = x[30];
    const caller = (): number => (description.trampolines.includes(source) ? Number(back) - 4 : source);
    if (!found) {
      const symbol = description.symbols.find(({ address, pointer }) => address === target || pointer === target);
      if (symbol) throw core.errorAt(caller(), symbol.code, `${describe(symbol.name)} ${symbol.problem}`);
      if (description.refusals[target]) throw core.errorAt(target, ...description.refusals[target]);
      return undefined;
    }
    let onward: bigint | number;
    try {
      onward = found.run() ?? back;
    } catch (error) {
      if (error instanceof AccessFault) throw core.fault(caller(), `${found.name} ${error.message}`, error.address);
      throw error instanceof SatlaneError ? core.errorAt(caller(), error.code, error.message) : error;
    }
    if (Number(onward) === target)
      throw core.errorAt(source, 'FAULT', `${describe(found.name)} would return to itself`);
    return addressToGoOn(this.view, BigInt(onward));
  }

  /** The error for a fault that a symbol outside the program explains better. */
  private explain(location: number, text: string, address: bigint): SatlaneError | undefined {
    const isFar = address >= 2 ** 31 && address < 2 ** 32;
    const distance = ({ address: near, pointer }: OuterSymbol): number =>
      isFar ? Math.abs((pointer ?? Infinity) - Number(address)) : Number(address & ~15n) === near ? 0 : Infinity;
    const [nearest] = this.description.symbols
      .filter((each) => distance(each) < Infinity)
      .sort((a, b) => distance(a) - distance(b));
    return (
      nearest &&
      this.core.errorAt(
        location,
        'UNDEFINED',
        `${text}, in or near ${describe(nearest.name)}, which ${nearest.problem}`,
      )
    );
  }
}

export function libraryOf(host: Host, { vl, features, variables, destructors }: LibraryDescription): CLibrary {
  const { core } = host;
  const { print = consolePrinter() } = host.options;
  if (typeof print !== 'function') throw badArgument('print', 'a function', print);
  const output = textOutput(print as Print);
  host.flush = output.flush;
  return new CLibrary({
    backend: { vl, buffer: core.buffer, bounds: core.bounds },
    heap: core.heap,
    features,
    write: output.write,
    warn: (message) => void (host.warnings.includes(message) || host.warnings.push(message)),
    addressOf: (name) => variables[name],
    stubFor: (name, run) => (host.functions.set(RESUME_ADDRESS, { name, run }), RESUME_ADDRESS),
    callNumber: () => host.callNumber,
    destructors: () => destructors.map(([slot, address]) => ({ slot, address: BigInt(address) })),
  });
}

export const builtInFunction =
  (builtIn: BuiltIn, convention: CallingConvention) =>
  ({ library }: Host): HostFunction =>
    (library as CLibrary).hostFunction(builtIn, convention);

/** Its resolver runs at the first call, and the pointer in `slot` then leads to what that chose. */
export const indirectFunction =
  (resolver: number, slot?: number) =>
  (host: Host): HostFunction => {
    let chosen: bigint | undefined;
    return () => {
      chosen ??= host.callAside(resolver, resolverArguments((host.library as CLibrary).call));
      if (slot) host.view.setBigUint64(slot, chosen, true);
      return chosen;
    };
  };
