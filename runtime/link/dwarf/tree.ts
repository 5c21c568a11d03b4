// Finds things among a file's debug entries.

import { memoize, once } from '../../../codegen/caches.js';
import type { Bounds } from '../../../codegen/memory-map.js';
import { lastAtMost } from '../../support/numbers.js';
import { addressOf, type Definition } from '../resolver.js';
import { debugEntries, TAG, type DebugEntry } from './entries.js';
import { addressIn, covers, rangesOf } from './ranges.js';
import type { DebugSections, FormValue } from './sections.js';

export const LANGUAGES = { c: [0x01, 0x02, 0x0c, 0x1d, 0x2c, 0x3e], rust: 0x1c, assembly: 0x8001 };
const LONGEST_LINEAGE = 50;

export class DebugTree {
  private readonly entries: ReadonlyMap<number | string, DebugEntry>;
  private readonly functions: readonly DebugEntry[];
  readonly rangesOf = memoize((entry: DebugEntry): readonly Bounds[] => rangesOf(this.sections, entry));
  /** The pieces of all functions, in ascending order. */
  private readonly pieces = once(() =>
    [...this.entries.values()]
      .flatMap((entry) =>
        entry.tag === TAG.subprogram ? this.rangesOf(entry).map((each) => ({ ...each, entry })) : [],
      )
      .sort((a, b) => a.start - b.start),
  );

  constructor(private readonly sections: DebugSections) {
    this.entries = debugEntries(sections);
    this.functions = [...this.entries.values()].filter(
      (entry) => entry.tag === TAG.subprogram && this.describesVariables(entry),
    );
  }

  describesVariables({ unit }: DebugEntry): boolean {
    return unit.hasTypes && unit.root?.language !== LANGUAGES.assembly;
  }

  /** What a reference names. An entry may only stand for a type in a unit of its own. */
  at(reference: FormValue): DebugEntry | undefined {
    const entry = typeof reference === 'object' || reference === undefined ? undefined : this.entries.get(reference);
    return (typeof entry?.signature === 'string' && this.entries.get(entry.signature)) || entry;
  }

  nameOf(entry: DebugEntry): string | undefined {
    return this.text(entry, entry.name ?? this.at(entry.specification)?.name);
  }

  /** An entry, and those that it takes attributes from. */
  lineage(entry: DebugEntry): DebugEntry[] {
    const all = [entry];
    for (const { origin, specification } of all) {
      const earlier = this.at(origin ?? specification);
      if (earlier && all.length < LONGEST_LINEAGE) all.push(earlier);
    }
    return all;
  }

  /**
   * Functions with the same code may be folded into one, and still differ in their types. So the name counts before the
   * address, which a folded function, like one that lies in several pieces, may lack.
   */
  functionOf(definition: Definition): DebugEntry | undefined {
    const { name, binding } = definition.symbol;
    const isNamed = (entry: DebugEntry): boolean => {
      const lineage = this.lineage(entry);
      const named =
        lineage.find((each) => each.linkageName !== undefined) ?? lineage.find((each) => each.name !== undefined);
      return named !== undefined && this.text(named, named.linkageName ?? named.name) === name;
    };
    const here = this.functions.filter((each) => this.startOf(each) === addressOf(definition));
    const exact = here.find(isNamed);
    if (exact) return exact;
    const named = this.functions.filter((each) => !each.isDeclaration && isNamed(each));
    const external = named.filter((each) => this.lineage(each).some(({ isExternal }) => isExternal));
    // Several files may each have a static function of one name.
    const isOne = new Set(named.map(({ unit }) => unit)).size === 1;
    const candidates = binding === 'local' && external.length === 0 ? (isOne ? named : []) : external;
    // Else the symbol is an alias.
    return (
      candidates.find(({ ranges }) => ranges !== undefined) ??
      candidates[0] ??
      (named.length === 0 ? here[0] : undefined)
    );
  }

  functionAt(address: number): DebugEntry | undefined {
    const piece = lastAtMost(this.pieces(), ({ start }) => start, address);
    return piece && address < piece.end ? piece.entry : undefined;
  }

  /** The inlined calls that an instruction lies in, the outermost first. */
  inlinedAt(address: number): DebugEntry[] {
    const holds = (each: DebugEntry): boolean =>
      (each.tag === TAG.block || each.tag === TAG.inlined) && covers(this.rangesOf(each), address);
    const scopes: DebugEntry[] = [];
    for (let scope = this.functionAt(address); scope; scope = scope.children.find(holds)) scopes.push(scope);
    return scopes.filter(({ tag }) => tag === TAG.inlined);
  }

  text({ unit }: DebugEntry, value: FormValue): string | undefined {
    return this.sections.text(value, unit, Number(unit.root?.stringsBase ?? 0));
  }

  private startOf({ lowPc, unit }: DebugEntry): number {
    return addressIn(this.sections, unit, lowPc) + this.sections.shift;
  }
}
