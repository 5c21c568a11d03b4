import { SIZE_LETTER } from '../../codegen/isa/lanes.js';
import { isRegister, registerOperands } from '../../codegen/isa/shapes.js';
import { instructionText } from '../../codegen/isa/syntax.js';
import type { Instruction, RegisterOperand } from '../../codegen/isa/types.js';
import { sourceOperands } from '../assembly/describe.js';
import { captureState, pOf, zOf } from '../checking/state.js';
import { hexWord } from '../machine/executable.js';
import type { Machine } from '../machine/machine.js';
import { execute, type Outcome } from '../reference/execute.js';
import { type LaneFormat, laneRow, type LaneRow, laneTable, operandRegister, valuesByLabel } from './lanes.js';
import { parseRegisterName } from './settings.js';

export interface TraceStep {
  readonly instruction: Instruction;
  readonly sources: readonly LaneRow[];
  readonly result: LaneRow & { readonly outcome: Outcome };
}

/** Executes on the machine's backend. The reference, on a copy, tells which lanes saturated. */
export function traceStep(cpu: Machine, instruction: Instruction, format: LaneFormat | undefined): TraceStep {
  const { form, g } = instruction;
  const [before, scratch] = [captureState(cpu), captureState(cpu)];
  const outcome = execute(instruction, {
    vl: cpu.vl,
    z: (number) => zOf(scratch, number),
    p: (number) => pOf(scratch, number),
    setQc: () => undefined,
  });
  cpu.exec(instruction.word);
  const formatOf = (isSigned: boolean): LaneFormat => format ?? (isSigned ? 'signed' : 'unsigned');
  const sourceRow = (operand: RegisterOperand): LaneRow => {
    const place = form.shape.sources.findIndex((source) => isRegister(source) && source.from === operand.field);
    return laneRow(
      before,
      operandRegister(instruction, operand),
      formatOf(form.operation.signed[place] ?? form.operation.resultSigned),
    );
  };
  const sources = sourceOperands(form).map(sourceRow);
  if (form.fields.g.length > 0)
    sources.push(laneRow(before, parseRegisterName(`p${g}.${SIZE_LETTER[form.bits]}`), 'unsigned'));
  const result = laneRow(
    captureState(cpu),
    operandRegister(instruction, registerOperands(form)[0]),
    formatOf(form.operation.resultSigned),
  );
  return {
    instruction,
    sources: [...new Map(sources.map((row) => [row.label, row])).values()],
    result: { ...result, outcome },
  };
}

export function traceLines({ instruction, sources, result }: TraceStep): string[] {
  const sameSizeLast = [...sources].sort((a, b) => Number(a.bits === result.bits) - Number(b.bits === result.bits));
  const table = laneTable([...sameSizeLast, { ...result, label: `-> ${result.label}` }]);
  return [`${hexWord(instruction.word)}  ${instructionText(instruction)}`, ...table, ''];
}

export function traceJson({ instruction, sources, result }: TraceStep): object {
  const [word, text] = [hexWord(instruction.word), instructionText(instruction)];
  return { word, text, sources: valuesByLabel(sources), result: valuesByLabel([result]), ...result.outcome };
}
