// What a module keeps of a linked program beside its code: the memory that it starts with, and names for its errors.

import type { CheckedAccess } from '../../codegen/ir/value.js';
import type { Reachable, StaticCode } from '../../codegen/lift/ahead/reachable.js';
import { BOUNDS_START_ADDRESS, STACK_ADDRESS, THREAD_POINTER_ADDRESS } from '../../codegen/memory-map.js';
import { pack } from '../../codegen/packed-bytes.js';
import type { ProgramCode } from '../calls/code.js';
import type { Process } from '../calls/process.js';
import { printable } from '../errors/arguments.js';
import { stubsReached } from './host.js';
import { listOf, longLiteral } from './literals.js';

/** Fewer zeros than this cost less than a new piece. */
const LONGEST_GAP = 48;
/** Where no symbol says how long a function is, code this near to an address that is mentioned stays. */
const NEAR_BYTES = 4096;

/** Instructions are compiled, so they are cleared, unless the code has an address by which it could read them. */
function clearInstructions(
  memory: Uint8Array,
  { code: { linker } }: Process,
  code: StaticCode,
  { mentioned, instructions }: Reachable,
): void {
  const kept = [...mentioned].flatMap((address) => {
    if (!code.isCode(address - (address % 4))) return [];
    const { start, end } = code.functionAround(address) ?? { start: address - NEAR_BYTES, end: address + NEAR_BYTES };
    return { start, bytes: memory.slice(start, end) };
  });
  for (const address of instructions.keys()) memory.fill(0, address, address + 4);
  for (const { kind, address, size } of linker.loadedSections) {
    for (let at = address; kind === 'code' && at < address + size;) {
      const own = code.functionAround(at);
      if (own) memory.fill(0, at, Math.min(own.end, address + size));
      at = own?.end ?? at + 4;
    }
  }
  for (const { start, bytes } of kept) memory.set(bytes, start);
}

export function memorySource(process: Process, code: StaticCode, program: Reachable): string {
  const { image } = process.code.linker;
  const memory = new Uint8Array(image.end);
  memory.set(new Uint8Array(process.backend.buffer, image.stackTop, image.end - image.stackTop), image.stackTop);
  clearInstructions(memory, process, code, program);
  const words = new Int32Array(memory.buffer);

  // Only such instructions and built-in functions look at the thread, or at where the bounds start.
  if (
    stubsReached(process, program).length > 0 ||
    [...program.instructions.values()].some(({ form }) => form.operation.isProgramOnly)
  ) {
    words[THREAD_POINTER_ADDRESS / 4] = image.threadPointer;
    words[BOUNDS_START_ADDRESS / 4] = STACK_ADDRESS;
  }
  const pieces: string[] = [];
  for (let start = 0; start < memory.length; start++) {
    if (memory[start] === 0) continue;
    let end = start + 1;
    for (let at = end; at < Math.min(end + LONGEST_GAP, memory.length); at++) if (memory[at] !== 0) end = at + 1;
    pieces.push(`[${start}, ${longLiteral(pack(memory.subarray(start, end)))}]`);
    start = end;
  }
  return listOf(pieces);
}

/** As `instantiateProgram` takes them. */
export function symbolNamesOf(code: ProgramCode, addresses: readonly number[]): (number | string)[][] {
  const names: (number | string)[][] = [];
  let lastStart: number | undefined;
  for (const address of addresses.toSorted((a, b) => a - b)) {
    const { symbol, offset } = code.locate(address);
    const start = address - offset;
    if (start !== lastStart)
      names.push(offset === 0 ? [address, printable(symbol)] : [address, printable(symbol), start]);
    lastStart = start;
  }
  return names;
}

/** As `instantiateProgram` takes them. */
export function checksText(checks: readonly (readonly CheckedAccess[])[]): string {
  let before = 0;
  const tripleOf = ({ location, offset, bytes, isWrite }: CheckedAccess): number[] => {
    const distance = location - before;
    before = location;
    return [distance, offset, isWrite ? -bytes : bytes];
  };
  return JSON.stringify(checks.map((accesses) => accesses.flatMap(tripleOf)));
}
