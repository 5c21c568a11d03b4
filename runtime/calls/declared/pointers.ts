// The arrays that the pointers of a declared call lead to: their copies, their tables of rows and their extents.

import type { Parameter } from '../../declarations/types.js';
import type { Heap } from '../../memory/heap.js';
import type { Extent } from '../arguments.js';
import { Copies, type Pointer } from '../copies.js';
import { writeBits } from './bits.js';
import type { Encoded, PointerField } from './encoding.js';

/** An array, and where the pointer to it lies. */
interface Target {
  readonly pointer: Pointer;
  readonly name: string;
  readonly isConstant: boolean;
  /** Either a field of an argument, or the row of a table. */
  readonly field?: PointerField;
  readonly table?: Pointer;
  readonly row?: number;
}

function targetsOf(field: PointerField, argumentNumber: number): Target[] {
  const { type, pointed, path } = field;
  const name = `argument ${argumentNumber}${path}`;
  if (!Array.isArray(pointed)) return [{ pointer: pointed, name, isConstant: type.isToConstant, field }];
  const table = { argumentNumber, bytes: new Uint8Array(8 * pointed.length), offset: 0 };
  const isConstant = type.to.kind === 'pointer' && type.to.isToConstant;
  return [
    { pointer: table, name, isConstant: type.isToConstant, field },
    ...pointed.flatMap((pointer, row) =>
      pointer ? { pointer, name: `row ${row} of ${name}`, isConstant, table, row } : [],
    ),
  ];
}

export class PointedArrays {
  /** Of those that lie outside the machine. */
  readonly copies: Copies | undefined;
  private readonly targets: readonly Target[];

  /** Copies the arrays in, and writes their addresses into the arguments. */
  constructor(
    values: readonly Encoded[],
    parameters: readonly Parameter[],
    private readonly buffer: ArrayBuffer,
    private readonly heap: Heap,
  ) {
    const targets = (this.targets = values.flatMap(({ pointers }, number) =>
      pointers.flatMap((field) => targetsOf(field, number)),
    ));
    const ordinary = targets.map(({ pointer }) => pointer).filter(({ bytes }) => bytes.buffer !== buffer);
    for (const { pointer } of targets)
      if (pointer.bytes.buffer === buffer) heap.addressOf(parameters[pointer.argumentNumber].name, pointer.bytes);
    const constant = new Set(targets.flatMap(({ pointer, isConstant }) => (isConstant ? pointer : [])));
    this.copies = ordinary.length > 0 ? new Copies(ordinary, buffer, heap, (each) => constant.has(each)) : undefined;
    for (const { pointer, field, table, row = 0 } of targets) {
      const bytes = table?.bytes ?? values[pointer.argumentNumber].bytes;
      writeBits(bytes, 8 * (field?.offset ?? 8 * row), 64, BigInt(this.startOf(pointer) + pointer.offset));
    }
    this.copies?.copyIn();
  }

  /** `locate` says where a field of an argument has gone. */
  extents(locate: (argumentNumber: number, offset: number) => Pick<Extent, 'register' | 'slot'>): Extent[] {
    return this.targets.map(({ pointer, name, isConstant, field, table, row = 0 }) => {
      const { argumentNumber, bytes, offset } = pointer;
      const own = { start: this.startOf(pointer), end: this.startOf(pointer) + bytes.length };
      return {
        ...((bytes.buffer === this.buffer && this.heap.extentOf(bytes)) || own),
        ...(table ? { slot: this.startOf(table) + 8 * row } : locate(argumentNumber, field?.offset ?? 0)),
        argumentNumber,
        name,
        pointer: own.start + offset,
        constantPart: isConstant ? own : undefined,
      };
    });
  }

  private startOf(pointer: Pointer): number {
    return this.copies?.addresses.get(pointer) ?? pointer.bytes.byteOffset;
  }
}
