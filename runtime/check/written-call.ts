// A call whose arguments and registers are written as text, for a tool that takes those from a person.

import { locationName, type CodeLocation } from '../calls/code.js';
import { Process } from '../calls/process.js';
import type { TracedStep } from '../calls/trace.js';
import { badArgument, checkCount, checkKeys, checkTexts } from '../errors/arguments.js';
import { locating } from '../errors/diagnostic.js';
import { SatlaneError } from '../errors/error.js';
import type { Inspected } from '../inspection/inspect.js';
import type { Finding } from '../inspection/report.js';
import { readInputs, type Input } from '../link/inputs.js';
import { writtenArray, type WrittenArray } from '../notation/arrays.js';
import { BYTES, type ElementType } from '../notation/elements.js';
import { parseSetting } from '../notation/settings.js';
import type { LoadOptions } from '../program/program.js';
import { checkEnoughArguments } from './argument-count.js';
import { checksMade } from './coverage.js';
import { listingRows, neverRan, saturatedShare } from './listing.js';
import { LooseCode } from './loose-code.js';
import { elementPointedTo, hasChanged, resultText, runTrial, type CallOutcome } from './trial.js';
import { heapBytesFor, WrittenTrial, type WrittenArgument } from './written-trial.js';

/** What to call and with what, beside the options of `load`. */
export interface WrittenOptions extends Omit<LoadOptions, 'heapBytes'> {
  /** Its name, or its C declaration. Without one, assembly text runs from its first line to its last. */
  readonly function?: string;
  /** As `satlane call` takes them, apart from files: `7`, `i16:1,2,3`, `out:f32:100`, `random:u8:64`, `sine:i16:500`. */
  readonly args?: readonly string[];
  /** As `--set` takes them: `z1.h=1,2`, `v2.f32=0.5`, `x3=7`. */
  readonly set?: readonly string[];
}

export interface ReportedArray {
  /** From 0. */
  readonly argument: number;
  /** An array that the call has changed is reported twice: as it is, and as it was. */
  readonly isOutput: boolean;
  readonly element: ElementType;
  readonly bytes: Uint8Array;
}

export interface ReportedInstruction extends CodeLocation {
  readonly runs: number;
  /** It never ran, and is no padding. */
  readonly isUntested: boolean;
  /** Of a saturating one. `share` is such as `12.5%`, and rounds no lane away. */
  readonly saturation?: { readonly lanes: number; readonly saturated: number; readonly share: string };
  readonly findings: readonly Finding[];
}

export interface CallReport {
  /** How many ran. */
  readonly instructions: number;
  /** As its declaration reads it. Undefined where there is none to show. */
  readonly result: string | undefined;
  readonly arrays: readonly ReportedArray[];
  readonly findings: readonly Finding[];
  /** Sentences on what was looked for. Undefined for text that is no function, and so owes its caller nothing. */
  readonly checked: string | undefined;
  /** As `program.warnings`. */
  readonly warnings: readonly string[];
  /** The function's instructions, and those of its callees that have something to show. */
  readonly listing: readonly ReportedInstruction[];
}

/** Each method makes the call afresh. */
export interface WrittenCall {
  /** Of the function, where a declaration has named it too. */
  readonly name: string;
  /** Up to `limit` steps, from the first run of the instruction at `from`, such as `mix+0x1c`. It throws no fault. */
  trace(limit: number, from?: string): TracedStep[];
  inspect(): CallReport;
}

const LONGEST_ARRAY_BYTES = 1 << 27;

/** The same bytes in every release, since links to the playground rely on them. */
function noise(argumentNumber: number, bytes: Uint8Array): Uint8Array {
  for (let at = 0, seed = Math.imul(argumentNumber + 1, 0x9e3779b1); at < bytes.length; at++)
    bytes[at] = (seed = Math.imul(seed, 1664525) + 1013904223) >>> 24;
  return bytes;
}

const arraysOf = ({ trial, callee }: CallOutcome): ReportedArray[] =>
  trial.arrays.flatMap((array) => {
    const { argumentNumber: argument, role, bytes, now } = array;
    const { element = elementPointedTo(callee, argument) ?? BYTES } = array;
    return [
      ...(role === 'out' || hasChanged(array) ? [{ argument, isOutput: true, element, bytes: now.slice() }] : []),
      ...(role === 'out' ? [] : [{ argument, isOutput: false, element, bytes }]),
    ];
  });

function reportOf(run: CallOutcome, isFunction: boolean): CallReport {
  const inspected = run.inspected as Inspected;
  const counts = ({ kind }: Finding): boolean => isFunction || (kind !== 'clobbered' && kind !== 'mode');
  return {
    instructions: inspected.report.instructions,
    result: isFunction && run.resultType.kind !== 'void' ? resultText(run) : undefined,
    arrays: arraysOf(run),
    findings: inspected.report.findings.filter(counts),
    checked: isFunction ? checksMade(run, new Set(inspected.runs.keys())) : undefined,
    warnings: run.trial.process.allWarnings(),
    listing: listingRows(run.callee, inspected, !isFunction).map(({ lanes, saturated = 0, findings, ...row }) => ({
      ...row,
      isUntested: neverRan(row),
      saturation: lanes === undefined ? undefined : { lanes, saturated, share: saturatedShare({ lanes, saturated }) },
      findings: findings.filter(counts),
    })),
  };
}

function callOf(code: unknown, called: string, options: WrittenOptions, isFunction: boolean): WrittenCall {
  const { args: texts = [], set = [], ...rest } = options;
  const args = checkTexts('args', texts).map(
    (text, number): WrittenArgument<WrittenArray> =>
      writtenArray(text, (bytes) => noise(number, bytes), LONGEST_ARRAY_BYTES) ?? { text },
  );
  const settings = checkTexts('set', set).map(parseSetting);
  const newTrial = (print?: LoadOptions['print']): WrittenTrial =>
    new WrittenTrial(
      new Process(() => readInputs(code), { ...rest, print, heapBytes: heapBytesFor(args) }),
      args,
      settings,
    );
  const silent = (): void => undefined;
  let unused: WrittenTrial | undefined = newTrial(silent);
  return {
    name: unused.callee(called).name,
    trace(limit, from) {
      const trial = unused ?? newTrial(silent);
      unused = undefined;
      return trial.firstSteps(called, checkCount('the limit', limit), (step) => !from || locationName(step) === from);
    },
    inspect() {
      const trial = newTrial(rest.print);
      const callee = trial.callee(called);
      const blameArguments = (): void =>
        void (isFunction && checkEnoughArguments(callee, args.length, trial.givenRegisters));
      const report = locating(
        (error) => (error.code === 'FAULT' && blameArguments(), error),
        () => reportOf(runTrial(trial, callee, isFunction ? 'full' : 'quick'), isFunction),
      );
      if (report.findings.some(({ severity }) => severity === 'error')) blameArguments();
      return report;
    },
  };
}

/** Leaves out the `ret` that it adds. */
function callOfLooseCode(text: string, options: WrittenOptions): WrittenCall {
  const loose = new LooseCode(text);
  const call = loose.locating(() => callOf(loose.source, loose.name, options, false));
  return {
    name: loose.name,
    trace: (limit, from) => loose.own(loose.locating(() => call.trace(limit, from))),
    inspect() {
      const report = loose.locating(() => call.inspect());
      const added = report.listing.find((row) => loose.isAdded(row))?.runs ?? 0;
      const { instructions, listing, findings } = report;
      return {
        ...report,
        instructions: instructions - added,
        listing: loose.own(listing),
        findings: loose.own(findings),
      };
    },
  };
}

/** Loads code for one call. Where that goes wrong for want of arguments, its error says how many are needed. */
export function writtenCall(code: Input | readonly Input[], options: WrittenOptions = {}): WrittenCall {
  const { function: called, ...rest } = checkKeys('the options', options) as WrittenOptions;
  if ('heapBytes' in rest) throw new SatlaneError('ARGUMENT', 'a written call sizes its own heap: leave out heapBytes');
  if (called !== undefined) return callOf(code, called, rest, true);
  if (typeof code !== 'string') throw badArgument('the option `function`', 'given for all but assembly text', called);
  return callOfLooseCode(code, rest);
}
