import type { EChartsOption } from 'echarts';
import { CHART_COLOURS } from '../runtime/cli/racing/chart.js';
import { figure, HOST } from './report.js';

async function render(width: number, height: number, option: EChartsOption): Promise<string> {
  const { init } = await import('echarts');
  const chart = init(null, null, { renderer: 'svg', ssr: true, width, height });
  chart.setOption({
    animation: false,
    backgroundColor: '#fff',
    color: CHART_COLOURS,
    textStyle: { fontFamily: 'sans-serif' },
    ...option,
  });
  const svg = chart.renderToSVGString();
  chart.dispose();
  return svg;
}

export function ratioChart(bars: readonly (readonly [label: string, timesQemu: number])[]): Promise<string> {
  const sorted = [...bars].reverse();
  return render(760, 130 + 36 * bars.length, {
    title: {
      text: "Speed as a multiple of QEMU's",
      subtext: `Geometric means on WebAssembly. ${HOST}`,
      left: 'center',
      top: 8,
    },
    grid: { left: 270, right: 50, top: 85, bottom: 35 },
    xAxis: { type: 'value', axisLabel: { formatter: '{value}x' } },
    yAxis: { type: 'category', data: sorted.map(([label]) => label) },
    series: {
      type: 'bar',
      data: sorted.map(([, ratio]) => ratio),
      label: { show: true, position: 'right', formatter: ({ value }) => `${Number(value).toFixed(1)}x` },
      markLine: {
        symbol: 'none',
        data: [{ xAxis: 1 }],
        lineStyle: { color: '#d55e00' },
        label: { formatter: 'QEMU', position: 'end' },
      },
    },
  });
}

export interface Panel {
  readonly title: string;
  readonly row: number;
  readonly column: number;
  /** One value for each category, by series name. */
  readonly series: ReadonlyMap<string, readonly number[]>;
}

/** A grid of small bar charts. Each has its own scale, and a bar far above the best is cut and labelled. */
export function panelChart(
  title: string,
  categories: string[],
  names: readonly string[],
  panels: readonly Panel[],
): Promise<string> {
  const width = 300;
  const height = 170;
  const top = 100;
  const [rows, columns] = (['row', 'column'] as const).map(
    (axis) => Math.max(...panels.map((panel) => panel[axis])) + 1,
  );
  const ceilingOf = ({ series }: Panel): number =>
    12 * Math.min(...[...series.values()].map((values) => Math.max(...values)));
  return render(Math.max(columns * width, 760), top + rows * height, {
    title: [
      { text: title, subtext: HOST, left: 'center', top: 8 },
      ...panels.map(({ title: text, row, column }) => ({
        text,
        left: column * width + 44,
        top: top + row * height,
        textStyle: { fontSize: 13 },
      })),
    ],
    legend: { top: 64, itemGap: 24, data: names.filter((name) => panels.some(({ series }) => series.has(name))) },
    grid: panels.map(({ row, column }) => ({
      left: column * width + 48,
      top: top + row * height + 34,
      width: width - 64,
      height: height - 70,
    })),
    xAxis: panels.map((_, gridIndex) => ({ type: 'category', gridIndex, data: categories })),
    yAxis: panels.map((_, gridIndex) => ({ type: 'value', gridIndex, splitNumber: 3 })),
    series: panels.flatMap((panel, index) =>
      [...panel.series].map(([name, values]) => ({
        type: 'bar' as const,
        name,
        xAxisIndex: index,
        yAxisIndex: index,
        color: CHART_COLOURS[names.indexOf(name) % CHART_COLOURS.length],
        data: values.map((value) => ({
          value: Math.min(value, ceilingOf(panel)),
          label: {
            show: value > ceilingOf(panel),
            position: 'top' as const,
            fontSize: 9,
            formatter: `↑${figure(value)}`,
          },
        })),
      })),
    ),
  });
}
