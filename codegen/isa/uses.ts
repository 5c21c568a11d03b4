// What a form reads and writes, from its operands and its operation.
import { memoize } from '../caches.js';
import { floatTypeOf, type FloatType } from '../float-formats.js';
import type { RegisterOperand } from './operands/operand.js';
import { registerOperands } from './shapes.js';
import type { Form, Instruction, RegisterField, RegisterUse } from './types.js';

function readsDestination(form: Form): boolean {
  const { shape, operation, predication } = form;
  const keepsLanes = predication === 'm' || shape.narrowInto === 'high' || shape.narrowInto === 'top';
  const writesOneLane = registerOperands(form)[0]?.index !== undefined;
  return keepsLanes || writesOneLane || Boolean(operation.accumulates) || overwritesSource(form);
}

export const overwritesSource = (form: Form): boolean =>
  form.shape.sources.some(({ from }) => from === 'd') ||
  registerOperands(form).filter(({ field }) => field === 'd').length > 1;

/** One entry for each register field. */
export const registerUses = memoize((form: Form): readonly RegisterUse[] => {
  const byField = new Map(form.operands.flatMap((operand) => operand.uses ?? []).map((use) => [use.field, use]));
  return [...byField.values()].map((use) =>
    use.field === 'd' && readsDestination(form) ? { ...use, reads: true } : use,
  );
});

export const useOfField = (form: Form, field: RegisterField): RegisterUse =>
  registerUses(form).find((use) => use.field === field) as RegisterUse;

/** The numbers of the registers that a use names. The zero register is none. */
export function registerNumbers(instruction: Instruction, { bank, field, count }: RegisterUse): number[] {
  if (bank === 'x' && instruction[field] === 31) return [];
  if (count === 1) return [instruction[field]];
  return Array.from({ length: count }, (_, step) => (instruction[field] + step) % 32);
}

/** Each register that an instruction reads, or else writes, in the order of its operands. */
export function registersUsed(
  instruction: Instruction,
  role: 'reads' | 'writes',
): { bank: RegisterUse['bank']; number: number }[] {
  return registerUses(instruction.form).flatMap((use) =>
    use[role] ? registerNumbers(instruction, use).map((number) => ({ bank: use.bank, number })) : [],
  );
}

/** The numbers of those that are Z or V registers. */
export const vectorsUsed = (instruction: Instruction, role: 'reads' | 'writes'): number[] =>
  registersUsed(instruction, role).flatMap(({ bank, number }) => (bank === 'z' ? number : []));

export const setsQc = ({ isa, operation }: Form): boolean => isa === 'advsimd' && operation.saturates;

/** Whether it reads only Z and P registers, and writes only one Z register, apart from FPCR and FPSR. */
export const isVectorOnly = memoize((form: Form): boolean => {
  const uses = registerUses(form);
  const written = uses.filter(({ writes }) => writes);
  const writesOneVector = written.length === 1 && written[0].bank === 'z' && written[0].count === 1;
  const { readsFlags, setsFlags } = form.operation;
  return (
    writesOneVector &&
    uses.every(({ bank }) => bank === 'z' || bank === 'p') &&
    !accessesMemory(form) &&
    !readsFlags &&
    !setsFlags
  );
});

/** A host in the scope `'vector'` shares Z, P and QC alone, and keeps floating point to itself. */
export const isInVectorScope = (form: Form): boolean => isVectorOnly(form) && !form.operation.float;

export const writesPredicate = ({ operands: [first] }: Form): boolean =>
  first.kind === 'register' && first.bank === 'p';

export const accessesMemory = memoize(({ operation }: Form): boolean => /^(load|store)/.test(operation.kind));

/** Whether what it does depends on where it lies. */
export const needsAddress = ({ operands, operation }: Form): boolean =>
  operation.flow !== undefined || operands.some(({ kind }) => kind === 'target');

/** Why the architecture leaves a load or store to the processor's choice, if it does. */
export function unpredictability(instruction: Instruction): string | undefined {
  if (!accessesMemory(instruction.form)) return undefined;
  const uses = registerUses(instruction.form);
  const moved = uses.filter(({ field }) => field === 'd' || field === 'a');
  if (moved.length > 1 && moved[0].writes && instruction.d === instruction.a) return 'it loads one register twice';
  const base = uses.find(({ field, writes }) => field === 'n' && writes);
  const isMoved = ({ bank, field }: RegisterUse): boolean => bank === 'x' && instruction[field] === instruction.n;
  return base && instruction.n !== 31 && moved.some(isMoved) ? 'it moves on the register that it transfers' : undefined;
}

export const isStore = ({ operation }: Form): boolean => operation.kind.startsWith('store');

/** Whether it is a branch to an address in a register. */
export const isIndirect = ({ form }: Pick<Instruction, 'form'>): boolean =>
  form.operation.flow !== undefined && !form.operands.some(({ kind }) => kind === 'target');

/** The format in which an instruction reads or writes the lanes of an operand, where those are floats. */
export function floatTypeIn(
  { operation: { float, kind } }: Form,
  { field, bits, bank }: RegisterOperand,
): FloatType | undefined {
  const isCount = field === 'm' && (float?.op === 'scale' || kind === 'trigSquare' || kind === 'trigSelect');
  const number =
    isCount || bank === 'general' || bank === 'p' ? undefined : field === 'd' ? float?.result : float?.source;
  return number === 'bf' ? 'bf16' : number === 'f' ? floatTypeOf(bits) : undefined;
}
