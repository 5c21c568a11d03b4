// What `inspect` gives.
import type { CodeLocation } from '../calls/code.js';

export interface Saturation extends CodeLocation {
  /** The active lanes that it computed, over all its runs. */
  readonly lanes: number;
  /** How many of those were clamped. */
  readonly saturated: number;
}

export interface OutOfBounds extends CodeLocation {
  /** From 0. */
  readonly argument: number;
  /** What the instruction did there. */
  readonly access: 'read' | 'write';
  /** Of the array. */
  readonly side: 'before' | 'after';
  /** In bytes, the farthest that it went. */
  readonly distance: number;
}

export interface Finding extends CodeLocation {
  /** Only `check` finds a `mismatch`. */
  readonly kind:
    | 'out-of-bounds'
    | 'uninitialised'
    | 'read-only'
    | 'stack'
    | 'clobbered'
    | 'first-fault'
    | 'not-finite'
    | 'mode'
    | 'mismatch';
  /** A warning is of something that sound code may do too. */
  readonly severity: 'error' | 'warning';
  /** Of one that is `out-of-bounds`. */
  readonly access?: 'read' | 'write';
  /** A whole sentence, with the location. */
  readonly message: string;
}

export interface CheckFinding extends Finding {
  /** It is a fault of the twin. */
  readonly inTwin?: true;
}

/** The lists are in the order of the code. */
export interface Inspection {
  /** X0. */
  readonly result: bigint;
  /** How many ran. */
  readonly instructions: number;
  /** One entry for each saturating instruction that ran. */
  readonly saturation: readonly Saturation[];
  /** One entry for each instruction that left the array that its pointer came from. */
  readonly outOfBounds: readonly OutOfBounds[];
  /** Callee-saved registers that came back changed. */
  readonly clobbered: readonly string[];
  /** All that is wrong or doubtful. */
  readonly findings: readonly Finding[];
}
