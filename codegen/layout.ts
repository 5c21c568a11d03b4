import { patternCount } from './isa/patterns.js';
import { isRegister, rotationsOf } from './isa/shapes.js';
import type { Form, Instruction, RegisterField } from './isa/types.js';

// Where everything lies in a machine's one buffer. The strides fit VL 2048, so addresses do not depend on VL.
export const SEGMENT_BYTES = 16;
export const zAddress = (register: number): number => register * 256;
export const pAddress = (register: number): number => zAddress(32) + register * 32;
/** An int32 that is not zero when FPSR.QC is set. */
export const QC_ADDRESS = pAddress(16);
/** One int32 for each array of a stream: the address of its next piece. */
export const portAddress = (port: number): number => QC_ADDRESS + 16 + 4 * port;
/** Arrays from outside the buffer are streamed through this area. */
export const STAGING_ADDRESS = 16 * 1024;
export const HEAP_ADDRESS = 256 * 1024;

/** A register that a stream loads or stores at each step. */
export interface Port {
  readonly direction: 'input' | 'output';
  readonly bank: 'z' | 'p';
  readonly register: number;
  /** Bytes moved at each step. */
  readonly width: number;
}

/** What a kernel is compiled for. Registers and the immediate stay arguments. */
export interface Specialisation {
  readonly form: Form;
  readonly rotation: number;
  readonly vl: number;
}

/** AdvSIMD kernels do not name a VL. Stored modules are looked up by these names, so they must never change. */
export function kernelName({ form, rotation, vl }: Specialisation): string {
  return form.name + (rotationsOf(form).length > 1 ? `_rot${rotation}` : '') + (form.isa === 'sve' ? `_vl${vl}` : '');
}

/** The one number that an instruction gives its kernel: an index, a shift, an addend or a pattern's count. */
export function kernelImmediate({ form, index, immediate, pattern }: Instruction, vl: number): number {
  if (form.fields.i.length > 0) return index;
  return form.fields.t.length > 0 ? patternCount(pattern, vl / form.bits) * immediate : immediate;
}

export type KernelArguments = [d: number, n: number, m: number, g: number, imm: number];

/** A kernel reads its first source through `n` and its second through `m`, so a reversed form needs no code of its own. */
export function kernelParameter({ shape }: Form, field: RegisterField): RegisterField {
  return (['n', 'm'] as const)[shape.sources.findIndex(({ from }) => from === field)] ?? field;
}

/** Byte addresses of the destination, the two sources and the predicate, then the immediate. */
export function kernelArguments(instruction: Instruction, vl: number): KernelArguments {
  const { form, d, g } = instruction;
  const [n = 0, m = 0] = form.shape.sources.filter(isRegister).map(({ from }) => zAddress(instruction[from]));
  return [zAddress(d), n, m, pAddress(g), kernelImmediate(instruction, vl)];
}
