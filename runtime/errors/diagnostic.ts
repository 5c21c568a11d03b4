// An error as data. Callers add locations to it and read its parts, and only `messageOf` makes text.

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

export function messageOf({ reason, locations = [], excerpt = [] }: Diagnostic): string {
  return [[...locations.map(prefixOf), reason].join(': '), ...excerpt].join('\n  ');
}
