// From a declaration to the signature of a call.

import { floatType, integerType, pointerTo, VOID, type CType, type Declaration } from '../../declarations/types.js';
import type { CallingConvention } from '../../support/conventions.js';
import { checkCountOfArguments } from '../arguments.js';
import type { Signature } from './call.js';
import { RawBits } from './encoding.js';
import { layOutCall } from './placement.js';

/** The type that C gives an argument after the `...`. */
function variadicType(value: unknown): CType {
  if (value instanceof RawBits) return floatType('f64');
  if (typeof value === 'object' || typeof value === 'string') return pointerTo(VOID);
  if (typeof value !== 'number' || Number.isInteger(value)) return { ...integerType(64, true), role: 'enum' };
  return floatType('f64');
}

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
