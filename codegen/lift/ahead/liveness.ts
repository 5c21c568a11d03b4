// Which registers may still be read when code leaves a region, where nobody can look at the others afterwards. It is
// backward data flow over the whole program, and assumes the calling convention only of the host's own functions.
// It runs twice: first for what each function needs on entry, and then for what its callers need after it returns.
// In one run, what one caller keeps across a call would seem to be needed by every other.

import type { Instruction } from '../../isa/types.js';
import { isIndirect, registersUsed } from '../../isa/uses.js';
import { FRAME_POINTER, BANKS, STACK_POINTER } from '../../register-file.js';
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

const EVERY_REGISTER = 2n * FLAGS - 1n;

/**
 * What the code may need where an instruction leads to a return that is not to its caller, as in a `longjmp` of the
 * program's own. Such a return follows a change of stack, or takes an address that does not come from the stack.
 */
function neededElsewhere({ instructions }: Reachable, address: number): RegisterSet {
  const isOfStack = ({ n }: Instruction): boolean => n === STACK_POINTER || n === FRAME_POINTER;
  const instruction = instructions.get(address) as Instruction;
  if (setOf(instruction, 'writes') & bitOf('sp', STACK_POINTER)) return isOfStack(instruction) ? 0n : CALLEE_SAVED;
  if (instruction.form.operation.flow !== 'return') return 0n;
  for (let at = address - 4, earlier; (earlier = instructions.get(at)) && !earlier.form.operation.flow; at -= 4)
    if (setOf(earlier, 'writes') & bitOf('x', 30))
      return earlier.form.operation.access && isOfStack(earlier) ? 0n : EVERY_REGISTER;
  return 0n;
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
  sources: Node[];
  after: RegisterSet;
}

type Edge = readonly [from: Node, to: Node];

const junction = (reads = 0n): Node => ({ reads, writes: 0n, sources: [], after: 0n });

/** What one run has found stays for the next. */
function flowAlong(edges: readonly Edge[]): void {
  for (const edge of edges) for (const node of edge) node.sources = [];
  for (const [from, to] of edges) to.sources.push(from);
  const pending = new Set(edges.map(([, to]) => to).reverse());
  for (const node of pending) {
    pending.delete(node);
    const before = node.reads | (node.after & ~node.writes);
    for (const source of node.sources) {
      if ((before & ~source.after) === 0n) continue;
      source.after |= before;
      pending.add(source);
    }
  }
}

/** For each instruction, a junction for the places that its function returns to. */
function returnsOf(program: Reachable): Map<number, Node> {
  const { instructions, functions, pointedTo } = program;
  const returns = new Map<number, Node>();
  for (const entry of [...functions, ...pointedTo]) {
    if (returns.has(entry) || !instructions.has(entry)) continue;
    const own = junction(FOR_CALLER);
    const members = [entry];
    returns.set(entry, own);
    for (const address of members)
      for (const next of program.successorsOf(address))
        if (instructions.has(next) && !returns.has(next) && !functions.has(next)) {
          members.push(next);
          returns.set(next, own);
        }
  }
  return returns;
}

export function livenessOf(program: Reachable, results: readonly ResultRegister[]): NonNullable<Unit['isReadAfter']> {
  const { instructions, pointedTo } = program;
  const nodes = new Map<number, Node>();
  for (const [address, instruction] of instructions)
    nodes.set(address, {
      ...junction(setOf(instruction, 'reads') | neededElsewhere(program, address)),
      writes: setOf(instruction, 'writes'),
    });
  const host = junction(FOR_HOST);
  const nodeAt = (address: number): Node => nodes.get(address) ?? host;
  const returns = returnsOf(program);
  const anyTarget = junction(FOR_HOST);
  const anyReturn = junction(results.reduce((set, [bank, number]) => set | bitOf(bank, number), 0n));
  const within: Edge[] = [];
  const calling: Edge[] = [];
  const returning: Edge[] = [];

  for (const target of [...pointedTo].filter((each) => instructions.has(each))) {
    calling.push([anyTarget, nodeAt(target)]);
    returning.push([returns.get(target) as Node, anyReturn]);
  }
  for (const [address, instruction] of instructions) {
    const node = nodeAt(address);
    const own = returns.get(address) as Node;
    const { form, n, immediate } = instruction;
    const { flow } = form.operation;
    const isPlainReturn = flow === 'return' && (form.fields.n.length === 0 || n === 30);
    if (isIndirect(instruction) && flow !== 'call') returning.push([node, own]);
    if (isIndirect(instruction) && !isPlainReturn) {
      calling.push([node, anyTarget]);
      returning.push([anyReturn, flow === 'call' ? nodeAt(address + 4) : own]);
    } else if (flow === 'call') {
      const callee = address + Number(immediate);
      calling.push([node, nodeAt(callee)]);
      if (returns.has(callee)) returning.push([returns.get(callee) as Node, nodeAt(address + 4)]);
    }
    for (const next of program.successorsOf(address)) {
      // The code after a call that does not return may belong to another function, or be none.
      if (flow === 'call' && !instructions.has(next)) continue;
      const other = returns.get(next);
      within.push([node, nodeAt(next)]);
      // A function returns to the callers of any that jumps into it too.
      if (other !== own) returning.push([other ?? node, own]);
    }
  }
  flowAlong([...within, ...calling]);
  flowAlong([...within, ...returning]);
  return (address, slot) => {
    const wanted = setHolding(slot);
    return wanted === undefined || ((nodes.get(address) as Node).after & wanted) !== 0n;
  };
}
