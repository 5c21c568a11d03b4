import { expect, test } from 'vitest';
import { groupOf, packedArguments, RECORD_BYTES } from '../../../../codegen/interpreter/abi.js';
import { hasDistinctRegisters, writeArguments } from '../../../../codegen/interpreter/quick-decoding.js';
import { decodeInstruction } from '../../../../codegen/isa/decoder.js';
import { allForms } from '../../../../codegen/isa/table.js';
import { needsProgram, unpredictability } from '../../../../codegen/isa/uses.js';
import { kernelArguments } from '../../../../codegen/kernel-call.js';
import { DECODED_BYTES, FUEL_ADDRESS, GUEST_ADDRESS } from '../../../../codegen/layout.js';
import { disassemble } from '../../../../runtime/assembly/disassemble.js';
import { loadedGroup } from '../../../../runtime/backends/tiers/kernel-groups.js';
import { isPrefix } from '../../../../runtime/blocks/movprfx.js';
import { Process } from '../../../../runtime/calls/process.js';
import { load } from '../../../../runtime/index.js';
import { readInputs } from '../../../../runtime/link/inputs.js';
import { HOT_RUNS } from '../../../../runtime/machine/options.js';
import { readLane, writeLane } from '../../../../runtime/reference/state.js';
import { CASE_MEMORY_BYTES, randomCases } from '../../../../runtime/verification/cases.js';
import { Random } from '../../../../runtime/verification/random.js';
import { captureState, restoreState, zOf } from '../../../../runtime/verification/state.js';
import { expectSameState } from '../../../support/machines.js';
import { everyFieldValue, otherWords } from '../../../support/recorded.js';

test('every form leaves on the interpreter what it leaves on the reference', () => {
  const forms = allForms().filter((form) => !needsProgram(form) && !isPrefix(form));
  for (const vl of [128, 384]) {
    const cases = forms.flatMap((form) => [...randomCases(form, vl, vl === 128 ? 2 : 1, 'interpreter')]);
    const text = cases.map(({ instruction }, index) => `f${index}: .inst ${instruction.word}\nb done`).join('\n');
    const [interpreted, reference] = ['wasm', 'reference'].map((backend) =>
      runnerOfCases(`${text}\ndone: brk 0`, { vl, backend, [HOT_RUNS]: Infinity }),
    );
    cases.forEach(({ instruction, before }, index) =>
      expectSameState(
        interpreted(index, before, instruction),
        reference(index, before, instruction),
        () => `${disassemble(instruction.word)} at VL ${vl}`,
      ),
    );
  }
});

/** Runs a case with every register as it says. Its memory is moved to the heap, and its base register with it. */
function runnerOfCases(text, options) {
  const process = new Process(() => readInputs(text), { ...options, heapBytes: CASE_MEMORY_BYTES });
  const { cpu } = process;
  const heap = cpu.alloc(Uint8Array, CASE_MEMORY_BYTES);
  const words = new Int32Array(cpu.x.buffer);
  const first = process.start(process.code.linker.symbols.named('f0'));
  return (index, before, instruction) => {
    const state = { ...before, x: before.x.slice(), z: before.z.slice(), memory: undefined };
    if (before.memory) {
      heap.set(before.memory);
      const moved = BigInt(heap.byteOffset - GUEST_ADDRESS);
      const { base } = instruction.form.operands.at(-1).sve ?? {};
      const lanes = base?.bank === 'z' ? zOf(state, instruction.n) : undefined;
      if (!lanes) state.x[instruction.n] += moved;
      else
        for (let lane = 0; lane < cpu.vl / base.bits; lane++)
          writeLane(lanes, base.bits, lane, readLane(lanes, base.bits, lane) + moved);
    }
    restoreState(cpu, state);
    words[FUEL_ADDRESS / 4] = 1000;
    process.executor(first + 8 * index);
    return { ...captureState(cpu), memory: before.memory && heap.slice() };
  };
}

test('a layout gives what the full decoder gives, and takes no word that it refuses', () => {
  const random = new Random('layouts');
  const words = [...otherWords(6), ...everyFieldValue(), ...Array.from({ length: 100_000 }, () => random.word())];
  const actual = new Int32Array(4);
  const wrong = words.filter((word) => {
    const group = loadedGroup(groupOf(word));
    const entry = group.find(word | 0);
    const layout = entry < 0 ? undefined : group.layoutOf(entry);
    const instruction = decodeInstruction(word);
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
  const count = DECODED_BYTES / RECORD_BYTES;
  const f = load(`f: .fill ${count}, 4, 0x91000400\nret`).function('f');
  expect([f(0), f(1)]).toEqual([BigInt(count), BigInt(count + 1)]);
});
