// What any text comes to: sections of items, and names for places in them. Nothing is assembled yet.
import type { SatlaneError } from '../errors/error.js';
import { checkImageBytes, checkSourceStatements } from '../errors/limits.js';
import { AAPCS64 } from '../support/conventions.js';
import { addTo } from '../support/lists.js';
import { countAtMost } from '../support/numbers.js';
import { evaluate, type Quantity } from './expression.js';
import type { Span } from './span.js';
import type { Names } from './tokens.js';

export interface Item {
  /**
   * A `word` is an instruction given by its encoding, and `data` is numbers or bytes. `padding` is nops, an `end` says
   * that a function stops here, and a `failure` stands for whatever satlane could not follow.
   */
  readonly kind: 'instruction' | 'word' | 'data' | 'padding' | 'end' | 'failure';
  readonly span: Span;
  readonly size: number;
  /** The encoding, where the text gives it. Words and data without it, or `bytes`, are the expression in `span`. */
  readonly word?: number;
  /** Repeated to fill the size. */
  readonly bytes?: Uint8Array;
  readonly error?: SatlaneError;
  /** For a row of a listing, or a load of a literal: what its last operand stands for, or why that is unknown. */
  readonly branchTarget?: () => Quantity | string;
}

export interface PlacedItem extends Item {
  readonly section: TextSection;
  readonly offset: number;
  /** Counts all items and definitions, since a name may change its meaning. */
  readonly order: number;
}

export interface Label {
  readonly name: string;
  readonly section: TextSection;
  readonly offset: number;
  /** The offset of the next item in the section. */
  readonly index: number;
  /** From here on, the text may not mean what it says. */
  readonly doubt: SatlaneError | undefined;
}

export interface TextSection {
  readonly number: number;
  readonly name: string;
  readonly kind: 'code' | 'data' | 'ignored';
  /** Entered by `.pushsection`, as code is that only a fix-up runs. */
  isAside: boolean;
  /** The COMDAT group that it belongs to. */
  group?: string;
  size: number;
  alignment: number;
  readonly items: PlacedItem[];
}

interface Definition<Value> {
  readonly order: number;
  readonly value: Value;
}

/** Names whose meaning depends on where they are used. */
class History<Value> {
  private readonly byName = new Map<string, Definition<Value>[]>();

  add(name: string, order: number, value: Value): void {
    addTo(this.byName, name, { order, value });
  }

  around(name: string, order: number): [before: Value | undefined, after: Value | undefined] {
    const all = this.byName.get(name) ?? [];
    const count = countAtMost(all, (each) => each.order, order);
    return [all[count - 1]?.value, all[count]?.value];
  }
}

/** What a name means when its definition is no expression, or is circular. No operator takes it. */
const MEANINGLESS: Quantity = { offset: 0n, plus: -1, minus: -2 };
const DEEPEST_DEFINITION = 200;

/** What directives say of a symbol. */
export type Declared = 'global' | 'weak' | 'local' | 'common' | 'function' | 'indirect' | 'object' | 'variantPcs';

export class Layout {
  readonly sections: TextSection[] = [];
  readonly labels: Label[] = [];
  readonly declarations = new Map<string, Set<Declared>>();
  /** What `.size` says. */
  readonly sizes = new Map<string, number>();
  /** Apple's, where it has a directive that only Apple's tools write. */
  convention = AAPCS64;
  /** While this is set, a name that another object could define instead is left for the linker. */
  bindsLate = false;
  /** Names that `.set` gave a meaning. */
  readonly equated = new Set<string>();
  doubt: SatlaneError | undefined;
  current: TextSection = this.section('.text', 'code');
  order = 0;
  private readonly values = new History<() => Quantity>();
  private readonly registers = new History<string | undefined>();
  private depth = 0;

  /** A listing is read as it stands, so what cannot be assembled in it fails only when it is needed. */
  constructor(readonly isListing = false) {}

  section(name: string, kind: TextSection['kind']): TextSection {
    this.sections.push({ number: this.sections.length, name, kind, isAside: false, size: 0, alignment: 4, items: [] });
    return this.sections[this.sections.length - 1];
  }

  add(item: Item): PlacedItem {
    const { current: section, doubt } = this;
    const { kind, span, size, word, bytes, error = doubt, branchTarget } = item;
    const placed = {
      kind,
      span,
      size,
      word,
      bytes,
      error,
      branchTarget,
      section,
      offset: section.size,
      order: this.next(),
    };
    section.items.push(placed);
    checkImageBytes((section.size += size));
    return placed;
  }

  fail(span: Span, error: SatlaneError): void {
    this.add({ kind: 'failure', span, size: 0, error });
  }

  label(name: string): void {
    const { current: section, doubt } = this;
    const here = { offset: BigInt(section.size), plus: section.number };
    this.labels.push({ name, section, offset: section.size, index: section.items.length, doubt });
    this.values.add(name, this.next(), () => here);
  }

  equate(name: string, expression: string): void {
    const { lookUp } = this.namesHere();
    let value: Quantity | undefined;
    this.equated.add(name);
    this.values.add(name, this.next(), () => {
      if (value || this.depth > DEEPEST_DEFINITION) return value ?? MEANINGLESS;
      value = MEANINGLESS;
      this.depth++;
      value = evaluate(expression, lookUp) ?? MEANINGLESS;
      this.depth--;
      return value;
    });
  }

  /** As in GNU as, the name also holds in all capitals and in none, and is not redefined. */
  nameRegister(name: string, register: string | undefined): void {
    for (const each of new Set([name, name.toLowerCase(), name.toUpperCase()]))
      if (!register || !this.namesHere().register(each)) this.registers.add(each, this.next(), register);
  }

  namesHere(): Names {
    return this.namesAt({ section: this.current, offset: this.current.size, order: this.order });
  }

  namesAt({ section, offset, order }: Pick<PlacedItem, 'section' | 'offset' | 'order'>): Names {
    return {
      register: (name) => this.registers.around(name, order)[0],
      lookUp: (name) => {
        if (name === '.') return { offset: BigInt(offset), plus: section.number };
        if (this.bindsLate && this.isReplaceable(name)) return undefined;
        const [, digits, direction] = /^(\d+)([bf])$/.exec(name) ?? [];
        const [before, after] = this.values.around(digits === undefined ? name : String(Number(digits)), order);
        return (direction === 'f' ? after : direction === 'b' ? before : (before ?? after))?.();
      },
    };
  }

  private isReplaceable(name: string): boolean {
    const declared = this.declarations.get(name);
    return Boolean(declared?.has('weak') || declared?.has('common'));
  }

  private next(): number {
    checkSourceStatements(++this.order);
    return this.order;
  }
}
