import { memoize } from '../../codegen/caches.js';
import { VECTOR_LENGTHS } from '../../codegen/isa/lanes.js';
import type { DeclaredArgument } from '../calls/arguments.js';
import { Callee } from '../calls/callee.js';
import { Process } from '../calls/process.js';
import { RETURNS, type Returns } from '../calls/results.js';
import { badArgument, bytesOf, checkChoice, checkCount, checkKeys, typedArrayName } from '../errors/arguments.js';
import type { Finding } from '../inspection/report.js';
import { readInputs, type Input } from '../link/inputs.js';
import type { TypedArrayClass } from '../memory/heap.js';
import { elementNamed, type ElementType } from '../notation/elements.js';
import type { LoadOptions } from '../program/program.js';
import type { Closeness } from './compare.js';
import type { Trial, TrialArray } from './trial.js';
import { checkCalls, type CheckPlan } from './verdicts.js';

/** What to call and what to compare it with, beside the options of `load`. */
export interface CheckOptions extends Omit<LoadOptions, 'vl'>, Closeness {
  /** Its name, or its C declaration. A bare name has the declaration in the file's DWARF, where there is one. */
  readonly function: string;
  /** A function that must give the same outputs. */
  readonly against?: string;
  /** Each run gets copies of the arrays. */
  readonly args?: readonly DeclaredArgument[];
  /** The outputs at several lengths must agree. Default 128. */
  readonly vl?: number | readonly number[] | 'all';
  /** How to read X0 where there is no declaration. By default it counts only if no array changes. */
  readonly returns?: Returns;
}

export interface CheckReport {
  /** Empty where all is well. */
  readonly findings: readonly (Finding & { readonly vl: number })[];
  /** As `program.warnings`. */
  readonly warnings: readonly string[];
}

function elementOfArray(array: ArrayBufferView): ElementType | undefined {
  const [, kind, bits] = /(Float|Uint|Int)(\d+)/.exec(typedArrayName(array) ?? '') ?? [];
  return kind ? elementNamed(kind[0].toLowerCase() + bits) : undefined;
}

/** Copies that overlap where the originals do. */
function copiedArguments(args: readonly unknown[]): [copies: unknown[], arrays: TrialArray[]] {
  const views = args.flat(2).filter((each) => ArrayBuffer.isView(each));
  const copyOf = memoize((buffer: ArrayBufferLike): [start: number, bytes: Uint8Array] => {
    const shared = views.filter((view) => view.buffer === buffer);
    const start = Math.min(...shared.map(({ byteOffset }) => byteOffset - (byteOffset % 16)));
    return [
      start,
      new Uint8Array(buffer).slice(start, Math.max(...shared.map((view) => view.byteOffset + view.byteLength))),
    ];
  });
  const arrays: TrialArray[] = [];
  const copy = (value: unknown, argumentNumber: number, row?: number): unknown => {
    if (Array.isArray(value))
      return value.map((each, index) => copy(each, argumentNumber, typeof value[1] === 'number' ? row : index));
    if (!ArrayBuffer.isView(value)) return value;
    const bytes = bytesOf(`argument ${argumentNumber}`, value);
    const [start, { buffer }] = copyOf(value.buffer);
    const now = new Uint8Array(buffer, value.byteOffset - start, value.byteLength);
    arrays.push({ argumentNumber, row, bytes, now, element: elementOfArray(value) });
    const type = (globalThis as unknown as Record<string, TypedArrayClass<ArrayBufferView>>)[
      typedArrayName(value) ?? 'Uint8Array'
    ];
    return new type(buffer as ArrayBuffer, now.byteOffset, now.length / type.BYTES_PER_ELEMENT);
  };
  return [args.map((each, number) => copy(each, number)), arrays];
}

/** Inspects a call at each vector length, and compares its outputs across them and with those of a twin. */
export function check(code: Input | readonly Input[], options: CheckOptions): CheckReport {
  const {
    function: name,
    against,
    args = [],
    vl = 128,
    returns,
    ulps,
    tolerance,
    ...rest
  } = checkKeys('the options', options) as unknown as CheckOptions;
  const lengths = vl === 'all' ? VECTOR_LENGTHS : [vl].flat();
  if (typeof name !== 'string') throw badArgument('the option `function`', 'a name or a declaration', name);
  if (lengths.length === 0) throw badArgument('vl', "a length, a list of lengths or 'all'", vl);
  if (!Array.isArray(args)) throw badArgument('args', 'an array', args);
  if (ulps !== undefined) checkCount('ulps', ulps);
  if (tolerance !== undefined && !(typeof tolerance === 'number' && tolerance >= 0))
    throw badArgument('tolerance', 'a number from 0 up', tolerance);
  if (returns !== undefined) checkChoice('returns', returns, RETURNS);
  const allWarnings: ReadonlySet<string>[] = [];
  const trialAt: CheckPlan<Trial>['trialAt'] = (length, purpose) => {
    const process = new Process(() => readInputs(code), {
      ...rest,
      vl: length,
      ...(purpose !== 'first' && { print: () => undefined }),
      ...(purpose === 'fastest' && { backend: 'auto' }),
    });
    const [copies, arrays] = copiedArguments(args);
    allWarnings.push(process.warnings);
    return {
      process,
      arrays,
      returns,
      argumentsFor: () => copies,
      callee: (called, like) => new Callee(process, called, (fromDebug) => like ?? fromDebug),
    };
  };
  const [, verdicts] = checkCalls({ name, against, lengths, inspect: true, ulps, tolerance, trialAt });
  return {
    findings: verdicts.flatMap((verdict) =>
      verdict.findings.map((each) => ({ ...each, vl: verdict.vl, message: `at VL ${verdict.vl}: ${each.message}` })),
    ),
    warnings: [...new Set(allWarnings.flatMap((each) => [...each]))],
  };
}
