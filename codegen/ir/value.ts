// The IR: typed values in SSA form. Pure values float, and passes/schedule.ts finds each a block. Effects stay put.
import type { Form, LaneBits } from '../isa/types.js';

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

export type PureOp =
  | LaneOp
  | 'constant'
  | 'parameter'
  /** A load of a register that nothing has written yet, so that it may happen anywhere. */
  | 'initial'
  /** `test ? a : b` */
  | 'choose'
  /** An i64 to its low word, and an i32 to 64 bits. */
  | 'wrap'
  | 'extend'
  | 'splat'
  | 'extract'
  | 'insert'
  /** `pattern` holds each byte's place in the two arguments, or `ZERO_BYTE`. */
  | 'shuffle'
  /** Bytes of a table by a vector of indices. An index from 16 up gives zero. */
  | 'lookUp'
  /** `pattern` holds the size of the source lanes, the first one to extend, and the step to the next. */
  | 'widen'
  /** The second argument in the lanes that the first, a segment's predicate bits, makes active. Elsewhere the third. */
  | 'merge'
  /** The top bit of each byte, of a vector whose lanes are each zero or all ones. */
  | 'topBits'
  /** A `SaturatingJob`, where a back end keeps it whole. */
  | 'saturate'
  /** One WebAssembly instruction, whose opcode is `detail`. */
  | 'native';

export type EffectOp =
  | 'phi'
  | 'load'
  | 'store'
  /** Faults unless the accesses of `graph.checks[detail]` lie in bounds, or a second argument is 0. */
  | 'check'
  /** Remembers whether any of the low `detail` bytes is set. `takeSaturation` tells, and forgets. */
  | 'noteSaturation'
  | 'takeSaturation'
  /** `choose`, where the test rarely holds and is a saturation. */
  | 'clampOn'
  | 'jump'
  | 'branch'
  | 'return';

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

export interface Value {
  readonly id: number;
  readonly op: PureOp | EffectOp;
  readonly type: Type;
  args: Value[];
  /** The lane size. */
  readonly bits: LaneBits;
  readonly signed: boolean;
  /** A lane, a parameter's place, or what its op says. */
  readonly detail: number;
  /** Unsigned. */
  readonly constant: bigint | undefined;
  readonly pattern: readonly number[] | undefined;
  readonly access: Access | undefined;
  readonly job: SaturatingJob | undefined;
  /** Only effects have one. */
  readonly block: Block | undefined;
  /** About how many operations it waits for in one turn of a loop, or -1 where it does not change. */
  readonly depth: number;
  /** The pure values whose newest argument this is, as a list. */
  lastUser: Value | undefined;
  readonly earlierUser: Value | undefined;
}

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

/** What a back end decides while the IR is built. */
export interface Target {
  saturate(job: SaturatingJob): LaneResult;
}
