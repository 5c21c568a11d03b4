// What the checker needs to know of an instruction each time that it steps over it.

import { memoize } from '../../codegen/caches.js';
import { addressRegisters, provenanceFlows, type ProvenanceFlow } from '../../codegen/isa/provenance.js';
import type { Form, Instruction } from '../../codegen/isa/types.js';
import {
  accessesMemory,
  isPush,
  isStore,
  needsProgram,
  notFiniteFlags,
  usesRegisterPair,
  usesStackAsBase,
} from '../../codegen/isa/uses.js';

export interface StepFacts {
  readonly instruction: Instruction;
  readonly flows: readonly ProvenanceFlow[];
  /** A flow needs the registers as they were before the instruction. */
  readonly looksBack: boolean;
  readonly addressRegisters: readonly number[];
  readonly isWrite: boolean;
  readonly isPush: boolean;
  readonly usesStackAsBase: boolean;
  readonly notFiniteFlags: number;
}

const MOST_KEPT = 1 << 17;

/** By the word, so that the processes of a check share them. */
const kept = new Map<number, StepFacts>();

export function factsOf(instruction: Instruction): StepFacts {
  const known = kept.get(instruction.word | 0);
  if (known) return known;
  const { form } = instruction;
  const flows = provenanceFlows(instruction);
  const facts = {
    instruction,
    flows,
    looksBack: flows.some(({ kind }) => kind === 'choice' || kind === 'save'),
    addressRegisters: accessesMemory(form) ? addressRegisters(instruction) : [],
    isWrite: isStore(form),
    isPush: isPush(instruction),
    usesStackAsBase: usesStackAsBase(instruction),
    notFiniteFlags: notFiniteFlags(form),
  };
  if (kept.size === MOST_KEPT) kept.clear();
  kept.set(instruction.word | 0, facts);
  return facts;
}

/** Whether the interpreter's kernel can run a form by itself, once the reference has told where it accesses memory. */
export const hasOwnKernel = memoize((form: Form): boolean => {
  const { isAtomic, faultsAt, kind } = form.operation;
  return !needsProgram(form) && !usesRegisterPair(form) && !isAtomic && !faultsAt && kind !== 'storeZeros';
});
