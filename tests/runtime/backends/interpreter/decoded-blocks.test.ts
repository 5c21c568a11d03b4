import { expect, test, vi } from 'vitest';
import { FLOAT_GROUP_STEP, groupOf, packedArguments, RECORD_BYTES } from '../../../../codegen/interpreter/abi.js';
import { hasDistinctRegisters, writeArguments } from '../../../../codegen/interpreter/quick-decoding.js';
import { decodeInstruction } from '../../../../codegen/isa/decoder.js';
import { unpredictability } from '../../../../codegen/isa/uses.js';
import { kernelArguments } from '../../../../codegen/kernel-call.js';
import { decodedBytes } from '../../../../codegen/memory-map.js';
import { DecodedBlocks } from '../../../../runtime/backends/interpreter/decoded-blocks.js';
import { loadedGroup } from '../../../../runtime/backends/interpreter/kernel-groups.js';
import { PROGRAM_KERNELS } from '../../../../runtime/backends/interpreter/program-kernels.js';
import { load } from '../../../../runtime/index.js';
import { Random } from '../../../../runtime/verification/random.js';
import { everyFieldValue, otherWords } from '../../../support/recorded.js';
import { INTERPRETER } from '../../../support/tiers.js';

test('a layout gives what the full decoder gives, and takes no word that it refuses', () => {
  const random = new Random('layouts');
  const words = [...otherWords(6), ...everyFieldValue(), ...Array.from({ length: 100_000 }, () => random.word())];
  const actual = new Int32Array(4);
  const wrong = words.filter((word) => {
    const instruction = decodeInstruction(word);
    const group = loadedGroup(
      PROGRAM_KERNELS[groupOf(word) + (instruction?.form.operation.float ? FLOAT_GROUP_STEP : 0)],
    );
    const entry = group.find(word | 0);
    const layout = entry < 0 ? undefined : group.layoutOf(entry);
    if (!layout) return instruction?.form.operation.flow !== undefined;
    if (layout.decoding === 'full' || !hasDistinctRegisters(layout, word) || !writeArguments(layout, word, actual, 0))
      return false;
    if (!instruction || unpredictability(instruction)) return true;
    const count = layout.decoding === 'mask' && instruction.form.bits < 64 ? 3 : 4;
    return packedArguments(kernelArguments(instruction, 256))
      .slice(0, count)
      .some((value, index) => value !== actual[index]);
  });
  expect(wrong.map((word) => word.toString(16))).toEqual([]);
});

test('a program with more code than the interpreter holds decoded goes on', () => {
  const count = decodedBytes({ end: 0 }) / RECORD_BYTES;
  const cleared = vi.spyOn(DecodedBlocks.prototype, 'clear');
  const f = load(`f: .fill ${count}, 4, 0x91000400\nret`, INTERPRETER()).function('f');
  expect([f(0), f(1), cleared.mock.calls.length]).toEqual([BigInt(count), BigInt(count + 1), 2]);
  cleared.mockRestore();
});
