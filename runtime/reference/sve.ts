// The SVE instructions on vectors and counts that AdvSIMD lacks, or has with other semantics.
import { countTo } from '../support/lists.js';
import { copy } from './moves.js';
import { stepping } from './saturating.js';
import {
  bitsOf,
  each,
  EVEN,
  MINUS,
  mirrored,
  ODD,
  PLUS,
  reversed,
  rotated,
  S,
  shifted,
  TRUNCATE,
  U,
  withLetter,
  type Compute,
  type Context,
  type Half,
  type LaneReader,
  type Semantics,
  type Sign,
} from './vocabulary.js';
import { least, minus, most, of, plus, quarter, total, unary, WRAPPING, type Formula } from './wrapping.js';

/** The lane of b that lies beside lane `e`, where b may have wider ones. */
export const beside = (c: Context, e: number): number => Math.floor((e * Number(c.esize)) / Number(c.b.bits));

const shift = (sign: Sign, direction: bigint): Semantics =>
  each((c, e) => shifted(c.a[sign](e), direction * least(c.b.unsigned(beside(c, e)), c.esize, 0n, 0n), TRUNCATE));

const reduction = (sign: Sign, formula: Formula, start: (size: bigint) => bigint = () => 0n): Semantics =>
  each((c) => c.active.map(c.b[sign]).reduce((result, value) => formula(result, value, 0n, 0n), start(c.esize)));

/** The bits of a value where a mask has this digit, highest first. */
const bitsWhere = (value: bigint, mask: bigint, size: bigint, digit: string): string =>
  [...bitsOf(value, size)].filter((_, index) => bitsOf(mask, size)[index] === digit).join('');

function deposit(value: bigint, mask: bigint, _: bigint, size: bigint): bigint {
  const digits = [...bitsOf(value, size)];
  return mirrored(
    BigInt(
      `0b${[...bitsOf(mask, size)]
        .reverse()
        .map((bit) => (bit === '1' ? digits.pop() : '0'))
        .join('')}`,
    ),
    size,
    1,
  );
}

const withCarry = (half: Half, isInverted: boolean): Semantics =>
  each((c, e) => {
    const pair = e >> 1;
    const addend = BigInt.asUintN(Number(c.esize), c.a.unsigned(half(c, pair)) ^ -BigInt(isInverted));
    return (c.old.unsigned(2 * pair) + addend + (c.b.unsigned(2 * pair + 1) & 1n)) >> (e % 2 ? c.esize : 0n);
  });

const complexDot: Compute = (c, e) =>
  c.old.signed(e) +
  total(2, (number) => {
    const [[real, imaginary], [x, y]] = [c.a, c.b].map((source) =>
      [0, 1].map((part) => quarter(c, source, S, e, 2 * number + part)),
    );
    return [real * x - imaginary * y, real * y + imaginary * x, real * x + imaginary * y, real * y - imaginary * x][
      c.rotation / 90
    ];
  });

/** A lane of two sources end to end, which are a list or else two operands. */
const ofPair = (c: Context, [front, back]: readonly LaneReader[], lane: number): bigint =>
  back.lanes > c.lanes ? back.unsigned(lane) : lane < c.lanes ? front.unsigned(lane) : back.unsigned(lane - c.lanes);

const splice: Compute = (c, e) => {
  const [first, count] = c.active.length > 0 ? [c.active[0], c.active[c.active.length - 1] + 1 - c.active[0]] : [0, 0];
  return ofPair(c, [c.a, c.b], e < count ? first + e : c.lanes + e - count);
};

const last = (after: number, isConditional: boolean): Semantics =>
  each((c, e) =>
    isConditional && c.active.length === 0
      ? BigInt.asUintN(Number(c.b.bits), c.old.unsigned(e))
      : c.b.unsigned(((c.active.at(-1) ?? c.b.lanes - 1) + after) % c.b.lanes),
  );

export const segmentOf = (c: Context, e: number): bigint[] =>
  countTo(128 / Number(c.esize)).map((index, _, { length }) => c.b.unsigned(e - (e % length) + index));

const select = (formula: (a: bigint, b: bigint, mask: bigint) => bigint): Semantics =>
  each((c, e) => formula(c.first.unsigned(e), c.a.unsigned(e), c.b.unsigned(e)));

const lengthsOf = (bits: number): Semantics => each((c) => c.a.unsigned(0) + c.b.signed(0) * BigInt(c.vl / bits));

/** The mnemonics that begin with S or U, without that letter. */
const bySign = (sign: Sign, [smallest, largest]: readonly ((size: bigint) => bigint)[]): Record<string, Semantics> => ({
  mulh: of(sign, (a, b, _, size) => (a * b) >> size),
  div: of(sign, (a, b) => (b === 0n ? 0n : a / b)),
  divr: of(sign, (a, b) => (a === 0n ? 0n : b / a)),
  hsubr: reversed(WRAPPING[`${sign[0]}hsub`]),
  rshlr: reversed(WRAPPING[`${sign[0]}rshl`]),
  addv: reduction(sign, plus),
  maxv: reduction(sign, most, smallest),
  minv: reduction(sign, least, largest),
  unpklo: each((c, e) => c.b[sign](e)),
  unpkhi: each((c, e) => c.b[sign](c.lanes + e)),
  ...Object.fromEntries(
    [...'bhw'].map((letter, index) => [
      `xt${letter}`,
      unary((value) => (sign === S ? BigInt.asIntN : BigInt.asUintN)(8 << index, value)),
    ]),
  ),
});

export const SVE: Readonly<Record<string, Semantics>> = {
  ...withLetter(S, bySign(S, [(size) => -(1n << (size - 1n)), (size) => (1n << (size - 1n)) - 1n])),
  ...withLetter(U, bySign(U, [() => 0n, (size) => (1n << size) - 1n])),
  subr: reversed(WRAPPING.sub),
  saddlbt: of(S, plus, EVEN, ODD),
  ssublbt: of(S, minus, EVEN, ODD),
  ssubltb: of(S, minus, ODD, EVEN),
  adclb: withCarry(EVEN, false),
  adclt: withCarry(ODD, false),
  sbclb: withCarry(EVEN, true),
  sbclt: withCarry(ODD, true),
  mad: select((a, b, addend) => addend + a * b),
  msb: select((a, b, addend) => addend - a * b),
  cadd: each((c, e) => c.a.signed(e) + rotated(c, e)),
  cmla: {
    compute: (c, e) => c.old.signed(e) + c.a.signed(c.rotation % 180 === 0 ? e & ~1 : e | 1) * rotated(c, e),
    indexGroup: 2,
  },
  cdot: each(complexDot),

  asr: shift(S, MINUS),
  lsr: shift(U, MINUS),
  lsl: shift(U, PLUS),
  asrr: reversed(shift(S, MINUS)),
  lsrr: reversed(shift(U, MINUS)),
  lslr: reversed(shift(U, PLUS)),
  asrd: of(S, (a, b) => a / (1n << b)),
  cnot: unary((value) => BigInt(value === 0n)),
  revb: unary((value, size) => mirrored(value, size, 8)),
  revh: unary((value, size) => mirrored(value, size, 16)),
  revw: unary((value, size) => mirrored(value, size, 32)),
  bsl: select((a, b, mask) => (a & mask) | (b & ~mask)),
  bsl1n: select((a, b, mask) => (~a & mask) | (b & ~mask)),
  bsl2n: select((a, b, mask) => (a & mask) | (~b & ~mask)),
  nbsl: select((a, b, mask) => ~((a & mask) | (b & ~mask))),
  eorbt: each((c, e) => (e % 2 ? c.old.unsigned(e) : c.a.unsigned(e) ^ c.b.unsigned(e + 1))),
  eortb: each((c, e) => (e % 2 ? c.a.unsigned(e) ^ c.b.unsigned(e - 1) : c.old.unsigned(e))),
  bext: of(U, (a, b, _, size) => BigInt(`0b0${bitsWhere(a, b, size, '1')}`)),
  bgrp: of(U, (a, b, _, size) => BigInt(`0b${bitsWhere(a, b, size, '0')}${bitsWhere(a, b, size, '1')}`)),
  bdep: of(U, deposit),

  ...Object.fromEntries('adr dupm fdup cpy fcpy cntb cnth cntw cntd'.split(' ').map((name) => [name, copy])),
  sel: each((c, e) => (c.active.includes(e) ? c.a : c.b).unsigned(e)),
  index: each((c, e) => c.a.signed(e) + BigInt(e) * (c.hasImmediate ? BigInt.asIntN(5, c.b.signed(e)) : c.b.signed(e))),
  rev: each((c, e) => c.b.unsigned(c.lanes - 1 - e)),
  insr: each((c, e) => (e === 0 ? c.b.unsigned(0) : c.old.unsigned(e - 1))),
  ext: each((c, e) => ofPair(c, [c.first, c.a], e + (c.b.unsigned(e) < c.lanes ? Number(c.b.unsigned(e)) : 0))),
  splice: each(splice),
  compact: each((c, e) => (e < c.active.length ? c.b.unsigned(c.active[e]) : 0n)),
  lasta: last(1, false),
  lastb: last(0, false),
  clasta: last(1, true),
  clastb: last(0, true),
  orv: reduction(U, (a, b) => a | b),
  eorv: reduction(U, (a, b) => a ^ b),
  andv: reduction(
    U,
    (a, b) => a & b,
    () => -1n,
  ),
  histcnt: each((c, e) =>
    BigInt(c.active.filter((lane) => lane <= e && c.b.unsigned(lane) === c.a.unsigned(e)).length),
  ),
  histseg: each((c, e) => BigInt(segmentOf(c, e).filter((value) => value === c.a.unsigned(e)).length)),

  ...stepping('inc', WRAPPING.add),
  ...stepping('dec', WRAPPING.sub),
  cntp: each((c) => BigInt(c.active.filter((lane) => c.b.unsigned(lane) & 1n).length)),
  rdvl: each((c) => c.b.signed(0) * BigInt(c.vl / 8)),
  addvl: lengthsOf(8),
  addpl: lengthsOf(64),
};
