import type { Field, Fields, LaneBits, RegisterField } from '../fields.js';
import type { Token } from './tokens.js';

/** Registers that an operand names. A form may also read a destination: see `registerUses`. */
export interface RegisterUse {
  /** `x` reads register 31 as zero, and `sp` as the stack pointer. */
  readonly bank: 'z' | 'p' | 'x' | 'sp';
  readonly field: RegisterField;
  /** How many registers, and how far apart they lie if they are not consecutive. */
  readonly count: number;
  readonly stride?: number;
  readonly reads: boolean;
  readonly writes: boolean;
}

/** The fields of the word being assembled. */
export interface Encoder {
  readonly fields: Partial<Fields>;
  widthOf(field: Field): number;
  /** The address of the word. */
  readonly address: bigint;
  /** The address that a token names. Where only a linker will know, it notes the relocation and gives undefined. */
  resolve(token: Token, relocation: number): bigint | undefined;
}

export interface OperandBase {
  /** With `N` for a register number and `I` for any other number. */
  readonly syntax: string;
  readonly uses?: readonly RegisterUse[];
  /** For a register whose number has bits that the word leaves out: each of its bits, as `x`, `0` or `1`. */
  readonly numbering?: readonly [field: RegisterField, bits: string];
  /** Fields that change the code of a kernel. Registers, the index and `value` are its arguments. */
  readonly specialises?: readonly Field[];
  /** How many tokens from `at` on it takes, judging by their kinds alone, or undefined when they are not its own. */
  match(tokens: readonly Token[], at: number): number | undefined;
  /** Sets its fields from the tokens that it matched, or throws an `OperandError`. */
  encode(tokens: readonly Token[], into: Encoder): void;
  /** As GNU objdump prints it. Empty where it is left out. */
  print(fields: Fields, address: bigint): string;
  /**
   * Unless it `isBitMask`, this must be a constant plus a weight for each set bit, once the bits of `shiftedBy` are
   * known. The interpreter's tables hold those weights.
   */
  value?(fields: Fields): bigint;
  /** The top bits of a field that shift the rest of the value. */
  readonly shiftedBy?: readonly [field: Field, bits: number];
  readonly isBitMask?: boolean;
  /** Its value where that depends on the vector length. */
  valueAt?(fields: Fields, vl: number): bigint;
  /** False for reserved values of its fields. */
  isValid?(fields: Fields): boolean;
  /** The same as data, where each field just has a largest value. `atMost` gives both. */
  readonly limits?: Partial<Fields>;
}

export function atMost(limits: Partial<Fields>): Pick<OperandBase, 'isValid' | 'limits'> {
  const entries = Object.entries(limits) as [Field, number][];
  return { limits, isValid: (fields) => entries.every(([field, largest]) => fields[field] <= largest) };
}

export interface RegisterOperand extends OperandBase {
  readonly kind: 'register';
  readonly bank: 'z' | 'v' | 'scalar' | 'general' | 'p';
  readonly field: RegisterField;
  readonly bits: LaneBits;
  /** The lane count of an AdvSIMD arrangement. */
  readonly lanes?: number;
  /** The field that chooses one element. */
  readonly index?: 'i' | 'j';
  /** The length of a list. */
  readonly count?: number;
  readonly stride?: number;
  /** A predicate that holds a count of lanes. */
  readonly isCounter?: boolean;
  /** What follows its number, such as `.8h`. */
  readonly suffix: string;
}

/** Part of ZA, or ZT0. A tile's number is in field t, and a row or a slice is chosen by register a plus field k. */
export interface MatrixOperand extends OperandBase {
  readonly kind: 'matrix';
  /** `tiles` are those of a mask in field k. `rows` count through all of ZA, and slices through one tile. */
  readonly view: 'tile' | 'tiles' | 'horizontal' | 'vertical' | 'rows' | 'table';
  readonly bits: LaneBits;
  readonly suffix: string;
  /** How many neighbouring rows or slices, and how many such runs spread evenly over ZA. */
  readonly span: number;
  readonly group: number;
}

/** The size of an element. One of 128 bits is computed as two lanes of 64. */
export const elementBits = ({ bits, suffix }: Pick<RegisterOperand, 'bits' | 'suffix'>): number =>
  suffix === '.q' ? 128 : bits;

/** A base plus an immediate or an index, or a base that moves before or after the access. */
export type AddressMode = 'offset' | 'indexed' | 'preIndex' | 'postIndex' | 'postIndexByRegister';

/** A base, plus an index or else the operand's value. Where either register is a vector, each lane has an address. */
export interface SveAddress {
  readonly base: RegisterOperand;
  readonly index?: RegisterOperand;
  readonly extension?: 'uxtw' | 'sxtw';
  /** Of the index, to the left. */
  readonly shift?: number;
}

export type Operand =
  | RegisterOperand
  | MatrixOperand
  | (OperandBase &
      (
        | { readonly kind: 'governing'; readonly mode: 'm' | 'z' | undefined }
        | { readonly kind: 'rotation'; readonly angles: readonly number[] }
        | { readonly kind: 'immediate'; readonly range?: readonly [min: number, max: number] }
        | { readonly kind: 'address'; readonly mode: AddressMode; readonly sve?: SveAddress }
        | { readonly kind: 'counted' | 'pattern'; readonly bits: LaneBits }
        | { readonly kind: 'shift' | 'extended' | 'condition' | 'name' | 'target' }
      ));

/** `match` for an operand of one token. */
export const one =
  (accepts: (token: Token) => boolean): OperandBase['match'] =>
  (tokens, at) =>
    at < tokens.length && accepts(tokens[at]) ? 1 : undefined;
