import type { FloatOp, Rounding } from '../float-jobs.js';
import type { LaneBits } from './fields.js';
import type { CipherRound, MatrixTerm, MatrixUpdateKind, RareKind, RareMemoryKind } from './rare-kinds.js';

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
export type PermuteKind = 'zip' | 'unzip' | 'transpose' | 'ext' | 'table' | 'insertLane' | 'extractLane' | 'reduce';
export type WholeVectorKind =
  | 'broadcast'
  | 'selectLanes'
  | 'sequence'
  | 'addresses'
  | 'shiftIn'
  | 'rev'
  | 'unpack'
  | 'splice'
  | 'compact'
  | 'last'
  | 'histogram';

export type PredicateKind =
  | `${'logic' | 'select' | 'test' | 'set'}Predicate`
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
  | 'crc32';
export type SystemKind = 'nothing' | 'branch' | `${'read' | 'write'}${'Flags' | 'Status' | 'Control'}`;
/** It ends all compiled code, since the mode is part of what that was compiled for. So only the reference runs it. */
export type ModeKind = 'writeMode';

/** What only a program has: a thread, its exclusive monitor, and the first-fault register. */
export type ThreadKind =
  | `${'read' | 'write'}${'ThreadPointer' | 'FirstFault'}`
  | `read${'CacheType' | 'ZeroedSize'}`
  | 'setFirstFault'
  | 'clearExclusive'
  | 'storeZeros'
  | 'signData';
export type AtomicKind = `${'load' | 'store'}Exclusive` | 'compareAndSwap' | 'atomicUpdate';
export type AtomicUpdate = 'add' | 'clr' | 'eor' | 'set' | `${'s' | 'u'}${'max' | 'min'}` | 'swp';
export type FloatLaneKind =
  | `float${'Lanes' | 'MultiplyAdd' | 'ComplexAdd' | 'Compare' | 'Sign' | 'Matrix' | 'Power'}`
  | `trig${'Square' | 'MultiplyAdd' | 'Select'}`;
export type FloatKind = FloatLaneKind | `float${'ToGeneral' | 'Order' | 'Select' | 'Reduce' | 'OrderedSum'}`;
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
  | ModeKind
  | ThreadKind
  | AtomicKind
  | MemoryKind
  | SveMemoryKind
  | FloatKind
  | RareKind;

/** What each kind that accesses memory does there. One that reads and then writes counts as a store. */
const MEMORY_ACCESSES: Readonly<
  Record<MemoryKind | SveMemoryKind | AtomicKind | RareMemoryKind | 'storeZeros', 'load' | 'store'>
> = {
  load: 'load',
  loadStructures: 'load',
  loadLane: 'load',
  loadRepeated: 'load',
  loadActive: 'load',
  loadScattered: 'load',
  loadWhole: 'load',
  loadElement: 'load',
  loadSegment: 'load',
  loadExclusive: 'load',
  loadQuadwords: 'load',
  loadGroup: 'load',
  loadSlice: 'load',
  loadMatrix: 'load',
  store: 'store',
  storeStructures: 'store',
  storeLane: 'store',
  storeActive: 'store',
  storeScattered: 'store',
  storeWhole: 'store',
  storeQuadwords: 'store',
  storeGroup: 'store',
  storeSlice: 'store',
  storeMatrix: 'store',
  storeZeros: 'store',
  storeExclusive: 'store',
  compareAndSwap: 'store',
  atomicUpdate: 'store',
};

/** How lanes are read: as IEEE's format of their size, as bfloat16, or as integers. */
export type NumberKind = 'f' | 'bf' | 'i' | 'u';

export interface FloatTraits {
  /** Left out where the instruction only moves bits, and so heeds no FPCR. */
  readonly op?: FloatOp;
  readonly source: NumberKind;
  readonly result: NumberKind;
  /** By default that of FPCR. */
  readonly rounding?: Rounding;
  /** What has its sign flipped or cleared, even if it is a NaN. */
  readonly negates?: 'first' | 'addend' | 'result';
  readonly absolute?: 'sources' | 'result';
  /** For a comparison that is another with its sources swapped, or with the opposite result. */
  readonly isSwapped?: boolean;
  readonly isInverted?: boolean;
  /** It converts to or from an integer, whose fraction bits its immediate counts. */
  readonly isFixedPoint?: boolean;
  /** It can make a NaN from finite numbers, as a division or a root can. */
  readonly makesNan?: boolean;
}

export type Logic =
  | 'not'
  | `${'and' | 'or' | 'xor'}${'' | 'Not'}`
  | `not${'And' | 'Or' | 'Select'}`
  | `select${'' | 'NotFirst' | 'NotSecond'}`
  | 'xorBoth'
  | 'xorCleared';
export type Comparison = 'eq' | 'ne' | 'gt' | 'ge' | 'lt' | 'le' | 'overlaps';
export type Shift = 'lsl' | 'lsr' | 'asr' | 'ror';

export type Flow = 'jump' | 'conditional' | 'call' | 'return' | 'trap';

/** What an operation of any kind may say. */
export interface Traits {
  /** How the first and second source are read. */
  readonly signed: readonly [boolean, boolean];
  readonly resultSigned: boolean;
  readonly saturates: boolean;
  readonly rounds?: boolean;
  readonly subtracts?: boolean;
  /** The destination's old value is a further source. */
  readonly accumulates?: boolean;
  readonly access?: 'load' | 'store';
  /** An exclusive access, or one that reads and writes in one step. */
  readonly isAtomic?: boolean;
  /** Compilers use it to park a general register in a vector register, so a pointer may travel through it. */
  readonly spillsGeneral?: boolean;
  /** MOVPRFX. */
  readonly isPrefix?: boolean;
  /** It overwrites a source as those that may follow a MOVPRFX do, and yet it may not. */
  readonly refusesPrefix?: boolean;
  /** Every floating-point instruction but FMOV has these. */
  readonly float?: FloatTraits;
  /** A host that calls `exec` keeps these to itself. */
  readonly isProgramOnly?: boolean;
  /** A load that ends where it would fault, unless that is at its `first` active lane. */
  readonly faultsAt?: 'first' | 'none';
  /** It belongs to SME, and yet needs no streaming mode. */
  readonly isForEitherMode?: boolean;
  /** It belongs to SVE2.1, and this part of SME has it too. */
  readonly isAlsoOf?: 'sme' | 'sme2';
  readonly readsFlags?: boolean;
  readonly setsFlags?: boolean;
}

/** The kinds that need more said, each with its fields. */
interface KindFields
  extends
    Record<'logic' | 'logicGeneral' | 'logicPredicate', { logic: Logic }>,
    Record<'compare' | 'match' | 'while' | 'whileApart' | 'whilePair' | 'terminate', { test: Comparison }>,
    /** Which half of the sources it takes, the low one being 0. */
    Record<'zip' | 'zipSegment' | 'unpack' | 'widePolynomial', { half: number }>,
    /** Whether it takes the even lanes, 0, or the odd ones. */
    Record<'unzip' | 'unzipSegment' | 'transpose' | 'addCarry' | 'xorAlternate', { parity: number }>,
    /** Whether it stops after the lane that it finds, or else at it. */
    Record<'last' | 'break' | 'breakIfLast', { isAfter: boolean }>,
    /** The bits in memory, where they are fewer than those of the register. */
    Record<'load' | 'store' | Exclude<AtomicKind, 'atomicUpdate'>, { size?: number }>,
    Record<MatrixUpdateKind, { term: MatrixTerm }>,
    /** What joins the lanes. */
    Record<'reduce' | 'reduceSegments', { by: 'sum' | 'minimum' | 'maximum' | 'and' | 'or' | 'xor' }>,
    Record<'loadQuadwords' | 'storeQuadwords', { size: number }>,
    Record<'loadStructures' | 'storeStructures', { members: number }>,
    /** The bits of an element in memory. */
    Record<Exclude<SveMemoryKind, `${string}Whole`>, { size: LaneBits }>,
    /** Pieces change places within groups of `size` bits. Either is by default as large as a lane. */
    Record<'reverse' | 'reverseGeneral', { pieceBits?: number; size?: number }> {
  branch: { flow: Flow; test?: 'eq' | 'ne' };
  /** The switches that it sets or clears. Without these, it writes a register to both. */
  writeMode: { switches?: number; isOn?: boolean };
  moveWide: { logic?: 'not' };
  atomicUpdate: { size?: number; update: AtomicUpdate };
  cipher: { round: CipherRound };
  /** How many vectors the counter covers. */
  whileCounter: { test: Comparison; members: number };
  countCounter: { members: number };
  /** The bits of an index. */
  lookUpTable: { size: number };
  /** What becomes of the second source. */
  select: { otherwise: 'same' | 'next' | 'inverse' | 'negative' };
  shiftGeneral: { shift: Shift };
  extend: { fromBits: LaneBits };
  /** The instruction's own address is first rounded down to this. */
  address: { alignment: number };
  /** The bits of data, and the polynomial with its lowest power first. */
  crc32: { size: number; polynomial: number };
  /** The bits at which it saturates. A count that `isOfStreaming` is in 16 bytes of the streaming length. */
  addCount: { size?: number; isOfStreaming?: boolean };
}

type FieldsOf<Kind> = Kind extends keyof KindFields ? KindFields[Kind] : Record<never, never>;
type FieldName = { [Kind in keyof KindFields]: keyof KindFields[Kind] }[keyof KindFields];

type Variant<Kinds, Fields> = Traits &
  Readonly<{ kind: Kinds } & Fields & Partial<Record<Exclude<FieldName, keyof Fields>, undefined>>>;

export type OperationOf<Kind extends keyof KindFields> = Kind extends unknown ? Variant<Kind, KindFields[Kind]> : never;

/** What an instruction does. Its kind names its semantics in codegen/lift. */
export type Operation =
  OperationOf<keyof KindFields> | Variant<Exclude<OperationKind, keyof KindFields>, Record<never, never>>;

/** For semantics that serve only these kinds, and need their fields. */
export function operationOf<Kind extends keyof KindFields>(
  { operation }: { readonly operation: Operation },
  ...kinds: Kind[]
): OperationOf<Kind> {
  if (!kinds.includes(operation.kind as Kind)) throw new Error(`${operation.kind} is none of ${kinds.join(', ')}`);
  return operation as OperationOf<Kind>;
}

export const isSaturatingKind = (kind: OperationKind): kind is SaturatingKind =>
  SATURATING_KINDS.includes(kind as SaturatingKind);

type Signs = `${'s' | 'u'}${'s' | 'u'}->${'s' | 'u'}`;

function operation(kind: SaturatingKind | 'move', signs: Signs, options: Partial<Traits> = {}): Operation {
  const signed = [signs[0] === 's', signs[1] === 's'] as const;
  return { kind, signed, resultSigned: signs.endsWith('s'), saturates: true, ...options };
}

const wraps = { saturates: false };
export const rounds = { rounds: true };
export const subtracts = { subtracts: true };
export const accumulates = { accumulates: true };
export const setsFlags = { setsFlags: true };
export const programOnly = { isProgramOnly: true };
export const spillsGeneral = { spillsGeneral: true };
export const refusesPrefix = { refusesPrefix: true };

/** Traits, and last the fields of the kind, which may be left out where it needs none. */
type Options<Kind> =
  [...Partial<Traits>[], Partial<Traits> & FieldsOf<Kind>] | (Record<never, never> extends FieldsOf<Kind> ? [] : never);

const accessOfKind = (kind: OperationKind): Traits['access'] => MEMORY_ACCESSES[kind as keyof typeof MEMORY_ACCESSES];

/** An operation on signed sources that does not saturate. */
export const does = <Kind extends OperationKind>(kind: Kind, ...options: Options<Kind>): Operation =>
  Object.assign(operation('move', 'ss->s', wraps), { kind, access: accessOfKind(kind) }, ...options) as Operation;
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

export const floating = (
  kind: FloatKind | Extract<RareKind, `float${string}`> | 'narrowGroup' | 'packGroup',
  op?: FloatOp,
  float: Partial<FloatTraits> = {},
  traits: Partial<Traits> = {},
): Operation => ({
  ...unsigned(does(kind, traits), float.result !== 'u'),
  float: { op, source: 'f', result: 'f', ...float },
});

export const logic = (name: Logic): Operation => unsigned(does('logic', { logic: name }));
export const compare = (test: Comparison): Operation => does('compare', { test });

export const move = operation('move', 'ss->s', wraps);
export const prefixMove = does('move', { isPrefix: true });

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
