// A guessed run must leave what the reference does, whichever state it was compiled under and whichever it runs in.

import { describe, expect, test } from 'vitest';
import { FPCR, FPSR } from '../../../../codegen/register-file.js';
import { current } from '../../../../codegen/softfloat/rounding.js';
import { load } from '../../../../runtime/index.js';
import { Random } from '../../../../runtime/verification/random.js';
import { REFERENCE, WASM_COMPILED } from '../../../support/tiers.js';

const STATES = [
  [0, FPSR.IXC],
  [0, 0],
  [FPCR.FZ | FPCR.FZ16, FPSR.IXC],
  [FPCR.FZ | FPCR.DN, 0],
  [FPCR.RMode, FPSR.IXC],
];

/** With # for the letter of the lanes, and @ for an arrangement. */
const LINES = {
  advsimd: [
    ...['fadd', 'fsub', 'fmul', 'fmul', 'fmla', 'fmls', 'fmax', 'fdiv', 'frecps', 'fcmgt'].map(
      (name) => `${name} vR.@, vR.@, vR.@`,
    ),
    ...['fadd', 'fmul', 'fnmul'].map((name) => `${name} #R, #R, #R`),
    ...['frecpe', 'frsqrte', 'fsqrt', 'fcvtzs', 'scvtf', 'fneg'].map((name) => `${name} vR.@, vR.@`),
    'fmadd #R, #R, #R, #R',
    'fmla vR.@, vR.@, vR.#[1]',
    'fcmp #R, #R; fcsel #R, #R, #R, gt',
    'fcvtzu x3, #R; and x3, x3, 48; ldr qR, [x0, x3]',
    'ldr qR, [x0], 16',
    'movi vR.16b, 0',
    'str qR, [x0]',
  ],
  sve: [
    ...['fadd', 'fmul', 'frecps'].map((name) => `${name} zR.#, zR.#, zR.#`),
    ...['fmla', 'fnmls', 'fmad'].map((name) => `${name} zR.#, pP/m, zR.#, zR.#`),
    'fmla zR.#, zR.#, zR.#[1]',
    'frsqrte zR.#, zR.#',
    'fsqrt zR.#, pP/m, zR.#',
    'fcmgt p1.#, p0/z, zR.#, zR.#',
    'faddv #R, pP, zR.#',
    'fadda #1, pP, #1, zR.#',
    'ld1d zR.d, pP/z, [x0]',
    'ld1rqd zR.d, pP/z, [x0, 16]',
    'ld1rd zR.d, pP/z, [x0, 8]',
    'mov zR.d, 0',
    'st1d zR.d, pP, [x0]',
  ],
};

/** Exponents around each edge that a test of a guess has. */
const EDGES = {
  s: [-149, -127, -126, -75, -63, -52, -51, -50, 63, 64, 127],
  d: [-1074, -1022, -537, -511, -486, -485, -484, 511, 512, 1023],
};

function fill(lanes, letter, random, rarity) {
  const sign = () => random.pick([1, -1]);
  const isWhole = random.below(4) === 0;
  const plain = () => (isWhole ? random.below(9) : 0.5 + random.word() / 2 ** 32 + random.word() / 2 ** 64);
  const odd = () =>
    random.pick([0, Infinity, NaN, ...[0, 1, 2, 3, 4].map(() => plain() * 2 ** random.pick(EDGES[letter]))]);
  for (let lane = 0; lane < lanes.length; lane++) lanes[lane] = sign() * (random.below(rarity) === 0 ? odd() : plain());
}

describe.each([
  ['advsimd', 128],
  ['sve', 128],
  ['sve', 384],
  ['sve', 1024],
])('%s at VL %i', (isa, vl) => {
  test.each(STATES)('compiled under FPCR %i and FPSR %i', (...compiledUnder) => {
    const random = new Random(`${isa} ${vl} ${compiledUnder}`);
    const letters = ['s', 'd', 's', 'd', 's', 's'];
    const line = (letter) =>
      random
        .pick(LINES[isa])
        .replaceAll('#', letter)
        .replaceAll('@', letter === 's' ? '4s' : '2d')
        .replace(/R/g, () => random.below(4))
        .replace(/P/g, () => random.below(2));
    const texts = letters.map(
      (letter, index) => `f${index}: ${Array.from({ length: 2 + index }, () => line(letter)).join('\n')}\nret`,
    );
    const programs = [WASM_COMPILED, REFERENCE].map((tier) => load(texts.join('\n'), tier({ vl })));
    for (const [index, letter] of letters.entries()) {
      const Lanes = letter === 's' ? Float32Array : Float64Array;
      for (let round = 0; round < 4096 / vl + 8; round++) {
        const [fpcr, fpsr] = round % 4 === 3 ? random.pick(STATES) : compiledUnder;
        const data = new Lanes(1024 / Lanes.BYTES_PER_ELEMENT);
        fill(data, letter, random, random.pick([2, vl / 16, 1e6]));
        const governing = random.pick([true, true, [true, false, true]]);
        const [actual, expected] = programs.map((program) => {
          const { cpu } = program;
          const memory = data.slice();
          for (const number of [0, 1, 2, 3])
            cpu.z[number].u8.set(new Uint8Array(data.buffer, 512 + 128 * number, vl / 8));
          cpu.p[0].setLanes(8, true);
          cpu.p[1].setLanes(32, governing);
          Object.assign(cpu, { fpcr, fpsr });
          program.function(`f${index}`)(memory);
          return JSON.stringify([cpu.snapshot(), Buffer.from(memory.buffer).toString('hex')]);
        });
        expect(actual === expected, `${texts[index]}\nin round ${round}`).toBe(true);
      }
    }
  });
});

test.each([
  ['s', Float32Array, 2 ** -23, [-52, -51, -63, -64]],
  ['d', Float64Array, 2 ** -52, [-486, -485, -511, -512]],
])(
  'a sum of %s that cancels to below the normal numbers raises underflow just where it is inexact',
  (letter, Lanes, step, exponents) => {
    const programs = [WASM_COMPILED, REFERENCE].map((tier) =>
      load(`f: fmadd ${letter}0, ${letter}1, ${letter}1, ${letter}2\nret`, tier()),
    );
    const flags = exponents.map((exponent) => {
      const [actual, expected] = programs.map((program) => {
        const { cpu } = program;
        const lanes = (number) => new Lanes(cpu.v[number].u8.buffer, cpu.v[number].u8.byteOffset, 1);
        cpu.fpsr = FPSR.IXC;
        lanes(1)[0] = (1 + step) * 2 ** exponent;
        lanes(2)[0] = -(1 + 2 * step) * 4 ** exponent;
        program.function('f')();
        return [lanes(0)[0], cpu.fpsr];
      });
      expect(actual).toEqual(expected);
      return Boolean(expected[1] & FPSR.UFC);
    });
    expect(flags).toEqual([true, false, true, true]);
  },
);

test('a result that is not finite raises its flag, though a later instruction overwrites it', () => {
  const program = load(
    'f: fmul v0.4s, v1.4s, v1.4s\nfadd v0.4s, v0.4s, v1.4s\nfadd v0.4s, v1.4s, v1.4s\nret',
    WASM_COMPILED(),
  );
  const flagsFor = (value) => {
    program.cpu.fpsr = FPSR.IXC;
    program.cpu.v[1].f32.fill(value);
    program.function('f')();
    return program.cpu.fpsr;
  };
  expect([flagsFor(1e19), flagsFor(2e19)]).toEqual([FPSR.IXC, FPSR.IXC | FPSR.OFC]);
});

test('a scalar that follows a vector vouches for one lane alone', () => {
  const program = load('f: fmul v0.4s, v1.4s, v1.4s\nfadd s2, s0, s1\nret', WASM_COMPILED());
  program.cpu.fpsr = FPSR.IXC;
  program.cpu.v[1].f32.set([1, 1, 1, 2e19]);
  program.function('f')();
  expect(program.cpu.fpsr).toBe(FPSR.IXC | FPSR.OFC);
});

test('a replay takes back the flags that a wrong guess raised', () => {
  const programs = [WASM_COMPILED, REFERENCE].map((tier) => load('f: fmax d0, d1, d2\nfrecpe d3, d0\nret', tier()));
  const [actual, expected] = programs.map((program) => {
    // The host's maximum of a NaN and zero is zero, whose reciprocal would divide by it.
    program.cpu.v[1].f64[0] = NaN;
    program.function('f')();
    return program.cpu.fpsr;
  });
  expect([actual, expected]).toEqual([0, 0]);
});

test.each(['frecpe', 'frsqrte'])(
  "%s of singles has the reference's estimate for every interval, with no exact routine",
  (name) => {
    const programs = [WASM_COMPILED, REFERENCE].map((tier) => load(`f: ${name} v0.4s, v1.4s\nret`, tier()));
    const estimates = (bits) =>
      programs.map((program) => {
        program.cpu.fpsr = 0;
        program.cpu.v[1].u32.set(bits);
        program.function('f')();
        return [...program.cpu.v[0].u32, program.cpu.fpsr].join();
      });
    current.raised = -1;
    for (let top = 0; top < 256; top++) {
      const [actual, expected] = estimates(
        [1, 126, 127, 251].map((exponent, lane) => (exponent << 23) | (top << 15) | (lane % 2 ? 0x7fff : 0)),
      );
      expect(actual).toBe(expected);
    }
    expect(current.raised).toBe(-1);
    for (const edge of [
      0, 0x007fffff, 0x7dffffff, 0x7e000000, 0x7e800000, 0x7f7fffff, 0x7f800000, 0x80800000, 0xbf800000, 0x7fc00000,
    ])
      expect(new Set(estimates([edge, edge, edge, edge])).size).toBe(1);
  },
);
