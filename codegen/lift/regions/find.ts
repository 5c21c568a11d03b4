// Finds the code of a region: the warm blocks that its entry reaches by direct branches, and small callees.

import { memoize } from '../../caches.js';
import type { Instruction } from '../../isa/types.js';
import { isIndirect, registersUsed } from '../../isa/uses.js';
import { MUST_INTERPRET } from '../../memory-map.js';
import type { RegionRequest, RegionSummary } from './request.js';

export interface Site {
  readonly address: number;
  readonly instruction: Instruction;
}

/** An edge that is a number leaves the region for that address. */
export type Edge = BasicBlock | number;

export interface BasicBlock {
  readonly sites: Site[];
  /** For a conditional branch, the taken one first. For a return, where it is expected to go. */
  edges: Edge[];
  /** It ends in a call through the dispatcher, and its edge is where that returns to. */
  callsOut: boolean;
  /** A block with no site may set the label, or choose an edge by it. labels.ts explains them. */
  readonly setsLabel?: number;
  readonly choice?: Choice;
}

export interface Choice {
  /** One for each edge. */
  readonly labels: readonly number[];
  /** The label may be none of them, and the region is then left. */
  readonly isOpen: boolean;
}

/** Of the first instruction that an edge leads to. For a choice, that is on its usual way. */
export function addressOf(edge: Edge): number {
  if (typeof edge === 'number') return edge;
  return edge.sites[0]?.address ?? (edge.setsLabel ? edge.setsLabel & ~MUST_INTERPRET : addressOf(edge.edges[0]));
}

export const choiceAmong = (cases: readonly (readonly [label: number, to: Edge])[], isOpen = false): BasicBlock => ({
  sites: [],
  edges: cases.map(([, to]) => to),
  callsOut: false,
  choice: { labels: cases.map(([label]) => label), isOpen },
});

/** The label that code within a region sets for an address. An entry's label is the address itself. */
export const innerLabel = (address: number): number => address | MUST_INTERPRET;

/** The region's own code, or a copy of a callee for one call. */
interface Context {
  readonly returnsTo: number;
  readonly caller: Context | undefined;
  readonly blocks: Map<number, BasicBlock>;
}

/** A call through the dispatcher costs about as much as running this many instructions. */
const LONGEST_INLINED = 60;
/** With no run to learn from, most calls are cold, and copies for them would only add code. */
const LONGEST_INLINED_AHEAD = 16;
/** A full region goes on to the start of a block, where the next one will start, but no further than this. */
const FULLEST = 1.25;

/** The share of a region that an instruction fills. */
export type Weight = (instruction: Instruction) => number;

/** Whether the warm part of a function is short, calls nothing, and leaves only by returning. */
function isSmallLeaf({ code, isWarm, unit }: RegionRequest, entry: number): boolean {
  const longest = unit ? LONGEST_INLINED_AHEAD : LONGEST_INLINED;
  const reached = new Set(isWarm(entry) ? [entry] : []);
  for (const address of reached) {
    const instruction = code.instructionAt(address);
    const flow = instruction?.form.operation.flow;
    if (!instruction || reached.size > longest || flow === 'call') return false;
    // One that keeps its return address, as `setjmp` does, may come back there again, so that must be an entry.
    if (unit && !flow && registersUsed(instruction, 'reads').some(({ number }) => number === 30)) return false;
    if (isIndirect(instruction) && flow !== 'return') return false;
    const target = address + Number(instruction.immediate);
    // A copy that left in any other way would come back to its caller, which may have no entry there.
    if (unit && flow !== 'return' && !isWarm(flow ? target : address + 4)) return false;
    if (unit && flow === 'conditional' && !isWarm(address + 4)) return false;
    if ((flow === 'jump' || flow === 'conditional') && isWarm(target)) reached.add(target);
    if (!flow || (flow === 'conditional' && isWarm(address + 4))) reached.add(address + 4);
  }
  return reached.size > 0;
}

export interface FoundRegion {
  readonly first: BasicBlock;
  readonly instructions: readonly Instruction[];
  readonly summary: RegionSummary;
}

export function findRegion(request: RegionRequest, weightOf: Weight): FoundRegion {
  const { code, entry, isWarm, isTaken, unit } = request;
  const found: [BasicBlock, Context][] = [];
  const arrivals = new Map<Edge, number>();
  const coldExits = new Set<number>();
  const isInlined = memoize((callee: number) => isSmallLeaf(request, callee));
  let filled = 0;

  /** At first each instruction is a block of its own. */
  function edgeTo(address: number, context: Context, isBranch = true): Edge {
    let block = context.blocks.get(address);
    if (!block) {
      const isLeft = isWarm(address)
        ? filled >= 1 || (!context.caller && isTaken(address))
        : isBranch || filled >= FULLEST;
      if (isLeft && isBranch && filled < 1 && !isWarm(address)) coldExits.add(address);
      const instruction = isLeft && found.length > 0 ? undefined : code.instructionAt(address);
      if (!instruction) return address;
      filled += weightOf(instruction);
      context.blocks.set(address, (block = { sites: [{ address, instruction }], edges: [], callsOut: false }));
      found.push([block, context]);
    }
    arrivals.set(block, (arrivals.get(block) ?? 0) + 1);
    return block;
  }

  function edgesOf(block: BasicBlock, context: Context): Edge[] {
    const [{ address, instruction }] = block.sites;
    const { flow } = instruction.form.operation;
    if (!flow) return [edgeTo(address + 4, context, false)];
    const target = isIndirect(instruction) ? undefined : address + Number(instruction.immediate);
    if (flow === 'call') {
      if (target !== undefined && filled < 1 && isInlined(target))
        return [edgeTo(target, { returnsTo: address + 4, caller: context, blocks: new Map() })];
      block.callsOut = true;
      return [edgeTo(address + 4, context)];
    }
    if (target === undefined && context.caller) return [edgeTo(context.returnsTo, context.caller)];
    if (target === undefined) {
      const known = unit?.targetsOf(address).filter((each) => isWarm(each) && !isTaken(each)) ?? [];
      return known.length > 0
        ? [
            choiceAmong(
              known.map((each) => [innerLabel(each), edgeTo(each, context)]),
              true,
            ),
          ]
        : [];
    }
    return flow === 'jump' ? [edgeTo(target, context)] : [edgeTo(target, context), edgeTo(address + 4, context)];
  }

  const own: Context = { returnsTo: 0, caller: undefined, blocks: new Map() };
  const start = edgeTo(entry, own, false) as BasicBlock;
  const entries = new Map(unit?.entries.map((address) => [address, edgeTo(address, own)]));
  for (const [block, context] of found) {
    block.edges = edgesOf(block, context);
    // A callee that lies too deep, or that `longjmp` leaves, takes its caller off the host's stack.
    const [back] = block.edges;
    if (unit && block.callsOut && typeof back === 'object') entries.set(addressOf(back), back);
  }
  entries.delete(entry);
  const first = entries.size > 0 ? choiceAmong([[0, start], ...entries]) : start;

  for (const [block] of found) {
    for (let [next] = block.edges; typeof next === 'object' && arrivals.get(next) === 1; [next] = block.edges) {
      if (block.sites[block.sites.length - 1].instruction.form.operation.flow) break;
      block.sites.push(...next.sites);
      block.callsOut = next.callsOut;
      block.edges = next.edges;
      next.edges = [];
    }
  }
  const instructions = found.map(([{ sites }]) => sites[0].instruction);
  return { first, instructions, summary: { instructionCount: found.length, coldExits, entries: [...entries.keys()] } };
}
