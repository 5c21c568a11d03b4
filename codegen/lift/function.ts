// A unit of a program as one graph: registers are values, and loops are loops.
import { branch, enter, finish, jump, phi } from '../ir/flow.js';
import { buildGraph, graph, newBlock, type Graph } from '../ir/graph.js';
import { storeAt, type Guard } from '../ir/memory.js';
import { analyseFlow, dominates, type FlowNode } from '../ir/passes/loops.js';
import * as s from '../ir/scalar.js';
import type { Block, Target, Value } from '../ir/value.js';
import { setsQc } from '../isa/uses.js';
import { FAR_AWAY, FUEL_ADDRESS, JUMP_GOAL_ADDRESS, JUMP_SOURCE_ADDRESS } from '../layout.js';
import type { Frame } from './frame.js';
import { KnownFrame } from './known-frame.js';
import { branchTest } from './meanings/general.js';
import { lift } from './meanings/index.js';
import { findRegion, isIndirect, type Code, type Site, type Stretch, type Weight } from './region.js';
import { flushSaturation, Registers, wholeWindow, writtenSlots } from './registers.js';
import { LINK, wordSlot, type Slot } from './slots.js';
import { InstructionWatch, originSlots, type Probe } from './watch.js';

export interface Unit {
  readonly code: Code;
  readonly entry: number;
  readonly vl: number;
  readonly guard: Guard;
  /** For `inspect`. */
  readonly probe?: Probe;
  /** For a back end that needs short units. */
  readonly weightOf?: Weight;
}

/** A block that still has to jump, and the registers at its end. */
interface Arrival {
  readonly block: Block;
  readonly registers: Registers;
}

type Place = FlowNode<Stretch>;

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
  differing.forEach((slot, place) => registers.write(slot, phis[place]));
  return registers;
}

class UnitLifter {
  private readonly flow: Map<Stretch, Place>;
  private readonly arrivals = new Map<Stretch, Arrival[]>();
  private readonly loops = new Map<Stretch, { head: Block; slots: Slot[] }>();
  private readonly saturates: boolean;

  constructor(private readonly unit: Unit) {
    const first = findRegion(unit.code, unit.entry, unit.weightOf);
    this.flow = analyseFlow(first, ({ edges }) => edges.filter((edge) => typeof edge === 'object'));
    this.saturates = [...this.flow.keys()].some(({ sites }) =>
      sites.some(({ instruction }) => setsQc(instruction.form)),
    );
    this.arrivals.set(first, [{ block: graph().current, registers: new Registers(wholeWindow(unit.vl)) }]);
  }

  liftAll(): void {
    for (const place of this.flow.values()) {
      const arrivals = this.arrivals.get(place.node);
      if (!arrivals) continue;
      const registers = merge(arrivals);
      if (place.loop) this.openLoop(place, registers);
      const { sites } = place.node;
      const frames = sites.map((site) => this.liftSite(site, registers));
      registers.write(FUEL, s.subtract(registers.read(FUEL), sites.length));
      this.endStretch(place, frames[frames.length - 1], registers);
    }
  }

  private liftSite(site: Site, registers: Registers): Frame {
    const { guard, probe } = this.unit;
    const watch = probe && new InstructionWatch(site, registers, probe);
    const frame = new KnownFrame(site.instruction, registers, site.address, guard, false, watch);
    lift(frame);
    watch?.finish();
    return frame;
  }

  private openLoop({ node, loop = new Set() }: Place, registers: Registers): void {
    const written = new Set([FUEL]);
    for (const { node: member } of loop)
      for (const { instruction } of member.sites)
        for (const slot of writtenSlots(instruction, registers.window).concat(
          this.unit.probe ? originSlots(instruction) : [],
        ))
          written.add(slot);
    const [head, slots] = [newBlock(false), [...written]];
    const phis = slots.map((slot) => phi(head, registers.read(slot).type));
    jump(
      head,
      slots.map((slot) => registers.read(slot)),
    );
    enter(head);
    slots.forEach((slot, place) => registers.write(slot, phis[place]));
    this.loops.set(node, { head, slots });
  }

  private endStretch(place: Place, frame: Frame, registers: Registers): void {
    const { instruction, address, form } = frame;
    const [first, second] = place.node.edges;
    const goal = !isIndirect(instruction) ? undefined : form.fields.n.length > 0 ? frame.x('n') : registers.read(LINK);
    if (form.operation.flow === 'call') registers.write(LINK, s.i64(address + 4));
    const follow = (edge: Stretch | number) => (own: Registers) => this.follow(place, edge, own, address);
    const leave = (own: Registers): void => this.leave(own, goal as Value, address);
    if (goal && first === undefined) leave(registers);
    else if (goal) either(s.equal(goal, addressOf(first)), false, registers, follow(first), leave);
    else if (second === undefined) follow(first)(registers);
    else either(branchTest(frame), undefined, registers, follow(first), follow(second));
  }

  private follow(from: Place, edge: Stretch | number, registers: Registers, source: number): void {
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

  private leave(registers: Registers, goal: Value, source: number): void {
    registers.flush();
    if (this.saturates) flushSaturation();
    storeAt(JUMP_SOURCE_ADDRESS, s.i32(source));
    storeAt(JUMP_GOAL_ADDRESS, goal);
    finish(s.choose(s.greater(false, goal, 2 ** 31 - 1), FAR_AWAY, s.wrap(goal)));
  }
}

const FUEL = wordSlot(FUEL_ADDRESS);
const addressOf = (edge: Stretch | number): number => (typeof edge === 'object' ? edge.sites[0].address : edge);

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
export const unitGraph = (target: Target, unit: Unit): Graph =>
  buildGraph(target, 0, () => new UnitLifter(unit).liftAll());
