import { describe, expect, test } from 'vitest';
import { load } from '../../../runtime/index.js';
import { C_CALLS, outcomes, programFixture } from '../../support/compiled.js';
import { expectError } from '../../support/machines.js';
import { fixtureRows } from '../../support/recorded.js';
import { JS_COLD, LOOP_TIERS, TIERS } from '../../support/tiers.js';

const RECORDED = fixtureRows('programs/qemu-results.tsv');

describe.each(LOOP_TIERS.filter((tier) => tier !== JS_COLD))('on %s', (tier) => {
  const { backend } = tier;

  test.each([[['general-gcc.s', 'neon.o']], [['neon.o', 'general-clang.s']], [['both.a']], [['both.so']]])(
    "%s leave QEMU's bytes",
    (names) => {
      const calls = C_CALLS.filter(({ args }) => backend !== 'reference' || args.at(-1) < 50);
      const expected = RECORDED.filter((_, index) => calls.includes(C_CALLS[index]));
      expect(outcomes(load(names.map(programFixture), tier()), calls)).toEqual(expected);
    },
  );

  test('a long loop keeps its registers, its flags and QC as it leaves and comes back', () => {
    const turns = backend === 'reference' ? 100 : 400_000;
    const program = load(
      'f: movi v0.8h, 0x7f, lsl 8\nsqadd v1.8h, v0.8h, v0.8h\ncmp x0, 0\n1: adc x1, x1, x0\nsub x0, x0, 1\ncbnz x0, 1b\nmov x0, x1\nret',
      tier(),
    );
    expect([program.function('f')(turns, 0), program.cpu.qc]).toEqual([
      BigInt((turns * (turns + 1)) / 2 + turns),
      true,
    ]);
  });
});

describe.each(TIERS)('on %s', (tier) => {
  const call = (text, options = {}) => load(`f:\n${text}`, tier(options)).function('f');

  test('code reaches every byte from the bottom of the stack to the end of the heap, and none beside them', () => {
    const program = load('read: ldr q0, [x0, -8]\nret\nwrite: strb w1, [x0, 3]\nret', tier({ heapBytes: 64 }));
    const [read, write] = ['read', 'write'].map((name) => program.function(name));
    const heap = program.cpu.alloc(Uint8Array, 64);
    const start = 0x100000n;
    const end = program.cpu.addressOf(heap) + 64n;
    for (const address of [start + 8n, end - 8n]) read(address);
    for (const address of [start - 3n, end - 4n]) write(address, 7);
    expect(heap[63]).toBe(7);
    for (const address of [start + 7n, end - 7n, end - 8n + 2n ** 32n, -8n, 8192n])
      expectError(() => read(address), 'FAULT', 'at read+0x0, `ldur q0, [x0, #-8]`: it reads 16 bytes');
    for (const address of [start - 4n, end - 3n, start + 2n ** 63n])
      expectError(() => write(address, 7), 'FAULT', 'writes 1 byte at');
  });

  test('a fault names its own instruction, leaves ordinary arrays alone, and lets the program be called again', () => {
    const store = call('str w2, [x0]\nldr w3, [x1]\nldr w3, [x1, 4]\nret');
    const array = Int32Array.of(5, 6);
    const error = expectError(
      () => store(array, null, 9),
      'FAULT',
      'at f+0x4, `ldr w3, [x1]`: it reads 4 bytes at 0x0, through a null pointer',
    );
    expect([error.line, ...array]).toEqual([3, 5, 6]);
    store(array, array, 9);
    expect([...array]).toEqual([9, 6]);
  });

  test.each([
    ['stp x29, x30, [sp, -4096 / 8]!\nbl f', 'FAULT', 'the stack has overflowed'],
    ['brk #1000', 'FAULT', 'at f+0x0, `brk #0x3e8`: the code stops at a breakpoint'],
    ['nop\nblr x1', 'FAULT', 'at f+0x4, `blr x1`: it goes to 0x0, a null pointer'],
    ['adr x1, f\norr x1, x1, 1 << 32\nbr x1', 'FAULT', 'where there is no code'],
    ['adr x1, f + 2\nbr x1', 'FAULT', 'where there is no code'],
    ['nop', 'FAULT', 'the code ends here'],
    ['bl abort', 'FAULT', 'calls abort'],
    [
      'adr x0, 1f\nmov x1, x0\nmov x2, 7\nbl __assert_fail\n1: .asciz "n > 0"',
      'FAULT',
      'the assertion `n > 0` fails at n > 0:7',
    ],
    ['mov x0, 0\nmov x2, 5\nb memset', 'FAULT', 'at f+0x8, `b memset`: memset writes 5 bytes at 0x0'],
    ['mov x2, 5\nmov x3, 4\nb __memcpy_chk', 'FAULT', 'a buffer of 4 bytes would overflow with 5'],
    ['bl helper', 'UNDEFINED', 'at f+0x0, `bl helper`: "helper" is not defined'],
    ['adrp x0, table\nldr x0, [x0, :lo12:table]', 'UNDEFINED', '"table", which is not defined'],
    ['irg x0, x1', 'UNSUPPORTED', 'does not execute "irg"'],
    ['.inst 0x9adf1020', 'UNSUPPORTED', 'at f+0x0: 0x9adf1020 looks like an instruction of MTE'],
    ['add x0, x0, :tprel_g0_nc:counter', 'UNSUPPORTED', 'with this relocation'],
    ['ldp x1, x1, [sp]', 'UNPREDICTABLE', 'loads one register twice'],
    ['movprfx z0, z1\nnop', 'UNPREDICTABLE', 'unpredictable movprfx'],
  ])('%j fails with %s, but only when it is reached', (text, code, message) => {
    const program = load(`g: cbnz x0, f\nret\nf: ${text}`, tier());
    expect(program.function('g')(0)).toBe(0n);
    expectError(() => program.function('g')(1, 0), code, message);
  });

  test.each(['b f', 'bl f', 'adr x1, f\nbr x1', 'adr x30, f\nmov x2, 0\nb memset'])('maxSteps stops %j', (text) => {
    expectError(() => call(text, { maxSteps: 5000 })(), 'LIMIT', '5000 instructions');
  });

  test('maxSteps counts each call on its own', () => {
    const countDown = call('subs x0, x0, 1\nb.ne f\nret', { maxSteps: 1000 });
    for (let time = 0; time < 3; time++) expect(countDown(500)).toBe(0n);
    expectError(() => countDown(501), 'LIMIT', 'at f+0x4');
  });

  test('code that writes over itself still runs as it was loaded', () => {
    expect(call('adr x1, 1f\nstr wzr, [x1]\nbr x1\n1: mov x0, 7\nret')()).toBe(7n);
  });

  test('the access checks apply to the instructions that need them', () => {
    const program = load('f: cbz x0, 1f\nmovi v0.8b, 1\n1: ret', tier());
    program.function('f')(1);
    program.cpu.enabled.advsimd = false;
    expect(program.function('f')(0)).toBe(0n);
    expectError(() => program.function('f')(1), 'TRAPPED', 'at f+0x4');
  });
});
