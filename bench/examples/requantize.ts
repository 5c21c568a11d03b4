import type { Example } from './example.js';

const SCALE = 181 << 8; // in Q31
const SHIFT = 8;
const ZERO_POINT = -5;

function plainLoop(sums: Int32Array, quantised: Int8Array): void {
  for (let at = 0; at < sums.length; at++) {
    // This scale has 16 bits, so a double holds the product exactly.
    const scaled = Math.floor(sums[at] * (SCALE / 2 ** 31) + 0.5);
    const moved = ((scaled + (1 << (SHIFT - 1))) >> SHIFT) + ZERO_POINT;
    quantised[at] = moved > 127 ? 127 : moved < -128 ? -128 : moved;
  }
}

/** Scales the int32 sums of a quantised layer to int8, with AdvSIMD: 16 bytes in and 4 out at each step. */
export const requantize: Example = {
  name: 'int32 to int8',
  vl: 128,
  source: `
    sqrdmulh v0.4s, v0.4s, v1.4s
    sqrshrn  v0.4h, v0.4s, #${SHIFT}
    sqadd    v0.4h, v0.4h, v2.4h
    sqxtn    v0.8b, v0.8h`,
  prepare(cpu) {
    cpu.v[1].i32.fill(SCALE);
    cpu.v[2].i16.fill(ZERO_POINT);
  },
  workload(samples, allocate) {
    const sums = allocate(Int32Array, samples);
    const quantised = allocate(Int8Array, samples);
    return {
      inputs: { v0: sums },
      outputs: { s0: quantised },
      plainLoop: () => plainLoop(sums, quantised),
    };
  },
};
