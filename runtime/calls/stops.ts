// Why a call cannot go on, in the words that a program and a module that stands alone share.

import { STACK_ADDRESS, STUBS_END } from '../../codegen/memory-map.js';

/** Of an access out of bounds. */
export function causeOfFault(address: bigint): string {
  if (address < 1 << 16 || address >= 2n ** 64n - 4096n)
    return 'through a null pointer, or a number passed for an array';
  return address >= STUBS_END && address < STACK_ADDRESS
    ? 'so the stack has overflowed'
    : "outside the program's memory";
}

/** Of a branch from an address to one that has no code. */
export const reasonForBranch = (source: number, target: bigint): string =>
  target === BigInt(source + 4)
    ? 'the code ends here, with no `ret`'
    : `it goes to 0x${target.toString(16)}, ${target === 0n ? 'a null pointer' : 'where there is no code'}`;
