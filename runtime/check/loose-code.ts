// Assembly text that is no function. It gets a label before it and a `ret` after it, so that it may have loops and data.

import type { CodeLocation } from '../calls/code.js';
import { changed, diagnosticOf, locating } from '../errors/diagnostic.js';

export class LooseCode {
  readonly name: string;
  readonly source: string;
  private readonly lineCount: number;

  constructor(text: string) {
    this.name = /\bstart\b"?\s*:/.test(text) ? 'start_of_text' : 'start';
    this.source = `${this.name}:\n${text}\n.text\nret`;
    this.lineCount = text.split(/\r\n?|\n/).length;
  }

  /** With a `file`, the line is one of C. */
  isAdded({ file, line = 0 }: CodeLocation): boolean {
    return file === undefined && line > this.lineCount + 1;
  }

  /** Those that the user wrote, with the lines of that text. */
  own<Located extends CodeLocation>(all: readonly Located[]): Located[] {
    return all
      .filter((each) => !this.isAdded(each))
      .map((each) => (each.file === undefined && each.line ? { ...each, line: each.line - 1 } : each));
  }

  /** Runs an action, and gives its errors the lines of the user's text. */
  locating<Result>(action: () => Result): Result {
    const moved = <Place extends { readonly line: number }>(place: Place): Place => ({
      ...place,
      line: Math.max(1, Math.min(place.line - 1, this.lineCount)),
    });
    return locating((error) => {
      const { position, locations } = diagnosticOf(error);
      return changed(error, {
        position: position && moved(position),
        locations: locations?.map((each) => (each.kind === 'text' ? moved(each) : each)),
      });
    }, action);
  }
}
