// Each instruction's lanes, as a table or as JSON.
import { instructionText } from '../../../codegen/isa/syntax.js';
import type { Form, Instruction } from '../../../codegen/isa/types.js';
import { accessesMemory, isOfSme, isVectorOnly } from '../../../codegen/isa/uses.js';
import { liveState } from '../../backends/reference-state.js';
import type { TracedStep } from '../../calls/trace.js';
import { hexWord } from '../../decode/executable.js';
import { effectOf, type Effect, type Lanes } from '../../machine/lanes.js';
import type { Machine } from '../../machine/machine.js';
import type { LaneFormat } from '../../notation/elements.js';
import { execute, NO_LANES } from '../../reference/execute.js';
import { captureState, scratchCopy } from '../../verification/state.js';
import { laneRow, laneTable, valuesByLabel } from './lanes.js';

type TraceEntry = Effect & Pick<TracedStep, 'word' | 'text'>;

const needsMoreThanRegisters = (form: Form): boolean => accessesMemory(form) || (isOfSme(form) && !isVectorOnly(form));

/** Executes on the machine's backend. The reference, on a copy, tells which lanes saturated. */
export function traceStep(cpu: Machine, instruction: Instruction): TraceEntry {
  const effect = effectOf(liveState(cpu), instruction, () => {
    const before = scratchCopy(captureState(cpu, 0, cpu.streaming));
    cpu.exec(instruction.word);
    return needsMoreThanRegisters(instruction.form) ? NO_LANES : execute(instruction, before);
  });
  return { ...effect, word: instruction.word, text: instructionText(instruction) };
}

export function traceLines(step: TraceEntry, format: LaneFormat | undefined, heading = hexWord(step.word)): string[] {
  const isResultSize = ({ bits }: Lanes): number => Number(bits === step.results[0]?.bits);
  const sources = [...step.sources]
    .sort((a, b) => isResultSize(a) - isResultSize(b))
    .map((each) => laneRow(each, format));
  const results = step.results.map((each, index) => ({
    ...laneRow(each, format),
    label: `-> ${each.name}`,
    outcome: index === 0 ? step : undefined,
  }));
  return [`${heading}  ${step.text}`, ...laneTable([...sources, ...results]), ''];
}

export function traceJson({ word, sources, results, ...rest }: TraceEntry, format: LaneFormat | undefined): object {
  const shown = (all: readonly Lanes[]): object => valuesByLabel(all.map((each) => laneRow(each, format)));
  return { word: hexWord(word), ...rest, sources: shown(sources), result: shown(results) };
}
