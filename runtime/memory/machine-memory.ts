import type { Bounds } from '../../codegen/layout.js';

/** The one buffer of a machine, which holds its registers and all that emulated code can reach. */
export interface MachineMemory {
  readonly vl: number;
  /** Laid out as codegen/layout.ts says. It never grows, so no view of it goes stale. */
  readonly buffer: ArrayBuffer;
  readonly bounds: Bounds;
}
