// A region of a program as one graph: registers are values, and loops are loops.
import { branch, call, enter, finish, jump, leaveIf, phi } from '../../ir/flow.js';
import { buildGraph, graph, newBlock, type Graph } from '../../ir/graph.js';
import { storeAt } from '../../ir/memory.js';
import { analyseFlow, dominates, type FlowNode } from '../../ir/passes/loops.js';
import * as s from '../../ir/scalar.js';
import type { Block, Speculation, Target, Value } from '../../ir/value.js';
import { isIndirect, registerUses, setsQc } from '../../isa/uses.js';
import { JUMP_SOURCE_ADDRESS, MUST_INTERPRET } from '../../memory-map.js';
import { branchTest, nextAddress } from '../branches.js';
import type { Frame } from '../frame.js';
import { KnownFrame } from '../known-frame.js';
import { flushSaturation, wholeWindow } from '../registers.js';
import { lift } from '../semantics/index.js';
import { LINK, type Slot } from '../slots.js';
import { Exits } from './exits.js';
import type { BasicBlock, Edge, Site } from './find.js';
import { floatRunAt, liftFloatRun } from './float-runs.js';
import { RegionGuards, type GuardPoint } from './guards.js';
import type { CallOut, RegionRequest } from './request.js';
import { FUEL, merge, RegionState, type Arrival } from './state.js';
import { VectorRun, vectorRunAt } from './vector-runs.js';
import { InstructionWatch, provenanceSlots } from './watch.js';

type BlockNode = FlowNode<BasicBlock>;
type Arm = (state: RegionState) => void;

interface Loop {
  readonly head: Block;
  /** Those that have a phi. */
  readonly slots: Slot[];
  /** Something in it calls out, so its head starts an epoch. */
  readonly callsOut: boolean;
  guardPoint?: GuardPoint;
}

const addressOf = (edge: Edge): number => (typeof edge === 'object' ? edge.sites[0].address : edge);

function either(test: Value, rare: boolean | undefined, state: RegionState, whenTrue: Arm, whenFalse: Arm): void {
  if (test.constant !== undefined) return (test.constant ? whenTrue : whenFalse)(state);
  const [first, second] = branch(test, rare);
  enter(first);
  whenTrue(state.copy());
  enter(second);
  whenFalse(state);
}

const throughDispatcher: CallOut = (start, stop, depth) => {
  const reached = call('dispatch', start, stop, depth);
  leaveIf(s.notEqual(reached, stop), () => finish(reached));
};

const burn = (state: RegionState, count: number): void => state.write(FUEL, s.subtract(state.read(FUEL), count));

class RegionLifter {
  private readonly flow: Map<BasicBlock, BlockNode>;
  private readonly arrivals = new Map<BasicBlock, Arrival[]>();
  private readonly loops = new Map<BasicBlock, Loop>();
  private readonly lastGuardPoints = new Map<BlockNode, GuardPoint | undefined>();
  private readonly instructionCount: number;
  private readonly saturates: boolean;
  private readonly exits: Exits;
  private readonly guards: RegionGuards;
  /** The instruction about to be lifted, the registers before it, and how many of its block have run. */
  private at: { state: RegionState; address: number; done: number };

  constructor(
    private readonly request: RegionRequest,
    first: BasicBlock,
    private readonly windowSize: number,
    private readonly depth: Value,
  ) {
    const { vl, entry, bounds } = request;
    this.flow = analyseFlow(first, ({ edges }) => edges.filter((edge) => typeof edge === 'object'));
    const forms = [...this.flow.keys()].flatMap(({ sites }) => sites.map(({ instruction }) => instruction.form));
    this.instructionCount = forms.length;
    this.saturates = forms.some(setsQc);
    this.exits = new Exits(this.saturates);
    this.guards = new RegionGuards(bounds, () => this.bailout());
    const usesLongVectors =
      windowSize < vl / 128 &&
      forms.some((form) => form.isa === 'sve' && registerUses(form).some(({ bank }) => bank === 'z'));
    this.at = { state: new RegionState(wholeWindow(vl), usesLongVectors), address: entry, done: 0 };
    this.guards.open(this.isLowOnFuel(this.at.state));
    this.arrivals.set(first, [{ block: graph().current, state: this.at.state }]);
  }

  liftAll(): void {
    for (const node of this.flow.values()) {
      const arrivals = this.arrivals.get(node.node);
      if (arrivals) this.liftBlock(node, merge(arrivals));
    }
    this.guards.finishAll();
    this.exits.finishAll();
  }

  /** Between two such tests no instruction runs twice, so the fuel never runs out in compiled code. */
  private isLowOnFuel(state: RegionState): Value {
    return s.less(true, state.read(FUEL), this.instructionCount);
  }

  private bailout(): () => void {
    const { address, done } = this.at;
    const state = this.at.state.copy();
    if (done > 0) burn(state, done);
    return () => this.exits.add(state, s.i32(address | MUST_INTERPRET));
  }

  private liftBlock(node: BlockNode, state: RegionState): void {
    const { sites } = node.node;
    const { guards } = this;
    this.at = { state, address: sites[0].address, done: 0 };
    if (node.rank > 0) guards.follow(this.lastGuardPoints.get(node.dominator));
    if (node.loop) this.openLoop(node, state);

    let frame: Frame | undefined;
    for (let done = 0; done < sites.length;) {
      this.at = { state, address: sites[done].address, done };
      state.startInstruction();
      const floats = this.floatRunAt(sites, done, state);
      const run = floats?.run ?? (this.request.probe ? [] : vectorRunAt(sites, done, state.keepsVectorsInFile));
      if (floats) state = liftFloatRun(run, state, guards, floats.speculation);
      else if (run.length > 0) new VectorRun(run, state, guards, this.windowSize).lift();
      else frame = this.liftSite(sites[done], state);
      done += run.length || 1;
    }
    burn(state, sites.length);
    this.lastGuardPoints.set(node, guards.point);
    this.endBlock(node, frame as Frame, state);
  }

  /** Where vectors stay in the register file, writing one is a store, which cannot be replayed. */
  private floatRunAt(
    sites: readonly Site[],
    start: number,
    state: RegionState,
  ): { run: readonly Site[]; speculation: Speculation } | undefined {
    const { target } = graph();
    const run = target.speculate && !state.keepsVectorsInFile ? floatRunAt(sites, start) : [];
    const speculation = run.length > 0 && target.speculate?.();
    return speculation ? { run, speculation } : undefined;
  }

  private liftSite(site: Site, state: RegionState): Frame {
    const { probe } = this.request;
    const watch = probe && new InstructionWatch(site, state, probe, this.request.bounds);
    const frame = new KnownFrame(site.instruction, state, site.address, this.guards, false, watch);
    lift(frame);
    watch?.finish();
    return frame;
  }

  private openLoop({ node, loop: members = new Set() }: BlockNode, state: RegionState): void {
    const blocks = [...members].map((each) => each.node);
    const callsOut = blocks.some((each) => each.callsOut);
    // Where each turn is likely to call out, and so to store everything, a phi would only add a load and a store.
    const keepsNothing = callsOut && blocks.filter((each) => each.callsOut).length * 4 >= blocks.length;
    const written = new Set([FUEL]);
    for (const { instruction } of keepsNothing ? [] : blocks.flatMap(({ sites }) => sites)) {
      for (const slot of state.slotsWrittenBy(instruction)) written.add(slot);
      for (const slot of this.request.probe ? provenanceSlots(instruction) : []) written.add(slot);
    }

    const loop: Loop = { head: newBlock(false), slots: [...written], callsOut };
    this.loops.set(node, loop);
    const edge = this.leadTo(loop, state);
    const phis = loop.slots.map(({ type }) => phi(loop.head, type));
    if (!callsOut) loop.guardPoint = this.guards.openOnEdges(phis);
    jump(loop.head, edge);
    enter(loop.head);
    if (callsOut) {
      state.startEpoch();
      this.guards.follow(this.guards.point);
    }
    state.knownFlags = undefined;
    loop.slots.forEach((slot, index) => state.write(slot, phis[index]));
  }

  /** The checks and stores on an edge to the head of a loop. Gives the values for its phis. */
  private leadTo(loop: Loop, state: RegionState, ...tests: Value[]): Value[] {
    const values = loop.slots.map((slot) => state.read(slot));
    this.guards.enterLoop(() => loop.guardPoint, values, ...tests);
    if (loop.callsOut) state.flushAllBut(loop.slots);
    return values;
  }

  private endBlock(node: BlockNode, frame: Frame, state: RegionState): void {
    const {
      sites,
      edges: [first, second],
      callsOut,
    } = node.node;
    const { instruction, address } = sites[sites.length - 1];
    const { fields, operation } = instruction.form;
    const target = !isIndirect(instruction) ? undefined : fields.n.length > 0 ? frame.x('n') : state.read(LINK);
    if (operation.flow === 'call') state.write(LINK, s.i64(address + 4));
    const follow = (edge: Edge) => (own: RegionState) => this.follow(node, edge, own, address);
    const leave = (own: RegionState): void => this.leave(own, target as Value, address);

    if (callsOut) this.callOut(target ?? s.i64(BigInt(address) + instruction.immediate), address, state, follow(first));
    else if (target && first === undefined) leave(state);
    else if (target) either(s.notEqual(target, addressOf(first)), true, state, leave, follow(first));
    else if (second === undefined) follow(first)(state);
    else either(branchTest(frame), undefined, state, follow(first), follow(second));
  }

  /** Where the callee stops short of its return, all is stored already. */
  private callOut(target: Value, source: number, state: RegionState, goOn: Arm): void {
    const next = nextAddress(target);
    state.flushAllBut();
    if (this.saturates) flushSaturation();
    storeAt(JUMP_SOURCE_ADDRESS, s.i32(source));
    (this.request.callOut ?? throughDispatcher)(next, s.i32(source + 4), s.add(this.depth, 1));
    state.startEpoch();
    this.at = { state, address: source + 4, done: 0 };
    this.guards.open(this.isLowOnFuel(state));
    goOn(state);
  }

  private follow(from: BlockNode, edge: Edge, state: RegionState, source: number): void {
    const to = typeof edge === 'object' ? this.flow.get(edge) : undefined;
    if (to && to.rank > from.rank) {
      const earlier = this.arrivals.get(to.node) ?? [];
      earlier.push({ block: graph().current, state });
      return void this.arrivals.set(to.node, earlier);
    }
    // A way into the middle of a loop goes through the dispatcher.
    const loop = to && dominates(to, from) && this.loops.get(to.node);
    if (!loop) return this.leave(state, s.i64(addressOf(edge)), source);
    this.at = { state, address: addressOf(edge), done: 0 };
    jump(loop.head, this.leadTo(loop, state, this.isLowOnFuel(state)));
  }

  private leave(state: RegionState, target: Value, source: number): void {
    storeAt(JUMP_SOURCE_ADDRESS, s.i32(source));
    this.exits.add(state, nextAddress(target));
  }
}

/** `run(depth)`, which returns where to go on. `depth` counts the regions that wait for a call to return. */
export const regionGraph = (target: Target, request: RegionRequest, first: BasicBlock, windowSize: number): Graph =>
  buildGraph(target, 1, (depth) => new RegionLifter(request, first, windowSize, depth).liftAll());
