// Runs a call at each wanted length, beside its twin, and gathers what is wrong.
import { printable } from '../../errors/arguments.js';
import { within } from '../../errors/error.js';
import type { Inspection } from '../../inspection/report.js';
import { comparesResult, firstDifference, type Difference } from './compare.js';
import { findingLines } from './listing.js';
import type { CallOutcome, Trial } from './trial.js';

export interface CheckFlags {
  readonly inspect?: boolean;
  readonly against?: string;
}

/** What was found at one vector length. */
export interface Verdict extends Partial<Pick<Inspection, 'outOfBounds' | 'clobbered'>> {
  readonly vl: number;
  /** From the first length, and from the twin. */
  readonly difference?: Difference;
  readonly against?: Difference;
  readonly problems: readonly string[];
}

/** Gives the run at the first length, and a verdict for each. */
export function checkCalls(
  name: string,
  lengths: readonly number[],
  trialAt: (vl: number) => Trial,
  { inspect = false, against }: CheckFlags,
): [CallOutcome, Verdict[]] {
  let first: CallOutcome | undefined;
  const verdictAt = (vl: number): Verdict => {
    const run = trialAt(vl).run(name, inspect);
    const { inspection } = run;
    const difference = firstDifference(run, (first ??= run));
    const fromTwin = against === undefined ? undefined : firstDifference(run, trialAt(vl).run(against, false));
    const problems = [
      ...(inspection ? findingLines(inspection) : []),
      ...(difference
        ? [`${difference.where} is ${difference.values[0]}, but ${difference.values[1]} at VL ${lengths[0]}`]
        : []),
      ...(fromTwin
        ? [
            `${fromTwin.where} is ${fromTwin.values[0]} from ${printable(name)}, but ${fromTwin.values[1]} from ${printable(against ?? '')}`,
          ]
        : []),
    ];
    return {
      vl,
      outOfBounds: inspection?.outOfBounds,
      clobbered: inspection?.clobbered,
      difference,
      against: fromTwin,
      problems,
    };
  };
  const verdicts = lengths.map((vl) =>
    lengths.length > 1 ? within(`at VL ${vl}`, () => verdictAt(vl)) : verdictAt(vl),
  );
  return [first as CallOutcome, verdicts];
}

/** Each problem once, with the lengths that have it, and then the checks that passed. */
export function verdictLines(
  run: CallOutcome,
  verdicts: readonly Verdict[],
  { inspect, against }: CheckFlags,
): string[] {
  const lengthsWith = (problem: string): string => {
    const some = verdicts.filter(({ problems }) => problems.includes(problem)).map(({ vl }) => vl);
    return some.length === verdicts.length ? '' : `at VL ${some.join(', ')}: `;
  };
  const isClean = (key: 'difference' | 'against'): boolean => verdicts.every((verdict) => !verdict[key]);
  const compared = comparesResult(run) ? 'the arrays and the result' : 'the arrays';
  return [
    ...[...new Set(verdicts.flatMap(({ problems }) => problems))].map(
      (problem) => `FAILED: ${lengthsWith(problem)}${problem}`,
    ),
    ...(inspect && verdicts.every(({ outOfBounds, clobbered }) => !outOfBounds?.length && !clobbered?.length)
      ? ['No access leaves its array, and every callee-saved register is restored.']
      : []),
    ...(verdicts.length > 1 && isClean('difference') ? [`All ${verdicts.length} lengths agree on ${compared}.`] : []),
    ...(against !== undefined && isClean('against')
      ? [`${printable(run.name)} and ${printable(against)} agree on ${compared}.`]
      : []),
  ];
}
