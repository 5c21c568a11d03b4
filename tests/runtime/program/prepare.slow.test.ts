import { describe, expect, test, vi } from 'vitest';
import { SteppedTiers } from '../../../runtime/backends/tiers/stepped-tiers.js';
import { WasmTiers } from '../../../runtime/backends/tiers/wasm-tiers.js';
import { load } from '../../../runtime/index.js';
import { outcomes, programFixture } from '../../support/compiled.js';
import { errorOf } from '../../support/machines.js';
import { RANDOM_PROGRAMS, runRandomProgram } from '../../support/random-programs.js';
import { JS_PREPARED, REFERENCE, WASM_PREPARED } from '../../support/tiers.js';

const LOOPS = `f: stp x19, x30, [sp, -16]!; mov x19, x0; mov x0, 0
  1: tbz x19, 0, 3f
  2: add x0, x0, 3; bl g
  3: add x0, x0, 1; tbz x0, 4, 2b
  subs x19, x19, 1; b.ne 1b; ldp x19, x30, [sp], 16; ldr x1, [x1]; ret
  g: ${'eor x0, x0, x19; '.repeat(20)}uaddv d0, p0, z0.b; ret`;

describe.each([WASM_PREPARED, JS_PREPARED])('%s', (tier) => {
  test('no call compiles anything afterwards, however long it runs', () => {
    const program = load(LOOPS, tier({ vl: 384 }));
    program.prepare('long f(long count, void *any)');
    const spies = [
      vi.spyOn(WasmTiers.prototype, 'compile'),
      vi.spyOn(SteppedTiers.prototype, 'compile'),
      vi.spyOn(WebAssembly, 'Module'),
    ];
    const run = (on, count) => on.function('f')(count, new Uint8Array(8));
    expect(run(program, 3000)).toBe(run(load(LOOPS, REFERENCE({ vl: 384 })), 3000));
    run(program, 300_000);
    expect(spies.map(({ mock }) => mock.calls.length)).toEqual([0, 0, 0]);
    vi.restoreAllMocks();
  });

  test('faults and maxSteps leave the registers of the reference', () => {
    for (const maxSteps of [777, 1e6]) {
      const [actual, expected] = [tier, REFERENCE].map((each) => {
        const program = load(LOOPS, each({ maxSteps }));
        program.prepare('f');
        return [errorOf(() => program.function('f')(50, 0)).message, program.cpu.snapshot()];
      });
      expect(actual).toEqual(expected);
    }
  });

  test('random programs and compiled C give the results of the reference', () => {
    for (const each of RANDOM_PROGRAMS)
      expect(runRandomProgram(each, tier(), true).after).toEqual(runRandomProgram(each, REFERENCE()).after);
    const files = ['general-gcc.s', 'neon.o'].map(programFixture);
    const program = load(files, tier());
    for (const name of program.symbols) program.prepare(name);
    expect(outcomes(program)).toEqual(outcomes(load(files, REFERENCE())));
  });
});
