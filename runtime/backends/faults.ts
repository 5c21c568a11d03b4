// An access of emulated code that leaves its memory.
import type { FaultChecks } from '../../codegen/ir/memory.js';
import { instructionText } from '../../codegen/isa/syntax.js';
import type { Instruction } from '../../codegen/isa/types.js';
import { FAULT_BASE_ADDRESS, FAULT_CHECK_ADDRESS, type Bounds } from '../../codegen/memory-map.js';
import { REGISTER_BYTES } from '../../codegen/register-file.js';
import { SatlaneError } from '../errors/error.js';
import type { MachineMemory } from '../memory/machine-memory.js';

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
    super(`${isWrite ? 'writes' : 'reads'} ${bytes} byte${bytes > 1 ? 's' : ''} at 0x${address.toString(16)}`);
  }
}

export const isInside = ({ start, end }: Bounds, address: bigint, bytes: number | bigint): boolean =>
  address >= start && address + BigInt(bytes) <= end;

/** What compiled code threw, as an `AccessFault` if one of its checks failed. */
function explainTrap(error: unknown, buffer: ArrayBuffer, { bounds, checks }: FaultChecks): unknown {
  const view = new DataView(buffer);
  const accesses = checks[view.getInt32(FAULT_CHECK_ADDRESS, true) - 1] ?? [];
  view.setInt32(FAULT_CHECK_ADDRESS, 0, true);
  for (const { location, offset, bytes, isWrite } of accesses) {
    const address = BigInt.asUintN(64, view.getBigUint64(FAULT_BASE_ADDRESS, true) + BigInt(offset));
    if (!isInside(bounds, address, bytes)) return new AccessFault(location, address, bytes, isWrite);
  }
  return error;
}

/** Compiles code that may access memory, and makes its traps into faults. */
export function guarded<Args extends unknown[]>(
  { buffer, bounds }: MachineMemory,
  compile: (guard: FaultChecks) => (...args: Args) => void,
): (...args: Args) => void {
  const guard: FaultChecks = { bounds, checks: [] };
  const run = compile(guard);
  if (guard.checks.length === 0) return run;
  return (...args) => {
    try {
      run(...args);
    } catch (error) {
      throw explainTrap(error, buffer, guard);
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
