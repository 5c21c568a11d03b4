// The registers that AAPCS64 makes a function restore.
import type { Instruction, RegisterUse } from '../../codegen/isa/types.js';
import { isIndirect, isStore, registerNumbers, registerUses } from '../../codegen/isa/uses.js';
import type { Code } from '../../codegen/lift/regions/request.js';
import {
  FRAME_POINTER,
  pAddress,
  REGISTER_BYTES,
  STACK_POINTER,
  STREAMING,
  xAddress,
  zAddress,
} from '../../codegen/register-file.js';
import type { Callee } from '../calls/callee.js';
import { usesScalable } from '../declarations/types.js';
import { switches } from './modes.js';

const range = (first: number, last: number): number[] =>
  Array.from({ length: last - first + 1 }, (_, step) => first + step);

interface SavedRegister {
  readonly name: string;
  /** The name of the register that it is part of. */
  readonly whole: string;
  readonly address: number;
  readonly bytes: number;
}

const saved = (name: string, address: number, bytes: number, whole = name): SavedRegister => ({
  name,
  whole,
  address,
  bytes,
});

const SP = saved('sp', xAddress(STACK_POINTER), 8);
const FIRST_SAVED = 19;
const GENERAL = range(FIRST_SAVED, 29).map((number) => saved(`x${number}`, xAddress(number), 8));
const BY_BASE_CONVENTION = [
  ...GENERAL,
  ...range(8, 15).map((number) => saved(`d${number}`, zAddress(number), 8, `z${number}`)),
];
const BY_VECTOR_CONVENTION = [
  ...GENERAL,
  ...range(8, 23).map((number) => saved(`q${number}`, zAddress(number), 16, `z${number}`)),
];
const bySveConvention = (vl: number): SavedRegister[] => [
  ...GENERAL,
  ...range(8, 23).map((number) => saved(`z${number}`, zAddress(number), vl / 8)),
  ...range(4, 15).map((number) => saved(`p${number}`, pAddress(number), vl / 64)),
];

/** Mangled names of vector functions, and of C++ functions that take SVE's types. */
const SVE_NAME = /^_ZGVs|^_Z.*__SV/;
const ADVSIMD_NAME = /^_ZGVn/;

/** The first thing that a function does with a register. */
interface FirstUse {
  readonly instruction: Instruction;
  readonly role: 'input' | 'saved' | 'written';
}
type FirstUses = ReadonlyMap<string, FirstUse>;

/** `.variant_pcs` marks both vector conventions. Where nothing tells them apart, the weaker one applies. */
function byConvention({ declaration, definition, process }: Callee, uses: FirstUses): readonly SavedRegister[] {
  const { name, isVariantPcs } = definition.symbol;
  const forSve = bySveConvention(process.cpu.vl);
  if (usesScalable(declaration) || SVE_NAME.test(name)) return forSve;
  if (ADVSIMD_NAME.test(name)) return BY_VECTOR_CONVENTION;
  if (!isVariantPcs) return BY_BASE_CONVENTION;
  const showsSve = ([register, { instruction, role }]: [string, FirstUse]): boolean =>
    instruction.form.isa === 'sve' &&
    (role === 'saved'
      ? /^[zp]/.test(register) && forSve.some(({ whole }) => whole === register)
      : role === 'input' && !declaration && /^(z[0-7]|p[0-3])$/.test(register));
  return [...uses].some(showsSve) ? forSve : BY_VECTOR_CONVENTION;
}

const markAt = (halfword: number): number => (0x5a17 + 0x9e37 * halfword) & 0xffff;
const MOST_SEARCHED = 5000;
const VECTOR_NAMES = [...range(0, 31).map((number) => `z${number}`), ...range(0, 15).map((number) => `p${number}`)];

function noteFirstUses(instruction: Instruction, uses: Map<string, FirstUse>): void {
  const { form, n } = instruction;
  if (switches(instruction, STREAMING))
    for (const name of VECTOR_NAMES) if (!uses.has(name)) uses.set(name, { instruction, role: 'written' });
  const note = (use: RegisterUse, role: FirstUse['role']): void => {
    const isGeneral = use.bank === 'x' || use.bank === 'sp';
    if (isGeneral && instruction[use.field] + use.count <= FIRST_SAVED) return;
    for (const number of registerNumbers(instruction, use)) {
      const name = (isGeneral ? 'x' : use.bank) + number;
      if (!uses.has(name)) uses.set(name, { instruction, role });
    }
  };
  const isSaving = isStore(form) && (n === STACK_POINTER || n === FRAME_POINTER);
  for (const use of registerUses(form)) if (use.reads) note(use, isSaving ? 'saved' : 'input');
  for (const use of registerUses(form)) if (use.writes) note(use, 'written');
}

/** By the name of each vector, predicate and callee-saved general register that a function uses. */
function firstUses(code: Code, entry: number): FirstUses {
  const uses = new Map<string, FirstUse>();
  const starts = new Set([entry]);
  const seen = new Set<number>();
  for (const start of starts) {
    for (let address = start; !seen.has(address) && seen.size < MOST_SEARCHED; address += 4) {
      const instruction = code.instructionAt(address);
      if (!instruction) break;
      seen.add(address);
      noteFirstUses(instruction, uses);
      const { flow } = instruction.form.operation;
      if (flow && !isIndirect(instruction)) starts.add(address + Number(instruction.immediate));
      if (flow === 'conditional' || flow === 'call') starts.add(address + 4);
      if (flow) break;
    }
  }
  return uses;
}

export interface MarkedRegister extends SavedRegister {
  /** One that the function reads as an input keeps its value. */
  readonly isMarked: boolean;
}

export function savedRegisters(callee: Callee): MarkedRegister[] {
  const uses = firstUses(callee.process.code, callee.entry);
  const marked = byConvention(callee, uses).map((each) => ({
    ...each,
    isMarked: uses.get(each.whole)?.role !== 'input',
  }));
  return [...marked, { ...SP, isMarked: false }];
}

/**
 * Marks the registers, since a function could overwrite one with the value that it had. `before` is a copy of all
 * registers as they are now. The result names those that have changed since, and takes the marks off the others.
 */
export function markSavedRegisters(
  buffer: ArrayBuffer,
  before: Uint8Array,
  registers: readonly MarkedRegister[],
): () => string[] {
  const halfwords = new Uint16Array(buffer, 0, REGISTER_BYTES / 2);
  const original = new Uint16Array(before.buffer);
  for (const { isMarked, address, bytes } of registers)
    if (isMarked) for (let at = address / 2; at < (address + bytes) / 2; at++) halfwords[at] = markAt(at);
  const unmark = ({ isMarked, address, bytes }: MarkedRegister): boolean => {
    const end = (address + bytes) / 2;
    for (let at = address / 2; at < end; at++)
      if (halfwords[at] !== (isMarked ? markAt(at) : original[at])) return false;
    for (let at = address / 2; at < end; at++) halfwords[at] = original[at];
    return true;
  };
  return () => registers.filter((register) => !unmark(register)).map(({ name }) => name);
}
