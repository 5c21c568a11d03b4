// The arrays that the pointers of a declared call lead to: their copies, and their tables of rows.

import type { Parameter } from '../../declarations/types.js';
import type { Heap } from '../../memory/heap.js';
import { Copies, pointerOf, type Pointer } from '../copies.js';
import { writeBits } from './bits.js';
import type { Encoded, PointerField } from './encoding.js';

/** An array, and where the pointer to it lies. */
interface Target {
  readonly pointer: Pointer;
  readonly isConstant: boolean;
  /** The field of an argument that holds that pointer, or else one to a table that has it in a row. */
  readonly field: PointerField;
  readonly table?: Pointer;
  readonly row?: number;
}

function targetsOf(field: PointerField, argumentNumber: number): Target[] {
  const { type, pointed } = field;
  if (!Array.isArray(pointed)) return [{ pointer: pointed, isConstant: type.isToConstant, field }];
  const table = pointerOf(argumentNumber, new Uint8Array(8 * pointed.length));
  const isConstant = type.to.kind === 'pointer' && type.to.isToConstant;
  return [
    { pointer: table, isConstant: type.isToConstant, field },
    ...pointed.flatMap((pointer, row) => (pointer ? { pointer, isConstant, field, table, row } : [])),
  ];
}

export interface PointedArrays {
  /** Of those that lie outside the machine. */
  readonly copies: Copies | undefined;
  readonly targets: readonly Target[];
  startOf(pointer: Pointer): number;
}

/** Copies the arrays in, and writes their addresses into the arguments. */
export function pointedArrays(
  values: readonly Encoded[],
  parameters: readonly Parameter[],
  { buffer, heap }: { buffer: ArrayBuffer; heap: Heap },
): PointedArrays {
  const targets = values.flatMap(({ pointers }, number) => pointers.flatMap((field) => targetsOf(field, number)));
  const ordinary = new Map<Pointer, boolean>();
  for (const { pointer, isConstant } of targets) {
    if (pointer.bytes.buffer === buffer) heap.addressOf(parameters[pointer.argumentNumber].name, pointer.bytes);
    else ordinary.set(pointer, isConstant);
  }
  const copies =
    ordinary.size > 0 ? new Copies([...ordinary.keys()], buffer, heap, (each) => ordinary.get(each)) : undefined;
  const startOf = (pointer: Pointer): number => copies?.addresses.get(pointer) ?? pointer.bytes.byteOffset;
  for (const { pointer, field, table, row } of targets) {
    const bytes = table?.bytes ?? values[pointer.argumentNumber].bytes;
    writeBits(bytes, 8 * (row === undefined ? field.offset : 8 * row), 64, BigInt(startOf(pointer) + pointer.offset));
  }
  copies?.copyIn();
  return { copies, targets, startOf };
}
