// Puts the arguments of a call where AAPCS64 wants them.
import type { Bounds } from '../../codegen/layout.js';
import { STACK_POINTER, xAddress } from '../../codegen/register-file.js';
import { badArgument, bytesOf, checkInteger } from '../errors/arguments.js';
import { SatlaneError } from '../errors/error.js';
import { limitMessage } from '../errors/limits.js';
import { STACK_ADDRESS } from '../link/image.js';
import type { Heap } from '../memory/heap.js';
import { alignUp } from '../support/numbers.js';
import { RETURN_ADDRESS } from './runner.js';

/** An array stands for its address, and `[array, index]` for that of an element. */
export type Argument =
  number | bigint | boolean | null | ArrayBufferView | readonly [array: ArrayBufferView, index: number];

/** @internal Bytes of ordinary arrays that lie in the heap during a call. */
export interface Copy {
  readonly original: Uint8Array;
  readonly start: number;
  /** Bytes before `start` that keep its alignment. */
  readonly padding: number;
  /** What it takes of the heap. */
  readonly size: number;
}

/** @internal */
export interface Extent extends Bounds {
  readonly argumentNumber: number;
  readonly pointer: number;
  readonly slot: number | undefined;
}

interface Pointer {
  readonly argumentNumber: number;
  readonly bytes: Uint8Array;
  /** From the start of the bytes. */
  readonly offset: number;
}

const IN_REGISTERS = 8;
const X0_ADDRESS = xAddress(0);
const LINK = xAddress(30) >> 3;
const SP = xAddress(STACK_POINTER) >> 3;
const LINK_VALUE = BigInt(RETURN_ADDRESS);
const MOST_ARGUMENTS = 256;
/** Vector code often writes a little past its array, which must not change the copy of another. */
const SPACING = 256;
const UNKNOWN = Symbol();
const NO_COPIES: readonly Copy[] = [];

/** The address of an argument's register, or of its slot on the stack. */
const slotOf = (argumentNumber: number, sp: number): number =>
  argumentNumber < IN_REGISTERS ? X0_ADDRESS + 8 * argumentNumber : sp + 8 * (argumentNumber - IN_REGISTERS);

function pointerOf(argumentNumber: number, argument: unknown): Pointer {
  const name = `argument ${argumentNumber}`;
  const [array, index] = (Array.isArray(argument) && argument.length === 2 ? argument : [argument, 0]) as unknown[];
  if (!ArrayBuffer.isView(array))
    throw badArgument(name, 'a whole number, a bigint, a boolean, null, a typed array or [array, index]', argument);
  const bytes = bytesOf(name, array);
  const size = (array as Partial<Uint8Array>).BYTES_PER_ELEMENT ?? 1;
  if (!Number.isInteger(index) || (index as number) < 0 || (index as number) * size > bytes.length)
    throw badArgument(`the index of ${name}`, `a whole number from 0 to ${bytes.length / size}`, index);
  return { argumentNumber, bytes, offset: (index as number) * size };
}

/** Views that overlap share one copy. */
function overlapping(pointers: readonly Pointer[]): { original: Uint8Array; members: Pointer[] }[] {
  const groups: { original: Uint8Array; members: Pointer[] }[] = [];
  for (const pointer of [...pointers].sort((a, b) => a.bytes.byteOffset - b.bytes.byteOffset)) {
    const { buffer, byteOffset, length } = pointer.bytes;
    const group = groups.find(
      ({ original }) => original.buffer === buffer && byteOffset < original.byteOffset + original.length,
    );
    if (!group) groups.push({ original: pointer.bytes, members: [pointer] });
    else {
      const { original } = group;
      group.original = new Uint8Array(
        buffer,
        original.byteOffset,
        Math.max(original.length, byteOffset + length - original.byteOffset),
      );
      group.members.push(pointer);
    }
  }
  return groups;
}

/** @internal */
export class ArgumentPasser {
  /** The two words of each argument. They reach the machine only once all are known to be good. */
  private readonly words = new Int32Array(2 * MOST_ARGUMENTS);
  private readonly longs = new BigUint64Array(this.words.buffer);
  /** The arguments that `words` still holds. A loop of calls mostly passes the same ones, until an array is freed. */
  private readonly recent = new Array<unknown>(MOST_ARGUMENTS).fill(UNKNOWN);
  private recentSince: Heap['known'] | undefined;
  /** The last stack pointer, and the same as a bigint, which is slow to make. */
  private sp = 0;
  private spValue = 0n;
  private readonly memory: Uint8Array;
  private readonly machineLongs: BigUint64Array;

  constructor(
    private readonly buffer: ArrayBuffer,
    private readonly heap: Heap,
  ) {
    this.memory = new Uint8Array(buffer);
    this.machineLongs = new BigUint64Array(buffer);
  }

  /** Sets the argument registers, the stack pointer and the link register. */
  pass(args: readonly unknown[], stackTop: number): readonly Copy[] {
    const { longs, machineLongs, recent, heap } = this;
    const count = args.length;
    if (count > MOST_ARGUMENTS)
      throw new SatlaneError('LIMIT', limitMessage('the call', MOST_ARGUMENTS, 'arguments', 'pass an array'));
    if (this.recentSince !== heap.known) recent.fill(UNKNOWN);
    this.recentSince = heap.known;
    let others: Pointer[] | undefined;
    for (let argumentNumber = 0; argumentNumber < count; argumentNumber++) {
      const argument = args[argumentNumber];
      if (argument === recent[argumentNumber]) continue;
      recent[argumentNumber] = UNKNOWN;
      if (this.setQuickly(argumentNumber, argument)) recent[argumentNumber] = argument;
      else (others ??= []).push(pointerOf(argumentNumber, argument));
    }
    const sp = count > IN_REGISTERS ? stackTop - alignUp(8 * (count - IN_REGISTERS), 16) : stackTop;
    if (sp < STACK_ADDRESS) throw new SatlaneError('FAULT', 'the stack has overflowed');
    const copies = others ? this.copyIn(others) : NO_COPIES;
    // Whole doublewords, since a processor stalls on reading one that was just written in halves.
    for (let argumentNumber = 0; argumentNumber < count; argumentNumber++)
      machineLongs[slotOf(argumentNumber, sp) >> 3] = longs[argumentNumber];
    machineLongs[LINK] = LINK_VALUE;
    if (sp !== this.sp) {
      this.sp = sp;
      this.spValue = BigInt(sp);
    }
    machineLongs[SP] = this.spValue;
    return copies;
  }

  /** Where the arrays of the call that was just passed lie, and where each pointer went if that was the stack. */
  extentsOf(args: readonly unknown[]): Extent[] {
    return args.flatMap((argument, argumentNumber) => {
      if (typeof argument !== 'object' || argument === null) return [];
      const { bytes, offset } = pointerOf(argumentNumber, argument);
      const pointer = this.words[2 * argumentNumber];
      const bounds =
        bytes.buffer === this.buffer
          ? this.heap.extentOf(Array.isArray(argument) ? argument[0] : argument)
          : { start: pointer - offset, end: pointer - offset + bytes.length };
      const slot = argumentNumber < IN_REGISTERS ? undefined : slotOf(argumentNumber, this.sp);
      return bounds ? [{ ...bounds, argumentNumber, pointer, slot }] : [];
    });
  }

  /** Frees the copies, after a call that returned copying them back first. */
  finish(copies: readonly Copy[], hasReturned: boolean): void {
    for (const { original, start, padding, size } of copies) {
      if (hasReturned && original.length > 0) original.set(this.memory.subarray(start, start + original.length));
      this.heap.release(start - padding, size);
    }
  }

  /** False for what is no number and no view of the heap. */
  private setQuickly(argumentNumber: number, argument: unknown): boolean {
    const address = typeof argument === 'object' && argument !== null ? this.heap.known.get(argument) : undefined;
    if (address !== undefined) this.set(argumentNumber, address);
    else if (typeof argument === 'number' && (argument | 0) === argument) this.set(argumentNumber, argument);
    else if (ArrayBuffer.isView(argument) && argument.buffer === this.buffer)
      this.set(argumentNumber, this.heap.addressOf(argumentNumber, argument));
    else if (typeof argument === 'number' || typeof argument === 'bigint')
      this.longs[argumentNumber] = checkInteger(`argument ${argumentNumber}`, argument);
    else if (typeof argument === 'boolean' || argument === null) this.set(argumentNumber, Number(argument));
    else return false;
    return true;
  }

  private set(argumentNumber: number, value: number): void {
    this.words[2 * argumentNumber] = value;
    this.words[2 * argumentNumber + 1] = value >> 31;
  }

  private copyIn(pointers: readonly Pointer[]): Copy[] {
    const copies: Copy[] = [];
    for (const { argumentNumber: place, bytes, offset } of pointers)
      if (bytes.buffer === this.buffer) this.set(place, this.heap.addressOf(place, bytes) + offset);
    try {
      for (const { original, members } of overlapping(pointers.filter(({ bytes }) => bytes.buffer !== this.buffer))) {
        const padding = original.byteOffset % 16;
        const size = padding + original.length + SPACING;
        const start = this.heap.take(size) + padding;
        copies.push({ original, start, padding, size });
        // What lies just around a copy must not depend on earlier calls.
        this.memory
          .fill(0, start - padding, start)
          .fill(0, start + original.length, start - padding + size)
          .set(original, start);
        for (const { argumentNumber: place, bytes, offset } of members)
          this.set(place, start + bytes.byteOffset - original.byteOffset + offset);
      }
    } catch (error) {
      this.finish(copies, false);
      throw error;
    }
    return copies;
  }
}
