// Calls of kernels.c on several kinds of data.

import { fileURLToPath } from 'node:url';
import { memoize } from '../../codegen/caches.js';
import { arrayOfBits, elementNamed } from '../../runtime/notation/elements.js';
import { floatOfNumber } from '../../runtime/reference/float/text.js';
import { Random } from '../../runtime/verification/random.js';
import type { Call } from '../functions/calls.js';

export const FLOAT_FLAGS = ['-O3', '-fno-math-errno', '-fno-trapping-math'];
export const FLOAT_TARGETS = { advsimd: '-march=armv8.6-a+fp16', sve: '-march=armv8.6-a+sve2' } as const;

export const floatPath = (name: string): string => fileURLToPath(new URL(name, import.meta.url));

/** The types of each function's two inputs, or of both. */
const INPUTS: Readonly<Record<string, string>> = {
  matrix_f16: 'f16',
  matrix_f32: 'f32',
  matrix_f64: 'f64',
  dot_f32: 'f32',
  dot_bf16: 'bf16',
  fft: 'f32',
  biquad: 'f32',
  fir_f32: 'f32',
  softmax: 'f32',
  normalise_rms: 'f32',
  requantise_f32: 'i32 f32',
  dot_q4: 'u8 f16',
  blend_f16: 'f16',
  complex_product_f32: 'f32',
  cosine_f64: 'f64',
};

const level = (random: Random): number => (random.word() + random.word() / 2 ** 32) / 2 ** 31 - 1;

export const FLOAT_DATA = {
  'from -1 to 1': level,
  'mostly zeros': (random) => (random.below(10) === 0 ? level(random) : 0),
  'small integers': (random) => random.below(9) - 4,
  'half NaNs': (random) => (random.below(2) ? NaN : level(random)),
} satisfies Record<string, (random: Random) => number>;

export function floatCalls(count: number, data: keyof typeof FLOAT_DATA, fpcr = 0): Call[] {
  const length = Math.max(2 * count, 1024) + 64;
  const input = memoize((key: string): Uint8Array => {
    const random = new Random(key);
    const element = elementNamed(key.split(' ')[0]);
    const { float } = element;
    return arrayOfBits(length, element, () =>
      float ? floatOfNumber(FLOAT_DATA[data](random), float) : BigInt(random.word()),
    );
  });
  return Object.entries(INPUTS).map(([symbol, types]) => {
    const [first, second = first] = types.split(' ');
    return { symbol, fpcr, args: [new Uint8Array(8 * length), input(`${first} a`), input(`${second} b`), count] };
  });
}
