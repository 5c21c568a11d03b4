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
  /**
   * Of a `FAULT` in `exec` or a block: which instruction, from 0. All before it has taken effect, and no register of its
   * own has changed.
   */
  declare readonly index?: number;
  /** The address that such an instruction could not access. */
  declare readonly address?: bigint;

  /** A host function may throw one of its own, which the call then reports with its location. */
  constructor(code: ErrorCode, message: string, position?: { readonly line: number; readonly column: number }) {
    super(message);
    this.code = code;
    this.line = position?.line;
    this.column = position?.column;
  }
}
