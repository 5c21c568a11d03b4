// A program's memory, as its user reads it.

import { isInside } from '../backends/faults.js';
import { checkCount, checkInteger } from '../errors/arguments.js';
import { SatlaneError } from '../errors/error.js';
import type { MachineMemory } from '../memory/machine-memory.js';
import { decodeUtf8 } from '../support/text.js';

/** A live view. */
export function bytesAt({ buffer, bounds }: Omit<MachineMemory, 'vl'>, address: unknown, length: unknown): Uint8Array {
  const start = checkInteger('the address', address);
  const bytes = checkCount('the length', typeof length === 'bigint' ? Number(length) : length);
  if (bytes === 0) return new Uint8Array();
  if (isInside(bounds, start, bytes)) return new Uint8Array(buffer, Number(start), bytes);
  throw new SatlaneError(
    'ARGUMENT',
    `an access of length ${bytes} at 0x${start.toString(16)} lies outside the program's memory`,
  );
}

export function stringAt(memory: Omit<MachineMemory, 'vl'>, address: unknown): string {
  const rest = new Uint8Array(memory.buffer, bytesAt(memory, address, 1).byteOffset);
  return decodeUtf8(rest.subarray(0, rest.indexOf(0)));
}
