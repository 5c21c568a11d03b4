// How an instruction passes on the provenance of a pointer: the argument that it was derived from.
// Provenances are added and subtracted as the pointers are, so `a + (b - a)` has that of b. Most values have provenance 0.
import { memoize } from '../caches.js';
import { zAddress } from '../register-file.js';
import { registerOperands } from './shapes.js';
import type { Form, Instruction, RegisterField } from './types.js';
import { registerNumbers, registerUses, useOfField } from './uses.js';

/** Numbers are those of X registers. A slot lies at an offset from the instruction's access, or else from 0. */
export type ProvenanceFlow =
  | { readonly kind: 'sum'; readonly to: number; readonly plus: readonly number[]; readonly minus: readonly number[] }
  /** That of the last source which equals the result, or else of the first if it is only realigned. */
  | { readonly kind: 'choice'; readonly to: number; readonly from: readonly number[] }
  | { readonly kind: 'recall'; readonly to: number; readonly slot: number }
  | { readonly kind: 'save'; readonly from: number; readonly slot: number };

/** How far aligning moves a pointer. */
export const ALIGNMENT_REACH = 4096;

const generalUses = memoize((form: Form) => registerUses(form).filter(({ bank }) => bank === 'x' || bank === 'sp'));

/** The registers of these fields whose 64 bits count once: not narrowed, and not scaled. */
function whole(instruction: Instruction, ...fields: RegisterField[]): number[] {
  const { form, immediate, t } = instruction;
  const last = form.operands[form.operands.length - 1];
  const isExtended = last.kind === 'extended' || (last.kind === 'address' && last.mode === 'indexed');
  const isScaled = isExtended
    ? immediate !== 0n || (t & 3) !== 3
    : last.kind === 'shift'
      ? immediate !== 0n
      : last.kind === 'address' && Boolean(last.sve?.shift);
  const numbers: number[] = [];
  for (const use of generalUses(form))
    if (fields.includes(use.field) && !(use.field === 'm' && isScaled))
      numbers.push(...registerNumbers(instruction, use));
  return numbers;
}

const modeOf = ({ operands }: Form): string | undefined => operands.find((each) => each.kind === 'address')?.mode;

/** The registers whose provenances add up to that of the address. */
export const addressRegisters = (instruction: Instruction): number[] =>
  modeOf(instruction.form) === 'postIndexByRegister' ? whole(instruction, 'n') : whole(instruction, 'n', 'm');

function resultFlow(instruction: Instruction, field: RegisterField, to: number): ProvenanceFlow {
  const { form } = instruction;
  const { kind, subtracts, accumulates, size = 64 } = form.operation;
  const of = (...fields: RegisterField[]): number[] => whole(instruction, ...fields);
  const sum = (plus: number[], minus: number[] = []): ProvenanceFlow => ({ kind: 'sum', to, plus, minus });
  const index = registerOperands(form).findIndex((operand) => operand.field === field);
  if (index < 0) return sum(modeOf(form) === 'postIndexByRegister' ? of('n', 'm') : of('n'));
  if (registerOperands(form)[index].bits < 64 || size < 64) return sum([]);
  if (kind === 'load' || kind === 'loadExclusive') return { kind: 'recall', to, slot: 8 * index };
  if (form.operation.spillsGeneral) return { kind: 'recall', to, slot: zAddress(instruction.n) };
  if (kind === 'addGeneral') return subtracts ? sum(of('n'), of('m')) : sum(of('n', 'm'));
  if (kind === 'logicGeneral' || kind === 'select') return { kind: 'choice', to, from: of('n', 'm') };
  return sum(kind === 'multiplyGeneral' ? of('a') : kind === 'addCount' ? of(accumulates ? 'd' : 'n') : []);
}

function saves(instruction: Instruction): ProvenanceFlow[] {
  const { operation } = instruction.form;
  if ((operation.kind !== 'store' && !operation.spillsGeneral) || (operation.size ?? 64) < 64) return [];
  return registerOperands(instruction.form).flatMap(({ field, bits }, index) =>
    bits === 64 && useOfField(instruction.form, field).reads
      ? whole(instruction, field).map((from) => ({
          kind: 'save',
          from,
          slot: operation.spillsGeneral ? zAddress(instruction.d) : 8 * index,
        }))
      : [],
  );
}

const isIdle = (flow: ProvenanceFlow): boolean =>
  flow.kind === 'sum' && flow.plus.length === 1 && flow.plus[0] === flow.to && flow.minus.length === 0;

/** All read the provenances from before the instruction. A register that keeps its provenance has no flow. */
export function provenanceFlows(instruction: Instruction): ProvenanceFlow[] {
  const flows = saves(instruction);
  for (const use of generalUses(instruction.form))
    for (const to of use.writes ? registerNumbers(instruction, use) : []) {
      const flow = resultFlow(instruction, use.field, to);
      if (!isIdle(flow)) flows.push(flow);
    }
  return flows;
}
