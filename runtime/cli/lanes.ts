// Registers as rows of lanes, for tables and for JSON.
import { isatty } from 'node:tty';
import { SIZE_LETTER } from '../../codegen/isa/lanes.js';
import { generalName } from '../../codegen/isa/operands/general.js';
import { registerOperands } from '../../codegen/isa/shapes.js';
import type { Instruction } from '../../codegen/isa/types.js';
import { registerNumbers, registerUses } from '../../codegen/isa/uses.js';
import { pOf, type State, zOf } from '../checking/state.js';
import type { Outcome } from '../reference/execute.js';
import { isActive, readLane } from '../reference/state.js';
import { STANDARD_OUTPUT } from './descriptors.js';
import { laneCount, parseRegisterName, type RegisterName } from './settings.js';
import { alignedLines } from './table.js';

export const LANE_FORMATS = ['signed', 'unsigned', 'hex'] as const;
export type LaneFormat = (typeof LANE_FORMATS)[number];

export interface LaneRow {
  readonly label: string;
  readonly bits: number;
  /** Strings for hex and for 64-bit lanes, which a JSON number cannot hold. */
  readonly values: readonly (number | string)[];
  readonly outcome?: Outcome;
}

export function shownValue(unsigned: bigint, bits: number, format: LaneFormat): number | string {
  if (format === 'hex') return `0x${unsigned.toString(16).padStart(bits / 4, '0')}`;
  const value = format === 'signed' ? BigInt.asIntN(bits, unsigned) : unsigned;
  return bits >= 64 ? String(value) : Number(value);
}

export function laneRow(state: State, register: RegisterName, format: LaneFormat): LaneRow {
  const { text, bank, number, bits, firstLane } = register;
  const values = Array.from({ length: laneCount(register, state.z.length / 4) }, (_, lane) => {
    if (bank === 'p') return Number(isActive(pOf(state, number), bits, lane));
    if (bank === 'nzcv') return state.nzcv;
    const unsigned =
      bank === 'x' ? BigInt.asUintN(bits, state.x[number]) : readLane(zOf(state, number), bits, firstLane + lane);
    return shownValue(unsigned, bits, format);
  });
  return { label: text, bits, values };
}

/** The whole registers that an instruction reads or writes, in the lanes of their operands. `isWhole` names Z for V. */
export function registersOf(instruction: Instruction, role: 'reads' | 'writes', isWhole = false): RegisterName[] {
  const { form } = instruction;
  const names = registerUses(form).flatMap((use) => {
    const operand = registerOperands(form).find(({ field }) => field === use.field);
    return (use[role] ? registerNumbers(instruction, use) : []).map((number) => {
      if (use.bank === 'x' || use.bank === 'sp')
        return generalName(number < 31 ? (operand?.bits ?? 64) : 64, number, true);
      const letter = use.bank === 'z' && operand && operand.bank !== 'z' && !isWhole ? 'v' : use.bank;
      return `${letter}${number}.${SIZE_LETTER[operand?.bits ?? form.bits]}`;
    });
  });
  const usesFlags = role === 'reads' ? form.operation.readsFlags : form.operation.setsFlags;
  const inOrder = names.sort((a, b) => Number(a[0] === 'p') - Number(b[0] === 'p'));
  return [...new Set(inOrder), ...(usesFlags ? ['nzcv'] : [])].map(parseRegisterName);
}

export const isSameRegister = (a: RegisterName, b: RegisterName): boolean => a.bank === b.bank && a.number === b.number;

export const valuesByLabel = (rows: readonly LaneRow[]): Record<string, LaneRow['values']> =>
  Object.fromEntries(rows.map(({ label, values }) => [label, values]));

const [RED, DIM] = [31, 2];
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
export function laneTable(rows: readonly LaneRow[]): string[] {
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
