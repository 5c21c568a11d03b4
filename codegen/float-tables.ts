// The constants that the architecture gives for SVE's helpers of transcendental functions.

/** FTMAD's coefficients as bits, by the size of a lane: for the sine, and for the cosine. The rest of each eight are zero. */
// prettier-ignore
export const TRIGONOMETRIC_COEFFICIENTS: Readonly<Record<number, readonly (readonly bigint[])[]>> = {
  16: [[0x3c00n, 0xb155n, 0x2030n], [0x3c00n, 0xb800n, 0x293an]],
  32: [
    [0x3f800000n, 0xbe2aaaabn, 0x3c088886n, 0xb95008b9n, 0x36369d6dn],
    [0x3f800000n, 0xbf000000n, 0x3d2aaaa6n, 0xbab60705n, 0x37cd37ccn],
  ],
  64: [
    [0x3ff0000000000000n, 0xbfc5555555555543n, 0x3f8111111110f30cn, 0xbf2a01a019b92fc6n,
      0x3ec71de351f3d22bn, 0xbe5ae5e2b60f7b91n, 0x3de5d8408868552fn],
    [0x3ff0000000000000n, 0xbfe0000000000000n, 0x3fa5555555555536n, 0xbf56c16c16c13a0bn,
      0x3efa01a019b1e8d8n, 0xbe927e4f7282f468n, 0x3e21ee96d2641b13n, 0xbda8f76380fbb401n],
  ],
};

/** How many bits of a lane choose among FEXPA's fractions. */
export const powerIndexBits = (laneBits: number): number => (laneBits === 16 ? 5 : 6);

/** FEXPA's table: the fraction bits of 2 to the power of `index / 2 ** indexBits`, rounded to the nearest. */
export function powerFraction(index: number, indexBits: number, fractionBits: number): bigint {
  const steps = 1n << BigInt(indexBits);
  // The root is found bit by bit, with one more than is kept.
  const power = 1n << (BigInt(index) + steps * BigInt(fractionBits + 1));
  let root = 0n;
  for (let bit = 1n << BigInt(fractionBits + 1); bit > 0n; bit >>= 1n) if ((root | bit) ** steps <= power) root |= bit;
  return BigInt.asUintN(fractionBits, (root + 1n) >> 1n);
}
