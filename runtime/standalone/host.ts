// What a module that stands alone runs outside its own code: imports, built-in functions, resolvers and constructors.

import type { Feature } from '../../codegen/isa/types.js';
import { OVERRIDDEN_ADDRESS, STUBS_END } from '../../codegen/memory-map.js';
import { FPCR_ADDRESS, REGISTER_BYTES, xAddress } from '../../codegen/register-file.js';
import { AccessFault } from '../backends/faults.js';
import { addressToGoOn } from '../backends/stepping.js';
import { importedFunction, readImports } from '../calls/imports.js';
import { consolePrinter, textOutput, type Print } from '../calls/printing.js';
import { causeOfFault } from '../calls/stops.js';
import { badArgument, describe } from '../errors/arguments.js';
import { SatlaneError, type ErrorCode } from '../errors/error.js';
import type { BuiltIn } from '../libc/call.js';
import { CLibrary } from '../libc/library.js';
import { resolverArguments } from '../libc/system.js';
import { lookUpCName } from '../link/missing.js';
import type { HostFunction } from '../link/stubs.js';
import type { CallingConvention } from '../support/conventions.js';
import type { Core, HostFunctions } from './instance.js';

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
  readonly features: readonly Feature[];
  readonly variables: Readonly<Record<string, number>>;
  readonly destructors: readonly (readonly [slot: number, address: number])[];
}

/** No stub of the linker lies here. */
const RESUME_ADDRESS = STUBS_END;

export class Host implements HostFunctions {
  readonly x: BigUint64Array;
  readonly library: CLibrary | undefined;
  /** By each address that stands for one. */
  readonly functions = new Map<number, { readonly name: string; readonly run: HostFunction }>();
  /** Writes what is left of a character, after a call has failed. */
  flush: (() => void) | undefined;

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

    this.library = description.library?.(this);
    for (const { name, address, pointer = address, run: own } of description.symbols) {
      const imported = lookUpCName(imports, name);
      const run = imported ? importedFunction(name, imported, this.x) : own?.(this);
      if (imported && own) core.words[OVERRIDDEN_ADDRESS / 4] = 1;
      if (run) this.functions.set(address, { name, run }).set(pointer, { name, run });
    }
  }

  start(): void {
    for (const address of this.description.constructors) {
      try {
        this.callAside(address, [0n, 0n, 0n]);
      } catch (error) {
        if (!(error instanceof Error)) throw error;
        this.core.warnings.push(`a constructor could not finish: ${error.message}`);
      }
    }
  }

  /** Runs code that the caller knows nothing of, and puts every register back but FPCR. */
  callAside(address: number, args: readonly bigint[]): bigint {
    const { core, x } = this;
    const before = core.words.slice(0, REGISTER_BYTES / 4);
    try {
      x.set(args);
      core.run(address, core.stackTop());
      return x[0];
    } finally {
      before[FPCR_ADDRESS / 4] = core.words[FPCR_ADDRESS / 4];
      core.words.set(before);
    }
  }

  call(address: number, target: bigint, source: number): number | undefined {
    const { core, x } = this;
    const found = this.functions.get(address < 0 ? Number(target) : address);
    const back = x[30];
    const caller = (): number => (this.description.trampolines.includes(source) ? Number(back) - 4 : source);
    if (!found) {
      const symbol = this.description.symbols.find((each) => [each.address, each.pointer].includes(Number(target)));
      if (symbol) throw core.errorAt(caller(), symbol.code, `${describe(symbol.name)} ${symbol.problem}`);
      return undefined;
    }
    let onward: bigint | number;
    try {
      onward = found.run() ?? back;
    } catch (error) {
      if (error instanceof AccessFault)
        throw (
          this.explain(error, caller(), found.name) ??
          core.errorAt(caller(), 'FAULT', `${found.name} ${error.message}, ${causeOfFault(error.address)}`)
        );
      throw error instanceof SatlaneError ? core.errorAt(caller(), error.code, error.message) : error;
    }
    const next = addressToGoOn(core.view, BigInt(onward));
    if (next === address && next >= 0)
      throw core.errorAt(source, 'FAULT', `${describe(found.name)} would return to itself`);
    return next;
  }

  explain({ address, message, location }: AccessFault, at = location, subject = 'it'): SatlaneError | undefined {
    const isFar = address >= 2 ** 31 && address < 2 ** 32;
    const distance = ({ address: near, pointer }: OuterSymbol): number =>
      isFar ? Math.abs((pointer ?? Infinity) - Number(address)) : Number(address & ~15n) === near ? 0 : Infinity;
    const [nearest] = this.description.symbols
      .filter((each) => distance(each) < Infinity)
      .sort((a, b) => distance(a) - distance(b));
    return (
      nearest &&
      this.core.errorAt(
        at,
        'UNDEFINED',
        `${subject} ${message}, in or near ${describe(nearest.name)}, which ${nearest.problem}`,
      )
    );
  }

  abandon(callNumber: number): void {
    this.library?.abandon(callNumber);
    this.flush?.();
  }
}

export function libraryOf(host: Host, { features, variables, destructors }: LibraryDescription): CLibrary {
  const { core } = host;
  const { print = consolePrinter() } = host.options;
  if (typeof print !== 'function') throw badArgument('print', 'a function', print);
  const output = textOutput(print as Print);
  host.flush = output.flush;
  return new CLibrary({
    backend: core,
    heap: core.heap,
    features,
    write: output.write,
    warn: (message) => void (core.warnings.includes(message) || core.warnings.push(message)),
    addressOf: (name) => variables[name],
    stubFor: (name, run) => (host.functions.set(RESUME_ADDRESS, { name, run }), RESUME_ADDRESS),
    callNumber: () => core.callNumber,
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
      if (slot) host.core.view.setBigUint64(slot, chosen, true);
      return chosen;
    };
  };
