// Registers as the command line names them: `z1.h`, `v0.8h`, `d3`, `p0.s` and `qc`.
import { sizeOfLetter } from '../../codegen/isa/lanes.js';
import type { LaneBits } from '../../codegen/isa/types.js';
import { describe } from '../errors/arguments.js';
import { SatlaneError } from '../errors/error.js';
import type { Machine } from '../machine/machine.js';
import { writeLane } from '../reference/operands.js';

export interface RegisterName {
  readonly text: string;
  readonly bank: 'z' | 'p';
  readonly number: number;
  readonly bits: LaneBits;
  /** Undefined for as many as the vector length gives. */
  readonly lanes: number | undefined;
}

export interface Setting {
  readonly target: RegisterName | 'qc';
  readonly values: readonly bigint[];
}

export function parseRegisterName(name: string): RegisterName {
  const text = name.trim().toLowerCase();
  const [, letter = '', digits, count, size] = /^([zvpbhsd])(0|[1-9]\d?)(?:\.(\d*)([bhsd]))?$/.exec(text) ?? [];
  const scalarBits = sizeOfLetter(letter);
  const bits = size ? (scalarBits ? undefined : sizeOfLetter(size)) : scalarBits;
  const number = Number(digits);
  const isValidCount = !count || (letter === 'v' && [64, 128].includes(Number(count) * (bits ?? 0)));
  if (!bits || !isValidCount || number >= (letter === 'p' ? 16 : 32)) {
    throw new SatlaneError(
      'ARGUMENT',
      `${describe(name)} is not a register with a lane size: write it like z1.h, v0.8h, d3 or p0.s`,
    );
  }
  const lanes = scalarBits ? 1 : letter === 'v' ? Number(count) || 128 / bits : undefined;
  return { text, bank: letter === 'p' ? 'p' : 'z', number, bits, lanes };
}

export const laneCount = ({ lanes, bits }: RegisterName, vl: number): number => lanes ?? vl / bits;

function parseValue(text: string, target: Setting['target']): bigint {
  const isFlag = target === 'qc' || target.bank === 'p';
  const [min, max] = isFlag ? [0n, 1n] : [-(1n << BigInt(target.bits - 1)), (1n << BigInt(target.bits)) - 1n];
  const trimmed = isFlag
    ? text
        .trim()
        .replace(/^true$/i, '1')
        .replace(/^false$/i, '0')
    : text.trim();
  const [, sign, digits] = /^([+-]?)(0x[0-9a-f]+|0b[01]+|\d+)$/i.exec(trimmed) ?? [];
  const value = digits === undefined ? undefined : BigInt(digits) * (sign === '-' ? -1n : 1n);
  if (value !== undefined && value >= min && value <= max) return value;
  const name = target === 'qc' ? target : `a lane of ${target.text}`;
  throw new SatlaneError(
    'ARGUMENT',
    `${name} must be ${isFlag ? '0 or 1' : `a whole number from ${min} to ${max}`}, not ${describe(text)}`,
  );
}

/** Reads `REGISTER=VALUE,VALUE,...`. */
export function parseSetting(text: string): Setting {
  const equals = text.indexOf('=');
  if (equals < 0) throw new SatlaneError('ARGUMENT', `${describe(text)} has no values: write it like z1.h=100,-0x20`);
  const name = text.slice(0, equals);
  const target = name.trim().toLowerCase() === 'qc' ? 'qc' : parseRegisterName(name);
  return {
    target,
    values: text
      .slice(equals + 1)
      .split(',')
      .map((value) => parseValue(value, target)),
  };
}

/** A list shorter than the register repeats. */
export function applySetting(cpu: Machine, { target, values }: Setting): void {
  const lanes = target === 'qc' ? 1 : laneCount(target, cpu.vl);
  if (values.length > lanes) {
    const name = target === 'qc' ? target : `${target.text} at VL ${cpu.vl}`;
    throw new SatlaneError('ARGUMENT', `${values.length} values are too many for ${name}, which holds ${lanes}`);
  }
  if (target === 'qc') cpu.qc = values[0] === 1n;
  else if (target.bank === 'p') cpu.p[target.number].setLanes(target.bits, values.map(Number));
  else
    for (let lane = 0; lane < lanes; lane++)
      writeLane(cpu.z[target.number].u8, target.bits, lane, values[lane % values.length]);
}
