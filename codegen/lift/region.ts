// Finds the code that one compiled unit holds: what its entry reaches by direct branches, and small callees.
import type { Instruction } from '../isa/types.js';

export interface Code {
  /** Undefined where nothing can run. */
  instructionAt(address: number): Instruction | undefined;
}

export interface Site {
  readonly address: number;
  readonly instruction: Instruction;
}

/** Instructions that run in a row. An edge that is a number leaves the unit for that address. */
export interface Stretch {
  readonly sites: Site[];
  /** For a conditional branch, the taken one first. For a return, where it is expected to go. */
  edges: (Stretch | number)[];
}

/** A call whose callee is copied into the unit. */
interface Call {
  readonly callee: number;
  readonly returnsTo: number;
  readonly caller: Call | undefined;
  readonly stretches: Map<number, Stretch>;
}

/** The time of an engine's optimiser grows faster than a function's length. */
const LONGEST_UNIT = 5000;
/** No callee is copied into a unit that has this many instructions already. */
const LONGEST_CALLER = 1000;

const isRecursive = (callee: number, call: Call | undefined): boolean =>
  call !== undefined && (call.callee === callee || isRecursive(callee, call.caller));

export const isIndirect = ({ form }: Instruction): boolean =>
  form.operation.flow !== undefined && !form.operands.some(({ kind }) => kind === 'target');

/** The share of a unit that an instruction fills. */
export type Weight = (instruction: Instruction) => number;

/** Returns the stretch at the entry, where an instruction must lie. No jump is followed to below `lowest`. */
export function findRegion(code: Code, entry: number, weightOf: Weight = () => 1 / LONGEST_UNIT, lowest = 0): Stretch {
  let filled = 0;
  const found: [Stretch, Call][] = [];
  const arrivals = new Map<Stretch | number, number>();

  function edgeTo(address: number, call: Call): Stretch | number {
    let stretch = call.stretches.get(address);
    if (!stretch) {
      const instruction = filled < 1 ? code.instructionAt(address) : undefined;
      if (!instruction) return address;
      filled += weightOf(instruction);
      call.stretches.set(address, (stretch = { sites: [{ address, instruction }], edges: [] }));
      found.push([stretch, call]);
    }
    arrivals.set(stretch, (arrivals.get(stretch) ?? 0) + 1);
    return stretch;
  }

  function edgesOf({ address, instruction }: Site, call: Call): (Stretch | number)[] {
    const { flow } = instruction.form.operation;
    if (!flow) return [edgeTo(address + 4, call)];
    if (isIndirect(instruction)) return flow === 'return' && call.caller ? [edgeTo(call.returnsTo, call.caller)] : [];
    const target = address + Number(instruction.immediate);
    if (flow !== 'call')
      return [target, address + 4]
        .slice(0, flow === 'jump' ? 1 : 2)
        .map((next) => (next < lowest && !call.caller ? next : edgeTo(next, call)));
    if (found.length >= LONGEST_CALLER || isRecursive(target, call)) return [target];
    return [edgeTo(target, { callee: target, returnsTo: address + 4, caller: call, stretches: new Map() })];
  }

  const first = edgeTo(entry, { callee: entry, returnsTo: 0, caller: undefined, stretches: new Map() }) as Stretch;
  for (const [stretch, call] of found) stretch.edges = edgesOf(stretch.sites[0], call);
  // A loop that needs several units must start one at its head, or each turn would cut it in new places.
  if (filled >= 1 && lowest < entry) return findRegion(code, entry, weightOf, entry);
  for (const [stretch] of found) {
    for (let [next] = stretch.edges; typeof next === 'object' && arrivals.get(next) === 1; [next] = stretch.edges) {
      if (stretch.sites[stretch.sites.length - 1].instruction.form.operation.flow) break;
      stretch.sites.push(...next.sites);
      [stretch.edges, next.edges] = [next.edges, []];
    }
  }
  return first;
}
