// A region of a program as one graph: registers are values, and loops are loops.
import { branch, enter, finish, jump, phi } from '../ir/flow.js';
import { buildGraph, graph, newBlock, type Graph } from '../ir/graph.js';
import { storeAt, type Guard } from '../ir/memory.js';
import { analyseFlow, dominates, type FlowNode } from '../ir/passes/loops.js';
import * as s from '../ir/scalar.js';
import type { Block, Target, Value } from '../ir/value.js';
import { setsQc } from '../isa/uses.js';
import { FAR_AWAY, FUEL_ADDRESS, JUMP_SOURCE_ADDRESS, JUMP_TARGET_ADDRESS } from '../layout.js';
import type { Frame } from './frame.js';
import { KnownFrame } from './known-frame.js';
import { findRegion, isIndirect, type BasicBlock, type Code, type Site, type Weight } from './region.js';
import { flushSaturation, Registers, wholeWindow, writtenSlots } from './registers.js';
import { branchTest } from './semantics/general.js';
import { lift } from './semantics/index.js';
import { LINK, wordSlot, type Slot } from './slots.js';
import { InstructionWatch, provenanceSlots, type Probe } from './watch.js';

export interface Region {
  readonly code: Code;
  readonly entry: number;
  readonly vl: number;
  readonly guard: Guard;
  /** For `inspect`. */
  readonly probe?: Probe;
  /** For a back end that needs short regions. */
  readonly weightOf?: Weight;
}

/** A block that still has to jump, and the registers at its end. */
interface Arrival {
  readonly block: Block;
  readonly registers: Registers;
}

type BlockNode = FlowNode<BasicBlock>;

function merge(arrivals: readonly Arrival[]): Registers {
  const [{ block, registers }] = arrivals;
  enter(block);
  if (arrivals.length === 1) return registers;
  const slots = [...new Set(arrivals.flatMap((each) => each.registers.writtenSlots()))];
  const differing = slots.filter((slot) => arrivals.some((each) => each.registers.read(slot) !== registers.read(slot)));
  const joined = newBlock(false);
  const phis = differing.map((slot) => phi(joined, registers.read(slot).type));
  for (const each of arrivals) {
    enter(each.block);
    jump(
      joined,
      differing.map((slot) => each.registers.read(slot)),
    );
  }
  enter(joined);
  differing.forEach((slot, flowNode) => registers.write(slot, phis[flowNode]));
  return registers;
}

class RegionLifter {
  private readonly flow: Map<BasicBlock, BlockNode>;
  private readonly arrivals = new Map<BasicBlock, Arrival[]>();
  private readonly loops = new Map<BasicBlock, { head: Block; slots: Slot[] }>();
  private readonly saturates: boolean;

  constructor(private readonly region: Region) {
    const first = findRegion(region.code, region.entry, region.weightOf);
    this.flow = analyseFlow(first, ({ edges }) => edges.filter((edge) => typeof edge === 'object'));
    this.saturates = [...this.flow.keys()].some(({ sites }) =>
      sites.some(({ instruction }) => setsQc(instruction.form)),
    );
    this.arrivals.set(first, [{ block: graph().current, registers: new Registers(wholeWindow(region.vl)) }]);
  }

  liftAll(): void {
    for (const flowNode of this.flow.values()) {
      const arrivals = this.arrivals.get(flowNode.node);
      if (!arrivals) continue;
      const registers = merge(arrivals);
      if (flowNode.loop) this.openLoop(flowNode, registers);
      const { sites } = flowNode.node;
      const frames = sites.map((site) => this.liftSite(site, registers));
      registers.write(FUEL, s.subtract(registers.read(FUEL), sites.length));
      this.endBasicBlock(flowNode, frames[frames.length - 1], registers);
    }
  }

  private liftSite(site: Site, registers: Registers): Frame {
    const { guard, probe } = this.region;
    const watch = probe && new InstructionWatch(site, registers, probe);
    const frame = new KnownFrame(site.instruction, registers, site.address, guard, false, watch);
    lift(frame);
    watch?.finish();
    return frame;
  }

  private openLoop({ node, loop = new Set() }: BlockNode, registers: Registers): void {
    const written = new Set([FUEL]);
    for (const { node: member } of loop)
      for (const { instruction } of member.sites)
        for (const slot of writtenSlots(instruction, registers.window).concat(
          this.region.probe ? provenanceSlots(instruction) : [],
        ))
          written.add(slot);
    const head = newBlock(false);
    const slots = [...written];
    const phis = slots.map((slot) => phi(head, registers.read(slot).type));
    jump(
      head,
      slots.map((slot) => registers.read(slot)),
    );
    enter(head);
    slots.forEach((slot, flowNode) => registers.write(slot, phis[flowNode]));
    this.loops.set(node, { head, slots });
  }

  private endBasicBlock(flowNode: BlockNode, frame: Frame, registers: Registers): void {
    const { instruction, address, form } = frame;
    const [first, second] = flowNode.node.edges;
    const branchTarget = !isIndirect(instruction)
      ? undefined
      : form.fields.n.length > 0
        ? frame.x('n')
        : registers.read(LINK);
    if (form.operation.flow === 'call') registers.write(LINK, s.i64(address + 4));
    const follow = (edge: BasicBlock | number) => (own: Registers) => this.follow(flowNode, edge, own, address);
    const leave = (own: Registers): void => this.leave(own, branchTarget as Value, address);
    if (branchTarget && first === undefined) leave(registers);
    else if (branchTarget) either(s.equal(branchTarget, addressOf(first)), false, registers, follow(first), leave);
    else if (second === undefined) follow(first)(registers);
    else either(branchTest(frame), undefined, registers, follow(first), follow(second));
  }

  private follow(from: BlockNode, edge: BasicBlock | number, registers: Registers, source: number): void {
    const to = typeof edge === 'object' ? this.flow.get(edge) : undefined;
    if (to && to.rank > from.rank) {
      const earlier = this.arrivals.get(to.node) ?? [];
      this.arrivals.set(to.node, [...earlier, { block: graph().current, registers }]);
      return;
    }
    const leave = (own: Registers): void => this.leave(own, s.i64(addressOf(edge)), source);
    // A way into the middle of a loop goes through the dispatcher.
    const loop = to && dominates(to, from) && this.loops.get(to.node);
    if (!loop) return leave(registers);
    const again = (own: Registers): void =>
      jump(
        loop.head,
        loop.slots.map((slot) => own.read(slot)),
      );
    either(s.isNegative(registers.read(FUEL)), true, registers, leave, again);
  }

  private leave(registers: Registers, branchTarget: Value, source: number): void {
    registers.flush();
    if (this.saturates) flushSaturation();
    storeAt(JUMP_SOURCE_ADDRESS, s.i32(source));
    storeAt(JUMP_TARGET_ADDRESS, branchTarget);
    finish(s.select(s.greater(false, branchTarget, 2 ** 31 - 1), FAR_AWAY, s.wrap(branchTarget)));
  }
}

const FUEL = wordSlot(FUEL_ADDRESS);
const addressOf = (edge: BasicBlock | number): number => (typeof edge === 'object' ? edge.sites[0].address : edge);

type Arm = (registers: Registers) => void;

function either(test: Value, rare: boolean | undefined, registers: Registers, whenTrue: Arm, whenFalse: Arm): void {
  if (test.constant !== undefined) return (test.constant ? whenTrue : whenFalse)(registers);
  const [first, second] = branch(test, rare);
  enter(first);
  whenTrue(registers.copy());
  enter(second);
  whenFalse(registers);
}

/** `run()`, which returns where to go on. It leaves a loop when the fuel has run out. */
export const regionGraph = (target: Target, region: Region): Graph =>
  buildGraph(target, 0, () => new RegionLifter(region).liftAll());
