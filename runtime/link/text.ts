// From assembly or a listing to what the linker takes.
import { R } from '../../codegen/isa/relocations.js';
import { dataValue, NOP, RELATIVE, wordOf } from '../assembly/encode.js';
import { isPlain, type Base, type Quantity } from '../assembly/expression.js';
import { isLocalLabel } from '../assembly/functions.js';
import type { Layout, PlacedItem, TextSection } from '../assembly/layout.js';
import { readText } from '../assembly/read/index.js';
import { errorAt } from '../assembly/span.js';
import { describe } from '../errors/arguments.js';
import { SatlaneError } from '../errors/error.js';
import { checkImageBytes } from '../errors/limits.js';
import { writeLane } from '../reference/state.js';
import {
  initialisersOf,
  isLarge,
  tableOf,
  type ObjectFile,
  type ObjectSymbol,
  type Relocation,
  type Section,
} from './object.js';

const DATA_RELOCATIONS: Readonly<Record<number, readonly [absolute: number, relative: number]>> = {
  2: [R.ABS16, R.PREL16],
  4: [R.ABS32, R.PREL32],
  8: [R.ABS64, R.PREL64],
};

const kindOfData = (name: string): Section['kind'] =>
  /^\.t(data|bss)(\.|$)/.test(name)
    ? 'threadLocal'
    : /^(\.(rodata|const|cstring|literal)|__TEXT,)/.test(name)
      ? 'constant'
      : 'data';

class TextAssembler {
  /** By their numbers. Those that are not loaded are left out. */
  readonly sections: (Section | undefined)[];
  private readonly relocations: Relocation[][];

  constructor(private readonly layout: Layout) {
    checkImageBytes(layout.sections.reduce((sum, { size, kind }) => sum + (kind === 'ignored' ? 0 : size), 0));
    this.relocations = layout.sections.map(() => []);
    this.sections = layout.sections.map((section) =>
      section.kind === 'ignored' ? undefined : this.emptySection(section),
    );
    for (const section of layout.sections) if (section.kind !== 'ignored') this.assemble(section);
    layout.bindsLate = false;
  }

  private emptySection(section: TextSection): Section {
    const filled = section.items.findLast(({ size, bytes }) => size > 0 && (!bytes || bytes.some(Boolean)));
    const bytes = new Uint8Array(filled ? filled.offset + filled.size : 0);
    const { name, kind, size, alignment, group, number } = section;
    const relocations = this.relocations[number];
    const table = {
      ...tableOf(relocations),
      get length() {
        return relocations.length;
      },
    };
    return {
      name,
      kind: kind === 'code' ? kind : kindOfData(name),
      size,
      alignment,
      group,
      bytes,
      relocations: table,
      lines: new Map(),
      failures: new Map(),
      address: 0,
    };
  }

  private assemble(section: TextSection): void {
    const { bytes, lines, failures } = this.sections[section.number] as Section & {
      lines: Map<number, number>;
      failures: Map<number, SatlaneError>;
    };
    const relocations = this.relocations[section.number];
    for (const item of section.items) {
      const place = item.offset;
      const relocate = (type: number, { plus, offset }: Quantity): undefined =>
        void relocations.push({ offset: place, type, symbol: this.symbolFor(plus as Base), addend: offset });
      const room = bytes.subarray(item.offset, item.offset + item.size);
      try {
        this.fill(item, room, relocate);
      } catch (error) {
        // A mistake in the source shows at once. An instruction that satlane lacks fails when it is reached.
        const canWait =
          error instanceof SatlaneError &&
          (this.layout.isListing
            ? item.kind !== 'failure'
            : item.kind === 'instruction' && error.code === 'UNSUPPORTED');
        if (!canWait) throw error;
        if (item.size > 0 || !lines.has(place)) failures.set(place, error);
      }
      if (item.kind === 'instruction' || item.kind === 'word') lines.set(place, item.span.line);
    }
  }

  symbols(): ObjectSymbol[] {
    const { layout } = this;
    const seen = new Set<string>();
    const located = layout.labels.flatMap(({ name, section, offset }) => {
      if (seen.has(name) && !layout.isListing && !/^\d/.test(name))
        throw new SatlaneError('SYNTAX', `the source defines ${describe(name)} more than once`);
      seen.add(name);
      return isLocalLabel(layout, name) || section.kind === 'ignored'
        ? []
        : [{ name, section: this.sections[section.number], value: offset }];
    });
    const equated = [...layout.equated].flatMap((name): Pick<ObjectSymbol, 'name' | 'section' | 'value'>[] => {
      const { offset, plus, minus } = layout.namesHere().lookUp(name) as Quantity;
      if (isLocalLabel(layout, name) || minus !== undefined || typeof plus === 'string') return [];
      return [
        plus === undefined
          ? { name, section: undefined, value: offset }
          : { name, section: this.sections[plus], value: Number(offset) },
      ];
    });
    return [...located, ...equated].map(({ name, section, value }) => {
      const declared = layout.declarations.get(name);
      const kind = declared?.has('indirect')
        ? 'indirect'
        : declared?.has('object')
          ? 'other'
          : declared?.has('function') || layout.isListing
            ? 'function'
            : 'label';
      return {
        name,
        section,
        value,
        size: declared?.has('common') ? (section?.size ?? 0) : kind === 'other' ? (layout.sizes.get(name) ?? 0) : 0,
        kind,
        isVariantPcs: declared?.has('variantPcs'),
        binding: declared?.has('common')
          ? 'common'
          : declared?.has('weak')
            ? 'weak'
            : declared?.has('global')
              ? 'global'
              : 'local',
      };
    });
  }

  private symbolFor(base: Base): ObjectSymbol {
    if (typeof base === 'number') {
      const section = this.sections[base];
      return { name: '', kind: 'other', binding: 'local', section, value: section && 0, size: 0 };
    }
    return {
      name: base,
      kind: 'other',
      binding: this.layout.declarations.get(base)?.has('weak') ? 'weak' : 'global',
      section: undefined,
      value: undefined,
      size: 0,
    };
  }

  /** The symbols that it uses and does not define, each once. */
  references(): ObjectSymbol[] {
    const used = this.relocations
      .flat()
      .flatMap(({ symbol }) => (symbol?.name && symbol.value === undefined ? symbol : []));
    return [...new Map(used.map((symbol) => [symbol.name, symbol])).values()];
  }

  private fill(item: PlacedItem, room: Uint8Array, relocate: (type: number, target: Quantity) => undefined): void {
    const { kind, size, bytes, section, span, error } = item;
    const checkDefined = ({ plus }: Quantity): void => {
      if (typeof plus === 'string' && plus.startsWith('.L'))
        throw errorAt(span, 'SYNTAX', `the label ${describe(plus)} is not defined`);
    };
    if (error) throw error;
    this.layout.bindsLate = kind === 'instruction' || (kind === 'data' && size === 8);
    if (bytes) room.forEach((_, at) => (room[at] = bytes[at % bytes.length]));
    else if (kind === 'padding')
      for (let at = size % 4; at < size; at += 4) writeLane(room.subarray(at), 32, 0, BigInt(NOP));
    else if (kind === 'data') {
      const value = dataValue(this.layout, item);
      const type = DATA_RELOCATIONS[size]?.[Number(value.minus !== undefined)];
      checkDefined(value);
      if (isPlain(value)) writeLane(room, 8 * size, 0, value.offset);
      else if (type && value.plus !== undefined && (value.minus ?? section.number) === section.number)
        relocate(type, { ...value, offset: value.offset + BigInt(value.minus === undefined ? 0 : item.offset) });
      else throw errorAt(span, 'SYNTAX', 'no relocation can put this value here');
    } else if (kind !== 'end') {
      const word = wordOf(this.layout, item, (target, type) => {
        checkDefined(target);
        if (target.minus !== undefined) throw errorAt(span, 'SYNTAX', 'no relocation can put this value here');
        return target.plus === section.number && RELATIVE.has(type)
          ? target.offset - BigInt(item.offset)
          : relocate(type, target);
      });
      writeLane(room, 32, 0, BigInt(word));
    }
  }
}

export function objectOfText(name: string, text: string): ObjectFile {
  const layout = readText(text);
  if (layout.doubt) throw layout.doubt;
  const assembler = new TextAssembler(layout);
  const sections = assembler.sections.filter((section) => section !== undefined);
  const symbols = assembler.symbols();
  const externals = [...symbols.filter(({ binding }) => binding !== 'local'), ...assembler.references()];
  const contents = { sections, symbols, externals, initialisers: initialisersOf(sections) };
  const near = sections.filter(({ kind, size, alignment }) => kind === 'code' || !isLarge(size, alignment));
  const footprint = {
    bytes: near.reduce((sum, { size, alignment }) => sum + size + alignment + 4, 4),
    alignment: near.reduce((most, { alignment }) => Math.max(most, alignment), 16),
    veneers: externals.length,
    entries: sections.reduce((sum, { relocations }) => sum + relocations.length, 0),
    isPlain: false,
  };
  return { name, role: 'object', footprint, isText: true, convention: layout.convention, contents: () => contents };
}
