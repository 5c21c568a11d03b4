// The layouts of floating-point numbers.

export type FloatType = 'f16' | 'bf16' | 'f32' | 'f64';

export interface FloatFormat {
  readonly bits: 16 | 32 | 64;
  readonly fractionBits: number;
  /** Also the exponent of the largest numbers. That of the smallest normal ones is 1 less this. */
  readonly bias: number;
}

export const FLOAT_FORMATS: Readonly<Record<FloatType, FloatFormat>> = {
  f16: { bits: 16, fractionBits: 10, bias: 15 },
  bf16: { bits: 16, fractionBits: 7, bias: 127 },
  f32: { bits: 32, fractionBits: 23, bias: 127 },
  f64: { bits: 64, fractionBits: 52, bias: 1023 },
};

export const isFloatType = (type: string): type is FloatType => Object.hasOwn(FLOAT_FORMATS, type);

/** IEEE's own format of a size. */
export const floatTypeOf = (bits: number): FloatType => `f${bits}` as FloatType;

export const signBitOf = ({ bits }: FloatFormat): bigint => 1n << BigInt(bits - 1);

/** The bits of 2 to a power. The power after the largest gives infinity. */
export const powerOfTwoIn = ({ fractionBits, bias }: FloatFormat, exponent: number): bigint =>
  BigInt(bias + exponent) << BigInt(fractionBits);

export const infinityIn = (format: FloatFormat): bigint => powerOfTwoIn(format, format.bias + 1);

export const defaultNanIn = (format: FloatFormat): bigint =>
  infinityIn(format) | (1n << BigInt(format.fractionBits - 1));
