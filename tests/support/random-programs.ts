// Random functions with loops, calls and indirect branches, which end whatever their registers hold.
// x23 is the first stack pointer, x24 a code address, x25 an index, x26 the branches left, x27 a base and x28 the memory.
import {
  misplacesPredicate,
  misreadsTopBit,
  missesNearAddresses,
  withUpperBitsMended,
} from '../../bench/qemu/faults.js';
import { memoize } from '../../codegen/caches.js';
import { decodeInstruction, encode } from '../../codegen/isa/decoder.js';
import { VECTOR_LENGTHS } from '../../codegen/isa/lanes.js';
import { leastStreamingLength, wrongSwitches } from '../../codegen/isa/modes.js';
import { CONDITIONS, generalName } from '../../codegen/isa/operands/general.js';
import { allForms, FIELDS } from '../../codegen/isa/table.js';
import { accessesMemory, changesMode, isOfSme, isPrefix, needsProgram, usesMatrix } from '../../codegen/isa/uses.js';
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
  groupsOf(FORMS.filter((form) => form.isa === isa && !form.isRare)),
);

/** Mostly of SME, and all legal with both modes on. */
const streamingGroups = memoize((svl) => {
  const legal = FORMS.filter(
    (form) =>
      !changesMode(form) &&
      form.operation.kind !== 'writeTpidr2' &&
      svl >= leastStreamingLength(form) &&
      form.isa !== 'advsimd' &&
      !wrongSwitches({ form, word: form.value }, 3),
  );
  return [({ isa }) => isa === 'general', ({ isa }) => isa === 'sve', isOfSme, usesMatrix].map((test) =>
    groupsOf(legal.filter(test)),
  );
});

function instructionLines(random, vl, groups) {
  const form = random.pick(random.pick(random.pick(groups)));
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

export function randomProgram(seed, vl, groups = GROUPS) {
  const random = new Random(seed);
  const count = 2 + random.below(7);
  const straight = (most) =>
    Array.from({ length: random.below(most) }, () => instructionLines(random, vl, groups)).flat();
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

export const STREAMING_MEMORY_BYTES = 16384;

/** A function that takes every register and ZA from the array at X0, runs a random program in streaming mode, and puts them back. */
export function randomStreamingFunction(name, svl) {
  const times = (count, line) => Array.from({ length: count }, (_, number) => line(number)).join('\n');
  const moves = (op) => `add x24, x28, 4096
    ${times(32, (n) => `${op} z${n}, [x24, ${n}, mul vl]`)}
    add x24, x28, 8192
    ${times(16, (n) => `${op} p${n}, [x24, ${n}, mul vl]`)}
    ${times(19, (n) => `${op} x${n}, [x24, ${512 + 8 * n}]`)}
    add x24, x24, 1024
    ${op} zt0, [x24]
    mov x25, x12; mov w12, 0; add x24, x28, 12288
    1: ${op} za[w12, 0], [x24]; addsvl x24, x24, 1; add w12, w12, 1; cmp w12, ${svl / 8}; b.lo 1b
    mov x12, x25`;
  const body = randomProgram(`${name} ${svl}`, svl, streamingGroups(svl));
  return `.globl ${name}
    ${name}: stp x0, x30, [sp, -16]!
      smstart
      mov x28, x0
      ${moves('ldr')}
      mov x21, sp; and x23, x21, -0x10000
      bl ${name}_entry
      mov sp, x21
      ldp x28, x30, [sp], 16
      mrs x18, nzcv
      ${moves('str')}
      smstop
      ret
    ${body.replace('entry:', `${name}_entry:`).replaceAll('.L', `.L${name}_`)}`;
}
