// What a function of the C library sees of the program: its arguments, and memory that is checked.

import type { Feature } from '../../codegen/isa/types.js';
import type { Bounds } from '../../codegen/memory-map.js';
import { referenceState } from '../backends/reference-state.js';
import { printable } from '../errors/arguments.js';
import { SatlaneError } from '../errors/error.js';
import { LIBRARY_ROOM } from '../link/built-in-object.js';
import type { HostFunction } from '../link/stubs.js';
import type { Heap } from '../memory/heap.js';
import type { MachineMemory } from '../memory/machine-memory.js';
import { readLane, writeLane, type ReferenceState } from '../reference/state.js';
import { AAPCS64 } from '../support/conventions.js';
import { decodeUtf8 } from '../support/text.js';
import { Allocator } from './allocator.js';
import { Unfinished, type Callback, type Destructor } from './unfinished.js';

export type Stream = 'stdout' | 'stderr';

/** What goes to X0. */
export type Returned = bigint | number | boolean | void;

export type BuiltIn = (call: CCall) => Returned | Generator<Callback, Returned, void>;
/**
 * A key holds all names of a function, which spaces part. A family must be a plain literal, so that the bundler of a
 * module that stands alone can drop the functions that it does not use.
 */
export type BuiltIns = Readonly<Record<string, BuiltIn>>;

export interface Environment {
  readonly backend: MachineMemory;
  readonly heap: Heap;
  readonly features: readonly Feature[];
  write(bytes: Uint8Array, stream: Stream): void;
  /** Calls from the host are numbered as they begin. */
  callNumber(): number;
  /** Of all that is linked, in the order that they run. */
  destructors(): readonly Destructor[];
  warn(message: string): void;
  /** Of a variable of built-in-object.ts. */
  addressOf(name: string): number;
  /** An address at which the host runs a function. */
  stubFor(name: string, run: HostFunction): number;
}

/** Linux's numbers. */
export const ERRNO = {
  EPERM: 1,
  ENOENT: 2,
  EBADF: 9,
  ENOMEM: 12,
  EBUSY: 16,
  EINVAL: 22,
  EDOM: 33,
  ERANGE: 34,
  EDEADLK: 35,
  EOVERFLOW: 75,
  EILSEQ: 84,
} as const;

export function stop(message: string): never {
  throw new SatlaneError('FAULT', message);
}

/** For a `_chk` function, which is told the size of its destination. */
export function checkRoom(room: bigint, needed: bigint | number): void {
  if (needed > room) stop(`a buffer of ${room} bytes would overflow with ${needed}`);
}

export class CCall {
  /** X0 to X30, then the stack pointer. */
  readonly x: BigUint64Array;
  private readonly words: Int32Array;
  private readonly view: DataView;
  private readonly bounds: Bounds;
  readonly state: ReferenceState;
  readonly allocator: Allocator;
  /** All of the machine's memory, unchecked. */
  readonly memory: Uint8Array;
  /** Apple's where the function was named with its underscore. */
  convention = AAPCS64;
  /** Where the function goes on, if not to its caller. */
  onward: bigint | undefined;
  /** `inspect` hears of each access before it is made. */
  onAccess: ((address: number, bytes: number, isWrite: boolean) => void) | undefined;
  /** While this is set, nothing is printed. */
  isSilent = false;
  hasExited = false;
  readonly unfinished: Unfinished;

  constructor(readonly environment: Environment) {
    this.state = referenceState(environment.backend);
    this.x = this.state.x;
    this.words = new Int32Array(this.x.buffer, this.x.byteOffset, 2 * this.x.length);
    this.memory = new Uint8Array(environment.backend.buffer);
    this.allocator = new Allocator(environment.heap, this.memory);
    this.bounds = environment.backend.bounds;
    this.view = new DataView(this.memory.buffer);
    this.unfinished = new Unfinished(this.view, environment.callNumber);
  }

  /** Gives how many bytes that was. */
  write(bytes: Uint8Array, stream: Stream): number {
    if (!this.isSilent && bytes.length > 0) this.environment.write(bytes, stream);
    return bytes.length;
  }

  int(argument: number): number {
    return this.words[2 * argument];
  }

  /** A register as a number, which is rounded only where it is too large for any address or size. */
  unsigned(register: number): number {
    const low = this.words[2 * register];
    const high = this.words[2 * register + 1];
    // An engine keeps a small integer faster than the result of any arithmetic on doubles.
    return high === 0 && low >= 0 ? low : (low >>> 0) + 2 ** 32 * (high >>> 0);
  }

  /** A negative `int` is extended too, since a caller with no declaration reads all of the register. */
  setRegister(register: number, value: bigint | number): void {
    if (typeof value === 'bigint' || (value | 0) !== value) return void (this.x[register] = BigInt(value));
    this.words[2 * register] = value;
    this.words[2 * register + 1] = value >> 31;
  }

  bytes(address: bigint, length: bigint | number, isWrite = false): Uint8Array {
    const count = Number(length);
    return count === 0
      ? new Uint8Array()
      : new Uint8Array(this.view.buffer, this.checked(address, count, isWrite), count);
  }

  /** The bytes before the first that has a value, or else `most` of them. No later one counts as read. */
  upTo(address: bigint, value: number, most = Infinity): Uint8Array {
    if (most === 0) return new Uint8Array();
    const { memory, bounds } = this;
    const start = Number(address);
    const end = Math.min(start + most, bounds.end);
    if (start < bounds.start || start >= bounds.end) this.checked(address, 1, false);
    let at = start;
    while (at < end && memory[at] !== value) at++;
    this.checked(address, Math.min(most, at - start + 1), false);
    return new Uint8Array(this.view.buffer, start, at - start);
  }

  string(address: bigint, most?: number): Uint8Array {
    return this.upTo(address, 0, most);
  }

  /** For a message. */
  quoted(address: bigint): string {
    return printable(decodeUtf8(this.string(address, 200)));
  }

  /** With a zero after it. The text may overlap its destination. */
  putString(address: bigint, text: Uint8Array): bigint {
    const room = this.bytes(address, text.length + 1, true);
    room.set(text);
    room[text.length] = 0;
    return address;
  }

  /** Faults unless the bytes lie in bounds, and gives their address. A view takes longer to make than most functions take. */
  checked(address: bigint, length: number, isWrite: boolean): number {
    const start = Number(address);
    if (start < this.bounds.start || start + length > this.bounds.end) this.state.memory(address, length, isWrite);
    this.onAccess?.(start, length, isWrite);
    return start;
  }

  loadWord(address: bigint): number {
    return this.view.getUint32(this.checked(address, 4, false), true);
  }

  storeWord(address: bigint, value: number): void {
    this.view.setUint32(this.checked(address, 4, true), value, true);
  }

  load(address: bigint, bytes = 8): bigint {
    if (bytes === 8) return this.view.getBigUint64(this.checked(address, 8, false), true);
    return readLane(this.bytes(address, bytes), 8 * bytes, 0);
  }

  store(address: bigint, value: bigint | number, bytes = 8): void {
    if (bytes === 8) this.view.setBigUint64(this.checked(address, 8, true), BigInt(value), true);
    else writeLane(this.bytes(address, bytes, true), 8 * bytes, 0, BigInt(value));
  }

  /** Sets `errno`, and gives what the function then returns. */
  fail<Result>(code: keyof typeof ERRNO, result: Result): Result {
    this.store(BigInt(this.environment.addressOf('errno')), ERRNO[code], 4);
    return result;
  }

  /** Room of the library's own, at an offset that `ROOM` names. */
  ownRoom(offset: number): number {
    return this.environment.addressOf(LIBRARY_ROOM) + offset;
  }
}

/** What lies where in the library's own room. */
export const ROOM = {
  tokenCursor: 0,
  capabilities: 8,
  classes: 32,
  upper: 808,
  lower: 2352,
  random: 3896,
  entropy: 4032,
  threadKeys: 4040,
  messages: 5656,
} as const;
