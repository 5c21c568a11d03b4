// SVE instructions in a row whose segments do not depend on each other. A run is compiled twice: for predicates with
// every lane active, as in all but the last turn of a loop, and for any others. Long vectors go through it in a loop.
import { repeat, usually } from '../../ir/flow.js';
import { load, store, type Bailout } from '../../ir/memory.js';
import * as s from '../../ir/scalar.js';
import type { Access, Value } from '../../ir/value.js';
import type { LaneBits } from '../../isa/fields.js';
import { GOVERNING_BITS } from '../../isa/lanes.js';
import { widestLane } from '../../isa/shapes.js';
import type { Form } from '../../isa/types.js';
import { accessesMemory, isStore, registersUsed, registerUses } from '../../isa/uses.js';
import { predicateCopyAddress } from '../../memory-map.js';
import { SEGMENT_BYTES, zAddress } from '../../register-file.js';
import { countTo } from '../frame.js';
import { KnownFrame } from '../known-frame.js';
import { hasAll } from '../predicates.js';
import { Registers, slotsOf } from '../registers.js';
import { isWindowed, lift } from '../semantics/index.js';
import { requireContiguous } from '../semantics/sve-memory.js';
import { pSlot, xSlot, type Slot } from '../slots.js';
import type { Site } from './find.js';
import type { RegionGuards } from './guards.js';
import type { RegionRequest } from './request.js';
import type { RegionState } from './state.js';

/** With its tests and its way to the exact routine, a segment of floats is as much code as this many of integers. */
const WORK_OF_FLOAT = 4;

/** About how many segments of code a form adds to a region that works on `window` segments at a time. */
export const segmentsOfWork = (form: Form, request: RegionRequest, window: number): number =>
  segmentsOf(form, request, window) * (form.operation.float?.op ? WORK_OF_FLOAT : 1);

function segmentsOf(form: Form, { vl, probe }: RegionRequest, window: number): number {
  if (form.isa === 'general') return 1;
  if (form.isa === 'advsimd') return Math.ceil(vl / 512);
  if (isWindowed(form) && !probe) return form.fields.g.length > 0 ? 2 * window : window;
  const isVector = registerUses(form).some(({ bank }) => bank === 'z');
  return Math.ceil((vl / 128) * (accessesMemory(form) ? 3 : isVector ? 1 : 1 / 8));
}

/** The sites of the run that starts at an index, if any. */
export function runAt(sites: readonly Site[], start: number, isLooped: boolean): readonly Site[] {
  let hasStore = false;
  let hasAccess = false;
  let end = start;
  for (; end < sites.length && isWindowed(sites[end].instruction.form); end++) {
    const { form } = sites[end].instruction;
    // In a loop a store would come before the next segment's load, which may be of the same bytes.
    if (isLooped && accessesMemory(form) && (hasStore || (hasAccess && isStore(form)))) break;
    hasStore ||= isStore(form);
    hasAccess ||= accessesMemory(form);
  }
  return sites.slice(start, end);
}

/** The smallest lanes that each predicate governs. */
function governedLanes(run: readonly Site[]): Map<number, LaneBits> {
  const smallest = new Map<number, LaneBits>();
  for (const {
    instruction: { form, g },
  } of run)
    if (form.fields.g.length > 0) smallest.set(g, Math.min(widestLane(form), smallest.get(g) ?? 64) as LaneBits);
  return smallest;
}

const generalSources = (run: readonly Site[]): Slot[] =>
  run.flatMap(({ instruction }) =>
    registersUsed(instruction, 'reads').flatMap(({ bank, number }) =>
      bank === 'x' || bank === 'sp' ? xSlot(number) : [],
    ),
  );

export class VectorRun {
  private readonly predicates: Map<number, LaneBits>;
  private readonly generals: Slot[];

  constructor(
    private readonly run: readonly Site[],
    private readonly state: RegionState,
    private readonly guards: RegionGuards,
    private readonly windowSize: number,
  ) {
    this.predicates = governedLanes(run);
    this.generals = generalSources(run);
  }

  lift(): void {
    const { run, state } = this;
    // The checks must not come in the middle of the run, where no instruction is complete.
    for (const { instruction, address } of run)
      if (accessesMemory(instruction.form)) requireContiguous(new KnownFrame(instruction, state, address, this.guards));
    const isFull = [...this.predicates].reduce(
      (all, [number, bits]) => s.and(all, hasAll(this.predicate(number), bits)),
      s.i32(1),
    );
    const version = (areFull: boolean) => (): Value[] =>
      state.keepsVectorsInFile ? this.inLoop(areFull) : this.inLocals(areFull);
    const results = usually(isFull, version(true), version(false));
    this.results().forEach((slot, index) => state.write(slot, results[index]));
  }

  private predicate(number: number): Value[] {
    return slotsOf('p', number, this.state.window).map((slot) => this.state.read(slot));
  }

  private results(): Slot[] {
    return [...new Set(this.run.flatMap(({ instruction }) => this.state.slotsWrittenBy(instruction)))];
  }

  private liftOn(registers: Registers, areFull: boolean): void {
    for (const [number, bits] of areFull ? this.predicates : [])
      for (const slot of slotsOf('p', number, registers.window)) registers.write(slot, s.i32(GOVERNING_BITS[bits]));
    for (const { instruction, address } of this.run)
      lift(new KnownFrame(instruction, registers, address, CHECKED_ALREADY));
  }

  private inLocals(areFull: boolean): Value[] {
    const registers = this.state.copy();
    this.liftOn(registers, areFull);
    return this.results().map((slot) => registers.read(slot));
  }

  private inLoop(areFull: boolean): Value[] {
    const { state, windowSize } = this;
    const { vl } = state.window;
    const copied = areFull ? [] : [...this.predicates.keys()];
    const copyAt = (number: number, segment: number): Access => ({
      space: 'registers',
      offset: predicateCopyAddress(number) + 2 * segment,
      bytes: 2,
    });
    for (const number of copied)
      this.predicate(number).forEach((bits, segment) => store(s.i32(0), copyAt(number, segment), bits));
    repeat([s.i32(0)], ([counter]) => {
      // The mask lets an engine prove that every index is in bounds.
      const base = s.and(counter, zAddress(1) - SEGMENT_BYTES);
      const registers = new Registers({ vl, base, segments: countTo(windowSize), isLowest: false });
      for (const slot of this.generals) registers.write(slot, state.read(slot));
      for (const number of copied)
        for (const segment of countTo(windowSize))
          registers.write(pSlot(number, segment), load('i32', s.shiftRight(false, base, 3), copyAt(number, segment)));
      this.liftOn(registers, areFull);
      registers.forget(registers.writtenSlots().filter(({ type }) => type !== 'v128'));
      registers.flush();
      const next = s.add(counter, SEGMENT_BYTES * windowSize);
      return { next: [next], again: s.notEqual(next, vl / 8) };
    });
    return [];
  }
}

const CHECKED_ALREADY: Bailout = { require: () => undefined };
