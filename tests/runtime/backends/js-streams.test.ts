import { describe, expect, test } from 'vitest';
import { decodeInstruction } from '../../../codegen/isa/decoder.js';
import { assemble } from '../../../runtime/assembly/assemble.js';
import { Machine } from '../../../runtime/index.js';
import { Core } from '../../../runtime/machine/core.js';
import { readOptions } from '../../../runtime/machine/options.js';
import { Random } from '../../../runtime/verification/random.js';
import { JS_COMPILED, WASM_COMPILED } from '../../support/tiers.js';

describe('on js, each clamp follows its data', () => {
  const SOURCE = 'sqadd z0.h, z0.h, z1.h\nsqsub z2.h, z2.h, z3.h';
  const STEPS = 1000;

  test('it goes over to masks while it saturates often, and comes back', () => {
    const { backend } = new Core(readOptions({ backend: 'js' }));
    const port = (direction, register) => ({ direction, bank: 'z', register, width: 16 });
    const ports = [port('input', 0), port('input', 1), port('output', 0), port('output', 2)];
    const loop = backend.compile([...assemble(SOURCE)].map(decodeInstruction)).direct(ports);
    const choiceAfter = (loudSteps) => {
      const samples = new Int16Array(8 * STEPS).fill(30000, 0, 8 * loudSteps);
      const pieces = [samples, samples, samples.slice(), samples.slice()].map(({ buffer }) => new Uint8Array(buffer));
      expect(loop.run(pieces, STEPS)).toBe(true);
      expect(new Int16Array(pieces[2].buffer)).toEqual(samples.map((sample) => sample && 32767));
      return loop.loud.filter(Boolean).length;
    };
    expect([60, 61, 21, 20, 0].map(choiceAfter)).toEqual([0, 1, 1, 0, 0]);
  });

  test.each([undefined, 'mask', 'packed'])(
    'quiet and loud stretches in turn give the bytes of wasm, with strategy %s',
    (strategy) => {
      const random = new Random('stretches');
      const [a, b] = [0, 1].map(() =>
        random.fill(new Int16Array(100_000)).map((sample, at) => (at & 0x4000 ? sample : sample >> 2)),
      );
      const [expected, actual] = [WASM_COMPILED(), JS_COMPILED({ strategy })].map((options) => {
        const cpu = new Machine({ ...options, vl: 256 });
        const z0 = new Int16Array(a.length);
        const z2 = new Int16Array(a.length);
        cpu.compile(SOURCE).stream({ inputs: { z0: a, z1: b, z3: a }, outputs: { z0, z2 } });
        return [Buffer.concat([z0, z2].map(({ buffer }) => Buffer.from(buffer))).toString('hex'), cpu.snapshot()];
      });
      expect(actual).toEqual(expected);
    },
  );
});
