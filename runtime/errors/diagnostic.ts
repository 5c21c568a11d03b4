// An error as data. Callers add locations to it and read its parts, and only `messageOf` makes text.

import { SatlaneError, type ErrorCode } from './error.js';

/** In assembly text, counted from 1. */
export interface Position {
  readonly line: number;
  readonly column: number;
}

export type ErrorLocation =
  /** A file, an archive's member, a word of a block, or another part of what the user gave. */
  | { readonly kind: 'input'; readonly name: string }
  | ({ readonly kind: 'text'; readonly file?: string } & Position)
  /** `name` is a function and an offset, and `text` the disassembly where there is one. */
  | { readonly kind: 'instruction'; readonly name: string; readonly text?: string };

export interface Diagnostic {
  /** The cause and its remedy, with no location. */
  readonly reason: string;
  /** The outermost first. */
  readonly locations?: readonly ErrorLocation[];
  readonly position?: Position;
  /** Lines to show under the message: the source, and a caret. */
  readonly excerpt?: readonly string[];
  /** What satlane would need in order to run the code, in a few words. */
  readonly lacks?: string;
}

function prefixOf(location: ErrorLocation): string {
  switch (location.kind) {
    case 'input':
      return location.name;
    case 'text': {
      const { file, line, column } = location;
      return file === undefined ? `line ${line}, column ${column}` : `${file}:${line}:${column}`;
    }
    case 'instruction':
      return `at ${location.name}${location.text === undefined ? '' : `, \`${location.text}\``}`;
  }
}

function messageOf({ reason, locations = [], excerpt = [] }: Diagnostic): string {
  return [[...locations.map(prefixOf), reason].join(': '), ...excerpt].join('\n  ');
}

const diagnostics = new WeakMap<SatlaneError, Diagnostic>();

export function errorFrom(code: ErrorCode, diagnostic: Diagnostic): SatlaneError {
  const error = new SatlaneError(code, messageOf(diagnostic), diagnostic.position);
  diagnostics.set(error, diagnostic);
  return error;
}

/** What the message was made from. */
export function diagnosticOf(error: SatlaneError): Diagnostic {
  const { message, line, column } = error;
  return (
    diagnostics.get(error) ?? {
      reason: message,
      position: line === undefined ? undefined : { line, column: column as number },
    }
  );
}

export const changed = (error: SatlaneError, changes: Partial<Diagnostic>): SatlaneError =>
  errorFrom(error.code, { ...diagnosticOf(error), ...changes });

/** The same error, with a location around those that it has. */
export const located = (error: SatlaneError, location: ErrorLocation, changes?: Partial<Diagnostic>): SatlaneError =>
  changed(error, { locations: [location, ...(diagnosticOf(error).locations ?? [])], ...changes });

/** Runs an action, and passes each `SatlaneError` that it throws through `locate`. */
export function locating<Result>(locate: (error: SatlaneError) => SatlaneError, action: () => Result): Result {
  try {
    return action();
  } catch (error) {
    throw error instanceof SatlaneError ? locate(error) : error;
  }
}

/** Runs an action, and names an input, an archive's member or the like in its errors. */
export const within = <Result>(name: string, action: () => Result): Result =>
  locating((error) => located(error, { kind: 'input', name }), action);
