import type { Example } from './example.js';

const TAPS = [-1200, 2100, 7400, 11800, 11800, 7400, 2100, -1200];

function plainLoop(signal: Int16Array, filtered: Int16Array): void {
  for (let at = 0; at < filtered.length; at++) {
    let sum = 0;
    for (let tap = 0; tap < TAPS.length; tap++) {
      sum += 2 * signal[at + tap] * TAPS[tap];
      sum = sum > 0x7fffffff ? 0x7fffffff : sum < -0x80000000 ? -0x80000000 : sum;
    }
    const rounded = ((sum >> 15) + 1) >> 1;
    filtered[at] = rounded > 32767 ? 32767 : rounded;
  }
}

/**
 * An 8-tap FIR filter that sums in Q31. Each tap reads the signal from its own offset, into z8 to z15. Even
 * samples accumulate in z1 and odd ones in z2, and narrowing interleaves them again.
 */
export const filter: Example = {
  name: 'Q15 FIR filter',
  vl: 512,
  source: [
    ...TAPS.flatMap((_, tap) => {
      const stem = tap === 0 ? 'sqdmull' : 'sqdmlal';
      return [`${stem}b z1.s, z${8 + tap}.h, z0.h[${tap}]`, `${stem}t z2.s, z${8 + tap}.h, z0.h[${tap}]`];
    }),
    'sqrshrnb z3.h, z1.s, #16',
    'sqrshrnt z3.h, z2.s, #16',
  ].join('\n'),
  prepare(cpu) {
    // An index selects within each 128-bit segment, so every segment gets the taps.
    for (let lane = 0; lane < cpu.vl / 16; lane += 8) cpu.z[0].i16.set(TAPS, lane);
  },
  workload(samples, allocate) {
    const signal = allocate(Int16Array, samples + TAPS.length - 1);
    const filtered = allocate(Int16Array, samples);
    return {
      inputs: Object.fromEntries(TAPS.map((_, tap) => [`z${8 + tap}`, signal.subarray(tap, tap + samples)])),
      outputs: { z3: filtered },
      plainLoop: () => plainLoop(signal, filtered),
    };
  },
};
