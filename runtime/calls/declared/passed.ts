// What the checker may ask about a call while it runs.

import { extentOfView, type Heap } from '../../memory/heap.js';
import type { MachineMemory } from '../../memory/machine-memory.js';
import type { Extent } from '../arguments.js';
import { resultBytesOf } from './decoding.js';
import type { Piece, Placement } from './placement.js';
import type { Target } from './scalars.js';
import type { Signature } from './signature.js';

/** A piece of an argument, with its parameter's name. */
export interface ArgumentPiece extends Piece {
  readonly name: string;
}

export interface PassedArguments {
  /** Only a declaration tells. */
  pieces?(): ArgumentPiece[];
  /** How much of the stack belongs to the arguments. */
  readonly frameBytes: number;
  extents(): Extent[];
  /** A copy of the declared result's bytes as they are now. */
  resultBytes?(): Uint8Array;
}

/** Where the pointer at an offset of an argument lies. */
function locationOf(
  { pieces, copyAt }: Placement,
  offset: number,
  stackPointer: number,
): Pick<Extent, 'register' | 'slot'> {
  const [{ bank, at }] = pieces;
  if (copyAt !== undefined || bank === 'stack') return { slot: stackPointer + (copyAt ?? at) + offset };
  return { register: at + (offset >> 3) };
}

export function passedAs(
  memory: MachineMemory,
  heap: Heap,
  signature: Signature,
  stackPointer: number,
  targets: readonly Target[][],
): PassedArguments {
  const { frame, parameters } = signature;
  const named = ({ pieces }: Placement, name: string): ArgumentPiece[] => pieces.map((piece) => ({ ...piece, name }));
  return {
    frameBytes: frame.bytes,
    pieces: () => [
      ...frame.arguments.flatMap((placement, number) => named(placement, parameters[number].name)),
      ...(frame.result.copyAt === undefined ? [] : named(frame.result, 'the result')),
    ],
    extents: () =>
      targets.flatMap((own, argumentNumber) =>
        own.map(({ bytes, start, offset, isConstant, row, field: [fieldOffset, path] = [0, ''] }) => {
          const extent = { start, end: start + bytes.length };
          return {
            ...((bytes.buffer === memory.buffer && extentOfView(heap, bytes)) || extent),
            ...(row
              ? { slot: row[0].start + 8 * row[1] }
              : locationOf(frame.arguments[argumentNumber], fieldOffset, stackPointer)),
            argumentNumber,
            name: `${row ? `row ${row[1]} of ` : ''}argument ${argumentNumber}${path}`,
            pointer: start + offset,
            constantPart: isConstant ? extent : undefined,
          };
        }),
      ),
    resultBytes: () => resultBytesOf(memory, signature, stackPointer),
  };
}
