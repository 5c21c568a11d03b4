// Which checks a type needs, as data. A program makes the functions from that, and `satlane compile` writes their source.

import { isElement, sizeOf, type CType } from '../../declarations/types.js';
import { integerCheck, pointerCheck, tableCheck, textCheck, type Check, type Elements } from './scalars.js';

/** The name of a function of scalars.ts, and its arguments. */
export type ScalarPlan =
  | readonly ['integerCheck', bigint, bigint]
  | readonly ['pointerCheck', boolean, Elements | undefined]
  | readonly ['textCheck', ScalarPlan]
  | readonly ['tableCheck', ScalarPlan, ScalarPlan];

/** Of an integer or a `bool` that has so many bits. */
export function rangeOf(type: CType, width: number): [least: bigint, most: bigint] {
  const bits = type.kind === 'bool' ? 1n : BigInt(width);
  const isSigned = type.kind === 'integer' && type.signed;
  const isEither = type.kind === 'integer' && type.role !== undefined;
  return [isSigned || isEither ? -(1n << (bits - 1n)) : 0n, (1n << (isSigned && !isEither ? bits - 1n : bits)) - 1n];
}

/** Undefined where any array will do. Halves may come as their bits. */
export function elementsOf(type: CType): Elements | undefined {
  const bits = 8 * sizeOf(type);
  if (type.kind === 'float')
    return [type.float, `${type.float === 'f16' ? '(Float|Uint)' : type.float === 'bf16' ? 'Uint' : 'Float'}${bits}`];
  return isElement(type) || type.kind === 'pointer' ? [`${bits}-bit integers`, `nt${bits}`] : undefined;
}

export const takesText = (to: CType): boolean => to.kind === 'void' || to.kind === 'unknown' || sizeOf(to) === 1;

function arrayPlan(to: CType, isConstant: boolean): ScalarPlan {
  const plain = ['pointerCheck', isConstant, elementsOf(to)] as const;
  return takesText(to) ? ['textCheck', plain] : plain;
}

/** Of a pointer, an integer or a `bool`. */
export function scalarPlanOf(type: CType, bits: number): ScalarPlan {
  if (type.kind !== 'pointer') return ['integerCheck', ...rangeOf(type, bits)];
  const { to, isToConstant } = type;
  const own = arrayPlan(to, isToConstant);
  return 'bits' in to
    ? own
    : ['tableCheck', own, to.kind === 'pointer' ? arrayPlan(to.to, to.isToConstant) : arrayPlan(to, false)];
}

export function checkFrom(plan: ScalarPlan): Check {
  switch (plan[0]) {
    case 'integerCheck':
      return integerCheck(plan[1], plan[2]);
    case 'pointerCheck':
      return pointerCheck(plan[1], plan[2]);
    case 'textCheck':
      return textCheck(checkFrom(plan[1]));
    case 'tableCheck':
      return tableCheck(checkFrom(plan[1]), checkFrom(plan[2]));
  }
}
