// The cipher rounds, each on the words or bytes of one 128-bit segment.
import { AES_POLYNOMIAL, aesBox, fieldProduct, inverseAesBox, sm4Box } from '../../../codegen/cipher-tables.js';
import { countTo } from '../../support/lists.js';
import { chunks, lanesIn, write, type Whole } from './operands.js';

/** `compute` gets the lanes of the last three operands, or of all where there are fewer, and the index of the last. */
const round =
  (bits: number, compute: (sources: bigint[][], index: number) => bigint[]): Whole =>
  (step) => {
    const { instruction, state } = step;
    const { isa, operands } = instruction.form;
    const registers = operands.flatMap((each) => (each.kind === 'register' ? each : []));
    const sources = registers
      .slice(-3)
      .map(({ field }) => chunks(lanesIn(state.z(instruction[field]), bits), 128 / bits));
    const segmentAt = (at: number): bigint[] =>
      compute(
        sources.map((source) => source[at]),
        instruction.j,
      );
    const lanes = countTo(isa === 'sve' ? state.vl / 128 : 1)
      .flatMap(segmentAt)
      .map((lane) => BigInt.asUintN(bits, lane));
    const joined = chunks(lanes, registers[0].bits / bits).map((parts) =>
      parts.reduceRight((high, low) => (high << BigInt(bits)) | low),
    );
    write(step, joined);
  };

const word = (x: bigint): bigint => BigInt.asUintN(32, x);
const ror = (x: bigint, count: number, size = 32): bigint =>
  BigInt.asUintN(size, ((x << BigInt(size)) | x) >> BigInt(count));
const rol = (x: bigint, count: number): bigint => ror(word(x), 32 - count);

type Mix = (x: bigint, y: bigint, z: bigint) => bigint;
const choose: Mix = (x, y, z) => (x & y) | (~x & z);
const majority: Mix = (x, y, z) => (x & y) | (x & z) | (y & z);
const parity: Mix = (x, y, z) => x ^ y ^ z;

const aes = (box: () => number[], shiftOf: (row: number) => number): Whole =>
  round(8, (sources) => {
    const [state, key] = sources.slice(-2);
    const sourceOf = (at: number): number => (at + 4 * shiftOf(at % 4)) % 16;
    return state.map((_, at) => BigInt(box()[Number(state[sourceOf(at)] ^ key[sourceOf(at)])]));
  });

const mixColumns = (...factors: number[]): Whole =>
  round(8, ([, state]) =>
    chunks(state, 4).flatMap((column) =>
      column.map((_, row) =>
        BigInt(
          factors.reduce(
            (sum, factor, at) => sum ^ fieldProduct(Number(column[(row + at) % 4]), factor, AES_POLYNOMIAL),
            0,
          ),
        ),
      ),
    ),
  );

const sha1 = (mix: Mix): Whole =>
  round(32, ([x, [first], w]) => {
    let y = first;
    for (const added of w)
      [x, y] = [[word(y + rol(x[0], 5) + mix(x[1], x[2], x[3]) + added), x[0], rol(x[1], 30), x[2]], x[3]];
    return x;
  });

function sha256(x: bigint[], y: bigint[], w: bigint[]): bigint[][] {
  for (const added of w) {
    const t = y[3] + (ror(y[0], 6) ^ ror(y[0], 11) ^ ror(y[0], 25)) + choose(y[0], y[1], y[2]) + added;
    const first = t + (ror(x[0], 2) ^ ror(x[0], 13) ^ ror(x[0], 22)) + majority(x[0], x[1], x[2]);
    [x, y] = [
      [word(first), ...x.slice(0, 3)],
      [word(t + x[3]), ...y.slice(0, 3)],
    ];
  }
  return [x, y];
}

const rors = (x: bigint, ...counts: number[]): bigint =>
  counts.reduce((all, count) => all ^ ror(BigInt.asUintN(64, x), count, 64), 0n);
const p1 = (x: bigint): bigint => x ^ rol(x, 15) ^ rol(x, 23);

const sm3tt1 = (mix: Mix): Whole =>
  round(32, ([d, n, m], i) => [d[1], rol(d[2], 9), d[3], mix(d[3], d[2], d[1]) + d[0] + (n[3] ^ rol(d[3], 12)) + m[i]]);
const sm3tt2 = (mix: Mix): Whole =>
  round(32, ([d, n, m], i) => {
    const t = mix(d[3], d[2], d[1]) + d[0] + n[3] + m[i];
    return [d[1], rol(d[2], 19), d[3], t ^ rol(t, 9) ^ rol(t, 17)];
  });

const sm4 = (...rotations: number[]): Whole =>
  round(32, (sources) => {
    const [first, keys] = sources.slice(-2);
    const x = [...first];
    keys.forEach((key, at) => {
      const mixed = x[at + 1] ^ x[at + 2] ^ x[at + 3] ^ key;
      const t = [0n, 8n, 16n, 24n].reduce(
        (all, shift) => all | (BigInt(sm4Box()[Number((mixed >> shift) & 255n)]) << shift),
        0n,
      );
      x.push(rotations.reduce((all, count) => all ^ rol(t, count), x[at] ^ t));
    });
    return x.slice(4);
  });

export const CIPHERS: Readonly<Record<string, Whole>> = {
  aese: aes(aesBox, (row) => row),
  aesd: aes(inverseAesBox, (row) => 4 - row),
  aesmc: mixColumns(2, 3, 1, 1),
  aesimc: mixColumns(14, 11, 13, 9),
  sha1c: sha1(choose),
  sha1p: sha1(parity),
  sha1m: sha1(majority),
  sha1h: round(32, ([, n]) => [rol(n[0], 30)]),
  sha1su0: round(32, ([d, n, m]) => [d[2], d[3], n[0], n[1]].map((each, at) => each ^ d[at] ^ m[at])),
  sha1su1: round(32, ([d, n]) => {
    const t = d.map((each, at) => each ^ (n[at + 1] ?? 0n));
    return t.map((each, at) => rol(each, 1) ^ (at === 3 ? rol(t[0], 2) : 0n));
  }),
  sha256h: round(32, ([d, n, m]) => sha256(d, n, m)[0]),
  sha256h2: round(32, ([d, n, m]) => sha256(n, d, m)[1]),
  sha256su0: round(32, ([d, n]) => [...d.slice(1), n[0]].map((t, at) => d[at] + (ror(t, 7) ^ ror(t, 18) ^ (t >> 3n)))),
  sha256su1: round(32, ([d, n, m]) => {
    const w = m.slice(2);
    [...n.slice(1), m[0]].forEach((t, at) =>
      w.push(word(d[at] + t + (ror(w[at], 17) ^ ror(w[at], 19) ^ (w[at] >> 10n)))),
    );
    return w.slice(2);
  }),
  sha512h: round(64, ([w, x, y]) => {
    const top = choose(y[1], x[0], x[1]) + rors(y[1], 14, 18, 41) + w[1];
    return [choose(top + y[0], y[1], x[0]) + rors(top + y[0], 14, 18, 41) + w[0], top];
  }),
  sha512h2: round(64, ([w, x, y]) => {
    const top = majority(x[0], y[1], y[0]) + rors(y[0], 28, 34, 39) + w[1];
    return [majority(top, y[0], y[1]) + rors(top, 28, 34, 39) + w[0], top];
  }),
  sha512su0: round(64, ([w, x]) => [w[1], x[0]].map((t, at) => w[at] + (rors(t, 1, 8) ^ (t >> 7n)))),
  sha512su1: round(64, ([w, x, y]) => x.map((t, at) => w[at] + (rors(t, 19, 61) ^ (t >> 6n)) + y[at])),
  sm3ss1: round(32, ([n, m, a]) => [0n, 0n, 0n, rol(rol(n[3], 12) + m[3] + a[3], 7)]),
  sm3tt1a: sm3tt1(parity),
  sm3tt1b: sm3tt1(majority),
  sm3tt2a: sm3tt2(parity),
  sm3tt2b: sm3tt2(choose),
  sm3partw1: round(32, ([d, n, m]) => {
    const low = countTo(3).map((at) => p1(d[at] ^ n[at] ^ rol(m[at + 1], 15)));
    return [...low, p1(d[3] ^ n[3] ^ rol(low[0], 15))];
  }),
  sm3partw2: round(32, ([d, n, m]) =>
    d.map((each, at) => each ^ n[at] ^ rol(m[at], 7) ^ (at === 3 ? p1(rol(n[0] ^ rol(m[0], 7), 15)) : 0n)),
  ),
  sm4e: sm4(2, 10, 18, 24),
  sm4ekey: sm4(13, 23),
};
