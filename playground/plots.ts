// An array as a curve, with its values to read and to save.

import { textsOf } from 'satlane/notation';
import { counted, element, save } from './dom.js';
import type { Plot } from './messages.js';

/** Elements are turned into text so many at a time. */
const PAGE = 4096;

function svgElement(tag: string, attributes: Readonly<Record<string, string>>): SVGElement {
  const made = document.createElementNS('http://www.w3.org/2000/svg', tag);
  for (const [name, value] of Object.entries(attributes)) made.setAttribute(name, value);
  return made;
}

/** It has a gap where no element is finite. */
function pathOf(spans: Plot['spans']): string {
  // In halves, since the distance between two doubles may not be one.
  const halves = spans.flatMap((span) => span ?? []).map((value) => value / 2);
  const least = Math.min(...halves);
  const most = Math.max(...halves);
  const height = (value: number): string => (most > least ? (most - value / 2) / (most - least) : 0.5).toFixed(4);
  const points = spans.length === 1 ? [...spans, ...spans] : spans;
  return points
    .map((span, at) => (span ? `${points[at - 1] ? 'L' : 'M'}${at},${height(span[0])} ${at},${height(span[1])}` : ''))
    .join('');
}

function valuesElement({ argument, isOutput, element: type, bytes }: Plot): HTMLElement {
  const pageBytes = (PAGE * type.bits) / 8;
  const pages = Math.ceil(bytes.length / pageBytes);
  const page = (number: number): string[] =>
    textsOf(bytes.subarray(number * pageBytes, (number + 1) * pageBytes), type);
  const code = element('code');
  const show = (): void =>
    void (code.textContent = page(Math.min(pages, Math.max(1, Math.trunc(pager.valueAsNumber) || 1)) - 1).join(' '));
  const pager = element('input', { type: 'number', min: '1', max: String(pages), value: '1', oninput: show });
  const stem = `argument-${argument}-${isOutput ? 'output' : 'input'}`;
  const lines = (): string[] => Array.from({ length: pages }, (_, number) => `${page(number).join('\n')}\n`);
  show();
  return element('details', { open: isOutput }, [
    element('summary', {}, ['Values']),
    code,
    element('div', { className: 'bar' }, [
      ...(pages > 1
        ? [element('label', {}, ['Page ', pager, ` of ${counted(pages)}, with ${counted(PAGE)} each`])]
        : []),
      element('button', { onclick: () => save(`${stem}.txt`, lines()) }, ['Save as text']),
      element('button', { onclick: () => save(`${stem}.raw`, [bytes as Uint8Array<ArrayBuffer>]) }, [
        'Save as raw bytes',
      ]),
    ]),
  ]);
}

export function plotElement(plot: Plot): HTMLElement {
  const { argument, isOutput, spans, range } = plot;
  const caption = `Argument ${argument}, ${isOutput ? 'output' : 'input'}: ${range}`;
  const svg = svgElement('svg', {
    viewBox: `0 -0.1 ${Math.max(1, spans.length - 1)} 1.2`,
    preserveAspectRatio: 'none',
    role: 'img',
    'aria-label': caption,
  });
  svg.append(svgElement('path', { d: pathOf(spans) }));
  return element('figure', { className: isOutput ? 'output' : '' }, [
    element('figcaption', {}, [caption]),
    svg,
    valuesElement(plot),
  ]);
}
