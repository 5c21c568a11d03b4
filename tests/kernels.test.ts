import { describe, expect, test } from 'vitest';
import { decodeInstruction, encode } from '../codegen/isa/decoder.js';
import { saturatingForms } from '../codegen/isa/table.js';
import { scalarRuns } from '../codegen/lift/block.js';
import { isPrefix } from '../runtime/blocks/movprfx.js';
import { wordsOf } from '../runtime/checking/blocks.js';
import { randomCases, randomInstruction, randomState } from '../runtime/checking/cases.js';
import { Random } from '../runtime/checking/random.js';
import { assemble, disassemble } from '../runtime/index.js';
import { expectRecorded, expectSameState, FAST_BACKENDS, machineFor, stateAfter } from './support/machines.js';
import { digestStates, fixtureRows, recordedCases } from './support/recorded.js';

test('every form of the family leaves the states that QEMU left, at every VL', () => {
  const recorded = new Map(fixtureRows('qemu-hashes.tsv'));
  expect([...recorded.keys()]).toEqual(saturatingForms().map(({ name }) => name));
  saturatingForms().forEach((form, place) =>
    expectRecorded(form, [...recordedCases(form)], digestStates, recorded, place),
  );
});

describe.each([128, 256])('against the reference at VL %i', (vl) => {
  test('exec of every form', () => {
    for (const form of saturatingForms()) {
      for (const { instruction, before } of randomCases(form, vl, 24, 'exec')) {
        const exec = (cpu) => cpu.exec(instruction.word);
        const expected = stateAfter(machineFor('reference', vl), before, exec);
        for (const backend of FAST_BACKENDS) {
          expectSameState(
            stateAfter(machineFor(backend, vl), before, exec),
            expected,
            () => `${backend}: ${disassemble(instruction.word)}`,
          );
        }
      }
    }
  });

  test('every form fused, where registers and immediates are constants', () => {
    const random = new Random(`fused ${vl}`);
    for (const form of saturatingForms().filter((each) => !isPrefix(each))) {
      for (const { instruction } of randomCases(form, vl, 3, 'fused')) {
        const [reference, ...fast] = ['reference', ...FAST_BACKENDS].map((backend) => {
          const cpu = machineFor(backend, vl);
          const block = cpu.compile([instruction.word]);
          return (before) => stateAfter(cpu, before, () => block.run());
        });
        for (let round = 0; round < 4; round++) {
          const before = randomState([instruction], vl, random);
          const expected = reference(before);
          fast.forEach((run, place) =>
            expectSameState(run(before), expected, () => `${FAST_BACKENDS[place]}: ${disassemble(instruction.word)}`),
          );
        }
      }
    }
  });
});

test('runs of AdvSIMD forms with one or two lanes, which wasm computes on scalars', () => {
  const random = new Random('scalars');
  const [reference, wasm] = ['reference', 'wasm'].map((backend) => machineFor(backend, 256));
  for (const form of saturatingForms().filter(({ isa, lanes }) => isa === 'advsimd' && lanes <= 2)) {
    for (const registers of [32, 32, 3]) {
      const run = Array.from({ length: 4 }, () => randomInstruction(form, random, registers));
      expect(scalarRuns(run)).not.toContain(false);
      const blocks = [reference, wasm].map((cpu) => cpu.compile(wordsOf(run)));
      for (let round = 0; round < 30; round++) {
        const before = randomState(run, 256, random);
        const [expected, actual] = [reference, wasm].map((cpu, place) =>
          stateAfter(cpu, before, () => blocks[place].run()),
        );
        expectSameState(actual, expected, () => wordsOf(run).map(disassemble).join('; '));
      }
    }
  }
});

test('accumulating a product that is ready after its accumulator, for which wasm has other code', () => {
  const random = new Random('late');
  const [reference, wasm] = ['reference', 'wasm'].map((backend) => machineFor(backend, 128));
  const delay = 'uqadd z1.b, z1.b, #0\n'.repeat(3);
  for (const form of saturatingForms().filter(({ operation }) => operation.accumulates)) {
    const instruction = decodeInstruction(encode(form, { d: 0, n: 1, m: 3, r: random.below(4) }));
    const blocks = [reference, wasm].map((cpu) => cpu.compile([...assemble(delay), instruction.word]));
    for (let round = 0; round < 150; round++) {
      const before = randomState([instruction], 128, random);
      const [expected, actual] = [reference, wasm].map((cpu, place) =>
        stateAfter(cpu, before, () => blocks[place].run()),
      );
      expectSameState(actual, expected, () => disassemble(instruction.word));
    }
  }
});
