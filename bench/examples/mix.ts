import type { Example } from './example.js';

const GAIN = 23170; // -3 dB in Q15

function plainLoop(music: Int16Array, voice: Int16Array, mixed: Int16Array): void {
  for (let at = 0; at < mixed.length; at++) {
    const sum = music[at] + ((voice[at] * GAIN) >> 15);
    mixed[at] = sum > 32767 ? 32767 : sum < -32768 ? -32768 : sum;
  }
}

/** Turns a voice down and mixes it into music. */
export const mix: Example = {
  name: 'Q15 audio mix',
  vl: 512,
  source: `
    sqdmulh z1.h, z1.h, z7.h[0]
    sqadd   z0.h, p0/m, z0.h, z1.h`,
  prepare(cpu) {
    cpu.z[7].i16.fill(GAIN);
    cpu.p[0].setLanes(16, true);
  },
  workload(samples, allocate) {
    const [music, voice, mixed] = [0, 1, 2].map(() => allocate(Int16Array, samples));
    return {
      inputs: { z0: music, z1: voice },
      outputs: { z0: mixed },
      plainLoop: () => plainLoop(music, voice, mixed),
    };
  },
};
