// The types that each operation takes and gives. verify.ts holds every graph to them.

import type { Op, Type } from './value.js';

/** `own` is the type of the value itself, and `lane` the scalar type of one of its lanes. */
export type OperandType = Type | 'own' | 'lane' | 'first' | 'any';

export interface Signature {
  readonly operands: readonly OperandType[];
  /** The type of any further operands, where there may be some. */
  readonly rest?: OperandType;
  /** The types that the value may have. */
  readonly results: readonly Type[];
}

const SCALARS: readonly Type[] = ['i32', 'i64'];
const ANY: readonly Type[] = [...SCALARS, 'v128'];

const gives = (results: Type | readonly Type[], ...operands: OperandType[]): Signature => ({
  results: typeof results === 'string' ? [results] : results,
  operands,
});

const unary = gives(ANY, 'own');
const binary = gives(ANY, 'own', 'own');
const shift = gives(ANY, 'own', 'i32');
const comparison = gives(['i32', 'v128'], 'any', 'first');
const selection = gives(ANY, 'i32', 'own', 'own');

export const SIGNATURES: Readonly<Record<Op, Signature>> = {
  add: binary,
  subtract: binary,
  multiply: binary,
  divide: binary,
  and: binary,
  or: binary,
  xor: binary,
  shiftLeft: shift,
  shiftRight: shift,
  equal: comparison,
  greater: comparison,
  min: gives('v128', 'own', 'own'),
  max: gives('v128', 'own', 'own'),
  absolute: gives('v128', 'own'),
  leadingZeros: unary,
  countOnes: unary,
  constant: gives(ANY),
  parameter: { operands: [], results: ['i32', 'v128'] },
  initial: { ...gives(ANY, 'i32'), rest: 'i32' },
  select: selection,
  wrap: gives('i32', 'i64'),
  extend: gives('i64', 'i32'),
  splat: gives('v128', 'lane'),
  extract: gives(SCALARS, 'v128'),
  insert: gives('v128', 'v128', 'lane'),
  shuffle: { ...gives('v128', 'v128'), rest: 'v128' },
  lookUp: gives('v128', 'v128', 'v128'),
  widen: gives('v128', 'v128'),
  merge: gives('v128', 'i32', 'v128', 'v128'),
  bitmask: gives('i32', 'v128'),
  saturate: { ...gives('v128', 'v128', 'v128', 'v128'), rest: 'i32' },
  native: { ...gives(ANY, 'any'), rest: 'first' },
  phi: { ...gives(ANY), rest: 'own' },
  load: gives(ANY, 'i32'),
  store: gives(ANY, 'i32', 'own'),
  check: { ...gives('i64', 'i64'), rest: 'i32' },
  noteSaturation: gives('i32', 'v128'),
  takeSaturation: gives('i32'),
  clampOn: selection,
  jump: gives('i32'),
  call: { operands: [], results: ['i32', 'v128'], rest: 'any' },
  epoch: gives('i32'),
  branch: { ...gives('i32', 'i32'), rest: 'i32' },
  return: { ...gives('i32'), rest: 'any' },
};
