// Runs a call at each wanted length, beside its twin, and gathers what is wrong.
import { printable } from '../../errors/arguments.js';
import { within } from '../../errors/error.js';
import type { Inspection } from '../../inspection/report.js';
import { comparesResult, firstDifference, type Difference } from './compare.js';
import { findingLines, overrunLine } from './listing.js';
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
  /** Overruns that fail no check which was asked for. */
  readonly warnings: readonly string[];
}

/** A call on arrays is always inspected, since an overrun changes its neighbours in silence. */
function watchedRun(newTrial: () => Trial, name: string, inspect: boolean): CallOutcome {
  const trial = newTrial();
  if (inspect || trial.arrays.length === 0 || trial.program.cpu.backend !== 'js')
    return trial.run(name, inspect || trial.arrays.length > 0);
  // An inspected call uses none of the js backend's kernels, which the user has asked for.
  return { ...trial.run(name, false), inspection: trial.onFastestBackend().run(name, true).inspection };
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
    const run = watchedRun(() => trialAt(vl), name, inspect);
    const twin = against === undefined ? undefined : watchedRun(() => trialAt(vl), against, false);
    const inspection = inspect ? run.inspection : undefined;
    const overruns = [inspect ? undefined : run, twin].flatMap((each) => each?.inspection?.outOfBounds ?? []);
    const writes = twin ? overruns.filter(({ access }) => access === 'write') : [];
    const difference = firstDifference(run, (first ??= run));
    const fromTwin = twin && firstDifference(run, twin);
    const problems = [
      ...writes.map(overrunLine),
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
      warnings: overruns.filter((each) => !writes.includes(each)).map(overrunLine),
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

  const compared = comparesResult(run) ? 'the arrays and the result' : 'the arrays';
  return [
    ...[...new Set(verdicts.flatMap(({ problems }) => problems))].map(
      (problem) => `FAILED: ${lengthsWith(problem)}${problem}`,
    ),
    ...(inspect && verdicts.every(({ outOfBounds, clobbered }) => !outOfBounds?.length && !clobbered?.length)
      ? ['No access leaves its array, and every callee-saved register is restored.']
      : []),
    ...(verdicts.length > 1 && verdicts.every(({ difference }) => !difference)
      ? [`All ${verdicts.length} lengths agree on ${compared}.`]
      : []),
    ...(against !== undefined && verdicts.every(({ problems }) => problems.length === 0)
      ? [`${printable(run.name)} and ${printable(against)} agree on ${compared}.`]
      : []),
  ];
}
