// Goes from one compiled region to the next without leaving WebAssembly.
import { FUEL_ADDRESS } from '../layout.js';
import { constantCode, loadCode, NO_RESULT, TYPE_CODES } from './encoding.js';
import { moduleOf } from './module.js';
import { OPCODES } from './opcodes.js';

/** In the machine's memory, two int32 for each region: its key, and its index in the table of functions. */
export const jumpCacheAddress = (jumpCache: number, entry: number): number => jumpCache + 2 * (entry & JUMP_CACHE_MASK);
/** Never zero, which an empty place holds. */
export const jumpCacheKey = (entry: number): number => entry + 2;

const JUMP_CACHE_MASK = 0x3fffc;
const word = (value: number): number[] => constantCode('i32', BigInt(value));
const loadAt = (offset: number): number[] => loadCode('i32', { space: 'registers', offset, bytes: 4 });
const NEXT = 0;
const SLOT = 1;
const get = (local: number): number[] => [...OPCODES['local.get'], local];
const set = (local: number): number[] => [...OPCODES['local.set'], local];

/** `run(entry)` returns the first address that has no region, or the next when the fuel has run out. */
export function dispatcherModule(jumpCache: number): Uint8Array<ArrayBuffer> {
  const body = [
    [1, 1, TYPE_CODES.i32],
    [OPCODES.loop, NO_RESULT],
    [get(NEXT), word(JUMP_CACHE_MASK), OPCODES['i32.and'], word(1), OPCODES['i32.shl'], set(SLOT)],
    [get(SLOT), loadAt(jumpCache), get(NEXT), word(jumpCacheKey(0)), OPCODES['i32.add'], OPCODES['i32.ne']],
    [word(0), loadAt(FUEL_ADDRESS), word(0), OPCODES['i32.lt_s'], OPCODES['i32.or']],
    [OPCODES.if, NO_RESULT, get(NEXT), OPCODES.return, OPCODES.end],
    [get(SLOT), loadAt(jumpCache + 4), OPCODES.call_indirect, 1, 0, set(NEXT)],
    [OPCODES.br, 0, OPCODES.end, OPCODES.unreachable, OPCODES.end],
  ];
  return moduleOf(body.flat(2), 1, 1, true);
}
