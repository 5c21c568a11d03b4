// The rounds of AES, SHA-1, SHA-2, SM3 and SM4, on one segment.
import { aesBox, inverseAesBox, sm4Box } from '../../../cipher-tables.js';
import * as s from '../../../ir/scalar.js';
import type { Value } from '../../../ir/value.js';
import * as v from '../../../ir/vector.js';
import { operationOf } from '../../../isa/operations.js';
import type { CipherRound } from '../../../isa/rare-kinds.js';
import { countTo } from '../../frame.js';
import type { Lanes } from '../../lanes.js';
import { scratch, storeAll } from '../../whole-vectors.js';

type Round = (lanes: Lanes) => Value;
type Mix = (x: Value, y: Value, z: Value) => Value;

/** Lays a box in the scratch area, and gives a function that looks up a byte there. */
function tableOf(box: readonly number[]): (byte: Value) => Value {
  storeAll(
    scratch(),
    countTo(16).map((row) => v.ofLanes(8, (column) => box[16 * row + column])),
  );
  return (byte) => scratch(byte).load('i32', 0, 1);
}

const vectorOf = (bits: 8 | 32 | 64, lanes: readonly Value[]): Value =>
  lanes.reduce((earlier, value, lane) => v.insert(bits, earlier, lane, value), v.zero());

/** Row r of the state moves r columns, to the left or back. */
const substitution =
  (box: () => number[], direction: number): Round =>
  ({ a, b }) => {
    const lookUp = tableOf(box());
    return vectorOf(
      8,
      countTo(16).map((at) => lookUp(v.extract(8, false, v.xor(a, b), (at + 4 * direction * (at % 4)) & 15))),
    );
  };

const doubled = (a: Value): Value => v.xor(v.add(8, a, a), v.and(v.isNegative(8, a), v.lanes(8, 0x1b)));
const downColumn = (a: Value, rows: number): Value => v.permute(8, a, (at) => (at & 12) + ((at + rows) & 3));

function mixColumns(a: Value): Value {
  const pairs = v.xor(a, downColumn(a, 1));
  return v.xor(v.xor(doubled(pairs), downColumn(a, 1)), downColumn(pairs, 2));
}

const sum = (...terms: Value[]): Value => terms.reduce((total, term) => s.add(total, term));
const xor = (...terms: Value[]): Value => terms.reduce((total, term) => s.xor(total, term));
const left = (x: Value, count: number): Value =>
  s.or(s.shiftLeft(x, count), s.shiftRight(false, x, s.bitsOf(x) - count));
const right = (x: Value, count: number): Value => left(x, s.bitsOf(x) - count);
const choose: Mix = (x, y, z) => s.xor(s.and(s.xor(y, z), x), z);
const majority: Mix = (x, y, z) => s.or(s.and(x, y), s.and(s.or(x, y), z));
const diffused = (x: Value, ...counts: number[]): Value => xor(x, ...counts.map((count) => left(x, count)));
const bigSigma = (x: Value, ...counts: number[]): Value => xor(...counts.map((count) => right(x, count)));
const smallSigma = (x: Value, first: number, second: number, shift: number): Value =>
  s.xor(bigSigma(x, first, second), s.shiftRight(false, x, shift));

/** `compute` gets the lanes of each source, and the index of the last. */
const inLanes =
  (bits: 32 | 64, compute: (a: Value[], b: Value[], c: Value[], index: number) => Value[]): Round =>
  ({ a, b, c, instruction }) => {
    const [first, second, third] = [a, b, c].map((source) =>
      countTo(128 / bits).map((lane) => v.extract(bits, false, source, lane)),
    );
    return vectorOf(bits, compute(first, second, third, instruction.j));
  };

const sha1 = (mix: Mix): Round =>
  inLanes(32, (state, [fifth], schedule) =>
    schedule
      .reduce(
        ([a, b, c, d, e], word) => [sum(left(a, 5), mix(b, c, d), e, word), a, left(b, 30), c, d],
        [...state, fifth],
      )
      .slice(0, 4),
  );

const sha256 = (state: Value[], schedule: Value[]): Value[] =>
  schedule.reduce(([a, b, c, d, e, f, g, h], word) => {
    const first = sum(h, bigSigma(e, 6, 11, 25), choose(e, f, g), word);
    return [sum(first, bigSigma(a, 2, 13, 22), majority(a, b, c)), a, b, c, s.add(d, first), e, f, g];
  }, state);

/** Each word may depend on the results before it. */
const inTurn = (count: number, wordAt: (index: number, earlier: Value[]) => Value): Value[] =>
  countTo(count).reduce<Value[]>((earlier, index) => [...earlier, wordAt(index, earlier)], []);

const sm3First = (mix: Mix): Round =>
  inLanes(32, ([d, c, b, a], given, words, index) => [
    c,
    left(b, 9),
    a,
    sum(mix(a, b, c), d, s.xor(given[3], left(a, 12)), words[index]),
  ]);
const sm3Second = (mix: Mix): Round =>
  inLanes(32, ([h, g, f, e], given, words, index) => [
    g,
    left(f, 19),
    e,
    diffused(sum(mix(e, f, g), h, given[3], words[index]), 9, 17),
  ]);

const sm4 = (...counts: number[]): Round =>
  inLanes(32, (state, keys) => {
    const lookUp = tableOf(sm4Box());
    const substituted = (word: Value): Value =>
      xor(...[0, 8, 16, 24].map((shift) => s.shiftLeft(lookUp(s.and(s.shiftRight(false, word, shift), 255)), shift)));
    return keys.reduce(
      ([a, b, c, d], key) => [b, c, d, s.xor(a, diffused(substituted(xor(b, c, d, key)), ...counts))],
      state,
    );
  });

const ROUNDS: Readonly<Record<CipherRound, Round>> = {
  aese: substitution(aesBox, 1),
  aesd: substitution(inverseAesBox, -1),
  aesmc: ({ a }) => mixColumns(a),
  // The inverse matrix is the plain one times (5, 0, 4, 0).
  aesimc: ({ a }) => mixColumns(v.xor(a, doubled(doubled(v.xor(a, downColumn(a, 2)))))),

  sha1c: sha1(choose),
  sha1p: sha1(xor),
  sha1m: sha1(majority),
  sha1h: inLanes(32, ([a]) => [left(a, 30)]),
  sha1su0: ({ a, b, c }) => v.xor(v.xor(a, c), v.shuffleWords(a, b, [2, 3, 4, 5])),
  sha1su1: inLanes(32, (own, later) => inTurn(4, (at, done) => left(s.xor(own[at], later[at + 1] ?? done[0]), 1))),

  sha256h: inLanes(32, (front, back, schedule) => sha256([...front, ...back], schedule).slice(0, 4)),
  sha256h2: inLanes(32, (back, front, schedule) => sha256([...front, ...back], schedule).slice(4)),
  sha256su0: inLanes(32, (own, next) =>
    own.map((word, at) => s.add(word, smallSigma(own[at + 1] ?? next[0], 7, 18, 3))),
  ),
  sha256su1: inLanes(32, (own, third, last) =>
    inTurn(4, (at, done) =>
      sum(own[at], third[at + 1] ?? last[0], smallSigma(last[at + 2] ?? done[at - 2], 17, 19, 10)),
    ),
  ),
  sha512h: inLanes(64, (words, [f, g], [d, e]) => {
    const high = sum(words[1], choose(e, f, g), bigSigma(e, 14, 18, 41));
    const next = s.add(high, d);
    return [sum(words[0], choose(next, e, f), bigSigma(next, 14, 18, 41)), high];
  }),
  sha512h2: inLanes(64, (sums, [c], [a, b]) => {
    const high = sum(sums[1], majority(a, b, c), bigSigma(a, 28, 34, 39));
    return [sum(sums[0], majority(high, a, b), bigSigma(high, 28, 34, 39)), high];
  }),
  sha512su0: inLanes(64, (own, next) =>
    own.map((word, at) => s.add(word, smallSigma(own[at + 1] ?? next[0], 1, 8, 7))),
  ),
  sha512su1: inLanes(64, (own, last, middle) =>
    own.map((word, at) => sum(word, smallSigma(last[at], 19, 61, 6), middle[at])),
  ),

  sm3ss1: inLanes(32, (a, e, constant) => [
    s.i32(0),
    s.i32(0),
    s.i32(0),
    left(sum(left(a[3], 12), e[3], constant[3]), 7),
  ]),
  sm3tt1a: sm3First(xor),
  sm3tt1b: sm3First(majority),
  sm3tt2a: sm3Second(xor),
  sm3tt2b: sm3Second(choose),
  sm3partw1: inLanes(32, (own, middle, last) =>
    inTurn(4, (at, done) => diffused(xor(own[at], middle[at], left(last[at + 1] ?? done[0], 15)), 15, 23)),
  ),
  sm3partw2: inLanes(32, (own, middle, early) => {
    const terms = middle.map((word, at) => s.xor(word, left(early[at], 7)));
    return own.map((word, at) => xor(word, terms[at], at === 3 ? diffused(left(terms[0], 15), 15, 23) : s.i32(0)));
  }),
  sm4e: sm4(2, 10, 18, 24),
  sm4ekey: sm4(13, 23),
};

export const cipher: Round = (lanes) => ROUNDS[operationOf(lanes.form, 'cipher').round](lanes);
