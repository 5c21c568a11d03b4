// How far `inspect` lets code read outside an array.

import type { Bounds } from '../../codegen/memory-map.js';
import { badArgument, checkCount } from '../errors/arguments.js';
import { alignUp } from '../support/numbers.js';

/** As the options of `load`. */
export interface Leeway {
  readonly overread: number;
  readonly alignedReads: number;
}

/** The largest page that Arm has. */
const LARGEST_BLOCK = 1 << 16;
const LAST_ADDRESS = 2 ** 31 - 1;

export function checkLeeway(overread: unknown, alignedReads: unknown): Leeway {
  const block = alignedReads as number;
  if (!Number.isInteger(block) || block < 1 || block > LARGEST_BLOCK || block & (block - 1))
    throw badArgument('alignedReads', `a power of two up to ${LARGEST_BLOCK}`, alignedReads);
  return { overread: checkCount('overread', overread), alignedReads: block };
}

export function readableAround({ start, end }: Bounds, { overread, alignedReads }: Leeway): Bounds {
  // No block holds a part of an empty array.
  const block = start < end ? alignedReads : 1;
  return { start: start - (start % block), end: Math.min(Math.max(end + overread, alignUp(end, block)), LAST_ADDRESS) };
}

export function mayRead(array: Bounds, leeway: Leeway, address: number, bytes: number): boolean {
  const { start, end } = readableAround(array, leeway);
  return address >= start && address + bytes <= end;
}
