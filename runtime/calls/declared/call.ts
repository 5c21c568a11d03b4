// Calls a function as its declaration says: each argument goes where AAPCS64, or Apple, puts one of its type.

import { zAddress } from '../../../codegen/register-file.js';
import { bitsOfType, type CType, type Declaration, type Parameter } from '../../declarations/types.js';
import { SatlaneError } from '../../errors/error.js';
import type { CallingConvention } from '../../support/conventions.js';
import { alignUp } from '../../support/numbers.js';
import { IN_REGISTERS, type Extent } from '../arguments.js';
import { Copies, type Pointer } from '../copies.js';
import type { Process } from '../process.js';
import { passedValue, variadicType } from './values.js';

/** Where a scalar lies: in an X or V register, or at an offset from the stack pointer. */
export interface ArgumentSlot extends Parameter {
  readonly bank: 'x' | 'v' | 'stack';
  readonly at: number;
}

function slotsFor(
  { parameters }: Declaration,
  args: readonly unknown[],
  convention: CallingConvention,
): ArgumentSlot[] {
  const next = { x: 0, v: 0, stack: 0 };
  return args.map((value, number) => {
    const isNamed = number < parameters.length;
    const parameter = isNamed ? parameters[number] : { name: `argument ${number}`, type: variadicType(value) };
    const bank = parameter.type.kind === 'float' ? 'v' : 'x';
    if (next[bank] < IN_REGISTERS && (isNamed || !convention.hasVariadicsOnStack))
      return { ...parameter, bank, at: next[bank]++ };
    const bytes = convention.packsStack && isNamed ? bitsOfType(parameter.type) / 8 : 8;
    next.stack = alignUp(next.stack, bytes) + bytes;
    return { ...parameter, bank: 'stack', at: next.stack - bytes };
  });
}

export function checkArgumentCount({ name, parameters, isVariadic }: Declaration, count: number): void {
  const { length } = parameters;
  if (count === length || (isVariadic && count > length)) return;
  const missing = count < length ? `, so ${parameters[count].name} is missing` : '';
  throw new SatlaneError(
    'ARGUMENT',
    `${name} takes ${length} argument${length === 1 ? '' : 's'}${isVariadic ? ' or more' : ''}, not ${count}${missing}`,
  );
}

/** What `inspect` needs to know of the arguments. */
export interface PassedArguments {
  readonly slots?: readonly ArgumentSlot[];
  extents(): Extent[];
}

const isToConstant = (type: CType): boolean => type.kind === 'pointer' && type.isToConstant;

export class DeclaredCall {
  private readonly convention: CallingConvention;
  private readonly fixedSlots: readonly ArgumentSlot[];

  constructor(
    private readonly process: Pick<Process, 'cpu' | 'backend' | 'heap' | 'code' | 'caller'>,
    entry: number,
    private readonly declaration: Declaration,
  ) {
    this.convention = process.code.conventionAt(entry);
    this.fixedSlots = slotsFor(declaration, declaration.parameters, this.convention);
  }

  /** Passes the arguments and lets `run` execute the function. Copies last until that has returned. */
  with<Result>(args: readonly unknown[], run: (passed: PassedArguments) => Result, gap = 0): Result {
    const { process, declaration } = this;
    const {
      heap,
      backend: { buffer },
    } = process;
    checkArgumentCount(declaration, args.length);
    const slots = declaration.isVariadic ? slotsFor(declaration, args, this.convention) : this.fixedSlots;
    const values = slots.map((slot, number) => passedValue(slot, number, args[number]));
    const constant = new Set<Pointer>();
    const rowsOf = new Map<Pointer, Pointer[]>();
    const passed = values.map((value, number) => {
      const { type } = slots[number];
      if (typeof value === 'bigint') return value;
      const pointer = Array.isArray(value)
        ? { argumentNumber: number, bytes: new Uint8Array(8 * value.length), offset: 0 }
        : value;
      if (isToConstant(type)) constant.add(pointer);
      if (Array.isArray(value)) rowsOf.set(pointer, value);
      if (type.kind === 'pointer' && isToConstant(type.to))
        for (const row of rowsOf.get(pointer) ?? []) constant.add(row);
      return pointer;
    });
    const pointers = passed.flatMap((each) => (typeof each === 'bigint' ? [] : [each, ...(rowsOf.get(each) ?? [])]));
    const ordinary = pointers.filter(({ bytes }) => bytes.buffer !== buffer);
    for (const { argumentNumber, bytes } of pointers)
      if (bytes.buffer === buffer) heap.addressOf(slots[argumentNumber].name, bytes);
    const copies = ordinary.length > 0 ? new Copies(ordinary, buffer, heap, (each) => constant.has(each)) : undefined;
    const startOf = (pointer: Pointer): number => copies?.addresses.get(pointer) ?? pointer.bytes.byteOffset;
    const addressOf = (pointer: Pointer): bigint => BigInt(startOf(pointer) + pointer.offset);
    const extentOf = (pointer: Pointer, location: Pick<Extent, 'register' | 'slot'>, name: string): Extent => {
      const { argumentNumber, bytes } = pointer;
      const bounds = (bytes.buffer === buffer && heap.extentOf(bytes)) || {
        start: startOf(pointer),
        end: startOf(pointer) + bytes.length,
      };
      const constantPart = constant.has(pointer)
        ? { start: startOf(pointer), end: startOf(pointer) + bytes.length }
        : undefined;
      return { ...bounds, ...location, argumentNumber, name, pointer: Number(addressOf(pointer)), constantPart };
    };
    const extents = (): Extent[] =>
      passed.flatMap((each, number) => {
        if (typeof each === 'bigint') return [];
        const { bank, at } = slots[number];
        const rows = rowsOf.get(each) ?? [];
        return [
          extentOf(each, bank === 'x' ? { register: at } : { slot: Number(process.cpu.sp) + at }, `argument ${number}`),
          ...rows.map((row, index) =>
            extentOf(row, { slot: startOf(each) + 8 * index }, `row ${index} of argument ${number}`),
          ),
        ];
      });
    try {
      for (const [table, rows] of rowsOf) new BigUint64Array(table.bytes.buffer).set(rows.map(addressOf));
      copies?.copyIn();
      const bits = passed.map((each) => (typeof each === 'bigint' ? each : addressOf(each)));
      const runWithFloats = (): Result => {
        slots.forEach(
          ({ bank, at }, number) => bank === 'v' && new BigUint64Array(buffer, zAddress(at), 2).set([bits[number], 0n]),
        );
        return run({ slots, extents });
      };
      const result = process.caller.call(wordsFor(slots, bits), runWithFloats, gap);
      copies?.copyBack();
      return result;
    } finally {
      copies?.release();
    }
  }
}

/** The X registers, and then the doublewords of the stack. */
function wordsFor(slots: readonly ArgumentSlot[], bits: readonly bigint[]): bigint[] {
  const words: bigint[] = [];
  slots.forEach(({ bank, at, type }, number) => {
    if (bank === 'x') words[at] = bits[number];
    if (bank !== 'stack') return;
    const word = IN_REGISTERS + (at >> 3);
    words[word] = (words[word] ?? 0n) | (BigInt.asUintN(bitsOfType(type), bits[number]) << BigInt(8 * (at % 8)));
  });
  return Array.from(words, (word) => word ?? 0n);
}
