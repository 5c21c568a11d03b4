import type { Instruction } from '../../../codegen/isa/types.js';
import { SEGMENT_BYTES } from '../../../codegen/register-file.js';
import { liveState, pOf, zOf, type State } from '../../checking/state.js';
import { lanesOf } from '../../machine/lanes.js';
import type { Machine } from '../../machine/machine.js';
import { parseRegisterName, registersOf, type RegisterName } from '../../machine/register-names.js';
import { isSameRegister, laneRow, laneTable, type LaneFormat, type LaneRow } from './lanes.js';
/** The registers that `--print` names. QC is always shown. */
export const printedRegisters = (names: readonly string[]): RegisterName[] =>
  names.filter((name) => name.toLowerCase() !== 'qc').map(parseRegisterName);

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

/** Without a format, a register is unsigned when the last instruction that wrote it has unsigned results. */
export function registerRows(
  cpu: Machine,
  registers: readonly RegisterName[],
  instructions: readonly Instruction[],
  format?: LaneFormat,
): LaneRow[] {
  return registers.map((register) => {
    const isSigned =
      instructions.findLast((each) => registersOf(each, 'writes').some((written) => isSameRegister(written, register)))
        ?.form.operation.resultSigned ?? true;
    return laneRow(lanesOf(liveState(cpu), register, isSigned), format);
  });
}

export const stateLines = (rows: readonly LaneRow[], qc: boolean): string[] => [...laneTable(rows), `qc ${Number(qc)}`];
