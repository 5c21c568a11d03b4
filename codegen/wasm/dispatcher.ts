// Goes from one compiled unit to the next without leaving WebAssembly.
import { FUEL_ADDRESS } from '../layout.js';
import { constantCode, TYPE_CODES, unsignedLeb } from './encoding.js';
import { moduleOf } from './module.js';

/** In the machine's memory, two int32 for each unit: its key, and its place in the table of functions. */
export const directoryAddress = (directory: number, entry: number): number => directory + 2 * (entry & DIRECTORY_MASK);
/** Never zero, which an empty place holds. */
export const directoryKey = (entry: number): number => entry + 2;

const DIRECTORY_MASK = 0x3fffc;
const word = (value: number): number[] => constantCode('i32', BigInt(value));
const loadAt = (offset: number): number[] => [0x28, 2, ...unsignedLeb(offset)];
const [NEXT, PLACE] = [0, 1];
const get = (local: number): number[] => [0x20, local];
const set = (local: number): number[] => [0x21, local];
const [LOOP, IF, END, AGAIN, RETURN, UNREACHABLE] = [[0x03, 0x40], [0x04, 0x40], 0x0b, [0x0c, 0], 0x0f, 0x00];
const [CALL_UNIT, DIFFERS, LESS, ADD, AND, OR, SHIFT_LEFT] = [[0x11, 1, 0], 0x47, 0x48, 0x6a, 0x71, 0x72, 0x74];

/** `run(entry)` returns the first address that has no unit, or the next when the fuel has run out. */
export function dispatcherModule(directory: number): Uint8Array<ArrayBuffer> {
  const body = [
    [1, 1, TYPE_CODES.i32],
    LOOP,
    [get(NEXT), word(DIRECTORY_MASK), AND, word(1), SHIFT_LEFT, set(PLACE)],
    [get(PLACE), loadAt(directory), get(NEXT), word(directoryKey(0)), ADD, DIFFERS],
    [word(0), loadAt(FUEL_ADDRESS), word(0), LESS, OR],
    [IF, get(NEXT), RETURN, END],
    [get(PLACE), loadAt(directory + 4), CALL_UNIT, set(NEXT)],
    [AGAIN, END, UNREACHABLE, END],
  ];
  return moduleOf(body.flat(2), 1, 1, true);
}
