// Bounds checks of a region. Compiled code never faults: where a check fails, it leaves for the interpreter at a point
// before the access, with every register exact. A check joins the earliest such point that already knows its address,
// so that there are few. Those at the head of a loop move to the edges that lead there, which have exits anyway.
import { enter, jump, leaveIf } from '../../ir/flow.js';
import { graph, newBlock, withOperands } from '../../ir/graph.js';
import type { Bailout } from '../../ir/memory.js';
import * as s from '../../ir/scalar.js';
import type { Block, Value } from '../../ir/value.js';
import type { Bounds } from '../../memory-map.js';
import { isOutside, narrowTo, Ranges, withoutInnerRows, type SumRange } from './ranges.js';

export interface GuardPoint {
  /** The nearest that every path to this one passes. */
  readonly parent: GuardPoint | undefined;
  /** Values with lower ids exist here. */
  readonly firstId: number;
  readonly ranges: SumRange[];
  /** Further tests, any of which leaves. */
  readonly tests: Value[];
  /** For the head of a loop, which tests nothing itself. */
  readonly phis?: readonly Value[];
}

/** A place in the graph whose branch is made once all checks are known. */
interface Gap {
  readonly before: Block;
  readonly after: Block;
  tests(): Value[];
  leave(): void;
}

/** How far to look for a point that checks the same sum, and into an address for what it depends on. */
const MOST_POINTS_SEARCHED = 32;
const DEEPEST_ADDRESS = 12;
/** An edge computes an address again, which must then be cheap. */
const DEEPEST_ON_EDGE = 3;

export class RegionGuards implements Bailout {
  /** The latest on the path being lifted. */
  point: GuardPoint | undefined;
  /** Whether that lies in the current basic block, so that whatever is accessed here is sure to be accessed after it. */
  private isNear = false;
  private readonly ranges: Ranges;
  private readonly gaps: Gap[] = [];

  /** `exitHere` gives what leaves for the interpreter with the registers as they are now. */
  constructor(
    bounds: Bounds,
    private readonly exitHere: () => () => void,
  ) {
    this.ranges = new Ranges(bounds);
  }

  /** Starts a basic block after the last point of its dominator. */
  follow(point: GuardPoint | undefined): void {
    this.point = point;
    this.isNear = false;
  }

  open(...tests: Value[]): GuardPoint {
    const point = this.start(tests);
    this.leaveIfAny(() => [...point.tests, ...this.testsOf(point, (value) => value)]);
    return point;
  }

  openOnEdges(phis: readonly Value[]): GuardPoint {
    return this.start([], phis);
  }

  /** On an edge to the head of a loop, whose phis will have these values. */
  enterLoop(head: () => GuardPoint | undefined, values: readonly Value[], ...tests: Value[]): void {
    this.leaveIfAny(() => {
      const point = head();
      if (!point?.phis) return tests;
      const { phis, firstId } = point;
      const onEdge = (value: Value): Value => {
        if (phis.includes(value)) return values[phis.indexOf(value)];
        const isOutsideLoop = value.id < firstId - phis.length || value.args.length === 0;
        return isOutsideLoop ? value : withOperands(value, value.args.map(onEdge));
      };
      return [...tests, ...this.testsOf(point, onEdge)];
    });
  }

  require(address: Value, bytes: number, isActive: Value): void {
    if (isActive.constant === 0n) return;
    const range = this.ranges.of(address, bytes);
    if (!isActive.constant) {
      const test = s.and(
        isOutside(range, (value) => value),
        isActive,
      );
      return void (this.knows([test]) && !this.point?.phis ? this.point?.tests.push(test) : this.open(test));
    }
    for (
      let earlier = this.point, count = 0;
      earlier && count < MOST_POINTS_SEARCHED;
      earlier = earlier.parent, count++
    ) {
      const same = earlier.ranges.find(({ key }) => key === range.key);
      if (same) return narrowTo(same, range);
    }
    const point = this.knows(range.terms.map(([value]) => value)) ? (this.point as GuardPoint) : this.open();
    point.ranges.push(range);
  }

  finishAll(): void {
    for (const { before, after, tests, leave } of this.gaps) {
      enter(before);
      const live = tests().filter(({ constant }) => constant !== 0n);
      if (live.length > 0) leaveIf(live, leave);
      jump(after);
    }
  }

  private start(tests: Value[], phis?: readonly Value[]): GuardPoint {
    this.isNear = true;
    return (this.point = { parent: this.point, firstId: graph().valueCount, ranges: [], tests, phis });
  }

  private leaveIfAny(tests: Gap['tests']): void {
    const gap = { before: graph().current, after: newBlock(), tests, leave: this.exitHere() };
    this.gaps.push(gap);
    enter(gap.after);
  }

  private testsOf({ ranges }: GuardPoint, valueOf: (value: Value) => Value): Value[] {
    return (ranges.length > 3 ? withoutInnerRows(ranges) : ranges).map((range) => isOutside(range, valueOf));
  }

  /** Whether the latest point is near, and could compute these. */
  private knows(values: readonly Value[]): boolean {
    const { point } = this;
    if (!point || !this.isNear) return false;
    const isKnown = (value: Value, room: number): boolean =>
      value.id < point.firstId ||
      value.op === 'constant' ||
      (!value.block && room > 0 && value.args.every((each) => isKnown(each, room - 1)));
    return values.every((value) => isKnown(value, point.phis ? DEEPEST_ON_EDGE : DEEPEST_ADDRESS));
  }
}
