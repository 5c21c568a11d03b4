// Compiled blocks beside the reference, on random states.

import { decodeInstruction } from '../../codegen/isa/decoder.js';
import { assemble, disassemble } from '../../runtime/index.js';
import { wordsOf } from '../../runtime/verification/blocks.js';
import { randomState } from '../../runtime/verification/cases.js';
import { Random } from '../../runtime/verification/random.js';
import { expectSameState, machineFor, stateAfter } from './machines.js';
import { COMPILED_TIERS, REFERENCE, WASM_COMPILED } from './tiers.js';

export function expectBlockAgrees(text, vl, prepare, rounds) {
  const random = new Random(text);
  const [reference, wasm] = [REFERENCE, WASM_COMPILED].map((tier) => machineFor(tier, vl));
  const blocks = [reference, wasm].map((cpu) => cpu.compile(text));
  for (const round of rounds) {
    const before = randomState(Array.from(assemble(text), decodeInstruction), vl, random);
    prepare(before, round);
    const [expected, actual] = [reference, wasm].map((cpu, index) =>
      stateAfter(cpu, before, () => blocks[index].run()),
    );
    expectSameState(actual, expected, () => `${text} in round ${round}`);
  }
}

export function checkBlock(block, vl, times, random) {
  const before = randomState(block.slice(0, 16), vl, random);
  const run = (cpu) => cpu.compile(wordsOf(block)).run(times);
  const expected = stateAfter(machineFor(REFERENCE, vl), before, run);
  for (const tier of COMPILED_TIERS) {
    const label = () => `${tier}, VL ${vl}, ${times} times: ${wordsOf(block).slice(0, 40).map(disassemble).join('; ')}`;
    expectSameState(stateAfter(machineFor(tier, vl), before, run), expected, label);
  }
}
