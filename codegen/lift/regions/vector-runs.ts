// SVE instructions in a row whose segments do not depend on each other. A run is compiled twice: for predicates with
// every lane active, as in all but the last turn of a loop, and for any others. Long vectors go through it in a loop.
import { withFloats } from '../../ir/float.js';
import { enter, jump, leaveIf, phi, repeat, usually } from '../../ir/flow.js';
import { graph, newBlock } from '../../ir/graph.js';
import { CHECKED_ALREADY, load, store, type Bailout, type FaultChecks } from '../../ir/memory.js';
import * as s from '../../ir/scalar.js';
import type { Access, Value } from '../../ir/value.js';
import { accessesMemory, isStore, registersUsed, writesMatrix } from '../../isa/uses.js';
import { predicateCopyAddress } from '../../memory-map.js';
import { SEGMENT_BYTES, zAddress } from '../../register-file.js';
import { countTo } from '../frame.js';
import { KnownFrame } from '../known-frame.js';
import { Registers } from '../registers.js';
import { isWindowed, lift } from '../semantics/index.js';
import { requireContiguous } from '../semantics/sve-memory.js';
import { pSlot, xSlot, type Slot } from '../slots.js';
import type { Site } from './find.js';
import { isGuessed } from './float-runs.js';
import { areAllActive, assumeAllActive, governedLanes, predicateIn, type GovernedLanes } from './governing.js';
import type { RegionState } from './state.js';

/** The sites of the run that starts at an index, if any. */
export function vectorRunAt(sites: readonly Site[], start: number, isLooped: boolean): readonly Site[] {
  let hasStore = false;
  let hasUpdate = false;
  let hasAccess = false;
  let hasFloat = false;
  let end = start;
  for (; end < sites.length && isWindowed(sites[end].instruction.form); end++) {
    const { form } = sites[end].instruction;
    if (form.operation.faultsAt) break;
    // In a loop a store would come before the next segment's load, which may be of the same bytes.
    if (isLooped && accessesMemory(form) && (hasStore || (hasAccess && isStore(form)))) break;
    // A guess must not be stored, and what is stored cannot be replayed.
    const isUpdate = isStore(form) || writesMatrix(form);
    if ((hasFloat && isUpdate) || (hasUpdate && isGuessed(form))) break;
    hasUpdate ||= isUpdate;
    hasStore ||= isStore(form);
    hasAccess ||= accessesMemory(form);
    hasFloat ||= isGuessed(form);
  }
  return sites.slice(start, end);
}

const generalSources = (run: readonly Site[]): Slot[] =>
  run.flatMap(({ instruction }) =>
    registersUsed(instruction, 'reads').flatMap(({ bank, number }) =>
      bank === 'x' || bank === 'sp' ? xSlot(number) : [],
    ),
  );

const copyAt = (number: number, segment: number): Access => ({
  space: 'registers',
  offset: predicateCopyAddress(number) + 2 * segment,
  bytes: 2,
});

export class VectorRun {
  private readonly lanes: GovernedLanes;

  constructor(
    private readonly run: readonly Site[],
    private readonly state: RegionState,
    private readonly guard: Bailout | FaultChecks,
    private readonly windowSize: number,
  ) {
    this.lanes = governedLanes(run);
  }

  lift(): void {
    const { state } = this;
    const isFull = areAllActive(state, this.lanes);
    // The checks must not come in the middle of the run, where no instruction is complete.
    if ('require' in this.guard) this.check(false)();
    else if (this.run.some(({ instruction }) => accessesMemory(instruction.form)))
      usually(isFull, this.check(true), this.check(false));
    if (state.keepsVectorsInFile) this.inLoops(isFull);
    else this.inLocals(isFull);
  }

  private check(areFull: boolean): () => Value[] {
    return () => {
      const registers = areFull ? this.state.copy() : this.state;
      if (areFull) assumeAllActive(registers, this.lanes);
      for (const { instruction, address } of this.run)
        if (accessesMemory(instruction.form))
          requireContiguous(new KnownFrame(instruction, registers, address, this.guard));
      return [];
    };
  }

  private liftOn(registers: Registers): void {
    for (const { instruction, address } of this.run)
      lift(new KnownFrame(instruction, registers, address, CHECKED_ALREADY));
  }

  private inLocals(isFull: Value): void {
    const { run, state } = this;
    const written = [...new Set(run.flatMap(({ instruction }) => state.slotsWrittenBy(instruction)))];
    const version = (areFull: boolean) => (): Value[] => {
      const registers = state.copy();
      if (areFull) assumeAllActive(registers, this.lanes);
      this.liftOn(registers);
      return written.map((slot) => registers.read(slot));
    };
    usually(isFull, version(true), version(false)).forEach((value, index) => state.write(written[index], value));
  }

  /** The second loop serves any predicate. It also takes over from the first, at a segment whose floats are in doubt. */
  private inLoops(isFull: Value): void {
    const { state, lanes, windowSize } = this;
    const floats = this.run.some(({ instruction }) => isGuessed(instruction.form))
      ? graph().target.speculate?.()
      : undefined;
    const needsSecond = Boolean(floats) || !isFull.constant;
    const second = needsSecond ? newBlock(true) : undefined;
    const start = second && phi(second, 'i32');
    if (second && !isFull.constant) leaveIf(s.not(isFull), () => jump(second, [s.i32(0)]));
    this.eachWindow(s.i32(0), (registers, counter) => {
      assumeAllActive(registers, lanes);
      if (!floats || !second) return this.liftOn(registers);
      withFloats(floats.guess, () => this.liftOn(registers));
      floats.leaveIfWrong(s.i32(0), () => jump(second, [counter]));
    });
    if (!second || !start) return;

    const done = newBlock();
    jump(done);
    enter(second);
    for (const number of lanes.keys())
      predicateIn(state, number).forEach((bits, segment) => store(s.i32(0), copyAt(number, segment), bits));
    this.eachWindow(start, (registers) => {
      const offset = s.shiftRight(false, registers.window.base, 3);
      for (const number of lanes.keys())
        for (const segment of countTo(windowSize))
          registers.write(pSlot(number, segment), load('i32', offset, copyAt(number, segment)));
      if (floats) withFloats(floats.replay, () => this.liftOn(registers));
      else this.liftOn(registers);
    });
    jump(done);
    enter(done);
  }

  /** `counter` is in bytes of a vector. */
  private eachWindow(start: Value, body: (registers: Registers, counter: Value) => void): void {
    const { state, windowSize } = this;
    const { vl } = state.window;
    repeat([start], ([counter]) => {
      // The mask lets an engine prove that every index is in bounds.
      const base = s.and(counter, zAddress(1) - SEGMENT_BYTES);
      const registers = new Registers({ vl, base, segments: countTo(windowSize), isLowest: false });
      for (const slot of generalSources(this.run)) registers.write(slot, state.read(slot));
      body(registers, counter);
      registers.forget(registers.writtenSlots().filter(({ type }) => type !== 'v128'));
      registers.flush();
      const next = s.add(counter, SEGMENT_BYTES * windowSize);
      return { next: [next], again: s.notEqual(next, vl / 8) };
    });
  }
}
