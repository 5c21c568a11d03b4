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
import { alignUp } from '../support/numbers.js';
import type { ObjectFile, ObjectSymbol, Relocation, Section } from './object.js';

const DATA_RELOCATIONS: Readonly<Record<number, readonly [absolute: number, relative: number]>> = {
  2: [R.ABS16, R.PREL16],
  4: [R.ABS32, R.PREL32],
  8: [R.ABS64, R.PREL64],
};

class TextAssembler {
  readonly lines = new Map<number, number>();
  readonly failures = new Map<number, SatlaneError>();
  readonly offsets: number[] = [];
  size = 0;
  relocationCount = 0;

  constructor(private readonly layout: Layout) {
    for (const { size, alignment, kind } of layout.sections) {
      this.offsets.push((this.size = alignUp(this.size, alignment)));
      // The gap keeps code from running on into the next section.
      if (kind !== 'ignored') checkImageBytes((this.size += size + 4));
    }
  }

  section(section: TextSection): Section {
    const filled = section.items.findLast(({ size, bytes }) => size > 0 && (!bytes || bytes.some(Boolean)));
    const bytes = new Uint8Array(filled ? filled.offset + filled.size : 0);
    const relocations: Relocation[] = [];
    for (const item of section.items) {
      const place = this.offsets[section.number] + item.offset;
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
        if (item.size > 0 || !this.lines.has(place)) this.failures.set(place, error);
      }
      if (item.kind === 'instruction' || item.kind === 'word') this.lines.set(place, item.span.line);
    }
    this.relocationCount += relocations.length;
    return {
      offset: this.offsets[section.number],
      size: section.size,
      bytes,
      isCode: section.kind === 'code',
      relocations: () => relocations,
    };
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
        : [{ name, value: this.offsets[section.number] + offset }];
    });
    const equated = [...layout.equated].flatMap((name): { name: string; value: number | bigint }[] => {
      const { offset, plus, minus } = layout.namesHere().lookUp(name) as Quantity;
      if (isLocalLabel(layout, name) || minus !== undefined || typeof plus === 'string') return [];
      return [{ name, value: plus === undefined ? offset : this.offsets[plus] + Number(offset) }];
    });
    return [...located, ...equated].map(({ name, value }) => {
      const declared = layout.declarations.get(name);
      const kind = declared?.has('object')
        ? 'other'
        : declared?.has('function') || layout.isListing
          ? 'function'
          : 'label';
      return {
        name,
        value,
        size: 0,
        kind,
        binding: declared?.has('weak') ? 'weak' : declared?.has('global') ? 'global' : 'local',
      };
    });
  }

  private symbolFor(base: Base): ObjectSymbol {
    if (typeof base === 'number')
      return { name: '', kind: 'other', binding: 'local', value: this.offsets[base], size: 0 };
    return {
      name: base,
      kind: 'other',
      binding: this.layout.declarations.get(base)?.has('weak') ? 'weak' : 'global',
      value: undefined,
      size: 0,
    };
  }

  private fill(item: PlacedItem, room: Uint8Array, relocate: (type: number, target: Quantity) => undefined): void {
    const { kind, size, bytes, section, span, error } = item;
    const checkDefined = ({ plus }: Quantity): void => {
      if (typeof plus === 'string' && plus.startsWith('.L'))
        throw errorAt(span, 'SYNTAX', `the label ${describe(plus)} is not defined`);
    };
    if (error) throw error;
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
  const loaded = layout.sections.filter(({ kind }) => kind !== 'ignored');
  const sections = loaded.map((section) => assembler.section(section)).filter(({ size }) => size > 0);
  const { size, lines, failures, relocationCount } = assembler;
  const alignment = loaded.reduce((most, section) => Math.max(most, section.alignment), 16);
  return { name, size, alignment, sections, symbols: assembler.symbols(), relocationCount, lines, failures };
}
