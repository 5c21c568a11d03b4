// The function that a user names or declares.

import { parseDeclaration, passable, unpassable } from '../declarations/parse.js';
import type { Declaration } from '../declarations/types.js';
import { badArgument } from '../errors/arguments.js';
import type { Definition } from '../link/resolver.js';
import { DeclaredCall, type PassedArguments } from './declared/call.js';
import { resultReader } from './declared/values.js';
import type { Process } from './process.js';
import { resultReaders, type DeclaredResult, type Returns } from './results.js';

/** @internal */
export class Callee {
  readonly name: string;
  readonly entry: number;
  readonly definition: Definition;
  readonly declaration: Declaration | undefined;
  private readonly declared: DeclaredCall | undefined;

  /** `choose` may give a bare name a declaration, and is offered the one in the file's DWARF where that can be passed. */
  constructor(
    readonly process: Process,
    given: unknown,
    choose?: (fromDebug: Declaration | undefined) => Declaration | undefined,
  ) {
    const { code } = process;
    const written = declarationIn(process, checkName(given));
    this.name = written?.name ?? (given as string);
    const definition = (this.definition = code.linker.symbols.named(this.name));
    const fromDebug = (): Declaration | undefined => {
      const text = code.declarationOf(definition);
      return text === undefined ? undefined : parseDeclaration(text);
    };
    const ifPassable = (found: Declaration | undefined): Declaration | undefined =>
      found && unpassable(found).length === 0 ? found : undefined;
    this.declaration = written ? passable(written, fromDebug) : choose?.(ifPassable(fromDebug()));
    this.entry = process.start(definition);
    this.declared = this.declaration && new DeclaredCall(process, this.entry, this.declaration);
  }

  /** Passes the arguments, and lets `run` execute the function. `gap` bytes of the stack above it stay free. */
  with<Result>(args: readonly unknown[], run: (passed: PassedArguments) => Result, gap = 0): Result {
    const { caller } = this.process;
    caller.checkEntry(this.entry);
    if (this.declared) return this.declared.with(args, run, gap);
    caller.checkStackArguments(this.entry, args);
    return caller.call(args, () => run({ extents: () => caller.extentsOf(args) }), gap);
  }

  /** `returns` reads X0 in place of the declared result. */
  resultReader(returns: Returns | undefined): () => DeclaredResult {
    const { process, declaration } = this;
    return declaration && !returns
      ? resultReader(declaration.result, process)
      : resultReaders(process.cpu.x)[returns ?? 'u64'];
  }

  /** A JavaScript function that calls it. */
  caller(returns?: Returns): (...args: unknown[]) => DeclaredResult {
    const { process, entry, declaration } = this;
    const result = this.resultReader(returns);
    if (!declaration) return process.caller.functionAt<DeclaredResult>(entry, result);
    const run = (): DeclaredResult => (process.caller.run(entry), result());
    return (...args) => this.with(args, run);
  }
}

/** @internal */
export function checkName(name: unknown): string {
  if (typeof name === 'string') return name;
  throw badArgument('the name', 'a string', name);
}

/** A symbol may hold brackets, as those of Go and quoted labels do. It is looked for last, since that reads every file. */
function declarationIn({ code: { linker } }: Process, text: string): Declaration | undefined {
  try {
    return text.includes('(') ? parseDeclaration(text) : undefined;
  } catch (error) {
    if (linker.symbols.hasFunction(text)) return undefined;
    throw error;
  }
}

/** @internal The name of a function that is named or declared. */
export const nameIn = (process: Process, given: unknown): string =>
  declarationIn(process, checkName(given))?.name ?? (given as string);
