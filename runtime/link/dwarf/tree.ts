// Finds things among a file's debug entries.

import { addressOf, type Definition } from '../resolver.js';
import { debugEntries, TAG, type DebugEntry } from './entries.js';
import { readerOf, type DebugSections, type FormValue } from './sections.js';

export const LANGUAGES = { c: [0x01, 0x02, 0x0c, 0x1d, 0x2c, 0x3e], rust: 0x1c, assembly: 0x8001 };
const LONGEST_LINEAGE = 50;

export class DebugTree {
  private readonly entries: ReadonlyMap<number | string, DebugEntry>;
  private readonly functions: readonly DebugEntry[];

  constructor(private readonly sections: DebugSections) {
    this.entries = debugEntries(sections);
    this.functions = [...this.entries.values()].filter(
      ({ tag, unit }) => tag === TAG.subprogram && unit.hasTypes && unit.root?.language !== LANGUAGES.assembly,
    );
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

  private text({ unit }: DebugEntry, value: FormValue): string | undefined {
    return this.sections.text(value, unit, Number(unit.root?.stringsBase ?? 0));
  }

  private startOf({ lowPc, unit }: DebugEntry): number {
    const { sections } = this;
    const address =
      typeof lowPc === 'object'
        ? readerOf(sections.bytes('addr'), Number(unit.root?.addressesBase) + 8 * lowPc.index).unsigned(8)
        : lowPc;
    return Number(address) + sections.shift;
  }
}
