import type { Bailout, FaultChecks } from '../ir/memory.js';
import * as s from '../ir/scalar.js';
import type { Value } from '../ir/value.js';
import * as v from '../ir/vector.js';
import type { Form, Instruction, LaneBits, RegisterField } from '../isa/types.js';
import { useOfField } from '../isa/uses.js';
import { kernelImmediate } from '../kernel-call.js';
import type { LazyFlags } from './flags.js';
import type { Frame, NumberField, Watch } from './frame.js';
import { Registers, slotsOf, wholeWindow } from './registers.js';
import { pSlot, xSlot, zSlot } from './slots.js';

/** The frame of an instruction whose word is known, in a block or a function. */
export class KnownFrame implements Frame {
  readonly form: Form;
  readonly vl: number;
  readonly segments: readonly number[];
  readonly isLowest: boolean;

  constructor(
    readonly instruction: Instruction,
    private readonly registers: Registers,
    readonly address: number,
    readonly guard: FaultChecks | Bailout,
    readonly isInScalarRun = false,
    readonly watch?: Watch,
  ) {
    this.form = instruction.form;
    ({ vl: this.vl, segments: this.segments, isLowest: this.isLowest } = registers.window);
  }

  get windowStart(): Value {
    return this.registers.window.base;
  }

  get vectorBytes(): Value {
    return s.i32(this.vl / 8);
  }

  get pc(): Value {
    return s.i64(this.address);
  }

  field(name: NumberField): Value {
    return s.i32(this.instruction[name]);
  }

  get immediate(): Value {
    return s.i64(kernelImmediate(this.instruction, this.vl));
  }

  get count(): Value {
    return s.i32(kernelImmediate(this.instruction, this.vl));
  }

  z(field: RegisterField, segment: number, step = 0): Value {
    return this.registers.read(zSlot(this.instruction[field] + step, segment));
  }

  setZ(field: RegisterField, segment: number, value: Value, step = 0): void {
    this.registers.write(zSlot(this.instruction[field] + step, segment), value);
  }

  element(field: RegisterField, segment: number, bits: LaneBits): Value {
    return v.permute(bits, this.z(field, segment), () => this.instruction.i);
  }

  p(field: RegisterField, segment: number): Value {
    return this.registers.read(pSlot(this.instruction[field], segment));
  }

  setP(field: RegisterField, segment: number, bits: Value, step = 0): void {
    this.registers.write(pSlot((this.instruction[field] + step) % 16, segment), bits);
  }

  x(field: RegisterField, step = 0): Value {
    return this.isZero(field, step) ? s.i64(0) : this.registers.read(xSlot(this.instruction[field] + step));
  }

  setX(field: RegisterField, value: Value, step = 0): void {
    if (!this.isZero(field, step)) this.registers.write(xSlot(this.instruction[field] + step), value);
  }

  flags(): Value {
    return this.registers.flags();
  }

  setFlags(flags: Value, lazy?: LazyFlags): void {
    this.registers.setFlags(flags, lazy);
  }

  private isZero(field: RegisterField, step: number): boolean {
    return this.instruction[field] + step === 31 && useOfField(this.form, field).bank === 'x';
  }

  wholePredicate(field: RegisterField): Value[] {
    // Code on a narrower window writes no predicate.
    const registers = this.segments.length < this.vl / 128 ? new Registers(wholeWindow(this.vl)) : this.registers;
    return slotsOf('p', this.instruction[field], registers.window).map((slot) => registers.read(slot));
  }
}
