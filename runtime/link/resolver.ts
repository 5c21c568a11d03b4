// Which definition a name means, as GNU ld would decide for a program that calls the functions asked for so far.
// Inputs are taken in order, and a member of an archive only when it defines a name that is still wanted. Unlike ld,
// it then goes round again, so that the order of archives does not matter where ld would fail.

import { addTo } from '../support/lists.js';
import type { Image } from './image.js';
import type { LinkInput, ObjectFile, ObjectSymbol, Section } from './object.js';

export const GLIBC_MARKER = '__libc_start_main';

export interface Definition {
  readonly symbol: ObjectSymbol;
  readonly file: ObjectFile;
}

export const addressOf = ({ symbol: { section, value } }: Definition): number =>
  (section?.address ?? 0) + Number(value);

const versionedName = ({ name, version }: ObjectSymbol): string => (version ? `${name}@${version.name}` : name);

/** Lower is stronger. A member that repeats what an object defines, which ld refuses, loses to the object. */
function rankOf({ symbol: { binding }, file: { role, isBuiltIn } }: Definition): number {
  if (isBuiltIn) return 6;
  if (role === 'library') return 5;
  return binding === 'global' ? (role === 'member' ? 1 : 0) : binding === 'common' ? 3 : 4;
}

export class Resolver {
  /** In the order that they were linked. */
  readonly included = new Set<ObjectFile>();
  /** The sections of COMDAT groups that an earlier object had too. */
  readonly discarded = new Set<Section>();
  private readonly definitions = new Map<string, Definition[]>();
  /** Names that are needed and not defined, or only as common symbols. */
  readonly wanted = new Set<string>();
  private readonly groups = new Map<string, ObjectFile>();
  /** Once a name is bound it stays so, whatever a later call brings in. */
  private readonly bound = new Map<string, Definition[]>();
  readonly glibc = new Set<ObjectFile>();

  /** A name that `replacesGlibc` is never taken from that library, which cannot run without its start-up code. */
  constructor(
    private readonly inputs: readonly LinkInput[],
    private readonly image: Image,
    private readonly replacesGlibc: (name: string) => boolean,
  ) {
    for (const { files, index } of inputs) {
      const isGlibc = index
        ? index.has(GLIBC_MARKER)
        : files[0].role === 'library' &&
          files[0].contents().externals.some(({ name, value }) => name === GLIBC_MARKER && value !== undefined);
      if (isGlibc) for (const file of files) this.glibc.add(file);
    }
  }

  /** Links a file and all that it needs. */
  include(root: ObjectFile): void {
    if (this.included.has(root)) return;
    for (let count = -1; count < this.included.size;) {
      count = this.included.size;
      for (const { files, index } of this.inputs) {
        if (!index) this.add(files[0]);
        else {
          if (files.includes(root)) this.add(root);
          this.search(files, index);
        }
      }
    }
  }

  readonly isInArchive = (name: string): boolean => this.inputs.some(({ index }) => index?.has(name));

  /** More than one where objects clash. */
  resolve(symbol: ObjectSymbol, from: ObjectFile): Definition[] {
    const key = versionedName(symbol);
    if (from.role === 'library') return this.choose(symbol, key, (each) => each.symbol.visibility !== 'hidden');
    const found = this.bound.get(key) ?? this.choose(symbol, key, () => true);
    if (found.length > 0) this.bound.set(key, found);
    return found;
  }

  /** For a COPY relocation, whose executable defines the symbol too. */
  resolveInLibraries(symbol: ObjectSymbol): Definition | undefined {
    return this.choose(symbol, versionedName(symbol), ({ file }) => file.role === 'library')[0];
  }

  private choose({ name }: ObjectSymbol, key: string, isSeen: (definition: Definition) => boolean): Definition[] {
    const unversioned = key === name ? [] : (this.definitions.get(name) ?? []).filter(({ symbol }) => !symbol.version);
    const all = [...unversioned, ...(this.definitions.get(key) ?? [])].filter(isSeen);
    if (all.length <= 1) return all;
    const best = all.reduce((a, b) =>
      rankOf(b) < rankOf(a) || (rankOf(b) === 3 && rankOf(a) === 3 && b.symbol.size > a.symbol.size) ? b : a,
    );
    if (rankOf(best) === 0)
      return all.filter((each) => rankOf(each) === 0 && (each === best || each.file !== best.file));
    // A common symbol is only tentative, so a library's variable takes its place.
    const shared = best.symbol.binding === 'common' ? all.find(({ file }) => file.role === 'library') : undefined;
    return [shared?.symbol.binding === 'global' && shared.symbol.kind === 'other' ? shared : best];
  }

  /** Takes members in the order of the archive, round and round, as long as one defines a wanted name. */
  private search(members: readonly ObjectFile[], index: ReadonlyMap<string, readonly number[]>): void {
    for (let last = -1; ;) {
      let next = Infinity;
      for (const name of this.wanted) {
        for (const number of index.get(name) ?? []) {
          const turn = number > last ? number : number + members.length;
          if (turn < next && this.supplies(members[number], name)) next = turn;
        }
      }
      if (next === Infinity) return;
      last = next % members.length;
      this.add(members[last]);
    }
  }

  private supplies(member: ObjectFile, name: string): boolean {
    if (this.included.has(member) || this.isReplaced(member, name)) return false;
    // Only a real variable replaces a common one.
    const isVariable = (each: ObjectSymbol): boolean =>
      each.name === name && each.binding === 'global' && each.kind !== 'function' && each.value !== undefined;
    const definitions = this.definitions.get(name);
    if (!definitions) return true;
    // ld never comes back to a member whose name was already defined, even if a common symbol has displaced that since.
    const { files } = this.image;
    const common = definitions.findIndex(({ symbol }) => symbol.binding === 'common');
    const wasPassed = common > 0 && files.indexOf(member) < files.indexOf(definitions[common].file);
    return !wasPassed && member.contents().externals.some(isVariable);
  }

  private isReplaced(file: ObjectFile, name: string): boolean {
    return this.glibc.has(file) && this.replacesGlibc(name);
  }

  private add(file: ObjectFile): void {
    if (this.included.has(file)) return;
    const { sections, externals } = this.image.contentsOf(file);
    this.included.add(file);
    for (const section of sections) {
      const { group } = section;
      if (group !== undefined && !this.groups.has(group)) this.groups.set(group, file);
      if (group !== undefined && this.groups.get(group) !== file) this.discarded.add(section);
      else this.image.join(section);
    }
    for (const symbol of externals) {
      const { name, value, section, binding, version } = symbol;
      if (value === undefined || (section && this.discarded.has(section))) {
        if (binding === 'global' && !this.definitions.has(name)) this.wanted.add(name);
      } else if (!this.isReplaced(file, name)) {
        if (version) addTo(this.definitions, versionedName(symbol), { symbol, file });
        if (!version || version.isDefault) this.define({ symbol, file });
      }
    }
  }

  private define(definition: Definition): void {
    const { name, binding } = definition.symbol;
    addTo(this.definitions, name, definition);
    const isTentative = (): boolean => this.choose(definition.symbol, name, () => true)[0].symbol.binding === 'common';
    if ((binding === 'common' || this.wanted.has(name)) && isTentative()) this.wanted.add(name);
    else this.wanted.delete(name);
  }
}
