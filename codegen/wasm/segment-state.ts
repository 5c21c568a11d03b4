import { countsLanes } from '../isa/shapes.js';
import type { Instruction, LaneBits } from '../isa/types.js';
import { kernelImmediate, pAddress, SEGMENT_BYTES, zAddress } from '../layout.js';
import type { Assignment, Statement } from './function-body.js';
import { i32, type Level, type Node, PER_CALL, PER_GROUP, PER_STEP, V128, valueOf, type Variable } from './node.js';
import type { VectorResult } from './operations/vector.js';
import { scalarResult } from './scalar/lanes.js';
import { countActiveLanes, expandPredicate, segmentResult } from './segment.js';
import * as v from './simd.js';

/** Where bytes lie: an i32 address that changes at `level`, and a constant offset from it. */
export type Place = readonly [address: Node, offset: number, level: Level];

export interface SegmentPlan {
  readonly vl: number;
  /** Whether this is bits 0 to 127, the only ones that AdvSIMD computes. */
  readonly isLowest: boolean;
  /** The byte offset of the segment's group in a Z register, and of the segment in its group. */
  readonly groupOffset: Node;
  readonly offset: number;
  /** Z registers that the block or a stream changes. */
  readonly changing: ReadonlySet<number>;
  /** Whether to store registers that the next repetition overwrites without reading. */
  readonly keepsResults: boolean;
}

/** One segment of the registers while a block repeats: those that change live in locals, and the rest are hoisted. */
export class SegmentState {
  private readonly values = new Map<number, Node>();
  private readonly carried = new Map<number, Variable>();
  private readonly streamedPredicates = new Map<number, Place>();
  private readonly derived = new Map<string, Node>();
  /** Loads, before the loop, of the registers that are read before they are written. */
  readonly entry: Assignment[] = [];

  constructor(private readonly plan: SegmentPlan) {}

  read(register: number): Node {
    let value = this.values.get(register);
    if (!value) {
      const { groupOffset, offset, changing } = this.plan;
      value = v.load(SEGMENT_BYTES, groupOffset, zAddress(register) + offset, PER_GROUP);
      if (changing.has(register)) {
        this.entry.push([this.variable(register), value]);
        value = valueOf(this.variable(register), PER_STEP);
      }
      this.values.set(register, value);
    }
    return value;
  }

  write(register: number, value: Node): void {
    if (this.plan.keepsResults) this.variable(register);
    this.values.set(register, value);
  }

  streamPredicate(register: number, place: Place): void {
    this.streamedPredicates.set(register, place);
  }

  execute(instruction: Instruction): VectorResult {
    const { form, rotation, g, m, index } = instruction;
    const { vl, isLowest } = this.plan;
    const result =
      form.isa === 'advsimd' && !isLowest
        ? { value: v.zero() }
        : segmentResult(form, rotation, {
            register: (field) => this.read(instruction[field]),
            element: (bits) => this.element(m, bits, index),
            activeMask: () =>
              this.once(`mask ${g} ${form.bits}`, () => expandPredicate(form.bits, ...this.predicate(g))),
            scalarLimit: countsLanes(form) ? vl / form.bits : kernelImmediate(instruction, vl),
            scalar: () =>
              countsLanes(form)
                ? this.once(`count ${g} ${form.bits}`, () =>
                    countActiveLanes(form.bits, vl, i32.constant(0), pAddress(g), PER_CALL),
                  )
                : i32.constant(kernelImmediate(instruction, vl)),
          });
    this.write(instruction.d, result.value);
    return result;
  }

  /** Executes an AdvSIMD instruction lane by lane, and returns the statements that must run. */
  executeScalar(instruction: Instruction): Statement[] {
    const { value, lanes } = scalarResult(instruction, (field) => this.read(instruction[field]));
    this.write(instruction.d, value);
    return lanes.map((lane) => ({ kind: 'keep', value: lane }));
  }

  /** Hands each changed register to the next repetition. */
  carry(): Assignment[] {
    return [...this.carried].map(([register, variable]) => [variable, this.read(register)]);
  }

  /** Stores, after the loop, of the changed registers. */
  exit(): Statement[] {
    const { groupOffset, offset } = this.plan;
    return [...this.carried].map(([register, variable]) => ({
      kind: 'store',
      value: v.store(SEGMENT_BYTES, groupOffset, zAddress(register) + offset, valueOf(variable, PER_STEP)),
    }));
  }

  private variable(register: number): Variable {
    const variable = this.carried.get(register) ?? { type: V128 };
    this.carried.set(register, variable);
    return variable;
  }

  private element(register: number, bits: LaneBits, index: number): Node {
    const broadcast = (): Node => v.permute(bits, this.read(register), () => index);
    return this.plan.changing.has(register)
      ? broadcast()
      : this.once(`element ${register} ${bits} ${index}`, broadcast);
  }

  private predicate(register: number): Place {
    const { groupOffset, offset } = this.plan;
    return (
      this.streamedPredicates.get(register) ?? [
        i32.shiftRight(groupOffset, 3),
        pAddress(register) + offset / 8,
        PER_GROUP,
      ]
    );
  }

  private once(key: string, build: () => Node): Node {
    const node = this.derived.get(key) ?? build();
    this.derived.set(key, node);
    return node;
  }
}
