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

/** Each result lane comes from the same lane of the gathered sources. */
export type LaneKind = ArithmeticKind | ProductKind | ComparisonKind | BitKind;

export type ArithmeticKind =
  | 'move'
  | 'sum'
  | 'halve'
  | 'highHalf'
  | 'difference'
  | 'minimum'
  | 'maximum'
  | 'addCarry'
  | 'divide'
  | 'divideByPower';

export type ProductKind =
  | 'multiply'
  | 'multiplyAdd'
  | 'topProduct'
  | 'dot'
  | 'complexDot'
  | 'matrix'
  | 'polynomial'
  | 'widePolynomial'
  | 'reciprocal'
  | 'reciprocalRoot';

export type ComparisonKind = 'compare' | 'match' | 'countMatches';

export type BitKind =
  | 'logic'
  | 'shiftUp'
  | 'shiftDown'
  | 'insertUp'
  | 'insertDown'
  | 'rotateXor'
  | 'xorRotated'
  | 'countOnes'
  | 'leadingZeros'
  | 'leadingSigns'
  | 'reverseBits'
  | 'reverse'
  | 'extend'
  | 'isZero'
  | 'xorAlternate'
  | `${'gather' | 'scatter' | 'group'}Bits`;
export type PermuteKind = 'zip' | 'unzip' | 'transpose' | 'window' | 'table' | 'insertLane' | 'extractLane' | 'reduce';
export type WholeVectorKind =
  | 'broadcast'
  | 'chooseLanes'
  | 'sequence'
  | 'addresses'
  | 'shiftIn'
  | 'mirror'
  | 'unpack'
  | 'splice'
  | 'compact'
  | 'last'
  | 'histogram';

export type PredicateKind =
  | `${'logic' | 'choose' | 'test' | 'set'}Predicate`
  | `break${'' | 'IfLast' | 'Next'}`
  | `${'first' | 'next'}Lane`
  | `while${'' | 'Apart'}`;

export type CountKind = 'addCount' | 'countActive' | 'terminate';

export type SveMemoryKind = `${'load' | 'store'}${'Active' | 'Scattered' | 'Whole'}` | `load${'Element' | 'Segment'}`;

export type GeneralKind =
  | `${'add' | 'logic' | 'shift' | 'reverse' | 'leading' | 'multiply' | 'top' | 'divide'}General`
  | 'address'
  | 'moveWide'
  | 'bitField'
  | 'extractPair'
  | 'select'
  | 'compareIf'
  | 'checksum';
export type SystemKind = 'nothing' | 'branch' | `${'read' | 'write'}${'Flags' | 'Qc'}`;
export type MemoryKind = `${'load' | 'store'}${'' | 'Structures' | 'Lane'}` | 'loadRepeated';
export type OperationKind =
  | SaturatingKind
  | LaneKind
  | PermuteKind
  | WholeVectorKind
  | PredicateKind
  | CountKind
  | GeneralKind
  | SystemKind
  | MemoryKind
  | SveMemoryKind;

export type Logic =
  | 'not'
  | `${'and' | 'or' | 'xor'}${'' | 'Not'}`
  | `not${'And' | 'Or' | 'Select'}`
  | `select${'' | 'NotFirst' | 'NotSecond'}`
  | 'xorBoth'
  | 'xorCleared';
export type Comparison = 'eq' | 'ne' | 'gt' | 'ge' | 'lt' | 'le' | 'overlaps';
export type Flow = 'jump' | 'conditional' | 'call' | 'return' | 'trap';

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
  /** It overwrites a source as those that may follow a MOVPRFX do, and yet it may not. */
  readonly refusesPrefix?: boolean;
  readonly readsFlags?: boolean;
  readonly setsFlags?: boolean;
  readonly logic?: Logic;
  readonly test?: Comparison;
  readonly flow?: Flow;
  /** What joins the lanes of a reduction. */
  readonly by?: 'sum' | 'minimum' | 'maximum' | 'and' | 'or' | 'xor';
  /** What a conditional select makes of its second source. */
  readonly otherwise?: 'same' | 'next' | 'inverse' | 'negative';
  /** A size in bits other than that of the lanes: of what is in memory, or of the group that is reversed. */
  readonly size?: number;
  /** Which of its kind's few variants it is, as its meaning says. */
  readonly part?: number;
}

export const isSaturatingKind = (kind: OperationKind): kind is SaturatingKind =>
  SATURATING_KINDS.includes(kind as SaturatingKind);

type Signs = `${'s' | 'u'}${'s' | 'u'}->${'s' | 'u'}`;

function operation(kind: OperationKind, signs: Signs, options: Partial<Operation> = {}): Operation {
  const signed = [signs[0] === 's', signs[1] === 's'] as const;
  return { kind, signed, resultSigned: signs.endsWith('s'), saturates: true, ...options };
}

const wraps = { saturates: false };
export const rounds = { rounds: true };
export const subtracts = { subtracts: true };
export const accumulates = { accumulates: true };
export const setsFlags = { setsFlags: true };
export const refusesPrefix = { refusesPrefix: true };

/** An operation on signed sources that does not saturate. */
export const does = (kind: OperationKind, ...options: Partial<Operation>[]): Operation =>
  Object.assign(operation(kind, 'ss->s', wraps), ...options) as Operation;
/** The count of a shift by lane is signed either way. `resultSigned` only says how to show a result that wraps. */
export const unsigned = (signed: Operation, resultSigned = false): Operation => ({
  ...signed,
  signed: [false, signed.kind === 'shiftByLane'],
  resultSigned,
});
/** One source is signed and the other is not. */
export const mixed = (operation: Operation, isFirstSigned: boolean): Operation => ({
  ...operation,
  signed: [isFirstSigned, !isFirstSigned],
});

export const logic = (name: Logic): Operation => unsigned(does('logic', { logic: name }));
export const compare = (test: Comparison): Operation => does('compare', { test });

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
