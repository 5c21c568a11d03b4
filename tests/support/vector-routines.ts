// Random cases on a machine whose job has been slow often enough to have its vector code.

import { defaultNanIn, FLOAT_FORMATS, floatTypeOf } from '../../codegen/float-formats.js';
import { decodeInstruction } from '../../codegen/isa/decoder.js';
import { FPCR, FPSR } from '../../codegen/register-file.js';
import { assemble } from '../../runtime/index.js';
import { readLane, writeLane } from '../../runtime/reference/state.js';
import { randomState } from '../../runtime/verification/cases.js';
import { Random } from '../../runtime/verification/random.js';
import { expectSameState, machineFor, stateAfter } from './machines.js';
import { REFERENCE, WASM_COMPILED } from './tiers.js';

const BINARY = ['fadd', 'fsub', 'fmul', 'fdiv', 'fmin', 'fmax', 'fminnm', 'fmaxnm'];

/** Each job as a scalar, where no other lane can make it decline, and under a predicate. */
export const ROUTINE_JOBS = [...'hsd']
  .flatMap((size) =>
    [
      ...BINARY.map((mnemonic) => [`${mnemonic} #0, #1, #2`, `${mnemonic} z1.#, p0/m, z1.#, z2.#`]),
      ['fsqrt #0, #1', 'fsqrt z0.#, p0/m, z1.#'],
      ['fmadd #0, #1, #2, #3', 'fmls z3.#, p0/m, z1.#, z2.#'],
    ].map((texts) => texts.map((text) => text.replaceAll('#', size))),
  )
  .concat([['bfdot v3.2s, v1.4h, v2.4h', 'bfdot z3.s, z1.h, z2.h']]);

const blocks = new Map();

/** A compiled block calls the routines, which `exec` does not. */
export function expectLikeReference(word, before, label) {
  const cpu = machineFor(WASM_COMPILED, 128);
  const blockOf = () => blocks.get(word) ?? blocks.set(word, cpu.compile([word])).get(word);
  const reference = machineFor(REFERENCE, 128);
  const expected = stateAfter(reference, before, () => reference.exec(word));
  const actual = stateAfter(cpu, before, () => blockOf().run());
  expectSameState(actual, expected, label);
}

export function expectVectorRoutineAgrees(texts, count) {
  const instructions = texts.map((text) => decodeInstruction(assemble(text)[0]));
  const { bits } = instructions[0].form;

  const random = new Random(texts[0]);
  const quietNan = defaultNanIn(FLOAT_FORMATS[floatTypeOf(bits)]);
  for (let made = 0; made < count; made++) {
    const instruction = instructions[made % 2];
    const before = randomState([instruction], 128, random);
    before.fpcr |= random.word() & FPCR.RMode;
    // The state in which quiet NaNs have a shorter way.
    if (made % 6 < 2) Object.assign(before, { fpcr: before.fpcr & FPCR.DN & random.word(), fpsr: FPSR.IXC });
    for (let lane = 0; made % 6 < 3 && lane < 512 / bits; lane++)
      if (random.below(3) === 0) writeLane(before.z, bits, lane, readLane(before.z, bits, lane) | quietNan);
    expectLikeReference(instruction.word, before, () => `${texts[made % 2]}, case ${made}`);
  }
}
