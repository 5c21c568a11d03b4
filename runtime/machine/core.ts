import { GUEST_ADDRESS, type Bounds } from '../../codegen/memory-map.js';
import { REGISTER_BYTES } from '../../codegen/register-file.js';
import type { Backend } from '../backends/backend.js';
import { TRANSFER_BYTES } from '../backends/host-memory/host.js';
import { MACHINE_KERNELS } from '../backends/interpreter/machine-kernels.js';
import { createBackend } from '../backends/select.js';
import { alignedSize, Heap } from '../memory/heap.js';
import { setLengths } from '../memory/modes.js';
import type { Settings } from './options.js';

/** What a `Machine` is the public face of. A program builds its own, with room for its stack and image. */
export class Core {
  readonly backend: Backend;
  readonly heap: Heap;
  /** A call has failed with another FPCR than it began with. The next call puts that back, unless the user sets one. */
  fpcrToRestore: number | undefined;
  /** The same for SME's mode, and for the lazy save of ZA that TPIDR2_EL0 may point to. */
  modeToRestore: number | undefined;

  /** Emulated code may reach the `reserved` addresses, and the heap that follows them. */
  constructor(
    readonly settings: Settings,
    reserved: Bounds = { start: GUEST_ADDRESS, end: GUEST_ADDRESS + (settings.memory ? TRANSFER_BYTES : 0) },
    readyKernels = MACHINE_KERNELS,
  ) {
    const { heapBytes } = settings;
    this.backend = createBackend(
      settings,
      { start: reserved.start, end: reserved.end + alignedSize(heapBytes) },
      readyKernels,
    );
    this.heap = new Heap(this.backend.buffer, reserved.end, heapBytes);
    setLengths(new Int32Array(this.backend.buffer, 0, REGISTER_BYTES / 4), settings.vl, settings.svl);
  }
}
