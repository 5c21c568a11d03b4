// Between the lanes of a vector and its 128 bits, without a bigint for each step.
import type { LaneBits } from '../isa/types.js';

const halves = new BigUint64Array(2);
const [bytes, halfwords, words] = [Uint8Array, Uint16Array, Uint32Array].map((type) => new type(halves.buffer));

/** `valueOf` must call neither function of this file, since they share one buffer. */
export function joinLanes(bits: LaneBits, valueOf: (lane: number) => number | bigint): bigint {
  const narrow = bits === 8 ? bytes : bits === 16 ? halfwords : words;
  for (let lane = 0; lane < 128 / bits; lane++) {
    const value = valueOf(lane);
    if (bits === 64) halves[lane] = BigInt(value);
    else narrow[lane] = typeof value === 'number' ? value : Number(BigInt.asIntN(32, value));
  }
  return (halves[1] << 64n) | halves[0];
}

/** The result is a view of a shared buffer, which the next call overwrites. */
export function bytesOfConstant(whole: bigint): ArrayLike<number> {
  halves[0] = whole;
  halves[1] = whole >> 64n;
  return bytes;
}
