// Fills the gaps of a written declaration from DWARF, and refuses one that still cannot be called.

import { SatlaneError } from '../errors/error.js';
import { isUnpassable, THIS, type CType, type Declaration, type Parameter } from './types.js';

const isDoubtful = (type: CType): boolean => type.kind === 'unknown' || Boolean(type.isPresumed);
const allOf = ({ result, parameters }: Declaration): Parameter[] => [
  { name: 'the result', type: result },
  ...parameters,
];

/** `fromDebug` is the declaration in the file's DWARF, which knows the types that a header's line only names. */
export function completed(given: Declaration, fromDebug: () => Declaration | undefined): Declaration {
  const known = given.mayTakeThis || allOf(given).some(({ type }) => isDoubtful(type)) ? fromDebug() : undefined;
  if (!known) return given;
  const lacksThis =
    given.mayTakeThis && known.parameters[0]?.name === THIS.name && known.parameters.length > given.parameters.length;
  const parameters = lacksThis ? [THIS, ...given.parameters] : given.parameters;
  if (parameters.length !== known.parameters.length) return given;
  // An enum takes values of either sign, whatever type holds it.
  const explained = (type: CType, other: CType): CType =>
    !isDoubtful(type)
      ? type
      : type.kind === 'integer' && other.kind === 'integer'
        ? { ...other, role: type.role }
        : other;
  return {
    ...given,
    result: explained(given.result, known.result),
    parameters: parameters.map(({ name, type }, index) => ({
      name,
      type: explained(type, known.parameters[index].type),
    })),
    mayTakeThis: false,
  };
}

/** The error for the first type that can be neither passed nor returned. */
export function refusalOf(declaration: Declaration): SatlaneError | undefined {
  for (const { name, type } of allOf(declaration))
    if (isUnpassable(type))
      return new SatlaneError(
        type.kind === 'unknown' ? 'ARGUMENT' : 'UNSUPPORTED',
        `${name} has the type ${type.name}, ${type.reason}`,
      );
  return undefined;
}

/** With `this` first, where the number of arguments shows that a function is a method. */
export const forArgumentCount = (declaration: Declaration, count: number): Declaration =>
  declaration.mayTakeThis && !declaration.isVariadic && count === declaration.parameters.length + 1
    ? { ...declaration, parameters: [THIS, ...declaration.parameters], mayTakeThis: false }
    : declaration;
