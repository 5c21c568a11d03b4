import type { Bounds } from '../../codegen/memory-map.js';
import { badArgument, bytesOf, checkCount } from '../errors/arguments.js';
import { SatlaneError } from '../errors/error.js';
import { alignUp } from '../support/numbers.js';

export interface TypedArrayClass<Instance extends ArrayBufferView> {
  new (buffer: ArrayBuffer, byteOffset: number, length: number): Instance;
  readonly BYTES_PER_ELEMENT: number;
}

/** One vector segment, so that no load straddles two cache lines. */
const GRANULE = 16;
const FREE = 0;
const TAKEN = 1;
const FIRST = 2;

/** @internal */
export const alignedSize = (bytes: number): number => alignUp(bytes, GRANULE);

const classOf = (bytes: number): number => 31 - Math.clz32(bytes);

/** @internal An allocator over the end of a machine's buffer. */
export class Heap {
  readonly #size: number;
  /** Gaps are never adjacent. Their ends by their starts, the reverse, and their starts by the logarithm of their size. */
  readonly #gapEnds = new Map<number, number>();
  readonly #gapStarts = new Map<number, number>();
  readonly #classes: number[][] = Array.from({ length: 32 }, () => []);
  readonly #indexInClass = new Map<number, number>();
  /** It grows with the part in use, since a second large allocation would make the engine collect all garbage. */
  granules = new Uint8Array();
  /** Whether each array that `allocate` gave is still in use. */
  readonly arrays = new WeakMap<object, boolean>();
  /** The exact bytes of the array at an address. */
  readonly sizes = new Map<number, number>();

  /** The views that `addressOf` has accepted since the last `free`. Asking a view for its buffer is slow. */
  known = new WeakMap<object, number>();

  /** The copy of an ordinary array keeps its offset within a block of this size. */
  copyAlignment = GRANULE;

  /** Gives back room that is only kept in case it is needed again. It runs before any is taken. */
  reclaim: (() => void) | undefined;

  constructor(
    readonly buffer: ArrayBuffer,
    readonly start: number,
    size: number,
  ) {
    this.#size = size;
    this.#addGap(start, start + alignedSize(size));
  }

  allocate<Instance extends ArrayBufferView>(type: TypedArrayClass<Instance>, length: number): Instance {
    if (typeof type !== 'function' || !(type.BYTES_PER_ELEMENT > 0))
      throw badArgument('the type', 'a typed array class such as Int16Array', type);
    const bytes = checkCount('the length', length) * type.BYTES_PER_ELEMENT;
    const array = new type(this.buffer, this.take(bytes), length);
    new Uint8Array(this.buffer, array.byteOffset, bytes).fill(0);
    this.arrays.set(array, true);
    if (bytes > 0) this.sizes.set(array.byteOffset, bytes);
    return array;
  }

  free(array: ArrayBufferView): void {
    if (!this.arrays.get(array))
      throw new SatlaneError('ARGUMENT', 'free takes an array that alloc returned, and only once');
    this.arrays.set(array, false);
    if (array.byteLength > 0) this.sizes.delete(array.byteOffset);

    this.known = new WeakMap();
    this.release(array.byteOffset, array.byteLength);
  }

  /** For a user, who may give anything. */
  pointerTo(array: ArrayBufferView): bigint {
    if (bytesOf('the array', array).buffer !== this.buffer)
      throw new SatlaneError('ARGUMENT', 'only an array from alloc has an address');
    return BigInt(this.addressOf('the array', array));
  }

  /** The address of a view of the machine's buffer, which must lie in an allocation. */
  addressOf(name: string, view: ArrayBufferView): number {
    const address = view.byteOffset;
    if (address < this.start)
      throw new SatlaneError('ARGUMENT', `${name} is a view of registers: pass a copy, such as its slice()`);
    if (view.byteLength > 0 && (this.arrays.get(view) === false || !this.granules[this.#granuleOf(address)]))
      throw new SatlaneError('ARGUMENT', `${name} was given back with free: allocate it again`);
    this.known.set(view, address);
    return address;
  }

  /** The address of room for some bytes, which are not cleared. */
  take(bytes: number): number {
    const start = this.tryToTake(bytes);
    if (start !== undefined) return start;
    throw new SatlaneError(
      'LIMIT',
      `no room for ${bytes} bytes in a heap of ${this.#size}: raise heapBytes, or release arrays with free`,
    );
  }

  tryToTake(bytes: number): number | undefined {
    if (bytes === 0) return this.start;
    this.reclaim?.();
    const needed = alignedSize(bytes);
    const start = needed <= alignedSize(this.#size) ? this.#findGap(needed) : undefined;
    if (start === undefined) return undefined;
    this.#addGap(start + needed, this.#removeGap(start));
    const { granules } = this;
    const first = this.#granuleOf(start);
    const end = first + needed / GRANULE;
    if (end > granules.length) (this.granules = new Uint8Array(2 * end)).set(granules);
    this.granules.fill(TAKEN, first, end)[first] = FIRST;
    return start;
  }

  release(start: number, bytes: number): void {
    if (bytes === 0) return;
    const end = start + alignedSize(bytes);
    this.granules.fill(FREE, this.#granuleOf(start), this.#granuleOf(end));
    const before = this.#gapStarts.get(start);
    if (before !== undefined) this.#removeGap(before);
    this.#addGap(before ?? start, this.#gapEnds.has(end) ? this.#removeGap(end) : end);
  }

  #granuleOf(address: number): number {
    return (address - this.start) >> 4;
  }

  /** Any gap of a larger class fits. Those of the same class are searched only when no other is left. */
  #findGap(needed: number): number | undefined {
    const own = this.#classes[classOf(needed)];
    const fits = (start: number | undefined): boolean =>
      start !== undefined && (this.#gapEnds.get(start) as number) - start >= needed;
    if (fits(own.at(-1))) return own.at(-1);
    return this.#classes.find((gaps, size) => size > classOf(needed) && gaps.length > 0)?.at(-1) ?? own.find(fits);
  }

  #addGap(start: number, end: number): void {
    if (start === end) return;
    this.#gapEnds.set(start, end);
    this.#gapStarts.set(end, start);
    this.#indexInClass.set(start, this.#classes[classOf(end - start)].push(start) - 1);
  }

  /** Returns its end. */
  #removeGap(start: number): number {
    const end = this.#gapEnds.get(start) as number;
    const index = this.#indexInClass.get(start) as number;
    const gaps = this.#classes[classOf(end - start)];
    const last = gaps.pop() as number;
    if (last !== start) this.#indexInClass.set((gaps[index] = last), index);
    this.#indexInClass.delete(start);
    this.#gapEnds.delete(start);
    this.#gapStarts.delete(end);
    return end;
  }
}

/** @internal No room past this address has ever been taken. */
export const usedEnd = ({ granules, start }: Heap): number => start + GRANULE * granules.length;

/** @internal The start of the room that an address lies in, unless it is free. */
export function roomAt({ granules, start }: Heap, address: number): number | undefined {
  const granule = (address - start) >> 4;
  return granules[granule] ? start + GRANULE * granules.lastIndexOf(FIRST, granule) : undefined;
}

/** @internal The allocation that a view lies in. An empty view could belong to either of two. */
export function extentOfView(heap: Heap, view: ArrayBufferView): Bounds | undefined {
  const { byteOffset, byteLength } = view;
  if (heap.arrays.get(view)) return { start: byteOffset, end: byteOffset + byteLength };
  const start = roomAt(heap, byteOffset) ?? byteOffset;
  return byteLength > 0 ? { start, end: start + (heap.sizes.get(start) ?? 0) } : undefined;
}
