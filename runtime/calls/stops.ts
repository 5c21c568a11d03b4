import { STACK_ADDRESS, STUBS_END } from '../../codegen/memory-map.js';

/** Of an access out of bounds, in the words that a program and a module that stands alone share. */
export function causeOfFault(address: bigint): string {
  if (address < 1 << 16 || address >= 2n ** 64n - 4096n)
    return 'through a null pointer, or a number passed for an array';
  return address >= STUBS_END && address < STACK_ADDRESS
    ? 'so the stack has overflowed'
    : "outside the program's memory";
}
