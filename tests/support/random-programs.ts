// Random functions with loops, calls and indirect branches, which end whatever their registers hold.
// x23 is the first stack pointer, x24 a code address, x25 an index, x26 the branches left, x27 a base and x28 the memory.
import {
  misplacesPredicate,
  misreadsTopBit,
  missesNearAddresses,
  withUpperBitsMended,
} from '../../bench/qemu/faults.js';
import { decodeInstruction, encode } from '../../codegen/isa/decoder.js';
import { VECTOR_LENGTHS } from '../../codegen/isa/lanes.js';
import { CONDITIONS, generalName } from '../../codegen/isa/operands/general.js';
import { allForms, FIELDS } from '../../codegen/isa/table.js';
import { accessesMemory, isPrefix, needsProgram } from '../../codegen/isa/uses.js';
import { kernelImmediate } from '../../codegen/kernel-call.js';
import { disassemble, load } from '../../runtime/index.js';
import { randomInstruction } from '../../runtime/verification/cases.js';
import { Random } from '../../runtime/verification/random.js';
import { captureState, emptyState, restoreState } from '../../runtime/verification/state.js';

const FORMS = allForms().filter((form) => !needsProgram(form) && !isPrefix(form));
const groupsOf = (forms) =>
  [...new Set(forms.map(({ operation }) => operation.kind))].map((kind) =>
    forms.filter(({ operation }) => operation.kind === kind),
  );
const GROUPS = ['general', 'general', 'advsimd', 'sve', 'sve'].map((isa) =>
  groupsOf(FORMS.filter((form) => form.isa === isa)),
);

function instructionLines(random, vl) {
  const form = random.pick(random.pick(random.pick(GROUPS)));
  const instruction = randomInstruction(form, random, 4);
  if (misreadsTopBit(form, vl) || missesNearAddresses(form) || misplacesPredicate(form, vl)) return [];
  if (!accessesMemory(form)) return withUpperBitsMended(instruction).map(disassemble);
  if (Math.abs(Number(kernelImmediate(instruction, vl))) > 900) return [];
  const aimed = decodeInstruction(encode(form, { ...pickFields(instruction), n: 27, m: 25 }));
  const { base, index } = form.operands.at(-1).sve ?? {};
  const vector = [base, index].find((operand) => operand?.bank === 'z');
  const start = vector === base ? generalName(vector?.bits, 27) : 9;
  const lanes = vector ? [`index z${aimed[vector.field]}${vector.suffix}, ${start}, ${random.below(4)}`] : [];
  return ['add x27, x28, 1500', 'and x25, x0, 63', ...lanes, ...withUpperBitsMended(aimed).map(disassemble)];
}

const pickFields = (instruction) => Object.fromEntries(FIELDS.map((field) => [field, instruction[field]]));

export function randomProgram(seed, vl) {
  const random = new Random(seed);
  const count = 2 + random.below(7);
  const straight = (most) => Array.from({ length: random.below(most) }, () => instructionLines(random, vl)).flat();
  const label = () => `.Lpart${random.below(count)}`;
  const register = () => random.pick(['x', 'w']) + random.below(3);
  const branches = [
    () => `b.${random.pick(CONDITIONS)} ${label()}`,
    () => `cmp x0, x26\nb.${random.pick(CONDITIONS)} ${label()}`,
    () => `${random.pick(['cbz', 'cbnz'])} ${register()}, ${label()}`,
    () => `${random.pick(['tbz', 'tbnz'])} x${random.pick([0, 1, 26])}, ${random.pick([0, 1, 31, 32, 63])}, ${label()}`,
    () => `whilelo p${random.below(3)}.${random.pick([...'bhsd'])}, xzr, x26\nb.${random.pick(CONDITIONS)} ${label()}`,
    () => `tbz x26, 1, ${label()}`,
    () => `adr x24, ${label()}\ntbz x26, 0, 1f\nbr x24\n1:`,
    () => `bl .Lhelper${random.below(2)}`,
    () => `adr x24, .Lhelper${random.below(2)}\nblr x24`,
    () =>
      `${random.pick(['ldr w1', 'ldr x2', 'ldrsw x0', 'ldr s1', 'ldr d2', 'ldr q0', 'prfm pldl1keep'])}, .Lconstant`,
  ];
  const parts = Array.from({ length: count }, (_, part) => [
    `.Lpart${part}:`,
    ...straight(7),
    'sub x26, x26, 1',
    'tbnz x26, 63, .Lend',
    random.pick(branches)(),
  ]);
  return [
    'entry: mov x29, x30\nmov sp, x23\nmov x26, 40\nmov x27, x28',
    ...parts.flat(),
    `b ${label()}`,
    '.Lend: dup z27.b, 0\nmov x24, 0\nsub x27, x27, x28\nmov x28, 0\nmov x30, x29\nmov x29, 0\nret',
    ...['.Lhelper0:', ...straight(5), 'ret', '.Lhelper1: mov x24, x30', 'bl .Lhelper0', ...straight(3), 'ret x24'],
    `.Lconstant: .word ${Array.from({ length: 4 }, () => random.word()).join()}`,
  ].join('\n');
}

export const RANDOM_PROGRAMS = Array.from({ length: 48 }, (_, index) => ({
  seed: `program ${index}`,
  vl: index % 3 ? VECTOR_LENGTHS[index % 2] : VECTOR_LENGTHS[index / 3],
}));

/** The return address differs between hosts. */
export const withoutLink = (state) => ({
  ...state,
  x: state.x.map((value, register) => (register === 30 ? 0n : value)),
});

export function runRandomProgram({ seed, vl }, options, prepares = false) {
  const program = load(randomProgram(seed, vl), { vl, ...options, heapBytes: 4096 });
  const { cpu } = program;
  const random = new Random(`state of ${seed}`);
  const memory = random.fill(cpu.alloc(Uint8Array, 4096));
  const state = emptyState(vl);
  for (const bank of [state.z, state.p]) random.fill(bank);
  state.x.set(Array.from({ length: 24 }, () => random.edgeValue(64)));
  state.x[28] = cpu.addressOf(memory);
  const before = { ...state, nzcv: random.below(16), memory: memory.slice() };
  restoreState(cpu, { ...before, memory: undefined });
  if (prepares) program.prepare('entry');
  program.function('entry')();
  return { before, address: memory.byteOffset, after: withoutLink({ ...captureState(cpu), memory }) };
}
