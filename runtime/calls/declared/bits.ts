// Fields of any width at any bit of some bytes.

import { readLane, writeLane } from '../../reference/state.js';

const bytesAround = (bytes: Uint8Array, bitOffset: number, bits: number): Uint8Array =>
  bytes.subarray(bitOffset >> 3, (bitOffset + bits + 7) >> 3);

export function readBits(bytes: Uint8Array, bitOffset: number, bits: number): bigint {
  const around = bytesAround(bytes, bitOffset, bits);
  return BigInt.asUintN(bits, readLane(around, 8 * around.length, 0) >> BigInt(bitOffset & 7));
}

export function writeBits(bytes: Uint8Array, bitOffset: number, bits: number, value: bigint): void {
  const around = bytesAround(bytes, bitOffset, bits);
  const changes = BigInt.asUintN(bits, value ^ readBits(bytes, bitOffset, bits)) << BigInt(bitOffset & 7);
  writeLane(around, 8 * around.length, 0, readLane(around, 8 * around.length, 0) ^ changes);
}
