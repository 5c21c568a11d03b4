// The report of a call: its findings, and its instructions with what each did.

import type { Finding } from 'satlane';
import type { ReportedInstruction } from 'satlane/notation';
import { counted, element, locationOf } from './dom.js';
import type { Outcome } from './messages.js';

const findingElement = ({ severity, message }: Pick<Finding, 'severity' | 'message'>): HTMLElement =>
  element('p', { className: `finding ${severity}` }, [
    element('b', {}, [severity === 'error' ? 'Fault: ' : 'Warning: ']),
    message,
  ]);

function summaryOf({ instructions, result, findings, checked }: Outcome): string {
  const sentences = [
    `${counted(instructions)} instruction${instructions === 1 ? '' : 's'} ran.`,
    result !== undefined && `The result is ${result}.`,
    checked && !findings.some(({ severity }) => severity === 'error') && 'No error.',
    checked,
  ];
  return sentences.filter(Boolean).join(' ');
}

export const findingElements = (outcome: Outcome): HTMLElement[] => [
  ...outcome.findings.map(findingElement),
  ...outcome.warnings.map((message) => findingElement({ severity: 'warning', message })),
  element('p', { id: 'summary' }, [summaryOf(outcome)]),
  ...(outcome.printed ? [element('pre', {}, [outcome.printed])] : []),
];

function instructionRow(
  instruction: ReportedInstruction,
  name: string,
  stepFrom: (location: string) => void,
): HTMLElement {
  const { symbol, text, runs, isUntested, saturation, findings } = instruction;
  const location = locationOf(instruction);
  const button = element(
    'button',
    { title: 'Step from here', disabled: runs === 0, onclick: () => stepFrom(location) },
    [text],
  );
  const marks = findings.map(({ kind, severity }) => element('span', { className: `mark ${severity}` }, [kind]));
  const row = element('tr', { className: isUntested ? 'never' : '' }, [
    element('td', {}, [symbol === name ? location.slice(symbol.length) : location]),
    element('td', {}, [button, ...marks]),
    element('td', {}, [isUntested ? 'never' : counted(runs)]),
    element('td', { className: saturation?.saturated ? 'saturated' : '' }, [
      saturation ? `${saturation.share} of ${counted(saturation.lanes)}` : '',
    ]),
  ]);
  row.dataset.location = location;
  return row;
}

const sourceOf = (instruction: ReportedInstruction | undefined): string | undefined =>
  instruction?.file && `${instruction.file}:${instruction.line}`;

/** A click on an instruction that ran steps from there. */
export function listingElement({ name, listing }: Outcome, stepFrom: (location: string) => void): HTMLElement {
  const headings = ['Place', 'Instruction', 'Runs', 'Saturated lanes'].map((text) => element('th', {}, [text]));
  const body = listing.flatMap((instruction, index) => {
    const source = sourceOf(instruction);
    const row = instructionRow(instruction, name, stepFrom);
    return source && source !== sourceOf(listing[index - 1])
      ? [element('tr', {}, [element('td', { colSpan: 4 }, [source])]), row]
      : row;
  });
  return element('table', {}, [element('tr', {}, headings), ...body]);
}
