// The report of `inspect`, and plots of its arrays.
import { element, withoutWrapper } from './dom.js';
import type { ListedInstruction, Outcome, Plot } from './messages.js';

const count = (value: number): string => value.toLocaleString('en');

export const findingElements = ({ findings, summary, printed }: Outcome): HTMLElement[] => [
  ...findings.map(({ severity, message }) =>
    element('p', { className: `finding ${severity}` }, [
      element('b', {}, [severity === 'error' ? 'Fault: ' : 'Warning: ']),
      withoutWrapper(message),
    ]),
  ),
  element('p', { id: 'summary' }, [summary]),
  ...(printed ? [element('pre', {}, [printed])] : []),
];

/** A click on an instruction that ran steps from there. */
export function listingElement(rows: readonly ListedInstruction[], stepFrom: (location: string) => void): HTMLElement {
  const heading = element(
    'tr',
    {},
    ['Place', 'Instruction', 'Runs', 'Saturated lanes'].map((text) => element('th', {}, [text])),
  );
  const body = rows.flatMap(({ location, label, text, source, runs, saturation, hasSaturated, faults }, index) => {
    const button = element(
      'button',
      { title: 'Step from here', disabled: !/[1-9]/.test(runs), onclick: () => stepFrom(location) },
      [withoutWrapper(text)],
    );
    const marks = faults.map(({ kind, severity }) => element('span', { className: `mark ${severity}` }, [kind]));
    const row = element('tr', { className: runs === 'never' ? 'never' : '' }, [
      element('td', {}, [label]),
      element('td', {}, [button, ...marks]),
      element('td', {}, [runs]),
      element('td', { className: hasSaturated ? 'saturated' : '' }, [saturation]),
    ]);
    row.dataset.location = location;
    return source && source !== rows[index - 1]?.source
      ? [element('tr', {}, [element('td', { colSpan: 4 }, [source])]), row]
      : row;
  });
  return element('table', {}, [heading, ...body]);
}

function svgElement(tag: string, attributes: Readonly<Record<string, string>>): SVGElement {
  const made = document.createElementNS('http://www.w3.org/2000/svg', tag);
  for (const [name, value] of Object.entries(attributes)) made.setAttribute(name, value);
  return made;
}

export function plotElement({ title, isOutput, spans, values }: Plot): HTMLElement {
  const least = Math.min(...spans.flat());
  const most = Math.max(...spans.flat());
  const height = (value: number): string => (most > least ? (most - value) / (most - least) : 0.5).toFixed(4);
  const points = (spans.length === 1 ? [...spans, ...spans] : spans).map(
    ([low, high], index) => `${index},${height(low)} ${index},${height(high)}`,
  );
  const caption = spans.length > 0 ? `${title}: from ${count(least)} to ${count(most)}` : `${title}: empty`;
  const svg = svgElement('svg', {
    viewBox: `0 -0.1 ${Math.max(1, points.length - 1)} 1.2`,
    preserveAspectRatio: 'none',
    role: 'img',
    'aria-label': caption,
  });
  if (points.length > 0) svg.append(svgElement('path', { d: `M${points.join(' ')}` }));
  return element('figure', { className: isOutput ? 'output' : '' }, [
    element('figcaption', {}, [caption]),
    svg,
    element('details', { open: isOutput }, [element('summary', {}, ['Values']), element('code', {}, [values])]),
  ]);
}
