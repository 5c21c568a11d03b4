import { encode, instructionOf } from '../../codegen/isa/decoder.js';
import { GOVERNING_BITS } from '../../codegen/isa/lanes.js';
import type { RegisterOperand, SveAddress } from '../../codegen/isa/operands/operand.js';
import { registerOperands } from '../../codegen/isa/shapes.js';
import { FIELDS, isInFamily } from '../../codegen/isa/table.js';
import type { Fields, Form, Instruction } from '../../codegen/isa/types.js';
import {
  accessesMemory,
  isOfSme,
  isVectorOnly,
  registerUses,
  unpredictability,
  usesMatrix,
} from '../../codegen/isa/uses.js';
import { kernelImmediate } from '../../codegen/kernel-call.js';
import { GUEST_ADDRESS } from '../../codegen/memory-map.js';
import { activeLanes, writeLane } from '../reference/state.js';
import { filledRegisters, withFloatState } from './floats.js';
import { Random } from './random.js';
import { fillCounter, randomSme } from './sme.js';
import { emptyState, pOf, zOf, type SmeSetting, type State } from './state.js';

export interface Case {
  readonly instruction: Instruction;
  readonly before: State;
}

const NOISE = new Random('noise').fill(new Uint8Array(16 * 1024));

/** How much memory a random case has. */
export const CASE_MEMORY_BYTES = 4096;

function anyInstruction(form: Form, random: Random, registers: number): Instruction {
  for (;;) {
    const fields = FIELDS.map((field) => {
      const isRegisterField = 'dnmag'.includes(field) && registerUses(form).some((use) => use.field === field);
      // The last register is special, and lists wrap there.
      return [
        field,
        isRegisterField
          ? (random.below(registers) + 31) % 32
          : random.pick([0, -1, random.word(), random.word(), random.word()]),
      ];
    });
    const instruction = instructionOf(form, encode(form, Object.fromEntries(fields) as Fields));
    if (instruction && !unpredictability(instruction) && !(accessesMemory(form) && sharesBase(instruction)))
      return instruction;
  }
}

const sharesBase = ({ form, n, m }: Instruction): boolean => form.fields.m.length > 0 && n === m;

const nearMiddle = (random: Random): bigint =>
  BigInt(GUEST_ADDRESS + CASE_MEMORY_BYTES / 4 + random.below(CASE_MEMORY_BYTES / 4));

/** Inactive lanes keep their wild addresses, and an extended index the noise above it. */
function aimLanes(
  instruction: Instruction,
  { base, index, extension, shift = 0 }: SveAddress,
  state: State,
  random: Random,
): void {
  const { x } = state;
  const { n, m, g } = instruction;
  const vector = [base, index].find((operand) => operand?.bank === 'z');
  if (vector === base && index && m < 31) x[m] = BigInt(random.below(999));
  const offset = !index
    ? kernelImmediate(instruction, state.z.length / 4)
    : index.bank === 'z' || m === 31
      ? 0n
      : x[m] << BigInt(shift);
  // Unsigned indices start at the top bit of their word.
  const least = extension === 'uxtw' ? 1n << 31n : 0n;
  if (vector !== base) x[n] = nearMiddle(random) - offset - (least << BigInt(shift));
  for (const lane of vector ? activeLanes(pOf(state, g), vector.bits) : []) {
    const { field, bits } = vector as RegisterOperand;
    const value = vector === base ? nearMiddle(random) - offset : least + BigInt(random.below(200) - 100);
    writeLane(zOf(state, instruction[field]), extension ? 32 : bits, extension ? (lane * bits) / 32 : lane, value);
  }
}

/** Sets the base and the index of an access so that it lands near the middle of memory. */
function aim(instruction: Instruction, state: State, random: Random): void {
  const { x } = state;
  const { form, n, m, t, immediate } = instruction;
  const last = form.operands[form.operands.length - 1];
  if (last.kind !== 'address') return;
  if (last.sve) return aimLanes(instruction, last.sve, state, random);
  const index = m === 31 ? 0n : (t < 4 ? BigInt.asUintN : BigInt.asIntN)(t & 1 ? 64 : 32, x[m]);
  const offset = last.mode === 'indexed' ? index << immediate : last.mode.startsWith('postIndex') ? 0n : immediate;
  x[n] = nearMiddle(random) - offset;
}

/** Values for what only instructions outside the saturating family use. The first access is aimed at memory. */
function withGeneralState(state: State, instructions: readonly Instruction[], random: Random, svl: number): State {
  for (let register = 0; register < 32; register++) state.x[register] = random.edgeValue(random.pick([32, 64, 64]));
  // Counters are often close to their limits.
  for (const { form, n, m } of instructions)
    if (form.isa === 'sve' && form.operation.setsFlags && random.below(4) > 0)
      state.x[m] = state.x[n] + BigInt(random.below(2 ** random.below(10)) * random.pick([1, -1]));
  const access = instructions.find(({ form }) => accessesMemory(form));
  if (access && usesMatrix(access.form) && !access.form.fields.m.length)
    state.x[access.n] = nearMiddle(random) - BigInt((access.k * svl) / 8);
  else if (access) aim(access, state, random);
  const start = random.below(NOISE.length - CASE_MEMORY_BYTES);
  return { ...state, nzcv: random.below(16), memory: access && NOISE.slice(start, start + CASE_MEMORY_BYTES) };
}

/** With few `registers` to choose from, operands often coincide. */
export function randomInstruction(form: Form, random: Random, registers: number): Instruction {
  if (!isInFamily(form)) return anyInstruction(form, random, registers);
  const [d, n, m, g] = [0, 1, 2, 3].map(() => random.below(registers));
  const [i, r, t] = [0, 1, 2].map(() => random.below(32));
  const k = random.pick([0, -1, random.below(512), random.below(512), random.below(512)]);
  return instructionOf(form, encode(form, { d, n, m, g, i, k, r, t })) as Instruction;
}

/** Empty, full, mixed, or any of those with stray bits between the lanes. */
function fillPredicate(bytes: Uint8Array, form: Form, random: Random): void {
  const governing = GOVERNING_BITS[form.lanes === 1 || form.operation.kind === 'updateTile' ? 8 : form.bits] & 0xff;
  const lanes = random.pick(['none', 'all', 'all', 'mixed', 'mixed', 'mixed', 'allButOne']);
  const hasStrays = random.below(2);
  for (let at = 0; at < bytes.length; at++) {
    const active = lanes === 'none' ? 0 : lanes === 'mixed' ? random.below(256) : 0xff;
    bytes[at] = (active & governing) | (hasStrays ? random.below(256) & ~governing : 0);
  }
  if (lanes === 'allButOne') bytes[random.below(bytes.length)] &= ~1;
  // Whole segments without an active lane, at either end.
  if (!isInFamily(form) && !(form.isRare && lanes === 'all') && random.below(2))
    bytes.fill(0, 0, random.below(bytes.length)).fill(0, 1 + random.below(2 * bytes.length));
}

/** Noise everywhere, and edge-heavy values in the registers that the instructions use. */
export function randomState(instructions: readonly Instruction[], vl: number, random: Random, svl = vl): State {
  const state = emptyState(vl, random.below(8) === 0);
  for (const bank of [state.z, state.p]) {
    const start = random.below(NOISE.length - bank.length);
    bank.set(NOISE.subarray(start, start + bank.length));
  }
  // In a quiet state few lanes saturate, so that QC depends on each of them.
  const isQuiet = random.below(4) === 0;
  for (const instruction of [...instructions].reverse()) {
    const { form } = instruction;
    for (const operand of registerOperands(form).filter(({ bank }) => bank !== 'general' && bank !== 'p')) {
      const { bits } = operand;
      for (const bytes of filledRegisters(instruction, operand).map((number) => zOf(state, number)))
        for (let lane = 0; lane < (form.isa === 'sve' ? vl : 128) / bits; lane++)
          writeLane(
            bytes,
            bits,
            lane,
            isQuiet && random.below(4) > 0 ? BigInt(random.below(3)) : random.edgeValue(bits),
          );
    }
    for (const { bank, field } of registerUses(form))
      if (bank === 'p') fillPredicate(pOf(state, instruction[field]), form, random);
    for (const operand of form.operands)
      if ('isCounter' in operand)
        fillCounter(pOf(state, instruction[(operand as RegisterOperand).field]), form.bits, random);
  }
  if (instructions.every(({ form }) => isInFamily(form))) return state;
  const general = withGeneralState(state, instructions, random, svl);
  return instructions.some(({ form }) => form.operation.float)
    ? withFloatState(general, instructions, random)
    : general;
}

/** An instruction of SME gets the mode that it needs, with `vl` for both lengths, unless there is a `setting`. */
function caseOf(instruction: Instruction, vl: number, random: Random, setting?: SmeSetting): Case {
  const { form } = instruction;
  const sme = setting ?? (isOfSme(form) ? { vl, svl: vl, mode: form.needs } : undefined);
  const before = randomState([instruction], vl, random, sme?.svl);
  return { instruction, before: sme ? { ...before, sme: randomSme(instruction, sme, random) } : before };
}

/** `vl` is the length in force. */
export function* randomCases(
  form: Form,
  vl: number,
  count: number,
  seed: string,
  setting?: SmeSetting,
): Generator<Case> {
  const random = new Random(`${seed} ${form.name} ${vl}`);
  for (let made = 0; made < count; made++) {
    const instruction = randomInstruction(form, random, made % 2 ? (isInFamily(form) ? 2 : 3) : 32);
    yield caseOf(instruction, vl, random, setting);
  }
}

/** Immediates of more bits than this are left to chance. */
const WIDEST_COVERED = 7;

/**
 * Every value of each shift, index, rotation and pattern. Each comes with distinct registers and all lanes active,
 * once on large values and once on small ones, so that a kernel which is wrong for it cannot go unseen.
 */
export function* fieldCases(form: Form, vl: number, seed: string): Generator<Case> {
  const random = new Random(`${seed} fields ${form.name} ${vl}`);
  for (const field of isVectorOnly(form) ? (['i', 'j', 'k', 'r', 's', 't'] as const) : []) {
    const { length } = form.fields[field];
    for (let value = 0; length > 0 && length <= WIDEST_COVERED && value < 2 ** length; value++) {
      const instruction = instructionOf(
        form,
        encode(form, { ...randomFields(form, random), d: 1, n: 2, m: 3, a: 7, [field]: value }),
      );
      for (const isSmall of instruction ? [false, true] : []) {
        const { before } = caseOf(instruction as Instruction, vl, random);
        before.p.fill(0xff);
        for (const operand of isSmall ? registerOperands(form) : []) {
          const bytes = zOf(before, (instruction as Instruction)[operand.field]);
          const { bits } = operand;
          for (let lane = 0; lane < vl / bits; lane++)
            writeLane(bytes, bits, lane, BigInt.asIntN(1 + random.below(bits), random.edgeValue(bits)) | 1n);
        }
        yield { instruction: instruction as Instruction, before };
      }
    }
  }
}

function randomFields(form: Form, random: Random): Fields {
  const instruction = randomInstruction(form, random, 8);
  return Object.fromEntries(FIELDS.map((field) => [field, instruction[field]])) as Fields;
}
