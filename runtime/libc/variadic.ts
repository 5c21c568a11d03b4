// The variable arguments of a call, or of a `va_list`.

import { readLane } from '../reference/state.js';
import { alignUp } from '../support/numbers.js';
import type { CCall } from './call.js';

export interface Variadic {
  integer(): bigint;
  /** The bits of a double, or with 16 bytes of a long double. */
  float(bytes: number): bigint;
}

/** Each `take` gives undefined once the registers of its kind are used up. */
function withStack(
  call: CCall,
  start: bigint,
  takeInteger: () => bigint | undefined,
  takeFloat: () => bigint | undefined,
): Variadic {
  let stack = Number(start);
  const pop = (bytes: number): bigint => call.load(BigInt((stack = alignUp(stack, bytes) + bytes) - bytes), bytes);
  return {
    integer: () => takeInteger() ?? pop(8),
    float: (bytes) => BigInt.asUintN(8 * bytes, takeFloat() ?? pop(bytes)),
  };
}

const none = (): undefined => undefined;

/** Those after `named` integers and pointers. */
export function argumentsAfter(call: CCall, named: number): Variadic {
  let integer = named;
  let vector = 0;
  const takeFloat = (): bigint | undefined => (vector < 8 ? readLane(call.state.z(vector++), 128, 0) : undefined);
  return call.convention.hasVariadicsOnStack
    ? withStack(call, call.x[31], none, none)
    : withStack(call, call.x[31], () => (integer < 8 ? call.x[integer++] : undefined), takeFloat);
}

/** A `va_list` holds where the stack goes on, the ends of the saved registers, and the offsets back from those. */
export function argumentsIn(call: CCall, list: bigint): Variadic {
  if (call.convention.hasVariadicsOnStack) return withStack(call, list, none, none);
  const saved = (endAt: bigint, offsetAt: bigint, bytes: number): (() => bigint | undefined) => {
    let offset = Number(BigInt.asIntN(32, call.load(list + offsetAt, 4)));
    return () =>
      offset < 0 ? call.load(call.load(list + endAt) + BigInt((offset += bytes) - bytes), bytes) : undefined;
  };
  return withStack(call, call.load(list), saved(8n, 24n, 8), saved(16n, 28n, 16));
}
