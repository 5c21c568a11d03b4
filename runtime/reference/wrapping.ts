// Lane arithmetic that does not saturate. A result is cut to its lane afterwards.
import { countTo } from '../support/lists.js';
import {
  bitsOf,
  countOf,
  each,
  EVEN,
  leading,
  LOWER,
  magnitude,
  MINUS,
  mirrored,
  narrowing,
  ODD,
  PLUS,
  rotatedRight,
  ROUND,
  S,
  shifted,
  TRUNCATE,
  U,
  UPPER,
  withLetter,
  type Compute,
  type Context,
  type Half,
  type LaneReader,
  type Semantics,
  type Sign,
} from './vocabulary.js';

export type Formula = (a: bigint, b: bigint, old: bigint, size: bigint) => bigint;

export const of = (sign: Sign, formula: Formula, first: Half = LOWER, second: Half = first): Semantics =>
  each((c, e) => formula(c.a[sign](first(c, e)), c.b[sign](second(c, e)), c.old[sign](e), c.esize));
export const unary = (formula: (value: bigint, size: bigint) => bigint): Semantics =>
  each((c, e) => formula(c.b.unsigned(e), c.esize));
const test = (sign: Sign, holds: (a: bigint, b: bigint) => boolean): Semantics =>
  of(sign, (a, b) => (holds(a, b) ? -1n : 0n));

export const plus: Formula = (a, b) => a + b;
export const minus: Formula = (a, b) => a - b;
const times: Formula = (a, b) => a * b;
export const least: Formula = (a, b) => (a < b ? a : b);
export const most: Formula = (a, b) => (a > b ? a : b);
const distance: Formula = (a, b) => magnitude(a - b);
const onto =
  (direction: bigint, formula: Formula): Formula =>
  (a, b, old, size) =>
    old + direction * formula(a, b, old, size);
const down =
  (rounding: bigint): Formula =>
  (a, b) =>
    shifted(a, -b, rounding);

function polynomial(a: bigint, b: bigint): bigint {
  return b === 0n ? 0n : (a * (b & 1n)) ^ polynomial(a << 1n, b >> 1n);
}

/** A widening mnemonic and its 2, B and T relatives. The first source of a `wide` one is as wide as the result. */
const widening = (stem: string, sign: Sign, formula: Formula, isWide = false): Record<string, Semantics> =>
  Object.fromEntries(
    Object.entries({ '': LOWER, '2': UPPER, b: EVEN, t: ODD }).map(([suffix, half]) => [
      stem + suffix,
      of(sign, formula, isWide ? LOWER : half, half),
    ]),
  );

function pairwise(sign: Sign, formula: Formula): Semantics {
  return each((c, e) => {
    // The scalar form has one source, and so one pair.
    const [source, pair] =
      c.lanes === 1
        ? [c.b, 0]
        : c.isAdvsimd
          ? [2 * e < c.lanes ? c.a : c.b, (2 * e) % c.lanes]
          : [e % 2 ? c.b : c.a, e - (e % 2)];
    return formula(source[sign](pair), source[sign](pair + 1), 0n, c.esize);
  });
}

const across = (sign: Sign, formula: Formula): Semantics =>
  each((c) =>
    countTo(c.b.lanes)
      .map(c.b[sign])
      .reduce((result, value) => formula(result, value, 0n, c.esize)),
  );

/** Quarter `part` of lane `e`, however the operand's own lanes are sized. */
export function quarter(c: Context, source: LaneReader, sign: Sign, e: number, part: number): bigint {
  if (source.bits < c.esize) return source[sign](4 * e + part);
  return (sign === S ? BigInt.asIntN : BigInt.asUintN)(
    Number(c.esize) / 4,
    source.unsigned(e) >> ((c.esize / 4n) * BigInt(part)),
  );
}

export const total = (count: number, term: (index: number) => bigint): bigint =>
  countTo(count).reduce((sum, index) => sum + term(index), 0n);
const dot = (first: Sign, second: Sign): Semantics =>
  each(
    (c, e) => c.old.signed(e) + total(4, (part) => quarter(c, c.a, first, e, part) * quarter(c, c.b, second, e, part)),
  );
const matrix = (first: Sign, second: Sign): Semantics =>
  each((c, e) => {
    const start = 16 * (e >> 2);
    const row = (e >> 1) & 1;
    const column = e & 1;
    return c.old.signed(e) + total(8, (k) => c.a[first](start + 8 * row + k) * c.b[second](start + 8 * column + k));
  });

const highHalf =
  (direction: bigint, rounding: bigint): Compute =>
  (c, e) =>
    shifted(c.a.unsigned(e) + direction * c.b.unsigned(e), -c.esize, rounding);

function reciprocalRoot(top: bigint): bigint {
  const a = top < 256n ? 2n * top + 1n : 2n * (top | 1n);
  let b = 512n;
  while (a * (b + 1n) ** 2n < 2n ** 28n) b++;
  return b;
}

const estimate = (smallest: bigint, twiceResult: (top: bigint) => bigint): Semantics =>
  unary((value) => (value >> 23n < smallest ? -1n : ((twiceResult(value >> 23n) + 1n) / 2n) << 23n));

/** The mnemonics that begin with S or U, without that letter. */
const bySign = (sign: Sign): Record<string, Semantics> => ({
  hadd: of(sign, (a, b) => (a + b) >> 1n),
  rhadd: of(sign, (a, b) => (a + b + 1n) >> 1n),
  hsub: of(sign, (a, b) => (a - b) >> 1n),
  abd: of(sign, distance),
  aba: of(sign, onto(PLUS, distance)),
  max: of(sign, most),
  min: of(sign, least),
  maxp: pairwise(sign, most),
  minp: pairwise(sign, least),
  maxv: across(sign, most),
  minv: across(sign, least),
  addlv: across(sign, plus),
  addlp: each((c, e) => c.b[sign](2 * e) + c.b[sign](2 * e + 1)),
  adalp: each((c, e) => c.old[sign](e) + c.b[sign](2 * e) + c.b[sign](2 * e + 1)),
  ...widening('addl', sign, plus),
  ...widening('subl', sign, minus),
  ...widening('addw', sign, plus, true),
  ...widening('subw', sign, minus, true),
  ...widening('abdl', sign, distance),
  ...widening('abal', sign, onto(PLUS, distance)),
  ...widening('mull', sign, times),
  ...widening('mlal', sign, onto(PLUS, times)),
  ...widening('mlsl', sign, onto(MINUS, times)),
  ...widening('shll', sign, (a, b) => a << b),
  dot: dot(sign, sign),
  mmla: matrix(sign, sign),
  shl: each((c, e) => shifted(c.a[sign](e), countOf(c, e), TRUNCATE)),
  rshl: each((c, e) => shifted(c.a[sign](e), countOf(c, e), ROUND)),
  shr: of(sign, down(TRUNCATE)),
  rshr: of(sign, down(ROUND)),
  sra: of(sign, onto(PLUS, down(TRUNCATE))),
  rsra: of(sign, onto(PLUS, down(ROUND))),
});

const PLAIN_PRODUCTS = widening('pmull', U, polynomial);
/** A product of 128 bits fills two lanes. */
const polynomialLong = (name: string, part: number): Semantics =>
  each((c, e) =>
    c.a.bits < 64n
      ? PLAIN_PRODUCTS[name].compute(c, e)
      : polynomial(c.a.unsigned(part), c.b.unsigned(part)) >> BigInt(64 * e),
  );

export const WRAPPING: Readonly<Record<string, Semantics>> = {
  ...withLetter(S, bySign(S)),
  ...withLetter(U, bySign(U)),
  add: of(U, plus),
  sub: of(U, minus),
  addp: pairwise(U, plus),
  addv: across(U, plus),
  ...narrowing('addhn', highHalf(PLUS, TRUNCATE)),
  ...narrowing('raddhn', highHalf(PLUS, ROUND)),
  ...narrowing('subhn', highHalf(MINUS, TRUNCATE)),
  ...narrowing('rsubhn', highHalf(MINUS, ROUND)),

  mul: of(U, times),
  mla: of(U, onto(PLUS, times)),
  mls: of(U, onto(MINUS, times)),
  usdot: dot(U, S),
  sudot: dot(S, U),
  usmmla: matrix(U, S),
  pmul: of(U, polynomial),
  ...PLAIN_PRODUCTS,
  pmull: polynomialLong('pmull', 0),
  pmull2: polynomialLong('pmull2', 1),
  urecpe: estimate(256n, (top) => 2n ** 19n / (2n * top + 1n)),
  ursqrte: estimate(128n, reciprocalRoot),

  cmeq: test(S, (a, b) => a === b),
  cmgt: test(S, (a, b) => a > b),
  cmge: test(S, (a, b) => a >= b),
  cmlt: test(S, (a, b) => a < b),
  cmle: test(S, (a, b) => a <= b),
  cmhi: test(U, (a, b) => a > b),
  cmhs: test(U, (a, b) => a >= b),
  cmtst: test(U, (a, b) => (a & b) !== 0n),

  and: of(U, (a, b) => a & b),
  bic: of(U, (a, b) => a & ~b),
  orr: of(U, (a, b) => a | b),
  orn: of(U, (a, b) => a | ~b),
  eor: of(U, (a, b) => a ^ b),
  bsl: of(U, (a, b, old) => (a & old) | (b & ~old)),
  bit: of(U, (a, b, old) => (a & b) | (old & ~b)),
  bif: of(U, (a, b, old) => (a & ~b) | (old & b)),
  eor3: each((c, e) => c.first.unsigned(e) ^ c.a.unsigned(e) ^ c.b.unsigned(e)),
  bcax: each((c, e) => c.first.unsigned(e) ^ (c.a.unsigned(e) & ~c.b.unsigned(e))),
  rax1: of(U, (a, b) => a ^ rotatedRight(b, 63n, 64n)),
  xar: each((c, e) => rotatedRight(c.first.unsigned(e) ^ c.a.unsigned(e), c.b.unsigned(e), c.esize)),
  not: unary((value) => ~value),
  mvni: unary((value) => ~value),
  rbit: unary((value, size) => mirrored(value, size, 1)),
  cnt: unary((value) => BigInt(value.toString(2).replaceAll('0', '').length)),
  clz: unary((value, size) => leading(bitsOf(value, size), '0')),
  cls: unary((value, size) => leading(bitsOf(value, size), bitsOf(value, size)[0]) - 1n),

  shl: of(U, (a, b) => a << b),
  ...widening('shll', U, (a, b) => a << b),
  sli: of(U, (a, b, old) => (a << b) | (old % (1n << b))),
  sri: of(U, (a, b, old, size) => (a >> b) | ((old >> (size - b)) << (size - b))),
  ...narrowing('shrn', of(U, down(TRUNCATE)).compute),
  ...narrowing('rshrn', of(U, down(ROUND)).compute),
  ...narrowing('xtn', (c, e) => c.b.unsigned(e)),
};
