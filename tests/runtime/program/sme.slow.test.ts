import { describe, expect, test } from 'vitest';
import { memoize } from '../../../codegen/caches.js';
import { load } from '../../../runtime/index.js';
import { Random } from '../../../runtime/verification/random.js';
import { randomStreamingFunction, STREAMING_MEMORY_BYTES } from '../../support/random-programs.js';
import { asProgram, MODULE_BACKENDS, standalone } from '../../support/standalone.js';
import {
  FAST_TIERS,
  JS_PREPARED,
  REFERENCE,
  SWITCHING_TIERS,
  WASM_INSPECTING,
  WASM_PREPARED,
} from '../../support/tiers.js';

const NAMES = Array.from({ length: Number(process.env.SATLANE_PROGRAMS ?? 16) }, (_, index) => `f${index}`);

describe.each([
  [384, 128],
  [128, 256],
  [256, 512],
])('random programs in streaming mode, at VL %i and SVL %i', (vl, svl) => {
  const source = NAMES.map((name) => randomStreamingFunction(name, svl)).join('\n');
  const outcomesOf = (cpu, call) =>
    NAMES.map((name) => {
      const memory = new Random(name).fill(cpu.alloc(Uint8Array, STREAMING_MEMORY_BYTES));
      call(name, memory);
      const bytes = Buffer.from(memory.slice());
      cpu.free(memory);
      return bytes;
    });
  const expected = memoize(() => {
    const program = load(source, REFERENCE({ vl, svl }));
    return outcomesOf(program.cpu, (name, memory) => program.function(name)(memory));
  });
  const expectAsReference = (cpu, call) =>
    expect(outcomesOf(cpu, call).flatMap((bytes, at) => (bytes.equals(expected()[at]) ? [] : NAMES[at]))).toEqual([]);

  test.each([...FAST_TIERS, ...SWITCHING_TIERS])('on %s', (tier) => {
    const program = load(source, tier({ vl, svl }));
    expectAsReference(program.cpu, (name, memory) => program.function(name)(memory));
  });

  test.each([WASM_PREPARED, JS_PREPARED])('on %s', (tier) => {
    const program = load(source, tier({ vl, svl }));
    expectAsReference(program.cpu, (name, memory) => (program.prepare(name), program.function(name)(memory)));
  });

  test('when they are inspected', () => {
    const program = load(source, WASM_INSPECTING({ vl, svl }));
    expectAsReference(program.cpu, (name, memory) => program.inspect(name, memory));
  });

  test.each(MODULE_BACKENDS)('as a module of %s', async (kind) => {
    const { instantiate, warnings } = await standalone(kind, source, NAMES, { vl, svl });
    const program = asProgram(instantiate({ heapBytes: 1 << 20 }));
    expectAsReference(program.cpu, (name, memory) => program.function(name)(memory));
    expect(warnings).toEqual([]);
  });
});

describe.each(MODULE_BACKENDS)('a module of %s', (kind) => {
  const functionsOf = async (source, names) =>
    (await standalone(kind, source, names, { vl: 256, svl: 1024 })).instantiate().functions;

  test('runs one function in each mode, and goes on in the mode that a callee leaves', async () => {
    const source = `f: stp x19, x30, [sp, -16]!
        bl length; mov x19, x0
        bl enter; cntb x1; add x19, x1, x19, lsl 16
        adr x2, length; blr x2; add x19, x0, x19, lsl 16
        bl leave; cntb x1; add x0, x1, x19, lsl 16
        ldp x19, x30, [sp], 16; ret
      length: cntb x0; ret
      enter: smstart sm; ret
      leave: msr svcr, xzr; ret
      by_register: msr svcr, x0; mrs x0, svcr; cntb x1; add x0, x0, x1; smstop; ret
      only_length: rdsvl x0, 1; ret`;
    const { f, by_register } = await functionsOf(source, ['f', 'by_register']);
    expect(f().toString(16)).toBe('20008000800020');
    expect([0, 1, 2, 3].map((mode) => by_register(mode))).toEqual([32n, 129n, 34n, 131n]);
    expect((await functionsOf(source, ['only_length'])).only_length()).toBe(128n);
  });

  test('traps as a program does, warns of what always would, and has both modes off afterwards', async () => {
    const source = `f: msr svcr, x0; add v0.4s, v0.4s, v0.4s; mrs x0, svcr; smstop; ret
      g: zero {za}; ret
      mode: mrs x0, svcr; ret`;
    const { instantiate, warnings } = await standalone(kind, source, ['f', 'g', 'mode']);
    const { f, g, mode } = instantiate().functions;
    expect(warnings).toEqual([expect.stringMatching(/^at g\+0x0: it needs ZA, which is off/)]);
    expect(f(2)).toBe(2n);
    const trap = (message) => expect.objectContaining({ code: 'TRAPPED', message: expect.stringMatching(message) });
    expect(() => f(3)).toThrow(trap(/^at f\+0x4: it is illegal in streaming mode/));
    expect(mode()).toBe(0n);
    expect(() => g()).toThrow(trap(/needs ZA/));
  });

  test('has nothing of the modes where its code has none', async () => {
    const holdsModes = async (source) => (await standalone(kind, source, ['f'])).javascript.includes('withModes');
    expect([await holdsModes('f: ret'), await holdsModes('f: smstart; smstop; ret')]).toEqual([false, true]);
  });
});
