// A bare name takes its declaration from DWARF, which its user may never have looked at. Arguments that plainly go
// another way are then passed as they are, and a warning says so. The result is still read as declared.

import { isUnpassable, pointerTo, VOID, type CType, type Declaration } from '../declarations/types.js';

/** What a trial knows of its arguments before it has a declaration. */
export interface GivenArguments {
  /** For each, whether it is an array. */
  readonly areArrays: readonly boolean[];
  /** The user has put values into registers. */
  readonly hasSettings: boolean;
  /** The user has said how to read the result. */
  readonly hasReturns: boolean;
}

export function fittedTo(
  declaration: Declaration,
  { areArrays, hasSettings, hasReturns }: GivenArguments,
  warn: (message: string) => void,
): Declaration {
  const { name, parameters, isVariadic } = declaration;
  const { length } = areArrays;
  let { result } = declaration;
  if (isUnpassable(result) && (hasSettings || hasReturns)) {
    if (!hasReturns) warn(`${name} returns a ${result.name}, which is neither read nor compared`);
    result = VOID;
  }
  const hasSurplus = length > parameters.length && !isVariadic;
  if (hasSurplus) warn(`${name} takes ${parameters.length} arguments, not ${length}, so all were passed as integers`);
  const isSetByHand = length < parameters.length && hasSettings;
  if (hasSurplus || isSetByHand) return { name, result, parameters: [], isVariadic: true };

  // An address may be declared as an integer, and C++ passes some classes as one.
  const takesAddress = (type: CType): boolean =>
    (type.kind === 'integer' && type.bits === 64) || (type.kind === 'opaque' && type.name.startsWith('struct'));
  return {
    ...declaration,
    result,
    parameters: parameters.map((each, number) =>
      areArrays[number] && takesAddress(each.type) ? { ...each, type: pointerTo(VOID) } : each,
    ),
  };
}
