// The IR: typed values in SSA form. Pure values float, and passes/schedule.ts finds each a block. Effects stay put.
import type { FloatJob } from '../float-jobs.js';
import type { Form, Instruction, LaneBits } from '../isa/types.js';

export type Type = 'i32' | 'i64' | 'v128';

/** On every lane of a vector, or on a scalar as one lane. A shift's count is an i32, taken modulo the lane size. */
export type LaneOp =
  | 'add'
  | 'subtract'
  | 'multiply'
  | 'and'
  | 'or'
  | 'xor'
  | 'shiftLeft'
  | 'shiftRight'
  /** Comparisons give 1 on scalars, and all ones in a lane. */
  | 'equal'
  | 'greater'
  | 'min'
  | 'max'
  | 'absolute'
  | 'leadingZeros'
  | 'countOnes'
  /** Towards zero. Dividing by zero gives zero, and the one overflow wraps. */
  | 'divide';

export const ZERO_BYTE = -1;

export interface Access {
  /** Registers are aligned, and two overlap only if their offsets do. Anything may overlap in `memory`. */
  readonly space: 'registers' | 'memory';
  /** The array of a stream, where the back end can reach it. Two of these overlap only if their offsets do. */
  readonly port?: number;
  readonly offset: number;
  readonly bytes: number;
  /** A vector load repeats its bytes where it would zero the rest. */
  readonly repeats?: boolean;
}

/** Which lanes a `widen` extends. There is one object for each choice, so they compare by identity. */
export interface Widening {
  /** The size of the source lanes. */
  readonly from: LaneBits;
  /** The number of the first, and the step to the next. */
  readonly first: number;
  readonly step: number;
}

/** An instruction of the back end's own, which has no operation in the IR. */
export interface HostInstruction {
  readonly name: string;
  readonly code: readonly number[];
  /** Each result lane needs only the same lane of the arguments. */
  readonly isLanewise: boolean;
}

/** One access of emulated code, at a constant distance from the address that is checked. */
export interface CheckedAccess {
  /** The address of the instruction, or its index in a block. */
  readonly location: number;
  readonly offset: number;
  readonly bytes: number;
  readonly isWrite: boolean;
}

export interface Check {
  /** What a fault reports. */
  readonly number: number;
  readonly accesses: CheckedAccess[];
  readonly block: Block;
  /** The checked address must lie between these, which are included. */
  lowest: number;
  highest: number;
}

/**
 * What the host gives a module to call. `table` is the function whose index in the machine's table is the last argument.
 * `copy` and `fill` take what `memmove` and `memset` do. `float` is the machine's `FloatUnit`, and a `routine` is one of
 * codegen/wasm/float/routines.ts.
 */
export type Callee =
  | `routine ${number}`
  /** Functions of a module that stands alone, and what it calls for an address where it has no code. */
  | `${'run' | 'find'}_${string}`
  | 'onHost'
  /** Takes the number of a check that has failed and its address, and throws. */
  | 'fail'
  | 'dispatch'
  | 'onMiss'
  | 'onHot'
  | 'onReference'
  | 'onBuiltIn'
  | 'table'
  | 'copy'
  | 'fill'
  | 'float'
  | 'onAccess'
  | 'onNotFinite';

type None = Record<never, never>;

/** The operations whose values float, each with the fields that it has. signatures.ts gives their operand types. */
interface PureFields extends Record<LaneOp, None> {
  /** Unsigned. */
  constant: { constant: bigint };
  parameter: { index: number };
  /** A load of a register that nothing has written yet, or not since the `epoch` that is its second argument. */
  initial: { access: Access };
  /** `test ? a : b` */
  select: None;
  /** An i64 to its low word. */
  wrap: None;
  /** An i32 to 64 bits. */
  extend: None;
  splat: None;
  extract: { lane: number };
  insert: { lane: number };
  /** For each byte, its index in the arguments end to end, or `ZERO_BYTE`. */
  shuffle: { pattern: readonly number[] };
  /** Bytes of a table by a vector of indices. An index from 16 up gives zero. */
  lookUp: None;
  widen: { widening: Widening };
  /** The second argument in the lanes that the first, a segment's predicate bits, makes active. Elsewhere the third. */
  merge: None;
  /** The top bit of each byte, of a vector whose lanes are each zero or all ones. */
  bitmask: None;
  /** An operation of the saturating family, where a back end keeps it whole. */
  saturate: { job: SaturatingJob };
  /** A `pattern` is the instruction's immediate bytes. */
  native: { instruction: HostInstruction; pattern?: readonly number[] };
}

/** The operations that stay in their block, in order. */
interface EffectFields {
  phi: None;
  load: { access: Access };
  store: { access: Access };
  /** Faults unless the accesses lie in bounds, or a second argument is 0. */
  check: { check: Check };
  /** Remembers whether any of the low `width` bytes is set. */
  noteSaturation: { width: number };
  /** Tells whether any saturation was noted, and forgets it. */
  takeSaturation: None;
  /** `select`, where the test rarely holds and is a saturation. */
  clampOn: None;
  /** Calls a function of the machine, which may read and write all of its buffer. It reads `width` bytes of a vector. */
  call: { callee: Callee; width?: number };
  /** Computes nothing. It marks a point before which the register file may have changed. */
  epoch: None;
  jump: None;
  /** To the first successor if any of its tests holds. */
  branch: None;
  return: None;
}

export type PureOp = keyof PureFields;
export type EffectOp = keyof EffectFields;
export type Op = PureOp | EffectOp;
export type FieldsOf<Name extends Op> = (PureFields & EffectFields)[Name];
export type FieldName = { [Name in Op]: keyof FieldsOf<Name> }[Op];

/** What every value has. */
interface Node {
  readonly id: number;
  readonly type: Type;
  args: Value[];
  /** The lane size. */
  readonly bits: LaneBits;
  readonly signed: boolean;
  /** About how many operations it waits for in one turn of a loop, or -1 where it does not change. */
  readonly depth: number;
  /** The pure values whose newest argument this is, as a list. */
  lastUser: Value | undefined;
  readonly earlierUser: Value | undefined;
}

/** The fields of other operations are there and undefined, so that an engine sees one shape of object. */
export type ValueOf<Name extends Op> = Name extends Op
  ? Node &
      Readonly<{ op: Name; block: Name extends EffectOp ? Block : undefined }> &
      Readonly<FieldsOf<Name>> &
      Readonly<Record<Exclude<FieldName, keyof FieldsOf<Name>>, undefined>>
  : never;

export type Value = ValueOf<Op>;

export interface Block {
  readonly id: number;
  readonly predecessors: Block[];
  /** A branch lists the block for a true test first. Each of its two has no other predecessor. */
  readonly successors: Block[];
  /** Each has one argument for each predecessor. */
  readonly phis: Value[];
  /** The last is a jump, a branch or a return. */
  readonly effects: Value[];
  /** Rarely run, so not worth hoisting from. */
  readonly isCold: boolean;
  /** Registers may have been stored on the way here, so no `initial` value can wait until this block. */
  followsStores?: boolean;
  /** For readers of the code: each text goes before the first value whose id is at least this. */
  comments?: { readonly id: number; readonly text: string }[];
}

/** An operation of the saturating family on one segment. Sources are already in the lanes that it works in. */
export interface SaturatingJob {
  readonly form: Form;
  /** Whether even and odd lanes subtract. They differ only for complex numbers. */
  readonly subtracts: readonly [boolean, boolean];
  readonly a: Value;
  readonly b: Value;
  /** The destination's old value, where the operation accumulates or merges. */
  readonly old: Value;
  /** The i32 that is in every lane of b, where the shape has a shift, an addend or a count. */
  readonly count: Value | undefined;
  /** The least and the most that `count` can be. */
  readonly countRange: readonly [min: number, max: number];
  /** The predicate bits of a merging form. */
  readonly active: Value | undefined;
  /** It is one of a run of instructions with one or two lanes. */
  readonly isInScalarRun: boolean;
}

export interface LaneResult {
  /** A narrowed result lies in the low half of its wide lane. Lanes past the form's count hold anything. */
  readonly value: Value;
  /** What `noteSaturation` takes. */
  readonly saturated?: Value;
  /** Narrowed results side by side in the low half, where that costs less than moving `value` there. */
  readonly packed?: Value;
  /** Above each narrowed result there are zeros. */
  readonly isZeroExtended?: boolean;
  /** Inactive lanes have their old values already. */
  readonly isMerged?: boolean;
}

/** A floating-point job on one segment. Lanes that it leaves out raise no flag, and hold anything afterwards. */
export interface FloatRequest {
  readonly job: FloatJob;
  readonly operands: readonly Value[];
  /** How many of the low bytes count, and which of their lanes. */
  readonly bytes: number;
  readonly predicate?: Value;
  /** The fraction bits of a fixed-point number. */
  readonly count?: Value;
}

/** What a back end decides while the IR is built. */
export interface Target {
  saturate(job: SaturatingJob): LaneResult;
  /** Undefined where the back end has nothing quicker than the exact routine. */
  float?(request: FloatRequest): Value | undefined;
  /** Undefined where guessing would not pay. Code that `hasEveryFlag` set in FPSR need not find out what is inexact. */
  speculate?(hasEveryFlag?: boolean): Speculation | undefined;
  /** What to say in a comment before the code of an instruction. */
  describe?(instruction: Instruction, address: number): string;
}

/** A run of floats whose results are guessed, and checked by one test at the end. */
export interface Speculation {
  guess(request: FloatRequest): Value;
  /** Runs `leave`, which must end its block, if a test holds or a guess may be wrong. FPSR is then as before the run. */
  leaveIfWrong(test: Value, leave: () => void): void;
  /** The exact result, in little code and with no branch. */
  replay(request: FloatRequest): Value;
}
