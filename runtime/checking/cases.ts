import { decodeInstruction, encode } from '../../codegen/isa/decoder.js';
import { GOVERNING_BITS } from '../../codegen/isa/lanes.js';
import { registerOperands } from '../../codegen/isa/shapes.js';
import type { Form, Instruction } from '../../codegen/isa/types.js';
import { writeLane } from '../reference/operands.js';
import { Random } from './random.js';
import { emptyState, pOf, type State, zOf } from './state.js';

export interface Case {
  readonly instruction: Instruction;
  readonly before: State;
}

const NOISE = new Random('noise').fill(new Uint8Array(16 * 1024));

/** With few `registers` to choose from, operands often coincide. */
export function randomInstruction(form: Form, random: Random, registers: number): Instruction {
  const [d, n, m, g] = [0, 1, 2, 3].map(() => random.below(registers));
  const [i, r, t] = [0, 1, 2].map(() => random.below(32));
  const k = random.pick([0, -1, random.below(512), random.below(512), random.below(512)]);
  return decodeInstruction(encode(form, { d, n, m, g, i, k, r, t })) as Instruction;
}

/** Empty, full, mixed, or any of those with stray bits between the lanes. */
function fillPredicate(bytes: Uint8Array, form: Form, random: Random): void {
  const governing = GOVERNING_BITS[form.bits] & 0xff;
  const [lanes, hasStrays] = [
    random.pick(['none', 'all', 'all', 'mixed', 'mixed', 'mixed', 'allButOne']),
    random.below(2),
  ];
  for (let at = 0; at < bytes.length; at++) {
    const active = lanes === 'none' ? 0 : lanes === 'mixed' ? random.below(256) : 0xff;
    bytes[at] = (active & governing) | (hasStrays ? random.below(256) & ~governing : 0);
  }
  if (lanes === 'allButOne') bytes[random.below(bytes.length)] &= ~1;
}

/** Noise everywhere, and edge-heavy values in the registers that the instructions use. */
export function randomState(instructions: readonly Instruction[], vl: number, random: Random): State {
  const state = emptyState(vl, random.below(8) === 0);
  for (const bank of [state.z, state.p]) {
    const start = random.below(NOISE.length - bank.length);
    bank.set(NOISE.subarray(start, start + bank.length));
  }
  // In a quiet state few lanes saturate, so that QC depends on each of them.
  const isQuiet = random.below(4) === 0;
  for (const instruction of [...instructions].reverse()) {
    const { form } = instruction;
    for (const { field, bits } of registerOperands(form)) {
      const bytes = zOf(state, instruction[field]);
      for (let lane = 0; lane < (form.isa === 'sve' ? vl : 128) / bits; lane++) {
        writeLane(bytes, bits, lane, isQuiet && random.below(4) > 0 ? BigInt(random.below(3)) : random.edgeValue(bits));
      }
    }
    if (form.fields.g.length > 0) fillPredicate(pOf(state, instruction.g), form, random);
  }
  return state;
}

export function* randomCases(form: Form, vl: number, count: number, seed: string): Generator<Case> {
  const random = new Random(`${seed} ${form.name} ${vl}`);
  for (let made = 0; made < count; made++) {
    const instruction = randomInstruction(form, random, made % 2 ? 2 : 32);
    yield { instruction, before: randomState([instruction], vl, random) };
  }
}
