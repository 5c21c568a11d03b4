// The kernel of one instruction, for any registers and any immediate.
import { finish } from '../ir/flow.js';
import { buildGraph, graph, type Graph } from '../ir/graph.js';
import { load, store, storeAt, type Bailout, type FaultChecks } from '../ir/memory.js';
import * as s from '../ir/scalar.js';
import type { Access, Target, Type, Value } from '../ir/value.js';
import type { Form, Instruction, LaneBits, RegisterField } from '../isa/types.js';
import { setsQc, usesMatrix } from '../isa/uses.js';
import { KERNEL_PARAMETERS, MATRIX_FIELDS, sourceParameter, type Specialisation } from '../kernel-call.js';
import { GUEST_ADDRESS } from '../memory-map.js';
import { NZCV_ADDRESS, pAddress, SEGMENT_BYTES, zAddress } from '../register-file.js';
import { countTo, type Frame, type NumberField } from './frame.js';
import { flushSaturation, takeSaturation } from './registers.js';
import { lift } from './semantics/index.js';

const at = (offset: number, bytes: number): Access => ({ space: 'registers', offset, bytes });

/** Registers stay in the register file, at the addresses that `kernelArguments` gives. */
export class KernelFrame implements Frame {
  readonly form: Form;
  readonly segments: readonly number[];
  readonly isLowest = true;
  readonly isInScalarRun = false;
  readonly address = 0;

  readonly count: Value;
  readonly immediate: Value;
  private readonly loaded = new Map<string, Value>();

  constructor(
    readonly instruction: Instruction,
    readonly vl: number,
    private readonly parameters: readonly Value[],
    readonly guard: FaultChecks | Bailout,
  ) {
    this.form = instruction.form;
    this.segments = countTo(vl / 128);
    this.count = this.parameter('imm');
    const isTaken = this.form.fields.a.length > 0 || this.form.shape.sources.length > 2;
    this.immediate = isTaken ? s.extend(true, this.count) : s.join(this.count, this.parameter('a'));
  }

  get windowStart(): Value {
    return s.i32(0);
  }

  get vectorBytes(): Value {
    return s.i32(this.vl / 8);
  }

  get pc(): Value {
    return s.i64(this.address);
  }

  field(name: NumberField): Value {
    if (name === 'r' || name === 's') return s.i32(this.instruction[name]);
    return s.and(s.shiftRight(false, this.count, 8 * MATRIX_FIELDS.indexOf(name)), 255);
  }

  z(field: RegisterField, segment: number, step = 0): Value {
    return this.load('v128', along(this.source(field), step), at(SEGMENT_BYTES * segment, SEGMENT_BYTES));
  }

  setZ(field: RegisterField, segment: number, value: Value, step = 0): void {
    store(along(this.parameter(field), step), at(SEGMENT_BYTES * segment, SEGMENT_BYTES), value);
  }

  element(field: RegisterField, segment: number, bits: LaneBits): Value {
    const index = usesMatrix(this.form) ? this.field('i') : this.count;
    const address = s.add(this.source(field), s.shiftLeft(index, Math.log2(bits / 8)));
    return this.load('v128', address, { ...at(SEGMENT_BYTES * segment, bits / 8), repeats: true });
  }

  p(field: RegisterField, segment: number): Value {
    return this.load('i32', this.source(field), at(2 * segment, 2));
  }

  wholePredicate(field: RegisterField): Value[] {
    return this.segments.map((segment) => this.p(field, segment));
  }

  setP(field: RegisterField, segment: number, bits: Value, step = 0): void {
    // A pair wraps from P15 to P0, which lie at a multiple of their whole size.
    const first = this.parameter(field);
    const moved = s.add(first, pAddress(step) - pAddress(0));
    store(step === 0 ? first : s.and(moved, ~(pAddress(16) - pAddress(0))), at(2 * segment, 2), bits);
  }

  x(field: RegisterField): Value {
    return this.load('i64', this.source(field), at(0, 8));
  }

  setX(field: RegisterField, value: Value): void {
    store(this.parameter(field), at(0, 8), value);
  }

  flags(): Value {
    return this.load('i32', s.i32(0), at(NZCV_ADDRESS, 4));
  }

  setFlags(flags: Value): void {
    storeAt(NZCV_ADDRESS, flags);
  }

  private parameter(name: (typeof KERNEL_PARAMETERS)[number]): Value {
    return this.parameters[KERNEL_PARAMETERS.indexOf(name)];
  }

  private source(field: RegisterField): Value {
    return this.parameter(sourceParameter(this.form, field));
  }

  private load(type: Type, address: Value, access: Access): Value {
    const key = `${graph().current.id} ${address.id} ${access.offset} ${access.bytes}`;
    const value = this.loaded.get(key) ?? load(type, address, access);
    this.loaded.set(key, value);
    return value;
  }
}

/** The address of a later register of a list, which wraps from Z31 to Z0. */
export const along = (first: Value, step: number): Value =>
  step === 0 ? first : s.and(s.add(first, zAddress(step)), zAddress(32) - 1);

const NO_MEMORY: FaultChecks = { bounds: { start: GUEST_ADDRESS, end: GUEST_ADDRESS }, checks: [] };

/** A JavaScript kernel: a function of `KERNEL_PARAMETERS`. One that `returnsQc` leaves it to its caller to set the flag. */
export function kernelGraph(
  target: Target,
  { instruction, vl, guard = NO_MEMORY }: Specialisation,
  returnsQc: boolean,
): Graph {
  return buildGraph(target, KERNEL_PARAMETERS.length, (...parameters) => {
    lift(new KernelFrame(instruction, vl, parameters, guard));
    const saturates = setsQc(instruction.form);
    if (returnsQc) return finish(saturates ? takeSaturation() : s.i32(0));
    if (saturates) flushSaturation();
    finish();
  });
}
