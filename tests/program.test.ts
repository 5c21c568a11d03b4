import fc from 'fast-check';
import { describe, expect, test, vi } from 'vitest';
import { load, SatlaneError } from '../runtime/index.js';
import { C_CALLS, outcomes, programFixture } from './support/compiled.js';
import { BACKENDS, expectError } from './support/machines.js';
import { RANDOM_PROGRAMS, runRandomProgram } from './support/random-programs.js';
import { digestWholeStates, fixtureRows } from './support/recorded.js';

const RECORDED = fixtureRows('programs/qemu-results.tsv');

describe.each(BACKENDS)('on %s', (backend) => {
  const call = (text, options = {}) => load(`f:\n${text}`, { backend, ...options }).function('f');

  test.each([[['general-gcc.s', 'neon.o']], [['neon.o', 'general-clang.s']], [['both.a']], [['both.so']]])(
    "%s leave QEMU's bytes",
    (names) => {
      const calls = C_CALLS.filter(({ args }) => backend !== 'reference' || args.at(-1) < 50);
      const expected = RECORDED.filter((_, place) => calls.includes(C_CALLS[place]));
      expect(outcomes(load(names.map(programFixture), { backend }), calls)).toEqual(expected);
    },
  );

  test("random programs leave QEMU's states", () => {
    const hashes = RANDOM_PROGRAMS.map((each) => [
      each.seed,
      digestWholeStates([runRandomProgram(each, backend).after]),
    ]);
    expect(hashes).toEqual(fixtureRows('programs/qemu-random.tsv'));
  });

  test('code reaches every byte from the bottom of the stack to the end of the heap, and none beside them', () => {
    const program = load('read: ldr q0, [x0, -8]\nret\nwrite: strb w1, [x0, 3]\nret', { backend, heapBytes: 64 });
    const [read, write] = ['read', 'write'].map((name) => program.function(name));
    const heap = program.cpu.alloc(Uint8Array, 64);
    const [start, end] = [0x100000n, program.cpu.addressOf(heap) + 64n];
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
    ['fadd s0, s1, s2', 'UNSUPPORTED', 'does not execute "fadd"'],
    ['.inst 0x1e222820', 'UNSUPPORTED', 'at f+0x0: 0x1e222820 looks like floating-point arithmetic'],
    ['add x0, x0, :tprel_lo12:counter', 'UNSUPPORTED', 'with this relocation'],
    ['ldp x1, x1, [sp]', 'UNPREDICTABLE', 'loads one register twice'],
    ['movprfx z0, z1\nnop', 'UNPREDICTABLE', 'unpredictable movprfx'],
  ])('%j fails with %s, but only when it is reached', (text, code, message) => {
    const program = load(`g: cbnz x0, f\nret\nf: ${text}`, { backend });
    expect(program.function('g')(0)).toBe(0n);
    expectError(() => program.function('g')(1, 0), code, message);
  });

  test.each(['b f', 'bl f', 'adr x1, f\nbr x1', 'adr x30, f\nmov x2, 0\nb memset'])('maxSteps stops %j', (text) => {
    expectError(() => call(text, { maxSteps: 5000 })(), 'LIMIT', '5000 instructions');
  });

  test('maxSteps counts each call on its own, to within a turn of a loop', () => {
    const countDown = call('subs x0, x0, 1\nb.ne f\nret', { maxSteps: 1000 });
    for (let time = 0; time < 3; time++) expect(countDown(499)).toBe(0n);
    expectError(() => countDown(503), 'LIMIT', 'maxSteps');
  });

  test('a long loop keeps its registers, its flags and QC as it leaves and comes back', () => {
    const turns = backend === 'reference' ? 100 : 400_000;
    const program = load(
      'f: movi v0.8h, 0x7f, lsl 8\nsqadd v1.8h, v0.8h, v0.8h\ncmp x0, 0\n1: adc x1, x1, x0\nsub x0, x0, 1\ncbnz x0, 1b\nmov x0, x1\nret',
      { backend },
    );
    expect([program.function('f')(turns, 0), program.cpu.qc]).toEqual([
      BigInt((turns * (turns + 1)) / 2 + turns),
      true,
    ]);
  });

  test('code that writes over itself still runs as it was loaded', () => {
    expect(call('adr x1, 1f\nstr wzr, [x1]\nbr x1\n1: mov x0, 7\nret')()).toBe(7n);
  });

  test('the access checks apply to the instructions that need them', () => {
    const program = load('f: cbz x0, 1f\nmovi v0.8b, 1\n1: ret', { backend });
    program.cpu.enabled.advsimd = false;
    expect(program.function('f')(0)).toBe(0n);
    expectError(() => program.function('f')(1), 'TRAPPED', 'at f+0x4');
  });
});

test('a loop that is too long for one unit is cut in the same places on every turn', () => {
  const body = 'sqadd v0.16b, v0.16b, v1.16b\n'.repeat(60);
  const program = load(`f: movi v1.16b, 1\n1: ${body}subs x0, x0, 1\nb.ne 1b\nret`, { backend: 'js' });
  const compile = vi.spyOn(globalThis, 'Function');
  const unitsAfter = (turns) => (program.function('f')(turns), compile.mock.calls.length);
  const [first, later] = [unitsAfter(2), unitsAfter(50)];
  compile.mockRestore();
  expect([first > 2, later, program.cpu.z[0].i8[0]]).toEqual([true, first, 127]);
});

describe('arguments', () => {
  const program = load(`
    first: ret
    tenth: ldr x0, [sp, 8]; ret
    distance: sub x0, x1, x0; ret
    before: ldrsh x0, [x0, -2]; ret
    set: strb w1, [x0]; ret`);
  const [first, tenth, distance, before, set] = program.symbols.map((name) => program.function(name));

  test('numbers become 64 bits', () => {
    expect([-1, 2 ** 53 - 1, -(2 ** 31) - 1, 2n ** 64n - 1n, true, null].map((value) => first(value))).toEqual([
      2n ** 64n - 1n,
      2n ** 53n - 1n,
      2n ** 64n - 2n ** 31n - 1n,
      2n ** 64n - 1n,
      1n,
      0n,
    ]);
    expect(tenth(0, 1, 2, 3, 4, 5, 6, 7, 8, 9)).toBe(9n);
  });

  test.each([
    [1.5],
    [NaN],
    [2 ** 53],
    [2n ** 64n],
    [-(2n ** 63n) - 1n],
    [undefined],
    ['1'],
    [[1, 2, 3]],
    [[new Int16Array(2), 3]],
    [[new Int16Array(2), -1]],
    [program.cpu.z[0].u8],
  ])('%s is refused before anything changes', (value) => {
    const state = program.cpu.snapshot();
    expectError(() => first(123456, value), 'ARGUMENT', 'argument 1');
    expect(program.cpu.snapshot()).toEqual(state);
  });

  test('returns reads X0 as a type', () => {
    const read = (returns) => program.function('first', { returns })(0xffff_ffff_8000_8080n);
    expect(['i8', 'u8', 'i16', 'u16', 'i32', 'u32', 'i64', 'bool', 'void'].map(read)).toEqual([
      -128,
      128,
      -32640,
      32896,
      -2147450752,
      2147516544,
      -2147450752n,
      true,
      undefined,
    ]);
    expectError(() => read('f32'), 'ARGUMENT', 'returns must be');
  });

  test('arrays of the heap are not copied, and views that overlap still do', () => {
    const [own, ordinary] = [program.cpu.alloc(Int16Array, 8), Int16Array.of(1, -2, 3, 4)];
    expect(first(own.subarray(3))).toBe(program.cpu.addressOf(own) + 6n);
    expect(distance(ordinary.subarray(0, 3), new DataView(ordinary.buffer, 5))).toBe(5n);
    expect(BigInt.asIntN(64, before([ordinary, 2]))).toBe(-2n);
    expect(distance([own, 1], [own, 8])).toBe(14n);
    program.cpu.free(own);
    expectError(() => first(own), 'ARGUMENT', 'given back with cpu.free');
  });

  test('only the bytes of a view come back, and its copy is freed', () => {
    const bytes = Buffer.from([1, 2, 3]);
    set(bytes.subarray(1, 2), 9);
    expect([...bytes]).toEqual([1, 9, 3]);
    const small = load('f: ret', { heapBytes: 2048 }).function('f');
    expectError(() => small(new Uint8Array(1000), new Uint8Array(1000)), 'LIMIT', 'raise heapBytes');
    for (let time = 0; time < 3; time++) small(new Uint8Array(1700));
  });
});

describe('linking', () => {
  const CALLER = '.globl f\nf: stp x29, x30, [sp, -16]!\nbl helper\nadd x0, x0, 1\nldp x29, x30, [sp], 16\nret';
  const helper = (value, binding = 'globl') => `.${binding} helper\nhelper: mov x0, ${value}\nret`;

  test('a definition comes before an import, and a strong one before a weak one', () => {
    const imports = { helper: (a, b) => a * b };
    expect(load(CALLER, { imports }).function('f')(6, 7)).toBe(43n);
    expect(load([CALLER, helper(1, 'weak'), helper(2)], { imports }).function('f')()).toBe(3n);
    expect(load(`.weak helper\n${CALLER}`).function('f')(5)).toBe(6n);
    expectError(
      () => load([CALLER, helper(1), helper(2)]).function('f')(),
      'UNDEFINED',
      'defined by both input1 and input2',
    );
  });

  test('an import may call back, and its own errors pass through', () => {
    const program = load(CALLER, {
      imports: { helper: (depth) => (depth === 0n ? 0 : depth > 9n ? JSON.parse('') : f(depth - 1n)) },
    });
    const f = program.function('f');
    expect(() => f(10)).toThrow(SyntaxError);
    expect(f(3)).toBe(4n);
    expectError(
      () => load(CALLER, { imports: { helper: () => 0.5 } }).function('f')(),
      'ARGUMENT',
      'the result of the import "helper"',
    );
  });

  test('an unknown name suggests near ones, and an ambiguous one says how to choose', () => {
    const program = load(programFixture('both.a'));
    expect(program.symbols).toEqual(expect.arrayContaining(['filter', 'sort_range', 'blend']));
    expectError(() => program.function('Blent'), 'ARGUMENT', 'did you mean blend?');
    expectError(() => program.function('weights'), 'ARGUMENT', 'only another kind of symbol');
    const twice = load([helper(1, 'local'), helper(2, 'local')]);
    expectError(() => twice.function('helper'), 'ARGUMENT', '"input0:helper" or "input1:helper"');
    expect(twice.function('input1:helper')()).toBe(2n);
  });

  test('text has literals, label differences and data of its own', () => {
    const text = `f: ldr x1, =table\nldrsw x2, [x1, 4]\nldr w3, =0x12345678\nadd x0, x2, x3\nret
      .section .rodata\ntable: .byte 1, 2\n.balign 4\n.word (end - table) << 1 | 1\n.ascii "a\\101\\n"\nend:`;
    expect(load(text).function('f')()).toBe(0x12345678n + 23n);
    expectError(() => load('f: b .Lnowhere'), 'SYNTAX', 'the label ".Lnowhere" is not defined');
    expectError(() => load('f: ret\nf: ret'), 'SYNTAX', 'more than once');
    expectError(() => load('f: ret\n.rept 2\nnop\n.endr'), 'UNSUPPORTED', 'aarch64-linux-gnu-gcc -c');
  });

  test('bytes that change after loading do not change the program', () => {
    const bytes = programFixture('both.a');
    const program = load(bytes);
    bytes.fill(0);
    expect(outcomes(program, C_CALLS.slice(0, 1))).toEqual(RECORDED.slice(0, 1));
  });
});

describe('bad files', () => {
  const changed = (name, changes) => Object.assign(programFixture(name), changes);

  test.each([
    ['x86-64', changed('neon.o', { 18: 62 })],
    ['32-bit Arm', changed('neon.o', { 4: 1, 18: 40 })],
    ['32-bit (ILP32)', changed('neon.o', { 4: 1 })],
    ['big-endian', changed('neon.o', { 5: 2, 18: 0, 19: 183 })],
    ['a Mach-O object', Uint8Array.of(0xcf, 0xfa, 0xed, 0xfe, 12, 0, 0, 1)],
    ['LLVM bitcode', Uint8Array.of(0x42, 0x43, 0xc0, 0xde, 0x35, 0x14)],
    ['a thin archive', Buffer.from('!<thin>\n')],
    ['truncated', programFixture('neon.o').subarray(0, -1)],
    ['truncated', programFixture('neon.o').subarray(0, 10)],
    ['truncated', programFixture('both.a').subarray(0, -10)],
    ['the bytes of a file', 7],
  ])('%s is named', (cause, bytes) => {
    expectError(() => load(bytes), 'ARGUMENT', cause);
  });

  test('data past the limit is refused before it is allocated', () => {
    expect(load(`f: ret\n.bss\n.zero ${2 ** 30 - 10 * 2 ** 20}`, { heapBytes: 0 }).symbols).toEqual(['f']);
    expectError(() => load(`f: ret\n.bss\n.zero ${2 ** 30}`), 'LIMIT', '1,073,741,824 bytes');
    expectError(() => load(`.bss\n.zero ${2 ** 29}`, { heapBytes: 1600 * 2 ** 20 }), 'LIMIT', 'lower heapBytes');
  });

  test.each(['neon.o', 'both.a', 'both.so'])('a mutated %s gives a result or a SatlaneError', (name) => {
    const { length } = programFixture(name);
    // The tables lie at both ends.
    const place = fc.oneof(
      fc.nat(700),
      fc.nat(2000).map((back) => length - 1 - back),
      fc.nat(length - 1),
    );
    const edits = fc.array(fc.tuple(fc.noBias(place), fc.oneof(fc.nat(255), fc.constantFrom(0, 0x7f, 0xff))), {
      minLength: 1,
      maxLength: 4,
    });
    const seen = new Set();
    const property = fc.property(edits, (changes) => {
      try {
        const program = load(changed(name, Object.fromEntries(changes)), {
          backend: 'reference',
          maxSteps: 100,
          heapBytes: 8192,
        });
        for (const symbol of program.symbols.slice(-2)) program.function(symbol)(...C_CALLS[0].args);
        seen.add('result');
      } catch (error) {
        seen.add(error.code);
        if (!(error instanceof SatlaneError)) throw error;
      }
    });
    fc.assert(property, { seed: 8, numRuns: 120 });
    expect([...seen]).toEqual(expect.arrayContaining(['result', 'ARGUMENT']));
  });
});
