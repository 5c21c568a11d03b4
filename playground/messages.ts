// What the page and its workers say to each other.

import type { TracedStep } from 'satlane';
import type { CompiledModule } from 'satlane/compile';
import type { CallReport, ReportedArray } from 'satlane/notation';
import type { State } from './state.js';

export interface Request extends Omit<State, 'step' | 'format'> {
  /** They take the place of the code. */
  readonly files: readonly File[];
  /** The code or the files are new, so the function that was chosen may be gone. Another is then taken. */
  readonly mayChoose: boolean;
}

export interface Problem {
  readonly message: string;
  readonly line?: number;
  readonly column?: number;
}

export interface Plot extends ReportedArray {
  /** The least and the most of the finite elements behind each point. */
  readonly spans: readonly (readonly [number, number] | undefined)[];
  /** What its elements come to, in words. */
  readonly range: string;
}

export interface Outcome extends Omit<CallReport, 'arrays'> {
  /** Of the function. */
  readonly name: string;
  readonly plots: readonly Plot[];
  readonly printed: string;
}

/** A request has any number of replies. The last `isDone`. */
export interface Reply {
  readonly symbols?: readonly string[];
  /** The function that runs, or empty where the code runs from its first line. */
  readonly chosen?: Pick<State, 'symbol' | 'declaration'>;
  /** From the file's DWARF, or empty. */
  readonly knownDeclaration?: string;
  readonly steps?: readonly TracedStep[];
  /** More steps ran than are kept. */
  readonly isCut?: boolean;
  readonly outcome?: Outcome;
  readonly module?: CompiledModule;
  readonly problem?: Problem;
  readonly isDone?: boolean;
}
