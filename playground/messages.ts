// What the page and its worker say to each other.

import type { Finding, Lanes, TracedStep } from '../runtime/index.js';
import type { State } from './state.js';

/** Files take the place of the code. */
export type Request = Omit<State, 'step' | 'format'> & { readonly files: readonly Blob[] };

export interface Problem {
  readonly message: string;
  readonly line?: number;
  readonly column?: number;
}

export interface Plot {
  readonly title: string;
  readonly isOutput: boolean;
  /** The least and the most of the elements behind each point. */
  readonly spans: readonly (readonly [number, number])[];
  /** The first of them. */
  readonly values: string;
}

export interface ShownLanes extends Lanes {
  readonly floats: readonly string[] | undefined;
}

export interface Step extends TracedStep {
  readonly location: string;
  readonly sources: readonly ShownLanes[];
  readonly results: readonly ShownLanes[];
}

export interface ListedInstruction {
  readonly location: string;
  readonly label: string;
  readonly text: string;
  readonly source: string | undefined;
  readonly runs: string;
  readonly saturation: string;
  readonly hasSaturated: boolean;
  readonly faults: readonly Pick<Finding, 'kind' | 'severity'>[];
}

export interface Outcome {
  readonly summary: string;
  readonly findings: readonly Pick<Finding, 'severity' | 'message'>[];
  readonly plots: readonly Plot[];
  readonly rows: readonly ListedInstruction[];
  readonly printed?: string;
}

/** A request has any number of replies. The last `isDone`. */
export interface Reply {
  readonly symbols?: readonly string[];
  /** From the file's DWARF, or empty. */
  readonly declaration?: string;
  readonly steps?: readonly Step[];
  /** More steps ran than are kept. */
  readonly isCut?: boolean;
  readonly outcome?: Outcome;
  readonly problem?: Problem;
  readonly isDone?: boolean;
}
