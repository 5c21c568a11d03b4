import type { Field, Fields, LaneBits, RegisterField } from './fields.js';
import type { Operand } from './operands/operand.js';
import type { Operation } from './operations.js';

export type { MatrixOperand, Operand, RegisterOperand, RegisterUse, SveAddress } from './operands/operand.js';
export type { Operation } from './operations.js';

export type { Field, Fields, LaneBits, RegisterField } from './fields.js';
/** Which access checks apply. Loads and stores of vector registers count as `advsimd` or `sve`. */
export type Isa = 'advsimd' | 'sve' | 'general';
/** An optional part of the architecture, by Arm's name for it in lower case. */
export type Feature =
  | 'rdm'
  | 'sve'
  | 'sve2'
  | 'sme'
  | 'dotprod'
  | 'i8mm'
  | 'sha3'
  | 'pmull'
  | 'fp16'
  | 'crc'
  | 'bitperm'
  | 'bf16'
  | 'fhm'
  | 'fcma'
  | 'jscvt'
  | 'frintts'
  | 'f32mm'
  | 'lse'
  | 'aes'
  | 'sha2'
  | 'sha512'
  | 'sm3'
  | 'sm4'
  | 'sve2p1'
  | 'sme2'
  | 'sme_i16i64'
  | 'sme_f64f64';

/** Which lane of a source register feeds a result lane. `sourceLane` in shapes.ts defines each. */
export type Pick =
  | 'same'
  | 'lowByte'
  /** An unsigned count, from a lane of this size or of 64 bits, as the signed count of a shift left or right. */
  | 'leftCount'
  | 'rightCount'
  | 'indexed'
  /** The indexed group of lanes that is as large as a result lane. */
  | 'group'
  | 'firstOfPair'
  | 'secondOfPair'
  | 'bottom'
  | 'top'
  | 'low'
  | 'high'
  | 'complexPart'
  | 'complexRotated'
  | 'complexIndexed';

export interface RegisterSource {
  readonly from: RegisterField;
  readonly pick: Pick;
}

export type LaneSource = RegisterSource | { readonly from: 'immediate' | 'activeCount' };

export interface Shape {
  readonly sources: readonly LaneSource[];
  /** Where narrowed results go. `low` and `bottom` zero the other half; `high` and `top` keep it. */
  readonly narrowInto?: 'low' | 'high' | 'bottom' | 'top';
}

/** One element size and arrangement of a format. */
export interface Variant {
  /** Replaces the `x` bits of a row's pattern, left to right. */
  readonly selector: string;
  readonly operands: readonly Operand[];
}

/** Operand syntax and shape, declared once and shared by many rows. */
export interface Format {
  readonly isa: Isa;
  /** Tells apart the names of one mnemonic and destination. Without it, a form is named after all its operands. */
  readonly tag?: string;
  readonly shape: Shape;
  /** Called on first use, which keeps importing the package quick. */
  readonly variants: () => readonly Variant[];
  /** Selectors that belong to other instructions. Every other unlisted selector is reserved. */
  readonly foreign?: readonly string[];
}

/**
 * One encoding, bit 31 first. Letters are fields, where capitals are the top bits of a field that is out of order
 * in the word, and the format fills in the `x` bits.
 */
export type Row = readonly [mnemonic: string, pattern: string, format: Format, operation: Operation, feature?: Feature];

/** What the assembler and the disassembler need: a form, or another spelling of one. */
export interface Spelling {
  readonly mnemonic: string;
  readonly operands: readonly Operand[];
}

/** A row at one element size and arrangement. */
export interface Form extends Spelling {
  /** Unique, and the stem of the form's kernel names. */
  readonly name: string;
  readonly isa: Isa;
  readonly feature: Feature | undefined;
  readonly mask: number;
  readonly value: number;
  /** It is of the ciphers, SVE2.1, SME or SME2, whose code is loaded only when needed, and which have no ready Wasm. */
  readonly isRare: boolean;
  /** The switches of SME that must be on for it, as a mode. */
  readonly needs: number;
  /** Bit positions of each field, most significant first. A register's number may have `CONSTANT_BITS` among them. */
  readonly fields: Readonly<Record<Field, readonly number[]>>;
  readonly shape: Shape;
  readonly operation: Operation;
  /** The size of a result lane, or of a general register. */
  readonly bits: LaneBits;
  /** Results computed in each 128-bit segment. */
  readonly lanes: number;
  readonly predication: 'm' | 'z' | undefined;
}

/** A decoded word. Fields that the form lacks are 0. */
export interface Instruction extends Readonly<Fields> {
  readonly word: number;
  readonly form: Form;
  /** What the fields of its immediate operand stand for: a shift, an addend, an offset or a mask. */
  readonly immediate: bigint;
  /** In degrees. */
  readonly rotation: number;
}
