// An access of emulated code that leaves its memory.
import { FailedCheck } from '../../codegen/failed-check.js';
import type { FaultChecks } from '../../codegen/ir/memory.js';
import type { CheckedAccess } from '../../codegen/ir/value.js';
import { instructionText } from '../../codegen/isa/syntax.js';
import type { Instruction } from '../../codegen/isa/types.js';
import type { Bounds } from '../../codegen/memory-map.js';
import { REGISTER_BYTES } from '../../codegen/register-file.js';
import { SatlaneError } from '../errors/error.js';
import type { MachineMemory } from '../memory/machine-memory.js';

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

/** The first access of a failed check that lies out of bounds. */
function faultAmong(accesses: readonly CheckedAccess[], base: bigint, bounds: Bounds): AccessFault {
  const addressOf = ({ offset }: CheckedAccess): bigint => BigInt.asUintN(64, base + BigInt(offset));
  const failed = accesses.find((each) => !isInside(bounds, addressOf(each), each.bytes)) as CheckedAccess;
  return new AccessFault(failed.location, addressOf(failed), failed.bytes, failed.isWrite);
}

/** Compiles code that may access memory, and makes its traps into faults. */
export function guarded<Args extends unknown[]>(
  { bounds }: MachineMemory,
  compile: (guard: FaultChecks) => (...args: Args) => void,
): (...args: Args) => void {
  const guard: FaultChecks = { bounds, checks: [] };
  const run = compile(guard);
  if (guard.checks.length === 0) return run;
  return (...args) => {
    try {
      run(...args);
    } catch (error) {
      throw error instanceof FailedCheck ? faultAmong(guard.checks[error.number - 1], error.base, bounds) : error;
    }
  };
}

/** Runs instructions of a machine. After a fault, its registers are as they were. */
export function undoingFaults(buffer: ArrayBuffer, instructions: readonly Instruction[], run: () => void): void {
  const registers = new Uint8Array(buffer, 0, REGISTER_BYTES);
  const before = registers.slice();
  try {
    run();
  } catch (error) {
    if (!(error instanceof AccessFault)) throw error;
    registers.set(before);
    throw faultOf(instructions[error.location], error);
  }
}

export const faultOf = (instruction: Instruction, { message }: AccessFault): SatlaneError =>
  new SatlaneError(
    'FAULT',
    `\`${instructionText(instruction)}\` ${message}, outside the machine's heap: take addresses from cpu.addressOf`,
  );
