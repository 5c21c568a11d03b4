// What a program's DWARF says. Each part of each file is read when it is first asked for.

import { memoize } from '../../../codegen/caches.js';
import { printable } from '../../errors/arguments.js';
import { SatlaneError } from '../../errors/error.js';
import type { Image } from '../image.js';
import type { ObjectFile } from '../object.js';
import type { DebugEntry } from './entries.js';
import { frameOf, type FunctionFrame } from './frames.js';
import { LineTable, type SourceLine } from './lines.js';
import { DebugSections } from './sections.js';
import { DebugTree } from './tree.js';

/** The headers of Arm's intrinsics, and Rust's module of them. */
const OF_INTRINSICS = /(?:^|\/)arm_\w+\.h$|\/core_arch\//;

export class DebugInformation {
  private readonly sectionsOf = memoize((file: ObjectFile) => new DebugSections(file, this.image));
  private readonly linesOf = memoize((file: ObjectFile) => [
    this.attempt(file, () => new LineTable(this.sectionsOf(file))),
  ]);
  private readonly treeOf = memoize((file: ObjectFile) => [
    this.attempt(file, () => new DebugTree(this.sectionsOf(file))),
  ]);
  private readonly frames = new Map<DebugEntry, FunctionFrame>();

  constructor(
    private readonly image: Image,
    private readonly warn: (message: string) => void,
  ) {}

  /** For an inlined intrinsic, the line that calls it. */
  lineAt(file: ObjectFile, address: number): SourceLine | undefined {
    const own = this.linesOf(file)[0]?.at(address);
    if (!this.isIntrinsic(file, address)) return own;
    return this.nestedLinesAt(file, address).findLast((each) => each && !OF_INTRINSICS.test(each.file)) ?? own;
  }

  isIntrinsic(file: ObjectFile, address: number): boolean {
    return OF_INTRINSICS.test(this.linesOf(file)[0]?.at(address)?.file ?? '');
  }

  /** The line of each inlined call that an instruction lies in, the outermost first, and then its own. */
  nestedLinesAt(file: ObjectFile, address: number): (SourceLine | undefined)[] {
    const [lines] = this.linesOf(file);
    const calls = (this.lookUp(file, (tree) => tree.inlinedAt(address)) ?? []).map(({ unit, callFile, callLine }) =>
      lines?.named(Number(unit.root?.lineTable), Number(callFile), Number(callLine)),
    );
    return [...calls, lines?.at(address)];
  }

  /** Of the function that an address lies in. Undefined where nothing says which variables that has. */
  frameAt(file: ObjectFile, address: number): FunctionFrame | undefined {
    return this.lookUp(file, (tree) => {
      const entry = tree.functionAt(address);
      if (!entry || !tree.describesVariables(entry)) return undefined;
      if (!this.frames.has(entry)) this.frames.set(entry, frameOf(tree, entry));
      return this.frames.get(entry);
    });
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
