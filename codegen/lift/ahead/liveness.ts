// Which registers may still be read when code leaves a region, where nobody can look at the others afterwards. It is
// backward data flow over the whole program, and assumes the calling convention only of the host's own functions.

import type { Instruction } from '../../isa/types.js';
import { isIndirect, registersUsed } from '../../isa/uses.js';
import { BANKS, STACK_POINTER } from '../../register-file.js';
import type { Unit } from '../regions/request.js';
import { isOfFlags } from '../regions/state.js';
import type { Slot } from '../slots.js';
import type { Reachable } from './reachable.js';

/** A bit for each X register, then for each Z and each P register, and one for the flags. */
type RegisterSet = bigint;

const FIRST_BITS = { x: 0, sp: 0, z: 32, p: 64 };
const FLAGS = 1n << 80n;
const bitOf = (bank: keyof typeof FIRST_BITS, number: number): RegisterSet => 1n << BigInt(FIRST_BITS[bank] + number);
const run = (bank: keyof typeof FIRST_BITS, first: number, last: number): RegisterSet =>
  bitOf(bank, last + 1) - bitOf(bank, first);

const CALLEE_SAVED = run('x', 18, STACK_POINTER) | run('z', 8, 15);
/** What a function of the host may read, or leave for its caller or a callback. */
const FOR_HOST = run('x', 0, 8) | run('z', 0, 7) | CALLEE_SAVED;
/** What any caller may expect, such as one that a return has not been traced to. */
const FOR_CALLER = run('x', 0, 1) | CALLEE_SAVED;

/** A register in which the host looks for a result. */
export type ResultRegister = readonly [bank: 'x' | 'z' | 'p', number: number];

function setOf(instruction: Instruction, role: 'reads' | 'writes'): RegisterSet {
  const { readsFlags, setsFlags, flow } = instruction.form.operation;
  const named = registersUsed(instruction, role).reduce((set, { bank, number }) => set | bitOf(bank, number), 0n);
  const linksOrReturns = flow === (role === 'reads' ? 'return' : 'call');
  return named | ((role === 'reads' ? readsFlags : setsFlags) ? FLAGS : 0n) | (linksOrReturns ? bitOf('x', 30) : 0n);
}

function setHolding(slot: Slot): RegisterSet | undefined {
  if (isOfFlags(slot)) return FLAGS;
  for (const name of ['x', 'z', 'p'] as const) {
    const { addressOf, count } = BANKS[name];
    const number = Math.floor((slot.address - addressOf(0)) / (addressOf(1) - addressOf(0)));
    if (number >= 0 && number < count) return bitOf(name, number);
  }
  return undefined;
}

/** An instruction, or a junction that only passes on what its successors need. */
interface Node {
  readonly reads: RegisterSet;
  readonly writes: RegisterSet;
  readonly sources: Node[];
  after: RegisterSet;
}

const junction = (reads = 0n): Node => ({ reads, writes: 0n, sources: [], after: 0n });

export function livenessOf(program: Reachable, results: readonly ResultRegister[]): NonNullable<Unit['isReadAfter']> {
  const { instructions, pointedTo } = program;
  const host = junction(FOR_HOST);
  const anyTarget = junction(FOR_HOST);
  /** For each instruction, where its function may return to. Those of one function share it. */
  const returns = new Map<number, Node>();
  const nodes = new Map<number, Node>();
  for (const [address, instruction] of instructions)
    nodes.set(address, {
      reads: setOf(instruction, 'reads'),
      writes: setOf(instruction, 'writes'),
      sources: [],
      after: 0n,
    });
  const all = [host, anyTarget, ...nodes.values()];
  const lead = (from: Node, to: Node | undefined): unknown => (to ?? host).sources.push(from);

  // A function returns to its own callers, and to those of any function that jumps into it.
  for (const entry of [...program.functions, ...pointedTo].filter((each) => instructions.has(each))) {
    if (returns.has(entry)) continue;
    const own = junction(FOR_CALLER);
    const members = [entry];
    all.push(own);
    returns.set(entry, own);
    for (const address of members)
      for (const next of program.successorsOf(address))
        if (instructions.has(next) && !returns.has(next) && !program.functions.has(next))
          (returns.set(next, own), members.push(next));
  }
  const anyReturn = junction(results.reduce((set, [bank, number]) => set | bitOf(bank, number), 0n));
  all.push(anyReturn);
  for (const target of [...pointedTo].filter((each) => instructions.has(each))) {
    lead(anyTarget, nodes.get(target));
    lead(returns.get(target) as Node, anyReturn);
  }
  for (const [address, instruction] of instructions) {
    const node = nodes.get(address) as Node;
    const own = returns.get(address) as Node;
    const { flow } = instruction.form.operation;
    const target = address + Number(instruction.immediate);
    if (flow === 'return') lead(node, own);
    if (
      isIndirect(instruction) &&
      (flow !== 'return' || (instruction.form.fields.n.length > 0 && instruction.n !== 30))
    ) {
      lead(node, anyTarget);
      if (flow !== 'call') lead(node, own);
      lead(anyReturn, flow === 'call' ? nodes.get(address + 4) : own);
    } else if (flow === 'call') {
      lead(node, nodes.get(target));
      // A function of the host leaves all but its results as they were.
      lead(returns.get(target) ?? node, nodes.get(address + 4));
    }
    for (const next of flow === 'call' ? [] : program.successorsOf(address)) {
      lead(node, nodes.get(next));
      if (returns.get(next) !== own) lead(returns.get(next) ?? node, own);
    }
  }

  const pending = new Set(all.reverse());
  for (const node of pending) {
    pending.delete(node);
    const before = node.reads | (node.after & ~node.writes);
    for (const source of node.sources) {
      if ((before & ~source.after) === 0n) continue;
      source.after |= before;
      pending.add(source);
    }
  }
  return (address, slot) => {
    const wanted = setHolding(slot);
    return wanted === undefined || ((nodes.get(address) as Node).after & wanted) !== 0n;
  };
}
