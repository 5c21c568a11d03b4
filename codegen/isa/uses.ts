// What a form reads and writes, from its operands and its operation.
import type { Form, Instruction, RegisterField, RegisterUse } from './types.js';

function readsDestination({ shape, operation, predication, operands: [first] }: Form): boolean {
  const keepsLanes = predication === 'm' || shape.narrowInto === 'high' || shape.narrowInto === 'top';
  const writesOneLane = first?.kind === 'register' && first.index !== undefined;
  return (
    keepsLanes || writesOneLane || Boolean(operation.accumulates) || shape.sources.some(({ from }) => from === 'd')
  );
}

const usesByForm = new Map<Form, readonly RegisterUse[]>();

/** One entry for each register field. */
export function registerUses(form: Form): readonly RegisterUse[] {
  let uses = usesByForm.get(form);
  if (!uses) {
    const byField = new Map(form.operands.flatMap((operand) => operand.uses ?? []).map((use) => [use.field, use]));
    uses = [...byField.values()].map((use) =>
      use.field === 'd' && readsDestination(form) ? { ...use, reads: true } : use,
    );
    usesByForm.set(form, uses);
  }
  return uses;
}

export const useOfField = (form: Form, field: RegisterField): RegisterUse =>
  registerUses(form).find((use) => use.field === field) as RegisterUse;

/** The numbers of the registers that a use names. The zero register is none. */
export function registerNumbers(instruction: Instruction, { bank, field, count }: RegisterUse): number[] {
  if (bank === 'x' && instruction[field] === 31) return [];
  return Array.from({ length: count }, (_, step) => (instruction[field] + step) % 32);
}

export const setsQc = ({ isa, operation }: Form): boolean => isa === 'advsimd' && operation.saturates;

/** Whether it reads only Z and P registers, and writes only one Z register and QC. */
export function isVectorOnly(form: Form): boolean {
  const uses = registerUses(form);
  const written = uses.filter(({ writes }) => writes);
  const writesOneVector = written.length === 1 && written[0].bank === 'z' && written[0].count === 1;
  return writesOneVector && uses.every(({ bank }) => bank === 'z' || bank === 'p');
}
