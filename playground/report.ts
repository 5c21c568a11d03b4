// The report of `inspect`, and plots of its arrays.
import type { Inspection, Place } from '../runtime/index.js';
import { element } from './dom.js';
import type { Plot } from './messages.js';

const nameOf = ({ symbol, offset }: Place): string => `${symbol}+0x${offset.toString(16)}`;
const count = (value: number): string => value.toLocaleString('en');

function findings({ outOfBounds, clobbered }: Inspection): HTMLElement[] {
  const texts = [
    ...outOfBounds.map(
      (each) =>
        `${nameOf(each)} ${each.access}s up to ${count(each.distance)} bytes ${each.side} the array of argument ${each.argument}.`,
    ),
    ...(clobbered.length > 0 ? [`Not restored: ${clobbered.join(', ')}.`] : []),
  ];
  if (texts.length === 0)
    return [element('p', {}, ['No access leaves its array, and every callee-saved register is restored.'])];
  return texts.map((text) => element('p', { className: 'finding' }, [text]));
}

/** Instructions of callees follow the function's own, where they have something to show. */
export function reportElements(report: Inspection, listing: readonly Place[]): HTMLElement[] {
  const notes = new Map<string, { text: string; isMarked: boolean }>();
  for (const { lanes, saturated, ...location } of report.saturation) {
    const share = (saturated / (lanes || 1)).toLocaleString('en', { style: 'percent', maximumSignificantDigits: 3 });
    notes.set(nameOf(location), { text: `${share}: ${count(saturated)} of ${count(lanes)}`, isMarked: saturated > 0 });
  }
  for (const location of report.outOfBounds) notes.set(nameOf(location), { text: 'overruns', isMarked: true });
  const locations = new Map(
    [...listing, ...report.saturation, ...report.outOfBounds].map((location) => [nameOf(location), location]),
  );
  const rows = [...locations].map(([name, location]) => {
    const note = notes.get(name);
    const texts = [
      location.symbol === listing[0]?.symbol ? name.slice(location.symbol.length) : name,
      location.text,
      note?.text ?? '',
    ];
    return element(
      'tr',
      { className: note?.isMarked ? 'saturated' : '' },
      texts.map((text) => element('td', {}, [text])),
    );
  });
  const heading = element(
    'tr',
    {},
    ['Place', 'Instruction', 'Saturated lanes'].map((text) => element('th', {}, [text])),
  );
  return [
    element('h2', {}, [
      `${count(report.instructions)} instructions ran, and X0 is ${BigInt.asIntN(64, report.result)}.`,
    ]),
    ...findings(report),
    element('table', {}, [heading, ...rows]),
  ];
}

function svgElement(tag: string, attributes: Readonly<Record<string, string>>): SVGElement {
  const made = document.createElementNS('http://www.w3.org/2000/svg', tag);
  for (const [name, value] of Object.entries(attributes)) made.setAttribute(name, value);
  return made;
}

export function plotElement({ title, isOutput, spans }: Plot): HTMLElement {
  const least = Math.min(...spans.flat());
  const most = Math.max(...spans.flat());
  const height = (value: number): string => (most > least ? (most - value) / (most - least) : 0.5).toFixed(4);
  const points = (spans.length === 1 ? [...spans, ...spans] : spans).map(
    ([low, high], location) => `${location},${height(low)} ${location},${height(high)}`,
  );
  const caption = spans.length > 0 ? `${title}: from ${count(least)} to ${count(most)}` : `${title}: empty`;
  const svg = svgElement('svg', {
    viewBox: `0 -0.1 ${Math.max(1, points.length - 1)} 1.2`,
    preserveAspectRatio: 'none',
    role: 'img',
    'aria-label': caption,
  });
  if (points.length > 0) svg.append(svgElement('path', { d: `M${points.join(' ')}` }));
  return element('figure', { className: isOutput ? 'output' : '' }, [element('figcaption', {}, [caption]), svg]);
}
