// Finds the code that one compiled region holds: what its entry reaches by direct branches, and small callees.
import type { Instruction } from '../isa/types.js';

export interface Code {
  /** Undefined where nothing can run. */
  instructionAt(address: number): Instruction | undefined;
}

export interface Site {
  readonly address: number;
  readonly instruction: Instruction;
}

/** Instructions that run in a row. An edge that is a number leaves the region for that address. */
export interface BasicBlock {
  readonly sites: Site[];
  /** For a conditional branch, the taken one first. For a return, where it is expected to go. */
  edges: (BasicBlock | number)[];
}

/** A call whose callee is copied into the region. */
interface Call {
  readonly callee: number;
  readonly returnsTo: number;
  readonly caller: Call | undefined;
  readonly basicBlocks: Map<number, BasicBlock>;
}

/** The time of an engine's optimiser grows faster than a function's length. */
const LONGEST_REGION = 5000;
/** No callee is copied into a region that has this many instructions already. */
const LONGEST_CALLER = 1000;

const isRecursive = (callee: number, call: Call | undefined): boolean =>
  call !== undefined && (call.callee === callee || isRecursive(callee, call.caller));

export const isIndirect = ({ form }: Instruction): boolean =>
  form.operation.flow !== undefined && !form.operands.some(({ kind }) => kind === 'target');

/** The share of a region that an instruction fills. */
export type Weight = (instruction: Instruction) => number;

/** Returns the basic block at the entry, where an instruction must lie. No jump is followed to below `lowest`. */
export function findRegion(
  code: Code,
  entry: number,
  weightOf: Weight = () => 1 / LONGEST_REGION,
  lowest = 0,
): BasicBlock {
  let filled = 0;
  const found: [BasicBlock, Call][] = [];
  const arrivals = new Map<BasicBlock | number, number>();

  function edgeTo(address: number, call: Call): BasicBlock | number {
    let basicBlock = call.basicBlocks.get(address);
    if (!basicBlock) {
      const instruction = filled < 1 ? code.instructionAt(address) : undefined;
      if (!instruction) return address;
      filled += weightOf(instruction);
      call.basicBlocks.set(address, (basicBlock = { sites: [{ address, instruction }], edges: [] }));
      found.push([basicBlock, call]);
    }
    arrivals.set(basicBlock, (arrivals.get(basicBlock) ?? 0) + 1);
    return basicBlock;
  }

  function edgesOf({ address, instruction }: Site, call: Call): (BasicBlock | number)[] {
    const { flow } = instruction.form.operation;
    if (!flow) return [edgeTo(address + 4, call)];
    if (isIndirect(instruction)) return flow === 'return' && call.caller ? [edgeTo(call.returnsTo, call.caller)] : [];
    const target = address + Number(instruction.immediate);
    if (flow !== 'call')
      return [target, address + 4]
        .slice(0, flow === 'jump' ? 1 : 2)
        .map((next) => (next < lowest && !call.caller ? next : edgeTo(next, call)));
    if (found.length >= LONGEST_CALLER || isRecursive(target, call)) return [target];
    return [edgeTo(target, { callee: target, returnsTo: address + 4, caller: call, basicBlocks: new Map() })];
  }

  const first = edgeTo(entry, { callee: entry, returnsTo: 0, caller: undefined, basicBlocks: new Map() }) as BasicBlock;
  for (const [basicBlock, call] of found) basicBlock.edges = edgesOf(basicBlock.sites[0], call);
  // A loop that needs several regions must start one at its head, or each turn would cut it in new places.
  if (filled >= 1 && lowest < entry) return findRegion(code, entry, weightOf, entry);
  for (const [basicBlock] of found) {
    for (
      let [next] = basicBlock.edges;
      typeof next === 'object' && arrivals.get(next) === 1;
      [next] = basicBlock.edges
    ) {
      if (basicBlock.sites[basicBlock.sites.length - 1].instruction.form.operation.flow) break;
      basicBlock.sites.push(...next.sites);
      basicBlock.edges = next.edges;
      next.edges = [];
    }
  }
  return first;
}
