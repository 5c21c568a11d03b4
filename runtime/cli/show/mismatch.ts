// A case on which a machine departs from the reference, and how to repeat it.

import { instructionText } from '../../../codegen/isa/syntax.js';
import type { Instruction } from '../../../codegen/isa/types.js';
import { lanesOf } from '../../machine/lanes.js';
import { parseRegisterName, registersOf, type RegisterName } from '../../machine/register-names.js';
import { scratchCopy, type State } from '../../verification/state.js';
import type { Mismatch } from '../../verification/verify.js';
import { shellQuoted } from '../flags.js';
import { stateJson, stateLines } from './final-state.js';
import { laneRow, type LaneRow } from './lanes.js';
import type { Report } from './reports.js';

const MOST_LANES_SHOWN = 8;

const textOf = (instructions: readonly Instruction[]): string =>
  instructions.map((each) => instructionText(each)).join('; ');

const rowOf = (state: State, register: RegisterName): LaneRow =>
  laneRow(lanesOf(scratchCopy(state), register, true), 'signed');

function commandFor(
  { instructions, before, path }: Mismatch,
  vl: number,
  machine: readonly string[],
  shown: LaneRow,
): string {
  const used = (role: 'reads' | 'writes'): RegisterName[] =>
    instructions.flatMap((each) => registersOf(each, role, true));
  const rows = [...used('writes').reverse(), ...used('reads')].map((register) =>
    rowOf(before, register.bank === 'p' && !register.isCounter ? parseRegisterName(`p${register.number}.b`) : register),
  );
  const settings = [
    ...new Set(rows.map(({ label, values }) => `${label}=${values.join()}`)),
    ...(['fpcr', 'fpsr'] as const).flatMap((name) => (before[name] ? `${name}=${before[name]}` : [])),
    ...(before.qc ? ['qc=1'] : []),
    ...(before.sme ? [`svcr=${before.sme.mode}`] : []),
  ];
  const words = [
    ...['satlane', 'run', '-e', textOf(instructions), '--vl', String(vl), ...machine],
    ...(before.sme ? ['--svl', String(before.sme.svl)] : []),
    ...(path === 'exec' ? ['--step'] : []),
    ...settings.flatMap((setting) => ['--set', setting]),
    ...['--print', shown.label, '--format', 'signed'],
  ];
  return words.map(shellQuoted).join(' ');
}

/** `machine` holds the flags that choose the one at fault. */
export function mismatchReport(mismatch: Mismatch, vl: number, machine: readonly string[]): Report {
  const { instructions, fault, expected, actual, path } = mismatch;
  const result = instructions.flatMap((each) => registersOf(each, 'writes', true)).at(-1) ?? parseRegisterName('nzcv');
  const row = rowOf(expected, result);
  const given = actual ? rowOf(actual, result).values : [];
  const lanes = given.flatMap((value, lane) =>
    value === row.values[lane] ? [] : { lane, actual: value, expected: row.values[lane] },
  );
  const command = commandFor(mismatch, vl, machine, row);
  const text = textOf(instructions);
  return {
    json: { ok: false, text, vl, fault, command, lanes, expected: stateJson([row], expected) },
    lines: [
      `FAILED: ${text} at VL ${vl}: ${fault}. ${path === 'stream' ? 'It fails only as a stream, from this state' : 'To repeat it'}:`,
      command,
      'The reference gives:',
      ...stateLines([row], expected),
      ...lanes
        .slice(0, MOST_LANES_SHOWN)
        .map((each) => `Lane ${each.lane} of ${row.label} is ${each.actual}, and should be ${each.expected}.`),
    ],
  };
}
