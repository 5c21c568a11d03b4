// Puts the arguments of a call where AAPCS64 wants them.

import { RETURN_ADDRESS, STACK_ADDRESS, type Bounds } from '../../codegen/memory-map.js';
import { STACK_POINTER, xAddress } from '../../codegen/register-file.js';
import { checkInteger } from '../errors/arguments.js';
import { SatlaneError } from '../errors/error.js';
import { limitMessage } from '../errors/limits.js';
import { extentOfView, type Heap } from '../memory/heap.js';
import type { CallingConvention } from '../support/conventions.js';
import { alignUp } from '../support/numbers.js';
import {
  copyBack,
  copyIn,
  elementBytesOf,
  makeCopies,
  pointerOf,
  releaseCopies,
  type Copy,
  type Pointer,
} from './copies.js';

/** An array stands for its address, and `[array, index]` for that of an element. */
export type Argument =
  number | bigint | boolean | null | ArrayBufferView | readonly [array: ArrayBufferView, index: number];

/**
 * With a declaration, a string goes as UTF-8 with a final zero, and a list for a pointer as a table of pointers. A
 * vector is a typed array, a tuple or a predicate a list, and a struct or a complex number a plain object.
 */
export type DeclaredArgument =
  Argument | string | readonly DeclaredArgument[] | { readonly [member: string]: DeclaredArgument };

/** @internal */
export interface Extent extends Bounds {
  readonly argumentNumber: number;
  /** For messages. */
  readonly name: string;
  readonly pointer: number;
  /** Where the pointer lies: in an X register, or at an address. */
  readonly register?: number;
  readonly slot?: number;
  /** What the declaration says is `const`. */
  readonly constantPart?: Bounds;
  /** It is no argument, but an allocation that one points to. */
  readonly isIndirect?: boolean;
}

/** @internal How many arguments AAPCS64 passes in each bank of registers. */
export const IN_REGISTERS = 8;
const X0 = xAddress(0) >> 3;
const LINK = xAddress(30) >> 3;
const SP = xAddress(STACK_POINTER) >> 3;
const MOST_ARGUMENTS = 256;
/** After the arguments' words come those of the return address and the stack pointer. */
const LINK_VALUE = MOST_ARGUMENTS;
const SP_VALUE = MOST_ARGUMENTS + 1;
const UNKNOWN = Symbol();

/** @internal An argument that really has this value merely takes the long way. */
export const NOT_DIRECT = -0x3f5e7d21;

/** Copies that wait for the next call keep their originals alive, so those must be small. */
const LARGEST_KEPT_BUFFER = 64 * 1024;

/** @internal The copies of one call. A loop of calls on the same small arrays uses them again. */
export interface Copies {
  readonly all: Copy[];
  /** How many arguments they serve. */
  readonly count: number;
  readonly isWorthKeeping: boolean;
}

/** False if an original has been detached or cut short since. */
function areIntact({ all }: Copies): boolean {
  for (const copy of all) if (copy[0].length !== copy[2].length) return false;
  return true;
}

const pointerAt = (number: number, argument: unknown): Pointer =>
  pointerOf(
    `argument ${number}`,
    argument,
    'a whole number, a bigint, a boolean, null, a typed array or [array, index]',
  );

/** The array that an argument was in the last call. Asking a view for its buffer is slow, and comparing it is not. */
interface KnownArray {
  array: unknown;
  address: number;
  elementBytes: number;
  bytes: number;
  /** Its `length`, to tell whether it has been resized. */
  length: number | undefined;
  /** For an ordinary array. */
  copies: Copies | undefined;
}

/** @internal */
export class ArgumentPasser {
  /** The two words of each argument. They reach the machine only once all are known to be good. */
  private readonly words = new Int32Array(2 * MOST_ARGUMENTS + 4);
  private readonly longs = new BigUint64Array(this.words.buffer);
  private readonly known: KnownArray[] = [];
  private knownSince: Heap['known'] | undefined;
  /** Copies from the last call that still have their room. */
  private idle: Copies | undefined;
  private readonly machineLongs: BigUint64Array;

  constructor(
    private readonly buffer: ArrayBuffer,
    private readonly heap: Heap,
  ) {
    this.machineLongs = new BigUint64Array(buffer);
    this.set(LINK_VALUE, RETURN_ADDRESS);
    heap.reclaim = () => this.dropIdle();
  }

  /** Sets the argument registers, the stack pointer and the link register. */
  pass(args: readonly unknown[], stackTop: number): Copies | undefined {
    const { longs, machineLongs } = this;
    const count = args.length;
    const sp = count > IN_REGISTERS ? stackTop - alignUp(8 * (count - IN_REGISTERS), 16) : stackTop;
    checkCountOfArguments(count);
    checkStack(sp);
    let copies: Copies | undefined;
    const copied = this.knownSince === this.heap.known ? this.setKnown(args) : -1;
    if (copied !== 0) {
      copies = copied === this.idle?.count && areIntact(this.idle) ? this.idle : this.setAll(args);
      this.idle = undefined;
      if (copies) copyIn(copies.all);
    }

    // Whole doublewords, since a processor stalls on reading one that was just written in halves.
    for (let number = 0; number < count; number++)
      machineLongs[number < IN_REGISTERS ? X0 + number : (sp >> 3) + number - IN_REGISTERS] = longs[number];
    if (this.words[2 * SP_VALUE] !== sp) this.set(SP_VALUE, sp);
    machineLongs[LINK] = longs[LINK_VALUE];
    machineLongs[SP] = longs[SP_VALUE];
    return copies;
  }

  /**
   * The value of an argument that is an int32, or that points into the array of the heap which stood there in the last
   * call. Any other gives `NOT_DIRECT`.
   */
  directValue(number: number, argument: unknown): number {
    if (typeof argument === 'number') return (argument | 0) === argument ? argument | 0 : NOT_DIRECT;
    const last = this.known[number];
    if (last === undefined || last.copies !== undefined || this.knownSince !== this.heap.known) return NOT_DIRECT;
    if (argument === last.array) return last.address;
    if (!Array.isArray(argument) || argument.length !== 2 || argument[0] !== last.array) return NOT_DIRECT;
    const index: unknown = argument[1];
    const isInside = typeof index === 'number' && index >>> 0 === index && index * last.elementBytes <= last.bytes;
    return isInside ? (last.address + index * last.elementBytes) | 0 : NOT_DIRECT;
  }

  /** Where the arrays of the call that was just passed lie. */
  extentsOf(args: readonly unknown[]): Extent[] {
    return args.flatMap((argument, argumentNumber) => {
      if (typeof argument !== 'object' || argument === null) return [];
      const { bytes, offset } = pointerAt(argumentNumber, argument);
      const pointer = this.words[2 * argumentNumber];
      const bounds =
        bytes.buffer === this.buffer
          ? extentOfView(this.heap, Array.isArray(argument) ? argument[0] : argument)
          : { start: pointer - offset, end: pointer - offset + bytes.length };
      const slot =
        argumentNumber < IN_REGISTERS ? undefined : this.words[2 * SP_VALUE] + 8 * (argumentNumber - IN_REGISTERS);
      if (!bounds) return [];
      const { start, end } = bounds;
      const register = slot === undefined ? argumentNumber : undefined;
      return { start, end, register, slot, argumentNumber, name: `argument ${argumentNumber}`, pointer };
    });
  }

  finish(copies: Copies, hasReturned: boolean): void {
    if (hasReturned) copyBack(copies.all);
    this.dropIdle();
    if (copies.isWorthKeeping) this.idle = copies;
    else releaseCopies(copies.all, this.heap);
  }

  private dropIdle(): void {
    if (this.idle) releaseCopies(this.idle.all, this.heap);
    this.idle = undefined;
  }

  /** For arguments that are small numbers, or the arrays of the last call. Gives how many are idle copies, or else -1. */
  private setKnown(args: readonly unknown[]): number {
    const { known, words } = this;
    let copied = 0;
    for (let number = 0; number < args.length; number++) {
      const argument = args[number];
      let value: number;
      if (typeof argument === 'number' && (argument | 0) === argument) value = argument;
      else if (typeof argument === 'bigint') {
        this.longs[number] = checkedBigInt(number, argument);
        continue;
      } else {
        const last = number < known.length ? known[number] : undefined;
        if (last === undefined) return -1;
        value = last.address;
        if (argument !== last.array) {
          if (!Array.isArray(argument) || argument.length !== 2 || argument[0] !== last.array) return -1;
          const index: unknown = argument[1];
          if (typeof index !== 'number' || index >>> 0 !== index || index * last.elementBytes > last.bytes) return -1;
          value += index * last.elementBytes;
        }
        if (last.copies !== undefined) {
          if (last.copies !== this.idle || (last.array as Uint8Array).length !== last.length) return -1;
          copied++;
        }
      }
      if (words[2 * number] !== value || words[2 * number + 1] !== value >> 31) this.set(number, value);
    }
    return copied;
  }

  private setAll(args: readonly unknown[]): Copies | undefined {
    const { heap, known } = this;
    if (this.knownSince !== heap.known) known.length = 0;
    this.knownSince = heap.known;
    const ordinary = new Map<number, Pointer>();
    args.forEach((argument, number) => {
      known[number] ??= { array: UNKNOWN, address: 0, elementBytes: 1, bytes: 0, length: 0, copies: undefined };
      if (typeof argument === 'number' || typeof argument === 'bigint')
        this.longs[number] = checkInteger(`argument ${number}`, argument);
      else if (typeof argument === 'boolean' || argument === null) this.set(number, Number(argument));
      else if (ArrayBuffer.isView(argument) && (heap.known.has(argument) || argument.buffer === this.buffer))
        this.remember(
          number,
          argument,
          heap.known.get(argument) ?? heap.addressOf(`argument ${number}`, argument),
          0,
          undefined,
        );
      else {
        const pointer = pointerAt(number, argument);
        if (pointer.bytes.buffer !== this.buffer) ordinary.set(number, pointer);
        else
          this.remember(
            number,
            arrayOf(argument),
            heap.addressOf(`argument ${number}`, arrayOf(argument)),
            pointer.offset,
            undefined,
          );
      }
    });
    this.dropIdle();
    if (ordinary.size === 0) return undefined;
    const pointers = [...ordinary.values()];
    const isWorthKeeping = pointers.every(({ bytes }) => bytes.buffer.byteLength <= LARGEST_KEPT_BUFFER);
    const copies: Copies = { all: [], count: pointers.length, isWorthKeeping };
    try {
      makeCopies(pointers, heap, copies.all);
    } catch (error) {
      releaseCopies(copies.all, heap);
      throw error;
    }
    for (const [number, { start, offset }] of ordinary) {
      if (isWorthKeeping) this.remember(number, arrayOf(args[number]), start, offset, copies);
      else this.set(number, start + offset);
    }
    return copies;
  }

  private remember(
    number: number,
    array: ArrayBufferView,
    address: number,
    offset: number,
    copies: Copies | undefined,
  ): void {
    const { length } = array as Partial<Uint8Array>;
    this.known[number] = {
      array,
      address,
      elementBytes: elementBytesOf(array),
      bytes: array.byteLength,
      length,
      copies,
    };
    this.set(number, address + offset);
  }

  private set(number: number, value: number): void {
    this.words[2 * number] = value;
    this.words[2 * number + 1] = value >> 31;
  }
}

const arrayOf = (argument: unknown): ArrayBufferView =>
  (Array.isArray(argument) ? argument[0] : argument) as ArrayBufferView;

const checkedBigInt = (number: number, value: bigint): bigint =>
  BigInt.asIntN(64, value) === value ? value : checkInteger(`argument ${number}`, value);

/** @internal */
export function checkCountOfArguments(count: number): void {
  if (count > MOST_ARGUMENTS)
    throw new SatlaneError('LIMIT', limitMessage('the call', MOST_ARGUMENTS, 'arguments', 'pass an array'));
}

/** @internal */
export function checkStack(stackPointer: number): void {
  if (stackPointer < STACK_ADDRESS) throw new SatlaneError('FAULT', 'the stack has overflowed');
}

/** @internal Apple packs stack arguments at their own sizes, so two numbers in a row could lie in several ways. */
export function checkStackArguments({ packsStack }: CallingConvention, args: readonly unknown[]): void {
  const isNumber = (argument: unknown): boolean => typeof argument !== 'object' && argument !== undefined;
  if (
    packsStack &&
    args.some((argument, number) => number >= IN_REGISTERS && isNumber(argument) && isNumber(args[number + 1]))
  )
    throw new SatlaneError(
      'UNSUPPORTED',
      "this is Apple's assembly, where arguments past the eighth lie on the stack at their own sizes: give the function's C declaration in place of its name",
    );
}
