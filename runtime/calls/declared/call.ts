// Calls a function as its declaration says.

import type { Declaration, Parameter } from '../../declarations/types.js';
import { SatlaneError } from '../../errors/error.js';
import type { Heap } from '../../memory/heap.js';
import type { MachineMemory } from '../../memory/machine-memory.js';
import { encode, type Writers } from './encoding.js';
import { addressOfPiece, type CallFrame, type Placement } from './placement.js';
import { pointedArrays, type PointedArrays } from './pointers.js';

export function checkArgumentCount(
  { name, parameters, isVariadic }: Pick<Declaration, 'name' | 'parameters' | 'isVariadic'>,
  count: number,
): void {
  const { length } = parameters;
  if (count === length || (isVariadic && count > length)) return;
  const missing = count < length ? `, so ${parameters[count].name} is missing` : '';
  throw new SatlaneError(
    'ARGUMENT',
    `${name} takes ${length} argument${length === 1 ? '' : 's'}${isVariadic ? ' or more' : ''}, not ${count}${missing}`,
  );
}

/** A declaration, and where a call of it puts everything. It is plain data. */
export interface Signature extends Declaration {
  readonly frame: CallFrame;
}

/** What a call needs of a program, or of a module that stands alone. */
export interface CallHost extends MachineMemory {
  readonly heap: Heap;
  readonly writers: Writers;
  /** Begins a call whose arguments take so many bytes from the stack pointer up. */
  onFrame<Result>(bytes: number, run: (stackPointer: number) => Result): Result;
}

/** The arguments of a call that has begun. */
export interface PlacedArguments {
  readonly stackPointer: number;
  readonly arrays: PointedArrays;
}

function put(memory: Uint8Array, { pieces, copyAt }: Placement, value: Uint8Array, stackPointer: number): void {
  const bytes = copyAt === undefined ? value : new Uint8Array(BigUint64Array.of(BigInt(stackPointer + copyAt)).buffer);
  if (copyAt !== undefined) memory.set(value, stackPointer + copyAt);
  for (const piece of pieces) {
    const address = addressOfPiece(piece, stackPointer);
    const length = piece.bank === 'x' ? piece.room : piece.bytes;
    memory
      .fill(0, address + length, address + piece.room)
      .set(bytes.subarray(piece.offset, piece.offset + length), address);
  }
}

/** Passes the arguments and lets `run` execute the function. Copies last until that has returned. */
export function withArguments<Result>(
  host: CallHost,
  signature: Signature,
  args: readonly unknown[],
  run: (placed: PlacedArguments) => Result,
): Result {
  checkArgumentCount(signature, args.length);
  const { parameters, frame } = signature;
  const memory = new Uint8Array(host.buffer);
  const values = parameters.map((parameter: Parameter, number) =>
    encode(parameter, number, args[number], host.vl, host.writers),
  );
  const arrays = pointedArrays(values, parameters, host);
  try {
    const result = host.onFrame(frame.bytes, (stackPointer) => {
      frame.arguments.forEach((placement, number) => put(memory, placement, values[number].bytes, stackPointer));
      // The room for a result is the last of the frame.
      if (frame.result.copyAt !== undefined)
        put(memory, frame.result, new Uint8Array(frame.bytes - frame.result.copyAt), stackPointer);
      return run({ stackPointer, arrays });
    });
    arrays.copies?.copyBack();
    return result;
  } finally {
    arrays.copies?.release();
  }
}
