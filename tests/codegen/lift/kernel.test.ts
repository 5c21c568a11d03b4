import { describe, expect, test } from 'vitest';
import { saturatingForms } from '../../../codegen/isa/table.js';
import { disassemble } from '../../../runtime/index.js';
import { randomCases } from '../../../runtime/verification/cases.js';
import { expectBlockAgrees } from '../../support/blocks.js';
import { expectRecorded, expectSameState, FAST_BACKENDS, machineFor, stateAfter } from '../../support/machines.js';
import { digestStates, fixtureRows, recordedCases } from '../../support/recorded.js';

test('every form of the family leaves the states that QEMU left, at every VL', () => {
  const recorded = new Map(fixtureRows('qemu-hashes.tsv'));
  expect([...recorded.keys()]).toEqual(saturatingForms().map(({ name }) => name));
  saturatingForms().forEach((form, index) =>
    expectRecorded(form, [...recordedCases(form)], digestStates, recorded, index),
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
