// The verdicts of a call's checks, for reading.

import type { Closeness } from '../../check/compare.js';
import { checksMade } from '../../check/coverage.js';
import { isOutput } from '../../check/trial.js';
import type { Checked, Verdict } from '../../check/verdicts.js';
import { usesScalable } from '../../declarations/types.js';
import { printable } from '../../errors/arguments.js';
import type { Finding } from '../../inspection/report.js';
import { someLengthsText } from '../../machine/lengths.js';

export interface CheckFlags extends Closeness {
  readonly inspect?: boolean;
  readonly against?: string;
}

export const messagesOf = ({ findings }: Verdict, wanted: Finding['severity']): string[] =>
  findings.flatMap(({ severity, message }) => (severity === wanted ? message : []));

/** Each once, with the lengths that have it. */
export function findingLines(verdicts: readonly Verdict[], severity: Finding['severity']): string[] {
  return [...new Set(verdicts.flatMap((each) => messagesOf(each, severity)))].map((message) => {
    const some = verdicts.filter((each) => messagesOf(each, severity).includes(message));
    return (some.length === verdicts.length ? '' : `at ${someLengthsText(some, verdicts)}: `) + message;
  });
}

/** What failed, and then the checks that were made. */
export function verdictLines(
  { first: run, verdicts, ran }: Checked,
  { inspect, against, ulps, tolerance }: CheckFlags,
): string[] {
  const errors = findingLines(verdicts, 'error');
  const result = run.callee.declaration || run.trial.returns ? 'the result' : 'X0';
  const outputs = [run.trial.arrays.some(isOutput) && 'the arrays', run.resultType.kind !== 'void' && result]
    .filter(Boolean)
    .join(' and ');
  const compared =
    (outputs || 'nothing, as there is no output') +
    (ulps === undefined && tolerance === undefined ? '' : ', within the tolerance');
  const isSound = verdicts.every(({ findings }) =>
    findings.every(({ severity, kind }) => severity !== 'error' || kind === 'mismatch'),
  );
  return [
    ...(inspect ? findingLines(verdicts, 'warning').map((line) => `warning: ${line}`) : []),
    ...errors.map((line) => `FAILED: ${line}`),
    ...(verdicts.length > 1 && verdicts.every(({ difference }) => !difference)
      ? [
          usesScalable(run.callee.declaration)
            ? `The ${verdicts.length} lengths were not compared with each other, as the function takes or gives whole vectors.`
            : `All ${verdicts.length} lengths agree on ${compared}.`,
        ]
      : []),
    ...(against !== undefined && errors.length === 0
      ? [`${printable(run.callee.name)} and ${printable(against)} agree on ${compared}.`]
      : []),
    ...(inspect ? [`${isSound ? 'No error. ' : ''}${checksMade(run, ran)}`] : []),
  ];
}
