// One step's registers as tables in which lanes of any size line up by their bits.
import type { Lanes, TracedStep } from 'satlane';
import { textsOf } from 'satlane/notation';
import { element } from './dom.js';
import { bytesOf } from './lane-bytes.js';
import type { Format } from './state.js';

interface Row {
  readonly label: string;
  readonly bits: number;
  readonly isResult: boolean;
  readonly cells: readonly { readonly text: string; readonly mark?: 'saturated' | 'inactive' }[];
}

/** In characters of the table's font, and the pixels of one. */
const LABEL_WIDTH = 9;
const PADDING = 1.5;
const CHARACTER = 7.9;

function cellTexts(lanes: Lanes, format: Format): string[] {
  const { name, bits, values } = lanes;
  if (name === 'nzcv')
    return [[...'NZCV'].map((flag, index) => `${flag}=${(values[0] >> BigInt(3 - index)) & 1n}`).join(' ')];
  if (/^p\d/.test(name)) return values.map(String);
  if (format === 'hex' || name.startsWith('pn'))
    return values.map((value) => value.toString(16).padStart(bits / 4, '0'));
  return textsOf(bytesOf(lanes), format === 'auto' ? lanes : { bits, signed: format === 'signed' });
}

const labelOf = (lanes: Lanes, { results }: TracedStep): string =>
  results.includes(lanes) ? `→ ${lanes.name}` : lanes.name;

function rowOf(lanes: Lanes, step: TracedStep, format: Format): Row {
  const { results, saturated, inactive } = step;
  const cells = cellTexts(lanes, format).map((text, lane) => {
    if (lanes === results[0] && saturated.includes(lane)) return { text: `*${text}`, mark: 'saturated' as const };
    return lanes === results[0] && inactive.includes(lane)
      ? { text: `(${text})`, mark: 'inactive' as const }
      : { text };
  });
  return { label: labelOf(lanes, step), bits: lanes.bits, isResult: results.includes(lanes), cells };
}

/** A part of ZA is never cut into bands, since its shape is the point. */
function matrixTable(lanes: Lanes, step: TracedStep, format: Format): HTMLTableElement {
  const { columns = 1, bits } = lanes;
  const cells = cellTexts(lanes, format).map((text) => ({ text }));
  const rows = Array.from({ length: cells.length / columns }, (_, row) => ({
    label: `row ${row}`,
    bits,
    isResult: false,
    cells: cells.slice(row * columns, (row + 1) * columns),
  }));
  const made = table(rows, [0, columns * bits], bits, widthOf(rows, bits), true);
  made.className = 'matrix';
  made.createCaption().append(labelOf(lanes, step));
  return made;
}

/** Bits `from` to `to` of each row, in columns of `unit` bits and `width` characters. */
function table(
  rows: readonly Row[],
  [from, to]: readonly number[],
  unit: number,
  width: number,
  isNumbered: boolean,
): HTMLTableElement {
  const columns = Array.from({ length: (to - from) / unit }, (_, column) => from / unit + column);
  const heading = element(
    'tr',
    {},
    ['lane', ...columns].map((text) => element('th', { scope: 'col' }, [String(text)])),
  );
  const body = rows.map(({ label, bits, isResult, cells }) =>
    element('tr', { className: isResult ? 'result' : '' }, [
      element('th', { scope: 'row' }, [label]),
      ...cells
        .slice(from / bits, to / bits)
        .map(({ text, mark = '' }) => element('td', { colSpan: bits / unit, className: mark, title: mark }, [text])),
    ]),
  );
  const labels = element('col');
  labels.style.width = `${LABEL_WIDTH}ch`;
  const made = element('table', {}, [labels, ...(isNumbered ? [heading] : []), ...body]);
  made.style.width = `${LABEL_WIDTH + columns.length * width}ch`;
  return made;
}

const widthOf = (rows: readonly Row[], unit: number): number =>
  Math.max(
    3 + PADDING,
    ...rows.map(({ bits, cells }) => ((Math.max(...cells.map(({ text }) => text.length)) + PADDING) * unit) / bits),
  );

/** Long vectors are cut into bands that fit so many pixels. */
function registerTables(rows: readonly Row[], pixels: number): HTMLTableElement[] {
  const [scalars, vectors] = [true, false].map((isScalar) =>
    rows.filter(({ cells }) => (cells.length === 1) === isScalar),
  );
  const alone = scalars.map((row) => ({ ...row, bits: 64 }));
  const tables = alone.length > 0 ? [table(alone, [0, 64], 64, widthOf(alone, 64), false)] : [];
  if (vectors.length === 0) return tables;
  const sizes = vectors.map(({ bits }) => bits);
  const unit = Math.min(...sizes);
  const length = Math.max(...vectors.map(({ bits, cells }) => bits * cells.length));
  const width = widthOf(vectors, unit);
  const band = Math.max(
    ...sizes,
    unit * 2 ** Math.floor(Math.log2(Math.max(1, (pixels / CHARACTER - LABEL_WIDTH) / width))),
  );
  for (let from = 0; from < length; from += band)
    tables.push(table(vectors, [from, Math.min(from + band, length)], unit, width, true));
  return tables;
}

export function laneTables(step: TracedStep, format: Format, pixels: number): HTMLTableElement[] {
  const all = [...step.sources, ...step.results];
  const rows = all.flatMap((lanes) => (lanes.columns ? [] : rowOf(lanes, step, format)));
  return [
    ...registerTables(rows, pixels),
    ...all.flatMap((lanes) => (lanes.columns ? matrixTable(lanes, step, format) : [])),
  ];
}
