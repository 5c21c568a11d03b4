// An instance of a module that stands alone: its memory, its heap, and running its code.

import { FailedCheck } from '../../codegen/failed-check.js';
import type { CheckedAccess } from '../../codegen/ir/value.js';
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
import { faultAmong, type AccessFault } from '../backends/faults.js';
import type { Dispatch } from '../backends/tiers/fuel.js';
import type { CallHost } from '../calls/declared/call.js';
import type { Writers } from '../calls/declared/encoding.js';
import { bytesAt, stringAt } from '../calls/guest-memory.js';
import { causeOfFault, reasonForBranch } from '../calls/stops.js';
import { checkCount, checkKeys, checkRegisterWord } from '../errors/arguments.js';
import { SatlaneError, type ErrorCode } from '../errors/error.js';
import { alignedSize, Heap } from '../memory/heap.js';
import { alignUp } from '../support/numbers.js';

/** Makes a buffer of at least some bytes, and gives it with the dispatcher of code that works on it. */
export type Engine = (bytes: number, heapBytes: number, onHost: (address: number) => number) => [ArrayBuffer, Dispatch];

/** The functions of the host that the code reaches. */
export interface HostFunctions {
  /** Runs the one at an address, and gives where to go on. Undefined where there is none. */
  call(address: number, target: bigint, source: number): number | undefined;
  /** The error for a fault that a symbol which nothing defines explains better. */
  explain(fault: AccessFault): SatlaneError | undefined;
  /** After a call has failed. */
  abandon(callNumber: number): void;
  /** Runs the constructors. */
  start(): void;
}

/** What `satlane compile` writes of a program. */
export interface CompiledProgram {
  readonly vl: number;
  readonly stackTop: number;
  readonly heapStart: number;
  /** What is not zero at the start, as packed bytes. */
  readonly memory: readonly (readonly [address: number, bytes: string])[];
  /** JSON. Each check has a triple for each access: how many words it lies after the one before, its offset, and its bytes, negated for a write. */
  readonly checks: string;
  /** In ascending order: from where on a name holds, and the address that it stands for where that is another. */
  readonly names: readonly (readonly [from: number, name: string, start?: number])[];
  /** Why nothing can run at an address. */
  readonly refusals: Readonly<Record<number, readonly [ErrorCode, string]>>;
  readonly engine: Engine;
  readonly writers: Writers;
  host?(core: Core, options: Record<string, unknown>): HostFunctions;
  functions(core: Core): Record<string, unknown>;
}

/** What the parts of an instance share. */
export interface Core extends CallHost {
  readonly words: Int32Array;
  readonly view: DataView;
  readonly warnings: string[];
  /** How many calls are in progress, and the number of the latest. */
  depth: number;
  callNumber: number;
  /** Where the arguments of the next call may end. */
  stackTop(): number;
  /** Sets an X register to an int32. */
  set(register: number, value: number): void;
  /** Runs a function whose arguments are in place, to its end. */
  run(entry: number, stackPointer: number): void;
  errorAt(address: number, code: ErrorCode, reason: string): SatlaneError;
}

const DEFAULT_HEAP_BYTES = 256 << 20;
const LARGEST_END = 2040 << 20;

function accessesOf(checks: string, number: number): CheckedAccess[] {
  const all = JSON.parse(checks) as number[][];
  let location = 0;
  let accesses: CheckedAccess[] = [];
  for (const triples of all.slice(0, number)) {
    accesses = [];
    for (let at = 0; at < triples.length; at += 3)
      accesses.push({
        location: (location += 4 * triples[at]),
        offset: triples[at + 1],
        bytes: Math.abs(triples[at + 2]),
        isWrite: triples[at + 2] < 0,
      });
  }
  return accesses;
}

export function instantiateProgram(program: CompiledProgram, options: unknown = {}): object {
  const { vl, heapStart, stackTop } = program;
  const given = checkKeys('the options', options, ['heapBytes', 'imports', 'print']);
  const heapBytes = checkCount('heapBytes', given.heapBytes ?? DEFAULT_HEAP_BYTES);
  const bounds = { start: STACK_ADDRESS, end: heapStart + alignedSize(heapBytes) };
  if (bounds.end > LARGEST_END)
    throw new SatlaneError('LIMIT', 'the program with its heap is past 2040 MiB: lower heapBytes');

  const errorAt: Core['errorAt'] = (address, code, reason) => {
    const [from, name, start = from] = program.names.findLast(([first]) => first <= address) ?? [0, ''];
    return new SatlaneError(code, `at ${name}+0x${(address - start).toString(16)}: ${reason}`);
  };
  const onHost = (address: number): number => {
    const source = words[JUMP_SOURCE_ADDRESS / 4];
    const target = address === FAR_AWAY ? core.view.getBigUint64(JUMP_TARGET_ADDRESS, true) : BigInt(address);
    const next = host?.call(address, target, source);
    if (next !== undefined) return next;
    const refusal = program.refusals[address];
    if (refusal) throw errorAt(address, ...refusal);
    throw errorAt(
      source,
      'FAULT',
      `${reasonForBranch(source, target)}${address >= stackTop && address < heapStart ? ' in this module' : ''}`,
    );
  };
  const [buffer, dispatch] = program.engine(bounds.end + SLACK_BYTES, bounds.end - heapStart, onHost);
  const bytes = new Uint8Array(buffer);
  const words = new Int32Array(buffer);
  const heap = new Heap(buffer, heapStart, heapBytes);
  for (const [address, text] of program.memory) unpack(text, bytes, address);
  words[BOUNDS_END_ADDRESS / 4] = bounds.end;

  const set: Core['set'] = (register, value) => {
    words[xAddress(register) / 4] = value;
    words[xAddress(register) / 4 + 1] = value >> 31;
  };
  const core: Core = {
    vl,
    buffer,
    bounds,
    heap,
    words,
    view: new DataView(buffer),
    writers: program.writers,
    warnings: [],
    depth: 0,
    callNumber: 0,
    errorAt,
    set,
    stackTop: () => (core.depth > 0 ? words[xAddress(STACK_POINTER) / 4] & -16 : stackTop),
    onFrame(frameBytes, run) {
      // An import may call back, and its own caller must then find its registers as they were, even after an error.
      const before = core.depth > 0 && bytes.slice(0, xAddress(STACK_POINTER + 1));
      try {
        return run(core.stackTop() - alignUp(frameBytes, 16));
      } finally {
        if (before) bytes.set(before.fill(bytes[QC_ADDRESS], QC_ADDRESS, QC_ADDRESS + 1));
      }
    },
    run(entry, stackPointer) {
      const fpcr = words[FPCR_ADDRESS / 4];
      const callNumber = ++core.callNumber;
      set(30, RETURN_ADDRESS);
      set(STACK_POINTER, stackPointer);
      core.depth++;
      try {
        dispatch(entry, RETURN_ADDRESS, 0);
      } catch (error) {
        words[FPCR_ADDRESS / 4] = fpcr;
        words[MONITOR_ADDRESS / 4] = 0;
        host?.abandon(callNumber);
        if (!(error instanceof FailedCheck)) throw error;
        const fault = faultAmong(accessesOf(program.checks, error.number), error.base, bounds);
        throw (
          host?.explain(fault) ??
          errorAt(fault.location, 'FAULT', `it ${fault.message}, ${causeOfFault(fault.address)}`)
        );
      } finally {
        core.depth--;
      }
    },
  };
  const host = program.host?.(core, given);
  host?.start();
  return {
    functions: program.functions(core),
    warnings: core.warnings,
    alloc: heap.allocate.bind(heap),
    free: heap.free.bind(heap),
    addressOf: (array: ArrayBufferView) => heap.pointerTo(array),
    bytes: (address: unknown, length: unknown) => bytesAt(core, address, length),
    string: (address: unknown) => stringAt(core, address),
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
      words[QC_ADDRESS / 4] = value & QC_IN_FPSR ? 1 : 0;
    },
  };
}
