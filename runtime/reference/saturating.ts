// The saturating family.
import {
  type Compute,
  type Context,
  countOf,
  each,
  EVEN,
  type Half,
  LOWER,
  magnitude,
  MINUS,
  narrowing,
  ODD,
  PLUS,
  reversed,
  rotated,
  ROUND,
  S,
  type Semantics,
  shifted,
  type Sign,
  TRUNCATE,
  U,
  UPPER,
} from './vocabulary.js';

const saturate = (c: Context, sign: Sign, value: bigint): bigint =>
  sign === S ? c.signedSat(value) : c.unsignedSat(value);
const sum = (first: Sign, direction: bigint, second: Sign = first): Semantics =>
  each((c, e) => saturate(c, first, c.a[first](e) + direction * c.b[second](e)));

function highHalf(c: Context, accumulator: bigint, product: bigint, rounding: bigint): bigint {
  return c.signedSat(((accumulator << c.esize) + 2n * product + (rounding << (c.esize - 1n))) >> c.esize);
}

const multiplyHigh = (rounding: bigint): Semantics =>
  each((c, e) => highHalf(c, 0n, c.a.signed(e) * c.b.signed(e), rounding));
const accumulateHigh = (direction: bigint): Semantics =>
  each((c, e) => highHalf(c, c.old.signed(e), direction * c.a.signed(e) * c.b.signed(e), ROUND));

const complexMultiplyAdd: Compute = (c, e) => {
  const factor = c.a.signed(c.rotation % 180 === 0 ? e & ~1 : e | 1);
  return highHalf(c, c.old.signed(e), factor * rotated(c, e), ROUND);
};

const long = (direction: bigint | undefined, first: Half, second: Half = first): Semantics =>
  each((c, e) => {
    const product = c.signedSat(2n * c.a.signed(first(c, e)) * c.b.signed(second(c, e)));
    return direction === undefined ? product : c.signedSat(c.old.signed(e) + direction * product);
  });

const shift = (source: Sign, rounding: bigint, result: Sign = source): Semantics =>
  each((c, e) => saturate(c, result, shifted(c.a[source](e), countOf(c, e), rounding)));

const extract =
  (source: Sign, result: Sign): Compute =>
  (c, e) =>
    saturate(c, result, c.b[source](e));
const shiftNarrow =
  (source: Sign, result: Sign, rounding: bigint): Compute =>
  (c, e) =>
    saturate(c, result, shifted(c.a[source](e), -c.b.unsigned(e), rounding));

/** A widening mnemonic and its 2, B and T relatives. */
const widening = (stem: string, direction?: bigint): Record<string, Semantics> => ({
  [stem]: long(direction, LOWER),
  [`${stem}2`]: long(direction, UPPER),
  [`${stem}b`]: long(direction, EVEN),
  [`${stem}t`]: long(direction, ODD),
});

/** The byte, halfword, word, doubleword and predicate forms of an increment or decrement. */
export const stepping = (stem: string, semantics: Semantics): Record<string, Semantics> =>
  Object.fromEntries([...'bhwdp'].map((suffix) => [stem + suffix, semantics]));

export const SATURATING: Readonly<Record<string, Semantics>> = {
  movprfx: each((c, e) => c.b.unsigned(e)),
  abs: each((c, e) => magnitude(c.b.signed(e))),
  neg: each((c, e) => -c.b.signed(e)),
  sqabs: each((c, e) => c.signedSat(magnitude(c.b.signed(e)))),
  sqneg: each((c, e) => c.signedSat(-c.b.signed(e))),

  sqadd: sum(S, PLUS),
  uqadd: sum(U, PLUS),
  sqsub: sum(S, MINUS),
  uqsub: sum(U, MINUS),
  sqsubr: reversed(sum(S, MINUS)),
  uqsubr: reversed(sum(U, MINUS)),
  suqadd: sum(S, PLUS, U),
  usqadd: sum(U, PLUS, S),
  sqcadd: each((c, e) => c.signedSat(c.a.signed(e) + rotated(c, e))),
  ...stepping('sqinc', sum(S, PLUS)),
  ...stepping('uqinc', sum(U, PLUS)),
  ...stepping('sqdec', sum(S, MINUS)),
  ...stepping('uqdec', sum(U, MINUS)),

  sqdmulh: multiplyHigh(TRUNCATE),
  sqrdmulh: multiplyHigh(ROUND),
  sqrdmlah: accumulateHigh(PLUS),
  sqrdmlsh: accumulateHigh(MINUS),
  sqrdcmlah: { compute: complexMultiplyAdd, indexGroup: 2 },
  ...widening('sqdmull'),
  ...widening('sqdmlal', PLUS),
  ...widening('sqdmlsl', MINUS),
  sqdmlalbt: long(PLUS, EVEN, ODD),
  sqdmlslbt: long(MINUS, EVEN, ODD),

  sqshl: shift(S, TRUNCATE),
  uqshl: shift(U, TRUNCATE),
  sqshlu: shift(S, TRUNCATE, U),
  sqrshl: shift(S, ROUND),
  uqrshl: shift(U, ROUND),
  sqshlr: reversed(shift(S, TRUNCATE)),
  uqshlr: reversed(shift(U, TRUNCATE)),
  sqrshlr: reversed(shift(S, ROUND)),
  uqrshlr: reversed(shift(U, ROUND)),

  ...narrowing('sqxtn', extract(S, S)),
  ...narrowing('uqxtn', extract(U, U)),
  ...narrowing('sqxtun', extract(S, U)),
  ...narrowing('sqshrn', shiftNarrow(S, S, TRUNCATE)),
  ...narrowing('uqshrn', shiftNarrow(U, U, TRUNCATE)),
  ...narrowing('sqshrun', shiftNarrow(S, U, TRUNCATE)),
  ...narrowing('sqrshrn', shiftNarrow(S, S, ROUND)),
  ...narrowing('uqrshrn', shiftNarrow(U, U, ROUND)),
  ...narrowing('sqrshrun', shiftNarrow(S, U, ROUND)),
};
