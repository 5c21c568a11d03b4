export type LaneBits = 8 | 16 | 32 | 64;
export type Isa = 'advsimd' | 'sve';
export type Feature = 'rdm' | 'sve' | 'sve2' | 'sme';
export type RegisterField = 'd' | 'n' | 'm';

/** Letters of a bit pattern: registers d, n, m and g, (i)ndex, constant k, (r)otation and pa(t)tern. */
export type Field = RegisterField | 'g' | 'i' | 'k' | 'r' | 't';

/** A register as the assembly syntax writes it. */
export interface RegisterOperand {
  readonly kind: 'register';
  readonly bank: 'z' | 'v' | 'scalar';
  readonly field: RegisterField;
  readonly bits: LaneBits;
  /** The lane count of an AdvSIMD arrangement. */
  readonly lanes?: number;
  readonly indexed?: boolean;
  /** Written with no element size, as in `movprfx z0, z1`. */
  readonly untyped?: boolean;
}

export type Operand =
  | RegisterOperand
  | { readonly kind: 'governing'; readonly mode: 'm' | 'z' }
  | { readonly kind: 'counted'; readonly bits: LaneBits }
  | { readonly kind: 'leftShift' | 'rightShift' | 'shiftedByte'; readonly bits: LaneBits }
  | { readonly kind: 'rotation'; readonly angles: readonly number[] }
  | { readonly kind: 'pattern' };

/** Which lane of a source register feeds a result lane. `sourceLane` in shapes.ts defines each. */
export type Pick =
  | 'same'
  | 'lowByte'
  | 'indexed'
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

export type Source = RegisterSource | { readonly from: 'immediate' | 'activeCount' };

export interface Shape {
  readonly sources: readonly Source[];
  /** Where narrowed results go. `low` and `bottom` zero the other half; `high` and `top` keep it. */
  readonly narrowInto?: 'low' | 'high' | 'bottom' | 'top';
}

export type OperationKind =
  'move' | 'add' | 'negate' | 'absolute' | 'multiplyHigh' | 'multiplyLong' | 'shiftLeft' | 'shiftByLane' | 'narrow';

/** The arithmetic of one lane. */
export interface Operation {
  readonly kind: OperationKind;
  /** How the first and second source are read. */
  readonly signed: readonly [boolean, boolean];
  readonly resultSigned: boolean;
  readonly saturates: boolean;
  readonly rounds?: boolean;
  readonly subtracts?: boolean;
  /** The destination's old value is a further source. */
  readonly accumulates?: boolean;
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
  /** Tells apart the kernel names of one mnemonic and arrangement. */
  readonly tag: string;
  readonly shape: Shape;
  readonly variants: readonly Variant[];
  /** A selector that belongs to other instructions. Every other unlisted selector is reserved. */
  readonly foreign?: string;
}

export type Row = readonly [mnemonic: string, pattern: string, format: Format, operation: Operation, feature?: Feature];

/** A row at one element size and arrangement. */
export interface Form {
  readonly mnemonic: string;
  /** Unique, and the stem of the form's kernel names. */
  readonly name: string;
  readonly isa: Isa;
  readonly feature: Feature | undefined;
  readonly mask: number;
  readonly value: number;
  /** Bit positions of each field, most significant first. */
  readonly fields: Readonly<Record<Field, readonly number[]>>;
  readonly operands: readonly Operand[];
  readonly shape: Shape;
  readonly operation: Operation;
  /** The size of a result lane. */
  readonly bits: LaneBits;
  /** Results computed in each 128-bit segment. */
  readonly lanes: number;
  readonly predication: 'm' | 'z' | undefined;
}

/** A decoded word. Fields that the form lacks are 0. */
export interface Instruction {
  readonly word: number;
  readonly form: Form;
  readonly d: number;
  readonly n: number;
  readonly m: number;
  readonly g: number;
  readonly index: number;
  /** A shift amount, an addend, or the multiplier of a pattern. */
  readonly immediate: number;
  /** In degrees. */
  readonly rotation: number;
  readonly pattern: number;
}
