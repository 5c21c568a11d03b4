// Where the objects of a program lie. Memory is: import stubs, which nothing may access; the stack; the image; the heap.
import { GUEST_ADDRESS } from '../../codegen/layout.js';
import { SatlaneError } from '../errors/error.js';
import { checkImageBytes, checkSymbolCount } from '../errors/limits.js';
import { alignUp, lastAtMost } from '../support/numbers.js';
import type { ObjectFile } from './object.js';

export interface Placed {
  readonly file: ObjectFile;
  readonly base: number;
}

/** Addresses from `TRAPS_ADDRESS` up stand for what is not in the image. The first is where a call returns to. */
export const STUBS_ADDRESS = GUEST_ADDRESS;
export const STACK_ADDRESS = 1 << 20;
const STACK_BYTES = 8 << 20;
const LEAST_STACK_BYTES = 1 << 20;

export class Image {
  /** In ascending order. */
  readonly objects: Placed[] = [];
  readonly stackTop: number;
  /** The global offset table, and the word that the stack protector reads. */
  readonly table: number;
  readonly canary: number;
  readonly end: number;

  constructor(files: readonly ObjectFile[]) {
    checkSymbolCount(files.reduce((count, { symbols }) => count + symbols.length, 0));
    const fixed = files.filter(({ fixedAddress }) => fixedAddress !== undefined);
    if (fixed.length > 1)
      throw new SatlaneError('ARGUMENT', 'two executables cannot be linked together: load each on its own');
    const first = fixed[0]?.fixedAddress ?? STACK_ADDRESS + STACK_BYTES;
    if (first < STACK_ADDRESS + LEAST_STACK_BYTES)
      throw new SatlaneError(
        'UNSUPPORTED',
        `the executable must lie at 0x${first.toString(16)}, where the stack is: link it with -pie`,
      );
    let next = (this.stackTop = first);
    for (const file of [...fixed, ...files.filter((each) => !fixed.includes(each))]) {
      this.objects.push({ file, base: (next = alignUp(next, file.alignment)) });
      checkImageBytes((next += file.size));
    }
    this.canary = alignUp(next, 16);
    this.table = alignUp(this.canary + 16, 4096);
    this.end = alignUp(this.table + 8 * files.reduce((count, { relocationCount }) => count + relocationCount, 0), 4096);
  }

  objectAt(address: number): Placed | undefined {
    const placed = lastAtMost(this.objects, ({ base }) => base, address);
    return placed && address < placed.base + placed.file.size ? placed : undefined;
  }
}
