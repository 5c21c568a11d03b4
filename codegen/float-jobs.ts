// The few operations that all floating-point instructions are made of, and how compiled code names one in a number.
// Stored kernel modules hold those numbers, so the lists here may only grow at their ends.

export const FLOAT_OPS = [
  'add',
  'subtract',
  'multiply',
  'multiplyExtended',
  'divide',
  'squareRoot',
  // The third operand is the addend, in the type of the result.
  'multiplyAdd',
  'reciprocalStep',
  'rootStep',
  'minimum',
  'maximum',
  'minimumNumber',
  'maximumNumber',
  // Comparisons give all ones or zero, and an order gives NZCV.
  'equal',
  'greater',
  'greaterOrEqual',
  'unordered',
  'order',
  'orderSignalling',
  // The last three of these raise the inexact flag.
  'roundToIntegral',
  'roundExactly',
  'roundToWord',
  'roundToDoubleword',
  // Between floats. SVE's halves always have IEEE's format.
  'convert',
  'convertIeee',
  // The count is that of the integer's fraction bits.
  'toInteger',
  'fromInteger',
  'toJavaScript',
  'reciprocalEstimate',
  'rootEstimate',
  'reciprocalExponent',
  'scale',
  'logarithm',
  'powerFraction',
  // The third operand, plus the products of the two bfloat16 halves of the others.
  'bfDot',
  // The sum of the products of the two IEEE halves of each operand, rounded once.
  'halfDot',
] as const;
export type FloatOp = (typeof FLOAT_OPS)[number];

export const NUMBER_TYPES = ['f16', 'bf16', 'f32', 'f64', 'i16', 'i32', 'i64', 'u16', 'u32', 'u64'] as const;
export type NumberType = (typeof NUMBER_TYPES)[number];

export const bitsOfType = (type: NumberType): 16 | 32 | 64 => Number(type.slice(-2)) as 16 | 32 | 64;

/** The first four are FPCR's, in the order of their codes, and `current` is whichever of them it holds. */
export const ROUNDINGS = ['nearest', 'up', 'down', 'zero', 'away', 'odd', 'current'] as const;
export type Rounding = (typeof ROUNDINGS)[number];

/** One operation on each lane. A number lies in the low bits of its lane, and a result is extended to fill it. */
export interface FloatJob {
  readonly op: FloatOp;
  readonly from: NumberType;
  readonly to: NumberType;
  readonly rounding: Rounding;
  readonly laneBits: 16 | 32 | 64;
}

export const codeOfJob = ({ op, from, to, rounding, laneBits }: FloatJob): number =>
  FLOAT_OPS.indexOf(op) |
  (NUMBER_TYPES.indexOf(from) << 6) |
  (NUMBER_TYPES.indexOf(to) << 10) |
  (ROUNDINGS.indexOf(rounding) << 14) |
  ((laneBits >> 5) << 17);

export const jobOfCode = (code: number): FloatJob => ({
  op: FLOAT_OPS[code & 63],
  from: NUMBER_TYPES[(code >> 6) & 15],
  to: NUMBER_TYPES[(code >> 10) & 15],
  rounding: ROUNDINGS[(code >> 14) & 7],
  laneBits: (16 << (code >> 17)) as FloatJob['laneBits'],
});

/** Does a job on the operands of memory-map.ts, in the lanes that 16 predicate bits make active. It obeys FPCR, and adds to FPSR. */
export type FloatUnit = (job: number, active: number, count: number) => number;
