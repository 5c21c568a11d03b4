// How the kernel of one instruction is named and called. Stored modules rely on both, so neither may change.
import type { FaultChecks } from './ir/memory.js';
import { encode, instructionOf } from './isa/decoder.js';
import type { RegisterUse } from './isa/operands/operand.js';
import { isRegister } from './isa/shapes.js';
import type { Field, Fields, Form, Instruction, RegisterField } from './isa/types.js';
import { isVectorOnly, registerUses, usesMatrix } from './isa/uses.js';
import { ALWAYS_ZERO, DISCARDED, pAddress, xAddress, zAddress } from './register-file.js';

/** What a kernel is compiled for. Of the instruction, only its form and its specialising fields count. */
export interface Specialisation {
  readonly instruction: Instruction;
  readonly vl: number;
  /** Only for an instruction that accesses memory, whose kernel then serves one machine. */
  readonly guard?: FaultChecks;
}

export const specialisingFields = ({ operands }: Form): Field[] =>
  operands.flatMap(({ specialises }) => specialises ?? []);

/** Whether a JavaScript kernel serves every VL. It then writes 128 bits, and its caller zeroes any above. */
export const isForAnyLength = (form: Form): boolean => form.isa === 'advsimd' && isVectorOnly(form);

export function kernelName({ instruction, vl }: Specialisation): string {
  const { form, rotation } = instruction;
  const rotates = form.operands.some(({ kind }) => kind === 'rotation');
  const details = specialisingFields(form).map((field) =>
    field === 'r' && rotates ? `_rot${rotation}` : `_${field}${instruction[field]}`,
  );
  return form.name + details.join('') + (isForAnyLength(form) ? '' : `_vl${vl}`);
}

/** Every kernel that these forms need at one VL. */
export function specialisations(forms: readonly Form[], vl: number): Specialisation[] {
  return forms.flatMap((form) => {
    const valuesOf = (field: Field): number[] => Array.from({ length: 2 ** form.fields[field].length }, (_, at) => at);
    const choices = specialisingFields(form).reduce<Partial<Fields>[]>(
      (earlier, field) => earlier.flatMap((fields) => valuesOf(field).map((value) => ({ ...fields, [field]: value }))),
      [{}],
    );
    const instructions = choices.flatMap((fields) => instructionOf(form, encode(form, fields)) ?? []);
    return instructions.map((instruction) => ({ instruction, vl }));
  });
}

/** An instruction on ZA has up to three small numbers, which each get a byte of its kernel's immediate. */
export const MATRIX_FIELDS = ['i', 'k', 't'] as const;

/** The one number that an instruction gives its kernel: an index, a pattern's count or its immediate. */
export function kernelImmediate(instruction: Instruction, vl: number): bigint {
  const { form, i, immediate } = instruction;
  if (usesMatrix(form)) return BigInt(MATRIX_FIELDS.reduceRight((rest, field) => 256 * rest + instruction[field], 0));
  if (form.fields.i.length > 0) return BigInt(i);
  return form.operands.at(-1)?.valueAt?.(instruction, vl) ?? immediate;
}

/** Byte addresses of registers, and the immediate. Where there is no register `a`, that is the immediate's high word. */
export type KernelArguments = [d: number, n: number, m: number, g: number, imm: number, a: number];
export const KERNEL_PARAMETERS = ['d', 'n', 'm', 'g', 'imm', 'a'] as const;

/** A kernel reads its first source through `n` and its second through `m`, so a reversed form needs no code of its own. */
export function sourceParameter({ shape }: Form, field: RegisterField): RegisterField {
  return (['n', 'm', 'a'] as const)[shape.sources.findIndex(({ from }) => from === field)] ?? field;
}

/** The parameters that hold the address of a field's register. */
export function parametersHolding(form: Form, field: RegisterField): RegisterField[] {
  const isSource = form.shape.sources.some((source) => isRegister(source) && source.from === field);
  return !isSource ? [field] : field === 'd' ? [sourceParameter(form, field), field] : [sourceParameter(form, field)];
}

/** The address that a kernel gets for a register. X31 is a word of zeros to read, and a word that nothing reads to write. */
export function registerAddress({ bank, writes }: RegisterUse, number: number): number {
  if (bank === 'z') return zAddress(number);
  if (bank === 'p') return pAddress(number);
  return xAddress(bank === 'x' && number === 31 ? (writes ? DISCARDED : ALWAYS_ZERO) : number);
}

export function kernelArguments(instruction: Instruction, vl: number): KernelArguments {
  const { form } = instruction;
  const immediate = kernelImmediate(instruction, vl);
  const addresses = { d: 0, n: 0, m: 0, g: pAddress(0), a: Number(BigInt.asIntN(32, immediate >> 32n)) };
  for (const use of registerUses(form))
    for (const name of parametersHolding(form, use.field))
      addresses[name] = registerAddress(use, instruction[use.field]);
  return [addresses.d, addresses.n, addresses.m, addresses.g, Number(BigInt.asIntN(32, immediate)), addresses.a];
}
