// A freshly loaded program with the arguments of one call, ready to run once.

import type { Extent } from '../calls/arguments.js';
import type { Callee } from '../calls/callee.js';
import type { PassedArguments } from '../calls/declared/passed.js';
import type { Process } from '../calls/process.js';
import { RESULT_READERS, type DeclaredResult, type Returns } from '../calls/results.js';
import { hasParts, isElement, type CType, type Declaration } from '../declarations/types.js';
import { inspectCall, resultTypeOf, type Inspected } from '../inspection/inspect.js';
import type { ElementType, LaneFormat } from '../notation/elements.js';
import { shownResult, valueText } from '../notation/values.js';

export interface TrialArray {
  readonly argumentNumber: number;
  /** In a table of pointers. */
  readonly row?: number;
  /** Before the call, and live. */
  readonly bytes: Uint8Array;
  readonly now: Uint8Array;
  readonly element?: ElementType;
  /** Its old contents should not matter. */
  readonly role?: 'out' | string;
  /** It is an output even if the call leaves it as it was. */
  readonly path?: string;
}

export interface Trial {
  readonly process: Process;
  readonly arrays: readonly TrialArray[];
  readonly returns?: Returns;
  readonly givenRegisters?: readonly string[];
  /** A function and its twin share a declaration: `like` comes before the function's own, and `fallback` after it. */
  callee(name: string, like?: Declaration, fallback?: () => Declaration | undefined): Callee;
  argumentsFor(callee: Callee): readonly unknown[];
}

export interface CallOutcome<Kind extends Trial = Trial> {
  readonly trial: Kind;
  readonly callee: Callee;
  readonly result: DeclaredResult;
  readonly resultBytes: Uint8Array;
  /** Where a pointer result lies in an argument's array, such as `argument 0 + 2`. */
  readonly resultPlace: string | undefined;
  /** `void` where the result is not to be compared. */
  readonly resultType: CType;
  readonly inspected: Inspected | undefined;
}

export const hasChanged = ({ bytes, now }: TrialArray): boolean => now.some((byte, at) => byte !== bytes[at]);

export const isOutput = (array: TrialArray): boolean =>
  array.role === 'out' || Boolean(array.path) || hasChanged(array);

export function runTrial<Kind extends Trial>(
  trial: Kind,
  callee: Callee,
  depth: 'plain' | 'quick' | 'full',
): CallOutcome<Kind> {
  const { arrays, givenRegisters } = trial;
  const { cpu, caller } = trial.process;
  const returns = trial.returns ?? (callee.declaration ? undefined : 'i64');
  const args = trial.argumentsFor(callee);
  const outputs = arrays.flatMap(({ role, argumentNumber }) => (role === 'out' ? argumentNumber : []));
  const afterwards = (passed: PassedArguments): Omit<CallOutcome, 'trial' | 'callee' | 'inspected'> => {
    const resultType = resultTypeOf(callee, trial.returns, false);
    const resultBytes = callee.resultBytes(resultType, passed);
    return {
      resultType,
      resultBytes,
      result: returns
        ? RESULT_READERS[returns](trial.process.backend.buffer)()
        : callee.resultOf(resultType, resultBytes),
      resultPlace: resultType.kind === 'pointer' ? placeAmong(passed.extents(), Number(cpu.x[0])) : undefined,
    };
  };
  const options = { givenRegisters, outputs, returns: trial.returns, isQuick: depth === 'quick', afterwards };
  const inspected = depth === 'plain' ? undefined : inspectCall(callee, args, options);
  const outcome = inspected?.outcome ?? callee.with(args, (passed) => (caller.run(callee.entry), afterwards(passed)));
  // Only now have ordinary arrays been copied back.
  return {
    trial,
    callee,
    inspected,
    ...outcome,
    resultType: resultTypeOf(callee, trial.returns, arrays.some(isOutput)),
  };
}

/** Ends a trial's process, unless it was not watched and so may have stored anywhere. */
export function closeTrial({ trial, inspected }: CallOutcome): void {
  if (inspected) trial.process.close(inspected.touched);
}

function placeAmong(extents: readonly Extent[], address: number): string | undefined {
  const found = extents.find(({ start, end }) => address >= start && address <= end);
  return found && `${found.name} ${address < found.pointer ? '-' : '+'} ${Math.abs(address - found.pointer)}`;
}

export function resultText({ result, resultType, resultBytes, trial }: CallOutcome, format?: LaneFormat): string {
  if (hasParts(resultType) || resultType.kind === 'float')
    return valueText(
      shownResult(resultType, resultBytes, trial.process.cpu.vl, hasParts(resultType) ? format : undefined),
    );
  return typeof result === 'string' ? JSON.stringify(result) : String(result);
}

/** The type of an array that has none of its own, such as a raw file. */
export function elementPointedTo({ declaration }: Callee, argumentNumber: number): ElementType | undefined {
  const type = declaration?.parameters[argumentNumber]?.type;
  return type?.kind === 'pointer' && isElement(type.to) && type.to.bits > 8 ? { signed: true, ...type.to } : undefined;
}
