// A module that stands alone beside `load` on the reference, where it cannot fall back on any other tier.

import { describe, expect, test } from 'vitest';
import { encode } from '../../../codegen/isa/decoder.js';
import { allForms } from '../../../codegen/isa/table.js';
import { accessesMemory, isOfSme, needsAddress } from '../../../codegen/isa/uses.js';
import { load } from '../../../runtime/index.js';
import { Random } from '../../../runtime/verification/random.js';
import { randomProgram, RANDOM_PROGRAMS } from '../../support/random-programs.js';
import { asProgram, MODULE_BACKENDS, standalone } from '../../support/standalone.js';
import { REFERENCE } from '../../support/tiers.js';

const times = (count, line) => Array.from({ length: count }, (_, number) => line(number)).join('\n');
const HEAP_BYTES = 1 << 16;

/** A module has a class of its own for errors. */
function errorOf(action) {
  try {
    action();
  } catch (error) {
    if (error.name === 'SatlaneError') return error;
    throw error;
  }
  return expect.fail('nothing was thrown');
}

const expectError = (action, code, message) =>
  expect(errorOf(action)).toMatchObject({ code, message: expect.stringContaining(message) });

/** Moves Z0 to Z7, P0 to P15 and X0 to X23 from or to the array at X28, so that a call shows them. */
const moves = (op) => `${times(8, (n) => `${op} z${n}, [x28, ${n}, mul vl]`)}
  add x24, x28, 2048
  ${times(16, (n) => `${op} p${n}, [x24, ${n}, mul vl]`)}
  ${times(23, (n) => `${op} x${n}, [x28, ${2560 + 8 * n}]`)}`;

function outcomeOf({ cpu, function: named }, name, fill) {
  const memory = cpu.alloc(Uint8Array, 8192);
  fill(memory, cpu);
  cpu.fpsr = 0;
  try {
    named(name)(memory);
    return [name, cpu.fpsr, Buffer.from(memory).toString('base64')];
  } catch ({ code, message }) {
    return [name, code, /at \w+\+0x\w+/.exec(message)?.[0]];
  } finally {
    cpu.free(memory);
  }
}

async function expectAsReference(kind, source, vl, calls) {
  const names = [...new Set(calls.map(([name]) => name))];
  const instance = (await standalone(kind, source, names, { vl })).instantiate({ heapBytes: HEAP_BYTES });
  const program = load(source, REFERENCE({ vl, heapBytes: HEAP_BYTES }));
  const reference = { cpu: program.cpu, function: (name) => program.function(name) };
  const expected = calls.map((call) => outcomeOf(reference, ...call));
  const wrong = calls.filter((call, index) => `${outcomeOf(asProgram(instance), ...call)}` !== `${expected[index]}`);
  expect(wrong.map(([name, , label]) => `${name} ${label}`)).toEqual([]);
  return expected;
}

describe.each(MODULE_BACKENDS)('as %s', (kind) => {
  test.each([128, 256, 384, 1152])('random programs at VL %i', async (vl) => {
    const seeds = RANDOM_PROGRAMS.slice(0, 12).map(({ seed }) => `${seed} at ${vl}`);
    const source = seeds.map(
      (seed, index) => `.globl f${index}
      f${index}: stp x0, x30, [sp, -16]!
        mov x28, x0
        ${moves('ldr')}
        cmp x0, x1
        mov x23, sp
        add x28, x28, 4096
        bl entry${index}
        ldp x28, x30, [sp], 16
        mrs x22, nzcv
        ${moves('str')}
        ret
      ${randomProgram(seed, vl).replace('entry:', `entry${index}:`).replaceAll('.L', `.L${index}_`)}`,
    );
    const calls = seeds.map((seed, index) => [`f${index}`, (memory) => new Random(seed).fill(memory)]);
    const outcomes = await expectAsReference(kind, source.join('\n'), vl, calls);
    expect(outcomes.filter(([, status]) => typeof status === 'string')).toEqual([]);
  });

  test.each([128, 640])('every access at VL %i faults just where it leaves the memory', async (vl) => {
    const forms = allForms().filter(
      (form) => accessesMemory(form) && !needsAddress(form) && (vl === 128 || form.isa === 'sve') && !isOfSme(form),
    );
    const source = forms.map((form, index) => {
      const { base, index: offsets } = form.operands.at(-1).sve ?? {};
      const vector = [base, offsets].find((operand) => operand?.bank === 'z');
      const start = vector === base ? `${vector?.bits === 64 ? 'x' : 'w'}6` : 0;
      return `.globl f${index}
        f${index}: mov x28, x0; ldp x6, x7, [x28]; ldr p1, [x28, 8, mul vl]; setffr
        mov x2, 2; mov x3, 3; mov x4, 0; mov x5, 0; index z2.b, 1, 1; mov z3.b, 3; mov z4.b, 0; mov z5.b, 5; ptrue p2.h
        ${vector ? `index z${base === vector ? 6 : 4}${vector.suffix}, ${start}, 1` : ''}
        .inst ${encode(form, { d: 2, a: 3, m: 4, n: 6, g: 1, t: form.isa === 'sve' ? 0 : 3 }) >>> 0}
        rdffr p3.b; str p3, [x28, 9, mul vl]; str p2, [x28, 10, mul vl]; str z2, [x28, 2, mul vl]; stp x2, x6, [x28]
        ret`;
    });
    const calls = forms.flatMap((form, index) => {
      const random = new Random(form.name);
      // The first array of a heap starts it.
      const near = (end) => (memory, cpu) => {
        const edge =
          end === 'start' ? 1n << 20n : end === 'end' ? cpu.addressOf(memory) + BigInt(HEAP_BYTES) : 1n << 40n;
        return edge;
      };
      return ['start', 'start', 'end', 'end', 'end', 'end', 'far'].map((end, turn) => {
        const distance = BigInt(
          end === 'start' ? turn * (1 + random.below(8)) : (turn > 3 ? 16 : 1) * random.below(2 + vl / 16),
        );
        const predicate = random.pick([() => 255, () => 0, (at) => (at < 2 ? 255 : 0), (at) => (at > 0 ? 255 : 0)]);
        const fill = (memory, cpu) => {
          memory.fill(0).set(
            Array.from({ length: vl / 64 }, (_, at) => predicate(at)),
            vl / 8,
          );
          new DataView(memory.buffer, memory.byteOffset).setBigUint64(0, near(end)(memory, cpu) - distance, true);
        };
        return [`f${index}`, fill, `${form.name} ${distance} before the ${end}`];
      });
    });
    const outcomes = await expectAsReference(kind, source.join('\n'), vl, calls);
    const faults = outcomes.filter(([, status]) => status === 'FAULT').length;
    expect(Math.min(faults, outcomes.length - faults)).toBeGreaterThan(outcomes.length / 4);
  });

  test('recursion goes as deep as the stack, and past that faults', async () => {
    const source =
      'sum: cbz x0, 1f; stp x0, x30, [sp, -16]!; sub x0, x0, 1; bl sum; ldp x1, x30, [sp], 16; add x0, x0, x1\n1: ret';
    const { sum } = (await standalone(kind, source, ['long sum(long n)'])).instantiate().functions;
    expect(sum(2 ** 19)).toBe((2n ** 19n * (2n ** 19n + 1n)) / 2n);
    expectError(
      () => sum(2 ** 19 + 1),
      'FAULT',
      'at sum+0x4: it writes 16 bytes at 0xffff0, so the stack has overflowed',
    );
    expect(sum(3)).toBe(6n);
  });

  test("a longjmp of its own, taken a million times, does not fill the host's stack", async () => {
    const source = `f: stp x19, x30, [sp, -32]!; mov x19, x0; add x0, sp, 16; bl save
        subs x19, x19, 1; b.eq 1f; add x0, sp, 16; bl leave
      1: ldp x19, x30, [sp], 32; mov x0, 7; ret
      save: mov x1, sp; stp x1, x30, [x0]; ret
      leave: sub sp, sp, 16; bl restore
      restore: ldp x1, x30, [x0]; mov sp, x1; ret`;
    expect((await standalone(kind, source, ['f'])).instantiate().functions.f(1e6)).toBe(7n);
  });

  test.each([
    ['an address of its own', 'adr x30, 1b'],
    ['another stack', 'adr x1, 1b; mov x2, sp; str x1, [x2, -16]!; mov sp, x2; ldr x30, [sp], 16'],
  ])('a return to %s finds the registers that were set before the call', async (_, way) => {
    const source = `f: stp x19, x30, [sp, -16]!; mov x19, 42; bl away; mov x19, 0; b 2f
      1: mov x0, x19
      2: ldp x19, x30, [sp], 16; ret
      away: ${times(40, () => 'add x3, x3, 1')}; ${way}; ret`;
    expect((await standalone(kind, source, ['f'])).instantiate().functions.f(0)).toBe(42n);
  });

  test('a branch that nothing bounds reaches any instruction, and one to code that was left out is an error', async () => {
    const source = `.type f, %function
      f: adr x1, 1f; add x1, x1, x0, lsl 2; mov x0, 0; br x1
      1: ${times(20, () => 'add x0, x0, 1')}; ret
      .size f, . - f
      .space 4096
      .type other, %function
      other: mov x0, 5; ret`;
    const { f } = (await standalone(kind, source, ['f'])).instantiate().functions;
    expect([0, 7, 20].map((skipped) => f(skipped))).toEqual([20n, 13n, 0n]);
    expectError(() => f(21 + 1024), 'FAULT', 'at f+0xc: it goes to 0x901064, where this module has no code');
  });

  test('what cannot run is a warning, and an error when it is reached', async () => {
    const source = 'f: cbz x0, 1f; tbz x0, 1, 2f; .inst 0\n2: b missing\n1: ret';
    const { instantiate, warnings } = await standalone(kind, source, ['f']);
    const program = load(source, REFERENCE());
    expect(warnings).toEqual([
      expect.stringContaining('at f+0x8'),
      expect.stringContaining('"missing" is not defined'),
    ]);
    const { f } = instantiate().functions;
    for (const way of [1, 2]) expect(errorOf(() => f(way)).code).toBe(errorOf(() => program.function('f')(way)).code);
    expect(f(0)).toBe(0n);
    expect(instantiate({ imports: { missing: (x0) => x0 + 8n } }).functions.f(1)).toBe(9n);
  });

  test('a failed call leaves ordinary arrays and FPCR as they were', async () => {
    const source = 'f: str x1, [x0]; mov x2, 0x1000000; msr fpcr, x2; ldr x0, [x1]; ret';
    const instance = (await standalone(kind, source, ['long f(long *out, long *in)'])).instantiate();
    const out = BigInt64Array.of(1n);
    expectError(
      () => instance.functions.f(out, null),
      'FAULT',
      'at f+0xc: it reads 8 bytes at 0x0, through a null pointer',
    );
    expect([out[0], instance.fpcr]).toEqual([1n, 0]);
    expect(instance.functions.f(out, BigInt64Array.of(-4n))).toBe(-4n);
    expect(instance.fpcr).toBe(0x1000000);
  });

  test('instances share nothing, and each has its own bounds', async () => {
    const source =
      'f: adr x1, count; ldr w2, [x1]; add w2, w2, 1; str w2, [x1]; ldrb w0, [x0]; mov w0, w2; ret\n.data\ncount: .word 10';
    const { instantiate } = await standalone(kind, source, ['int f(void *p)']);
    const [small, large] = [4096, 1 << 30].map((heapBytes) => instantiate({ heapBytes }));
    const start = small.addressOf(small.alloc(Uint8Array, 1));
    expect([
      small.functions.f(start + 4095n),
      small.functions.f(start),
      large.functions.f(start + 2n ** 30n - 1n),
    ]).toEqual([11, 12, 11]);
    expectError(() => small.functions.f(start + 4096n), 'FAULT', "outside the program's memory");
    expectError(() => large.functions.f(start + 2n ** 30n), 'FAULT', "outside the program's memory");
    expectError(() => instantiate({ heapBytes: 2 ** 31 }), 'LIMIT', 'heapBytes');
    expectError(() => instantiate({ heap: 1 }), 'ARGUMENT', 'heapBytes');
  });

  test('an import may call back, replace a built-in function, and be promised for a weak symbol', async () => {
    const source = `.weak hook
      f: stp x19, x30, [sp, -16]!; mov x19, x0; bl strlen; add x0, x0, x19; ldp x19, x30, [sp], 16; ret
      g: mov x19, 0; mov x0, 40; ret
      h: b hook`;
    const text = (instance) => instance.addressOf(instance.alloc(Uint8Array, 4).fill(65, 0, 3));
    const { instantiate } = await standalone(kind, source, ['f', 'g', 'h']);
    const plain = instantiate();
    const replaced = instantiate({ imports: { strlen: () => replaced.functions.g() } });
    expect([plain, replaced].map((each) => ((at) => each.functions.f(at) - at)(text(each)))).toEqual([3n, 40n]);
    expectError(() => instantiate({ imports: { hook: () => 1 } }), 'ARGUMENT', '--import');
    const promised = await standalone(kind, source, ['h'], { imports: ['hook'] });
    expect(promised.instantiate({ imports: { hook: () => 6 } }).functions.h()).toBe(6n);
  });

  test('arguments and results of every shape are those of program.function', async () => {
    const source = 'a: b: c: d: ret\nrows: ldr x0, [x0, 8]; ldrb w0, [x0]; ret\nprint: b printf';
    const calls = [
      ['float a(float x, int y)', [[1.5, 2], [NaN, 2n], [1e39, 1], [1, 2.5], [1]]],
      ['struct p { int x; float y; }; struct p b(struct p given)', [[{ x: -1, y: 2 }], [{ x: 1 }]]],
      ['const char *c(const char *text)', [['née ☃'], [null], [new Float32Array(1)]]],
      ['svint16_t d(svint16_t lanes)', [[Int16Array.of(1, 2)]]],
      ['int rows(uint8_t **table)', [[[Uint8Array.of(1), [Uint8Array.of(2, 3), 1]]]]],
      ['int print(const char *format, ...)', [['%d %.2f %s\n', 4, 0.5, 'é']]],
    ];
    const outcomes = (make) => {
      const printed = [];
      const named = make((text) => printed.push(text));
      const attempt = (call) => {
        try {
          return call();
        } catch ({ code, message }) {
          return [code, message];
        }
      };
      return [
        ...calls.flatMap(([declaration, all]) =>
          [...all, ...all].map((args) => attempt(() => named(declaration)(...args))),
        ),
        printed,
      ];
    };
    const { instantiate } = await standalone(
      kind,
      source,
      calls.map(([declaration]) => declaration),
      { vl: 256 },
    );
    expect(
      outcomes((print) =>
        (
          (functions) => (declaration) =>
            functions[/(\w+)\(/.exec(declaration)[1]]
        )(instantiate({ print }).functions),
      ),
    ).toEqual(
      outcomes((print) =>
        (
          (program) => (declaration) =>
            program.function(declaration)
        )(load(source, REFERENCE({ vl: 256, print }))),
      ),
    );
  });
});
