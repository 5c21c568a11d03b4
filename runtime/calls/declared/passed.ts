// What the checker may ask about a call while it runs.

import { extentOfView } from '../../memory/heap.js';
import type { Extent } from '../arguments.js';
import type { CallHost, PlacedArguments, Signature } from './call.js';
import { resultBytesOf } from './decoding.js';
import type { Piece, Placement } from './placement.js';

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
  host: CallHost,
  signature: Signature,
  { stackPointer, arrays }: PlacedArguments,
): PassedArguments {
  const { frame, parameters } = signature;
  const { targets, startOf } = arrays;
  const named = ({ pieces }: Placement, name: string): ArgumentPiece[] => pieces.map((piece) => ({ ...piece, name }));
  return {
    frameBytes: frame.bytes,
    pieces: () => [
      ...frame.arguments.flatMap((placement, number) => named(placement, parameters[number].name)),
      ...(frame.result.copyAt === undefined ? [] : named(frame.result, 'the result')),
    ],
    extents: () =>
      targets.map(({ pointer, isConstant, field, table, row = 0 }) => {
        const { argumentNumber, bytes, offset } = pointer;
        const own = { start: startOf(pointer), end: startOf(pointer) + bytes.length };
        return {
          ...((bytes.buffer === host.buffer && extentOfView(host.heap, bytes)) || own),
          ...(table
            ? { slot: startOf(table) + 8 * row }
            : locationOf(frame.arguments[argumentNumber], field.offset, stackPointer)),
          argumentNumber,
          name: `${table ? `row ${row} of ` : ''}argument ${argumentNumber}${field.path}`,
          pointer: own.start + offset,
          constantPart: isConstant ? own : undefined,
        };
      }),
    resultBytes: () => resultBytesOf(host, signature, stackPointer),
  };
}
