// Instructions in a row, some of them floats, that store nothing. The host's results are taken on trust, and so is that
// every lane is active. One test at the end covers it all, and where it fails the run is replayed exactly.

import { withFloats } from '../../ir/float.js';
import { enter, jump, leaveIf } from '../../ir/flow.js';
import { graph, newBlock } from '../../ir/graph.js';
import { CHECKED_ALREADY, type Bailout, type FaultChecks } from '../../ir/memory.js';
import * as s from '../../ir/scalar.js';
import type { Speculation } from '../../ir/value.js';
import type { Form } from '../../isa/types.js';
import { accessesMemory, registerUses, setsQc, usesMatrix } from '../../isa/uses.js';
import { KnownFrame } from '../known-frame.js';
import { GENERAL } from '../semantics/general.js';
import { isWindowed, lift } from '../semantics/index.js';
import { MEMORY } from '../semantics/memory.js';
import type { Site } from './find.js';
import { areAllActive, assumeAllActive, governedLanes } from './governing.js';
import { merge, type RegionState } from './state.js';

/** A longer run would keep too many old values for its replay, and be doubted too often. */
const LONGEST_RUN = 128;

/** An ordered sum is a loop, whose turns need a test each. An instruction on ZA makes its own guesses. */
export const isGuessed = (form: Form): boolean =>
  Boolean(form.operation.float?.op) && form.operation.kind !== 'floatOrderedSum' && !usesMatrix(form);

const isScalableLoad = ({ operation: { kind } }: Form): boolean => kind === 'loadElement' || kind === 'loadSegment';

/** Whether a form does nothing but write registers, and reads a predicate only to know its active lanes. */
function canReplay(form: Form): boolean {
  const { kind, access, flow } = form.operation;
  if ((access && access !== 'load') || flow || setsQc(form) || form.operation.faultsAt || usesMatrix(form))
    return false;
  if (form.isa === 'sve') return isWindowed(form) || isScalableLoad(form);
  return form.isa === 'advsimd' ? !access || kind in MEMORY : kind in GENERAL || kind in MEMORY;
}

/** Whether a guess could reach an address through it. */
const leavesVectors = (form: Form): boolean =>
  form.isa !== 'general' &&
  !accessesMemory(form) &&
  (Boolean(form.operation.setsFlags) || registerUses(form).some(({ bank, writes }) => writes && bank !== 'z'));

/** The sites of the run that starts at an index. It starts at a float, or at an SVE form that leads to one. */
export function floatRunAt(sites: readonly Site[], start: number): readonly Site[] {
  const { form: first } = sites[start].instruction;
  if (!isGuessed(first) && first.isa !== 'sve') return [];
  if (isGuessed(first) && !canReplay(first)) return [sites[start]];
  let end = start;
  let areAddressesSure = true;
  for (let next = start; next < Math.min(sites.length, start + LONGEST_RUN); next++) {
    const { form } = sites[next].instruction;
    if (!canReplay(form) || (accessesMemory(form) && !areAddressesSure)) break;
    areAddressesSure &&= !leavesVectors(form);
    if (isGuessed(form)) end = next + 1;
  }
  return sites.slice(start, end);
}

/** Gives the registers afterwards. A bailout leaves with those from before. */
export function liftFloatRun(
  run: readonly Site[],
  before: RegionState,
  guard: Bailout | FaultChecks,
  floats: Speculation,
): RegionState {
  const liftOn = (state: RegionState, checks: typeof guard): void => {
    for (const { instruction, address } of run) lift(new KnownFrame(instruction, state, address, checks));
  };
  const lanes = governedLanes(run.filter(({ instruction }) => canReplay(instruction.form)));
  const isPartial = s.not(areAllActive(before, lanes));
  const replay = newBlock(true);
  // An exact check must not see a lane that is only assumed to be active, so such a run goes straight to its replay.
  const testsFirst = 'checks' in guard && isPartial.constant !== 0n;
  if (testsFirst) leaveIf(isPartial, () => jump(replay));
  const guessed = before.copy();
  const restore = assumeAllActive(guessed, lanes);
  withFloats(floats.guess, () => liftOn(guessed, guard));
  restore();
  floats.leaveIfWrong(testsFirst ? s.i32(0) : isPartial, () => jump(replay));
  const afterGuess = graph().current;
  enter(replay);
  withFloats(floats.replay, () => liftOn(before, testsFirst ? guard : CHECKED_ALREADY));
  return merge([
    { block: afterGuess, state: guessed },
    { block: graph().current, state: before },
  ]);
}
