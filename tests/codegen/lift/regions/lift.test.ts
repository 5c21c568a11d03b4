// Whatever ends a call, and wherever, every tier leaves the same error, registers and memory. These tables drive both
// dispatchers: the one in the IR on wasm, and the one in JavaScript on js.

import { describe, expect, test } from 'vitest';
import { load } from '../../../../runtime/index.js';
import { Random } from '../../../../runtime/verification/random.js';
import { COMPILED_TIERS, FAST_TIERS, REFERENCE, SWITCHING_TIERS } from '../../../support/tiers.js';

function outcome(text, options, argumentsFor) {
  const program = load(`f:\n${text}`, { ...options, heapBytes: 4096 });
  const { cpu } = program;
  const memory = new Random('memory').fill(cpu.alloc(Uint8Array, 4096));
  let ending;
  try {
    ending = program.function('f')(...argumentsFor(cpu.addressOf(memory)));
  } catch (error) {
    ending = `${error.code} ${error.message}`;
  }
  return { ending, snapshot: cpu.snapshot(), memory: Buffer.from(memory).toString('hex') };
}

function expectTiersAgree(text, argumentsFor, options = {}, tiers = FAST_TIERS) {
  const expected = outcome(text, REFERENCE(options), argumentsFor);
  for (const tier of tiers) expect(outcome(text, tier(options), argumentsFor), `${tier}`).toEqual(expected);
  return String(expected.ending);
}

const IN_LOOPS = [...FAST_TIERS, ...SWITCHING_TIERS];

const LOOPS = {
  'a load and a store':
    '1: ldr q0, [x0], 16; adds w4, w4, w0; sqadd v1.8h, v0.8h, v0.8h; str q1, [x1], 16; cmp x4, x0; b 1b',
  'a store between two loads':
    '1: ldr x3, [x0]; add x3, x3, 1; str x3, [x1], 8; ldr x4, [x0, 40]; add x0, x0, 8; ccmp x3, x4, 5, ne; b 1b',
  'rows at a stride': `mov x2, 24\n1: ${'ld1 {v0.8b}, [x0], x2; st1 {v0.8b}, [x1], x2; '.repeat(6)}b 1b`,
  'an address that was loaded':
    'str x0, [x1]\n1: ldr x3, [x1]; add x3, x3, 99; str x3, [x1]; ldrb w4, [x3]; tst w4, 3; b.eq 1b; mov x5, x4; b 1b',
  'a callee': `1: bl 2f; mov x9, x0; b 1b\n2: ${'add x3, x3, x0; '.repeat(70)}str x3, [x0], 56; ret`,
  'SVE, whose last lanes are inactive':
    'ptrue p0.h, vl5\n1: ld1h z0.h, p0/z, [x0]; add z1.h, z1.h, z0.h; st1h z1.h, p0, [x1]; add x0, x0, 22; add x1, x1, 22; b 1b',
  'a gather':
    'ptrue p0.s; index z2.s, 0, 3\n1: ld1b z0.s, p0/z, [x0, z2.s, uxtw]; add z2.s, z2.s, 57; st1b z0.s, p0, [x1, z2.s, uxtw]; b 1b',
};

describe.each(Object.entries(LOOPS))('a loop with %s', (name, text) => {
  test.each(/SVE|gather/.test(name) ? [128, 512, 1024] : [128])('faults alike at the end of memory, at VL %i', (vl) => {
    for (const [first, second] of [
      [3000n, 2000n],
      [2001n, 3003n],
    ])
      expect(expectTiersAgree(text, (start) => [start + first, start + second], { vl }, IN_LOOPS)).toContain('FAULT');
  });

  test('stops at the same instruction for maxSteps', () => {
    for (const maxSteps of [0, 7, 130, 131, ...(name === 'a callee' ? [400] : [])])
      expect(expectTiersAgree(text, (start) => [start, start + 99n], { maxSteps }, IN_LOOPS)).toContain('LIMIT');
  });
});

test('rows whose stride wraps round are each checked', () => {
  // Five times the first is 1, modulo 2^64.
  for (const stride of [0xcccccccccccccccdn, 2n ** 63n])
    expect(
      expectTiersAgree(`${'ld1 {v0.8b}, [x0], x1; '.repeat(stride & 1n ? 6 : 5)}ret`, (start) => [start, stride]),
    ).toContain('at f+0x4');
});

// This drives both descriptions of pending flags: the one in the IR, and the one of the dispatcher in JavaScript.
test.each(
  ['adds', 'subs', 'ands'].flatMap((mnemonic) => [
    [mnemonic, 'w'],
    [mnemonic, 'x'],
  ]),
)('flags that %s leaves pending on %s registers are right for the host and for a callee', (mnemonic, size) => {
  const callee = `2: ${'nop; '.repeat(70)}mrs x5, nzcv; ret`;

  const text = `f: mov x9, x30; ${mnemonic} ${size}3, ${size}0, ${size}1; bl 2f; ${mnemonic} ${size}4, ${size}1, ${size}0; ret x9\n${callee}`;
  const edges = [0n, 1n, -1n, 2n ** 31n - 1n, 2n ** 31n, 2n ** 32n, 2n ** 63n - 1n, 2n ** 63n];
  const flagsOn = (tier) => {
    const program = load(text, tier());
    const { cpu } = program;
    const f = program.function('f');
    return edges.flatMap((a) => edges.map((b) => (f(a, b), [cpu.x[5], cpu.nzcv])));
  };
  const expected = flagsOn(REFERENCE);
  for (const tier of IN_LOOPS) expect(flagsOn(tier), `${tier}`).toEqual(expected);
});

test('a long vector is loaded whole before any of it is stored', () => {
  expectTiersAgree(
    'ptrue p0.b; ld1b z0.b, p0/z, [x0]; add z0.b, z0.b, 1; st1b z0.b, p0, [x1]; ld1b z1.b, p0/z, [x0]; ret',
    (start) => [start, start + 16n],
    { vl: 2048 },
  );
});

/** Too long to be inlined. */
const PADDING = 'add x10, x10, 1\n'.repeat(61);
const framed = (body) => `stp x19, x30, [sp, -16]!\n${PADDING}${body}\nldp x19, x30, [sp], 16\nret`;
const eightTimes = (body) => framed(`mov x20, x0\nmov x21, 8\n9: ${body}\nsubs x21, x21, 1\nb.ne 9b\nmov x0, x10`);

// Each goes wrong only in its last turns, when every function is compiled.
test.each([
  [
    'a changed return address',
    `${eightTimes('bl 2f\nadd x10, x10, 1000')}\n2: ${PADDING}cmp x21, 2\nb.gt 3f\nadd x30, x30, 4\n3: ret`,
    '6549',
  ],
  ['tail calls', `${eightTimes('bl 2f')}\n2: ${PADDING}adr x3, 3f\nbr x3\n3: ${PADDING}b 4f\n4: ret`, '1037'],
  [
    'longjmp from three calls deep',
    `${eightTimes('mov x0, x20\nbl setjmp\ncbnz x0, 8f\nbl 2f\n8:')}\n2: ${framed('bl 3f')}\n3: ${framed('cmp x21, 3\nb.gt 4f\nmov x0, x20\nbl longjmp\n4:')}`,
    '1037',
  ],
  [
    'a callback',
    `${eightTimes('mov x0, x20\nmov x1, 5\nmov x2, 8\nadr x3, 2f\nbl qsort')}\n2: ${framed('bl 3f')}\n3: ${PADDING}ldrb w0, [x0]\nldrb w1, [x1]\nsub w0, w0, w1\nret`,
    '',
  ],
  [
    'a fault ten calls deep',
    `${eightTimes('mov x2, 10\nbl 2f')}\n2: ${framed('subs x2, x2, 1\nb.eq 3f\nbl 2b\n3: cmp x21, 1\ncsel x3, xzr, x20, eq\nldr x3, [x3]')}`,
    'FAULT',
  ],
])('hot calls agree on %s', (_, text, ending) =>
  expect(expectTiersAgree(text, (start) => [start], {}, IN_LOOPS)).toContain(ending),
);

test("hot recursion goes far deeper than the host's stack, and overflows the guest's where it ends", () => {
  const text =
    'cbz x0, 1f\nstp x0, x30, [sp, -16]!\nsub x0, x0, 1\nbl f\nldp x1, x30, [sp], 16\nadd x0, x0, x1\n1: ret';
  for (const tier of COMPILED_TIERS) {
    expect(outcome(text, tier(), () => [2 ** 19]).ending).toBe(2n ** 18n * (2n ** 19n + 1n));
    expect(outcome(text, tier(), () => [2 ** 19 + 1]).ending).toContain('the stack has overflowed');
  }
});
