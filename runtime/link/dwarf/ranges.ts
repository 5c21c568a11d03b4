// The code that a debug entry covers.

import type { Bounds } from '../../../codegen/memory-map.js';
import type { DebugEntry, DebugUnit } from './entries.js';
import { readerOf, unreadable, type DebugSections, type FormValue } from './sections.js';

/** As the file holds it. */
export function addressIn(sections: DebugSections, { root }: DebugUnit, value: FormValue): number {
  if (typeof value !== 'object') return Number(value);
  return readerOf(sections.bytes('addr'), Number(root?.addressesBase) + 8 * value.index).unsigned(8);
}

type Range = readonly [start: number, end: number];

const SETS_BASE = 2 ** 63;

/** Before DWARF 5, a list is pairs of addresses. */
function oldList(sections: DebugSections, offset: number, base: number): Range[] {
  const reader = readerOf(sections.bytes('ranges'), offset);
  const ranges: Range[] = [];
  for (;;) {
    const start = reader.unsigned(8);
    const end = reader.unsigned(8);
    if (start === 0 && end === 0) return ranges;
    if (start >= SETS_BASE) base = end;
    else ranges.push([base + start, base + end]);
  }
}

// prettier-ignore
const KIND = {
  end: 0, indexedBase: 1, indexedEnds: 2, indexedLength: 3, offsets: 4, base: 5, ends: 6, length: 7,
};

function newList(sections: DebugSections, unit: DebugUnit, list: FormValue, base: number): Range[] {
  const bytes = sections.bytes('rnglists');
  const table = Number(unit.root?.rangesBase);
  const reader = readerOf(
    bytes,
    typeof list === 'object'
      ? table + readerOf(bytes, table + unit.offsetBytes * list.index).unsigned(unit.offsetBytes)
      : Number(list),
  );
  const ranges: Range[] = [];
  for (let kind = reader.unsigned(1); kind !== KIND.end; kind = reader.unsigned(1)) {
    const isIndexed = kind <= KIND.indexedLength;
    const address = (): number =>
      isIndexed ? addressIn(sections, unit, { table: 'addr', index: reader.unsignedLeb() }) : reader.unsigned(8);
    if (kind > KIND.length) throw unreadable(`it has a range of the kind ${kind}`);
    if (kind === KIND.offsets) ranges.push([base + reader.unsignedLeb(), base + reader.unsignedLeb()]);
    else if (kind === KIND.base || kind === KIND.indexedBase) base = address();
    else {
      const start = address();
      ranges.push([start, kind === KIND.ends || kind === KIND.indexedEnds ? address() : start + reader.unsignedLeb()]);
    }
  }
  return ranges;
}

/** In the program's addresses. A function starts at its first. */
export function rangesOf(sections: DebugSections, { lowPc, highPc, ranges, unit }: DebugEntry): Bounds[] {
  const listed = (): Range[] => {
    const base = addressIn(sections, unit, unit.root?.lowPc ?? 0);
    return unit.version < 5 ? oldList(sections, Number(ranges), base) : newList(sections, unit, ranges, base);
  };
  const single = (): Range => {
    const start = addressIn(sections, unit, lowPc);
    const isLength = unit.version >= 4 && typeof highPc === 'number';
    return [start, isLength ? start + highPc : addressIn(sections, unit, highPc)];
  };
  return (ranges !== undefined ? listed() : highPc === undefined ? [] : [single()])
    .filter(([start, end]) => start < end)
    .map(([start, end]) => ({ start: start + sections.shift, end: end + sections.shift }));
}

export const covers = (ranges: readonly Bounds[], address: number): boolean =>
  ranges.some(({ start, end }) => address >= start && address < end);
