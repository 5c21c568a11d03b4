// Lanes and the bytes that they are cut from.

import type { Lanes } from 'satlane';

export function bytesOf({ bits, values }: Lanes): Uint8Array {
  const size = bits / 8;
  return new Uint8Array(values.length * size).map((_, at) =>
    Number((values[Math.floor(at / size)] >> BigInt(8 * (at % size))) & 255n),
  );
}

export function valuesOf(bytes: Uint8Array, bits: number): bigint[] {
  const size = bits / 8;
  return Array.from({ length: bytes.length / size }, (_, lane) =>
    bytes.subarray(lane * size, (lane + 1) * size).reduceRight((value, byte) => (value << 8n) | BigInt(byte), 0n),
  );
}
