// The C declarations of a file's functions, written out from its debug entries.

import { debugEntries, TAG, type DebugEntry } from './entries.js';
import { readerOf, type DebugSections, type FormValue } from './sections.js';

const ASSEMBLY = 0x8001;
/** The compiler has changed how the function takes its arguments. */
const NOT_CALLABLE = 3;
const ENCODING = { boolean: 2, float: 4, signed: 5, signedChar: 6, unsigned: 7, unsignedChar: 8, character: 0x10 };
const DEEPEST_TYPE = 50;
const FLOATS: Readonly<Record<number, string>> = { 2: '_Float16', 4: 'float', 8: 'double', 16: 'long double' };
const identifier = (name: string | undefined): string | undefined =>
  name && /^[a-z_]\w{0,200}$/i.test(name) ? name : undefined;

export class Prototypes {
  private readonly entries: ReadonlyMap<number, DebugEntry>;
  private readonly functions: readonly DebugEntry[];

  constructor(private readonly sections: DebugSections) {
    this.entries = debugEntries(sections);
    this.functions = [...this.entries.values()].filter(
      ({ tag, unit }) => tag === TAG.subprogram && unit.hasTypes && unit.root?.language !== ASSEMBLY,
    );
  }

  /** `symbol` finds a function that lies in several pieces. `name` stands in the text. */
  of(address: number, symbol: string, name: string): string | undefined {
    const isNamed = (entry: DebugEntry): boolean =>
      this.lineage(entry).some((each) => this.text(each, each.linkageName ?? each.name) === symbol);
    const inPieces = (): DebugEntry | undefined => {
      const named = this.functions.filter((each) => each.ranges !== undefined && isNamed(each));
      return named.length === 1 ? named[0] : undefined;
    };
    const whole = this.functions.find((each) => this.startOf(each) === address);
    const found = whole ?? inPieces();
    const lineage = found ? this.lineage(found) : [];
    if (!found || lineage.some(({ convention }) => convention === NOT_CALLABLE)) return undefined;
    // An inlined copy may lack parameters that its origin has.
    const { children } = lineage.find(({ origin }) => origin === undefined) ?? found;
    const parameters = children.flatMap((each) =>
      each.tag === TAG.parameter
        ? this.declare(each.type, identifier(this.text(each, each.name)) ?? '')
        : each.tag === TAG.ellipsis
          ? '...'
          : [],
    );
    return `${this.declare(lineage.find(({ type }) => type !== undefined)?.type, name)}(${parameters.join(', ') || 'void'})`;
  }

  /** An entry, and those that it takes attributes from. */
  private lineage(entry: DebugEntry): DebugEntry[] {
    const all = [entry];
    for (const { origin, specification } of all) {
      const earlier = this.entries.get(Number(origin ?? specification));
      if (earlier && all.length < DEEPEST_TYPE) all.push(earlier);
    }
    return all;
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

  private declare(type: FormValue, name: string): string {
    return `${this.spell(type, 0)} ${name}`.replace(/\* /g, '*').trim();
  }

  /** Only the typedefs that the parser of declarations knows keep their names. */
  private spell(reference: FormValue, depth: number): string {
    if (reference === undefined) return 'void';
    const entry = this.entries.get(Number(reference));
    if (!entry || depth > DEEPEST_TYPE) return 'struct unknown';
    const { tag, type, byteSize } = entry;
    const name = this.text(entry, entry.name);
    const inner = (): string => this.spell(type, depth + 1);
    if (tag === TAG.pointer || tag === TAG.reference || tag === TAG.rvalueReference) return `${inner()} *`;
    if (tag === TAG.const) return ((text) => (text.endsWith('*') ? `${text}const` : `const ${text}`))(inner());
    if (tag === TAG.typedef) {
      const text = inner();
      if (/^(u?int(8|16|32|64|ptr)_t|s?size_t|ptrdiff_t)$/.test(name ?? '') && !/struct|\*/.test(text))
        return name as string;
      return text === 'struct unnamed' ? `struct ${identifier(name) ?? 'unnamed'}` : text;
    }
    if (tag === TAG.volatile || tag === TAG.restrict || tag === TAG.atomic) return inner();
    if (tag === TAG.enumeration) return type === undefined ? `int${8 * Number(byteSize)}_t` : inner();
    return (
      (tag === TAG.base && baseType(name, Number(entry.encoding), Number(byteSize))) ||
      `struct ${identifier(name) ?? 'unnamed'}`
    );
  }
}

function baseType(name: string | undefined, encoding: number, bytes: number): string | undefined {
  if (encoding === ENCODING.boolean) return 'bool';
  if (encoding === ENCODING.float) return name === '__bf16' ? name : FLOATS[bytes];
  const stem = { 1: 'char', 2: 'short', 4: 'int', 8: 'long' }[bytes];
  if (encoding === ENCODING.signed || encoding === ENCODING.signedChar) return bytes === 1 ? 'signed char' : stem;
  const isUnsigned = [ENCODING.unsigned, ENCODING.unsignedChar, ENCODING.character].includes(encoding);
  return isUnsigned && stem ? (name === 'char' ? name : `unsigned ${stem}`) : undefined;
}
