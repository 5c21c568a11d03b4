// What the runtime asks for when code is hot, and what it gets.

import type { FaultChecks } from '../../ir/memory.js';
import type { Value } from '../../ir/value.js';
import type { Instruction } from '../../isa/types.js';
import type { Bounds } from '../../memory-map.js';
import type { Slot } from '../slots.js';

export interface Code {
  /** Undefined where nothing can run. */
  instructionAt(address: number): Instruction | undefined;
}

/** Gives the address of an inspected instruction's counters. */
export type Probe = (address: number) => number;

/** The code is right in any state, and fastest in the one that it was compiled under. */
export interface FloatState {
  readonly fpcr: number;
  readonly fpsr: number;
}

/** Emits a call that runs from `start` until the code comes to `stop`. Where it ends elsewhere, the region returns that address. */
export type CallOut = (start: Value, stop: Value, depth: Value) => void;

/** A piece of code that was chosen ahead of any run. A region holds all of it, and can be entered at several places. */
export interface Unit {
  /** Beside the region's own entry, and the places that its calls return to. */
  readonly entries: readonly number[];
  /** It has one instruction, so it is compiled whatever its size. */
  readonly isIndivisible: boolean;
  /** Where a branch to a register is known to go. */
  targetsOf(address: number): readonly number[];
  /** Whether anything may read a slot once the code has left the region by the instruction at an address. */
  isReadAfter?(address: number, slot: Slot): boolean;
}

export interface RegionRequest {
  readonly code: Code;
  /** An instruction must lie here. */
  readonly entry: number;
  readonly vl: number;
  readonly bounds: Bounds;
  readonly floatState?: FloatState;
  /** By default a call goes through the dispatcher. */
  readonly callOut?: CallOut;
  /** Whether a basic block starts at an address, and has run often enough to be compiled with the entry. */
  isWarm(address: number): boolean;
  /** Whether the region should leave for an address, since another region starts there. */
  isTaken(address: number): boolean;
  /** Without it, the region takes as much of the warm code as fits. */
  readonly unit?: Unit;
  /** Where there is no slower tier to leave for, the code makes exact checks of its own, and counts no fuel. */
  readonly checks?: FaultChecks;
  /** For `inspect`. */
  readonly probe?: Probe;
}

export interface RegionSummary {
  readonly instructionCount: number;
  /** In instructions, where compiling it took longer than their count suggests. */
  readonly cost?: number;
  /** The branch targets that were left out for being cold, while there was room for them. */
  readonly coldExits: ReadonlySet<number>;
  /** The region's further entries. It takes one of them as its second argument, or 0 for its own. */
  readonly entries: readonly number[];
}

export interface CompiledRegion<Output> extends RegionSummary {
  readonly code: Output;
}
