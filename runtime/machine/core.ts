import { GUEST_ADDRESS, type Bounds } from '../../codegen/memory-map.js';
import type { Backend } from '../backends/backend.js';
import { createBackend } from '../backends/select.js';
import { alignedSize, Heap } from '../memory/heap.js';
import type { Settings } from './options.js';

/** What a `Machine` is the public face of. A program builds its own, with room for its stack and image. */
export class Core {
  readonly backend: Backend;
  readonly heap: Heap;
  /** A call has failed with another FPCR than it began with. The next call puts that back, unless the user sets one. */
  fpcrToRestore: number | undefined;

  /** Emulated code may reach the `reserved` addresses, and the heap that follows them. */
  constructor(
    readonly settings: Settings,
    reserved: Bounds = { start: GUEST_ADDRESS, end: GUEST_ADDRESS },
  ) {
    const { heapBytes } = settings;
    this.backend = createBackend(settings, { start: reserved.start, end: reserved.end + alignedSize(heapBytes) });
    this.heap = new Heap(this.backend.buffer, reserved.end, heapBytes);
  }
}
