import type { Instruction, RegisterOperand } from '../../codegen/isa/types.js';
import { SEGMENT_BYTES } from '../../codegen/layout.js';
import { type State, zOf } from '../checking/state.js';
import { type LaneFormat, laneRow, type LaneRow, laneTable, operandRegister } from './lanes.js';
import { parseRegisterName, type RegisterName } from './settings.js';

/** The registers that `--print` names. QC is always shown. */
export const printedRegisters = (names: readonly string[]): RegisterName[] =>
  names.filter((name) => name.toLowerCase() !== 'qc').map(parseRegisterName);

/** Each changed register, in the lanes of the last instruction that wrote it. */
export function changedRegisters(instructions: readonly Instruction[], before: State, after: State): RegisterName[] {
  const lastWriters = [...new Map(instructions.map((each) => [each.d, each])).values()].sort((a, b) => a.d - b.d);
  return lastWriters.flatMap((writer) => {
    const changedFrom = (start: number): boolean =>
      Buffer.compare(zOf(before, writer.d).subarray(start), zOf(after, writer.d).subarray(start)) !== 0;
    const operand = writer.form.operands[0] as RegisterOperand;
    return changedFrom(0)
      ? [operandRegister(writer, changedFrom(SEGMENT_BYTES) ? { ...operand, bank: 'z' } : operand)]
      : [];
  });
}

/** Without a format, a register is unsigned when the last instruction that wrote it has unsigned results. */
export function registerRows(
  state: State,
  registers: readonly RegisterName[],
  instructions: readonly Instruction[],
  format?: LaneFormat,
): LaneRow[] {
  return registers.map((register) => {
    const isSigned = instructions.findLast(({ d }) => d === register.number)?.form.operation.resultSigned ?? true;
    return laneRow(state, register, format ?? (isSigned ? 'signed' : 'unsigned'));
  });
}

export const stateLines = (rows: readonly LaneRow[], qc: boolean): string[] => [...laneTable(rows), `qc ${Number(qc)}`];
