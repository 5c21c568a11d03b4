// The curve of an array, and what its caption says.

import { numbersOf, textsOf, type ReportedArray } from 'satlane/notation';
import type { Plot } from '../messages.js';

const PLOT_POINTS = 500;

/** The indices of the least and the most among the finite numbers of a stretch. */
function extremesIn(numbers: Float64Array, start: number, end: number): [least: number, most: number] | undefined {
  let least = -1;
  let most = -1;
  for (let at = start; at < Math.min(end, numbers.length); at++) {
    if (!Number.isFinite(numbers[at])) continue;
    if (least < 0 || numbers[at] < numbers[least]) least = at;
    if (most < 0 || numbers[at] > numbers[most]) most = at;
  }
  return least < 0 ? undefined : [least, most];
}

function rangeOf({ bytes, element }: ReportedArray, numbers: Float64Array): string {
  const size = element.bits / 8;
  const [least, most] = (extremesIn(numbers, 0, Infinity) ?? []).map(
    (at) => textsOf(bytes.subarray(at * size, (at + 1) * size), element)[0],
  );
  const countOf = (isIt: (value: number) => boolean, one: string, several: string): string | false => {
    const count = numbers.reduce((sum, value) => sum + Number(isIt(value)), 0);
    return count > 0 && `${count.toLocaleString('en')} ${count > 1 ? several : one}`;
  };
  const others = [
    countOf(Number.isNaN, 'NaN', 'NaNs'),
    countOf((value) => Math.abs(value) === Infinity, 'infinity', 'infinities'),
  ]
    .filter(Boolean)
    .join(' and ');
  if (least === undefined) return others ? `nothing but ${others}` : 'empty';
  return `from ${least} to ${most}${others && `, apart from ${others}`}`;
}

export function plotOf(array: ReportedArray): Plot {
  const numbers = numbersOf(array.bytes, array.element);
  const perPoint = Math.ceil(numbers.length / PLOT_POINTS) || 1;
  const spans = Array.from({ length: Math.ceil(numbers.length / perPoint) }, (_, point): Plot['spans'][number] => {
    const ends = extremesIn(numbers, point * perPoint, (point + 1) * perPoint);
    return ends && [numbers[ends[0]], numbers[ends[1]]];
  });
  return { ...array, spans, range: rangeOf(array, numbers) };
}
