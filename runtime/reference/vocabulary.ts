// What the semantics of vector instructions are written in: unbounded integers, lane by lane.
// Nothing in this folder knows the table's shapes or operations.

/** A source operand, lane by lane. An immediate has the same value in every lane, however it is read. */
export interface LaneReader {
  signed(lane: number): bigint;
  unsigned(lane: number): bigint;
  /** The size of its lanes, and how many there are in all registers of a list. */
  readonly bits: bigint;
  readonly lanes: number;
}

export interface Context {
  /** The last two operands that hold data, in the order that the syntax writes them. */
  readonly a: LaneReader;
  readonly b: LaneReader;
  /** The one before those. */
  readonly first: LaneReader;
  /** The destination before the instruction. */
  readonly old: LaneReader;
  /** The size of a result lane, and how many results there are. */
  readonly esize: bigint;
  readonly lanes: number;
  readonly vl: number;
  /** The numbers of the lanes that the governing predicate makes active, or of all. */
  readonly active: readonly number[];
  readonly isAdvsimd: boolean;
  readonly hasImmediate: boolean;
  readonly rotation: number;
  signedSat(value: bigint): bigint;
  unsignedSat(value: bigint): bigint;
}

export type Compute = (c: Context, lane: number) => bigint;

export interface Semantics {
  readonly compute: Compute;
  /** Where narrowed results go, when not from lane 0 up. */
  readonly into?: 'upperHalf' | 'evenLanes' | 'oddLanes';
  /** How many adjacent lanes one step of an index selects. */
  readonly indexGroup?: number;
  /** Its inactive lanes are computed too. */
  readonly writesAll?: boolean;
  /** Which lanes of its predicate the flags tell of. */
  readonly tests?: 'active' | 'all' | 'set';
}

export type Sign = 'signed' | 'unsigned';
export const S = 'signed';
export const U = 'unsigned';
export const PLUS = 1n;
export const MINUS = -1n;
export const ROUND = 1n;
export const TRUNCATE = 0n;

export const magnitude = (value: bigint): bigint => (value < 0n ? -value : value);
export const each = (compute: Compute): Semantics => ({ compute });
export const reversed = ({ compute }: Semantics): Semantics => each((c, e) => compute({ ...c, a: c.b, b: c.a }, e));

/** Part `e` of b, as a complex number, times i to the power of rotation / 90. */
export function rotated(c: Context, e: number): bigint {
  let real = c.b.signed(e & ~1);
  let imaginary = c.b.signed(e | 1);
  for (let turned = 0; turned < c.rotation; turned += 90) [real, imaginary] = [-imaginary, real];
  return e % 2 === 0 ? real : imaginary;
}

export type Half = (c: Context, lane: number) => number;
export const LOWER: Half = (_, e) => e;
export const UPPER: Half = (c, e) => c.lanes + e;
export const EVEN: Half = (_, e) => 2 * e;
export const ODD: Half = (_, e) => 2 * e + 1;

export function shifted(value: bigint, left: bigint, rounding: bigint): bigint {
  return left >= 0n ? value << left : (value + (rounding << (-left - 1n))) >> -left;
}

/** A narrowing mnemonic and its 2, B and T relatives. */
export const narrowing = (stem: string, compute: Compute): Record<string, Semantics> => ({
  [stem]: { compute },
  [`${stem}2`]: { compute, into: 'upperHalf' },
  [`${stem}b`]: { compute, into: 'evenLanes' },
  [`${stem}t`]: { compute, into: 'oddLanes' },
});

/** The count that a lane is shifted left by. Any longer shift gives the same result, and would exhaust memory. */
export function countOf(c: Context, e: number): bigint {
  const count = c.isAdvsimd && !c.hasImmediate ? BigInt.asIntN(8, c.b.signed(e)) : c.b.signed(e);
  const limit = c.esize + 1n;
  return count > limit ? limit : count < -limit ? -limit : count;
}

export const bitsOf = (value: bigint, size: number | bigint): string =>
  BigInt.asUintN(Number(size), value).toString(2).padStart(Number(size), '0');
export const leading = (digits: string, digit: string): bigint =>
  BigInt(`${digits}x`.search(new RegExp(`[^${digit}]`)));
export const rotatedRight = (value: bigint, count: bigint, size: bigint): bigint =>
  (value >> count) | (value << (size - count));

/** The pieces of `piece` bits in each group of `group`, in the opposite order. */
export function mirrored(value: bigint, size: number | bigint, piece: number, group = Number(size)): bigint {
  const cut = (digits: string, length: number): string[] => digits.match(new RegExp(`.{${length}}`, 'g')) as string[];
  return BigInt(
    `0b${cut(bitsOf(value, size), group)
      .map((digits) => cut(digits, piece).reverse().join(''))
      .join('')}`,
  );
}

/** Puts the S or the U before each mnemonic. */
export const withLetter = (sign: Sign, table: Record<string, Semantics>): Record<string, Semantics> =>
  Object.fromEntries(Object.entries(table).map(([stem, semantics]) => [sign[0] + stem, semantics]));
