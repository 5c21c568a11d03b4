// An instance of a module that stands alone: its memory, its heap, and running its code.

import {
  BOUNDS_END_ADDRESS,
  FAR_AWAY,
  JUMP_SOURCE_ADDRESS,
  JUMP_TARGET_ADDRESS,
  MONITOR_ADDRESS,
  RETURN_ADDRESS,
  SLACK_BYTES,
  STACK_ADDRESS,
} from '../../codegen/memory-map.js';
import { unpack } from '../../codegen/packed-bytes.js';
import {
  FPCR_ADDRESS,
  FPCR_BITS,
  FPSR_ADDRESS,
  FPSR_BITS,
  QC_ADDRESS,
  QC_IN_FPSR,
  STACK_POINTER,
  xAddress,
} from '../../codegen/register-file.js';
import { accessText, isInside } from '../backends/faults.js';
import type { Dispatch } from '../backends/tiers/fuel.js';
import { bytesAt, stringAt } from '../calls/guest-memory.js';
import { causeOfFault } from '../calls/stops.js';
import { checkCount, checkKeys, checkRegisterWord } from '../errors/arguments.js';
import { SatlaneError, type ErrorCode } from '../errors/error.js';
import { alignedSize, Heap } from '../memory/heap.js';
import type { MachineMemory } from '../memory/machine-memory.js';

/** Makes a buffer of at least some bytes, and gives it with the dispatcher of code that works on it. */
export type Engine = (
  bytes: number,
  heapBytes: number,
  onHost: (address: number) => number,
  fail: (check: number, base: bigint) => void,
) => [ArrayBuffer, Dispatch];

/** What the parts of an instance share. A `Host` takes over the members that can be changed. */
export interface Core extends Omit<MachineMemory, 'vl'> {
  readonly heap: Heap;
  readonly words: Int32Array;
  /** Sets an X register to an int32. */
  set(register: number, value: number): void;
  errorAt(address: number, code: ErrorCode, reason: string): SatlaneError;
  /** Where the arguments of the next call may end. */
  top: number;
  /** Runs a function whose arguments are in place, to its end. */
  run(entry: number, stackPointer: number): void;
  /** For a branch from `source` to an address that has no code: gives where to go on, or throws. */
  leave(target: bigint, source: number): number;
  /** The error of an access out of bounds. */
  fault(location: number, text: string, address: bigint): SatlaneError;
}

/** In ascending order: from where on a name holds, and the address that it stands for where that is another. */
export type Names = readonly (readonly [from: number, name: string, start?: number])[];

const DEFAULT_HEAP_BYTES = 256 << 20;
const LARGEST_END = 2040 << 20;

/**
 * `memory` is what is not zero at the start, as packed bytes. `checks` is JSON with a list for each check, and in that
 * three numbers for each access: how far it lies after the one before, its offset, and its bytes, negated for a write.
 * `start` gives the instance's functions, and any further members.
 */
export function instantiateProgram(
  options: unknown = {},
  engine: Engine,
  [stackTop, heapStart]: readonly number[],
  memory: readonly (readonly [address: number, bytes: string])[],
  names: Names,
  checks: string,
  start: (core: Core, options: Record<string, unknown>) => object,
): object {
  const given = checkKeys('the options', options, ['heapBytes', 'imports', 'print']);
  const heapBytes = checkCount('heapBytes', given.heapBytes ?? DEFAULT_HEAP_BYTES);
  const bounds = { start: STACK_ADDRESS, end: heapStart + alignedSize(heapBytes) };
  if (bounds.end > LARGEST_END) throw new SatlaneError('LIMIT', 'heapBytes is too large');
  const [buffer, dispatch] = engine(
    bounds.end + SLACK_BYTES,
    bounds.end - heapStart,
    (address) =>
      core.leave(
        address === FAR_AWAY ? new BigUint64Array(buffer)[JUMP_TARGET_ADDRESS / 8] : BigInt(address),
        words[JUMP_SOURCE_ADDRESS / 4],
      ),
    fail,
  );
  const words = new Int32Array(buffer);
  const heap = new Heap(buffer, heapStart, heapBytes);

  function fail(number: number, base: bigint): void {
    let location = 0;
    for (const accesses of JSON.parse(checks) as number[][]) {
      for (number--; accesses.length > 0;) {
        const [distance, offset, bytes] = accesses.splice(0, 3);
        const address = BigInt.asUintN(64, base + BigInt(offset));
        location += distance;
        if (number === 0 && !isInside(bounds, address, Math.abs(bytes)))
          throw core.fault(location, `it ${accessText(address, Math.abs(bytes), bytes < 0)}`, address);
      }
    }
  }

  const errorAt: Core['errorAt'] = (address, code, reason) => {
    const [from, name, first = from] = names.findLast(([each]) => each <= address) ?? names[0];
    return new SatlaneError(code, `at ${name}+0x${(address - first).toString(16)}: ${reason}`);
  };
  const set: Core['set'] = (register, value) => {
    words[xAddress(register) / 4] = value;
    words[xAddress(register) / 4 + 1] = value >> 31;
  };
  const core: Core = {
    buffer,
    bounds,
    heap,
    words,
    set,
    errorAt,
    top: stackTop,
    run(entry, stackPointer) {
      const fpcr = words[FPCR_ADDRESS / 4];
      set(30, RETURN_ADDRESS);
      set(STACK_POINTER, stackPointer);
      try {
        dispatch(entry, RETURN_ADDRESS, 0);
      } catch (error) {
        words[FPCR_ADDRESS / 4] = fpcr;
        words[MONITOR_ADDRESS / 4] = 0;
        throw error;
      }
    },
    leave(target, source) {
      throw errorAt(source, 'FAULT', `it goes to 0x${target.toString(16)}, where this module has no code`);
    },
    fault: (location, text, address) => errorAt(location, 'FAULT', `${text}, ${causeOfFault(address)}`),
  };
  for (const [address, text] of memory) unpack(text, new Uint8Array(buffer), address);
  words[BOUNDS_END_ADDRESS / 4] = bounds.end;
  return {
    ...start(core, given),
    alloc: heap.allocate.bind(heap),
    free: heap.free.bind(heap),
    addressOf: heap.pointerTo.bind(heap),
    bytes: bytesAt.bind(heap, core),
    string: stringAt.bind(heap, core),
    get qc() {
      return words[QC_ADDRESS / 4] !== 0;
    },
    set qc(value: boolean) {
      words[QC_ADDRESS / 4] = value ? 1 : 0;
    },
    get fpcr() {
      return words[FPCR_ADDRESS / 4];
    },
    set fpcr(value: number) {
      words[FPCR_ADDRESS / 4] = checkRegisterWord('fpcr', value) & FPCR_BITS;
    },
    get fpsr() {
      return words[FPSR_ADDRESS / 4] | (words[QC_ADDRESS / 4] && QC_IN_FPSR);
    },
    set fpsr(value: number) {
      words[FPSR_ADDRESS / 4] = checkRegisterWord('fpsr', value) & FPSR_BITS;
      words[QC_ADDRESS / 4] = value & QC_IN_FPSR;
    },
  };
}
