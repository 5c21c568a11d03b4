import { memoize } from '../caches.js';
import type { Bailout, FaultChecks } from '../ir/memory.js';
import type { Value } from '../ir/value.js';
import * as v from '../ir/vector.js';
import type { Form, Instruction, LaneBits, RegisterField } from '../isa/types.js';
import type { LazyFlags } from './flags.js';

/** What `inspect` hears of one instruction. Counts are i32. */
export interface Watch {
  access(address: Value, bytes: number, isActive: Value): void;
  /** Of a first-faulting load, whose other lanes are meant to run past an end. */
  firstLane(address: Value, bytes: number, isActive: Value): void;
  lanes(computed: Value, saturated: Value): void;
}

/** Only an instruction on ZA may ask for the last three. */
export type NumberField = 'r' | 's' | 'i' | 'k' | 't';

/** What the semantics see of one instruction. It must read a register before it writes any that could be the same. */
export interface Frame {
  /** In a kernel, only its form and its specialising fields count. */
  readonly instruction: Instruction;
  readonly form: Form;
  readonly vl: number;
  /** 0, 1 and so on for the 128-bit segments in view. Only segment-local semantics are shown fewer than all. */
  readonly segments: readonly number[];
  /** Whether the first segment in view is bits 0 to 127. */
  readonly isLowest: boolean;
  /** The value of `kernelImmediate` as an i64, and its low word. */
  readonly immediate: Value;
  readonly count: Value;
  /** It is one of a run of instructions with one or two lanes. */
  readonly isInScalarRun: boolean;
  /** The byte offset in a Z register of the first segment in view, and the length of that register. Both are i32. */
  readonly windowStart: Value;
  readonly vectorBytes: Value;
  /** What a fault names: the address of the instruction, or its index in a block. */
  readonly address: number;
  /** That address as an i64. */
  readonly pc: Value;
  readonly guard: FaultChecks | Bailout;
  readonly watch?: Watch;

  /** A field of the word as an i32. Reading it this way lets one kernel serve all its values. */
  field(name: NumberField): Value;
  /** `step` counts along a list of registers. */
  z(field: RegisterField, segment: number, step?: number): Value;
  setZ(field: RegisterField, segment: number, value: Value, step?: number): void;
  /** The element that the index chooses in a segment, in every lane. */
  element(field: RegisterField, segment: number, bits: LaneBits): Value;
  /** The 16 predicate bits of a segment. */
  p(field: RegisterField, segment: number): Value;
  /** Those of every segment, in view or not. */
  wholePredicate(field: RegisterField): Value[];
  setP(field: RegisterField, segment: number, bits: Value, step?: number): void;
  /** All 64 bits. The operand says whether register 31 is zero or the stack pointer. */
  x(field: RegisterField, step?: number): Value;
  setX(field: RegisterField, value: Value, step?: number): void;
  flags(): Value;
  setFlags(flags: Value, lazy?: LazyFlags): void;
}

export interface Semantics {
  (frame: Frame): void;
  /** Each segment of the result depends only on the same segment of vector registers. */
  readonly isSegmentLocal?: boolean;
}

export const countTo = memoize((length: number): readonly number[] => Array.from({ length }, (_, index) => index));

/** Writes a V register, which clears the rest of its Z register. */
export function setV(frame: Frame, field: RegisterField, value: Value, step = 0): void {
  for (const segment of frame.segments) frame.setZ(field, segment, segment === 0 ? value : v.zero(), step);
}

/** Semantics from one segment of its result. */
export function bySegment(compute: (frame: Frame, segment: number) => Value): Semantics {
  const semantics = (frame: Frame): void =>
    frame.segments.forEach((segment) => frame.setZ('d', segment, compute(frame, segment)));
  return Object.assign(semantics, { isSegmentLocal: true });
}
