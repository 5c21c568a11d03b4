import { describe, expect, test } from 'vitest';
import { decodeInstruction, encode, instructionOf } from '../codegen/isa/decoder.js';
import { SIZE_LETTER } from '../codegen/isa/lanes.js';
import { generalName } from '../codegen/isa/operands/general.js';
import { operandOf } from '../codegen/isa/shapes.js';
import { allForms, saturatingForms } from '../codegen/isa/table.js';
import { scalarRuns } from '../codegen/lift/block.js';
import { isPrefix } from '../runtime/blocks/movprfx.js';
import { wordsOf } from '../runtime/checking/blocks.js';
import { randomCases, randomInstruction, randomState } from '../runtime/checking/cases.js';
import { Random } from '../runtime/checking/random.js';
import { zOf } from '../runtime/checking/state.js';
import { assemble, disassemble } from '../runtime/index.js';
import { writeLane } from '../runtime/reference/state.js';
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
      for (const { instruction } of randomCases(form, vl, 2, 'fused')) {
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

function expectBlockAgrees(text, vl, prepare, rounds) {
  const random = new Random(text);
  const [reference, wasm] = ['reference', 'wasm'].map((backend) => machineFor(backend, vl));
  const blocks = [reference, wasm].map((cpu) => cpu.compile(text));
  for (const round of rounds) {
    const before = randomState(Array.from(assemble(text), decodeInstruction), vl, random);
    prepare(before, round);
    const [expected, actual] = [reference, wasm].map((cpu, place) =>
      stateAfter(cpu, before, () => blocks[place].run()),
    );
    expectSameState(actual, expected, () => `${text} in round ${round}`);
  }
}

test('shifts of all lanes by one count, which wasm does apart, whether or not it can tell when it compiles', () => {
  const shifts = allForms().filter(({ operation }) => operation.kind === 'shiftByLane');
  for (const form of shifts.filter(({ isa, lanes, bits }) => isa === 'sve' || lanes * bits === 128 || lanes === 2)) {
    const instruction = instructionOf(form, encode(form, { d: 0, n: 1, m: 2 }));
    const { field, bits } = operandOf(form, form.shape.sources[1].from);
    const [text, counts] = [disassemble(instruction.word), instruction[field]];
    const rounds = [0, 1, 3, form.bits - 1, form.bits, form.bits + 1, 127, 128].flatMap((count) => [count, -count]);
    const fill = (state, count) => {
      for (let lane = 0; lane < 128 / bits; lane++) writeLane(zOf(state, counts), bits, lane, BigInt(count));
    };
    expectBlockAgrees(text, 128, fill, rounds);
    const broadcast = `dup z${counts}.${SIZE_LETTER[bits]}, ${generalName(bits, 5)}`;
    expectBlockAgrees(`${broadcast}; ${text}`, 128, (state, count) => (state.x[5] = BigInt(count)), rounds);
  }
});

test.each([
  'dup v2.4s, w5; sshl v0.8h, v1.8h, v2.8h',
  'dup v2.4h, w5; sshl v0.8h, v1.8h, v2.8h',
  'dup v2.16b, w5; add v2.4s, v2.4s, v2.4s; ushl v0.16b, v1.16b, v2.16b',
  'dup v2.8h, w5; neg v2.8h, v2.8h; srshl v0.8h, v1.8h, v2.8h',
  'movi v2.4s, 3; sqshl v0.8h, v1.8h, v2.8h',
  'dup v2.4s, w5; uxtl v2.4s, v2.4h; ushl v0.4s, v1.4s, v2.4s',
])('counts that only look alike: %s', (text) => {
  expectBlockAgrees(text, 128, (state, count) => (state.x[5] = BigInt(count)), [1, 0x83, 0x20003, 0x2fffe, -3]);
});

test('products that are added in turn, which wasm joins into dot products', () => {
  const factors = ['v2.4h', 'v2.h[5]', 'v3.4h', 'v4.4h'];
  const constants = 'movi v3.8h, 0x80, lsl 8; mvni v4.8h, 9';
  for (const first of ['smull', 'smlal', 'smlsl', 'umlal'])
    for (const second of ['smlal', 'smlsl'])
      for (const factor of factors) {
        const products = `${first} v0.4s, v1.4h, ${factor}; ${second}2 v0.4s, v5.8h, ${factor.replace('4h', '8h')}`;
        expectBlockAgrees(`${constants}; ${products}; smlal v0.4s, v6.4h, v4.4h`, 128, () => {}, [1, 2, 3, 4, 5, 6]);
      }
});
