// One step's registers as tables in which lanes of any size line up by their bits.
import { element } from './dom.js';
import type { ShownLanes, Step } from './messages.js';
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

function textOf(lane: number, { name, bits, signed, values, floats }: ShownLanes, format: Format): string {
  const value = values[lane];
  if (floats && format === 'auto') return floats[lane];
  if (name === 'nzcv')
    return [...'NZCV'].map((flag, index) => `${flag}=${(value >> BigInt(3 - index)) & 1n}`).join(' ');
  if (name.startsWith('p')) return String(value);
  if (format === 'hex') return value.toString(16).padStart(bits / 4, '0');
  return String(format === 'signed' || (format === 'auto' && signed) ? BigInt.asIntN(bits, value) : value);
}

function rowsOf({ sources, results, saturated, inactive }: Step, format: Format): Row[] {
  return [...sources, ...results].map((lanes, index) => {
    const isResult = index >= sources.length;
    const cells = lanes.values.map((_, lane) => {
      const text = textOf(lane, lanes, format);
      if (lanes === results[0] && saturated.includes(lane)) return { text: `*${text}`, mark: 'saturated' as const };
      return lanes === results[0] && inactive.includes(lane)
        ? { text: `(${text})`, mark: 'inactive' as const }
        : { text };
    });
    return { label: isResult ? `→ ${lanes.name}` : lanes.name, bits: lanes.bits, isResult, cells };
  });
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
    ...rows.flatMap(({ bits, cells }) => cells.map(({ text }) => ((text.length + PADDING) * unit) / bits)),
  );

/** Long vectors are cut into bands that fit so many pixels. */
export function laneTables(step: Step, format: Format, pixels: number): HTMLTableElement[] {
  const rows = rowsOf(step, format);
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
