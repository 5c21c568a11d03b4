import { type Diagnostic, type ErrorLocation, messageOf, type Position } from './diagnostic.js';

/**
 * What kind of thing went wrong.
 * - `SYNTAX`: assembly text cannot be read.
 * - `UNDEFINED`: a reserved encoding, a missing feature, or a symbol that nothing defines.
 * - `UNSUPPORTED`: valid code or a valid file that needs what satlane lacks.
 * - `UNPREDICTABLE`: the architecture leaves the result to the processor.
 * - `TRAPPED`: `cpu.enabled` forbids the instruction.
 * - `ARGUMENT`: a bad value or file was passed.
 * - `LIMIT`: the input or the run is past a documented limit.
 * - `FAULT`: emulated code accessed or jumped to a bad address, or stopped itself.
 */
export type ErrorCode =
  'SYNTAX' | 'UNDEFINED' | 'UNSUPPORTED' | 'UNPREDICTABLE' | 'TRAPPED' | 'ARGUMENT' | 'LIMIT' | 'FAULT';

/** The only error that the library throws. Nothing has changed, unless emulated code had begun to run. */
export class SatlaneError extends Error {
  /** Always `'SatlaneError'`. */
  override readonly name = 'SatlaneError';
  /** The kind of error, for a program to branch on. The message may be reworded in a later release. */
  readonly code: ErrorCode;
  /** The line of assembly text that is at fault, counted from 1. */
  readonly line: number | undefined;
  /** The column in that line, counted from 1. */
  readonly column: number | undefined;
  readonly #diagnostic: Diagnostic;

  /** An import may throw one of its own, which the call then reports with its location. */
  constructor(code: ErrorCode, message: string, position?: { readonly line: number; readonly column: number });
  /** @internal */
  constructor(code: ErrorCode, diagnostic: Diagnostic);
  constructor(code: ErrorCode, given: string | Diagnostic, position?: Position) {
    const diagnostic =
      typeof given === 'object' && given?.reason !== undefined ? given : { reason: given as string, position };
    super(messageOf(diagnostic));
    this.code = code;
    this.line = diagnostic.position?.line;
    this.column = diagnostic.position?.column;
    this.#diagnostic = diagnostic;
  }

  /** @internal What the message was made from. */
  get diagnostic(): Diagnostic {
    return this.#diagnostic;
  }

  /** @internal The same error, with a location around those that it has. */
  at(location: ErrorLocation, changes?: Partial<Diagnostic>): SatlaneError {
    const { locations = [] } = this.#diagnostic;
    return this.with({ locations: [location, ...locations], ...changes });
  }

  /** @internal */
  with(changes: Partial<Diagnostic>): SatlaneError {
    return new SatlaneError(this.code, { ...this.#diagnostic, ...changes });
  }
}

/** @internal Runs an action, and passes each `SatlaneError` that it throws through `locate`. */
export function locating<Result>(locate: (error: SatlaneError) => SatlaneError, action: () => Result): Result {
  try {
    return action();
  } catch (error) {
    throw error instanceof SatlaneError ? locate(error) : error;
  }
}

/** @internal Runs an action, and names an input, an archive's member or the like in its errors. */
export const within = <Result>(name: string, action: () => Result): Result =>
  locating((error) => error.at({ kind: 'input', name }), action);
