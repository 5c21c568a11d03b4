// What the page shows of an inspected call.

import { locationName } from '../../runtime/calls/code.js';
import { listingRows, neverRan, saturatedShare } from '../../runtime/check/listing.js';
import { hasChanged, resultText, type CallOutcome } from '../../runtime/check/trial.js';
import { checksMade } from '../../runtime/check/coverage.js';
import type { Inspected } from '../../runtime/inspection/inspect.js';
import type { Finding } from '../../runtime/inspection/report.js';
import { BYTES, elementsOf, type ElementType } from '../../runtime/notation/elements.js';
import { numberOfFloat } from '../../runtime/reference/float/text.js';
import { readLane } from '../../runtime/reference/state.js';
import { countTo } from '../../runtime/support/lists.js';
import type { Outcome, Plot } from '../messages.js';

const PLOT_POINTS = 500;
const SHOWN_VALUES = 64;

function plotOf(title: string, isOutput: boolean, bytes: Uint8Array, element: ElementType): Plot {
  const size = element.bits / 8;
  const count = bytes.length / size;
  const perPoint = Math.ceil(count / PLOT_POINTS) || 1;
  const numberAt = (index: number): number => {
    const bits = readLane(bytes, element.bits, index);
    return element.float
      ? numberOfFloat(bits, element.float)
      : Number(element.signed ? BigInt.asIntN(element.bits, bits) : bits);
  };
  const spans = countTo(Math.ceil(count / perPoint)).flatMap((point): Plot['spans'] => {
    const values = countTo(Math.min(perPoint, count - point * perPoint))
      .map((index) => numberAt(point * perPoint + index))
      .filter(Number.isFinite);
    return values.length > 0
      ? [[values.reduce((a, b) => Math.min(a, b)), values.reduce((a, b) => Math.max(a, b))]]
      : [];
  });
  const values =
    elementsOf(bytes.subarray(0, SHOWN_VALUES * size), element).join(' ') +
    (count > SHOWN_VALUES ? ` and ${count - SHOWN_VALUES} more` : '');
  return { title, isOutput, spans, values };
}

/** Loose instructions are no function, and owe their caller nothing. */
export function outcomeOf(run: CallOutcome, isFunction: boolean): Outcome {
  const inspected = run.inspected as Inspected;
  const counts = ({ kind }: Finding): boolean => isFunction || kind !== 'clobbered';
  const findings = inspected.report.findings.filter(counts);
  const plots = run.trial.arrays.flatMap((array) => {
    const { argumentNumber, role, bytes, now, element = BYTES } = array;
    return [
      ...(role === 'out' || hasChanged(array)
        ? [plotOf(`Argument ${argumentNumber}, output`, true, now, element)]
        : []),
      ...(role === 'out' ? [] : [plotOf(`Argument ${argumentNumber}, input`, false, bytes, element)]),
    ];
  });
  const rows = listingRows(run.callee, inspected, !isFunction).map((row) => ({
    location: locationName(row),
    label: row.symbol === run.callee.definition.symbol.name ? `+0x${row.offset.toString(16)}` : locationName(row),
    text: row.text,
    source: row.file && `${row.file}:${row.line}`,
    runs: neverRan(row) ? 'never' : row.runs.toLocaleString('en'),
    saturation:
      row.lanes === undefined
        ? ''
        : `${saturatedShare({ lanes: row.lanes, saturated: row.saturated ?? 0 })} of ${row.lanes.toLocaleString('en')}`,
    hasSaturated: Boolean(row.saturated),
    faults: row.findings.filter(counts).map(({ kind, severity }) => ({ kind, severity })),
  }));
  const result = isFunction && run.resultType.kind !== 'void' ? ` The result is ${resultText(run)}.` : '';
  const verdict = findings.some(({ severity }) => severity === 'error') ? '' : 'No error. ';
  return {
    summary: `${inspected.report.instructions.toLocaleString('en')} instructions ran.${result}${isFunction ? ` ${verdict}${checksMade(run, new Set(inspected.runs.keys()))}` : ''}`,
    findings: [
      ...findings,
      ...run.trial.process.allWarnings().map((message) => ({ severity: 'warning' as const, message })),
    ],
    plots,
    rows,
  };
}
