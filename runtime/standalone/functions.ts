// The JavaScript functions that call those of a module that stands alone.

import { STACK_POINTER, xAddress } from '../../codegen/register-file.js';
import { ArgumentPasser, checkStack, checkStackArguments, IN_REGISTERS } from '../calls/arguments.js';
import { checkArgumentCount, withArguments, type Passer } from '../calls/declared/call.js';
import { decode, resultBytesOf } from '../calls/declared/decoding.js';
import { namesOf, passersOf, placeResult, signatureOf, type Signature } from '../calls/declared/signature.js';
import { RESULT_READERS } from '../calls/results.js';
import type { CallingConvention } from '../support/conventions.js';
import { alignUp } from '../support/numbers.js';
import type { Core } from './instance.js';

type Call = (...args: unknown[]) => unknown;

/** Of a function that takes numbers and pointers in registers alone. `read` gives its result. */
export const plainFunction =
  (
    core: Core,
    entry: number,
    name: string,
    names: readonly string[],
    passers: readonly Passer[],
    read: () => unknown,
  ): Call =>
  (...args) => {
    checkArgumentCount(name, names, args.length);
    return withArguments(core.heap, names, passers, args, (place) => (place(0), core.run(entry, core.top), read()));
  };

/** Of any other that has a declaration. */
export const declaredFunction =
  (core: Core, entry: number, declared: Signature, convention: CallingConvention, vl: number): Call =>
  (...args) => {
    checkArgumentCount(declared.name, namesOf(declared), args.length, declared.isVariadic);
    const signature = declared.isVariadic ? signatureOf(declared, convention, vl, args) : declared;
    const stackPointer = core.top - alignUp(signature.frame.bytes, 16);
    const memory = { vl, buffer: core.buffer, bounds: core.bounds };
    checkStack(stackPointer);
    return withArguments(core.heap, namesOf(signature), passersOf(signature, vl), args, (place) => {
      place(stackPointer);
      placeResult(core.buffer, signature.frame, stackPointer);
      core.run(entry, stackPointer);
      return decode(signature.result, resultBytesOf(memory, signature, stackPointer), memory);
    });
  };

const passers = new WeakMap<Core, ArgumentPasser>();

/** With no declaration, it takes integers and arrays, and gives X0. */
export function namedFunction(core: Core, entry: number, convention: CallingConvention): Call {
  const passer = passers.get(core) ?? new ArgumentPasser(core.buffer, core.heap);
  const read = RESULT_READERS.u64(core.buffer);
  passers.set(core, passer);
  return (...args) => {
    if (args.length > IN_REGISTERS) checkStackArguments(convention, args);
    const copies = passer.pass(args, core.top);
    let hasReturned = false;
    try {
      core.run(entry, core.words[xAddress(STACK_POINTER) / 4]);
      hasReturned = true;
      return read();
    } finally {
      if (copies) passer.finish(copies, hasReturned);
    }
  };
}
