// A region of a program as one graph: registers are values, and loops are loops.
import { branch, call, enter, finish, jump, leaveIf, phi } from '../../ir/flow.js';
import { buildGraph, graph, newBlock, type Graph } from '../../ir/graph.js';
import { storeAt, type FaultChecks } from '../../ir/memory.js';
import { dropRepeatedChecks } from '../../ir/passes/checks.js';
import { analyseFlow, type FlowNode } from '../../ir/passes/loops.js';
import * as s from '../../ir/scalar.js';
import type { Block, Speculation, Target, Value } from '../../ir/value.js';
import { isIndirect, registerUses, setsQc } from '../../isa/uses.js';
import { DEEPEST_CALL, JUMP_SOURCE_ADDRESS, MUST_INTERPRET } from '../../memory-map.js';
import { branchTest, nextAddress } from '../branches.js';
import type { Frame } from '../frame.js';
import { KnownFrame } from '../known-frame.js';
import { flushSaturation, wholeWindow } from '../registers.js';
import { lift } from '../semantics/index.js';
import { LINK, type Slot } from '../slots.js';
import { Exits } from './exits.js';
import { addressOf, innerLabel, type BasicBlock, type Choice, type Edge, type Site } from './find.js';
import { floatRunAt, liftFloatRun } from './float-runs.js';
import { RegionGuards, type GuardPoint } from './guards.js';
import { enterLoopsAtHeads, successorsOf } from './labels.js';
import type { CallOut, RegionRequest } from './request.js';
import { FUEL, LABEL, merge, RegionState, type Arrival } from './state.js';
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

/** Where the interpreter would go on from a block. */
function resumeAddress(block: BasicBlock, state: RegionState): Value {
  if (!block.choice) return s.i32(innerLabel(addressOf(block)));
  const label = state.read(LABEL);
  return s.or(s.select(label, label, s.i32(addressOf(block.edges[0]))), MUST_INTERPRET);
}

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

class RegionLifter {
  private readonly flow: Map<BasicBlock, BlockNode>;
  private readonly arrivals = new Map<BasicBlock, Arrival[]>();
  private readonly loops = new Map<BasicBlock, Loop>();
  private readonly lastGuardPoints = new Map<BlockNode, GuardPoint | undefined>();
  private readonly instructionCount: number;
  private readonly saturates: boolean;
  private readonly exits: Exits;
  /** A region has one or the other. */
  private readonly guards: RegionGuards | undefined;
  private readonly guard: RegionGuards | FaultChecks;
  /** The instruction about to be lifted, the registers before it, and how many of its block have run. */
  private at: { state: RegionState; address: Value; done: number };

  constructor(
    private readonly request: RegionRequest,
    first: BasicBlock,
    private readonly windowSize: number,
    private readonly depth: Value,
    label: Value,
  ) {
    const { vl, entry, bounds, checks } = request;
    enterLoopsAtHeads(first);
    this.flow = analyseFlow(first, successorsOf);
    const forms = [...this.flow.keys()].flatMap(({ sites }) => sites.map(({ instruction }) => instruction.form));
    this.instructionCount = forms.length;
    this.saturates = forms.some(setsQc);
    this.exits = new Exits(this.saturates);
    this.guard = checks ?? (this.guards = new RegionGuards(bounds, () => this.bailout()));
    const usesLongVectors =
      windowSize < vl / 128 &&
      forms.some((form) => form.isa === 'sve' && registerUses(form).some(({ bank }) => bank === 'z'));
    const state = new RegionState(wholeWindow(vl), usesLongVectors);
    const start = first.choice ? s.select(label, label, s.i32(entry)) : s.i32(entry);
    // The dispatcher makes this test for other regions, which only it calls.
    if (checks && [...this.flow.keys()].some(({ callsOut }) => callsOut))
      leaveIf(s.greater(true, depth, DEEPEST_CALL), () => finish(s.i32(entry)));
    this.at = { state, address: s.or(start, MUST_INTERPRET), done: 0 };
    this.guards?.open(this.isLowOnFuel(state));
    if (first.choice) state.write(LABEL, label);
    this.arrivals.set(first, [{ block: graph().current, state }]);
  }

  liftAll(): void {
    for (const node of this.flow.values()) {
      const arrivals = this.arrivals.get(node.node);
      if (arrivals) this.liftBlock(node, merge(arrivals));
    }
    this.guards?.finishAll();
    this.exits.finishAll();
  }

  /** Between two such tests no instruction runs twice, so the fuel never runs out in compiled code. */
  private isLowOnFuel(state: RegionState): Value {
    return s.less(true, state.read(FUEL), this.instructionCount);
  }

  private burn(state: RegionState, count: number): void {
    if (this.guards && count > 0) state.write(FUEL, s.subtract(state.read(FUEL), count));
  }

  private bailout(): () => void {
    const { address, done } = this.at;
    const state = this.at.state.copy();
    this.burn(state, done);
    return () => this.exits.add(state, address);
  }

  private liftBlock(node: BlockNode, state: RegionState): void {
    const { sites, choice, setsLabel, edges } = node.node;
    const { guards, guard } = this;
    if (node.rank > 0) guards?.follow(this.lastGuardPoints.get(node.dominator));
    if (!choice) state.forget([LABEL]);
    if (node.loop) this.openLoop(node, state);
    if (sites.length === 0) {
      this.lastGuardPoints.set(node, guards?.point);
      if (choice) return this.choose(node, choice, state);
      state.write(LABEL, s.i32(setsLabel as number));
      return this.follow(node, edges[0], state, 0);
    }

    let frame: Frame | undefined;
    for (let done = 0; done < sites.length;) {
      this.at = { state, address: s.i32(sites[done].address | MUST_INTERPRET), done };
      state.startInstruction();
      const floats = this.floatRunAt(sites, done, state);
      const run = floats?.run ?? (this.request.probe ? [] : vectorRunAt(sites, done, state.keepsVectorsInFile));
      if (floats) state = liftFloatRun(run, state, guard, floats.speculation);
      else if (run.length > 0) new VectorRun(run, state, guard, this.windowSize).lift();
      else frame = this.liftSite(sites[done], state);
      done += run.length || 1;
    }
    this.burn(state, sites.length);
    this.lastGuardPoints.set(node, guards?.point);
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
    const frame = new KnownFrame(site.instruction, state, site.address, this.guard, false, watch);
    lift(frame);
    watch?.finish();
    return frame;
  }

  private openLoop({ node, loop: members = new Set() }: BlockNode, state: RegionState): void {
    const blocks = [...members].map((each) => each.node);
    const callsOut = blocks.some((each) => each.callsOut);
    // Where each turn is likely to call out, and so to store everything, a phi would only add a load and a store.
    const keepsNothing = callsOut && blocks.filter((each) => each.callsOut).length * 4 >= blocks.length;
    const written = new Set([...(this.guards ? [FUEL] : []), ...(node.choice ? [LABEL] : [])]);
    for (const { instruction } of keepsNothing ? [] : blocks.flatMap(({ sites }) => sites)) {
      for (const slot of state.slotsWrittenBy(instruction)) written.add(slot);
      for (const slot of this.request.probe ? provenanceSlots(instruction) : []) written.add(slot);
    }

    const loop: Loop = { head: newBlock(false), slots: [...written], callsOut };
    this.loops.set(node, loop);
    const edge = this.leadTo(node, state);
    const phis = loop.slots.map(({ type }) => phi(loop.head, type));
    if (!callsOut) loop.guardPoint = this.guards?.openOnEdges(phis);
    jump(loop.head, edge);
    enter(loop.head);
    if (callsOut) {
      state.startEpoch();
      this.guards?.follow(this.guards.point);
    }
    state.knownFlags = undefined;
    loop.slots.forEach((slot, index) => state.write(slot, phis[index]));
  }

  /** The checks and stores on an edge to the head of a loop. Gives the values for its phis. */
  private leadTo(head: BasicBlock, state: RegionState, ...tests: Value[]): Value[] {
    const loop = this.loops.get(head) as Loop;
    const values = loop.slots.map((slot) => state.read(slot));
    this.at = { state, address: resumeAddress(head, state), done: 0 };
    this.guards?.enterLoop(() => loop.guardPoint, values, ...tests);
    if (loop.callsOut) state.flushAllBut([...loop.slots, LABEL]);
    return values;
  }

  /** Follows the edge that the label names, by halving. */
  private choose(node: BlockNode, { labels, isOpen }: Choice, state: RegionState): void {
    const label = state.read(LABEL);
    const cases = labels.map((each, index) => ({ label: each, edge: node.node.edges[index] }));
    cases.sort((a, b) => a.label - b.label);
    const strays: Arrival[] = [];
    const among =
      (some: typeof cases): Arm =>
      (own) => {
        const [{ label: least, edge }] = some;
        const isChoice = typeof edge === 'object' && edge.choice !== undefined;
        if (some.length > 1 && (isOpen || !isChoice || some.some((each) => each.edge !== edge))) {
          // The usual way has the label 0, and is tested first.
          const middle = least === 0 ? 1 : some.length >> 1;
          const test = least === 0 ? label : s.greater(true, label, some[middle - 1].label);
          return either(test, undefined, own, among(some.slice(middle)), among(some.slice(0, middle)));
        }
        if (isOpen) leaveIf(s.notEqual(label, least), () => strays.push({ block: graph().current, state: own.copy() }));
        // On the way from an entry, the register file has everything.
        if (least > 0 && least !== innerLabel(least) && !isChoice) own.forget(own.writtenSlots());
        this.follow(node, edge, own, 0);
      };
    among(cases)(state);
    if (strays.length > 0) this.exits.add(merge(strays), s.xor(label, MUST_INTERPRET));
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
    else if (target && operation.flow === 'jump') {
      storeAt(JUMP_SOURCE_ADDRESS, s.i32(address));
      this.forgetUnread(state, address);
      state.write(LABEL, s.or(nextAddress(target), MUST_INTERPRET));
      follow(first)(state);
    } else if (target) either(s.notEqual(target, addressOf(first)), true, state, leave, follow(first));
    else if (second === undefined) follow(first)(state);
    else either(branchTest(frame), undefined, state, follow(first), follow(second));
  }

  /** Where the callee stops short of its return, all is stored already. */
  private callOut(target: Value, source: number, state: RegionState, goOn: Arm): void {
    const next = nextAddress(target);
    this.forgetUnread(state, source);
    state.flushAllBut();
    if (this.saturates) flushSaturation();
    this.noteSource(source, next);
    (this.request.callOut ?? throughDispatcher)(next, s.i32(source + 4), s.add(this.depth, 1));
    state.startEpoch();
    this.at = { state, address: s.i32((source + 4) | MUST_INTERPRET), done: 0 };
    this.guards?.open(this.isLowOnFuel(state));
    goOn(state);
  }

  private follow(from: BlockNode, edge: Edge, state: RegionState, source: number): void {
    const to = typeof edge === 'object' ? this.flow.get(edge) : undefined;
    if (to && to.rank > from.rank) {
      const earlier = this.arrivals.get(to.node) ?? [];
      earlier.push({ block: graph().current, state });
      return void this.arrivals.set(to.node, earlier);
    }
    if (!to) return this.leave(state, s.i64(addressOf(edge)), source);
    jump((this.loops.get(to.node) as Loop).head, this.leadTo(to.node, state, this.isLowOnFuel(state)));
  }

  private leave(state: RegionState, target: Value, source: number): void {
    const next = nextAddress(target);
    this.noteSource(source, next);
    this.forgetUnread(state, source);
    this.exits.add(state, next);
  }

  /** Only an error or a function of the host asks where the code came from. */
  private noteSource(source: number, { constant: next }: Value): void {
    const isCompiled = this.request.checks && next !== undefined && this.request.isWarm(Number(next));
    if (!isCompiled) storeAt(JUMP_SOURCE_ADDRESS, s.i32(source));
  }

  private forgetUnread(state: RegionState, source: number): void {
    const isRead = this.request.unit?.isReadAfter;
    if (isRead) state.forget(state.writtenSlots().filter((slot) => !isRead(source, slot)));
  }
}

/** `run(depth, label)`, which returns where to go on. `depth` counts the regions that wait for a call to return. */
export function regionGraph(target: Target, request: RegionRequest, first: BasicBlock, windowSize: number): Graph {
  const built = buildGraph(target, 2, (depth, label) =>
    new RegionLifter(request, first, windowSize, depth, label).liftAll(),
  );
  if (request.checks) dropRepeatedChecks(built);
  return built;
}
