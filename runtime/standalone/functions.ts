// The JavaScript functions that call those of a module that stands alone.

import { xAddress, STACK_POINTER } from '../../codegen/register-file.js';
import { ArgumentPasser, checkStackArguments, IN_REGISTERS } from '../calls/arguments.js';
import { withArguments, type Signature } from '../calls/declared/call.js';
import { decode, resultBytesOf } from '../calls/declared/decoding.js';
import { directArguments, type DirectArguments, type DirectParameter } from '../calls/declared/direct.js';
import { signatureOf } from '../calls/declared/signature.js';
import { RESULT_READERS } from '../calls/results.js';
import type { CallingConvention } from '../support/conventions.js';
import type { Core } from './instance.js';

type Call = (...args: unknown[]) => unknown;

/** Reads the result of a call that has just ended. */
type ResultReader = (signature: Signature, stackPointer: number) => unknown;

export const decodedResult =
  (core: Core): ResultReader =>
  (signature, stackPointer) =>
    decode(signature.result, resultBytesOf(core, signature, stackPointer), core);

export const declaredFunction =
  (core: Core, entry: number, signature: Signature, read: ResultReader): Call =>
  (...args) =>
    withArguments(
      core,
      signature,
      args,
      ({ stackPointer }) => (core.run(entry, stackPointer), read(signature, stackPointer)),
    );

export const variadicFunction =
  (core: Core, entry: number, declared: Signature, read: ResultReader, convention: CallingConvention): Call =>
  (...args) =>
    declaredFunction(core, entry, signatureOf(declared, convention, core.vl, args), read)(...args);

/** `write` makes a function that tries the short way with each argument by name, so that it needs no array of them. */
export function withShortWay(
  core: Core,
  longWay: Call,
  parameters: readonly DirectParameter[],
  write: (direct: DirectArguments, longWay: Call) => Call,
): Call {
  const direct = directArguments(parameters, core.buffer, core.heap);
  return write(direct, (...args) => {
    const { known } = core.heap;
    const result = longWay(...args);
    direct.remember(args, known);
    return result;
  });
}

const passers = new WeakMap<Core, ArgumentPasser>();

/** With no declaration, it takes integers and arrays, and gives X0. */
export function namedFunction(core: Core, entry: number, convention: CallingConvention): Call {
  const passer = passers.get(core) ?? new ArgumentPasser(core.buffer, core.heap);
  const read = RESULT_READERS.u64(core.buffer);
  passers.set(core, passer);
  const callAt = (stackTop: number, args: readonly unknown[]): bigint => {
    const copies = passer.pass(args, stackTop);
    let hasReturned = false;
    try {
      core.run(entry, core.words[xAddress(STACK_POINTER) / 4]);
      hasReturned = true;
      return read();
    } finally {
      if (copies) passer.finish(copies, hasReturned);
    }
  };
  return (...args) => {
    if (args.length > IN_REGISTERS) checkStackArguments(convention, args);
    return core.depth === 0 ? callAt(core.stackTop(), args) : core.onFrame(0, (stackTop) => callAt(stackTop, args));
  };
}
