import { expect, test } from 'vitest';
import { decodeInstruction, encode, instructionOf } from '../../../codegen/isa/decoder.js';
import { SIZE_LETTER } from '../../../codegen/isa/lanes.js';
import { generalName } from '../../../codegen/isa/operands/general.js';
import { operandOf } from '../../../codegen/isa/shapes.js';
import { allForms, saturatingForms } from '../../../codegen/isa/table.js';
import { scalarRuns } from '../../../codegen/lift/block.js';
import { assemble, disassemble } from '../../../runtime/index.js';
import { writeLane } from '../../../runtime/reference/state.js';
import { wordsOf } from '../../../runtime/verification/blocks.js';
import { randomInstruction, randomState } from '../../../runtime/verification/cases.js';
import { Random } from '../../../runtime/verification/random.js';
import { zOf } from '../../../runtime/verification/state.js';
import { expectBlockAgrees } from '../../support/blocks.js';
import { expectSameState, machineFor, stateAfter } from '../../support/machines.js';
import { REFERENCE, WASM_COMPILED } from '../../support/tiers.js';

test('runs of AdvSIMD forms with one or two lanes, which wasm computes on scalars', () => {
  const random = new Random('scalars');
  const [reference, wasm] = [REFERENCE, WASM_COMPILED].map((tier) => machineFor(tier, 256));
  for (const form of saturatingForms().filter(({ isa, lanes }) => isa === 'advsimd' && lanes <= 2)) {
    for (const registers of [32, 32, 3]) {
      const run = Array.from({ length: 4 }, () => randomInstruction(form, random, registers));
      expect(scalarRuns(run)).not.toContain(false);
      const blocks = [reference, wasm].map((cpu) => cpu.compile(wordsOf(run)));
      for (let round = 0; round < 30; round++) {
        const before = randomState(run, 256, random);
        const [expected, actual] = [reference, wasm].map((cpu, index) =>
          stateAfter(cpu, before, () => blocks[index].run()),
        );
        expectSameState(actual, expected, () => wordsOf(run).map(disassemble).join('; '));
      }
    }
  }
});

test('accumulating a product that is ready after its accumulator, for which wasm has other code', () => {
  const random = new Random('late');
  const [reference, wasm] = [REFERENCE, WASM_COMPILED].map((tier) => machineFor(tier, 128));
  const delay = 'uqadd z1.b, z1.b, #0\n'.repeat(3);
  for (const form of saturatingForms().filter(({ operation }) => operation.accumulates)) {
    const instruction = decodeInstruction(encode(form, { d: 0, n: 1, m: 3, r: random.below(4) }));
    const blocks = [reference, wasm].map((cpu) => cpu.compile([...assemble(delay), instruction.word]));
    for (let round = 0; round < 150; round++) {
      const before = randomState([instruction], 128, random);
      const [expected, actual] = [reference, wasm].map((cpu, index) =>
        stateAfter(cpu, before, () => blocks[index].run()),
      );
      expectSameState(actual, expected, () => disassemble(instruction.word));
    }
  }
});

test('shifts of all lanes by one count, which wasm does apart, whether or not it can tell when it compiles', () => {
  const shifts = allForms().filter(({ operation, isRare }) => operation.kind === 'shiftByLane' && !isRare);
  for (const form of shifts.filter(({ isa, lanes, bits }) => isa === 'sve' || lanes * bits === 128 || lanes === 2)) {
    const instruction = instructionOf(form, encode(form, { d: 0, n: 1, m: 2 }));
    const { field, bits } = operandOf(form, form.shape.sources[1].from);
    const text = disassemble(instruction.word);
    const counts = instruction[field];
    const rounds = [0, 1, 3, form.bits - 1, form.bits, form.bits + 1, 127, 128].flatMap((count) => [count, -count]);
    const fill = (state, count) => {
      for (let lane = 0; lane < 128 / bits; lane++) writeLane(zOf(state, counts), bits, lane, BigInt(count));
    };
    expectBlockAgrees(text, 128, fill, rounds);
    const broadcast = `dup z${counts}.${SIZE_LETTER[bits]}, ${generalName(bits, 5)}`;
    expectBlockAgrees(`${broadcast}; ${text}`, 128, (state, count) => (state.x[5] = BigInt(count)), rounds);
  }
});
