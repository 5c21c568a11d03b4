// What a program's DWARF says. Each part of each file is read when it is first asked for.

import { memoize } from '../../../codegen/caches.js';
import { printable } from '../../errors/arguments.js';
import { SatlaneError } from '../../errors/error.js';
import { lastAtMost } from '../../support/numbers.js';
import { plainCppName } from '../cpp-names.js';
import type { Image } from '../image.js';
import type { ObjectFile } from '../object.js';
import { addressOf, type Definition } from '../resolver.js';
import { lineRows, type SourceLine } from './lines.js';
import { Prototypes } from './prototypes.js';
import { DebugSections } from './sections.js';

export class DebugInformation {
  private readonly sectionsOf = memoize((file: ObjectFile) => new DebugSections(file, this.image));
  private readonly rowsOf = memoize(
    (file: ObjectFile) => this.attempt(file, () => lineRows(this.sectionsOf(file))) ?? [],
  );
  private readonly prototypesOf = memoize((file: ObjectFile) => [
    this.attempt(file, () => new Prototypes(this.sectionsOf(file))),
  ]);

  constructor(
    private readonly image: Image,
    private readonly warn: (message: string) => void,
  ) {}

  lineAt(owner: ObjectFile, address: number): SourceLine | undefined {
    const { file, line } = lastAtMost(this.rowsOf(owner), (row) => row.address, address) ?? {};
    return file && line && line > 0 ? { file, line } : undefined;
  }

  declarationOf(definition: Definition): string | undefined {
    const { symbol, file } = definition;
    // A compiler's clone, such as `mix.isra.0`, takes other arguments than its source says. An indirect function's code only chooses.
    if (!/^[a-z_]\w*$/i.test(symbol.name) || symbol.kind === 'indirect') return undefined;
    const name = plainCppName(symbol.name) ?? symbol.name;
    return this.attempt(file, () => this.prototypesOf(file)[0]?.of(addressOf(definition), symbol.name, name));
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
