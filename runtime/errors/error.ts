export type ErrorCode =
  'SYNTAX' | 'UNDEFINED' | 'UNSUPPORTED' | 'UNPREDICTABLE' | 'TRAPPED' | 'ARGUMENT' | 'LIMIT' | 'FAULT';

/** The only error that the library throws. Nothing has changed, unless emulated code had begun to run. */
export class SatlaneError extends Error {
  override readonly name = 'SatlaneError';
  readonly code: ErrorCode;
  /** Where assembly text is at fault, counted from 1. */
  readonly line: number | undefined;
  readonly column: number | undefined;

  constructor(code: ErrorCode, message: string, position?: { readonly line: number; readonly column: number }) {
    super(message);
    this.code = code;
    this.line = position?.line;
    this.column = position?.column;
  }
}
