// What a form reads and writes, from its operands and its operation.
import { memoize } from '../caches.js';
import { floatTypeOf, type FloatType } from '../float-formats.js';
import { FPSR, ZA_ON } from '../register-file.js';
import type { MatrixOperand, RegisterOperand } from './operands/operand.js';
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
export function registerNumbers(instruction: Instruction, { bank, field, count, stride = 1 }: RegisterUse): number[] {
  if (bank === 'x' && instruction[field] === 31) return [];
  if (count === 1) return [instruction[field]];
  const numbers = Array.from(
    { length: count },
    (_, step) => (instruction[field] + step * stride) % (bank === 'p' ? 16 : 32),
  );
  return bank === 'x' ? numbers.filter((number) => number < 31) : numbers;
}

/** Each register that an instruction reads, or else writes, in the order of its operands. */
export function registersUsed(
  instruction: Instruction,
  role: 'reads' | 'writes',
): { bank: RegisterUse['bank']; number: number }[] {
  const used = [];
  for (const use of registerUses(instruction.form))
    if (use[role]) for (const number of registerNumbers(instruction, use)) used.push({ bank: use.bank, number });
  return used;
}

/** The numbers of those that are Z or V registers. */
export const vectorsUsed = (instruction: Instruction, role: 'reads' | 'writes'): number[] =>
  registersUsed(instruction, role).flatMap(({ bank, number }) => (bank === 'z' ? number : []));

export const setsQc = ({ isa, operation }: Form): boolean => isa === 'advsimd' && operation.saturates;

/** Whether it reads only Z and P registers, and writes only one Z register or group, apart from FPCR and FPSR. */
export const isVectorOnly = memoize((form: Form): boolean => {
  const uses = registerUses(form);
  const written = uses.filter(({ writes }) => writes);
  const writesOneVector = written.length === 1 && written[0].bank === 'z';
  const { readsFlags, setsFlags } = form.operation;
  return (
    writesOneVector &&
    uses.every(({ bank }) => bank === 'z' || bank === 'p') &&
    !accessesMemory(form) &&
    !usesMatrix(form) &&
    !readsFlags &&
    !setsFlags
  );
});

/** A host in the scope `'vector'` shares Z, P and QC alone, and keeps floating point and SME's modes to itself. */
export const isInVectorScope = (form: Form): boolean => isVectorOnly(form) && !form.operation.float && !form.needs;

export const writesPredicate = ({ operands: [first] }: Form): boolean =>
  first.kind === 'register' && first.bank === 'p';

export const isOfSme = ({ feature }: Form): boolean => feature?.startsWith('sme') ?? false;
export const usesMatrix = ({ needs }: Form): boolean => (needs & ZA_ON) !== 0;
export const matrixOf = ({ operands }: Form): MatrixOperand =>
  operands.find((operand) => operand.kind === 'matrix') as MatrixOperand;
export const writesMatrix = (form: Form): boolean => form.operands[0]?.kind === 'matrix' && !isStore(form);
/** Whether what it gives depends on what ZA or ZT0 held. A predicate keeps the elements that it leaves out of a move. */
export const readsMatrix = (form: Form): boolean =>
  usesMatrix(form) &&
  form.operation.access !== 'load' &&
  form.operation.kind !== 'zeroMatrix' &&
  form.operation.term !== 'both' &&
  (form.operation.kind !== 'moveToMatrix' || form.predication !== undefined);
export const changesMode = ({ operation }: Form): boolean => operation.kind === 'writeMode';

export const accessesMemory = ({ operation }: Form): boolean => operation.access !== undefined;
export const isStore = ({ operation }: Form): boolean => operation.access === 'store';
/** CASP names two consecutive X registers in one field. */
export const usesRegisterPair = (form: Form): boolean =>
  registerUses(form).some(({ bank, count }) => bank === 'x' && count > 1);
export const isPrefix = ({ operation }: Form): boolean => Boolean(operation.isPrefix);

/** Whether what it does depends on where it lies. */
export const needsAddress = ({ operands, operation }: Form): boolean =>
  operation.flow !== undefined || operands.some(({ kind }) => kind === 'target');

/** Whether `exec` and `compile` refuse it in every scope. */
export const needsProgram = (form: Form): boolean => needsAddress(form) || Boolean(form.operation.isProgramOnly);

/** Two register fields that must differ, and what it means where they are equal. */
interface Overlap {
  readonly pair: readonly [RegisterUse, RegisterUse];
  readonly reason: string;
}

/** The overlaps for which the architecture leaves a load or store to the processor's choice. */
export const forbiddenOverlaps = memoize((form: Form): readonly Overlap[] => {
  const uses = accessesMemory(form) ? registerUses(form) : [];
  const between = (first: RegisterUse | undefined, others: readonly RegisterUse[], reason: string): Overlap[] =>
    first ? others.filter((other) => other !== first).map((other) => ({ pair: [first, other], reason })) : [];
  const moved = uses.filter(({ field }) => field === 'd' || field === 'a');
  const loaded = moved.find(({ writes }) => writes);
  const status = form.operation.kind === 'storeExclusive' ? useOfField(form, 'm') : undefined;
  const movingBase = uses.find(({ field, writes }) => field === 'n' && writes);
  const movedGenerals = moved.filter(({ bank }) => bank === 'x');
  return [
    ...between(loaded, moved, 'it loads one register twice'),
    ...between(status, uses, 'its status goes to a register that it reads'),
    ...between(movingBase, movedGenerals, 'it moves on the register that it transfers'),
  ];
});

/** Why an instruction is unpredictable, if it is. The stack pointer and the zero register share only their number. */
export const unpredictability = (instruction: Instruction): string | undefined =>
  forbiddenOverlaps(instruction.form).find(
    ({ pair: [a, b] }) =>
      instruction[a.field] === instruction[b.field] && (a.bank === b.bank || instruction[a.field] !== 31),
  )?.reason;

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

/** The flags of FPSR that it raises only in making a NaN or an infinity, and nearly only from finite sources. */
export function notFiniteFlags({ operation: { float } }: Form): number {
  const makesFloat = float?.op !== undefined && (float.result === 'f' || float.result === 'bf');
  return makesFloat ? FPSR.OFC | FPSR.DZC | (float.makesNan ? FPSR.IOC : 0) : 0;
}

export const usesStackAsBase = ({ form, n }: Instruction): boolean =>
  n === 31 && accessesMemory(form) && registerUses(form).some(({ bank, field }) => bank === 'sp' && field === 'n');

/** Whether it moves the stack pointer to its access first. */
export const isPush = (instruction: Instruction): boolean =>
  usesStackAsBase(instruction) &&
  instruction.form.operands.some((each) => each.kind === 'address' && each.mode === 'preIndex');
