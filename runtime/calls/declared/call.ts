// Calls a function as its declaration says.

import { xAddress, zAddress } from '../../../codegen/register-file.js';
import { badArgument } from '../../errors/arguments.js';
import { SatlaneError } from '../../errors/error.js';
import type { Heap } from '../../memory/heap.js';
import { copyBack, copyIn, makeCopies, releaseCopies, type Copy } from '../copies.js';
import type { Check, Target } from './scalars.js';

/** Checks an argument, and adds its arrays to `targets`. What it returns puts the argument in place. */
export type Passer = (
  value: unknown,
  name: string,
  targets: Target[],
) => (buffer: ArrayBuffer, stackPointer: number) => void;

/** For an integer or a pointer that has an X register to itself. */
export const inRegister =
  (register: number, check: Check): Passer =>
  (...given) => {
    const bitsOf = check(...given);
    return (buffer) => new DataView(buffer).setBigUint64(xAddress(register), bitsOf(), true);
  };

/** Writes a float, and clears the rest of its register. */
export function putFloat(view: DataView, vl: number, register: number, bits: number, value: number): void {
  const address = zAddress(register);
  for (let offset = 0; offset < vl / 8; offset += 4) view.setInt32(address + offset, 0);
  if (bits === 32) view.setFloat32(address, value, true);
  else view.setFloat64(address, value, true);
}

/** For a single or a double that has a vector register to itself. */
export const inFloatRegister =
  (register: number, bits: number, vl: number): Passer =>
  (value, name) => {
    if (typeof value !== 'number') throw badArgument(name, 'a number', value);
    if (bits === 32 && Number.isFinite(value) && !Number.isFinite(Math.fround(value)))
      throw badArgument(name, 'a number that fits f32', value);
    return (buffer) => putFloat(new DataView(buffer), vl, register, bits, Number.isNaN(value) ? NaN : value);
  };

export function checkArgumentCount(
  name: string,
  parameterNames: readonly string[],
  count: number,
  isVariadic = false,
): void {
  const { length } = parameterNames;
  if (count === length || (isVariadic && count > length)) return;
  const missing = count < length ? `, so ${parameterNames[count]} is missing` : '';
  throw new SatlaneError(
    'ARGUMENT',
    `${name} takes ${length} argument${length === 1 ? '' : 's'}${isVariadic ? ' or more' : ''}, not ${count}${missing}`,
  );
}

/**
 * Checks the arguments, and lets `run` call the function once it has had them put in place. Copies last until that has
 * returned. It also gets the arrays of each argument.
 */
export function withArguments<Result>(
  heap: Heap,
  names: readonly string[],
  passers: readonly Passer[],
  args: readonly unknown[],
  run: (place: (stackPointer: number) => void, targets: readonly Target[][]) => Result,
): Result {
  const { buffer } = heap;
  const targets = passers.map((): Target[] => []);
  const puts = passers.map((pass, number) => pass(args[number], names[number], targets[number]));
  const ordinary = targets.flat().filter(({ name, bytes }) => bytes.buffer !== buffer || !heap.addressOf(name, bytes));
  const copies: Copy[] = [];
  try {
    makeCopies(ordinary, heap, copies);
    const result = run((stackPointer) => {
      for (const put of puts) put(buffer, stackPointer);
      copyIn(copies);
    }, targets);
    copyBack(copies);
    return result;
  } finally {
    releaseCopies(copies, heap);
  }
}
