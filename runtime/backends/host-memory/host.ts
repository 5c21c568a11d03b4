// Calls of a host that has its own memory.

import { AccessFault } from '../faults.js';

/** Each call is for one contiguous run of bytes. Its array lasts only until it returns. What it throws becomes a `FAULT`. */
export interface HostMemory {
  /** Fills all of `into`. */
  read(address: bigint, into: Uint8Array): void;
  write(address: bigint, from: Uint8Array): void;
}

/** @internal Four vectors of the greatest length, which is the most that one instruction moves. */
export const TRANSFER_BYTES = 1024;

/** @internal */
export function transfer(host: HostMemory, address: bigint, bytes: Uint8Array, isWrite: boolean): void {
  try {
    if (isWrite) host.write(address, bytes);
    else host.read(address, bytes);
  } catch (cause) {
    const reason = cause instanceof Error ? `: ${cause.message}` : '';
    throw Object.assign(new AccessFault(0, address, bytes.length, isWrite, `which the host refused${reason}`), {
      cause,
    });
  }
}
