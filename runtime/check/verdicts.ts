// Runs a call at each wanted length, beside its twin, and gathers what is wrong.

import { declarationFor } from '../calls/callee.js';
import { usesScalable, type Declaration } from '../declarations/types.js';
import { printable } from '../errors/arguments.js';
import { within } from '../errors/diagnostic.js';
import type { CheckFinding, Finding, Inspection } from '../inspection/report.js';
import { builtInNamed } from '../libc/names.js';
import { branchToBuiltIn } from '../link/built-in-object.js';
import type { LinkInput } from '../link/object.js';
import { lengthsText, type Lengths } from '../machine/lengths.js';
import type { LaneFormat } from '../notation/elements.js';
import { firstDifference, type Agreement, type Difference } from './compare.js';
import { closeTrial, runTrial, type CallOutcome, type Trial } from './trial.js';

export interface CheckPlan<Kind extends Trial> extends Agreement {
  readonly name: string;
  readonly against?: string;
  readonly lengths: readonly Lengths[];
  /**
   * Makes every check of `inspect`. Without it, only overruns of the arrays are looked for. They are then warnings,
   * except that a write is an error where there is a twin, since it could hide a difference between the two.
   */
  readonly inspect?: boolean;
  readonly format?: LaneFormat;
  /** Only the `first` run may print. A `fastest` trial leaves the choice of the backend to satlane. */
  trialAt(lengths: Lengths, purpose: 'first' | 'further' | 'fastest'): Kind;
  onProgress?(done: number, lengths: Lengths): void;
  /** Hears of the warnings of every run, many of them more than once. */
  onWarning?(message: string): void;
}

/** What was found at one pair of lengths. */
export interface Verdict extends Lengths, Partial<Pick<Inspection, 'outOfBounds' | 'clobbered'>> {
  /** From the first length, and from the twin. */
  readonly difference?: Difference;
  readonly against?: Difference;
  readonly findings: readonly CheckFinding[];
}

/** What a program needs besides its files, where the twin may be a built-in function. */
export const inputsForTwin = (against: string | undefined): LinkInput[] =>
  against !== undefined && builtInNamed(against) ? [{ files: [branchToBuiltIn(against)] }] : [];

/** With no declaration only X0 is compared, and a float, a vector or a struct comes back elsewhere. */
function warnOfUnseenResult({ callee, trial, resultType }: CallOutcome, twin: CallOutcome): void {
  if (callee.declaration || trial.returns || resultType.kind === 'void') return;
  const [own, other] = [trial, twin.trial].map(({ process: { cpu } }) => `${cpu.x[1]} ${cpu.z[0].u8}`);
  if (own !== other)
    trial.process.warnings.add(
      'only X0 was compared, and V0 or X1 differs: if the result lies there, give a declaration or compile with -g',
    );
}

export interface Checked<Kind extends Trial = Trial> {
  /** The call at the first length. Its process is still open. */
  readonly first: CallOutcome<Kind>;
  readonly verdicts: readonly Verdict[];
  /** The address of each instruction that ran, at any length. */
  readonly ran: ReadonlySet<number>;
}

export function checkCalls<Kind extends Trial>(plan: CheckPlan<Kind>): Checked<Kind> {
  const { name, against, lengths, inspect, format } = plan;
  let first: CallOutcome<Kind> | undefined;
  const ran = new Set<number>();

  // A call on arrays is always watched, since an overrun changes its neighbours in silence.
  function watchedRun(pair: Lengths, called: string, isFull: boolean, like?: Declaration): CallOutcome<Kind> {
    // Assembly has no declaration of its own, and its twin in C does.
    const fallbackIn = ({ process }: Kind): Declaration | undefined =>
      against === undefined || like ? undefined : declarationFor(process, against);
    const run = (trial: Kind, depth: Parameters<typeof runTrial>[2]): CallOutcome<Kind> =>
      runTrial(
        trial,
        trial.callee(called, like, () => fallbackIn(trial)),
        depth,
      );
    const trial = plan.trialAt(pair, first ? 'further' : 'first');
    if (isFull || trial.arrays.length === 0) return run(trial, isFull ? 'full' : 'plain');
    // An inspected call uses none of the js backend's kernels, which the user has asked for.
    if (trial.process.cpu.backend !== 'js') return run(trial, 'quick');
    const plain = run(trial, 'plain');
    const watched = run(plan.trialAt(pair, 'fastest'), 'quick');
    closeTrial(watched);
    return { ...plain, inspected: watched.inspected };
  }

  function verdictAt(pair: Lengths): Verdict {
    const run = watchedRun(pair, name, Boolean(inspect));
    first ??= run;
    const twin = against === undefined ? undefined : watchedRun(pair, against, false, run.callee.declaration);
    const report = inspect ? run.inspected?.report : undefined;
    const overrunsOf = (outcome: CallOutcome | undefined): Finding[] =>
      (outcome?.inspected?.report.findings ?? [])
        .filter(({ kind, severity }) => kind === 'out-of-bounds' && severity === 'error')
        .map((each) => (twin && each.access === 'write' ? each : { ...each, severity: 'warning' }));
    for (const address of run.inspected?.runs.keys() ?? []) ran.add(address);
    if (twin) warnOfUnseenResult(run, twin);
    // A function that takes or gives SVE's vectors has other arguments or results at each length.
    const [difference, fromTwin] = [usesScalable(run.callee.declaration) ? undefined : first, twin].map((other) =>
      other && other !== run ? firstDifference(run, other, plan, format) : undefined,
    );
    const mismatch = (found: Difference | undefined, own: string, other: string): Finding[] =>
      found
        ? [
            {
              kind: 'mismatch',
              severity: 'error',
              message: `${found.where} is ${found.values[0]}${own}, but ${found.values[1]} ${other}`,
              ...run.trial.process.code.locationOf(run.callee.entry),
            },
          ]
        : [];
    const findings = [
      ...(inspect ? [] : overrunsOf(run)),
      ...overrunsOf(twin).map((each): CheckFinding => ({ ...each, inTwin: true })),
      ...(report?.findings ?? []),
      ...mismatch(difference, '', `at ${lengthsText(lengths[0])}`),
      ...mismatch(fromTwin, ` from ${printable(run.callee.name)}`, `from ${printable(twin?.callee.name ?? '')}`),
    ];
    for (const each of twin ? [run, twin] : [run])
      each.trial.process.allWarnings().forEach((text) => plan.onWarning?.(text));
    if (run !== first) closeTrial(run);
    if (twin) closeTrial(twin);
    return {
      ...pair,
      outOfBounds: report?.outOfBounds,
      clobbered: report?.clobbered,
      difference,
      against: fromTwin,
      findings,
    };
  }

  const verdicts = lengths.map((pair, done) => {
    plan.onProgress?.(done, pair);
    return lengths.length > 1 ? within(`at ${lengthsText(pair)}`, () => verdictAt(pair)) : verdictAt(pair);
  });
  return { first: first as CallOutcome<Kind>, verdicts, ran };
}
