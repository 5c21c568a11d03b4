import { memoize, once } from '../../codegen/caches.js';
import { STREAMING_LENGTHS, VECTOR_LENGTHS } from '../../codegen/isa/lanes.js';
import type { DeclaredArgument } from '../calls/arguments.js';
import { Callee } from '../calls/callee.js';
import { Process } from '../calls/process.js';
import { RETURNS, type Returns } from '../calls/results.js';
import { hasParts, isUnpassable, partsOf, type CType, type Declaration } from '../declarations/types.js';
import { badArgument, bytesOf, checkChoice, checkCount, checkKeys, typedArrayName } from '../errors/arguments.js';
import { within } from '../errors/diagnostic.js';
import { SatlaneError } from '../errors/error.js';
import type { CheckFinding } from '../inspection/report.js';
import { readInputs, type Input } from '../link/inputs.js';
import { everyPair, lengthsText } from '../machine/lengths.js';
import type { TypedArrayClass } from '../memory/heap.js';
import { elementNamed, type ElementType } from '../notation/elements.js';
import type { LoadOptions } from '../program/program.js';
import type { Agreement } from './compare.js';
import { fittedTo } from './inferred.js';
import { closeTrial, type Trial, type TrialArray } from './trial.js';
import { checkCalls, inputsForTwin, type CheckPlan } from './verdicts.js';

/** What to call and what to compare it with, beside the options of `load`. */
export interface CheckOptions<Name extends string = string> extends Omit<LoadOptions<Name>, 'vl' | 'svl'>, Agreement {
  /** Its name, or its C declaration. A bare name has the declaration in the file's DWARF, where there is one. */
  readonly function: string;
  /** A function that must give the same outputs. It may be a built-in one, such as `strlen`. */
  readonly against?: string;
  /** Each run gets copies of the arrays. */
  readonly args?: readonly DeclaredArgument[];
  /** Several lists of arguments, in place of `args`. Each is checked by itself. */
  readonly cases?: readonly (readonly DeclaredArgument[])[];
  /** The outputs at several lengths must agree. Default 128. */
  readonly vl?: number | readonly number[] | 'all';
  /** The same for the streaming length. Each is tried with each `vl`. Default 512. */
  readonly svl?: number | readonly number[] | 'all';
  /** How to read X0 where there is no declaration. By default it counts only if no array changes. */
  readonly returns?: Returns;
}

export interface CheckReport {
  /** Empty where all is well. With `cases`, each has the number of its own, from 0, and with `svl` that too. */
  readonly findings: readonly (CheckFinding & { readonly vl: number; readonly svl?: number; readonly case?: number })[];
  /** As `program.warnings`, and the reads by which the twin leaves its arrays. */
  readonly warnings: readonly string[];
}

function elementOfArray(array: ArrayBufferView): ElementType | undefined {
  const [, kind, bits] = /(Float|Uint|Int)(\d+)/.exec(typedArrayName(array) ?? '') ?? [];
  return kind ? elementNamed(kind[0].toLowerCase() + bits) : undefined;
}

const isPlainObject = (value: unknown): value is object =>
  typeof value === 'object' && value !== null && !Array.isArray(value) && !ArrayBuffer.isView(value);

const DEEPEST_ARGUMENT = 64;

function viewsIn(value: unknown, depth = 0): ArrayBufferView[] {
  if (ArrayBuffer.isView(value)) return [value];
  if (depth > DEEPEST_ARGUMENT) throw new SatlaneError('ARGUMENT', 'an argument holds itself');
  return typeof value === 'object' && value !== null
    ? Object.values(value).flatMap((each) => viewsIn(each, depth + 1))
    : [];
}

/** A long array serves every vector length with its first lanes. */
function withinLength(type: CType | undefined, value: unknown, vl: number): unknown {
  if (type?.kind === 'tuple' && Array.isArray(value)) return value.map((each) => withinLength(type.of, each, vl));
  const isList = Array.isArray(value) || typedArrayName(value) !== undefined;
  return type?.kind === 'scalable' && isList ? (value as unknown[]).slice(0, partsOf(type, vl).length) : value;
}

/** Copies that overlap where the originals do, and keep their offsets within blocks of `alignment` bytes. */
function copiedArguments(args: readonly unknown[], alignment: number): [copies: unknown[], arrays: TrialArray[]] {
  const views = viewsIn(args);
  const copyOf = memoize((buffer: ArrayBufferLike): [start: number, bytes: Uint8Array] => {
    const shared = views.filter((view) => view.buffer === buffer);
    const start = Math.min(...shared.map(({ byteOffset }) => byteOffset - (byteOffset % alignment)));
    return [
      start,
      new Uint8Array(buffer).slice(start, Math.max(...shared.map((view) => view.byteOffset + view.byteLength))),
    ];
  });
  const arrays: TrialArray[] = [];
  const copy = (value: unknown, argumentNumber: number, row?: number): unknown => {
    if (Array.isArray(value))
      return value.map((each, index) => copy(each, argumentNumber, typeof value[1] === 'number' ? row : index));
    if (isPlainObject(value))
      return Object.fromEntries(Object.entries(value).map(([key, each]) => [key, copy(each, argumentNumber, row)]));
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

function casesOf({ args, cases }: CheckOptions): readonly (readonly unknown[])[] {
  if (cases === undefined) {
    if (args !== undefined && !Array.isArray(args)) throw badArgument('args', 'an array', args);
    return [args ?? []];
  }
  if (args !== undefined) throw new SatlaneError('ARGUMENT', 'give either `args` or `cases`, not both');
  if (!Array.isArray(cases) || cases.length === 0 || !Array.from(cases).every(Array.isArray))
    throw badArgument('cases', 'a list of one or more lists of arguments', cases);
  return cases;
}

function lengthsIn(name: string, given: NonNullable<CheckOptions['vl']>, all: readonly number[]): readonly number[] {
  const lengths = given === 'all' ? all : [given].flat();
  if (lengths.length === 0) throw badArgument(name, "a length, a list of lengths or 'all'", given);
  return lengths;
}

function checkAgreement({ ulps, tolerance, sameResult }: Agreement): void {
  if (ulps !== undefined) checkCount('ulps', ulps);
  if (tolerance !== undefined && !(typeof tolerance === 'number' && tolerance >= 0))
    throw badArgument('tolerance', 'a number from 0 up', tolerance);
  if (sameResult !== undefined && typeof sameResult !== 'function')
    throw badArgument('sameResult', 'a function', sameResult);
}

function trialOf(process: Process, args: readonly unknown[], returns: Returns | undefined): Trial {
  const [copies, arrays] = copiedArguments(args, process.heap.copyAlignment);
  const given = {
    areArrays: args.map((each) => ArrayBuffer.isView(each)),
    hasSettings: false,
    hasReturns: returns !== undefined,
  };
  const fitted = (found: Declaration | undefined): Declaration | undefined =>
    found &&
    (args.length > found.parameters.length && !found.parameters.some(({ type }) => hasParts(type) || isUnpassable(type))
      ? found
      : fittedTo(found, given, (message) => process.warnings.add(message)));
  return {
    process,
    arrays,
    returns,
    argumentsFor: ({ declaration }) =>
      copies.map((each, number) => withinLength(declaration?.parameters[number]?.type, each, process.cpu.vl)),
    callee: (called, like, fallback) =>
      new Callee(process, called, (fromDebug) => like ?? fitted(fromDebug ?? fallback?.())),
  };
}

/** Inspects a call at each vector length, and compares its outputs across them and with those of a twin. */
export function check<Name extends string = string>(
  code: Input | readonly Input[],
  options: CheckOptions<Name>,
): CheckReport {
  const given = checkKeys('the options', options) as unknown as CheckOptions;
  const { function: name, against, args, cases, vl = 128, svl, returns, ulps, tolerance, sameResult, ...rest } = given;
  const agreement = { ulps, tolerance, sameResult };
  if (typeof name !== 'string') throw badArgument('the option `function`', 'a name or a declaration', name);
  if (against !== undefined && typeof against !== 'string')
    throw badArgument('the option `against`', 'a name or a declaration', against);
  const lengths = everyPair(
    lengthsIn('vl', vl, VECTOR_LENGTHS),
    svl === undefined ? undefined : lengthsIn('svl', svl, STREAMING_LENGTHS),
  );
  checkAgreement(agreement);
  if (returns !== undefined) checkChoice('returns', returns, RETURNS);
  const layout = once(() => readInputs(code, inputsForTwin(against)));
  const warnings = new Set<string>();

  function findingsOf(ownArgs: readonly unknown[], number: number): CheckReport['findings'] {
    const trialAt: CheckPlan<Trial>['trialAt'] = (pair, purpose) => {
      const process = new Process(layout, {
        ...rest,
        ...pair,
        ...(purpose !== 'first' && { print: () => undefined }),
        ...(purpose === 'fastest' && { backend: 'auto' }),
      });
      return trialOf(process, ownArgs, returns);
    };
    const onWarning = (message: string): unknown => warnings.add(message);
    const { first, verdicts } = checkCalls({ ...agreement, name, against, lengths, inspect: true, trialAt, onWarning });
    closeTrial(first);
    const found = verdicts.flatMap(({ findings }, at) => findings.map((each) => ({ ...each, ...lengths[at] })));
    const isAside = ({ inTwin, severity }: CheckFinding): boolean => Boolean(inTwin) && severity === 'warning';
    for (const { message } of found.filter(isAside)) warnings.add(`in the twin: ${message}`);
    return found
      .filter((each) => !isAside(each))
      .map((each) => ({
        ...each,
        ...(cases && { case: number }),
        message: `${cases ? `in case ${number}, ` : ''}at ${lengthsText(each)}: ${each.message}`,
      }));
  }

  const findings = casesOf({ function: name, args, cases }).flatMap((each, number) =>
    cases ? within(`in case ${number}`, () => findingsOf(each, number)) : findingsOf(each, number),
  );
  return { findings, warnings: [...warnings] };
}
