import { describe, expect, test } from 'vitest';
import { check, load } from '../../../runtime/index.js';
import { INSPECTION_COLD, REFERENCE, WASM_INSPECTING } from '../../support/tiers.js';

const pairs = (op) => [8, 10, 12, 14].map((n) => `${op} d${n}, d${n + 1}, [sp, ${8 * (n - 8)}]`).join('; ');
const SAVE = `sub sp, sp, 64; ${pairs('stp')}`;
const RESTORE = `${pairs('ldp')}; add sp, sp, 64`;
const sound = (body, start = 'smstart') => `f: ${SAVE}; ${start}; ${body}; smstop; ${RESTORE}; ret`;
/** Stores the first row of a tile, after adding a product to it. */
const product = (tile) =>
  `ptrue p0.b; mov z8.b, 1; mov w12, 0; smopa za${tile}.s, p0/m, p0/m, z8.b, z8.b; st1w {za${tile}h.s[w12, 0]}, p0, [x0]`;

describe.each([INSPECTION_COLD, WASM_INSPECTING, REFERENCE])('on %s', (tier) => {
  function findingsOf(source, before = () => undefined) {
    const program = load(source, tier({ svl: 256 }));
    before(program.cpu);
    const { findings } = program.inspect('void f(int *out)', new Int32Array(8));
    return findings.map(({ kind, severity, text, message }) => [kind, severity, text, message]);
  }
  const error = (kind, text, message) => [kind, 'error', text, expect.stringContaining(message)];

  test('a sound kernel has no finding', () => {
    expect(findingsOf(sound(`zero {za}; ${product(1)}`))).toEqual([]);
  });

  test.each([
    ['never saved', `f: smstart; zero {za}; ${product(0)}; smstop; ret`],
    ['saved too late', `f: smstart; ${SAVE}; zero {za}; ${product(0)}; smstop; ${RESTORE}; ret`],
    ['restored too soon', `f: ${SAVE}; smstart; zero {za}; ${product(0)}; ${RESTORE}; smstop; ret`],
    ['read, and so taken for inputs', 'f: smstart; add z0.b, z8.b, z9.b; smstop; ret'],
  ])('D8 to D15 are lost where they are %s', (_, source) => {
    expect(findingsOf(source)).toEqual([
      error('clobbered', 'smstart', 'zeroes every vector register: d8, d9, d10, d11, d12, d13, d14, d15 must be'),
    ]);
  });

  test('a write after they were restored is not blamed on the mode', () => {
    expect(findingsOf(`f: ${SAVE}; smstart; smstop; ${RESTORE}; fmov d9, 1.0; ret`)).toEqual([
      error('clobbered', expect.stringContaining('d9'), 'writes d9: d9 must be'),
    ]);
  });

  test('a call returns with the modes that it had', () => {
    const leaving = (end) => findingsOf(`f: ${SAVE}; smstart; ${end}; ${RESTORE}; ret`);
    expect(leaving('smstop za')).toEqual([
      error('mode', 'smstart', 'enters streaming mode, and the call returns in it'),
    ]);
    expect(leaving('smstop sm')).toEqual([error('mode', 'smstart', 'turns ZA on, and the call returns so')]);
    expect(leaving('msr tpidr2_el0, x0; smstop')).toEqual([error('mode', 'msr tpidr2_el0, x0', 'with that still set')]);
    const turnOn = (cpu) => (cpu.zaEnabled = true);
    expect(findingsOf('f: smstop za; nop; ret', turnOn)).toEqual([
      error('mode', 'smstop za', 'its caller had ZA in use'),
    ]);
    const leaveDormant = (cpu) => {
      cpu.x[9] = cpu.addressOf(cpu.alloc(Uint8Array, 16));
      cpu.exec('smstart za; msr tpidr2_el0, x9');
    };
    expect(findingsOf('f: b __arm_za_disable', leaveDormant)).toEqual([]);
  });

  test('a tile that nothing has set is found at its first reader', () => {
    expect(findingsOf(sound(`zero {za0.s}; ${product(0)}; ${product(2)}`))).toEqual([
      error('uninitialised', 'smopa za2.s, p0/m, p0/m, z8.b, z8.b', 'reads a tile of ZA, which nothing has set'),
    ]);
    expect(findingsOf(sound('ptrue p0.b; luti2 z0.s, zt0, z1[0]; st1w z0.s, p0, [x0]'))).toEqual([
      error('uninitialised', 'luti2 z0.s, zt0, z1[0]', 'reads ZT0, which nothing has set'),
    ]);
  });

  test.each([
    ['its contents reach no output', sound(`zero {za2.s}; ${product(0)}; ${product(2)}`)],
    ['it has turned ZA off first', sound(product(0), 'smstop za; smstart')],
    ['it has looked for a caller that left ZA on', sound(product(0), 'mrs x9, tpidr2_el0; smstart')],
  ])('no tile is unset where %s', (_, source) => {
    expect(findingsOf(source)).toEqual([]);
  });

  test('ZA that a caller gives counts as set, and is changed once', () => {
    const program = load(
      `f: ${product(0).replace('mov z8.b, 1;', '').replaceAll('z8', 'z0')}; ret`,
      tier({ svl: 256 }),
    );
    const { cpu } = program;
    cpu.streaming = cpu.zaEnabled = true;
    cpu.streamingZ[0].u8.fill(1);
    cpu.za[0].i32.fill(100);
    const out = new Int32Array(8);
    expect(program.inspect('f', out).findings).toEqual([]);
    expect([out[7], cpu.za[0].i32[7]]).toEqual([104, 104]);
  });

  test('an illegal instruction ends the call with a finding, and the next call is sound', () => {
    const program = load(`${sound('addv s0, v0.4s')}\ng: mrs x0, svcr; ret`, tier());
    expect(program.inspect('f').findings).toMatchObject([
      {
        kind: 'mode',
        severity: 'error',
        text: 'addv s0, v0.4s',
        message: expect.stringContaining('is illegal in streaming mode'),
      },
    ]);
    expect(program.function('g')()).toBe(0n);
  });

  test('the C library is not for streaming mode, apart from its own routines', () => {
    const calling = (name) =>
      findingsOf(`${sound(`mov x1, 0; mov x2, 32; stp x30, xzr, [sp, -16]!; bl ${name}; ldr x30, [sp], 16`)}`);
    expect(calling('memset')).toEqual([error('mode', expect.stringMatching(/^bl /), 'calls memset in streaming mode')]);
    expect(calling('__arm_sc_memset')).toEqual([]);
  });

  test.each([
    ['st1w {za0h.s[w12, 0]}, p0, [x0, x9, lsl 2]', 4],
    ['st1w {z0.s-z1.s}, pn8, [x0]', 32],
    ['str za[w12, 1], [x0, 1, mul vl]', 32],
  ])('%s overruns by %i bytes', (text, bytes) => {
    expect(findingsOf(sound(`zero {za}; ptrue p0.s; ptrue pn8.s; mov w12, 0; mov x9, 1; ${text}`))).toEqual([
      error('out-of-bounds', expect.anything(), `writes up to ${bytes} bytes past the end`),
    ]);
  });
});

test('check finds a kernel that assumes 512 bits, and passes one that does not', () => {
  const filling = (step) =>
    sound(
      `mov x2, 0; mov z0.s, 7\n1: whilelo p0.s, x2, x1; st1w z0.s, p0, [x0, x2, lsl 2]; ${step}; cmp x2, x1; b.lo 1b`,
    );
  const findingsOf = (source, svl) =>
    check(source, { function: 'void f(int *out, long count)', args: [new Int32Array(100), 100], svl }).findings;
  expect(findingsOf(filling('incw x2'), 'all')).toEqual([]);
  expect(findingsOf(filling('add x2, x2, 16'), undefined)).toEqual([]);
  expect(findingsOf(filling('add x2, x2, 16'), [512, 256, 1024])).toMatchObject([
    {
      kind: 'mismatch',
      vl: 128,
      svl: 256,
      message: expect.stringMatching(/^at VL 128 and SVL 256: .* is 0, but 7 at VL 128 and SVL 512/),
    },
  ]);
  expect(() => findingsOf(filling('incw x2'), [])).toThrow(/svl must be a length/);
});
