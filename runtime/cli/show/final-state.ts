import type { Instruction } from '../../../codegen/isa/types.js';
import { FPSR, SEGMENT_BYTES } from '../../../codegen/register-file.js';
import { lanesOf } from '../../machine/lanes.js';
import type { Machine } from '../../machine/machine.js';
import { parseRegisterName, registersOf, type RegisterName } from '../../machine/register-names.js';
import type { LaneFormat } from '../../notation/elements.js';
import { liveState, pOf, zOf, type State } from '../../verification/state.js';
import { isSameRegister, laneRow, laneTable, valuesByLabel, type LaneRow } from './lanes.js';
/** The registers that `--print` names. QC is always shown, and FPSR where it has other flags. */
export const printedRegisters = (names: readonly string[]): RegisterName[] =>
  names.filter((name) => !/^(qc|fpsr)$/i.test(name)).map(parseRegisterName);

/** Each changed register, in the lanes of the last instruction that wrote it. */
export function changedRegisters(instructions: readonly Instruction[], before: State, after: State): RegisterName[] {
  const written = new Map<string, RegisterName>();
  for (const instruction of instructions) {
    for (const [index, register] of registersOf(instruction, 'writes').entries()) {
      const { bank, number } = register;
      const differs = (bytesOf: (state: State) => Uint8Array): boolean =>
        Buffer.compare(bytesOf(before), bytesOf(after)) !== 0;
      const isChanged = {
        z: () => differs((state) => zOf(state, number)),
        p: () => differs((state) => pOf(state, number)),
        x: () => before.x[number] !== after.x[number],
        nzcv: () => before.nzcv !== after.nzcv,
      }[bank]();
      const isWhole = bank === 'z' && differs((state) => zOf(state, number).subarray(SEGMENT_BYTES));
      if (isChanged) written.set(bank + number, registersOf(instruction, 'writes', isWhole)[index]);
    }
  }
  const rank = ({ bank, number }: RegisterName): number => 32 * ['z', 'p', 'x', 'nzcv'].indexOf(bank) + number;
  return [...written.values()].sort((a, b) => rank(a) - rank(b));
}

/** Without a format, a register is shown as the last instruction that wrote it means it. */
export function registerRows(
  cpu: Machine,
  registers: readonly RegisterName[],
  instructions: readonly Instruction[],
  format?: LaneFormat,
): LaneRow[] {
  return registers.map((register) => {
    const writtenBy = (each: Instruction): RegisterName | undefined =>
      registersOf(each, 'writes').find((written) => isSameRegister(written, register));
    const last = instructions.findLast(writtenBy);
    const written = last && writtenBy(last);
    const float = register.float ?? (written?.bits === register.bits ? written.float : undefined);
    return laneRow(lanesOf(liveState(cpu), { ...register, float }, last?.form.operation.resultSigned ?? true), format);
  });
}

type Flags = Pick<Machine, 'qc' | 'fpsr'>;

const floatFlagNames = ({ fpsr }: Flags): string[] =>
  Object.entries(FPSR).flatMap(([name, bit]) => (bit !== FPSR.QC && fpsr & bit ? name : []));

export const stateLines = (rows: readonly LaneRow[], flags: Flags): string[] => [
  ...laneTable(rows),
  `qc ${Number(flags.qc)}`,
  ...(floatFlagNames(flags).length > 0 ? [`fpsr ${floatFlagNames(flags).join(' ')}`] : []),
];

export const stateJson = (rows: readonly LaneRow[], flags: Flags): object => ({
  registers: valuesByLabel(rows),
  qc: flags.qc,
  ...(floatFlagNames(flags).length > 0 && { fpsr: flags.fpsr }),
});
