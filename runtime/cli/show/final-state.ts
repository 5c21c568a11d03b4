import { floatTypeOf } from '../../../codegen/float-formats.js';
import { SIZE_LETTER } from '../../../codegen/isa/lanes.js';
import type { Instruction } from '../../../codegen/isa/types.js';
import { matrixOf, writesMatrix } from '../../../codegen/isa/uses.js';
import { FPSR, SEGMENT_BYTES } from '../../../codegen/register-file.js';
import { liveState } from '../../backends/reference-state.js';
import { lanesOf } from '../../machine/lanes.js';
import type { Machine } from '../../machine/machine.js';
import { parseRegisterName, registersOf, type RegisterName } from '../../machine/register-names.js';
import type { LaneFormat } from '../../notation/elements.js';
import { pOf, zOf, type State } from '../../verification/state.js';
import { countTo } from '../../support/lists.js';
import { isSameRegister, laneRow, laneTable, valuesByLabel, type LaneRow } from './lanes.js';
/** The registers that `--print` names. QC is always shown, and FPSR where it has other flags. */
export const printedRegisters = (names: readonly string[]): RegisterName[] =>
  names.filter((name) => !/^(qc|fpsr)$/i.test(name)).map(parseRegisterName);

const lastWriterOfZa = (instructions: readonly Instruction[]): Instruction | undefined =>
  instructions.findLast(({ form }) => writesMatrix(form) && matrixOf(form).view !== 'table');

function lanesOfZa({ form }: Instruction): Pick<RegisterName, 'bits' | 'float'> {
  const { bits } = matrixOf(form);
  return { bits, float: form.operation.float && floatTypeOf(bits) };
}

/** In the elements of the last instruction that wrote to ZA. */
function changedTiles(instructions: readonly Instruction[], before: State, { sme }: State): RegisterName[] {
  const last = lastWriterOfZa(instructions);
  if (!last || !sme) return [];
  const { bits } = matrixOf(last.form);
  const tileOf = (at: number): number => Math.floor((8 * at) / sme.svl) % (bits / 8);
  return countTo(bits / 8)
    .filter((tile) => sme.za.some((byte, at) => tileOf(at) === tile && byte !== (before.sme?.za[at] ?? 0)))
    .map((tile) => parseRegisterName(`za${tile}.${SIZE_LETTER[bits]}`));
}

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
        za: () => false,
      }[bank]();
      const isWhole = bank === 'z' && differs((state) => zOf(state, number).subarray(SEGMENT_BYTES));
      if (isChanged) written.set(bank + number, registersOf(instruction, 'writes', isWhole)[index]);
    }
  }
  const rank = ({ bank, number }: RegisterName): number => 32 * ['z', 'p', 'x', 'nzcv'].indexOf(bank) + number;
  return [...[...written.values()].sort((a, b) => rank(a) - rank(b)), ...changedTiles(instructions, before, after)];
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
    const isTile = register.bank === 'za';
    const last = isTile ? lastWriterOfZa(instructions) : instructions.findLast(writtenBy);
    const written = last && (isTile ? lanesOfZa(last) : writtenBy(last));
    const float = register.float ?? (written?.bits === register.bits ? written.float : undefined);
    return laneRow(
      lanesOf(liveState(cpu), { ...register, float }, isTile || (last?.form.operation.resultSigned ?? true)),
      format,
    );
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
