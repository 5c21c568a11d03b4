import { throwFailedCheck } from '../failed-check.js';
import type { FloatUnit } from '../float-jobs.js';
import type { KernelArguments } from '../kernel-call.js';
import { floatUnitOf } from '../softfloat/unit.js';

/**
 * The version of what a stored module relies on: its exports, the kernel names, the `Kernel` signature and the
 * register layout. A change to any of them needs a new version, and the runtime must keep reading the old ones.
 */
export const FORMAT_VERSION = 1;

/** Views of a machine's whole buffer. */
export interface Views {
  readonly i8: Int8Array;
  readonly u8: Uint8Array;
  readonly i16: Int16Array;
  readonly u16: Uint16Array;
  readonly i32: Int32Array;
  readonly i64: BigInt64Array;
  /** For emulated code, whose accesses need not be aligned. */
  readonly memory: DataView;
  /** Throws, for a check that has failed on an address. */
  fail(check: number, low: number, high: number): void;
  readonly float: FloatUnit;
}

export const VIEWS: readonly (keyof Views)[] = ['i8', 'u8', 'i16', 'u16', 'i32', 'i64', 'memory', 'fail', 'float'];

/** Takes the values of `kernelArguments`. Returns nonzero when QC must be set. */
export type Kernel = (views: Views, ...args: KernelArguments) => number;

/** Those that need nothing but the buffer. */
export function arraysOf(buffer: ArrayBuffer, fail: (check: number, base: bigint) => void): Omit<Views, 'float'> {
  const whole = <View>(type: {
    new (buffer: ArrayBuffer, start: number, length: number): View;
    BYTES_PER_ELEMENT: number;
  }): View => new type(buffer, 0, Math.floor(buffer.byteLength / type.BYTES_PER_ELEMENT));
  return {
    i8: whole(Int8Array),
    u8: whole(Uint8Array),
    i16: whole(Int16Array),
    u16: whole(Uint16Array),
    i32: whole(Int32Array),
    i64: whole(BigInt64Array),
    memory: new DataView(buffer),
    fail: (check, low, high) => fail(check, (BigInt(high) << 32n) + BigInt(low >>> 0)),
  };
}

export function viewsOf(buffer: ArrayBuffer): Views {
  let floatUnit: FloatUnit | undefined;
  return {
    float: (job, active, count) => (floatUnit ??= floatUnitOf(buffer))(job, active, count),
    ...arraysOf(buffer, throwFailedCheck),
  };
}
