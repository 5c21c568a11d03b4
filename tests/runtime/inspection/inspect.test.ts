// Each finding beside a sound version, which lies just on the other side of its edge.

import { describe, expect, test } from 'vitest';
import { load } from '../../../runtime/index.js';
import { INSPECTION_COLD, REFERENCE, WASM_INSPECTING } from '../../support/tiers.js';

const bytes = (length) => new Uint8Array(length).fill(3);
const calling = (body) => `stp x19, x30, [sp, -16]!; ${body}; ldp x19, x30, [sp], 16`;
const block = (rest) => calling(`mov x0, 24; bl malloc; mov x19, x0; ${rest}`);
const TABLE =
  '\nret\n.section .rodata\n.type table, %object\ntable: .quad 1\n.size table, 8\n.quad 2\n.data\nvariable: .quad 0\n.text';

/** Each with a part that is first sound and then not, what is found, and the declaration and arguments. */
const CASES = [
  ['% ; add x0, x0, x9', 'mov x9, 1', 'nop', /error uninitialised .*`add x0, x0, x9`, reads x9/],
  ['% ; cset x0, ge', 'cmp x0, 1', 'nop', /error uninitialised .*the flags/],
  [
    'sub sp, sp, 16; % ; ldr x0, [sp], 16',
    'str xzr, [sp]',
    'str wzr, [sp]',
    /error uninitialised .*`ldr x0, \[sp\], #16`, reads stack bytes, 16 below/,
  ],
  [block('% ; ldr x0, [x19, 8]'), 'str xzr, [x19, 8]', 'nop', /error uninitialised .*from malloc/],
  [
    'mov v9.d[1], x0; mov v1.d[0], x0; % ; str q1, [x0]',
    'mov v1.d[1], x0',
    'nop',
    /error uninitialised .*v1/,
    'void f(void *)',
    [bytes(16)],
  ],
  ['% ', 'sxtw x0, w0', 'add x0, x0, 1', /error uninitialised .*upper bits of `count` in x0/, 'long f(int count)', [1]],
  [block('strb wzr, [x19, %]; mov x0, 0'), '23', '24', /error out-of-bounds .*1 byte past the end of a block of 24/],
  [block('sturb wzr, [x19, %]; mov x0, 0'), '0', '-1', /error out-of-bounds .*1 byte before the start/],
  [
    block('% ; strb wzr, [x19]; mov x0, 0'),
    'strb wzr, [x19]',
    'strb wzr, [x19]; bl free',
    /error out-of-bounds .*after it was freed/,
  ],
  [block('mov x1, 0; mov x2, %; bl memset; mov x0, 0'), '24', '25', /error out-of-bounds .*`bl memset`/],
  [
    'ldr x1, [x0, 8]; ldr x0, [x1, %]',
    '8',
    '9',
    /error out-of-bounds .*row 1 of argument 0/,
    'long f(uint8_t **)',
    [[bytes(16), bytes(16)]],
  ],
  [`adr x1, table; ldr %, [x1]${TABLE}`, 'd0', 'q0', /warning out-of-bounds .*8 bytes past the end of "table"/],
  [`adr x1, %; str x0, [x1]${TABLE}`, 'variable', 'table', /error read-only .*"table"/],
  [
    'strb wzr, [%]',
    'x0',
    'x1',
    /error read-only .*argument 1, which is declared const/,
    'void f(char *, const char *)',
    [bytes(1), bytes(1)],
  ],
  ['sub sp, sp, 16; stur x0, [sp, %]; add sp, sp, 16', '0', '-1', /error stack .*1 byte below/],
  ['sub sp, sp, 16; stur x0, [sp, %]; add sp, sp, 16', '8', '9', /error stack .*1 byte into the frame of its caller/],
  ['sub sp, sp, %; str x0, [sp]; add sp, sp, %', '16', '8', /error stack .*not aligned/],
  ['mrs x1, fpcr; mov x2, 0x400000; msr fpcr, x2; %', 'msr fpcr, x1', 'nop', /error clobbered .*fpcr/],
  ['mov z%.s, 3', '24', '23', /error clobbered .*z23/, 'void f(svint32_t)', [Int32Array.of(1)]],
  ['ptrue p%.s', '3', '4', /error clobbered .*p4/, 'void f(svbool_t)', [[true]]],
  ['ptrue p4.s; mov z%.s, 3\nret\n.variant_pcs f', '24', '23', /error clobbered .*: q23 must/],
  [
    'pfalse p1.b; mov z0.b, 0; st1b z0.b, %, [x0]',
    'p1',
    'p5',
    /error uninitialised .*reads p5, .*argument 0 depends/,
    'void f(void *)',
    [new Uint8Array(16)],
  ],
  [
    'setffr; ptrue p0.b; ldff1b z0.b, p0/z, [x0]; rdffr p1.b; cntp x0, p0, %.b',
    'p0',
    'p1',
    /error first-fault .*`ldff1b .*the result depends/,
    'long f(void *)',
    [bytes(16)],
  ],
  [
    'setffr; ptrue p0.b; mov x1, %; ldff1b z0.b, p0/z, [x0, x1]',
    '15',
    '16',
    /error out-of-bounds .*up to 1 byte past the end/,
    'void f(void *)',
    [bytes(16)],
  ],
  [
    'setffr; ptrue p0.b; ldnf1b z0.b, p0/z, [x0]; rdffrs p1.b, p0/z; b.last 1f; ldrb w1, [x0, %]; 1:',
    '2',
    '3',
    /error out-of-bounds .*`ldrb .*1 byte past the end/,
    'void f(void *)',
    [bytes(3)],
  ],
  ['mov x%, 1', '17', '18', /warning clobbered .*x18/],
  ['fmov s0, 1.0; %; fdiv s0, s0, s1', 'fmov s1, 3.0', 'movi v1.2s, 0', /warning not-finite .*fdiv/],
];

describe.each([INSPECTION_COLD, WASM_INSPECTING, REFERENCE])('on %s', (tier) => {
  test.each(CASES)(
    '%s, with %s and with %s',
    (body, sound, faulty, expected, declaration = 'long f(long)', args = [5]) => {
      const found = (part) =>
        load(`.globl f\nf: ${body.replaceAll(/%(?!object)/g, part)}\nret`, tier())
          .inspect(declaration, ...args)
          .findings.map(({ severity, kind, message }) => `${severity} ${kind} ${message}`);
      expect(found(sound)).toEqual([]);
      expect(found(faulty)).toEqual([expect.stringMatching(expected)]);
    },
  );

  test('the further runs leave no trace: a counter, the heap and the output move once', () => {
    let printed = '';
    const text = `f: ${calling('mov x0, 65; bl putchar; mov x0, 8; bl malloc; adr x1, count; ldr x0, [x1]; add x0, x0, 1; str x0, [x1]')}\nret\n.data\ncount: .quad 0`;
    const program = load(text, tier({ heapBytes: 2 * 64, print: (each) => (printed += each) }));
    expect([program.inspect('f').result, program.inspect('f').result, printed]).toEqual([1n, 2n, 'AA']);
  });
});

test('overread allows reads up to its distance, and no write', () => {
  const kinds = (text, overread) =>
    load(`f: ${text}\nret`, { overread })
      .inspect('void f(void *)', bytes(8))
      .findings.map(({ kind }) => kind);
  expect([kinds('ldr q0, [x0]', 8), kinds('ldr q0, [x0]', 7), kinds('stp xzr, xzr, [x0]', 8)]).toEqual([
    [],
    ['out-of-bounds'],
    ['out-of-bounds'],
  ]);
});

test.each([INSPECTION_COLD, WASM_INSPECTING, REFERENCE])(
  'alignedReads allows the blocks of an array, on %s',
  (tier) => {
    const kinds = (text, alignedReads) =>
      load(`f: ${text}\nret`, tier({ alignedReads }))
        .inspect('void f(void *)', bytes(128).subarray(40, 70))
        .findings.map(({ kind }) => kind);
    const [first, last] = ['ldurb w1, [x0, -8]', 'ldrb w1, [x0, 55]'];
    expect([kinds(first, 32), kinds(last, 32)]).toEqual([[], []]);
    for (const [text, block] of [
      [first, 8],
      [last, 16],
      ['ldurb w1, [x0, -9]', 32],
      ['ldrb w1, [x0, 56]', 32],
      ['strb wzr, [x0, 30]', 32],
    ])
      expect(kinds(text, block), text).toEqual(['out-of-bounds']);
  },
);

test.each([0, 3, 2 ** 17, '16'])('alignedReads cannot be %j', (alignedReads) =>
  expect(() => load('f: ret', { alignedReads })).toThrow('alignedReads must be a power of two'),
);

test.each([
  ['f', 'movi v8.4s, 1', ['d8']],
  ['f', 'movi v8.4s, 1; ptrue p4.b; ret\n.variant_pcs f', ['q8']],
  ['f', 'movi v23.4s, 1; ret\n.variant_pcs f', ['q23']],
  ['f', 'str q16, [sp, -16]!; movi v16.4s, 1; ldr q16, [sp], 16; ret\n.variant_pcs f', []],
  ['_ZGVnN4v_f', 'fadd z0.s, z0.s, z0.s; movi v16.4s, 1; ptrue p4.b', ['q16']],
  ['_ZGVsMxv_f', 'str q16, [sp, -16]!; movi v16.4s, 1; ldr q16, [sp], 16', ['z16']],
  ['_Z1fu11__SVInt32_t', 'ptrue p4.b', ['p4']],
  ['f', 'fadd z0.s, z0.s, z0.s; ptrue p4.b; ret\n.variant_pcs f', ['p4']],
  ['f', 'addvl sp, sp, -1; str p5, [sp]; ptrue p4.b; addvl sp, sp, 1; ret\n.variant_pcs f', ['p4']],
])('the convention of %s with %j makes it lose %j', (name, text, lost) =>
  expect(load(`.globl ${name}\n${name}: ${text}\nret`, { vl: 256 }).inspect(name).clobbered).toEqual(lost),
);

test('a bare name trusts the registers that could hold arguments', () => {
  const count = (name) => load('f: fmov x1, d7; add x0, x1, x7; ret').inspect(name).findings.length;
  expect([count('f'), count('long f(void)')]).toEqual([0, 2]);
});

test('a call that runs an import runs once, and a warning says what that leaves out', () => {
  let runs = 0;
  const program = load('f: b tick', { imports: { tick: () => ++runs } });
  expect([program.inspect('f').result, runs, program.warnings]).toEqual([
    1n,
    1,
    [expect.stringContaining('unset values')],
  ]);
});
