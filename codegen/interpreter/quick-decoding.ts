// Applies a layout to a word. A first run spends its time here, before any engine has optimised it.

import { decodeMask } from '../isa/bit-masks.js';
import type { WordLayout } from './abi.js';

export function isWithinLimits({ limits }: WordLayout, word: number): boolean {
  for (let at = 0; at < limits.length; at += 3)
    if (((word >>> limits[at]) & limits[at + 1]) > limits[at + 2]) return false;
  return true;
}

export function hasDistinctRegisters({ distinct }: WordLayout, word: number): boolean {
  for (let at = 0; at < distinct.length; at += 2)
    if ((((word >>> distinct[at]) ^ (word >>> distinct[at + 1])) & 31) === 0) return false;
  return true;
}

/** Writes the four packed arguments from `start` on. False for a reserved bit mask. */
export function writeArguments(
  { base, terms, zeroRegisters, decoding }: WordLayout,
  word: number,
  into: Int32Array,
  start: number,
): boolean {
  into[start] = base[0];
  into[start + 1] = base[1];
  into[start + 2] = base[2];
  into[start + 3] = base[3];
  for (let at = 0; at < terms.length; at += 4)
    into[start + terms[at]] += Math.imul((word >>> terms[at + 1]) & terms[at + 2], terms[at + 3]);
  for (let at = 0; at < zeroRegisters.length; at += 3)
    if (((word >>> zeroRegisters[at + 1]) & 31) === 31) into[start + zeroRegisters[at]] += zeroRegisters[at + 2];
  if (decoding !== 'mask') return true;
  const mask = decodeMask((word >>> 10) & 0x1fff);
  if (mask === undefined) return false;
  into[start + 2] = Number(BigInt.asIntN(32, mask));
  into[start + 3] = Number(BigInt.asIntN(32, mask >> 32n));
  return true;
}
