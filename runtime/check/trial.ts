// A freshly loaded program with the arguments of one call, ready to run once.

import type { Callee } from '../calls/callee.js';
import { resultBytesOf } from '../calls/declared/values.js';
import type { Process } from '../calls/process.js';
import type { DeclaredResult, Returns } from '../calls/results.js';
import type { CType, Declaration } from '../declarations/types.js';
import { inspectCall, resultTypeOf, type Inspected } from '../inspection/inspect.js';
import type { ElementType } from '../notation/elements.js';
import { floatText } from '../reference/float/text.js';
import { readLane } from '../reference/state.js';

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
  /** A twin has the declaration of the function that it is compared with. */
  callee(name: string, like?: Declaration): Callee;
  argumentsFor(callee: Callee): readonly unknown[];
}

export interface CallOutcome<Kind extends Trial = Trial> {
  readonly trial: Kind;
  readonly callee: Callee;
  readonly result: DeclaredResult;
  readonly resultBits: bigint;
  /** `void` where the result is not to be compared. */
  readonly resultType: CType;
  readonly inspected: Inspected | undefined;
}

export const hasChanged = ({ bytes, now }: TrialArray): boolean => now.some((byte, at) => byte !== bytes[at]);

export function runTrial<Kind extends Trial>(
  trial: Kind,
  callee: Callee,
  depth: 'plain' | 'quick' | 'full',
): CallOutcome<Kind> {
  const { arrays, givenRegisters } = trial;
  const returns = trial.returns ?? (callee.declaration ? undefined : 'i64');
  const args = trial.argumentsFor(callee);
  const outputs = arrays.flatMap(({ role, argumentNumber }) => (role === 'out' ? argumentNumber : []));
  const inspected =
    depth === 'plain'
      ? undefined
      : inspectCall(callee, args, { givenRegisters, outputs, returns: trial.returns, isQuick: depth === 'quick' });
  const value = inspected ? inspected.value : callee.caller(returns)(...args);
  const resultType = resultTypeOf(
    callee,
    trial.returns,
    arrays.some((each) => each.role === 'out' || each.path || hasChanged(each)),
  );
  const bytes = resultBytesOf(resultType, trial.process.backend.buffer);
  return {
    trial,
    callee,
    inspected,
    resultType,
    result: returns ? callee.resultReader(returns)() : value,
    resultBits: readLane(bytes, 8 * bytes.length, 0),
  };
}

export const resultText = ({ result, resultType, resultBits }: CallOutcome): string =>
  resultType.kind === 'float'
    ? floatText(resultBits, resultType.float)
    : typeof result === 'string'
      ? JSON.stringify(result)
      : String(result);

/** The type of an array that has none of its own, such as a raw file. */
export function elementPointedTo({ declaration }: Callee, argumentNumber: number): ElementType | undefined {
  const type = declaration?.parameters[argumentNumber]?.type;
  return type?.kind === 'pointer' && 'bits' in type.to && type.to.bits > 8 ? { signed: true, ...type.to } : undefined;
}
