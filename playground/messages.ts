// What the page and its worker say to each other.
import type { Inspection, Place, TracedStep } from '../runtime/index.js';
import type { State } from './state.js';

export type Request =
  | ({ readonly kind: 'trace' } & Pick<State, 'vl' | 'code' | 'registers'>)
  | { readonly kind: 'list'; readonly files: readonly (Blob | string)[] }
  | ({ readonly kind: 'inspect'; readonly files: readonly (Blob | string)[] } & Pick<State, 'vl' | 'symbol' | 'args'>);

export interface Problem {
  readonly message: string;
  readonly line?: number;
  readonly column?: number;
}

export interface Plot {
  readonly title: string;
  readonly isOutput: boolean;
  /** The least and the most of each stretch of the array. */
  readonly spans: readonly (readonly [number, number])[];
}

/** A request has any number of replies. The last `isDone`. */
export interface Reply {
  readonly steps?: readonly TracedStep[];
  /** More steps ran than are kept. */
  readonly isCut?: boolean;
  readonly symbols?: readonly string[];
  readonly inspected?: {
    readonly report: Inspection;
    readonly listing: readonly Place[];
    readonly plots: readonly Plot[];
  };
  readonly problem?: Problem;
  readonly isDone?: boolean;
}
