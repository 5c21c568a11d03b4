// Calls of kernels.c.

import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { memoize } from '../../codegen/caches.js';
import { arrayOfBits, elementNamed } from '../../runtime/notation/elements.js';
import { floatOfNumber } from '../../runtime/reference/float/text.js';
import { alignUp } from '../../runtime/support/numbers.js';
import { Random } from '../../runtime/verification/random.js';
import { FLOAT_DATA } from '../floats/calls.js';
import type { Call } from '../functions/calls.js';
import { newCrossTool, runTool } from '../qemu/toolchain.js';

export const MATRIX_KERNELS = [
  ...['s8', 'u8', 's4', 's16', 'f16', 'bf16', 'f32'].map((type) => `tiles_${type}`),
  ...['s8', 's4', 's16', 'f16', 'bf16', 'f32'].map((type) => `rows_${type}`),
  'pack_f32',
];

/** Gives the path of the object. */
export function compileMatrixKernels(folder: string, level = '-O2'): string {
  const object = join(folder, 'matrices.o');
  const source = fileURLToPath(new URL('kernels.c', import.meta.url));
  runTool(newCrossTool('gcc'), [level, '-march=armv9-a+sme2', '-c', source, '-o', object]);
  return object;
}

/** `k` is a multiple of 16. */
export type Sizes = readonly [m: number, k: number, n: number];

export function matrixCalls([rows, k, n]: Sizes, svl: number, data: keyof typeof FLOAT_DATA = 'from -1 to 1'): Call[] {
  const side = svl / 32;
  const input = memoize((key: string): Uint8Array => {
    const random = new Random(key);
    const [type, count] = key.split(' ');
    const element = elementNamed(/^[su]/.test(type) ? 'u8' : type);
    const { float } = element;
    return arrayOfBits((Number(count) * 8) / element.bits, element, () =>
      float ? floatOfNumber(FLOAT_DATA[data](random), float) : BigInt(random.word()),
    );
  });
  return MATRIX_KERNELS.map((symbol) => {
    const [shape, type] = symbol.split('_');
    const steps = (k * Math.max(8, Number(/\d+/.exec(type)?.[0]))) / 32;
    // A kernel that goes by rows is for few of them.
    const m = shape === 'rows' ? Math.ceil(rows / 8) : rows;
    const packed = (count: number, name: string): Uint8Array =>
      input(`${type} ${4 * steps * alignUp(count, 4 * side)} ${name}`);
    const out = new Uint8Array(4 * (shape === 'pack' ? alignUp(m, side) * steps : m * n));
    return { symbol, svl, args: [out, packed(m, 'left'), packed(n, 'right'), m, n, steps] };
  });
}
