// The sweep as an SVG line chart. All its text is satlane's own.

import { countTo } from '../../support/lists.js';

export interface SweepPoint {
  /** From 0 to 1. */
  readonly saturated: number;
  /** By entrant. */
  readonly nanoseconds: Readonly<Record<string, number>>;
}

/** Told apart also by people who are colour-blind. */
export const CHART_COLOURS = [
  '#0072b2',
  '#e69f00',
  '#009e73',
  '#cc79a7',
  '#d55e00',
  '#56b4e9',
  '#999999',
  '#332288',
  '#f0e442',
  '#000000',
];

const WIDTH = 720;
const HEIGHT = 400;
const PLOT = { left: 64, right: 580, top: 44, bottom: 344 };

/** 1, 2 or 5 times a power of ten, to cut a range into about five. */
function tickStep(range: number): number {
  const power = 10 ** Math.floor(Math.log10(range / 5));
  return power * ([1, 2, 5].find((factor) => factor * power * 6 >= range) ?? 10);
}

export function sweepChart(points: readonly SweepPoint[], unit: string, vl: number): string {
  const names = Object.keys(points[0].nanoseconds);
  const ticksTo = (most: number): number[] =>
    countTo(Math.ceil(most / tickStep(most)) + 1).map((index) => Number((index * tickStep(most)).toPrecision(3)));
  const across = ticksTo(100 * Math.max(...points.map(({ saturated }) => saturated)));
  const up = ticksTo(Math.max(...points.flatMap(({ nanoseconds }) => Object.values(nanoseconds))));
  const x = (percent: number): number =>
    Math.round(PLOT.left + ((PLOT.right - PLOT.left) * percent) / across[across.length - 1]);
  const y = (time: number): number => Math.round(PLOT.bottom - ((PLOT.bottom - PLOT.top) * time) / up[up.length - 1]);
  const text = (left: number, top: number, anchor: string, words: string | number): string =>
    `<text x="${left}" y="${top}" text-anchor="${anchor}">${words}</text>`;
  const line = (colour: string, width: number, corners: readonly (readonly number[])[]): string =>
    `<polyline fill="none" stroke="${colour}" stroke-width="${width}" points="${corners.join(' ')}"/>`;
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${WIDTH}" height="${HEIGHT}" viewBox="0 0 ${WIDTH} ${HEIGHT}" font-family="sans-serif" font-size="13">`,
    '<rect width="100%" height="100%" fill="#fff"/>',
    text(PLOT.left, 24, 'start', `Nanoseconds for a ${unit} at VL ${vl}. Lower is faster.`),
    ...up.flatMap((time) => [
      line('#ddd', 1, [
        [PLOT.left, y(time)],
        [PLOT.right, y(time)],
      ]),
      text(PLOT.left - 8, y(time) + 4, 'end', time),
    ]),
    ...across.map((percent) => text(x(percent), PLOT.bottom + 20, 'middle', `${percent}%`)),
    text((PLOT.left + PLOT.right) / 2, HEIGHT - 12, 'middle', 'Share of lanes that saturate'),
    ...names.flatMap((name, index) => {
      const top = PLOT.top + 22 * index;
      return [
        line(
          CHART_COLOURS[index],
          2,
          points.map(({ saturated, nanoseconds }) => [x(100 * saturated), y(nanoseconds[name])]),
        ),
        line(CHART_COLOURS[index], 3, [
          [PLOT.right + 16, top],
          [PLOT.right + 36, top],
        ]),
        text(PLOT.right + 42, top + 4, 'start', name),
      ];
    }),
    '</svg>\n',
  ].join('\n');
}
