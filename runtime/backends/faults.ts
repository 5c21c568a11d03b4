// An access of emulated code that leaves its memory.
import { FailedCheck } from '../../codegen/failed-check.js';
import { instructionText } from '../../codegen/isa/syntax.js';
import type { Instruction } from '../../codegen/isa/types.js';
import type { Bounds } from '../../codegen/memory-map.js';
import { SatlaneError } from '../errors/error.js';

export const accessText = (address: bigint, bytes: number, isWrite: boolean): string =>
  `${isWrite ? 'writes' : 'reads'} ${bytes} byte${bytes > 1 ? 's' : ''} at 0x${address.toString(16)}`;

/** Backends throw this. Whoever ran the code knows how to name the instruction. */
export class AccessFault extends Error {
  constructor(
    /** The address of the instruction, or its index in a block. */
    readonly location: number,
    readonly address: bigint,
    bytes: number,
    isWrite: boolean,
    /** Why it fails, where that is not for leaving the memory. */
    readonly objection?: string,
  ) {
    super(accessText(address, bytes, isWrite));
  }
}

export const isInside = ({ start, end }: Bounds, address: bigint, bytes: number | bigint): boolean =>
  address >= start && address + BigInt(bytes) <= end;

/** Runs compiled code, or else `recover` where one of its bounds checks fails. */
export const recovering =
  <Args extends unknown[]>(run: (...args: Args) => void, recover: (...args: Args) => void) =>
  (...args: Args): void => {
    try {
      run(...args);
    } catch (error) {
      if (!(error instanceof FailedCheck)) throw error;
      recover(...args);
    }
  };

/** What the user gets for an error of `exec` or of a block. */
export function machineError(error: unknown, instructions: readonly Instruction[]): unknown {
  if (!(error instanceof AccessFault)) return error;
  const { location: index, address, message, objection } = error;
  const reason = objection ?? "outside the machine's heap: take addresses from cpu.addressOf";
  const fault = new SatlaneError('FAULT', `\`${instructionText(instructions[index])}\` ${message}, ${reason}`);
  return Object.assign(fault, { index, address }, 'cause' in error && { cause: error.cause });
}
