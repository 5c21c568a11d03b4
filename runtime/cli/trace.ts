import { isRegister } from '../../codegen/isa/shapes.js';
import { instructionText } from '../../codegen/isa/syntax.js';
import type { Instruction } from '../../codegen/isa/types.js';
import { accessesMemory } from '../../codegen/isa/uses.js';
import { captureState, scratchCopy, type State } from '../checking/state.js';
import { hexWord } from '../machine/executable.js';
import type { Machine } from '../machine/machine.js';
import { execute, NO_LANES, type Outcome } from '../reference/execute.js';
import { type LaneFormat, laneRow, type LaneRow, laneTable, registersOf, valuesByLabel } from './lanes.js';

export interface TraceStep {
  readonly instruction: Instruction;
  readonly sources: readonly LaneRow[];
  readonly results: readonly LaneRow[];
  readonly outcome: Outcome;
}

/** Executes on the machine's backend. The reference, on a copy, tells which lanes saturated. */
export function traceStep(cpu: Machine, instruction: Instruction, format: LaneFormat | undefined): TraceStep {
  const before = captureState(cpu);
  cpu.exec(instruction.word);
  const outcome = accessesMemory(instruction.form) ? NO_LANES : execute(instruction, scratchCopy(before));
  return stepBetween(instruction, before, captureState(cpu), outcome, format);
}

export function stepBetween(
  instruction: Instruction,
  before: State,
  after: State,
  { saturated, inactive }: Outcome,
  format: LaneFormat | undefined,
): TraceStep {
  const { shape, operation } = instruction.form;
  const outcome = { saturated, inactive };
  const formatOf = (isSigned: boolean): LaneFormat => format ?? (isSigned ? 'signed' : 'unsigned');
  const sources = registersOf(instruction, 'reads').map((register) => {
    const place = shape.sources.findLastIndex(
      (source) => isRegister(source) && instruction[source.from] === register.number,
    );
    return laneRow(before, register, formatOf(operation.signed[place] ?? operation.resultSigned));
  });
  const results = registersOf(instruction, 'writes').map((register, place) => ({
    ...laneRow(after, register, formatOf(operation.resultSigned)),
    outcome: place === 0 ? outcome : undefined,
  }));
  return { instruction, sources, results, outcome };
}

export function traceLines({ instruction, sources, results }: TraceStep, address = 0n): string[] {
  const isResultSize = ({ bits }: LaneRow): number => Number(bits === results[0]?.bits);
  const sameSizeLast = [...sources].sort((a, b) => isResultSize(a) - isResultSize(b));
  const table = laneTable([...sameSizeLast, ...results.map((result) => ({ ...result, label: `-> ${result.label}` }))]);
  return [`${hexWord(instruction.word)}  ${instructionText(instruction, address)}`, ...table, ''];
}

export function traceJson({ instruction, sources, results, outcome }: TraceStep, address = 0n): object {
  const [word, text] = [hexWord(instruction.word), instructionText(instruction, address)];
  return { word, text, sources: valuesByLabel(sources), result: valuesByLabel(results), ...outcome };
}
