// The types of a module that `satlane generate` writes.

import { encode, instructionOf } from '../isa/decoder.js';
import { instructionText } from '../isa/syntax.js';
import type { Field, Instruction } from '../isa/types.js';
import { registerUses } from '../isa/uses.js';
import {
  isForAnyLength,
  KERNEL_PARAMETERS,
  kernelArguments,
  kernelName,
  parametersHolding,
  type Specialisation,
} from '../kernel-call.js';

export const MODULE_TYPES = `/** Live views of one vector register, lane 0 first. */
export interface VectorRegister {
  ${['Int8', 'Uint8', 'Int16', 'Uint16', 'Int32', 'Uint32', 'BigInt64', 'BigUint64', 'Float32', 'Float64']
    .map((type) => `readonly ${type.replace(/^(?:Big)?(\w)\D+/, '$1').toLowerCase()}: ${type}Array;`)
    .join('\n')}
}

export interface PredicateRegister {
  /** Live, with one bit for each byte of a vector. */
  readonly bytes: Uint8Array;
  /** One value or a short list repeats. */
  setLanes(bits: 8 | 16 | 32 | 64, active: boolean | ArrayLike<boolean | number>): void;
  getLanes(bits: 8 | 16 | 32 | 64): boolean[];
}

type Digit = 0 | 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8 | 9;
type PredicateNumber = \`\${Digit}\` | \`1\${0 | 1 | 2 | 3 | 4 | 5}\`;
type VectorNumber = \`\${'' | 1 | 2}\${Digit}\` | '30' | '31';

/** What every kernel takes first. */
export interface Registers {
  readonly vl: number;
  readonly z: readonly VectorRegister[] & Readonly<Record<VectorNumber, VectorRegister>>;
  readonly p: readonly PredicateRegister[] & Readonly<Record<PredicateNumber, PredicateRegister>>;
  fpcr: number;
  /** The cumulative flags of floating point. A kernel returns QC instead. */
  fpsr: number;
  /** The number by which a kernel is given a register, such as 'z3' or 'p0'. */
  offsetOf(name: string): number;
}

/** It returns a number that is not zero where an AdvSIMD instruction sets QC. */
export type Kernel = (registers: Registers, ...operands: number[]) => number;

/** A register file of zeros, for one of \`vectorLengths\`. */
export declare function createRegisters(vl: number): Registers;
export declare const formatVersion: number;
export declare const vectorLengths: readonly number[];
export declare const strategy: string;
export declare const kernels: Readonly<Record<string, Kernel>>;
declare const all: { formatVersion: typeof formatVersion; vectorLengths: typeof vectorLengths; strategy: typeof strategy; kernels: typeof kernels };
export default all;`;

/** The same instruction with a register of its own in each field. */
function sampleOf(instruction: Instruction): Instruction {
  const { form } = instruction;
  const kept = Object.fromEntries(Object.keys(form.fields).map((field) => [field, instruction[field as Field]]));
  return instructionOf(form, encode(form, { ...kept, d: 0, n: 1, m: 2, a: 3, g: 0 })) as Instruction;
}

/** Of a kernel that uses so many of its parameters, with a call as an example. */
export function kernelType({ instruction, vl }: Specialisation, count: number): string {
  const sample = sampleOf(instruction);
  const { form } = sample;
  const name = kernelName({ instruction, vl });
  const registers = new Map<string, string>(
    registerUses(form).flatMap(({ field, bank }) =>
      parametersHolding(form, field).map((parameter) => [parameter, `${bank}${sample[field]}`] as const),
    ),
  );
  const values = kernelArguments(sample, vl);
  const parameters = KERNEL_PARAMETERS.slice(0, count);
  const args = parameters.map(
    (each, rank) => registers.get(each) ?? (each === 'imm' || each === 'a' ? values[rank] : 0),
  );
  const note = isForAnyLength(form) ? ' It leaves all above bit 127 as it is.' : '';
  return `/** \`${name}(${['registers', ...args].join(', ')})\` does \`${instructionText(sample)}\`.${note} */
export declare function ${name}(${['registers: Registers', ...parameters.map((each) => `${each}: number`)].join(', ')}): number;`;
}
