// Our own fixed-point C for SVE2.
import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { Random } from '../../runtime/verification/random.js';
import { crossTool } from '../qemu/toolchain.js';
import type { Call } from './calls.js';

export const SVE_FILES = ['intrinsics', 'vectorised', 'signals'];
export const SVE_FLAGS = ['-O3', '-march=armv8.4-a+sve2'];

export const svePath = (name: string): string => fileURLToPath(new URL(`sve/${name}`, import.meta.url));

/** What GCC made of it. */
export const sveAssembly = (): string[] => SVE_FILES.map((name) => readFileSync(svePath(`${name}.s`), 'utf8'));

export const COMPILERS: Readonly<Record<string, readonly string[]>> = {
  gcc: [crossTool('gcc')],
  clang: ['clang', '--target=aarch64-linux-gnu', '-ffreestanding'],
};

/** Each function on random arrays. */
export const sveCalls = (count: number): Call[] =>
  sveAssembly()
    .flatMap((text) => [...text.matchAll(/^([a-z]\w*):/gm)])
    .map(([, symbol]) => {
      const random = new Random(`${symbol} ${count}`);
      return { symbol, args: [...[0, 1, 2].map(() => random.fill(new Uint8Array(8 * count + 256))), count] };
    });
