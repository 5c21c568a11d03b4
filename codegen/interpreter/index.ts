// What the runtime needs in order to build a kernel that generated/ lacks.

import type { Instruction } from '../isa/types.js';
import { moduleBytes } from '../wasm/module.js';
import { stepKernel } from './kernels.js';

/** Exports it as `run`. */
export const stepModule = (instruction: Instruction, vl: number): Uint8Array<ArrayBuffer> =>
  moduleBytes(stepKernel(instruction, vl));
