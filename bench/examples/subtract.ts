import type { Example } from './example.js';

const GAIN = 23170; // 0.707 in Q15

function plainLoop(a: Int16Array, b: Int16Array, result: Int16Array): void {
  for (let at = 0; at < result.length; at++) {
    const gap = a[at] - b[at];
    const sum = (gap > 32767 ? 32767 : gap < -32768 ? -32768 : gap) + ((b[at] * GAIN + 0x4000) >> 15);
    result[at] = sum > 32767 ? 32767 : sum < -32768 ? -32768 : sum;
  }
}

/** The difference of two signals, plus a part of the second: two clamps that full-scale samples often reach. */
export const subtract: Example = {
  name: 'Q15 subtract and multiply-add',
  vl: 256,
  source: `
    sqsub    z0.h, z0.h, z1.h
    sqrdmlah z0.h, z1.h, z7.h[0]`,
  prepare: (cpu) => void cpu.z[7].i16.fill(GAIN),
  workload(samples, allocate) {
    const [a, b, result] = [0, 1, 2].map(() => allocate(Int16Array, samples));
    return {
      inputs: { z0: a, z1: b },
      outputs: { z0: result },
      plainLoop: () => plainLoop(a, b, result),
    };
  },
};
