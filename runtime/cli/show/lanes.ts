// Registers as rows of lanes, for tables and for JSON.
import { isatty } from 'node:tty';
import type { Effect, Lanes } from '../../machine/lanes.js';
import type { RegisterName } from '../../machine/register-names.js';
import { shownValue, type LaneFormat } from '../../notation/elements.js';
import { countTo } from '../../support/lists.js';
import { STANDARD_OUTPUT } from '../files/descriptors.js';
import { alignedLines } from './table.js';

export interface LaneRow {
  readonly label: string;
  readonly bits: number;
  /** As `shownValue` gives them. */
  readonly values: readonly (number | string)[];
  readonly columns?: number;
  readonly outcome?: Pick<Effect, 'saturated' | 'inactive'>;
}

export function laneRow(lanes: Lanes, format?: LaneFormat): LaneRow {
  const { name, bits, values, columns } = lanes;
  const isNumber = /^(p|nzcv)/.test(name);
  const shown = (value: bigint): number | string => (isNumber ? Number(value) : shownValue(value, lanes, format));
  return { label: name, bits, values: values.map(shown), columns };
}

export const isSameRegister = (a: RegisterName, b: RegisterName): boolean => a.bank === b.bank && a.number === b.number;

/** A part of ZA has several. */
const rowsIn = ({ values, columns = values.length }: LaneRow): LaneRow['values'][] =>
  countTo(values.length / columns).map((row) => values.slice(row * columns, (row + 1) * columns));

export const valuesByLabel = (rows: readonly LaneRow[]): Record<string, LaneRow['values'] | LaneRow['values'][]> =>
  Object.fromEntries(rows.map((row) => [row.label, row.columns ? rowsIn(row) : row.values]));

const withMatricesApart = (rows: readonly LaneRow[]): LaneRow[] =>
  rows.flatMap((row) =>
    row.columns
      ? rowsIn(row).map((values, number) => ({ label: `${row.label} row ${number}`, bits: row.bits, values }))
      : row,
  );

const RED = 31;
const DIM = 2;
const coloured = (colour: number, text: string): string =>
  isatty(STANDARD_OUTPUT) && !process.env.NO_COLOR && process.env.TERM !== 'dumb'
    ? `\x1b[${colour}m${text}\x1b[0m`
    : text;

export const MARKS_LEGEND = '* marks a saturated lane, and brackets an inactive one.';

function cell({ values, outcome }: LaneRow, lane: number): string {
  if (lane >= values.length) return '';
  if (outcome?.saturated.includes(lane)) return coloured(RED, `*${values[lane]}`);
  return outcome?.inactive.includes(lane) ? coloured(DIM, `(${values[lane]})`) : String(values[lane]);
}

const PIPE_WIDTH = 120;

/** One table for each lane size, cut into bands that fit the terminal. */
export function laneTable(registers: readonly LaneRow[]): string[] {
  const rows = withMatricesApart(registers);
  const width = (isatty(STANDARD_OUTPUT) && process.stdout.columns) || PIPE_WIDTH;
  return [...new Set(rows.map(({ bits }) => bits))].flatMap((bits) => {
    const group = rows.filter((row) => row.bits === bits);
    const lanes = Math.max(...group.map(({ values }) => values.length));
    const widest = Math.max(
      3,
      ...group.flatMap(({ values, outcome }) => values.map((value) => String(value).length + (outcome ? 2 : 0))),
    );
    const labelWidth = Math.max(...group.map(({ label }) => label.length));
    const perBand = 2 ** Math.max(0, Math.floor(Math.log2((width - labelWidth) / (widest + 2))));
    const cells: string[][] = [];
    for (let first = 0; first < lanes; first += perBand) {
      const band = Array.from({ length: Math.min(perBand, lanes - first) }, (_, lane) => first + lane);
      cells.push(['lane', ...band.map(String)]);
      for (const row of group)
        if (first < row.values.length) cells.push([row.label, ...band.map((lane) => cell(row, lane))]);
    }
    return alignedLines(cells);
  });
}
