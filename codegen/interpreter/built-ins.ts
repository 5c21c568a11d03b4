// Kernels for the commonest functions of string.h, since a call into JavaScript takes longer than most of them do. Each
// leaves whatever could fail to the host's own function, before it has changed anything.

import { call, finish, leaveIf, repeat } from '../ir/flow.js';
import { buildGraph, type Graph } from '../ir/graph.js';
import { loadWord, storeAt } from '../ir/memory.js';
import * as s from '../ir/scalar.js';
import type { Value } from '../ir/value.js';
import * as v from '../ir/vector.js';
import { nextAddress } from '../lift/branches.js';
import { reachedAt } from '../lift/reach.js';
import { BOUNDS_END_ADDRESS, BOUNDS_START_ADDRESS, NEXT_ADDRESS, OVERRIDDEN_ADDRESS } from '../memory-map.js';
import { SEGMENT_BYTES, xAddress } from '../register-file.js';
import { WASM_TARGET } from '../wasm/target.js';
import { STEP, type BuiltInKernel } from './abi.js';
import { recordWord } from './records.js';

/** One call. Addresses and lengths are i64. */
class KernelCall {
  readonly x = [0, 1, 2, 3].map((register) => loadWord(xAddress(register), 'i64'));
  readonly start = loadWord(BOUNDS_START_ADDRESS, 'i64');
  private readonly end = loadWord(BOUNDS_END_ADDRESS, 'i64');

  /** `decline` leaves the call to the host, and ends its block. */
  constructor(private readonly decline: () => void) {}

  declineIf(...tests: Value[]): void {
    leaveIf(tests, this.decline);
  }

  /** How many bytes lie in bounds from an address on. */
  roomAt(address: Value): Value {
    this.declineIf(s.less(false, address, this.start), s.greater(false, address, this.end));
    return s.subtract(this.end, address);
  }

  require(address: Value, length: Value): void {
    this.declineIf(s.greater(false, length, this.roomAt(address)));
  }

  /**
   * The offset of the first byte that `marks` picks in some arrays, or else `most`. It reads whole segments, for which
   * the buffer has slack past its bounds.
   */
  search(addresses: readonly Value[], most: Value, marks: (...segments: Value[]) => Value): Value {
    const room = addresses.map((each) => this.roomAt(each)).reduce((a, b) => s.min(false, a, b));
    const last = s.wrap(s.min(false, room, most));
    const [next, bits] = repeat([s.i32(0), s.i32(0)], ([offset]) => {
      const segments = addresses.map((each) =>
        reachedAt(s.add(s.wrap(each), offset), 0).load('v128', 0, SEGMENT_BYTES),
      );
      const found = v.bitmask(8, marks(...segments));
      const following = s.add(offset, SEGMENT_BYTES);
      return { next: [following, found], again: s.and(s.equal(found, 0), s.less(false, following, last)) };
    });
    const marked = s.or(bits, 1 << SEGMENT_BYTES);
    const within = s.subtract(s.i32(31), s.leadingZeros(s.and(marked, s.negate(marked))));
    const offset = s.extend(false, s.min(false, s.add(s.subtract(next, SEGMENT_BYTES), within), last));
    this.declineIf(s.and(s.equal(offset, room), s.notEqual(offset, most)));
    return offset;
  }
}

/** Gives the result, or undefined to leave X0 as it is. */
type Body = (kernel: KernelCall) => Value | undefined;

const noLimit = (): Value => s.i64(-1);
const isZero = (bytes: Value): Value => v.equal(8, bytes, v.zero());
const isByte = (bytes: Value, wanted: Value): Value => v.equal(8, bytes, v.splat(8, s.wrap(wanted)));
const byteAt = (address: Value, offset: Value): Value => reachedAt(s.wrap(s.add(address, offset)), 0).load('i64', 0, 1);

const bulk =
  (callee: 'copy' | 'fill', isFortified: boolean): Body =>
  (kernel) => {
    const [to, source, length, room] = kernel.x;
    if (isFortified) kernel.declineIf(s.greater(false, length, room));
    for (const address of callee === 'copy' ? [to, source] : [to]) kernel.require(address, length);
    return void call(callee, s.wrap(to), s.wrap(source), s.wrap(length));
  };

/** Gives the address of the zero that it wrote. */
function copyString(kernel: KernelCall): Value {
  const [to, source] = kernel.x;
  const length = kernel.search([source], noLimit(), isZero);
  kernel.require(to, s.add(length, 1));
  call('copy', s.wrap(to), s.wrap(source), s.wrap(s.add(length, 1)));
  return s.add(to, length);
}

const pointerIfFound = ({ x: [text, wanted] }: KernelCall, offset: Value): Value =>
  s.select(s.equal(byteAt(text, offset), s.and(wanted, 255)), s.add(text, offset), s.i64(0));

function byteOrEnd(kernel: KernelCall): Value {
  const [text, wanted] = kernel.x;
  return kernel.search([text], noLimit(), (bytes) => v.or(isZero(bytes), isByte(bytes, wanted)));
}

function inLowerCase(bytes: Value): Value {
  const isUpper = v.greater(8, false, v.lanes(8, 26), v.subtract(8, bytes, v.lanes(8, 'A'.charCodeAt(0))));
  return v.or(bytes, v.and(isUpper, v.lanes(8, 32)));
}

function difference(
  kernel: KernelCall,
  most: Value,
  endsAtZero: boolean,
  fold = (bytes: Value): Value => bytes,
): Value {
  const [a, b] = kernel.x;
  const marks = (first: Value, second: Value): Value =>
    v.or(v.not(v.equal(8, fold(first), fold(second))), endsAtZero ? isZero(first) : v.zero());
  const offset = kernel.search([a, b], most, marks);
  const [first, second] = [a, b].map((each) => v.extract(8, false, fold(v.splat(8, s.wrap(byteAt(each, offset)))), 0));
  return s.select(s.equal(offset, most), 0, s.extend(true, s.subtract(first, second)));
}

const BODIES: Readonly<Record<BuiltInKernel, Body>> = {
  memmove: bulk('copy', false),
  __memmove_chk: bulk('copy', true),
  memset: bulk('fill', false),
  __memset_chk: bulk('fill', true),
  strcpy: (kernel) => void copyString(kernel),
  stpcpy: copyString,
  strncpy(kernel) {
    const [to, source, most] = kernel.x;
    const length = kernel.search([source], most, isZero);
    kernel.require(to, most);
    // The host pads first, which matters where the two overlap.
    call('fill', s.wrap(s.add(to, length)), s.i32(0), s.wrap(s.subtract(most, length)));
    return void call('copy', s.wrap(to), s.wrap(source), s.wrap(length));
  },
  strrchr(kernel) {
    const [text, wanted] = kernel.x;
    const length = kernel.search([text], noLimit(), isZero);
    const [offset] = repeat([s.add(length, 1)], ([after]) => {
      const at = s.subtract(after, 1);
      return { next: [at], again: s.and(s.notEqual(byteAt(text, at), s.and(wanted, 255)), s.notEqual(at, 0)) };
    });
    return pointerIfFound(kernel, offset);
  },
  strcasecmp: (kernel) => difference(kernel, noLimit(), true, inLowerCase),
  strlen: (kernel) => kernel.search([kernel.x[0]], noLimit(), isZero),
  strnlen: (kernel) => kernel.search([kernel.x[0]], kernel.x[1], isZero),
  strchrnul: (kernel) => s.add(kernel.x[0], byteOrEnd(kernel)),
  strchr: (kernel) => pointerIfFound(kernel, byteOrEnd(kernel)),
  memchr(kernel) {
    const [start, wanted, most] = kernel.x;
    const offset = kernel.search([start], most, (bytes) => isByte(bytes, wanted));
    return s.select(s.equal(offset, most), 0, s.add(start, offset));
  },
  rawmemchr: (kernel) =>
    s.add(
      kernel.x[0],
      kernel.search([kernel.x[0]], noLimit(), (bytes) => isByte(bytes, kernel.x[1])),
    ),
  strcmp: (kernel) => difference(kernel, noLimit(), true),
  strncmp: (kernel) => difference(kernel, kernel.x[2], true),
  memcmp(kernel) {
    const [a, b, length] = kernel.x;
    for (const address of [a, b]) kernel.require(address, length);
    return difference(kernel, length, false);
  },
};

/** Gives where to go on. */
function runBuiltIn(name: BuiltInKernel, decline: () => void): Value {
  const kernel = new KernelCall(decline);
  const link = loadWord(xAddress(30), 'i64');
  kernel.declineIf(s.less(false, link, kernel.start));
  const result = BODIES[name](kernel);
  if (result) storeAt(xAddress(0), result);
  return nextAddress(link);
}

/** As a step of the interpreter. */
export const builtInKernel = (name: BuiltInKernel): Graph =>
  buildGraph(WASM_TARGET, 1, (step) => {
    const goOn = (next: Value): void => (storeAt(NEXT_ADDRESS, next), finish(s.i32(0)));
    goOn(runBuiltIn(name, () => goOn(call('onBuiltIn', recordWord(step, STEP.address)))));
  });

/** As a region of a module that stands alone. */
export const builtInRegion = (name: BuiltInKernel, address: number): Graph =>
  buildGraph(WASM_TARGET, 2, () => {
    const decline = (): void => finish(call('onHost', s.i32(address)));
    leaveIf(loadWord(OVERRIDDEN_ADDRESS), decline);
    finish(runBuiltIn(name, decline));
  });
