// Code for `inspect` around an instruction: it counts runs and saturated lanes, follows provenances, notes overruns,
// and tells the host of each access that the shadow or the stack pointer does not allow.

import { call, usually } from '../../ir/flow.js';
import { initial, load, loadWord, storeAt } from '../../ir/memory.js';
import * as s from '../../ir/scalar.js';
import type { Value } from '../../ir/value.js';
import { addressRegisters, ALIGNMENT_REACH, provenanceFlows, type ProvenanceFlow } from '../../isa/provenance.js';
import type { Instruction } from '../../isa/types.js';
import { isPush, isStore, notFiniteFlags, usesStackAsBase } from '../../isa/uses.js';
import {
  COUNTERS,
  EXTENT,
  EXTENTS_ADDRESS,
  provenanceAddress,
  SAVED_PROVENANCE_ADDRESS,
  SAVED_PROVENANCE_MASK,
  SCRATCH_ADDRESS,
  SHADOW,
  shadowAddress,
  type Bounds,
} from '../../memory-map.js';
import { OVERRUN_RANK } from '../../overrun.js';
import { FPSR_ADDRESS, STACK_POINTER } from '../../register-file.js';
import type { Watch } from '../frame.js';
import { reachedAt } from '../reach.js';
import { wordSlot, xSlot, type Slot } from '../slots.js';
import type { Site } from './find.js';
import type { Probe } from './request.js';
import type { RegionState } from './state.js';

const provenanceSlot = (register: number): Slot => wordSlot(provenanceAddress(register));

const extent = (provenance: Value, offset: number): Value =>
  initial('i32', s.multiply(s.and(provenance, 255), EXTENT.bytes), EXTENTS_ADDRESS + offset, 4);

function change(address: number, compute: (old: Value) => Value): void {
  storeAt(address, compute(load('i64', s.i32(0), { space: 'registers', offset: address, bytes: 8 })));
}

/** One byte of the shadow vouches for this many bytes from any address of its granule. */
const PROBED_BYTES = SHADOW.reach - 15;

export class InstructionWatch implements Watch {
  private readonly before: RegionState;
  /** Where the instruction's access starts. */
  private accessAddress = s.i32(0);
  private readonly earlierFlags: Value | undefined;
  private counts: [lanes: Value, saturated: Value] | undefined;

  constructor(
    private readonly site: Site,
    private readonly registers: RegionState,
    private readonly probe: Probe,
    private readonly bounds: Bounds,
  ) {
    this.before = registers.copy();
    if (!notFiniteFlags(site.instruction.form)) return;
    this.earlierFlags = loadWord(FPSR_ADDRESS);
    storeAt(FPSR_ADDRESS, s.and(this.earlierFlags, ~notFiniteFlags(site.instruction.form)));
  }

  access(address: Value, bytes: number, isActive: Value): void {
    if (!this.site.instruction.form.operation.faultsAt) this.firstLane(address, bytes, isActive);
  }

  firstLane(address: Value, bytes: number, isActive: Value): void {
    const start = (this.accessAddress = s.wrap(address));
    const provenance = this.sumOf(addressRegisters(this.site.instruction));
    this.checkShadow(s.select(isActive, start, s.i32(0)), bytes, isActive, provenance);
    if (provenance.constant !== undefined) return;
    const isKnown = s.equal(extent(provenance, EXTENT.provenance), provenance);
    const startsIn = (bounds: number): [first: Value, last: Value] => [
      s.select(isKnown, extent(provenance, bounds), s.i32(0)),
      s.subtract(s.select(isKnown, extent(provenance, bounds + 4), s.i32(2 ** 31 - 1)), bytes),
    ];
    const note = (): Value[] => {
      const [first, last] = startsIn(EXTENT.bounds);
      const worst = (distance: Value, side: number): Value =>
        s.add(
          s.multiply(s.extend(true, distance), OVERRUN_RANK.perByte),
          s.extend(false, s.add(s.and(provenance, 255), side)),
        );
      const found = s.max(true, worst(s.subtract(first, start), 0), worst(s.subtract(start, last), OVERRUN_RANK.after));
      change(this.probe(this.site.address) + COUNTERS.farthest, (old) => s.max(true, old, found));
      return [];
    };
    const [first, last] = startsIn(isStore(this.site.instruction.form) ? EXTENT.bounds : EXTENT.readable);
    // The number of good starts is known outside a loop, which leaves one comparison in it.
    const starts = s.max(true, s.add(s.subtract(last, first), 1), 0);
    const isInside = s.or(s.less(false, s.subtract(start, first), starts), s.not(isActive));
    usually(isInside, () => [], note);
  }

  lanes(computed: Value, saturated: Value): void {
    const [lanes, clamped] = this.counts ?? [s.i32(0), s.i32(0)];
    this.counts = [s.add(lanes, computed), s.add(clamped, saturated)];
  }

  /** Once the instruction is lifted. */
  finish(): void {
    const { address, instruction } = this.site;
    const counters = this.probe(address);
    change(counters + COUNTERS.runs, (old) => s.add(old, 1));
    if (this.earlierFlags) {
      const flags = loadWord(FPSR_ADDRESS);
      usually(
        s.equal(s.and(flags, notFiniteFlags(instruction.form)), 0),
        () => [],
        () => (call('onNotFinite', s.i32(address)), []),
      );
      storeAt(FPSR_ADDRESS, s.or(flags, this.earlierFlags));
    }
    if (this.counts) {
      const [lanes, saturated] = this.counts;
      change(counters + COUNTERS.lanes, (old) => s.add(old, s.extend(false, lanes)));
      change(counters + COUNTERS.saturated, (old) => s.add(old, s.extend(false, saturated)));
    }
    for (const flow of provenanceFlows(this.site.instruction)) {
      if (flow.kind === 'save') this.save(flow.from, flow.slot);
      else this.registers.write(provenanceSlot(flow.to), this.provenanceAfter(flow));
    }
  }

  private checkShadow(start: Value, bytes: number, isActive: Value, provenance: Value): void {
    const { address, instruction } = this.site;
    const stackPointer = s.wrap(this.before.read(xSlot(STACK_POINTER)));
    const doubts = isPush(instruction) ? [] : [s.less(false, start, stackPointer)];
    if (usesStackAsBase(instruction)) doubts.push(s.and(stackPointer, 15));
    for (let offset = 0; offset < bytes; offset += PROBED_BYTES) {
      const first = s.add(start, offset);
      const shadow = reachedAt(
        s.add(s.shiftRight(false, first, SHADOW.granuleBits), shadowAddress(this.bounds) | 0),
        0,
      );
      // A store reads the shadow's byte as signed. The `watched` bit then makes it negative, so the host is always told.
      const allowed = isStore(instruction.form)
        ? shadow.load('i32', 0, 1, 'signed')
        : s.and(shadow.load('i32', 0, 1), SHADOW.reach);
      doubts.push(s.less(true, allowed, s.add(s.and(first, 15), Math.min(bytes - offset, PROBED_BYTES))));
    }
    const tell = (): Value[] => (call('onAccess', s.i32(address), start, s.i32(bytes), stackPointer, provenance), []);
    usually(s.or(s.equal(doubts.reduce(s.or), 0), s.not(isActive)), () => [], tell);
  }

  private sumOf(registers: readonly number[]): Value {
    return registers.reduce((sum, register) => s.add(this.before.read(provenanceSlot(register)), sum), s.i32(0));
  }

  private savedAt(slot: number): Value {
    return s.add(s.and(s.add(this.accessAddress, slot), SAVED_PROVENANCE_MASK), SAVED_PROVENANCE_ADDRESS);
  }

  private save(register: number, slot: number): void {
    const provenance = this.sumOf([register]);
    if (provenance.constant !== undefined) return;
    const saved = reachedAt(s.select(provenance, this.savedAt(slot), s.i32(SCRATCH_ADDRESS)), 0);
    saved.store(0, 4, s.wrap(this.before.read(xSlot(register))));
    saved.store(4, 4, provenance);
  }

  private provenanceAfter(flow: Exclude<ProvenanceFlow, { kind: 'save' }>): Value {
    if (flow.kind === 'sum') return s.subtract(this.sumOf(flow.plus), this.sumOf(flow.minus));
    const result = this.registers.read(xSlot(flow.to));
    if (flow.kind === 'recall') {
      const saved = reachedAt(this.savedAt(flow.slot), 0);
      return s.select(s.equal(saved.load('i32', 0, 4), s.wrap(result)), saved.load('i32', 4, 4), s.i32(0));
    }
    return flow.from.reduce((earlier, register, index) => {
      const source = this.before.read(xSlot(register));
      const isNear = s.less(false, s.add(s.subtract(result, source), ALIGNMENT_REACH), 2 * ALIGNMENT_REACH);
      return s.select(
        index === 0 && source !== result ? isNear : s.equal(result, source),
        this.sumOf([register]),
        earlier,
      );
    }, s.i32(0));
  }
}

export const provenanceSlots = (instruction: Instruction): Slot[] =>
  provenanceFlows(instruction).flatMap((flow) => (flow.kind === 'save' ? [] : provenanceSlot(flow.to)));
