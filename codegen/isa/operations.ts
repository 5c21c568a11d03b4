/** The kinds of the saturating family, which each back end implements with its own clamps. */
export const SATURATING_KINDS = [
  'add',
  'negate',
  'absolute',
  'multiplyHigh',
  'multiplyLong',
  'shiftLeft',
  'shiftByLane',
  'narrow',
] as const;
export type SaturatingKind = (typeof SATURATING_KINDS)[number];
export type OperationKind = SaturatingKind | 'move';

/** What an instruction does. Its kind names a meaning in codegen/lift. */
export interface Operation {
  readonly kind: OperationKind;
  /** How the first and second source are read. */
  readonly signed: readonly [boolean, boolean];
  readonly resultSigned: boolean;
  readonly saturates: boolean;
  readonly rounds?: boolean;
  readonly subtracts?: boolean;
  /** The destination's old value is a further source. */
  readonly accumulates?: boolean;
}

export const isSaturatingKind = (kind: OperationKind): kind is SaturatingKind =>
  SATURATING_KINDS.includes(kind as SaturatingKind);

type Signs = `${'s' | 'u'}${'s' | 'u'}->${'s' | 'u'}`;

function operation(kind: OperationKind, signs: Signs, options: Partial<Operation> = {}): Operation {
  const signed = [signs[0] === 's', signs[1] === 's'] as const;
  return { kind, signed, resultSigned: signs.endsWith('s'), saturates: true, ...options };
}

const wraps = { saturates: false };
const rounds = { rounds: true };
const subtracts = { subtracts: true };
const accumulates = { accumulates: true };

export const move = operation('move', 'ss->s', wraps);

export const signedAdd = operation('add', 'ss->s');
export const unsignedAdd = operation('add', 'uu->u');
export const signedAddUnsigned = operation('add', 'su->s');
export const unsignedAddSigned = operation('add', 'us->u');
export const signedSubtract = operation('add', 'ss->s', subtracts);
export const unsignedSubtract = operation('add', 'uu->u', subtracts);
export const signedSubtractUnsigned = operation('add', 'su->s', subtracts);

export const negate = operation('negate', 'ss->s');
export const absolute = operation('absolute', 'ss->s');
export const wrappingNegate = operation('negate', 'ss->s', wraps);
export const wrappingAbsolute = operation('absolute', 'ss->s', wraps);

export const multiplyHigh = operation('multiplyHigh', 'ss->s');
export const roundingMultiplyHigh = operation('multiplyHigh', 'ss->s', rounds);
export const multiplyAddHigh = operation('multiplyHigh', 'ss->s', { ...rounds, ...accumulates });
export const multiplySubtractHigh = operation('multiplyHigh', 'ss->s', { ...rounds, ...accumulates, ...subtracts });
export const multiplyLong = operation('multiplyLong', 'ss->s');
export const multiplyAddLong = operation('multiplyLong', 'ss->s', accumulates);
export const multiplySubtractLong = operation('multiplyLong', 'ss->s', { ...accumulates, ...subtracts });

export const signedShiftLeft = operation('shiftLeft', 'su->s');
export const unsignedShiftLeft = operation('shiftLeft', 'uu->u');
export const shiftLeftToUnsigned = operation('shiftLeft', 'su->u');
export const signedShift = operation('shiftByLane', 'ss->s');
export const unsignedShift = operation('shiftByLane', 'us->u');
export const signedRoundingShift = operation('shiftByLane', 'ss->s', rounds);
export const unsignedRoundingShift = operation('shiftByLane', 'us->u', rounds);

// A narrowing operation first shifts right by its second source, where the shape has one.
export const signedNarrow = operation('narrow', 'su->s');
export const unsignedNarrow = operation('narrow', 'uu->u');
export const narrowToUnsigned = operation('narrow', 'su->u');
export const signedRoundingNarrow = operation('narrow', 'su->s', rounds);
export const unsignedRoundingNarrow = operation('narrow', 'uu->u', rounds);
export const roundingNarrowToUnsigned = operation('narrow', 'su->u', rounds);
