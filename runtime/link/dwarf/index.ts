// What a program's DWARF says. Each part of each file is read when it is first asked for.

import { memoize } from '../../../codegen/caches.js';
import { printable } from '../../errors/arguments.js';
import { SatlaneError } from '../../errors/error.js';
import { lastAtMost } from '../../support/numbers.js';
import type { Image } from '../image.js';
import type { ObjectFile } from '../object.js';
import { lineRows, type SourceLine } from './lines.js';
import { DebugSections } from './sections.js';
import { DebugTree } from './tree.js';

export class DebugInformation {
  private readonly sectionsOf = memoize((file: ObjectFile) => new DebugSections(file, this.image));
  private readonly rowsOf = memoize(
    (file: ObjectFile) => this.attempt(file, () => lineRows(this.sectionsOf(file))) ?? [],
  );
  private readonly treeOf = memoize((file: ObjectFile) => [
    this.attempt(file, () => new DebugTree(this.sectionsOf(file))),
  ]);

  constructor(
    private readonly image: Image,
    private readonly warn: (message: string) => void,
  ) {}

  lineAt(owner: ObjectFile, address: number): SourceLine | undefined {
    const { file, line } = lastAtMost(this.rowsOf(owner), (row) => row.address, address) ?? {};
    return file && line && line > 0 ? { file, line } : undefined;
  }

  /** Undefined where a file's entries cannot be read. */
  lookUp<Found>(file: ObjectFile, find: (tree: DebugTree) => Found): Found | undefined {
    const [tree] = this.treeOf(file);
    return tree && this.attempt(file, () => find(tree));
  }

  private attempt<Result>(file: ObjectFile, read: () => Result): Result | undefined {
    try {
      return read();
    } catch (error) {
      if (!(error instanceof SatlaneError)) throw error;
      return void this.warn(`the debug information of ${printable(file.name)} was passed over: ${error.message}`);
    }
  }
}
