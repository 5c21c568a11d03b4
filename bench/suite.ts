import type { Form } from '../codegen/isa/types.js';
import type { Qemu } from './qemu/harness.js';

export interface SuiteOptions {
  /** Undefined when QEMU is not installed. */
  readonly qemu: Qemu | undefined;
  /** The folder for JSON and charts. */
  readonly out: string;
  /** Speeds as multiples of QEMU's, which the suites add for one chart. */
  readonly bars: [label: string, timesQemu: number][];
  readonly vl?: readonly number[];
  /** Only the core SVE forms. */
  readonly core?: boolean;
  /** Of the names of forms and functions. */
  readonly filter?: RegExp;
  /** Also times whole functions on the js backend. */
  readonly js?: boolean;
  readonly isFiltered: boolean;
  selects(form: Form): boolean;
  readonly strategy?: readonly string[];
}

export type Suite = (options: SuiteOptions) => Promise<void>;
