// From a declaration to the signature of a call.

import { floatType, integerType, pointerTo, VOID, type CType, type Declaration } from '../../declarations/types.js';
import type { CallingConvention } from '../../support/conventions.js';
import { checkCountOfArguments } from '../arguments.js';
import type { Passer } from './call.js';

import { inPieces, put, RawBits } from './encoding.js';
import { layOutCall, type CallFrame } from './placement.js';

/** A declaration, and where a call of it puts everything. It is plain data. */
export interface Signature extends Declaration {
  readonly frame: CallFrame;
}

export const passersOf = ({ parameters, frame }: Signature, vl: number): Passer[] =>
  parameters.map(({ type }, number) => inPieces(type, frame.arguments[number], vl));

/** Clears the room for a result that comes back in memory, which is the last of the frame, and says where it is. */
export function placeResult(buffer: ArrayBuffer, { result, bytes }: CallFrame, stackPointer: number): void {
  if (result.copyAt !== undefined) put(buffer, result, new Uint8Array(bytes - result.copyAt), stackPointer);
}

/** The type that C gives an argument after the `...`. */
function variadicType(value: unknown): CType {
  if (value instanceof RawBits) return floatType('f64');
  if (typeof value === 'object' || typeof value === 'string') return pointerTo(VOID);
  if (typeof value !== 'number' || Number.isInteger(value)) return { ...integerType(64, true), role: 'enum' };
  return floatType('f64');
}

export const namesOf = ({ parameters }: Declaration): string[] => parameters.map(({ name }) => name);

/** Arguments past the declared ones count where it has `...`. */
export function signatureOf(
  declaration: Declaration,
  convention: CallingConvention,
  vl: number,
  args: readonly unknown[] = [],
): Signature {
  const named = declaration.parameters;

  const further = args
    .slice(named.length)
    .map((value, index) => ({ name: `argument ${named.length + index}`, type: variadicType(value) }));
  const parameters = [...named, ...further];
  checkCountOfArguments(parameters.length);
  const types = parameters.map(({ type }) => type);
  return { ...declaration, parameters, frame: layOutCall(types, named.length, declaration.result, convention, vl) };
}
