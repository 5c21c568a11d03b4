import { GUEST_ADDRESS } from '../../codegen/layout.js';
import { badArgument, checkCount } from '../errors/arguments.js';
import { SatlaneError } from '../errors/error.js';

export interface TypedArrayClass<Instance extends ArrayBufferView> {
  new (buffer: ArrayBuffer, byteOffset: number, length: number): Instance;
  readonly BYTES_PER_ELEMENT: number;
}

interface Extent {
  start: number;
  end: number;
}

/** One vector segment, so that no load straddles two cache lines. */
const ALIGNMENT = 16;

/** @internal */
export const alignedSize = (bytes: number): number => Math.ceil(bytes / ALIGNMENT) * ALIGNMENT;

/** @internal A first-fit allocator over the end of a machine's buffer. */
export class Heap {
  /** In address order, and never adjacent. */
  private readonly gaps: Extent[];
  private readonly allocated = new WeakMap<object, Extent>();

  constructor(
    private readonly buffer: ArrayBuffer,
    private readonly size: number,
  ) {
    this.gaps = [{ start: GUEST_ADDRESS, end: GUEST_ADDRESS + alignedSize(size) }];
  }

  allocate<Instance extends ArrayBufferView>(type: TypedArrayClass<Instance>, length: number): Instance {
    if (typeof type !== 'function' || !(type.BYTES_PER_ELEMENT > 0))
      throw badArgument('the type', 'a typed array class such as Int16Array', type);
    const bytes = checkCount('the length', length) * type.BYTES_PER_ELEMENT;
    const gap =
      bytes === 0
        ? { start: GUEST_ADDRESS, end: GUEST_ADDRESS }
        : this.gaps.find(({ start, end }) => end - start >= bytes);
    if (!gap) {
      throw new SatlaneError(
        'LIMIT',
        `no room for ${bytes} bytes in a heap of ${this.size}: raise heapBytes, or release arrays with cpu.free`,
      );
    }
    const extent = { start: gap.start, end: gap.start + alignedSize(bytes) };
    const array = new type(this.buffer, extent.start, length);
    gap.start = extent.end;
    if (bytes > 0 && gap.start === gap.end) this.gaps.splice(this.gaps.indexOf(gap), 1);
    new Uint8Array(this.buffer, extent.start, bytes).fill(0);
    this.allocated.set(array, extent);
    return array;
  }

  free(array: ArrayBufferView): void {
    const extent = this.allocated.get(array);
    if (!extent)
      throw new SatlaneError('ARGUMENT', "free takes an array that this machine's alloc returned, and only once");
    this.allocated.delete(array);
    if (extent.start === extent.end) return;
    let place = this.gaps.findLastIndex(({ start }) => start < extent.start) + 1;
    if (this.gaps[place]?.start === extent.end) extent.end = this.gaps.splice(place, 1)[0].end;
    if (this.gaps[place - 1]?.end === extent.start) extent.start = this.gaps.splice(--place, 1)[0].start;
    this.gaps.splice(place, 0, extent);
  }
}
