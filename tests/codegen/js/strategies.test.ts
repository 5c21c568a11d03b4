import { describe, expect, test, vi } from 'vitest';
import { encode } from '../../../codegen/isa/decoder.js';
import { isRegister, widestLane } from '../../../codegen/isa/shapes.js';
import { saturatingForms } from '../../../codegen/isa/table.js';
import { FORMAT_VERSION } from '../../../codegen/js/kernel-abi.js';
import { compileKernel } from '../../../codegen/js/kernel.js';
import { STRATEGIES } from '../../../codegen/js/strategies/index.js';
import { kernelName, specialisations } from '../../../codegen/kernel-call.js';
import { disassemble, Machine } from '../../../runtime/index.js';
import { load } from '../../../runtime/program/program.js';
import { expectError } from '../../support/machines.js';
import { COMPILED_TIERS, JS_COLD, JS_COMPILED, REFERENCE } from '../../support/tiers.js';

function machineWith(strategy, forms, vl) {
  const compile = (each) => [kernelName(each), compileKernel('kernel', each, strategy)];
  const kernels = Object.fromEntries(specialisations(forms, vl).map(compile));
  return new Machine(JS_COLD({ vl, kernels: { formatVersion: FORMAT_VERSION, vectorLengths: [vl], kernels } }));
}

describe('all 65,536 pairs of bytes', () => {
  const first = Uint8Array.from({ length: 65536 }, (_, at) => at);
  const second = Uint8Array.from({ length: 65536 }, (_, at) => (at >> 8) + 3 * at);
  const third = Uint8Array.from({ length: 65536 }, (_, at) => Math.imul(at, 0x9e3779b1) >>> 24);
  const twoOperandForms = saturatingForms().filter(
    (form) => widestLane(form) === 8 && form.lanes === 16 && form.shape.sources.filter(isRegister).length === 2,
  );

  test('are what the inputs hold', () => {
    expect(new Set(Array.from(first, (byte, at) => byte * 256 + second[at])).size).toBe(65536);
  });

  test.each(twoOperandForms)('$name', (form) => {
    const registers = { d: 0, n: 1, m: 2 };
    const word = encode(form, registers);
    const [a, b] = form.shape.sources.map(({ from }) => `z${registers[from]}`);
    const run = (cpu) => {
      const output = new Uint8Array(65536);
      cpu.p[0].setLanes(8, true);
      cpu.compile([word]).stream({ inputs: { z0: third, [a]: first, [b]: second }, outputs: { z0: output } });
      return Buffer.from(output);
    };
    const machines = [
      ...[REFERENCE, ...COMPILED_TIERS].map((tier) => new Machine(tier())),
      ...STRATEGIES.filter(({ covers }) => covers(form)).map((strategy) => machineWith(strategy, [form], 128)),
    ];
    const outputs = machines.map(run);
    const expected = outputs[0];
    expect(
      outputs.map((output) => output.equals(expected)),
      disassemble(word),
    ).not.toContain(false);
  });
});

test('a machine clamps by the strategy that it is given, in exec, blocks, streams and functions', () => {
  const text = 'sqadd z0.h, z0.h, z0.h';
  const segment = vi.spyOn(
    STRATEGIES.find(({ name }) => name === 'minmax'),
    'segment',
  );
  // No other test uses this length with a strategy, so no kernel is cached yet.
  const program = load(`f: ${text}\nret`, JS_COMPILED({ strategy: 'minmax', vl: 384 }));
  const { cpu } = program;
  const block = () => cpu.compile(text);
  const streamed = block();
  const stream = () =>
    streamed.stream({ inputs: { z0: new Int16Array(48).fill(20000) }, outputs: { z0: new Int16Array(48) } });
  for (const run of [() => cpu.exec(text), () => block().run(), stream, program.function('f')]) {
    segment.mockClear();
    cpu.z[0].i16.fill(20000);
    run();
    expect([segment.mock.calls.length > 0, cpu.z[0].i16[7], cpu.backend]).toEqual([true, 32767, 'js']);
  }
  segment.mockRestore();
  expectError(() => new Machine({ strategy: 'fast' }), 'ARGUMENT', 'minmax');
  // eslint-disable-next-line no-restricted-syntax -- The option itself is refused.
  expectError(() => new Machine({ strategy: 'mask', backend: 'wasm' }), 'ARGUMENT', 'for the js backend');
});
