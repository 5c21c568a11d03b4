// What an address outside the stack belongs to.

import type { Bounds } from '../../codegen/memory-map.js';
import type { Extent } from '../calls/arguments.js';
import type { Process } from '../calls/process.js';
import { describe } from '../errors/arguments.js';
import type { HeapBlock } from '../libc/allocator.js';
import type { Image } from '../link/image.js';
import type { ObjectFile, ObjectSymbol } from '../link/object.js';
import { addressOf, type Definition } from '../link/resolver.js';
import { roomAt, type Heap } from '../memory/heap.js';
import { alignUp, countAtMost } from '../support/numbers.js';
import { countedBytes } from './findings.js';
import { MOST_FOLLOWED } from './provenance.js';

export interface Owner extends Bounds {
  /** For messages. */
  readonly name: string;
  /** Leaving an allocation is an error. A compiler may read across variables, and the rest has no known end. */
  readonly kind: 'allocation' | 'variable' | 'other' | 'freed' | 'nothing';
  readonly isReadOnly?: boolean;
}

const isVariable = ({ kind, size, section }: ObjectSymbol): boolean =>
  kind === 'other' && size > 0 && section !== undefined;

const variablesByFile = new WeakMap<ObjectFile, Definition[]>();

function variablesOf(file: ObjectFile): Definition[] {
  if (!variablesByFile.has(file))
    variablesByFile.set(
      file,
      file
        .contents()
        .symbols.filter(isVariable)
        .map((symbol) => ({ symbol, file }))
        .sort((a, b) => addressOf(a) - addressOf(b)),
    );
  return variablesByFile.get(file) as Definition[];
}

const granuleAt = (address: number): Bounds => ({ start: address & ~15, end: (address | 15) + 1 });

function ownerInImage(image: Image, address: number): Owner {
  const section = image.sectionAt(address);
  if (!section?.file) return { ...granuleAt(address), name: "the program's tables", kind: 'other' };
  const isReadOnly = section.kind === 'code' || section.kind === 'constant';
  const variables = variablesOf(section.file);
  const count = countAtMost(variables, addressOf, address);
  const last = variables[count - 1];
  const next = variables[count];
  const lastEnd = last ? addressOf(last) + last.symbol.size : 0;
  if (address < lastEnd)
    return { start: addressOf(last), end: lastEnd, name: describe(last.symbol.name), kind: 'variable', isReadOnly };
  const end = Math.min(section.address + section.size, next ? addressOf(next) : Infinity);
  return {
    start: Math.max(section.address, lastEnd),
    end,
    name: section.kind === 'code' ? 'code' : 'a constant',
    kind: 'other',
    isReadOnly,
  };
}

/** A block starts at the first address after its gap that has its alignment. */
function blockIn(blocks: ReadonlyMap<number, HeapBlock>, room: number): HeapBlock | undefined {
  for (let alignment = 16; blocks.size > 0 && alignment < 2 ** 31; alignment *= 2) {
    const block = blocks.get(alignUp(room + 16, alignment));
    if (block?.room.start === room) return block;
  }
  return undefined;
}

export function ownerOf(
  process: Pick<Process, 'heap' | 'code' | 'libc'>,
  extents: readonly Extent[],
  freed: ReadonlyMap<number, HeapBlock>,
  address: number,
): Owner {
  const { heap, code } = process;
  if (address < code.linker.image.end) return ownerInImage(code.linker.image, address);
  const widest = (some: Extent[]): Extent | undefined => some.sort((a, b) => b.end - a.end)[0];
  const inside = widest(extents.filter(({ start, end }) => address >= start && address < end));
  if (inside) return { start: inside.start, end: inside.end, name: inside.name, kind: 'allocation' };
  const room = roomAt(heap, address);
  if (room === undefined) return { ...granuleAt(address), name: 'memory that is free', kind: 'nothing' };
  const gone = blockIn(freed, room);
  const block = gone ?? blockIn(process.libc().call.allocator.blocks, room);
  if (block)
    return {
      start: block.start,
      end: block.end,
      name: `a block of ${countedBytes(block.end - block.start)} from malloc`,
      kind: gone ? 'freed' : 'allocation',
    };
  const near = widest(extents.filter(({ start }) => start >= room && roomAt(heap, start) === room));
  const size = heap.sizes.get(room);
  if (near) return { start: near.start, end: near.end, name: near.name, kind: 'allocation' };
  // Else it is the copy of an array for a call that waits for this one.
  return size === undefined
    ? { ...granuleAt(address), name: '', kind: 'other' }
    : { start: room, end: room + size, name: `an allocation of ${countedBytes(size)}`, kind: 'allocation' };
}

/** The allocations that an array of 64-bit words points into, where that is a table which the user has built. */
export function extentsBehind(heap: Heap, table: Extent, buffer: ArrayBuffer): Extent[] {
  const words = new BigUint64Array(buffer, table.start, Math.min((table.end - table.start) >> 3, MOST_FOLLOWED));
  return [...words].flatMap((word, index) => {
    const start = word < buffer.byteLength ? roomAt(heap, Number(word)) : undefined;
    const size = start && heap.sizes.get(start);
    const name = `the array that element ${index} of ${table.name} points to`;
    return size
      ? {
          start,
          end: start + size,
          argumentNumber: table.argumentNumber,
          name,
          pointer: Number(word),
          slot: table.start + 8 * index,
          isIndirect: true,
        }
      : [];
  });
}
